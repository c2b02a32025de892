// Tangled from book/5-vector-pascal/65-cheaper.md.

package optimise

import "pentad/gen/internal/ilcg"

// contract joins products to sums in array statements.
func (o *optimiser) contract(p *ilcg.Proc) {
	o.eachLoop(p, func(loop *ilcg.For) ilcg.Block {
		if loop.Independent && innermost(loop) && !decides(loop.Body) {
			transformAll(loop.Body, func(n *ilcg.Node) *ilcg.Node {
				if fused := mulAdd(n); fused != nil && o.Target.Covers(fused) {
					return fused
				}
				return n
			})
		}
		return nil
	})
}

// decides reports whether b makes an integer or a truth from a float.
func decides(b ilcg.Block) (found bool) {
	nodes(b, func(n *ilcg.Node) {
		if len(n.Args) > 0 && n.Args[0].Type.IsFloat() && !n.Type.IsFloat() {
			found = true
		}
	})
	return found
}

func mulAdd(n *ilcg.Node) *ilcg.Node {
	if !n.Type.IsFloat() || n.Op != ilcg.Add && n.Op != ilcg.Sub {
		return nil
	}
	x, y := n.Args[0], n.Args[1]
	signed := func(part *ilcg.Node) *ilcg.Node {
		if n.Op == ilcg.Sub {
			return ilcg.Make(ilcg.Neg, part)
		}
		return part
	}
	switch {
	case y.Op == ilcg.Mul:
		return ilcg.Make(ilcg.MulAdd, signed(y.Args[0]), y.Args[1], x)
	case x.Op == ilcg.Mul:
		return ilcg.Make(ilcg.MulAdd, x.Args[0], x.Args[1], signed(y))
	}
	return nil
}
