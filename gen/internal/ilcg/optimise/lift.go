// Tangled from book/5-vector-pascal/69-nests.md.

package optimise

import (
	"slices"

	"pentad/gen/internal/ilcg"
)

// lift moves reductions out of the loops whose counters they ignore.
func (o *optimiser) lift(p *ilcg.Proc) {
	o.eachLoop(p, func(loop *ilcg.For) ilcg.Block {
		if innermost(loop) || !o.regular(loop) {
			return nil
		}
		var first, rest ilcg.Block
		varies := map[*ilcg.Var]bool{loop.Var: true}
		for known := 0; known < len(varies); {
			known, first, rest = len(varies), nil, nil
			for _, s := range loop.Body {
				if aloof(s, varies) && !contains[*ilcg.Store](rest) {
					first = append(first, s)
					continue
				}
				rest = append(rest, s)
				for v := range assignments(ilcg.Block{s}) {
					varies[v] = true
				}
			}
			for i, s := range loop.Body {
				if !slices.Contains(first, s) {
					later := assignments(loop.Body[i+1:])
					nodes(ilcg.Block{s}, func(n *ilcg.Node) {
						if later[n.Var] > 0 {
							varies[n.Var] = true
						}
					})
				}
			}
		}
		if !contains[*ilcg.For](first) {
			return nil
		}
		loop.Body = rest
		return ifAnyTurn(loop, first)
	})
}

// aloof reports whether s stores nothing and touches nothing that varies.
func aloof(s ilcg.Stmt, varies map[*ilcg.Var]bool) bool {
	one := ilcg.Block{s}
	ok := !contains[*ilcg.Store](one)
	nodes(one, func(n *ilcg.Node) { ok = ok && !varies[n.Var] })
	for v := range assignments(one) {
		ok = ok && !varies[v]
	}
	return ok
}
