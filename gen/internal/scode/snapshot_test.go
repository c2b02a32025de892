// Tangled from book/4-s-algol/72-pictures.md.

package scode_test

import (
	"fmt"
	"strings"
	"testing"

	"pentad/gen/machine"
)

func TestPicture(t *testing.T) {
	p := compile(t, `structure s(real r; string w)
		procedure f(cpntr q; cbool b); abort
		f(s(0.5, "a" ++ "b"), true)`)
	p.HeapCells = 10
	var last machine.State
	keep := func(s *machine.Step) error { last = s.State; return nil }
	if err := p.Run(t.Context(), machine.Config{Trace: keep}); err != nil {
		t.Fatal(err)
	}
	var got strings.Builder
	list := func(label string, cells []machine.Cell) {
		fmt.Fprintf(&got, "[%s]", label)
		for _, c := range cells {
			fmt.Fprintf(&got, " %s=%s", c.Name, c.Value)
		}
	}
	for _, stack := range last.Stacks {
		for _, f := range stack.Frames {
			list(f.Label, f.Cells)
		}
	}
	for _, o := range last.Heap {
		list(fmt.Sprint(o.Addr, " ", o.Label), o.Cells)
	}
	want := "[main] i.w=12 r.w=14 s.w=2 s=#0 f=(0,0)" +
		"[f] CODE=0 SL=0 DL=0 PL=2 " +
		"RET=17 b=true[main] s.i=input s.o=output[f] q=@10" +
		`[7 free] =3 cells[10 s] r=0.5 w=@14[14 string] ="ab"`
	if got.String() != want {
		t.Errorf("got %s", &got)
	}
}
