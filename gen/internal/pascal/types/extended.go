// Tangled from book/5-vector-pascal/18-operators.md.

package types

import (
	"math"

	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/source"
)

func (c *checker) toReal(x Expr, t *Type) Expr {
	from := x.Type()
	plainConstant := from.powers == nil && isConstant(x)
	if !isNumber(from) || !from.powers.equal(t.powers) && !plainConstant {
		return nil
	}
	if t.Kind == Real || from.Kind == Pixel {
		return c.raise(x, t)
	}
	switch x := x.(type) {
	case *Cond:
		return &Cond{Typed{x.At, t}, x.If, c.toReal(x.Then, t),
			c.toReal(x.Else, t)}
	case *Convert:
		if x.X.Type().Kind == Pixel {
			return x.X
		}
	}
	return cast(cast(x, c.realFor(from)), t)
}

// raise converts the number x to the type t, which is no narrower.
func (c *checker) raise(x Expr, t *Type) Expr {
	from := x.Type()
	if t.Kind == Real && from.Kind == Real && from.Size < t.Size {
		if y := redone(x, t); y != nil {
			return y
		}
	}
	return cast(x, t)
}

// redone returns x worked in the type t, or nil if it has a real variable.
func redone(x Expr, t *Type) Expr {
	if x.Type().Kind != Real {
		return x // the exponent of pow
	}
	switch x := x.(type) {
	case *Const:
		return cast(x, t)
	case *Convert:
		if x.X.Type().Kind == Integer {
			return cast(x.X, t)
		}
	case *Unary:
		if y := redone(x.X, t); y != nil {
			return &Unary{Typed{x.At, t}, x.Op, y}
		}
	case *Binary:
		if a, b := redone(x.X, t), redone(x.Y, t); a != nil && b != nil {
			return &Binary{Typed{x.At, t}, x.Op, a, b}
		}
	}
	return nil
}

func (c *checker) widenRounding(x Expr, t *Type) Expr {
	u, ok := x.(*Unary)
	if ok && (u.Op == Round || u.Op == Trunc) && t.Host != c.integer {
		return &Unary{Typed{u.At, c.int64}, u.Op, u.X}
	}
	return x
}

func (c *checker) extendedBinary(at source.Pos, op Op, x, y Expr) Expr {
	a, b := x.Type(), y.Type()
	build := func(op Op, t *Type, x, y Expr) Expr {
		return c.fold(&Binary{Typed{at, t}, op, x, y})
	}
	whole := a.Kind == Integer && b.Kind == Integer
	switch {
	case op == Add && isText(a) && isText(b):
		return build(Add, c.str, c.asString(x), c.asString(y))
	case op == Mul && isText(a) && b.Kind == Integer:
		return build(Repeated, c.str, c.asString(x), cast(y, c.integer))
	case op == Mul && a.Kind == Integer && isText(b):
		return build(Repeated, c.str, c.asString(y), cast(x, c.integer))
	case (op == Shl || op == Shr) && whole:
		return build(op, a.Host, widen(x), cast(y, a.Host))
	case op == Pow && isNumber(a) && b.Kind == Integer:
		return c.power(at, c.number(x), cast(y, c.integer))
	case op == And && a.Kind == Boolean && b.Kind != Boolean:
		return c.mask(at, x, y)
	case op == And && a.Kind != Boolean && b.Kind == Boolean:
		return c.mask(at, y, x)
	case op == AddSat || op == SubSat:
		if a.Kind == Pixel && b.Kind == Pixel {
			return build(op-AddSat+Add, a, x, y)
		}
		for _, t := range []*Type{c.byte, c.shortint} {
			if whole && t.holds(span(x)) && t.holds(span(y)) {
				return build(op, t, narrowed(x, t), narrowed(y, t))
			}
		}
	}
	return nil
}

// narrowed is cast, without the round trip of a byte that was widened.
func narrowed(x Expr, t *Type) Expr {
	if wide, ok := x.(*Convert); ok && !wide.Check && wide.X.Type() == t {
		return wide.X
	}
	return cast(x, t)
}

func (c *checker) power(at source.Pos, x, n Expr) Expr {
	t := x.Type()
	if k, known := ordinalValue(n); t.powers != nil && known {
		t = t.powers.times(t.powers, k-1).of(t)
	} else if t.powers != nil {
		return c.errorf(at, "a dimensioned real needs a constant power")
	}
	return c.fold(&Binary{Typed{at, t}, Pow, x, n})
}

func (c *checker) mask(at source.Pos, keep, x Expr) Expr {
	if x = widen(x); isText(x.Type()) {
		x = cast(x, c.str)
	}
	nothing := c.identity(at, syntax.Plus, x.Type())
	if nothing == nil {
		return nil
	}
	return &Cond{Typed{at, x.Type()}, widen(keep), x, nothing}
}

