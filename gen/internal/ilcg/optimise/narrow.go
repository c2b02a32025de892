// Tangled from book/5-vector-pascal/67-narrow.md.

package optimise

import "pentad/gen/internal/ilcg"

// low returns a tree equal to the integer n converted to type t.
func (p *plan) low(n *ilcg.Node, t ilcg.Type) *ilcg.Node {
	switch {
	case p.uniform(n):
		return tidy(n.To(t))
	case n.Op == ilcg.Convert && n.Args[0].Type == ilcg.Bool:
		return p.slim(n.Args[0]).To(t)
	case n.Op == ilcg.Convert && n.Args[0].Type.IsInteger():
		if _, exact := bounds(p.bounds).exact(n); exact || t.Size() <= n.Type.Size() {
			return p.low(n.Args[0], t)
		}
		return p.low(n.Args[0], n.Type).To(t)
	case t.Size() > n.Type.Size():
		return p.low(n, n.Type).To(t)
	case n.Op == ilcg.Select:
		return ilcg.Make(ilcg.Select, p.slim(n.Args[0]),
			p.low(n.Args[1], t), p.low(n.Args[2], t))
	}
	if narrowed := p.operator(n, t); narrowed != nil {
		return narrowed.To(t)
	}
	return p.slimArgs(n).To(t)
}

// operator does n's operator in the narrowest type that gives t's bits.
func (p *plan) operator(n *ilcg.Node, t ilcg.Type) *ilcg.Node {
	if high := p.highProduct(n, t); high != nil {
		return high
	}
	if gap := p.byteGap(n); gap != nil {
		return gap
	}
	shift := n.Op == ilcg.Shl || n.Op == ilcg.Shr
	for _, u := range append([]ilcg.Type{t}, integers...) {
		if u.Size() < t.Size() || u.Size() > n.Type.Size() ||
			!p.enough(n, u) && !reaches(n, t, u) || !p.can(n, u) {
			continue
		}
		if shift {
			return ilcg.Make(n.Op, p.low(n.Args[0], u), n.Args[1])
		}
		return p.inType(n, u)
	}
	return nil
}

var integers = []ilcg.Type{ilcg.Int8, ilcg.Uint8, ilcg.Int16, ilcg.Uint16,
	ilcg.Int32, ilcg.Uint32, ilcg.Int64}

// enough reports whether n's operator, done in u, gets u's bits right.
func (p *plan) enough(n *ilcg.Node, u ilcg.Type) bool {
	fit := func(i int) bool {
		s := p.spanOf(n.Args[i])
		return within(s, u.Limits()) && (s.Lo >= 0 || u.IsSigned())
	}
	switch n.Op {
	case ilcg.Add, ilcg.Sub, ilcg.Mul, ilcg.Neg,
		ilcg.And, ilcg.Or, ilcg.Xor, ilcg.Not:
		return true
	case ilcg.Shl, ilcg.Shr:
		count := n.Args[1]
		return p.uniform(count) && (n.Op == ilcg.Shl || fit(0)) &&
			n.Type != ilcg.Uint64 && p.spanOf(count).Hi < int64(8*u.Size())
	case ilcg.Abs:
		return n.Type.IsSigned() && u.IsSigned() && fit(0) &&
			p.spanOf(n.Args[0]).Lo > u.Limits().Lo
	case ilcg.Min, ilcg.Max:
		return n.Type != ilcg.Uint64 && fit(0) && fit(1)
	}
	return false
}

// reaches reports whether n is a right shift whose low bits, as many as
// t has, all come from within u.
func reaches(n *ilcg.Node, t, u ilcg.Type) bool {
	return n.Op == ilcg.Shr && n.Args[1].Op == ilcg.Const &&
		int(n.Args[1].Value) <= 8*(u.Size()-t.Size())
}

// can reports whether the target has n's operator for lanes of type u.
func (p *plan) can(n *ilcg.Node, u ilcg.Type) bool {
	register := &ilcg.Var{Type: u.Vector(p.Target.VectorBytes() / u.Size())}
	args := []*ilcg.Node{register.Get(), register.Get()}[:len(n.Args)]
	if n.Op == ilcg.Shl || n.Op == ilcg.Shr {
		args[1] = n.Args[1]
	}
	return (u.Size() >= 4 || p.enabled("narrow", 1)) &&
		p.Target.Covers(ilcg.Make(n.Op, args...))
}

