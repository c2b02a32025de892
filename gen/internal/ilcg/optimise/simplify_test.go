// Tangled from book/5-vector-pascal/62-facts.md.

package optimise

import (
	"testing"

	"pentad/gen/internal/ilcg"
)

func TestAnEmptyLoopGoesWhereverItStarts(t *testing.T) {
	k := (&ilcg.Var{Name: "k", Type: ilcg.Int64}).Get()
	p := &ilcg.Proc{Body: ilcg.Block{&ilcg.For{
		Var: &ilcg.Var{Type: ilcg.Int64}, Step: 1,
		Start: plus(k, 16), Stop: plus(k, 15),
	}}}
	new(optimiser).simplify(p)
	if contains[*ilcg.For](p.Body) {
		t.Errorf("the loop is still there: %v", ilcg.Print(p))
	}
}
