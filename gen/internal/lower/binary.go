// Tangled from book/5-vector-pascal/42-expressions.md.

package lower

import (
	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/internal/pascal/types"
)

var direct = [...]ilcg.Op{
	types.Add: ilcg.Add, types.Sub: ilcg.Sub, types.Mul: ilcg.Mul,
	types.And: ilcg.And, types.Or: ilcg.Or, types.Xor: ilcg.Xor,
	types.Min: ilcg.Min, types.Max: ilcg.Max, types.Quo: ilcg.Div,
	types.Eq: ilcg.Eq, types.Ne: ilcg.Ne, types.Lt: ilcg.Lt,
	types.Le: ilcg.Le, types.Gt: ilcg.Gt, types.Ge: ilcg.Ge,
	types.Neg: ilcg.Neg, types.Not: ilcg.Not, types.Abs: ilcg.Abs,
}

func (r *routine) binary(e *types.Binary) *node {
	e = &types.Binary{Typed: e.Typed, Op: e.Op, X: r.settled(e.X, e.Y), Y: e.Y}
	switch t := e.X.Type(); {
	case e.Op == types.In:
		return r.member(e.X, e.Y)
	case t.Sorted:
		return r.compareSorted(e)
	case t.Kind == types.Set:
		return r.compareBits(e)
	case t.Kind == types.String || t.Kind == types.Array:
		return r.compareText(direct[e.Op], e.X, e.Y)
	case !scalar(t):
		return op(direct[e.Op], word(r.address(e.X)), word(r.address(e.Y)))
	case t.Kind == types.Boolean && (e.Op == types.And || e.Op == types.Or):
		return r.logical(e)
	}
	x, y := r.operands(e.X, e.Y)
	return as(r.arithmetic(e.Op, x, y, e.T), e.T)
}

// arithmetic applies o to x and y, for a result of type t.
func (r *routine) arithmetic(o types.Op, x, y *node, t *types.Type) *node {
	switch o {
	case types.Add, types.Sub, types.Mul:
		switch {
		case t.Kind == types.Pixel && o == types.Mul:
			product := op(ilcg.Shr, op(ilcg.Mul, x, y), like(x, 7))
			return op(ilcg.Min, product, like(x, 127))
		case t.Kind == types.Pixel && o == types.Add:
			return saturate(ilcg.SatAdd, x, y, t)
		case t.Kind == types.Pixel:
			return saturate(ilcg.SatSub, x, y, t)
		case r.overflows():
			return r.exactly(direct[o], x, y)
		}
	case types.AddSat:
		return saturate(ilcg.SatAdd, x, y, t)
	case types.SubSat:
		return saturate(ilcg.SatSub, x, y, t)
	case types.Shl:
		return op(ilcg.Shl, x, shiftCount(x, y))
	case types.Shr:
		return op(ilcg.Shr, to(x, x.Type.Unsigned()), shiftCount(x, y))
	case types.Div, types.Mod, types.Rem:
		return r.divide(o, r.hold(x), r.hold(y))
	case types.Pow, types.PowReal:
		return r.power(x, y)
	case types.Quo:
		if r.checked && !r.has(syntax.Extended) {
			y = r.hold(y)
			r.check(nonzero(y), "division by zero")
		}
	}
	return op(direct[o], x, y)
}

func shiftCount(x, y *node) *node {
	last := ilcg.Int(ilcg.Int32, int64(8*x.Type.Size()-1))
	return op(ilcg.And, to(y, ilcg.Int32), last)
}

func saturate(o ilcg.Op, x, y *node, t *types.Type) *node {
	return op(o, to(x, stored(t)), to(y, stored(t)))
}

func (r *routine) divide(o types.Op, x, y *node) *node {
	r.check(nonzero(y), "division by zero")
	switch d, known := constant(y); {
	case known && d == 0:
		return x
	case o == types.Mod:
		return r.modulo(x, y)
	case o == types.Div && r.overflows() && !(known && d > 0):
		return r.exactly(ilcg.Div, x, y)
	case known && d != -1, !y.Type.IsSigned():
		return quotient(o, x, y)
	}
	awkward := op(ilcg.Eq, y, like(y, -1))
	x = op(ilcg.Select, awkward, op(ilcg.Neg, x), x)
	return quotient(o, x, op(ilcg.Select, awkward, like(y, 1), y))
}

func quotient(o types.Op, x, y *node) *node {
	if o == types.Div {
		return op(ilcg.Div, x, y)
	}
	return op(ilcg.Mod, x, y)
}

func (r *routine) modulo(x, y *node) *node {
	r.check(op(ilcg.Gt, y, like(y, 0)),
		"the right side of mod is %d, and must be positive", to(y, ilcg.Int64))
	if d, known := constant(y); known && d&(d-1) == 0 {
		return op(ilcg.And, x, like(x, d-1))
	}
	rest := r.hold(op(ilcg.Mod, x, y))
	negative := op(ilcg.Lt, rest, like(rest, 0))
	return op(ilcg.Select, negative, op(ilcg.Add, rest, y), rest)
}

func (r *routine) power(x, y *node) *node {
	n, known := constant(y)
	switch {
	case known && y.Type.IsInteger() && 0 <= n && n <= 64:
		return r.smallPower(r.hold(x), n)
	case x.Type.IsFloat():
		return r.math("cpow", x, y)
	}
	return r.math("intpower", x, y)
}

func (r *routine) smallPower(x *node, n int64) *node {
	switch {
	case n == 0:
		return like(x, 1)
	case n == 1:
		return x
	case n%2 == 1:
		return op(ilcg.Mul, r.smallPower(x, n-1), x)
	}
	return r.smallPower(r.hold(op(ilcg.Mul, x, x)), n/2)
}