// inType applies n's operator to its arguments in type u.
func (p *plan) inType(n *ilcg.Node, u ilcg.Type) *ilcg.Node {
	args := make([]*ilcg.Node, len(n.Args))
	for i, arg := range n.Args {
		args[i] = p.low(arg, u)
	}
	return ilcg.Make(n.Op, args...)
}

func (p *plan) highProduct(n *ilcg.Node, t ilcg.Type) *ilcg.Node {
	if n.Op != ilcg.Shr || n.Args[0].Op != ilcg.Mul ||
		n.Args[1].Op != ilcg.Const {
		return nil
	}
	product, count := n.Args[0], int(n.Args[1].Value)
	_, exact := bounds(p.bounds).exact(product)
	x, m := p.spanOf(product.Args[0]), p.spanOf(product.Args[1])
	high := ilcg.Make(ilcg.MulHigh, product.Args...)
	for _, u := range integers[2:6] {
		rest := count - 8*u.Size()
		if exact && u.Size() >= t.Size() && 0 <= rest && rest < 8*u.Size() &&
			within(x, u.Limits()) && p.can(high, u) {
			switch limit := u.Limits().Hi; {
			case within(m, u.Limits()):
				return shiftRight(p.inType(high, u), rest)
			case u.IsSigned() && within(m, span{Lo: limit + 1, Hi: 2*limit + 1}):
				back := p.low(product.Args[0], u)
				return shiftRight(ilcg.Make(ilcg.Add, p.inType(high, u), back), rest)
			}
		}
	}
	return nil
}

func (p *plan) byteGap(n *ilcg.Node) *ilcg.Node {
	if n.Op != ilcg.Abs || n.Args[0].Op != ilcg.Sub || !n.Type.IsSigned() {
		return nil
	}
	larger := ilcg.Make(ilcg.Max, n.Args[0].Args...)
	smaller := ilcg.Make(ilcg.Min, n.Args[0].Args...)
	if !p.enough(larger, ilcg.Uint8) || !p.can(larger, ilcg.Uint8) {
		return nil
	}
	return ilcg.Make(ilcg.Sub,
		p.inType(larger, ilcg.Uint8), p.inType(smaller, ilcg.Uint8))
}

// slim returns a tree equal to n, narrowed within.
func (p *plan) slim(n *ilcg.Node) *ilcg.Node {
	switch {
	case p.uniform(n):
		return n
	case n.Type.IsInteger():
		return p.low(n, n.Type)
	case n.Op.IsComparison() && n.Args[0].Type.IsInteger():
		x, y := p.spanOf(n.Args[0]), p.spanOf(n.Args[1])
		if n.Args[0].Type == ilcg.Uint64 && min(x.Lo, y.Lo) < 0 {
			break
		}
		for _, u := range integers {
			if within(hull(x, y), u.Limits()) && p.can(n, u) {
				return p.inType(n, u)
			}
		}
	case n.Op == ilcg.Convert && n.Args[0].Type.IsInteger() &&
		within(p.spanOf(n.Args[0]), ilcg.Int32.Limits()):
		return p.low(n.Args[0], ilcg.Int32).To(n.Type)
	}
	return p.slimArgs(n)
}

func (p *plan) slimArgs(n *ilcg.Node) *ilcg.Node {
	switch {
	case n.Op != ilcg.Load:
		return n.Map(p.slim)
	case p.consecutive(n.Args[0], n.Type):
		return n
	}
	p.gathers++
	s, width := linear(n.Args[0]), int64(n.Type.Size())
	base, index := sum{constant: s.constant}, sum{}
	for _, t := range s.terms {
		if p.uniform(t.atom) {
			base.terms = append(base.terms, t)
		} else if t.factor%width == 0 {
			index.terms = append(index.terms, term{t.atom, t.factor / width})
		} else {
			p.refuse("it loads from scattered places")
		}
	}
	offset := index.node(ilcg.Int64)
	if !innermost(p.loop) || !within(p.spanOf(offset), ilcg.Int32.Limits()) {
		p.refuse("it loads from scattered places")
	}
	return ilcg.Typed(ilcg.Gather, n.Type, base.node(ilcg.Int64),
		p.low(offset, ilcg.Int32))
}

