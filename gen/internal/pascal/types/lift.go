// Tangled from book/5-vector-pascal/12-array-expressions.md.

package types

import (
	"slices"

	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/source"
)

func (c *checker) liftBy(x Expr, n int) Expr {
	if n <= 0 {
		return x
	}
	typed, blanks := Typed{x.Pos(), x.Type().Dim(n)}, make([]Expr, n)
	if e, ok := x.(*Element); ok {
		subs := slices.Concat(e.Subs, blanks)
		return &Element{typed, &Operand{X: e.Operand.X}, subs}
	}
	if c.varies(x) {
		return c.errorf(x.Pos(), "this array depends on the implicit indices, "+
			"so it needs a subscript for every dimension")
	}
	c.lifted = true
	return &Element{typed, &Operand{X: x}, blanks}
}

// lift goes down to scalars or fixed strings.
func (c *checker) lift(x Expr) Expr {
	if !c.extended {
		return x
	}
	return c.liftBy(x, stringRank(x.Type()))
}

func stringRank(t *Type) int {
	n := t.Rank()
	if n > 0 && t.Dim(n-1).FixedString() {
		return n - 1
	}
	return n
}

// liftAll goes down to scalars.
func (c *checker) liftAll(x Expr) Expr { return c.liftTo(x, c.integer) }

// liftTo goes down to something of the rank of t.
func (c *checker) liftTo(x Expr, t *Type) Expr {
	if !c.extended || t.Kind == String {
		return c.lift(x)
	}
	return c.liftBy(x, x.Type().Rank()-t.Rank())
}

type numbered struct {
	Typed
	n int
}

type permuted struct {
	Typed
	X       Expr
	order   []int // nil for trans, which rotates however many there are
	product bool  // made for a dot product, not written by the programmer
}

func operands(x Expr) (list []*Expr) {
	switch x := x.(type) {
	case *Select:
		return []*Expr{&x.X}
	case *Index:
		return []*Expr{&x.X, &x.I}
	case *Deref:
		return []*Expr{&x.X}
	case *Buffer:
		return []*Expr{&x.File}
	case *Bound:
		return []*Expr{&x.X}
	case *Unary:
		return []*Expr{&x.X}
	case *Binary:
		return []*Expr{&x.X, &x.Y}
	case *Convert:
		return []*Expr{&x.X}
	case *Cond:
		return []*Expr{&x.If, &x.Then, &x.Else}
	case *Reduce:
		return []*Expr{&x.Step}
	case *Call:
		for i := range x.Args {
			list = append(list, &x.Args[i])
		}
		list = append(list, &x.Value)
	case *SetOf:
		for i := range x.Members {
			list = append(list, &x.Members[i].Lo, &x.Members[i].Hi)
		}
	case *Section:
		list = []*Expr{&x.X}
		for i := range x.Cuts {
			list = append(list, &x.Cuts[i].From, &x.Cuts[i].To)
		}
	case *Element:
		for i := range x.Subs {
			list = append(list, &x.Subs[i])
		}
	}
	return slices.DeleteFunc(list, func(p *Expr) bool { return *p == nil })
}

func (c *checker) shape(x Expr) (rank int, counts bool) {
	if !c.lifted {
		return 0, false
	}
	switch x := x.(type) {
	case *numbered:
		return 0, true
	case *permuted:
		rank, counts = c.shape(x.X)
		if rank > 0 && x.order != nil {
			return slices.Max(x.order) + 1, counts
		} else if rank == 1 {
			return 2, counts // a row becomes a column
		}
		return rank, counts
	case *Reduce:
		if x.Axis == nil {
			rank, counts = c.shape(x.Step)
		}
		return max(0, rank-1), counts
	case *Element:
		run := 0
		for _, sub := range x.Subs {
			if sub == nil {
				rank, run = rank+run+1, 0
			} else {
				r, k := c.shape(sub)
				run, counts = max(run, r), counts || k
			}
		}
		return rank + run, counts
	}
	for _, p := range operands(x) {
		r, k := c.shape(*p)
		rank, counts = max(rank, r), counts || k
	}
	return rank, counts
}

func (c *checker) rank(x Expr) int {
	rank, _ := c.shape(x)
	return rank
}

func (c *checker) varies(x Expr) bool {
	rank, counts := c.shape(x)
	return rank > 0 || counts
}

