// Tangled from book/5-vector-pascal/14-ranks-and-hazards.md.

package types

import (
	"slices"

	"pentad/gen/source"
)

type context struct {
	axes, iotas []*Axis
	guarded     bool // in an arm of a conditional
	permuted    bool
}

type binder struct {
	*checker
	nest     *Nest // nil where there are no loops
	failed   bool
	permuted map[*Operand]bool
}

// fail reports the first error of a nest.
func (b *binder) fail(at source.Pos, format string, args ...any) bool {
	if !b.failed {
		b.errorf(at, format, args...)
	}
	b.failed = true
	return true
}

func (b *binder) noIndex(at source.Pos, n int, axes []*Axis) bool {
	return b.fail(at, "there is no implicit index %d in a context of rank %d",
		n, len(axes))
}

func (b *binder) newAxes(n int) (axes []*Axis) {
	for range n {
		axes = append(axes, &Axis{ID: len(b.nest.Axes) + len(axes), Len: -1})
	}
	b.nest.Axes = append(b.nest.Axes, axes...)
	return axes
}

func (b *binder) bind(p *Expr, ctx context) (varies bool) {
	switch x := (*p).(type) {
	case *numbered:
		if x.n >= len(ctx.iotas) {
			return b.noIndex(x.At, x.n, ctx.iotas)
		}
		*p = &Iota{x.Typed, ctx.iotas[x.n]}
		return true
	case *VarRef:
		return x.Var.Temporary && x.Var.counting // an accumulator
	case *Element:
		return b.element(p, x, ctx)
	case *permuted:
		return b.permutation(p, x, ctx)
	case *Reduce:
		return b.reduction(x, ctx)
	}
	return b.bindOperands(*p, ctx)
}

func (b *binder) bindOperands(x Expr, ctx context) bool {
	call, isCall := x.(*Call)
	_, isCond := x.(*Cond)
	varies := isCall && (call.Proc == nil || !call.Proc.Harmless())
	var steady []func()
	for i, p := range operands(x) {
		inner := ctx
		inner.guarded = ctx.guarded || isCond && i > 0
		if b.bind(p, inner) {
			varies = true
		} else if !isCall || i >= len(call.Args) || !call.Params()[i].ByRef {
			steady = append(steady, func() { b.hoist(p, inner) })
		}
	}
	if varies {
		for _, hoist := range steady {
			hoist()
		}
	}
	return varies
}

func (b *binder) element(p *Expr, x *Element, ctx context) bool {
	if rank := b.rank(x); rank > len(ctx.axes) {
		return b.wrongRank(x.At, rank, len(ctx.axes))
	}
	o, run := x.Operand, 0
	o.X, o.Axes = b.closed(o.X), make([]*Axis, len(x.Subs))
	for dim := len(x.Subs) - 1; dim >= 0; dim-- {
		if sub := &x.Subs[dim]; *sub != nil {
			run = max(run, b.rank(*sub))
			b.bind(sub, ctx)
			continue
		}
		last := len(ctx.axes) - run - 1
		b.attach(o, dim, ctx.axes[last])
		ctx.axes, run = ctx.axes[:last], 0
	}
	if b.nest == nil { // its subscripts were single values after all
		*p = o.X
		for _, sub := range x.Subs {
			*p = b.index(*p, sub)
		}
		return false
	}
	b.nest.Operands = append(b.nest.Operands, o)
	b.permuted[o] = ctx.permuted
	return true
}

func (b *binder) wrongRank(at source.Pos, rank, context int) bool {
	if context == 0 {
		return b.fail(at, "this has rank %d where a single value is needed; "+
			`give it subscripts, or reduce it as with \+ or \and`, rank)
	}
	return b.fail(at, "this has rank %d, but its context has only rank %d",
		rank, context)
}

func (b *binder) attach(o *Operand, dim int, axis *Axis) {
	o.Axes[dim] = axis
	t := o.X.Type().Dim(dim)
	if axis.From == nil {
		if axis.From, axis.Dim = o, dim; !t.Open {
			axis.Len = t.Len()
		}
	} else if axis.Len >= 0 && !t.Open && t.Len() != axis.Len {
		b.fail(o.X.Pos(), "the extents differ: this array has %d elements "+
			"where the one it must match has %d", t.Len(), axis.Len)
	}
}

func (b *binder) permutation(p *Expr, x *permuted, ctx context) bool {
	var axes []*Axis
	if x.order == nil && len(ctx.axes) > 0 {
		axes = slices.Concat(ctx.axes[1:], ctx.axes[:1])
	}
	for _, n := range x.order {
		switch {
		case n < len(ctx.axes):
			axes = append(axes, ctx.axes[n])
		case x.product:
			return b.wrongRank(x.At, slices.Max(x.order), len(ctx.axes)-1)
		default:
			return b.noIndex(x.At, n, ctx.axes)
		}
	}
	if ctx.axes, ctx.permuted = axes, true; !x.product {
		ctx.iotas = axes
	}
	*p = x.X
	return b.bind(p, ctx)
}

func (b *binder) reduction(x *Reduce, ctx context) (varies bool) {
	if x.Axis != nil {
		return false // bound already, as part of a subscript
	}
	rank, counts := b.shape(x)
	inner := b
	varies = rank > 0 || counts && len(ctx.iotas) > 0
	if !varies || b.nest == nil {
		x.Nest = &Nest{}
		inner, ctx = b.newBinder(x.Nest), context{}
	}
	k := inner.newAxes(1)
	ctx.axes = slices.Concat(ctx.axes[max(0, len(ctx.axes)-rank):], k)
	ctx.iotas, ctx.permuted = slices.Concat(ctx.iotas, k), false
	inner.bind(&x.Step, ctx)
	if x.Axis = k[0]; x.Axis.From == nil {
		inner.fail(x.At, "no array here runs along the index to be reduced")
	}
	b.failed = b.failed || inner.failed
	return varies
}