func (p *plan) narrow() {
	if p.groupSum() {
		return
	}
	nested := map[*ilcg.Var]bool{}
	for _, s := range p.body {
		for _, inner := range ilcg.Blocks(s) {
			inner.Walk(func(s ilcg.Stmt) { nested[ilcg.Defines(s)] = true })
		}
	}
	renamed := with(nil, nil)
	for i, s := range p.body {
		a, ok := s.(*ilcg.Assign)
		if ok && a.Var.Type.IsInteger() && !nested[a.Var] && !p.isTotal(a.Var) {
			value, v := renamed.node(a.Value), twin(a.Var)
			p.spans[v], p.varies[v] = p.spanOf(value), true
			for _, u := range integers {
				if u.Size() < v.Type.Size() && within(p.spans[v], u.Limits()) &&
					v.Type != ilcg.Uint64 && p.enabled("narrow", 1) {
					v.Type = u
				}
			}
			p.body[i] = assign(a.Site, v, p.low(value, v.Type))
			renamed.vars[a.Var] = v.Get().To(a.Var.Type)
			continue
		}
		p.body[i] = renamed.copy(ilcg.Block{s})[0]
		p.body[i : i+1].Walk(p.narrowOperands)
	}
}

func (p *plan) narrowOperands(s ilcg.Stmt) {
	switch s := s.(type) {
	case *ilcg.Assign:
		s.Value = p.slim(s.Value)
	case *ilcg.Store:
		s.Value = p.slim(s.Value)
	case *ilcg.If:
		s.Cond = p.slim(s.Cond)
	case *ilcg.Check:
		s.Cond, s.Args = p.slim(s.Cond), nil
	}
}

func (p *plan) groupSum() bool {
	if len(p.body) != 1 || len(p.totals) != 1 || short(p.loop, 32) {
		return false
	}
	a, ok := p.body[0].(*ilcg.Assign)
	if !ok || a.Var.Type != ilcg.Int32 || a.Value.Op != ilcg.Add ||
		a.Value.Args[0].Var != a.Var || !p.enabled("narrow", 1) {
		return false
	}
	x, bytes := a.Value.Args[1], p.Target.VectorBytes()
	factors := []*ilcg.Node{x, ilcg.Int(ilcg.Int32, 1)}
	if x.Op == ilcg.Mul {
		factors = x.Args
	}
	register := func(t ilcg.Type) *ilcg.Node {
		return (&ilcg.Var{Type: t.Vector(bytes / t.Size())}).Get()
	}
	switch eights, pairs := register(ilcg.Uint8), register(ilcg.Int16); {
	case within(p.spanOf(x), ilcg.Uint8.Limits()) && p.Target.Covers(
		ilcg.Typed(ilcg.SumBytes, ilcg.Int64.Vector(bytes/8), eights)):
		p.grouped = ilcg.Typed(ilcg.SumBytes, ilcg.Int64, p.low(x, ilcg.Uint8))
	case within(hull(p.spanOf(factors[0]), p.spanOf(factors[1])),
		ilcg.Int16.Limits()) && p.Target.Covers(
		ilcg.Typed(ilcg.SumPairs, ilcg.Int32.Vector(bytes/4), pairs, pairs)):
		p.grouped = ilcg.Typed(ilcg.SumPairs, ilcg.Int32,
			p.low(factors[0], ilcg.Int16), p.low(factors[1], ilcg.Int16))
	}
	if p.grouped != nil && has(p.grouped, wide) {
		p.grouped, p.gathers = nil, 0
	}
	return p.grouped != nil
}

// wide reports whether n needs lanes of more than 16 bits.
func wide(n *ilcg.Node) bool {
	return n.Op == ilcg.Gather || n.Op == ilcg.Load && n.Type.Size() > 2 ||
		n.Type.IsFloat() || n.Op == ilcg.Convert && n.Args[0].Op > ilcg.Load &&
		n.Args[0].Type.Size() > 2
}
