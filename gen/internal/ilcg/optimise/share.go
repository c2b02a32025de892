// Tangled from book/5-vector-pascal/65-cheaper.md.

package optimise

import "pentad/gen/internal/ilcg"

type sharer struct {
	*facts
	named  ilcg.Block         // assignments for the current statement
	unused map[*ilcg.Var]bool // our variables that nobody has asked for
	worth  func(*ilcg.Node) bool
}

// share computes repeated expressions once.
func (o *optimiser) share(p *ilcg.Proc) { o.shareIf(p, worthSharing) }

func (o *optimiser) shareIf(p *ilcg.Proc, worth func(*ilcg.Node) bool) {
	s := &sharer{o.noFacts(p), nil, map[*ilcg.Var]bool{}, worth}
	p.Body = s.walk(p.Body, s.statement)
	back := with(nil, nil)
	p.Body.Walk(func(stmt ilcg.Stmt) {
		for _, place := range ilcg.Operands(stmt) {
			*place = back.node(*place)
		}
		if a, ok := stmt.(*ilcg.Assign); ok && s.unused[a.Var] {
			back.vars[a.Var] = a.Value
		}
	})
	p.Body = rewrite(p.Body, func(stmt ilcg.Stmt) ilcg.Block {
		if s.unused[ilcg.Defines(stmt)] {
			return ilcg.Block{}
		}
		return nil
	})
}

func (s *sharer) statement(stmt ilcg.Stmt) ilcg.Block {
	s.named = nil
	places := ilcg.Operands(stmt)
	var written *ilcg.Node
	switch stmt := stmt.(type) {
	case *ilcg.Store:
		if stmt.Mask == nil && !has(stmt.Addr, isLoad) {
			written = ilcg.Typed(ilcg.Load, stmt.Value.Type, stmt.Addr)
		}
	case *ilcg.While:
		places = nil
	case *ilcg.Check:
		places = places[:1]
	}
	for _, place := range places {
		*place = s.node(*place, stmt.Where(), true)
	}
	out := append(s.named, stmt)
	if s.note(stmt); isLoop(stmt) {
		s.enter(stmt)
	}
	if written != nil && s.unused[(*places[1]).Var] {
		s.learn(written, *places[1], span{})
	}
	for _, inner := range ilcg.Blocks(stmt) {
		*inner = s.walk(*inner, s.statement)
	}
	return out
}

func (s *sharer) node(n *ilcg.Node, at *ilcg.Site, sure bool) *ilcg.Node {
	costly := s.worth(n)
	if costly {
		if known := s.recall(n); known != nil && known.time > s.call {
			delete(s.unused, known.value.Var)
			return known.value
		}
	}
	rebuilt := n.Map(func(arg *ilcg.Node) *ilcg.Node {
		return s.node(arg, at, sure && (arg == n.Args[0] || !stopsEarly(n)))
	})
	if !costly || !sure {
		return rebuilt
	}
	v := s.temporary("s", n)
	s.named, s.unused[v] = append(s.named, assign(at, v, rebuilt)), true
	s.learn(n, v.Get(), span{})
	return v.Get()
}

func worthSharing(n *ilcg.Node) bool {
	switch {
	case trivial(n) || n.Type == ilcg.Bool || has(n, deep(100)):
		return false
	case n.Type.IsVector() || n.Type.IsFloat():
		return true
	case n.Op == ilcg.Convert:
		return n.Type.Size() > n.Args[0].Type.Size() || !trivial(n.Args[0])
	case n.Type == ilcg.Int64 && n.Op == ilcg.Mul:
		return n.Args[1].Op != ilcg.Const || n.Args[1].Value > 8
	}
	return n.Type != ilcg.Int64 || n.Op != ilcg.Add
}

// shareGlobals loads a scalar in memory once for as long as it lasts.
func (o *optimiser) shareGlobals(p *ilcg.Proc) {
	o.shareIf(p, func(n *ilcg.Node) bool {
		return n.Op == ilcg.Load && n.Type == ilcg.Int32 &&
			n.Args[0].Op == ilcg.Address
	})
}
