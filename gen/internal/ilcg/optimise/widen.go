// Tangled from book/5-vector-pascal/68-lanes.md.

package optimise

import "pentad/gen/internal/ilcg"

// A strand makes vector code for lanes turns, from the counter's value
// plus offset.
type strand struct {
	*plan
	lanes  int
	offset int64
	vars   map[*ilcg.Var]*ilcg.Var
	tail   *ilcg.Node // the lanes that are inside the loop; nil for all
	active *ilcg.Node // those whose conditions hold too; nil for all
}

func (p *plan) strand(lanes int, offset int64) *strand {
	return &strand{plan: p, lanes: lanes, offset: offset,
		vars: map[*ilcg.Var]*ilcg.Var{}}
}

func (s *strand) node(n *ilcg.Node) *ilcg.Node {
	t, k := n.Type.Vector(s.lanes), s.loop.Var
	switch {
	case n.Type == ilcg.Bool:
		return s.truth(n)
	case s.uniform(n):
		return ilcg.Typed(ilcg.Rep, t, s.scalar(n))
	case n.Var == k, n.Op == ilcg.Convert && n.Args[0].Var == k && !t.IsFloat():
		return ilcg.Make(ilcg.Add,
			ilcg.Typed(ilcg.Rep, t, s.scalar(n)), ilcg.Typed(ilcg.Iota, t))
	case n.Op == ilcg.Get:
		return s.vars[n.Var].Get()
	case n.Op == ilcg.Load:
		return s.load(n)
	case n.Op == ilcg.Select:
		return blend(s.truth(n.Args[0]), s.node(n.Args[1]), s.node(n.Args[2]))
	case n.Op == ilcg.Convert && n.Args[0].Type == ilcg.Bool:
		return blend(s.truth(n.Args[0]), repeat(t, 1), repeat(t, 0))
	case (n.Op == ilcg.Shl || n.Op == ilcg.Shr) && s.uniform(n.Args[1]):
		return ilcg.Make(n.Op, s.node(n.Args[0]), s.scalar(n.Args[1]))
	case n.Op == ilcg.Shl || n.Op == ilcg.Shr:
		return ilcg.Make(n.Op, s.node(n.Args[0]), s.node(n.Args[1]).To(t))
	case n.Op == ilcg.Gather:
		if s.active != nil {
			s.refuse("it loads from scattered places under a condition")
		}
		return ilcg.Typed(n.Op, t, s.scalar(n.Args[0]), s.node(n.Args[1]))
	}
	wide := n.Map(s.node)
	return ilcg.Typed(n.Op, t, wide.Args...)
}

func (s *strand) scalar(n *ilcg.Node) *ilcg.Node {
	if s.active != s.tail && !harmless(n, s.certain) {
		s.refuse("a condition guards a load or a division")
	}
	k := s.loop.Var
	return tidy(with(k, plus(k.Get(), s.offset)).node(n))
}

// repeat returns the vector of type t with i in every lane.
func repeat(t ilcg.Type, i int64) *ilcg.Node {
	if t.IsFloat() {
		return ilcg.Typed(ilcg.Rep, t, ilcg.Float(t.Elem(), float64(i)))
	}
	return ilcg.Typed(ilcg.Rep, t, ilcg.Int(t.Elem(), i))
}

func (s *strand) load(n *ilcg.Node) *ilcg.Node {
	t, addr, mask := n.Type.Vector(s.lanes), s.scalar(n.Args[0]), s.active
	if object := s.base(addr); object != nil && mask != s.tail {
		offset := tidy(ilcg.Make(ilcg.Sub, n.Args[0], object.Address()))
		room := span{Hi: object.Size - int64(n.Type.Size())}
		if within(s.spanOf(offset), room) {
			mask = s.tail
		}
	}
	if mask != s.tail && s.certain(n) {
		mask = s.tail
	}
	if mask == nil {
		return ilcg.Typed(ilcg.Load, t, addr)
	}
	return ilcg.Typed(ilcg.MaskedLoad, t, addr, mask.To(t.Truth()))
}

