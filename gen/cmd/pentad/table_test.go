// Tangled from book/6-driver/40-trace.md.

package main

import (
	"bufio"
	"strings"
	"testing"

	"pentad/gen/machine"
	"pentad/gen/source"
)

func TestTable(t *testing.T) {
	var got strings.Builder
	w := bufio.NewWriter(&got)
	table := newTable(w, &machine.Listing{
		File: source.NewFile("f", []byte("  x := 1")),
		Code: []machine.Instruction{{Op: "STORE"}},
	})
	cells := []machine.Cell{{Name: "x", Value: "1", Written: true},
		{Lanes: []string{"2", "3"}, Written: true}}
	step := machine.Step{N: 1, Op: "STORE", File: "f", Line: 1}
	step.Stacks = []machine.Stack{{Frames: []machine.Frame{{Cells: cells}}}, {}}
	table.print(&step)
	step.N, step.Output = 2, "\n"
	step.Stacks, step.Heap = nil, []machine.Object{{Addr: 8, Cells: cells[1:]}}
	table.print(&step)
	w.Flush()
	want := `  step   addr  op    operands  changes                   stack
f:1: x := 1
     1      0  STORE           x=1                       [1 <2 3>] []
     2      0  STORE           @8.0=<2 3> output "\n"
`
	if got.String() != want {
		t.Errorf("got\n%swant\n%s", &got, want)
	}
}