func (c *checker) newBinder(nest *Nest) *binder {
	return &binder{c, nest, false, map[*Operand]bool{}}
}

func (b *binder) hoist(p *Expr, ctx context) {
	x := *p
	t := x.Type()
	_, named := x.(*VarRef)
	small := t.Kind <= Pixel || t.Kind == Pointer ||
		t.Kind == Record && !t.Managed && !t.HasFile ||
		t.Kind == String && !named
	if b.nest == nil || isConstant(x) || !small || ctx.guarded && mayFault(x) {
		return
	}
	*p = b.temporary(x.Pos(), t)
	b.nest.Setup = append(b.nest.Setup, &Assign{b.here, *p, x})
}

func mayFault(x Expr) bool {
	risky := false
	unknown := func(p *Expr) bool { return !isConstant(*p) }
	switch x := x.(type) {
	case *Call, *Buffer, *SetOf:
		risky = true
	case *Deref:
		risky = x.X.Type().Kind == Pointer
	case *Index, *Section:
		parts := operands(x)
		risky = parent(x).Type().Open || slices.ContainsFunc(parts[1:], unknown)
	case *Convert:
		risky = x.Check
	case *Unary:
		risky = x.Op > Sqr
	case *Binary:
		k, known := x.Y.(*Const)
		positive := known && (k.Real > 0 || k.Int > 0)
		risky = x.Op >= Quo && x.Op <= Rem && !positive ||
			x.Op == Pow || x.Op == PowReal
	case *Element:
		risky = len(operands(x)) > 0
	case *Reduce:
		risky = x.Nest != nil && slices.ContainsFunc(x.Nest.Operands, unmeasured)
	}
	return risky || slices.ContainsFunc(inputs(x), mayFault)
}

// unmeasured reports whether a length of o must be compared at run time.
func unmeasured(o *Operand) bool {
	for dim, axis := range o.Axes {
		if axis != nil && (axis.From != o || axis.Dim != dim) &&
			(axis.Len < 0 || o.X.Type().Dim(dim).Open) {
			return true
		}
	}
	return false
}

// inputs returns the expressions that are evaluated as part of x.
func inputs(x Expr) (list []Expr) {
	for _, p := range operands(x) {
		list = append(list, *p)
	}
	if r, ok := x.(*Reduce); ok && r.Nest != nil {
		for _, a := range r.Nest.Setup {
			list = append(list, a.Src)
		}
		for _, o := range r.Nest.Operands {
			list = append(list, o.X)
		}
	}
	return list
}

func (c *checker) closed(x Expr) Expr {
	if c.lifted {
		c.newBinder(nil).bind(&x, context{})
	}
	return x
}

func (c *checker) elementwise(dst, src Expr) bool {
	to, from := dst.Type(), src.Type()
	_, part := dst.(*Section)
	_, otherPart := src.(*Section)
	switch {
	case to.Kind != Array:
		return false
	case !c.extended:
		return to.Open && from == to
	case to.FixedString() && isString(src):
		return false
	}
	return part || otherPart || to.Open || c.varies(src) || !c.same(from, to)
}

func isString(x Expr) bool {
	return isText(x.Type()) && (x.Type().Kind != Char || isConstant(x))
}

func (c *checker) arrayAssign(dst, src Expr) Stmt {
	rank := dst.Type().Rank()
	if !c.extended {
		src = c.liftBy(src, rank)
	} else if n := stringRank(dst.Type()); n > 0 && isString(c.lift(src)) {
		rank = n
	}
	s := &Assign{c.here, c.liftBy(dst, rank), nil}
	s.Src = c.convert(src, s.Dst.Type(), "each element assigned")
	m := &Map{Place: c.here, Body: s}
	b := c.newBinder(&m.Nest)
	b.bindAll(m, rank, &s.Dst, &s.Src)
	if !b.failed && !invalid(s.Src) {
		b.refuseHazards(m)
		c.maps = append(c.maps, m)
	}
	return m
}

func (b *binder) bindAll(m *Map, rank int, parts ...*Expr) {
	m.Loops = b.newAxes(rank)
	ctx := context{axes: m.Loops, iotas: m.Loops}
	for _, p := range parts {
		if *p != nil && !b.bind(p, ctx) {
			b.hoist(p, ctx)
		}
	}
}

// overElements repeats s for each element of its first part, if it has any.
func (c *checker) overElements(s, after Stmt, parts ...*Expr) Stmt {
	rank, counts := c.shape(*parts[0])
	if rank == 0 {
		for _, p := range parts {
			*p = c.closed(*p)
		}
		return s
	}
	m := &Map{Place: c.here, Body: s, After: after}
	b := c.newBinder(&m.Nest)
	b.bindAll(m, rank, parts...)
	idle := func(a *Axis) bool { return a.From == nil }
	if counts && slices.ContainsFunc(m.Loops, idle) {
		b.fail(m.At, "no array here says how far each implicit index runs")
	}
	m.Loops = slices.DeleteFunc(slices.Clone(m.Loops), idle)
	m.Axes = slices.DeleteFunc(m.Axes, idle)
	for i, axis := range m.Axes {
		axis.ID = i
	}
	return m
}