func (s *strand) truth(n *ilcg.Node) *ilcg.Node {
	switch {
	case s.uniform(n):
		t := ilcg.Int8.Vector(s.lanes)
		flag := ilcg.Typed(ilcg.Rep, t, s.scalar(n.To(ilcg.Int8)))
		return ilcg.Make(ilcg.Ne, flag, repeat(t, 0))
	case n.Op == ilcg.Get:
		return s.vars[n.Var].Get()
	case n.Op == ilcg.Not:
		return not(s.truth(n.Args[0]))
	case n.Op == ilcg.Select:
		return blend(s.truth(n.Args[0]), s.truth(n.Args[1]), s.truth(n.Args[2]))
	case n.Args[0].Type != ilcg.Bool:
		return ilcg.Make(n.Op, s.node(n.Args[0]), s.node(n.Args[1]))
	}
	left, right := s.truth(n.Args[0]), *s
	switch n.Op {
	case ilcg.AndAlso:
		right.active = both(s.active, left)
		return both(left, right.truth(n.Args[1]))
	case ilcg.OrElse:
		right.active = both(s.active, not(left))
		return ilcg.Make(ilcg.Or, left, right.truth(n.Args[1]).To(left.Type))
	}
	return ilcg.Make(n.Op, left, s.truth(n.Args[1]).To(left.Type))
}

func not(mask *ilcg.Node) *ilcg.Node { return ilcg.Make(ilcg.Not, mask) }

// both returns the lanes in a, which may be nil for all, and in b.
func both(a, b *ilcg.Node) *ilcg.Node {
	if a == nil {
		return b
	}
	return ilcg.Make(ilcg.And, a, b.To(a.Type))
}

func blend(mask, x, y *ilcg.Node) *ilcg.Node {
	if x.Type.IsMask() {
		return ilcg.Make(ilcg.Or, both(mask, x), both(not(mask), y))
	}
	return ilcg.Make(ilcg.Select, mask.To(x.Type.Truth()), x, y)
}

// widen returns b as vector code. A failed check jumps to bail.
func widen(b ilcg.Block, strands []*strand, bail *ilcg.Label) (out ilcg.Block) {
	for _, stmt := range b {
		switch stmt := stmt.(type) {
		case *ilcg.For:
			inner := *stmt
			inner.Body = widen(stmt.Body, strands, bail)
			out = append(out, &inner)
		case *ilcg.If:
			for _, s := range strands {
				cond := s.truth(stmt.Cond)
				mask, arm := &ilcg.Var{Name: "mask", Type: cond.Type}, *s
				out = append(out, assign(stmt.Site, mask, cond))
				arm.active = both(s.active, mask.Get())
				out = append(out, widen(stmt.Then, []*strand{&arm}, bail)...)
				arm.active = both(s.active, not(mask.Get()))
				out = append(out, widen(stmt.Else, []*strand{&arm}, bail)...)
			}
		default:
			for _, s := range strands {
				out = append(out, s.statement(stmt, bail)...)
			}
		}
	}
	return out
}

func (s *strand) statement(stmt ilcg.Stmt, bail *ilcg.Label) ilcg.Block {
	switch stmt := stmt.(type) {
	case *ilcg.Store:
		store := &ilcg.Store{Site: stmt.Site, Addr: s.scalar(stmt.Addr),
			Value: s.node(stmt.Value)}
		if s.active != nil {
			store.Mask = s.active.To(store.Value.Type.Truth())
		}
		return ilcg.Block{store}
	case *ilcg.Check:
		fails := both(s.active, not(s.truth(stmt.Cond)))
		leave := ilcg.Block{&ilcg.Goto{Site: stmt.Site, Label: bail}}
		return ilcg.Block{&ilcg.If{Site: stmt.Site,
			Cond: ilcg.Make(ilcg.Any, fails), Then: leave}}
	case *ilcg.Assign:
		if s.grouped != nil {
			v, terms := s.vars[stmt.Var], s.grouped.Map(s.node).Args
			if s.active != nil {
				terms[0] = blend(s.active, terms[0], repeat(terms[0].Type, 0))
			}
			sums := ilcg.Typed(s.grouped.Op, v.Type, terms...)
			return ilcg.Block{assign(stmt.Site, v, ilcg.Make(ilcg.Add, v.Get(), sums))}
		}
		value, v := s.node(stmt.Value), s.vars[stmt.Var]
		switch {
		case v == nil:
			v = &ilcg.Var{Name: stmt.Var.Name, Type: value.Type}
			s.vars[stmt.Var] = v
		case s.active != s.tail || s.active != nil && s.isTotal(stmt.Var):
			value = blend(s.active, value.To(v.Type), v.Get())
		}
		return ilcg.Block{assign(stmt.Site, v, value.To(v.Type))}
	}
	return nil
}
