// Tangled from book/5-vector-pascal/68-lanes.md.

package optimise

import (
	"slices"

	"pentad/gen/internal/ilcg"
)

func (p *plan) chooseLanes() {
	work := 0
	nodes(p.body, func(n *ilcg.Node) {
		if n.Op > ilcg.Load && n.Op < ilcg.Convert && n.Type != ilcg.Int64 {
			work++
		}
	})
	if work < 6*p.gathers {
		p.refuse("gathering its elements would cost more than lanes would save")
	}
	var missing *ilcg.Node
	n, known := turns(p.loop)
	for p.lanes = p.Target.VectorBytes(); p.lanes > 1; p.lanes /= 2 {
		if !known || int64(p.lanes) <= n {
			if missing = p.lacks(p.lanes, false); missing == nil {
				return
			}
		}
	}
	p.refuse("this processor has no vector %s for %s", missing.Op,
		missing.Args[len(missing.Args)-1].Type.Elem())
}

// lacks returns a node that the target cannot do at this width, or nil.
func (p *plan) lacks(lanes int, masked bool) (missing *ilcg.Node) {
	if p.grouped != nil && lanes*p.grouped.Args[0].Type.Size() < 16 {
		return p.grouped
	}
	s := p.strand(lanes, 0)
	code := s.start()
	if masked {
		code = append(code, s.maskTail()...)
	}
	code = slices.Concat(code, widen(p.body, []*strand{s}, nil), s.finish())
	test := func(n *ilcg.Node) {
		if missing == nil && len(n.Args) > 0 &&
			(n.Type.IsVector() || n.Args[0].Type.IsVector()) &&
			(n.Type.Size() > p.Target.VectorBytes() || !p.Target.Covers(n)) {
			missing = n
		}
	}
	nodes(code, test)
	code.Walk(func(s ilcg.Stmt) {
		if store, ok := s.(*ilcg.Store); ok && store.Mask != nil {
			t := store.Value.Type
			test(ilcg.Typed(ilcg.MaskedLoad, t, store.Addr, store.Mask))
		} else if ok {
			test(ilcg.Typed(ilcg.Load, store.Value.Type, store.Addr))
		}
	})
	return missing
}

// maskTail confines s to the turns from the counter to the loop's stop.
func (s *strand) maskTail() ilcg.Block {
	width := min(4, s.Target.VectorBytes()/s.lanes)
	t := integers[2*(width/2)].Vector(s.lanes)
	left := plus(ilcg.Make(ilcg.Sub, s.loop.Stop, s.loop.Var.Get()), 1)
	mask := ilcg.Make(ilcg.Gt, ilcg.Typed(ilcg.Rep, t, left.To(t.Elem())),
		ilcg.Typed(ilcg.Iota, t))
	v := &ilcg.Var{Name: "tail", Type: mask.Type}
	s.tail = v.Get()
	s.active = s.tail
	return ilcg.Block{assign(s.loop.Site, v, mask)}
}

// peel returns a loop with no body, which takes turns from the front of
// rest, width at a time. Both of rest's limits must be invariant.
func peel(rest *ilcg.For, width int64) *ilcg.For {
	front := &ilcg.For{Site: rest.Site, Var: rest.Var, Start: rest.Start,
		Stop: tidy(plus(rest.Stop, 1-width)), Step: width, Independent: true}
	if n, known := turns(rest); known {
		rest.Start = tidy(plus(rest.Start, n-n%width))
	} else {
		rest.Start = rest.Var.Get()
	}
	return front
}

func (p *plan) assemble() ilcg.Block {
	rest, scalar := *p.loop, *p.loop
	if p.last {
		rest.Stop = tidy(plus(rest.Stop, -1))
	}
	checks := contains[*ilcg.Check](p.body)
	bail := &ilcg.Label{Site: rest.Site, Name: "scalar"}
	n, known := turns(&rest)
	masked := !p.last && !checks && p.gathers == 0 && p.enabled("mask", 1) &&
		!(known && n%int64(p.lanes) < 2) && p.lacks(p.lanes, true) == nil
	code := p.loops(&rest, p.lanes, p.interleaving(), masked, bail)
	for less := max(4, p.lanes/4); !masked && less < p.lanes; less *= 2 {
		if p.lacks(less, false) == nil {
			code = append(code, p.loops(&rest, less, 1, false, bail)...)
			break
		}
	}
	scalar.Start, p.cold[&scalar] = rest.Start, true
	if masked && p.guard == nil {
		return code
	}
	if p.guard != nil || checks && len(code) > 0 {
		scalar.Start = scalar.Var.Get()
	}
	if p.guard != nil {
		runs := ilcg.Make(ilcg.Le, p.loop.Start, p.loop.Stop)
		code = ilcg.Block{assign(rest.Site, rest.Var, p.loop.Start),
			&ilcg.If{Site: rest.Site, Then: code,
				Cond: ilcg.Make(ilcg.AndAlso, runs, p.guard)}}
	}
	return append(code, bail, &scalar)
}

