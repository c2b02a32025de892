// Tangled from book/5-vector-pascal/62-facts.md.

package optimise

import (
	"math"

	"pentad/gen/internal/ilcg"
)

type simplifier struct {
	*facts
	reads map[*ilcg.Var]int
	depth int               // of loops around the current statement
	set   map[*ilcg.Var]int // the depth of the latest assignment
	rules func(bounds, *ilcg.Node) *ilcg.Node
}

// simplify propagates values and spans, and folds what they decide.
func (o *optimiser) simplify(p *ilcg.Proc) { o.propagate(p, bounds.fold) }

func (o *optimiser) propagate(p *ilcg.Proc,
	rules func(bounds, *ilcg.Node) *ilcg.Node) {
	s := &simplifier{facts: o.noFacts(p), rules: rules,
		reads: map[*ilcg.Var]int{}, set: map[*ilcg.Var]int{}}
	nodes(p.Body, func(n *ilcg.Node) { s.reads[n.Var]++ })
	p.Body = s.walk(p.Body, s.statement)
}

func (s *simplifier) node(n *ilcg.Node) *ilcg.Node {
	if n.Op != ilcg.Get {
		n = s.rules(s.bounds, n)
	}
	if n.Op != ilcg.Get && n.Op != ilcg.Load && n.Type != ilcg.Bool &&
		!describes(n) {
		return n
	}
	switch value := s.value(n); {
	case value == nil:
	case cheap(value):
		return value
	case n.Op == ilcg.Get && s.reads[n.Var] == 1 &&
		s.set[n.Var] == s.depth && !describes(value):
		return value
	}
	return n
}

// describes reports whether n finds a descriptor, or loads part of one.
func describes(n *ilcg.Node) bool {
	return n.Steady || n.Op == ilcg.Select && n.Args[2].Op == ilcg.Address
}

func cheap(n *ilcg.Node) bool {
	limit := 4
	if n.Type == ilcg.Int64 {
		limit = 20
	}
	if n.Op < ilcg.Load || has(n, deep(limit)) {
		return n.Op < ilcg.Load
	}
	return !has(n, func(n *ilcg.Node) bool {
		return !isWhole(n.Type) || n.Op > ilcg.Mul && n.Op != ilcg.Convert ||
			n.Op == ilcg.Load
	})
}

func (s *simplifier) statement(stmt ilcg.Stmt) ilcg.Block {
	if loop, ok := stmt.(*ilcg.While); ok {
		return s.while(loop)
	}
	for _, place := range ilcg.Operands(stmt) {
		*place = transform(*place, s.node)
	}
	switch stmt := stmt.(type) {
	case *ilcg.Assign:
		s.assigned(stmt)
	case *ilcg.Store:
		s.note(stmt)
		if stmt.Mask == nil && stmt.Value.Op < ilcg.Load && !has(stmt.Addr, isLoad) {
			s.learn(ilcg.Typed(ilcg.Load, stmt.Value.Type, stmt.Addr), stmt.Value,
				span{})
		}
	case *ilcg.Check:
		if is(stmt.Cond, 1) {
			return nil
		}
		s.assume(stmt.Cond, true)
	case *ilcg.If:
		return s.branch(stmt)
	case *ilcg.For:
		return s.count(stmt)
	default:
		s.note(stmt)
		for _, inner := range ilcg.Blocks(stmt) {
			*inner = s.walk(*inner, s.statement)
		}
	}
	return ilcg.Block{stmt}
}

func (s *simplifier) assigned(a *ilcg.Assign) {
	value, limits := a.Value, span{}
	if isWhole(value.Type) {
		limits = bounds(s.bounds).of(value)
	}
	if mentions(value, a.Var) {
		value = nil
	}
	s.note(a)
	s.learn(a.Var.Get(), value, limits)
	s.set[a.Var] = s.depth
	if value != nil && describes(value) {
		s.learn(value, a.Var.Get(), limits)
	}
}

