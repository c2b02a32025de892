// Tangled from book/5-vector-pascal/63-calls-and-branches.md.

package optimise

import (
	"testing"

	"pentad/gen/internal/ilcg"
)

func TestAClampEndsAsAMinimum(t *testing.T) {
	x := &ilcg.Var{Name: "x", Type: ilcg.Int32}
	r, top := twin(x), ilcg.Int(ilcg.Int32, 255)
	p := &ilcg.Proc{Params: []*ilcg.Var{x}, Body: ilcg.Block{
		&ilcg.If{Cond: ilcg.Make(ilcg.Gt, x.Get(), top),
			Then: ilcg.Block{assign(nil, r, top)},
			Else: ilcg.Block{assign(nil, r, x.Get())}},
		&ilcg.Return{Value: r.Get()},
	}}
	Run(&ilcg.Program{Procs: []*ilcg.Proc{p}},
		Options{Level: 2, Target: anything{}})
	if ret, ok := p.Body[0].(*ilcg.Return); !ok || ret.Value.Op != ilcg.Min {
		t.Errorf("got %v", ilcg.Print(p))
	}
}

func TestEarlyOperatorsArePutTogetherAgain(t *testing.T) {
	p := (&ilcg.Var{Name: "p", Type: ilcg.Int64}).Get()
	c := ilcg.Make(ilcg.Ne, p, long(0))
	risky := ilcg.Make(ilcg.Gt, ilcg.Typed(ilcg.Load, ilcg.Int64, p), long(0))
	for op, got := range map[ilcg.Op]*ilcg.Node{
		ilcg.AndAlso: either(c, risky, ilcg.Boolean(false)),
		ilcg.OrElse:  either(c, ilcg.Boolean(true), risky),
	} {
		if got == nil || !ilcg.Equal(got, ilcg.Make(op, c, risky)) {
			t.Errorf("%v: got %v", op, got)
		}
	}
}
