// Tangled from book/5-vector-pascal/64-loops.md.

package optimise

import "pentad/gen/internal/ilcg"

// stride keeps steadily moving addresses in variables of their own.
func (o *optimiser) stride(p *ilcg.Proc) {
	o.eachLoop(p, func(loop *ilcg.For) ilcg.Block {
		if !innermost(loop) || contains[*ilcg.Call](loop.Body) {
			return nil
		}
		h := o.hoister(loop)
		var after ilcg.Block
		var sources, pointers []*ilcg.Node
		var reduce func(n *ilcg.Node) *ilcg.Node
		reduce = func(n *ilcg.Node) *ilcg.Node {
			var d *ilcg.Node
			if n.Type == ilcg.Int64 && harmless(n, never) {
				d = slope(n, loop.Var, h.invariant)
			}
			if d == nil {
				return n.Map(reduce)
			}
			if is(d, 0) || is(d, 1) || is(d, -1) || is(d, 2) || is(d, 4) || is(d, 8) {
				return n
			}
			for i, source := range sources {
				if gap, ok := distance(source, n); ok {
					return tidy(plus(pointers[i], gap))
				}
			}
			at, pointer := loop.Site, o.temporary("p", n)
			step := tidy(ilcg.Make(ilcg.Mul, d, long(loop.Step)))
			if !trivial(step) {
				step = h.move(step)
			}
			first := tidy(with(loop.Var, loop.Start).node(n))
			h.before = append(h.before, assign(at, pointer, first))
			after = append(after,
				assign(at, pointer, ilcg.Make(ilcg.Add, pointer.Get(), step)))
			sources, pointers = append(sources, n), append(pointers, pointer.Get())
			return pointer.Get()
		}
		loop.Body.Walk(func(s ilcg.Stmt) {
			for _, place := range ilcg.Operands(s) {
				*place = reduce(*place)
			}
		})
		loop.Body = append(loop.Body, after...)
		return append(h.before, loop)
	})
}