func (s *simplifier) branch(b *ilcg.If) ilcg.Block {
	switch {
	case is(b.Cond, 1):
		return s.walk(b.Then, s.statement)
	case is(b.Cond, 0):
		return s.walk(b.Else, s.statement)
	}
	start := s.now
	s.assume(b.Cond, true)
	b.Then = s.walk(b.Then, s.statement)
	s.forget(start)
	if !s.since(start, b.Cond) {
		s.assume(b.Cond, false)
	}
	b.Else = s.walk(b.Else, s.statement)
	s.forget(start)
	return ilcg.Block{b}
}

func (s *simplifier) count(loop *ilcg.For) ilcg.Block {
	low, high := bounds(s.bounds).of(loop.Start), bounds(s.bounds).of(loop.Stop)
	if loop.Step < 0 {
		low, high = high, low
	}
	if n, known := turns(loop); known && n == 0 || low.Lo > high.Hi {
		return s.statement(assign(loop.Site, loop.Var, loop.Start))
	}
	s.enter(loop)
	start := s.now
	s.learn(loop.Var.Get(), nil, span{Lo: low.Lo, Hi: high.Hi})
	s.depth++
	loop.Body = s.walk(loop.Body, s.statement)
	s.depth--
	s.forget(start)
	return ilcg.Block{loop}
}

func (s *simplifier) while(loop *ilcg.While) ilcg.Block {
	s.enter(loop)
	s.depth++
	test := &ilcg.If{Site: loop.Site, Cond: loop.Cond, Then: loop.Body}
	loop.Head = s.walk(append(loop.Head, test), func(t ilcg.Stmt) ilcg.Block {
		if t != test {
			return s.statement(t)
		}
		loop.Cond = transform(loop.Cond, s.node)
		s.assume(loop.Cond, true)
		loop.Body = s.walk(loop.Body, s.statement)
		return nil
	})
	s.depth--
	return ilcg.Block{loop}
}

func (s *simplifier) assume(c *ilcg.Node, holds bool) {
	switch op := c.Op; {
	case op == ilcg.Not:
		s.assume(c.Args[0], !holds)
	case holds && (op == ilcg.And || op == ilcg.AndAlso),
		!holds && (op == ilcg.Or || op == ilcg.OrElse):
		s.assume(c.Args[0], holds)
		s.assume(c.Args[1], holds)
	case op.IsComparison() && c.Args[0].Type.IsInteger():
		if !holds {
			op = opposite(op)
		}
		s.confine(c.Args[0], op, c.Args[1])
		s.confine(c.Args[1], mirror(op), c.Args[0])
	}
	if c.Op != ilcg.Const {
		s.learn(c, ilcg.Boolean(holds), ilcg.Bool.Limits())
	}
}

func (s *simplifier) confine(x *ilcg.Node, op ilcg.Op, y *ilcg.Node) {
	known, r := bounds(s.bounds), bounds(s.bounds).of(y)
	switch {
	case op == ilcg.Ne || x.Type == ilcg.Uint64 || magnitude(r) > 61:
		return
	case op == ilcg.Lt || op == ilcg.Le:
		r = span{Lo: math.MinInt64 / 2, Hi: r.Hi - int64(ilcg.Le-op)}
	case op == ilcg.Gt || op == ilcg.Ge:
		r = span{Lo: r.Lo + int64(ilcg.Ge-op), Hi: math.MaxInt64 / 2}
	}
	for x.Op != ilcg.Get {
		_, exact := known.exact(x)
		switch {
		case exact && x.Op == ilcg.Convert:
		case exact && x.Op == ilcg.Add && x.Args[1].Op == ilcg.Const:
			by := int64(x.Args[1].Value)
			r = span{Lo: r.Lo - by, Hi: r.Hi - by}
		default:
			return
		}
		x = x.Args[0]
	}
	old := s.bounds(x.Var)
	r = span{Lo: max(r.Lo, old.Lo), Hi: min(r.Hi, old.Hi)}
	if magnitude(old) <= 61 && r != old && r.Lo <= r.Hi {
		s.learn(x, nil, r)
	}
}
