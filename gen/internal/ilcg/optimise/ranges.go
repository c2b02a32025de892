// Tangled from book/5-vector-pascal/65-cheaper.md.

package optimise

import "pentad/gen/internal/ilcg"

// ranges tests both ends of a constant range with one comparison.
func (o *optimiser) ranges(p *ilcg.Proc) {
	transformAll(p.Body, func(n *ilcg.Node) *ilcg.Node {
		if n.Op != ilcg.AndAlso || n.Args[0].Op != ilcg.Ge ||
			n.Args[1].Op != ilcg.Le {
			return n
		}
		x, lo, hi := n.Args[0].Args[0], n.Args[0].Args[1], n.Args[1].Args[1]
		if !x.Type.IsSigned() || x.Type.Size() < 4 || lo.Op != ilcg.Const ||
			hi.Op != ilcg.Const || int64(lo.Value) > int64(hi.Value) ||
			!ilcg.Equal(x, n.Args[1].Args[0]) {
			return n
		}
		t, fold := x.Type.Unsigned(), bounds(unknown).fold
		return ilcg.Make(ilcg.Le, fold(ilcg.Make(ilcg.Sub, x, lo)).To(t),
			ilcg.Int(t, int64(hi.Value-lo.Value)))
	})
}
