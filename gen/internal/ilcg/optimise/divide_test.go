// Tangled from book/5-vector-pascal/65-cheaper.md.

package optimise

import (
	"testing"

	"pentad/gen/internal/ilcg"
)

func TestDivisionKeepsValues(t *testing.T) {
	preserves(t, func(n *ilcg.Node) *ilcg.Node {
		return transform(n, bounds(unknown).divide)
	})
}

func TestReciprocalIsExact(t *testing.T) {
	for d := uint64(3); d < 300; d++ {
		m, s := reciprocal(d, 9*255)
		for x := range uint64(9*255 + 1) {
			if x*m>>s != x/d {
				t.Fatalf("%d div %d: got %d", x, d, x*m>>s)
			}
		}
	}
}

func TestEveryIntegerDivisionGoes(t *testing.T) {
	x := (&ilcg.Var{Name: "x", Type: ilcg.Int32}).Get()
	for _, d := range []int64{2, 3, 7, 10, 641, 1000000007} {
		n := bounds(unknown).divide(ilcg.Make(ilcg.Mod, x, ilcg.Int(x.Type, d)))
		if has(n, slow) {
			t.Errorf("x mod %d is still %v", d, n)
		}
	}
}
