// Tangled from book/4-s-algol/80-measurement.md.

package measure

import (
	"maps"
	"strings"
	"testing"

	"pentad/gen/machine"
	"pentad/gen/source"
)

func TestHuffman(t *testing.T) {
	for want, counts := range map[int64][]int64{
		0: {7}, 15: {1, 5, 1, 2}, 30: {8, 4, 2, 1, 1}, 24: {3, 3, 3, 3},
	} {
		if got := huffman(counts); got != want {
			t.Errorf("got %d bits, want %d", got, want)
		}
	}
}

func sample() (*machine.Listing, map[int]int64) {
	return &machine.Listing{
		File: source.NewFile("f", []byte("loop\n! comment\nnever\n")),
		Code: []machine.Instruction{
			{Addr: 0, Op: "a", Line: 1, Bits: 16, OpBits: 4},
			{Addr: 2, Op: "b", Line: 1, Bits: 8, OpBits: 6,
				Access: machine.Local},
			{Addr: 3, Op: "c", Line: 3, Access: machine.Global},
			{Addr: 4, Op: "a", Line: 2, File: source.NewFile("unit", nil)},
		},
	}, map[int]int64{0: 1, 2: 5, 4: 2}
}

func TestFlow(t *testing.T) {
	l, counts := sample()
	if got := flow(l, counts); !maps.Equal(got, map[int]int64{1: 5}) {
		t.Errorf("without markers: %v", got)
	}
	l.Code[0].Marker = true
	if got := flow(l, counts); !maps.Equal(got, map[int]int64{1: 1}) {
		t.Errorf("with markers: %v", got)
	}
	if got := Tally(l, counts, nil).Flow(); len(got) != 1 {
		t.Errorf("a line without a marker is said never to run: %v", got)
	}
}

func TestReport(t *testing.T) {
	l, counts := sample()
	text := Tally(l, counts, Weights{"a": 0.5}).String()
	got := strings.Join(strings.Fields(text), " ")
	for _, want := range []string{
		"5 1 loop 2 ! comment 0 3 never",
		"a 2 50.0% b 1 25.0% c 1 25.0% total 4",
		"24 bits, 10 of them", "is 6 bits",
		"b 5 62.5% 1 5.0 76.9% a 3 37.5% 0.5 1.5 23.1% total 8 6.5",
		"local 1 50.0% 5 100.0% global 1 50.0% 0 0.0% intermediate 0",
	} {
		if !strings.Contains(got, want) {
			t.Errorf("no %q in\n%s", want, text)
		}
	}
}
