package stepper

import (
	"encoding/json"
	"fmt"
	"testing"

	"pentad/gen/machine"
	"pentad/weave/internal/doc"
)

func TestOnlyChangesAreStored(t *testing.T) {
	a, b := machine.Cell{Addr: 1, Value: "a"}, machine.Cell{Addr: 2, Value: "b"}
	written := b
	written.Written = true
	trace := &doc.Trace{Code: []machine.Instruction{{Addr: 4}, {Addr: 8}}}
	for i, cells := range [][]machine.Cell{{a}, {a, written}, {a, b}, {a, written}, {a}} {
		stack := machine.Stack{Frames: []machine.Frame{{Label: "main", Cells: cells}}}
		trace.Steps = append(trace.Steps, &machine.Step{N: int64(i + 10), Addr: 8, State: machine.State{Stacks: []machine.Stack{stack}}})
	}
	var got packed
	if err := json.Unmarshal(Pack(trace), &got); err != nil {
		t.Fatal(err)
	}
	// The heading and a; b written; nothing; b written again; a shorter stack.
	const want = "[[10 1 0 2 2 0 0 1 2] [1 1 0 3 1 2 5] [1 1] [1 1 0 3 1 2 5] [1 1 0 2 0]]"
	if fmt.Sprint(got.Steps) != want || len(got.Rows) != 3 {
		t.Errorf("got %v with %d rows, want %s with 3", got.Steps, len(got.Rows), want)
	}
}