func arrayFunctions() []*builtin {
	rearrange := func(order ...int) func(*checker, invocation) Expr {
		return func(c *checker, in invocation) Expr {
			return c.permute(in.at, c.expr(in.args[0]), order)
		}
	}
	list := []*builtin{
		{"trans", 1, 1, rearrange(), nil}, {"diag", 1, 1, rearrange(0, 0), nil},
	}
	for _, name := range iotaNames {
		list = append(list, &builtin{name, 1, 1, (*checker).iota, nil})
	}
	return list
}

var iotaNames = []string{"iota", "ndx", "ι", "⍳"}

func isIota(name string) bool { return slices.Contains(iotaNames, name) }

func (c *checker) iota(in invocation) Expr {
	n, ok := c.indexNumber(in.args[0])
	if c.lifted = true; !ok {
		return c.bad(in.at)
	}
	return &numbered{Typed{in.at, c.integer}, n}
}

func (c *checker) indexNumber(e syntax.Expr) (int, bool) {
	n, ok := c.ordinalConstant(e, c.integer)
	if ok && (n < 0 || n >= maxRank) {
		c.errorf(e.Pos(), "there is no implicit index %d", n)
		return 0, false
	}
	return int(n), ok
}

func (c *checker) perm(e *syntax.Perm) Expr {
	if e.Order == nil {
		return c.errorf(e.At, "perm needs a list of implicit indices")
	}
	var order []int
	for _, item := range e.Order {
		n, ok := c.indexNumber(item)
		if order = append(order, n); !ok {
			return c.bad(e.At)
		}
	}
	return c.permute(e.At, c.expr(e.X), order)
}

func (c *checker) permute(at source.Pos, x Expr, order []int) Expr {
	if x = c.lift(x); invalid(x) || !c.varies(x) {
		return x
	}
	return &permuted{Typed: Typed{at, x.Type()}, X: x, order: order}
}

func (c *checker) reduce(at source.Pos, op syntax.Kind, x Expr) Expr {
	if x = c.lift(x); invalid(x) || c.rank(x) == 0 {
		return x
	}
	t := c.binary(at, op, x, x).Type()
	if t.Kind == Invalid {
		return c.bad(at)
	}
	first := c.identity(at, op, t)
	if first == nil {
		return c.errorf(at, "%q has no identity element for %s, "+
			"so it cannot reduce", op, t)
	}
	acc := c.hidden("total", at, t)
	acc.Var.counting = true
	step := c.convert(c.binary(at, op, x, acc), t, "each step of a reduction")
	if invalid(step) {
		return step
	}
	r := &Reduce{Typed: Typed{at, t}, Acc: acc.Var, Init: first, Step: step}
	if b, ok := step.(*Binary); ok && b.Y == acc {
		r.AnyOrder = anyOrder(b.Op, t)
	}
	return r
}

func anyOrder(op Op, t *Type) bool {
	switch op {
	case Min, Max, And, Or, Xor:
		return t.Kind != String
	case Add, Mul:
		return t.Kind == Integer || t.Kind == Real
	}
	return op == AddSat && !t.Signed()
}

func (c *checker) arrayDot(x Expr, steps []syntax.Step) (Expr, []syntax.Step) {
	step, s := steps[0], x.Type().schema
	if step.Name == nil {
		return c.product(step.At, x, c.expr(step.Args[0])), steps[1:]
	}
	if i := s.find(step.Name.Key); i >= 0 {
		return c.discriminant(step.Name.At, x, i), steps[1:]
	}
	rest := &syntax.Path{Node: step.Name.Node, Head: step.Name,
		Steps: steps[1:]}
	return c.product(step.At, x, c.path(rest, asValue)), nil
}

func (c *checker) product(at source.Pos, x, y Expr) Expr {
	x, y = c.lift(x), c.lift(y)
	p, q := c.rank(x), c.rank(y)
	switch {
	case invalid(x, y):
		return c.bad(at)
	case p == 0 || q == 0:
		return c.errorf(at, `both operands of the product "." must be arrays`)
	}
	summed := p + q - 2
	var kept []int
	for i := range summed {
		kept = append(kept, i)
	}
	left := slices.Concat(kept[:p-1], []int{summed})
	right := slices.Concat([]int{summed}, kept[p-1:])
	x = &permuted{Typed{x.Pos(), x.Type()}, x, left, true}
	y = &permuted{Typed{y.Pos(), y.Type()}, y, right, true}
	return c.reduce(at, syntax.Plus, c.binary(at, syntax.Star, x, y))
}
