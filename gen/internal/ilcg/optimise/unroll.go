// Tangled from book/5-vector-pascal/64-loops.md.

package optimise

import "pentad/gen/internal/ilcg"

// unroll writes out the loops that have very few turns.
func (o *optimiser) unroll(p *ilcg.Proc) {
	o.eachLoop(p, func(loop *ilcg.For) ilcg.Block {
		n, known := turns(loop)
		if !known || n > 7 || n > 3 && loop.Independent ||
			n > 1 && (!innermost(loop) || contains[*ilcg.Call](loop.Body) ||
				n*int64(weight(loop.Body)) > 500*int64(o.Level)) {
			return nil
		}
		out := ilcg.Block{assign(loop.Site, loop.Var, loop.Start)}
		next := plus(loop.Var.Get(), loop.Step)
		for range n {
			out = append(out, new(copier).copy(loop.Body)...)
			out = append(out, assign(loop.Site, loop.Var, next))
		}
		return out
	})
}
