// Tangled from book/5-vector-pascal/66-vectorise.md.

package optimise

import (
	"fmt"
	"slices"

	"pentad/gen/internal/ilcg"
)

// A plan is what we have learnt about a loop that may be vectorised.
type plan struct {
	*optimiser
	loop    *ilcg.For
	body    ilcg.Block
	changed *changes
	varies  map[*ilcg.Var]bool // it may differ from lane to lane
	spans   map[*ilcg.Var]span
	totals  []total
	grouped *ilcg.Node // a narrow sum, whose lanes are added in groups
	last    bool       // the last turn must be scalar
	guard   *ilcg.Node // if not nil, what must hold for lanes to be safe
	gathers int
	lanes   int
	reason  string
}

func (o *optimiser) newPlan(loop *ilcg.For) *plan {
	p := &plan{optimiser: o, loop: loop, spans: map[*ilcg.Var]span{},
		varies: map[*ilcg.Var]bool{loop.Var: true}}
	p.count(loop)
	return p
}

func (p *plan) count(loop *ilcg.For) {
	p.spans[loop.Var] = hull(p.spanOf(loop.Start), p.spanOf(loop.Stop))
}

func (p *plan) refuse(format string, args ...any) {
	if p.reason == "" {
		p.reason = fmt.Sprintf(format, args...)
	}
}

func (p *plan) uniform(n *ilcg.Node) bool {
	return !has(n, func(n *ilcg.Node) bool { return p.varies[n.Var] })
}

func (p *plan) bounds(v *ilcg.Var) span {
	if s, ok := p.spans[v]; ok {
		return s
	}
	return unknown(v)
}

func (p *plan) spanOf(n *ilcg.Node) span { return bounds(p.bounds).of(n) }

func (p *plan) checkShape() {
	body := p.loop.Body
	switch n, known := turns(p.loop); {
	case p.Target.VectorBytes() == 0:
		p.refuse("this processor has no vector registers")
	case contains[*ilcg.Call](body):
		p.refuse("it calls a routine")
	case escapes(body) || contains[*ilcg.Goto](body):
		p.refuse("it contains a jump")
	case contains[*ilcg.While](body) || contains[*ilcg.Switch](body):
		p.refuse("it contains a while, repeat or case statement")
	case p.loop.Step != 1:
		p.refuse("it counts downwards")
	case known && n < 2:
		p.refuse("it has too few turns")
	case weight(body) > 2000:
		p.refuse("it is too long")
	default:
		p.changed = p.changesIn(ilcg.Block{p.loop})
		p.checkOrder()
	}
}

func (p *plan) checkOrder() {
	stored := !innermost(p.loop)
	p.loop.Body.Walk(func(s ilcg.Stmt) {
		switch s := s.(type) {
		case *ilcg.Store:
			stored = true
		case *ilcg.Check:
			if stored {
				p.refuse("it makes a run-time check after a store")
			}
		case *ilcg.If:
			if contains[*ilcg.For](ilcg.Block{s}) {
				p.refuse("it contains a conditional loop")
			}
		case *ilcg.For:
			if !p.changed.invariant(s.Start) || !p.changed.invariant(s.Stop) {
				p.refuse("the limits of an inner loop vary")
			}
			p.count(s)
		}
	})
}

func (p *plan) spellOut() {
	sets, spell := assignments(p.loop.Body), with(nil, nil)
	for _, s := range p.loop.Body {
		once := sets[ilcg.Defines(s)] == 1
		if !once || !spell.absorb(s, p.loop.Var, p.changed) {
			p.body = append(p.body, spell.copy(ilcg.Block{s})...)
		}
	}
	transformAll(p.body, bounds(p.bounds).fold)
	p.body.Walk(func(s ilcg.Stmt) {
		if a, ok := s.(*ilcg.Assign); ok {
			p.varies[a.Var] = true
		}
	})
}

func (p *plan) sortVariables() {
	set := map[*ilcg.Var]bool{}
	for _, v := range carried(p.body, set) {
		if v == p.loop.Var || p.changed.vars[v] == 0 {
			continue
		}
		switch op, ok := totalling(p.body, v); {
		case !ok:
			p.refuse("%s is carried from one turn to the next", describe(v))
		case v.Type.IsFloat() && !p.loop.Independent:
			p.refuse("regrouping %s would change its rounding; "+
				"a reduction such as \\+ allows that", describe(v))
		default:
			p.totals = append(p.totals, total{v, op})
		}
	}
	for _, v := range p.leaving(p.loop) {
		if !p.isTotal(v) {
			p.last = true
			if p.varies[v] && !set[v] {
				p.refuse("%s is set on only some turns", describe(v))
			}
		}
	}
}

func (p *plan) isTotal(v *ilcg.Var) bool {
	return slices.ContainsFunc(p.totals, func(t total) bool { return t.v == v })
}

func describe(v *ilcg.Var) string {
	if v.Name == "" {
		return "a value"
	}
	return v.Name
}
