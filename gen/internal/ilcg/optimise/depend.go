// Tangled from book/5-vector-pascal/66-vectorise.md.

package optimise

import "pentad/gen/internal/ilcg"

func (p *plan) checkMemory() {
	all, doubtful := accessesIn(p.body), !trusted(p.loop)
	for _, store := range all {
		if store.store && !p.consecutive(store.addr, store.t) {
			p.refuse("it does not store into consecutive elements")
		}
		for _, a := range all {
			if store.store && doubtful && p.reason == "" &&
				p.meet(p.base(store.addr), p.base(a.addr)) {
				p.separate(store, a)
			}
		}
	}
}

// consecutive reports whether each turn's addr follows the last one's.
func (p *plan) consecutive(addr *ilcg.Node, t ilcg.Type) bool {
	d := slope(addr, p.loop.Var, p.uniform)
	return d != nil && is(d, int64(t.Size()))
}

// trusted reports whether loop's promise of independence covers all of
// its stores. It does not cover those of a routine inlined there.
func trusted(loop *ilcg.For) bool {
	ok := loop.Independent
	loop.Body.Walk(func(s ilcg.Stmt) {
		if store, stores := s.(*ilcg.Store); stores {
			ok = ok && store.Caller == loop.Caller
		}
	})
	return ok
}

func (p *plan) separate(store, a access) {
	from, to := p.stretch(store)
	start, end := p.stretch(a)
	if from == nil || start == nil {
		p.refuse("a computed subscript may name an element that it stores")
		return
	}
	safe := ilcg.Make(ilcg.OrElse, notAbove(to, start), notAbove(end, from))
	if a.t.Size() == store.t.Size() && p.consecutive(a.addr, a.t) {
		gap := tidy(ilcg.Make(ilcg.Sub, start, from))
		safe = ilcg.Make(ilcg.OrElse, ilcg.Make(ilcg.Eq, gap, long(0)), safe)
		if gap.Op == ilcg.Const && magnitude(p.spanOf(gap)) < 6 {
			safe = ilcg.Boolean(is(gap, 0))
		}
	}
	switch safe = tidy(safe); {
	case is(safe, 0):
		p.refuse("one turn stores an element that another uses")
	case !is(safe, 1) && (p.guard == nil || !computesAny(p.guard, safe)):
		p.guard = join(ilcg.AndAlso, p.guard, safe)
	}
}

func notAbove(a, b *ilcg.Node) *ilcg.Node {
	return ilcg.Make(ilcg.Le, ilcg.Make(ilcg.Sub, a, b), long(0))
}

func computesAny(n, part *ilcg.Node) bool {
	return has(n, func(n *ilcg.Node) bool { return ilcg.Equal(n, part) })
}

// stretch returns the first byte that a touches, and the one past its last.
func (p *plan) stretch(a access) (from, to *ilcg.Node) {
	k := p.loop.Var
	d := slope(a.addr, k, p.changed.invariant)
	if d == nil || p.spanOf(d).Lo < 0 || !harmless(a.addr, p.certain) {
		return nil, nil
	}
	return with(k, p.loop.Start).node(a.addr),
		plus(with(k, p.loop.Stop).node(a.addr), int64(a.t.Size()))
}

// certain reports whether every turn makes this load, unconditionally.
func (p *plan) certain(load *ilcg.Node) bool {
	for _, s := range p.body {
		for _, place := range ilcg.Operands(s) {
			if computes(*place, load) {
				return true
			}
		}
		if contains[*ilcg.Check](ilcg.Block{s}) {
			break
		}
	}
	return false
}
