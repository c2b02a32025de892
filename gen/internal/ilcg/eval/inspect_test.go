// Tangled from book/5-vector-pascal/38-watching-lanes.md.

package eval

import (
	"slices"
	"testing"

	"pentad/gen/internal/ilcg"
	"pentad/gen/machine"
)

func TestATraceShowsLanesAndHidesTheLibrary(t *testing.T) {
	a := &ilcg.Object{Name: "a", Size: 24, Elem: ilcg.Int32, Global: true}
	iota := ilcg.Typed(ilcg.Iota, ilcg.Int32.Vector(4))
	p := program(
		&ilcg.Assign{Site: site(true), Var: &ilcg.Var{}, Value: long(0)},
		&ilcg.Store{Site: site(false), Addr: a.Address(),
			Value: ilcg.Make(ilcg.Mul, iota, iota)},
		&ilcg.Return{Site: site(false)})
	p.trees.Globals = []*ilcg.Object{a}
	var steps []machine.Step
	err := p.Run(t.Context(), machine.Config{Trace: func(s *machine.Step) error {
		steps = append(steps, *s)
		return nil
	}})
	if err != nil || len(steps) != 2 || steps[0].Op != "vstore" {
		t.Fatalf("got %+v, %v", steps, err)
	}
	want := []string{"0", "1", "4", "9", "0", "0"}
	if got := steps[0].Registers[2].Lanes; !slices.Equal(got, want[:4]) {
		t.Errorf("the product is %v", got)
	}
	if got := steps[0].Stacks[0].Frames[0].Cells[0]; !slices.Equal(got.Lanes, want) {
		t.Errorf("the array is %+v", got)
	}
}
