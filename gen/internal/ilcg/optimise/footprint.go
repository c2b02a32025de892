// Tangled from book/5-vector-pascal/92-separate-turns.md.

package optimise

import (
	"slices"

	"pentad/gen/internal/ilcg"
)

// A touch is an access, with its address in terms of the counters of the
// loops around it, which are listed from the outermost.
type touch struct {
	access
	object *ilcg.Object
	loops  []*ilcg.For
}

func (s *sharing) touches(b ilcg.Block, spell *copier,
	loops []*ilcg.For) (all []touch) {
	for _, stmt := range b {
		forget := func() {
			for v := range assignments(ilcg.Block{stmt}) {
				delete(spell.vars, v)
			}
		}
		around := loops
		if loop, ok := stmt.(*ilcg.For); ok {
			around = append(slices.Clip(loops), &ilcg.For{Var: loop.Var,
				Start: spell.node(loop.Start), Stop: spell.node(loop.Stop)})
		} else if isLoop(stmt) {
			forget()
		}
		accesses(stmt, func(a access) {
			a.addr = tidy(spell.node(a.addr))
			object := s.base(a.addr)
			if !s.private[object] && (a.store || !s.steady(stmt, a, spell)) {
				all = append(all, touch{a, object, loops})
			}
		})
		a, ok := stmt.(*ilcg.Assign)
		if ok && !has(spell.node(a.Value), deep(60)) {
			spell.vars[a.Var] = spell.node(a.Value)
			continue
		}
		forget()
		for _, inner := range ilcg.Blocks(stmt) {
			all = append(all, s.touches(*inner, spell, around)...)
			forget()
		}
	}
	return all
}

// steady reports whether a, a load in stmt, reads bounds that stay put.
func (s *sharing) steady(stmt ilcg.Stmt, a access, spell *copier) (ok bool) {
	for _, place := range ilcg.Operands(stmt) {
		ok = ok || has(*place, func(n *ilcg.Node) bool {
			return n.Steady && s.changed.invariant(spell.node(n)) &&
				ilcg.Equal(tidy(spell.node(n.Args[0])), a.addr)
		})
	}
	return ok
}

// corners returns the extremes of addr in the loops, or nil if unknown.
func (s *sharing) corners(addr *ilcg.Node, loops []*ilcg.For) []*ilcg.Node {
	all := []*ilcg.Node{addr}
	for _, loop := range slices.Backward(loops) {
		var next []*ilcg.Node
		for _, n := range all {
			if !mentions(n, loop.Var) {
				next = append(next, n)
			} else if slopeIn(n, loop.Var) != nil && len(all) <= 16 {
				next = append(next, tidy(with(loop.Var, loop.Start).node(n)),
					tidy(with(loop.Var, loop.Stop).node(n)))
			} else {
				return nil
			}
		}
		all = next
	}
	for _, n := range all {
		if !s.changed.invariant(n) || !harmless(n, s.loadable) {
			return nil
		}
	}
	return all
}

func slopeIn(n *ilcg.Node, k *ilcg.Var) *ilcg.Node {
	return slope(n, k, func(n *ilcg.Node) bool { return !mentions(n, k) })
}

// loadable makes it safe for the guard to compute load, if it can.
func (s *sharing) loadable(load *ilcg.Node) bool {
	terms := linear(load.Args[0]).terms
	if len(terms) != 1 || terms[0].factor != 1 ||
		!harmless(terms[0].atom, s.loadable) {
		return false
	}
	s.require(ilcg.Make(ilcg.Ne, terms[0].atom, long(0)))
	return true
}

func (s *sharing) require(condition *ilcg.Node) {
	if !computesAny(s.guard, condition) {
		s.guard = ilcg.Make(ilcg.AndAlso, s.guard, condition)
	}
}

type region struct{ from, to *ilcg.Node }

func regionOf(corners []*ilcg.Node, t ilcg.Type) (r region) {
	for _, n := range corners {
		r = r.union(region{n, plus(n, int64(t.Size()))})
	}
	return r
}

func (r region) union(other region) region {
	if r.from == nil {
		return other
	}
	return region{extreme(ilcg.Min, r.from, other.from),
		extreme(ilcg.Max, r.to, other.to)}
}

func extreme(op ilcg.Op, a, b *ilcg.Node) *ilcg.Node {
	d, known := distance(a, b)
	switch {
	case !known:
		return ilcg.Make(op, a, b)
	case (d > 0) == (op == ilcg.Max):
		return b
	}
	return a
}

// whole returns what t covers in all the turns; from is nil if unknown.
func (s *sharing) whole(t touch) region {
	r := regionOf(s.corners(t.addr, t.loops), t.t)
	if r.from == nil && t.object != nil {
		start := t.object.Address()
		return region{start, plus(start, t.object.Size)}
	}
	return r
}

// first returns a region that, moved along, holds what each turn covers.
func (s *sharing) first(t touch) region {
	addr := with(s.loop.Var, s.loop.Start).node(t.addr)
	return regionOf(s.corners(addr, t.loops), t.t)
}

func (s *sharing) checkStores(called *reach) {
	all := s.touches(s.loop.Body, with(nil, nil), []*ilcg.For{s.loop})
	excused := trusted(s.loop)
	for _, store := range all {
		switch {
		case !store.store:
		case s.changed.invariant(store.addr):
			s.refuse("every turn stores into the same place%s",
				in(store.object))
		case excused:
		case len(all) > 200:
			s.refuse("it is too long")
		default:
			visible := called.pointers && s.meet(store.object, nil)
			for object := range called.globals {
				visible = visible ||
					object != nil && object.Global && s.meet(store.object, object)
			}
			if visible {
				s.refuse("a routine that it calls may read what it stores%s",
					in(store.object))
			}
			for _, t := range all {
				if s.meet(store.object, t.object) {
					s.keepApart(store, t)
				}
			}
		}
	}
}

func in(object *ilcg.Object) string {
	if object == nil {
		return ""
	}
	return " in " + object.Name
}

func (s *sharing) keepApart(store, t touch) {
	safe := ilcg.Boolean(false)
	if a, b := s.whole(store), s.whole(t); a.from != nil && b.from != nil &&
		!ilcg.Equal(store.addr, t.addr) {
		safe = ilcg.Make(ilcg.OrElse,
			notAbove(a.to, b.from), notAbove(b.to, a.from))
	}
	d, e := slopeIn(store.addr, s.loop.Var), slopeIn(t.addr, s.loop.Var)
	a, b := s.first(store), s.first(t)
	if d != nil && e != nil && ilcg.Equal(d, e) && s.changed.invariant(d) &&
		a.from != nil && b.from != nil {
		both := a.union(b)
		width := ilcg.Make(ilcg.Sub, both.to, both.from)
		fits := notAbove(width, ilcg.Make(ilcg.Abs, d))
		safe = ilcg.Make(ilcg.OrElse, fits, safe)
	}
	if safe = tidy(safe); is(safe, 0) {
		s.refuse("one turn may store an element%s that another uses",
			in(store.object))
	} else if !is(safe, 1) {
		s.require(safe)
	}
}