func (p *plan) interleaving() int {
	for _, s := range p.body {
		one := ilcg.Block{s}
		if contains[*ilcg.Check](one) && contains[*ilcg.Store](one) {
			return 1
		}
	}
	live := 1
	p.body.Walk(func(s ilcg.Stmt) {
		if _, ok := s.(*ilcg.Assign); ok {
			live++
		}
	})
	strands, size := 4, weight(p.body)
	if !innermost(p.loop) {
		live, size = (live+1)/2, 0 // each is set before a loop and in it
	}
	for strands > 1 && (strands*size > 320 || !p.enabled("interleave", 2) ||
		strands*live+2 > p.Target.VectorRegisters()) {
		strands /= 2
	}
	return strands
}

func (p *plan) loops(rest *ilcg.For, lanes, count int, masked bool,
	bail *ilcg.Label) (out ilcg.Block) {
	n, known := turns(rest)
	for known && count > 1 && n < int64(count*lanes) {
		count /= 2
	}
	if known && n < int64(lanes) && !masked {
		return nil
	}
	var strands []*strand
	for i := range count {
		strands = append(strands, p.strand(lanes, int64(i*lanes)))
		out = append(out, strands[i].start()...)
	}
	run := func(strands []*strand) {
		loop := peel(rest, int64(len(strands)*lanes))
		loop.Body = widen(p.body, strands, bail)
		out = append(out, loop)
	}
	if count > 1 {
		run(strands)
		for _, other := range strands[1:] {
			out = append(out, strands[0].pour(other)...)
		}
	}
	run(strands[:1])
	if masked {
		at, k := rest.Site, rest.Var
		step := append(strands[0].maskTail(), widen(p.body, strands[:1], bail)...)
		out = append(out, assign(at, k, rest.Start), &ilcg.If{Site: at,
			Cond: ilcg.Make(ilcg.Le, k.Get(), rest.Stop),
			Then: append(step, assign(at, k, plus(rest.Stop, 1)))})
	}
	return append(out, strands[0].finish()...)
}

func (s *strand) start() (out ilcg.Block) {
	for _, t := range s.totals {
		var first *ilcg.Node
		switch wide := t.v.Type.Vector(s.lanes); {
		case s.grouped != nil:
			group := s.grouped.Type.Size() / s.grouped.Args[0].Type.Size()
			first = repeat(s.grouped.Type.Vector(s.lanes/group), 0)
		case t.op == ilcg.Add || t.op == ilcg.Xor:
			first = repeat(wide, 0)
		case t.op == ilcg.Mul:
			first = repeat(wide, 1)
		case t.v.Type == ilcg.Bool:
			first = s.truth(ilcg.Boolean(t.op == ilcg.And))
		default:
			first = ilcg.Typed(ilcg.Rep, wide, t.v.Get())
		}
		s.vars[t.v] = &ilcg.Var{Name: t.v.Name, Type: first.Type}
		out = append(out, assign(s.loop.Site, s.vars[t.v], first))
	}
	return out
}

// pour combines another strand's totals into those of s.
func (s *strand) pour(other *strand) (out ilcg.Block) {
	for _, t := range s.totals {
		out = append(out, assign(s.loop.Site, s.vars[t.v],
			ilcg.Make(t.op, s.vars[t.v].Get(), other.vars[t.v].Get())))
	}
	return out
}

func (s *strand) finish() (out ilcg.Block) {
	for _, t := range s.totals {
		at, all := s.loop.Site, s.vars[t.v].Get()
		if all.Type.IsMask() && t.op == ilcg.And {
			all = not(ilcg.Make(ilcg.Any, not(all)))
		} else if all.Type.IsMask() {
			all = ilcg.Make(ilcg.Any, all)
		}
		for all.Type.IsVector() {
			low, high := ilcg.Make(ilcg.Low, all), ilcg.Make(ilcg.High, all)
			half := ilcg.Make(t.op, low, high)
			v := &ilcg.Var{Name: "half", Type: half.Type}
			out, all = append(out, assign(at, v, half)), v.Get()
		}
		all = ilcg.Make(t.op, t.v.Get(), all.To(t.v.Type))
		out = append(out, assign(at, t.v, all))
	}
	return out
}
