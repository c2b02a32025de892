// Tangled from book/2-pascal-p/38-operators.md.

package types

import (
	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/source"
)

func (c *checker) binary(at source.Pos, op syntax.Kind, x, y Expr) Expr {
	a, b := c.lift(x), c.lift(y)
	if invalid(a, b) {
		return c.bad(at)
	}
	if z := c.builtinBinary(at, op, a, b); z != nil {
		return z
	}
	if z := c.overloaded(at, op, x, y); z != nil {
		return z
	}
	return c.errorf(at, "cannot apply %q to %s and %s%s",
		op, a.Type(), b.Type(), operatorHint(op, a.Type(), b.Type()))
}

func operatorHint(op syntax.Kind, a, b *Type) string {
	switch {
	case op == syntax.And || op == syntax.Or:
		return "; a comparison beside it needs brackets"
	case op == syntax.Div && (a.Kind == Real || b.Kind == Real):
		return `; "/" divides reals`
	case op == syntax.PlusSat || op == syntax.MinusSat:
		return "; both must lie in 0..255, or both in -128..127"
	}
	return ""
}

func (c *checker) common(x, y Expr) *Type {
	a, b := x.Type(), y.Type()
	switch {
	case a.Kind == Integer && b.Kind == Integer:
		return c.commonInteger(x, y)
	case related(a, b), a.Kind == Pixel && b.Kind == Pixel:
		return a.Host
	case isNumber(a) && isNumber(b):
		if c.extended && (a.Kind == Real && a.Size == 8 ||
			b.Kind == Real && b.Size == 8) {
			return c.double
		}
		return c.real
	case a.Kind == Set && b.Kind == Set:
		return c.commonSet(x, y)
	case a.Kind == String && isText(b), b.Kind == String && isText(a):
		return c.str
	case a != c.nilType && c.coerce(y, a) != nil:
		return a
	case c.coerce(x, b) != nil:
		return b
	}
	return nil
}

func isNumber(t *Type) bool {
	return t.Kind == Integer || t.Kind == Real || t.Kind == Pixel
}

func (c *checker) commonInteger(x, y Expr) *Type {
	fits := func(x Expr) bool {
		return (x.Type().Host != c.int64 || isConstant(x)) &&
			c.cardinal.holds(span(x))
	}
	switch a, b := x.Type().Host, y.Type().Host; {
	case a == b:
		return a
	case a == c.cardinal && fits(y), b == c.cardinal && fits(x):
		return c.cardinal
	}
	return c.int64
}

var operations = map[syntax.Kind]Op{
	syntax.Plus: Add, syntax.Minus: Sub, syntax.Star: Mul, syntax.Slash: Quo,
	syntax.Div: Div, syntax.Mod: Mod, syntax.Rem: Rem, syntax.And: And,
	syntax.Or: Or, syntax.Xor: Xor, syntax.SymDiff: Xor, syntax.Shl: Shl,
	syntax.Shr: Shr, syntax.PlusSat: AddSat, syntax.MinusSat: SubSat,
	syntax.Min: Min, syntax.Max: Max, syntax.Pow: Pow,
	syntax.StarStar: PowReal, syntax.In: In, syntax.Eq: Eq, syntax.Ne: Ne,
	syntax.Lt: Lt, syntax.Le: Le, syntax.Gt: Gt, syntax.Ge: Ge,
}

// builtinBinary returns nil if the language gives k no meaning here.
func (c *checker) builtinBinary(at source.Pos, k syntax.Kind, x, y Expr) Expr {
	op := operations[k]
	if op == In {
		return c.membership(at, x, y)
	}
	if c.extended {
		if z := c.extendedBinary(at, op, x, y); z != nil {
			return z
		}
	}
	switch t := c.common(x, y); {
	case t == nil, k == syntax.SymDiff && t.Kind != Set:
	case op >= Eq:
		return c.compare(at, op, t, x, y)
	case t.Kind == Set && (op <= Mul || k == syntax.SymDiff):
		return &Binary{Typed{at, t}, op, c.relay(x, t), c.relay(y, t)}
	case isNumber(t):
		return c.arithmetic(at, op, t, x, y)
	case t.Kind == Boolean && (op == And || op == Or || op == Xor),
		(t.Ordinal() || t.Kind == String) && (op == Min || op == Max):
		return c.fold(&Binary{Typed{at, t}, op, cast(x, t), cast(y, t)})
	}
	return nil
}

func (c *checker) arithmetic(at source.Pos, op Op, t *Type, x, y Expr) Expr {
	switch op {
	case Add, Sub, Mul, Min, Max:
	case Quo, PowReal:
		t = c.realFor(t)
	case Div, Mod, Rem, And, Or, Xor:
		if t.Kind != Integer || op >= And && !c.extended {
			return nil
		}
		if op == Mod && !c.Has(syntax.FlooredMod) {
			op = Rem
		}
	default:
		return nil
	}
	result := c.dimensionsOf(at, op, t, x, y)
	if result.Kind == Invalid {
		return c.bad(at)
	}
	return c.fold(&Binary{Typed{at, result}, op, c.raise(x, t), c.raise(y, t)})
}

// realFor returns the real type in which to work on the number type t.
func (c *checker) realFor(t *Type) *Type {
	switch {
	case t.Kind == Real:
		return t
	case c.extended && t.Host == c.int64:
		return c.double
	}
	return c.real
}

func (c *checker) compare(at source.Pos, op Op, t *Type, x, y Expr) Expr {
	switch {
	case isNumber(t):
		if c.dimensionsOf(at, op, t, x, y).Kind == Invalid {
			return c.bad(at)
		}
		x, y = c.raise(x, t), c.raise(y, t)
	case t.Kind == Set && op != Lt && op != Gt:
		x, y = c.relay(x, t), c.relay(y, t)
	case t.Ordinal(), c.isFixed(t),
		(t.Kind == Pointer || t.Kind == Routine) && op <= Ne:
		x, y = cast(x, t), cast(y, t)
	case t.Kind == String:
		x, y = c.comparableStrings(x, y)
	default:
		return nil
	}
	return c.fold(&Binary{Typed{at, c.boolean}, op, x, y})
}

func (c *checker) unary(at source.Pos, op syntax.Kind, x Expr) Expr {
	x = c.lift(x)
	switch t := x.Type(); {
	case t.Kind == Invalid:
		return x
	case op == syntax.Plus && isNumber(t):
		return widen(x)
	case op == syntax.Minus && isNumber(t):
		if x = c.number(x); x.Type() == c.cardinal {
			x = cast(x, c.int64)
		}
		return c.apply(at, Neg, x.Type(), x)
	case op == syntax.Not:
		if t.Kind == Boolean || t.Kind == Integer && c.extended {
			return c.apply(at, Not, t.Host, widen(x))
		}
	case c.extended:
		if z := c.monadic(at, op, x); z != nil {
			return z
		}
	}
	return c.errorf(at, "cannot apply %q to %s", op, x.Type())
}

// number readies x for arithmetic: it becomes a host integer or a real.
func (c *checker) number(x Expr) Expr {
	if x.Type().Kind == Pixel {
		return cast(x, c.real)
	}
	return widen(x)
}

func (c *checker) apply(at source.Pos, op Op, t *Type, x Expr) Expr {
	return c.foldUnary(&Unary{Typed{at, t}, op, x})
}
