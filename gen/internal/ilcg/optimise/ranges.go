// Tangled from book/5-vector-pascal/65-cheaper.md.

package optimise

import "pentad/gen/internal/ilcg"

// ranges tests both ends of a constant range with one comparison.
func (o *optimiser) ranges(p *ilcg.Proc) {
	transformAll(p.Body, func(n *ilcg.Node) *ilcg.Node {
		x, s, ok := ilcg.Between(n)
		if !ok || x.Type.Size() < 4 {
			return n
		}
		t, lo := x.Type.Unsigned(), ilcg.Int(x.Type, s.Lo)
		above := bounds(unknown).fold(ilcg.Make(ilcg.Sub, x, lo))
		return ilcg.Make(ilcg.Le, above.To(t), ilcg.Int(t, s.Hi-s.Lo))
	})
}
