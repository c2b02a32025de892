// Tangled from book/5-vector-pascal/60-passes.md.

package optimise

import "pentad/gen/internal/ilcg"

// rewrite replaces each statement of b by f's result, inner ones first.
func rewrite(b ilcg.Block, f func(ilcg.Stmt) ilcg.Block) ilcg.Block {
	out := make(ilcg.Block, 0, len(b))
	for _, s := range b {
		for _, inner := range ilcg.Blocks(s) {
			*inner = rewrite(*inner, f)
		}
		if replacement := f(s); replacement != nil {
			out = append(out, replacement...)
		} else {
			out = append(out, s) // nil means no change
		}
	}
	return out
}

// transform replaces each node of n by f's result, arguments first.
func transform(n *ilcg.Node, f func(*ilcg.Node) *ilcg.Node) *ilcg.Node {
	return f(n.Map(func(arg *ilcg.Node) *ilcg.Node {
		return transform(arg, f)
	}))
}

func transformAll(b ilcg.Block, f func(*ilcg.Node) *ilcg.Node) {
	b.Walk(func(s ilcg.Stmt) {
		for _, place := range ilcg.Operands(s) {
			*place = transform(*place, f)
		}
	})
}

func has(n *ilcg.Node, test func(*ilcg.Node) bool) bool {
	if test(n) {
		return true
	}
	for _, arg := range n.Args {
		if has(arg, test) {
			return true
		}
	}
	return false
}

func nodes(b ilcg.Block, visit func(*ilcg.Node)) {
	b.Walk(func(s ilcg.Stmt) {
		for _, place := range ilcg.Operands(s) {
			(*place).Walk(visit)
		}
	})
}

func mentions(n *ilcg.Node, v *ilcg.Var) bool {
	return has(n, func(n *ilcg.Node) bool { return n.Var == v })
}

func size(n *ilcg.Node) (count int) {
	n.Walk(func(*ilcg.Node) { count++ })
	return count
}

// weight returns the number of statements and nodes in b.
func weight(b ilcg.Block) (count int) {
	b.Walk(func(ilcg.Stmt) { count++ })
	nodes(b, func(*ilcg.Node) { count++ })
	return count
}

func assign(at *ilcg.Site, v *ilcg.Var, value *ilcg.Node) ilcg.Stmt {
	return &ilcg.Assign{Site: at, Var: v, Value: value}
}

func long(i int64) *ilcg.Node { return ilcg.Int(ilcg.Int64, i) }

func plus(n *ilcg.Node, i int64) *ilcg.Node {
	return ilcg.Make(ilcg.Add, n, long(i))
}

func isLoop(s ilcg.Stmt) bool {
	_, counted := s.(*ilcg.For)
	_, tested := s.(*ilcg.While)
	return counted || tested
}

// contains reports whether b holds a statement of type S at any depth.
func contains[S ilcg.Stmt](b ilcg.Block) (found bool) {
	b.Walk(func(s ilcg.Stmt) {
		_, ok := s.(S)
		found = found || ok
	})
	return found
}

// escapes reports whether a Goto or a Return may leave b.
func escapes(b ilcg.Block) bool {
	inside := map[*ilcg.Label]bool{}
	var jumps []*ilcg.Label
	b.Walk(func(s ilcg.Stmt) {
		switch s := s.(type) {
		case *ilcg.Label:
			inside[s] = true
		case *ilcg.Goto:
			jumps = append(jumps, s.Label)
		case *ilcg.Return:
			jumps = append(jumps, nil)
		}
	})
	for _, label := range jumps {
		if !inside[label] {
			return true
		}
	}
	return false
}