func (c *checker) conditional(e *syntax.Cond) Expr {
	test := c.convert(c.expr(e.If), c.boolean, "a condition")
	x, y := c.lift(c.expr(e.Then)), c.lift(c.expr(e.Else))
	if invalid(test, x, y) {
		return c.bad(e.At)
	}
	t := c.common(x, y)
	switch {
	case t == nil && c.coerceOrCast(x, y.Type()) != nil:
		t = y.Type()
	case t == nil:
		t = x.Type()
	case t.Kind == Real:
		t = c.dimensionsOf(e.At, Add, t, x, y)
	}
	x, y = c.arm(x, t), c.arm(y, t)
	switch n, known := ordinalValue(test); {
	case invalid(x, y):
		return c.bad(e.At)
	case known && isConstant(x) && isConstant(y):
		return []Expr{y, x}[n]
	}
	return &Cond{Typed{e.At, t}, test, x, y}
}

func (c *checker) arm(x Expr, t *Type) Expr {
	if t.Kind == Set && x.Type().Kind == Set && c.setsAgree(x, t) {
		return c.relay(x, t)
	}
	return c.convert(x, t, "this arm, like the other,")
}

// identity returns the identity element of op in the type t, or nil.
func (c *checker) identity(at source.Pos, op syntax.Kind, t *Type) Expr {
	switch {
	case t.Kind == Real:
		return realConst(at, t, realIdentity(op, t))
	case t.Kind == Pixel && op != syntax.Min && op != syntax.Max:
		return cast(realConst(at, c.real, realIdentity(op, t)), t)
	case t.Ordinal() || t.Kind == Pixel:
		return ordinal(at, t, ordinalIdentity(op, t))
	case t.Kind == String && (op == syntax.Plus || op == syntax.Max):
		return &Const{Typed: Typed{at, t}}
	case t.Kind == Set && op != syntax.Star:
		return &SetOf{Typed: Typed{at, t}}
	case t.Kind == Set && !t.Sorted:
		return everything(at, t)
	}
	for _, o := range c.operators(op) {
		if o.identity != nil && c.same(o.identity.Type(), t) {
			return c.movedTo(at, o.identity)
		}
	}
	return nil
}

func ordinalIdentity(op syntax.Kind, t *Type) int64 {
	switch op {
	case syntax.Max:
		return t.Lo
	case syntax.Min:
		return t.Hi
	case syntax.And:
		return t.Lo + t.Hi // every bit set
	case syntax.Star, syntax.Slash, syntax.Div, syntax.Mod, syntax.Rem,
		syntax.Pow, syntax.StarStar:
		return 1
	}
	return 0
}

func realIdentity(op syntax.Kind, t *Type) float64 {
	n := ordinalIdentity(op, &Type{Lo: -1, Hi: 1})
	switch {
	case op != syntax.Min && op != syntax.Max:
		return float64(n)
	case t.Size == 4:
		return float64(n) * math.MaxFloat32
	}
	return float64(n) * math.MaxFloat64
}

func everything(at source.Pos, t *Type) *SetOf {
	e := t.Elem
	all := Member{ordinal(at, e.Host, e.Lo), ordinal(at, e.Host, e.Hi)}
	return &SetOf{Typed: Typed{at, t}, Members: []Member{all}, all: true}
}

func (c *checker) monadic(at source.Pos, op syntax.Kind, x Expr) Expr {
	t := x.Type()
	if t.Kind == Set && op == syntax.Minus {
		return c.complement(at, x)
	}
	if isText(t) && op == syntax.Plus {
		t = c.str
	}
	if left := c.identity(at, op, t); left != nil {
		if t.powers != nil && (op == syntax.Star || op == syntax.Slash) {
			left = cast(left, t.Host)
		}
		return c.binary(at, op, left, x)
	}
	return nil
}

func (c *checker) complement(at source.Pos, x Expr) Expr {
	t := x.Type()
	_, literal := x.(*SetOf)
	if literal && t.Elem.Ordinal() || guessed(x) && !t.Sorted {
		host, lo, hi := t.Elem.Host, int64(0), int64(255)
		if !t.Sorted {
			lo, hi = min(lo, t.Lo), max(hi, t.Hi)
		}
		if t = c.set(host, host.Lo, host.Hi); t.Sorted {
			t = c.setBetween(host, lo, hi)
		}
		t.loose = true
	}
	if t.Sorted {
		return c.errorf(at, "%s has too many possible members for a complement",
			t)
	}
	return &Binary{Typed{at, t}, Sub, everything(at, t), c.relay(x, t)}
}

func isComplement(x Expr) bool {
	if b, ok := x.(*Binary); ok && b.T.loose {
		set, ok := b.X.(*SetOf)
		return ok && set.all
	}
	return false
}
