// Tangled from book/5-vector-pascal/69-nests.md.

package optimise

import "pentad/gen/internal/ilcg"

// collapse makes one loop of two, where the rows follow each other.
func (o *optimiser) collapse(p *ilcg.Proc) {
	o.eachLoop(p, func(outer *ilcg.For) ilcg.Block {
		inner := o.nested(outer)
		if inner == nil || !innermost(inner) {
			return nil
		}
		rows, ok1 := turns(outer)
		columns, ok2 := turns(inner)
		if !ok1 || !ok2 || !seamless(outer, inner, columns) {
			return nil
		}
		inner.Stop = tidy(plus(inner.Start, rows*columns-1))
		inner.Body = with(outer.Var, outer.Start).copy(inner.Body)
		transformAll(inner.Body, bounds(unknown).fold)
		return ilcg.Block{inner}
	})
}

func seamless(outer, inner *ilcg.For, columns int64) bool {
	uses := 0
	nodes(inner.Body, func(n *ilcg.Node) {
		if n.Var == outer.Var || n.Var == inner.Var {
			uses++
		}
	})
	for _, a := range accessesIn(inner.Body) {
		down, across := pace(a, outer, outer), pace(a, inner, outer)
		if down == nil || across == nil || across.Op != ilcg.Const ||
			!is(down, columns*int64(across.Value)) {
			return false
		}
		uses -= reads(a.addr, outer.Var) + reads(a.addr, inner.Var)
	}
	return uses == 0
}
