// Tangled from book/4-s-algol/76-code-files.md.

package scode_test

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"slices"
	"strings"
	"testing"

	"pentad/gen/internal/scode"
	"pentad/gen/machine"
)

const everyForm = `structure s(real r; string w)
	forward g(int -> int)
	procedure g(int n -> int)
	{ procedure h(-> int); n * -300; case n of 1 : h; default : 0 }
	let v = vector 1::2, 1::2 of s(0.25, "odd" ++ "é")
	for i = 1 to 2 do write g(i) : 1, v(i, i, w), @0 of real[v(1, 2, r)](0) : 1`

func bothFiles(t testing.TB) (*scode.Program, [][]byte) {
	p := compile(t, everyForm)
	narrow, err := p.SavePDP11()
	if err != nil {
		t.Fatal(err)
	}
	return p, [][]byte{p.Save(), narrow}
}

func TestRoundTrip(t *testing.T) {
	p, files := bothFiles(t)
	for _, data := range files {
		q, err := scode.Restore(data)
		if err != nil {
			t.Fatal(err)
		}
		if !slices.EqualFunc(p.Code, q.Code, func(a, b scode.Instr) bool {
			a.Line = b.Line
			return a == b
		}) {
			t.Errorf("got\n%s", q.Listing().View())
		}
		if got := output(t, q); got != "-300  oddé 0.25  0  oddé 0.25  " {
			t.Errorf("got %q", got)
		}
		for n := range data {
			if _, err := scode.Restore(data[:n]); err == nil {
				t.Errorf("loaded the first %d bytes", n)
			}
		}
	}
}

func TestFieldsAreNamed(t *testing.T) {
	for field, text := range map[string]string{
		"integer":      "write 32768",
		"exponent":     "write 1e39",
		"character":    `write "€"`,
		"length":       `write "` + strings.Repeat("x", 4096) + `"`,
		"line number":  strings.Repeat("\n", 4096) + "abort",
		"jump address": "if true do {" + strings.Repeat("abort;", 2048) + "}",
		"frame size":   "let v = @1 of int[" + strings.Repeat("1,", 512) + "1]",
	} {
		p := compile(t, text)
		output(t, p)
		_, err := p.SavePDP11()
		if err == nil || !strings.Contains(err.Error(), field+" field") {
			t.Errorf("%s: %.200v", field, err)
		}
	}
}

func runAnything(t *testing.T, body []byte) {
	sum := crc32.ChecksumIEEE(body)
	data := binary.LittleEndian.AppendUint32(bytes.Clone(body), sum)
	p, err := scode.Restore(data)
	if err != nil {
		return
	}
	p.Listing()
	p.HeapCells = 8
	cfg := machine.Config{MaxSteps: 150, Memory: 1 << 14}
	if sum%16 == 0 {
		cfg.Trace = func(*machine.Step) error { return nil }
	}
	if err := p.Run(t.Context(), cfg); machine.ExitStatus(err)%3 != 0 {
		t.Errorf("neither an ending nor a fault: %v", err)
	}
}

func TestEveryByteDamaged(t *testing.T) {
	_, files := bothFiles(t)
	for _, data := range files {
		body := data[:len(data)-4]
		for i := range body {
			for _, bit := range []byte{1, 4, 128} {
				body[i] ^= bit
				runAnything(t, body)
				body[i] ^= bit
			}
		}
	}
}

func FuzzLoad(f *testing.F) {
	_, files := bothFiles(f)
	for _, data := range files {
		f.Add(data[:len(data)-4])
	}
	f.Fuzz(runAnything)
}
