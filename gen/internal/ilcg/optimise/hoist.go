// Tangled from book/5-vector-pascal/64-loops.md.

package optimise

import "pentad/gen/internal/ilcg"

// hoist computes invariant expressions before their loops.
func (o *optimiser) hoist(p *ilcg.Proc) { p.Body = o.hoistIn(p.Body) }

func (o *optimiser) hoistIn(b ilcg.Block) (out ilcg.Block) {
	for _, s := range b {
		result := ilcg.Block{s}
		if loop, ok := s.(*ilcg.For); ok && o.cold[loop] {
			out = append(out, s)
			continue
		}
		if isLoop(s) && !contains[*ilcg.Call](result) {
			result = o.hoistFrom(s)
		}
		for _, inner := range ilcg.Blocks(s) {
			*inner = o.hoistIn(*inner)
		}
		out = append(out, result...)
	}
	return out
}

type hoister struct {
	*changes
	*optimiser
	at     *ilcg.Site
	before ilcg.Block
	made   map[bucket][]*ilcg.Assign
	risky  bool              // before relies on there being a turn
	sets   map[*ilcg.Var]int // how many statements of the loop assign it
	same   *copier           // variables that now just copy an invariant
}

func (o *optimiser) hoister(s ilcg.Stmt) *hoister {
	return &hoister{changes: o.changesIn(ilcg.Block{s}), optimiser: o,
		at: s.Where(), made: map[bucket][]*ilcg.Assign{},
		sets: assignments(ilcg.Block{s}), same: with(nil, nil)}
}

func (o *optimiser) hoistFrom(s ilcg.Stmt) ilcg.Block {
	h := o.hoister(s)
	if loop, ok := s.(*ilcg.While); ok {
		loop.Cond = h.node(loop.Cond, h.block(loop.Head, true))
		h.block(loop.Body, false)
		return append(h.before, s)
	}
	loop := s.(*ilcg.For)
	h.block(loop.Body, true)
	if !h.risky {
		return append(h.before, s)
	}
	return ifAnyTurn(loop, h.before)
}

// ifAnyTurn returns loop, preceded by before if it has any turns.
func ifAnyTurn(loop *ilcg.For, before ilcg.Block) ilcg.Block {
	if n, _ := turns(loop); n > 0 {
		return append(before, loop)
	}
	at, runs := loop.Site, ilcg.Make(ilcg.Le, loop.Start, loop.Stop)
	if loop.Step < 0 {
		runs = ilcg.Make(ilcg.Ge, loop.Start, loop.Stop)
	}
	return ilcg.Block{&ilcg.If{Site: at, Cond: runs, Then: append(before, loop),
		Else: ilcg.Block{assign(at, loop.Var, loop.Start)}}}
}

// block hoists from b, and reports whether its end is sure.
func (h *hoister) block(b ilcg.Block, sure bool) bool {
	for _, s := range b {
		places, one := ilcg.Operands(s), ilcg.Block{s}
		switch s := s.(type) {
		case *ilcg.Check:
			places = places[:1]
		case *ilcg.While:
			sure = false
		case *ilcg.For:
			if h.cold[s] {
				sure = false
				continue
			}
		}
		for _, place := range places {
			*place = h.node(h.same.node(*place), sure)
		}
		for _, inner := range ilcg.Blocks(s) {
			h.block(*inner, false)
		}
		switch s := s.(type) {
		case *ilcg.Assign:
			if h.sets[s.Var] == 1 && cheap(s.Value) && h.invariant(s.Value) {
				h.same.vars[s.Var] = s.Value
			}
		case *ilcg.Label:
			clear(h.same.vars)
		}
		sure = sure && !contains[*ilcg.Check](one) && !escapes(one)
	}
	for _, s := range b {
		delete(h.same.vars, ilcg.Defines(s))
	}
	return sure
}

func (h *hoister) node(n *ilcg.Node, sure bool) *ilcg.Node {
	switch {
	case trivial(n):
		return n
	case stopsEarly(n):
		first := h.node(n.Args[0], sure)
		return ilcg.Make(n.Op, first, h.node(n.Args[1], false))
	case n.Type == ilcg.Int64 && (n.Op == ilcg.Add || n.Op == ilcg.Sub):
		return h.sum(linear(n), sure)
	case n.Type != ilcg.Bool && h.movable(n, sure):
		return h.move(n)
	}
	return n.Map(func(arg *ilcg.Node) *ilcg.Node { return h.node(arg, sure) })
}

// trivial reports whether n is a leaf, or a vector of constants.
func trivial(n *ilcg.Node) bool {
	return len(n.Args) == 0 || n.Op == ilcg.Rep && n.Args[0].Op == ilcg.Const
}

func (h *hoister) movable(n *ilcg.Node, sure bool) bool {
	return h.invariant(n) && (sure || harmless(n, never))
}

func (h *hoister) move(n *ilcg.Node) *ilcg.Node {
	key := bucketOf(n)
	for _, a := range h.made[key] {
		if ilcg.Equal(a.Value, n) {
			return a.Var.Get()
		}
	}
	a := &ilcg.Assign{Site: h.at, Var: h.optimiser.temporary("h", n), Value: n}
	h.before, h.made[key] = append(h.before, a), append(h.made[key], a)
	h.risky = h.risky || !harmless(n, never)
	return a.Var.Get()
}

func (h *hoister) sum(s sum, sure bool) *ilcg.Node {
	still, moving := sum{}, sum{constant: s.constant}
	for _, t := range s.terms {
		if h.movable(t.atom, sure) {
			still.terms = append(still.terms, t)
		} else {
			moving.terms = append(moving.terms,
				term{h.node(t.atom, sure), t.factor})
		}
	}
	if len(still.terms) > 0 {
		start := still.node(ilcg.Int64)
		if !trivial(start) {
			start = h.move(start)
		}
		moving.terms = append([]term{{start, 1}}, moving.terms...)
	}
	return moving.node(ilcg.Int64)
}
