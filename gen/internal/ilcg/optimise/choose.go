// Tangled from book/5-vector-pascal/63-calls-and-branches.md.

package optimise

import "pentad/gen/internal/ilcg"

// harmless reports whether n can be computed where the program would
// not have computed it. The loads that safe accepts are known to be so.
func harmless(n *ilcg.Node, safe func(load *ilcg.Node) bool) bool {
	return !has(n, func(n *ilcg.Node) bool {
		if isLoad(n) {
			_, fixed := cellAt(n.Args[0], n.Type.Elem())
			return !(fixed && !n.Type.IsVector()) && !safe(n)
		}
		return (n.Op == ilcg.Div || n.Op == ilcg.Mod) && n.Type.IsInteger() &&
			(n.Args[1].Op != ilcg.Const || int64(n.Args[1].Value) <= 0)
	})
}

func never(*ilcg.Node) bool { return false }

// choose turns small If statements into Selects.
func (o *optimiser) choose(p *ilcg.Proc) { p.Body = chooseIn(p.Body) }

func chooseIn(b ilcg.Block) (out ilcg.Block) {
	for _, s := range b {
		for _, inner := range ilcg.Blocks(s) {
			*inner = chooseIn(*inner)
		}
		if branch, ok := s.(*ilcg.If); ok {
			if merged := selection(branch); merged != nil {
				s = merged
				if now, ok := s.(*ilcg.Assign); ok && len(out) > 0 {
					before, ok := out[len(out)-1].(*ilcg.Assign)
					if ok && before.Var == now.Var && reads(now.Value, now.Var) == 1 {
						now.Value = with(now.Var, before.Value).node(now.Value)
						out = out[:len(out)-1]
					}
				}
			}
		}
		out = append(out, s)
	}
	return out
}

func reads(n *ilcg.Node, v *ilcg.Var) (count int) {
	n.Walk(func(n *ilcg.Node) {
		if n.Var == v {
			count++
		}
	})
	return count
}

func selection(b *ilcg.If) ilcg.Stmt {
	if len(b.Then) != 1 || len(b.Else) > 1 {
		return nil
	}
	switch yes := b.Then[0].(type) {
	case *ilcg.Assign:
		other := append(b.Else, assign(b.Site, yes.Var, yes.Var.Get()))
		if no, ok := other[0].(*ilcg.Assign); ok && no.Var == yes.Var {
			if value := either(b.Cond, yes.Value, no.Value); value != nil {
				return assign(b.Site, yes.Var, value)
			}
		}
	case *ilcg.Store:
		no, ok := append(b.Else, nil)[0].(*ilcg.Store)
		if ok && ilcg.Equal(no.Addr, yes.Addr) && no.Value.Type == yes.Value.Type {
			if value := either(b.Cond, yes.Value, no.Value); value != nil {
				return &ilcg.Store{Site: b.Site, Addr: yes.Addr, Value: value}
			}
		}
	}
	return nil
}

// either returns a tree for "if c then x else y", or nil.
func either(c, x, y *ilcg.Node) *ilcg.Node {
	switch {
	case x.Type == ilcg.Bool && is(y, 0):
		return ilcg.Make(ilcg.AndAlso, c, x)
	case x.Type == ilcg.Bool && is(x, 1):
		return ilcg.Make(ilcg.OrElse, c, y)
	}
	tested := func(load *ilcg.Node) bool { return computes(c, load) }
	for _, arm := range []*ilcg.Node{x, y} {
		if has(arm, deep(24)) || has(arm, slow) || !harmless(arm, tested) {
			return nil
		}
	}
	return ilcg.Make(ilcg.Select, c, x, y)
}

// computes reports whether computing n is sure to compute part.
func computes(n, part *ilcg.Node) bool {
	for i, arg := range n.Args {
		if (i == 0 || !stopsEarly(n)) && computes(arg, part) {
			return true
		}
	}
	return ilcg.Equal(n, part)
}

func stopsEarly(n *ilcg.Node) bool {
	return n.Op == ilcg.AndAlso || n.Op == ilcg.OrElse
}

func slow(n *ilcg.Node) bool {
	return n.Op == ilcg.Div || n.Op == ilcg.Mod || n.Op == ilcg.Sqrt
}
