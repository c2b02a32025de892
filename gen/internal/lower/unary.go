// Tangled from book/5-vector-pascal/42-expressions.md.

package lower

import (
	"math"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/internal/pascal/types"
)

func (r *routine) unary(e *types.Unary) *node {
	switch e.Op {
	case types.Addr:
		return r.address(e.X)
	case types.Length:
		return as(length(r.address(e.X)), e.T)
	case types.Eof:
		return as(r.library("atend", r.address(e.X)), e.T)
	case types.Eoln:
		return as(r.library("atlineend", r.address(e.X)), e.T)
	case types.Not:
		return op(ilcg.Not, r.value(e.X))
	}
	return as(r.function(e.Op, r.numeric(e.X), e.T), e.T)
}

func (r *routine) function(o types.Op, x *node, t *types.Type) *node {
	switch o {
	case types.Neg, types.Abs:
		if r.overflows() && x.Type.IsInteger() {
			return r.exactly(direct[o], x)
		}
		return op(direct[o], x)
	case types.Sqr:
		x = r.hold(x)
		return r.arithmetic(types.Mul, x, x, t)
	case types.Odd:
		return op(ilcg.And, x, like(x, 1))
	case types.ByteToPixel:
		return op(ilcg.Sub, to(to(x, ilcg.Uint8), ilcg.Int32), like(x, 128))
	case types.PixelToByte:
		return op(ilcg.Add, x, like(x, 128))
	case types.Round, types.Trunc:
		return r.whole(o, r.hold(x), t)
	case types.Succ, types.Pred:
		step, last, end := int64(1), t.Host.Hi, "last value has no successor"
		if o == types.Pred {
			step, last, end = -1, t.Host.Lo, "first value has no predecessor"
		}
		if r.checked {
			x = r.hold(x)
			r.check(op(ilcg.Ne, x, like(x, last)), "the "+end)
		}
		return op(ilcg.Add, x, like(x, step))
	}
	return r.elementary(o, x)
}

var libm = [...]string{
	types.Sin: "csin", types.Cos: "ccos", types.Tan: "ctan",
	types.Arctan: "catan", types.Exp: "cexp", types.Ln: "clog",
}

func (r *routine) elementary(o types.Op, x *node) *node {
	if r.checked && !r.has(syntax.Extended) {
		switch x = r.hold(x); o {
		case types.Sqrt:
			r.check(op(ilcg.Ge, x, like(x, 0)), "sqrt of a negative number")
		case types.Ln:
			r.check(op(ilcg.Gt, x, like(x, 0)),
				"ln of a number that is not positive")
		}
	}
	if o == types.Sqrt {
		return op(ilcg.Sqrt, x)
	}
	return r.math(libm[o], x)
}

// whole rounds or truncates the held real x to the integer type t.
func (r *routine) whole(o types.Op, x *node, t *types.Type) *node {
	if o == types.Round {
		half := math.Nextafter(0.5, 0)
		if x.Type == ilcg.Ieee32 {
			half = float64(math.Nextafter32(0.5, 0))
		}
		nudge := op(ilcg.Select, op(ilcg.Lt, x, like(x, 0)),
			ilcg.Float(x.Type, -half), ilcg.Float(x.Type, half))
		x = r.hold(op(ilcg.Add, x, nudge))
	}
	if r.checked {
		above, floor := ilcg.Gt, ilcg.Float(x.Type, float64(t.Lo)-1)
		if ilcg.Equal(floor, like(x, t.Lo)) {
			above = ilcg.Ge
		}
		ceiling := ilcg.Float(x.Type, float64(t.Hi)+1)
		r.check(op(ilcg.And, op(above, x, floor), op(ilcg.Lt, x, ceiling)),
			"the real is too large to be an integer")
	}
	if inHand(t) == ilcg.Int32 {
		return to(x, ilcg.Int32)
	}
	return to(x, ilcg.Int64)
}
