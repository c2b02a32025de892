// Tangled from book/5-vector-pascal/61-algebra.md.

package optimise

import (
	"math/bits"

	"pentad/gen/internal/ilcg"
)

type span = ilcg.Span

// A bounds gives a span that holds an integer variable's value.
type bounds func(*ilcg.Var) span

func unknown(v *ilcg.Var) span { return v.Type.Limits() }

func within(s, outer span) bool { return outer.Lo <= s.Lo && s.Hi <= outer.Hi }

func hull(a, b span) span {
	return span{Lo: min(a.Lo, b.Lo), Hi: max(a.Hi, b.Hi)}
}

// of returns a span that holds the value of the scalar integer n.
func (b bounds) of(n *ilcg.Node) span {
	if s, ok := b.exact(n); ok {
		return s
	}
	return n.Type.Limits()
}

// exact is like of, but fails if n's own operator may wrap.
func (b bounds) exact(n *ilcg.Node) (s span, ok bool) {
	switch {
	case n.Op == ilcg.Const:
		return span{Lo: int64(n.Value), Hi: int64(n.Value)}, true
	case n.Op == ilcg.Get:
		return b(n.Var), true
	case n.Op == ilcg.Select:
		return hull(b.of(n.Args[1]), b.of(n.Args[2])), true
	case isLoad(n) || len(n.Args) == 0 || !isWhole(n.Args[0].Type):
		return s, false
	case n.Type == ilcg.Uint64 && n.Op != ilcg.Convert:
		return s, false
	case len(n.Args) == 1:
		s, ok = unarySpan(n.Op, b.of(n.Args[0]))
	default:
		s, ok = binarySpan(n.Op, b.of(n.Args[0]), b.of(n.Args[1]))
	}
	return s, ok && within(s, n.Type.Limits())
}

func isWhole(t ilcg.Type) bool {
	return t == ilcg.Bool || t.IsInteger() && !t.IsVector()
}

// magnitude returns the number of bits in the largest number in s.
func magnitude(s span) int {
	return bits.Len64(uint64(s.Lo^s.Lo>>63) | uint64(s.Hi^s.Hi>>63))
}

func unarySpan(op ilcg.Op, x span) (span, bool) {
	switch {
	case op == ilcg.Convert:
		return x, true
	case magnitude(x) > 61:
	case op == ilcg.Neg:
		return span{Lo: -x.Hi, Hi: -x.Lo}, true
	case op == ilcg.Abs:
		return span{Lo: max(0, x.Lo, -x.Hi), Hi: max(-x.Lo, x.Hi)}, true
	}
	return x, false
}

func binarySpan(op ilcg.Op, x, y span) (span, bool) {
	small := max(magnitude(x), magnitude(y)) <= 61
	switch {
	case op == ilcg.Add && small:
		return span{Lo: x.Lo + y.Lo, Hi: x.Hi + y.Hi}, true
	case op == ilcg.Sub && small:
		return span{Lo: x.Lo - y.Hi, Hi: x.Hi - y.Lo}, true
	case op == ilcg.Min:
		return span{Lo: min(x.Lo, y.Lo), Hi: min(x.Hi, y.Hi)}, true
	case op == ilcg.Max:
		return span{Lo: max(x.Lo, y.Lo), Hi: max(x.Hi, y.Hi)}, true
	case op == ilcg.Mul && magnitude(x)+magnitude(y) <= 62,
		op == ilcg.Mul && magnitude(x)+magnitude(y) == 63 && y.Lo >= 0:
		return corners(x, y, func(a, b int64) int64 { return a * b })
	case op == ilcg.Div && y.Lo > 0:
		return corners(x, y, func(a, b int64) int64 { return a / b })
	case op == ilcg.Shr && y.Lo >= 0:
		return corners(x, y, func(a, b int64) int64 { return a >> b })
	case op == ilcg.Shl && y.Lo >= 0 && y.Hi <= int64(62-magnitude(x)):
		return corners(x, y, func(a, b int64) int64 { return a << b })
	case op == ilcg.Mod && y.Lo > 0:
		return span{Lo: min(0, max(x.Lo, 1-y.Hi)),
			Hi: max(0, min(x.Hi, y.Hi-1))}, true
	case op == ilcg.And && x.Lo >= 0 && y.Lo >= 0:
		return span{Hi: min(x.Hi, y.Hi)}, true
	case op == ilcg.And && y.Lo >= 0:
		return span{Hi: y.Hi}, true
	case (op == ilcg.Or || op == ilcg.Xor) && min(x.Lo, y.Lo) >= 0 && small:
		return span{Hi: 1<<magnitude(hull(x, y)) - 1}, true
	}
	return x, false
}

func corners(x, y span, f func(a, b int64) int64) (span, bool) {
	a, b, c, d := f(x.Lo, y.Lo), f(x.Lo, y.Hi), f(x.Hi, y.Lo), f(x.Hi, y.Hi)
	return span{Lo: min(a, b, c, d), Hi: max(a, b, c, d)}, true
}
