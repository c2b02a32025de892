// Tangled from book/4-s-algol/66-objects.md.

package scode_test

import (
	"strings"
	"testing"

	"pentad/gen/internal/salgol"
	"pentad/gen/internal/scode"
	"pentad/gen/machine"
	"pentad/gen/source"
)

func compile(t testing.TB, text string) *scode.Program {
	t.Helper()
	p, err := salgol.Compile(source.NewFile("t.sal", []byte(text)))
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func output(t testing.TB, p *scode.Program) string {
	t.Helper()
	var out strings.Builder
	if err := p.Run(t.Context(), machine.Config{Stdout: &out}); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// A hundred times the work, all of it garbage, must take nothing more from
// Go: the loop does not allocate, and the heap does not grow.
func TestGarbageIsFree(t *testing.T) {
	allocations := func(laps string) float64 {
		p := compile(t, `structure s(pntr next; string text; *real v)
			procedure f(cint n -> pntr)
			s(nil, "abc"(2|2) ++ code(n), vector 0::n rem 9 of sqrt(n))
			for i = 1 to `+laps+` do f(i)(next) := f(i)`)
		p.HeapCells = 1000
		return testing.AllocsPerRun(1, func() { output(t, p) })
	}
	if few, many := allocations("1000"), allocations("100000"); many > few+5 {
		t.Errorf("%v allocations grew to %v", few, many)
	}
}
