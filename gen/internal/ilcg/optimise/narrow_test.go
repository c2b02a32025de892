// Tangled from book/5-vector-pascal/67-narrow.md.

package optimise

import (
	"testing"

	"pentad/gen/internal/ilcg"
)

// anything is a processor that has every instruction.
type anything struct{}

func (anything) VectorBytes() int       { return 32 }
func (anything) VectorRegisters() int   { return 16 }
func (anything) Covers(*ilcg.Node) bool { return true }

func narrowed(n *ilcg.Node, t ilcg.Type) *ilcg.Node {
	p := &plan{varies: map[*ilcg.Var]bool{}, optimiser: &optimiser{
		Options: Options{Level: 2, Target: anything{}}}}
	n.Walk(func(n *ilcg.Node) { p.varies[n.Var] = n.Var != nil })
	return p.low(transform(n, bounds(unknown).divide), t)
}

func TestNarrowingKeepsValues(t *testing.T) {
	for _, u := range append(integers, ilcg.Uint64) {
		preserves(t, func(n *ilcg.Node) *ilcg.Node {
			// Zero, if and only if the narrowed tree is right.
			wrong := ilcg.Make(ilcg.Xor, narrowed(n, u), n.To(u))
			return ilcg.Make(ilcg.Select,
				ilcg.Make(ilcg.Eq, wrong, ilcg.Int(u, 0)),
				n, ilcg.Make(ilcg.Not, n))
		})
	}
}

func TestThirdOfBytesNeedsSixteenBits(t *testing.T) {
	b := (&ilcg.Var{Name: "b", Type: ilcg.Uint8}).Get().To(ilcg.Int32)
	n := ilcg.Make(ilcg.Div, ilcg.Make(ilcg.Add, b, b), ilcg.Int(ilcg.Int32, 3))
	narrowed(n, ilcg.Uint8).Walk(func(n *ilcg.Node) {
		if n.Op != ilcg.Const && n.Type.Size() > 2 {
			t.Errorf("%v has type %v", n, n.Type)
		}
		if n.Op == ilcg.Shr {
			t.Errorf("%v: the high half needs no shift", n)
		}
	})
}
