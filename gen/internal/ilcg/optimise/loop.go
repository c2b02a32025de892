// Tangled from book/5-vector-pascal/64-loops.md.

package optimise

import "pentad/gen/internal/ilcg"

// slope returns how much the Int64 n grows when k grows by one, or nil
// if that varies. Fixed says which trees do not change at all.
func slope(n *ilcg.Node, k *ilcg.Var, fixed func(*ilcg.Node) bool) *ilcg.Node {
	switch {
	case n.Var == k:
		return long(1)
	case fixed(n):
		return long(0)
	case n.Op == ilcg.Add || n.Op == ilcg.Sub || n.Op == ilcg.Mul:
		x, y := n.Args[0], n.Args[1]
		switch dx, dy := slope(x, k, fixed), slope(y, k, fixed); {
		case dx == nil || dy == nil:
		case n.Op != ilcg.Mul:
			return tidy(ilcg.Make(n.Op, dx, dy))
		case fixed(y):
			return tidy(ilcg.Make(ilcg.Mul, dx, y))
		case fixed(x):
			return tidy(ilcg.Make(ilcg.Mul, dy, x))
		}
	}
	return nil
}

// turns returns the number of times that loop's body runs, if known.
func turns(loop *ilcg.For) (int64, bool) {
	d, ok := distance(loop.Start, loop.Stop)
	if !ok || magnitude(span{Lo: d, Hi: d}) > 40 {
		return 0, false
	}
	return max(0, (d+loop.Step)/loop.Step), true
}

func innermost(loop *ilcg.For) bool {
	return !contains[*ilcg.For](loop.Body) && !contains[*ilcg.While](loop.Body)
}

// assignments counts the statements of b that assign to each variable.
func assignments(b ilcg.Block) map[*ilcg.Var]int {
	sets := map[*ilcg.Var]int{}
	b.Walk(func(s ilcg.Stmt) { sets[ilcg.Defines(s)]++ })
	delete(sets, nil)
	return sets
}

// eachLoop lets f replace each For of p that is not cold, inner first.
func (o *optimiser) eachLoop(p *ilcg.Proc, f func(*ilcg.For) ilcg.Block) {
	p.Body = rewrite(p.Body, func(s ilcg.Stmt) ilcg.Block {
		if loop, ok := s.(*ilcg.For); ok && !o.cold[loop] {
			return f(loop)
		}
		return nil
	})
}

// pin returns statements after which loop's limits are invariant.
func (m *memory) pin(loop *ilcg.For) (before ilcg.Block) {
	changed := m.changesIn(ilcg.Block{loop})
	for _, limit := range []**ilcg.Node{&loop.Start, &loop.Stop} {
		if !changed.invariant(*limit) {
			v := m.temporary("limit", *limit)
			before = append(before, assign(loop.Site, v, *limit))
			*limit = v.Get()
		}
	}
	return before
}

// absorb updates c after the statement s of a loop that counts in k,
// and reports whether s just sets a variable that c can now spell out.
func (c *copier) absorb(s ilcg.Stmt, k *ilcg.Var, changed *changes) bool {
	if a, ok := s.(*ilcg.Assign); ok {
		value := c.node(a.Value)
		whole := value
		if value.Op == ilcg.Convert {
			whole = value.Args[0]
		}
		if !has(value, deep(60)) && slope(whole, k, changed.invariant) != nil {
			c.vars[a.Var] = value
			return true
		}
	}
	ilcg.Block{s}.Walk(func(s ilcg.Stmt) { delete(c.vars, ilcg.Defines(s)) })
	return false
}
