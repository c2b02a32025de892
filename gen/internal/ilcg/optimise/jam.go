// Tangled from book/5-vector-pascal/70-products.md.

package optimise

import "pentad/gen/internal/ilcg"

// jam works on several rows at once, where they load the same things.
func (o *optimiser) jam(p *ilcg.Proc) { p.Body = o.jamIn(p.Body) }

func (o *optimiser) jamIn(b ilcg.Block) (out ilcg.Block) {
	for _, s := range b {
		if loop, ok := s.(*ilcg.For); ok && o.rowsAtOnce(loop) > 1 {
			rows := make([]*copier, o.rowsAtOnce(loop))
			for i := range rows {
				rows[i] = renaming(loop.Body)
				rows[i].vars[loop.Var] = plus(loop.Var.Get(), int64(i))
			}
			front := peel(loop, int64(len(rows)))
			front.Body = merge(loop.Body, rows)
			out = append(out, front)
		} else {
			for _, inner := range ilcg.Blocks(s) {
				*inner = o.jamIn(*inner)
			}
		}
		out = append(out, s)
	}
	return out
}

func (o *optimiser) rowsAtOnce(outer *ilcg.For) int {
	if innermost(outer) || weight(outer.Body) > 150 || !o.regular(outer) {
		return 1
	}
	rows, depth, shared, jumps := 4, 0, false, false
	outer.Body.Walk(func(s ilcg.Stmt) {
		if loop, ok := s.(*ilcg.For); ok {
			if depth++; innermost(loop) && !contains[*ilcg.Store](loop.Body) {
				for _, a := range accessesIn(loop.Body) {
					d := pace(a, outer, outer)
					shared = shared || reuses(d)
					jumps = jumps || !reuses(d) && !a.along(d)
				}
			}
		}
	})
	if depth == 2 {
		rows = 6
	}
	if !shared || !jumps || depth > 2 || short(outer, 2*int64(rows)) {
		return 1
	}
	return rows
}

func merge(b ilcg.Block, rows []*copier) (out ilcg.Block) {
	for _, s := range b {
		if loop, ok := s.(*ilcg.For); ok {
			for _, row := range rows {
				delete(row.vars, loop.Var)
			}
			one := *loop
			one.Body = merge(loop.Body, rows)
			out = append(out, &one)
			continue
		}
		for _, row := range rows {
			out = append(out, row.copy(ilcg.Block{s})...)
		}
	}
	return out
}
