// Tangled from book/1-pascal0/62-memory.md.

package object

import (
	"math"
	"slices"
	"testing"
)

func TestPicture(t *testing.T) {
	p := &Program{
		Types: []Type{
			{Size: 4},
			{Size: 8, Fields: []Var{{Name: "x"}, {Name: "y", Offset: 4}}},
			{Size: 800, Array: true, Low: -1, Elem: 1},
		},
		Procs: []Proc{{Name: "main", Vars: []Var{
			{Name: "a", Offset: 8, Type: 2}, {Name: "r", Offset: 808,
				Ref: true},
		}}},
	}
	c := &Core{Program: p, Mem: make([]int32, 300), Wrote: 101}
	c.Mem[202] = 20
	c.Frames = slices.Values([]Frame{{Proc: p.Main(), High: 816}})
	var names []string
	for _, cell := range c.Picture("s", c.Frames, true).Frames[0].Cells {
		if cell.Written != (cell.Addr == 404) {
			t.Errorf("wrongly marked: %+v", cell)
		}
		names = append(names, cell.Name)
	}
	got := slices.Concat(names[:4], names[25:])
	want := []string{"unused", "unused", "a[-1].x", "a[-1].y",
		"a[10].y", "a", "a[48].y", "r → a[0].y", ""}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestShift(t *testing.T) {
	got := []int32{Shift(3, 4, false), Shift(-16, -2, true),
		Shift(-16, -28, false),
		Shift(1, 32, false), Shift(-1, math.MinInt32, true)}
	if want := []int32{48, -4, 15, 0, -1}; !slices.Equal(got, want) {
		t.Errorf("got %d, want %d", got, want)
	}
}
