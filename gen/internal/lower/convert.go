// Tangled from book/5-vector-pascal/42-expressions.md.

package lower

import (
	"strconv"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/pascal/types"
)

func (r *routine) convert(e *types.Convert) *node {
	from, t := e.X.Type(), e.T
	if !scalar(from) {
		return fetch(r.text(e), t)
	}
	switch x := r.numeric(e.X); {
	case from.Kind == t.Kind && !t.Ordinal():
		return as(x, t)
	case from.Kind == types.Pixel:
		return pixelToReal(x, stored(t))
	case t.Kind == types.Pixel:
		return realToPixel(x)
	case !t.Ordinal() || from.Ordinal() && fits(from, t):
		return as(x, t)
	case e.Check && r.checked:
		return as(r.inRange(x, t), t)
	case e.Check:
		return as(x, t)
	default:
		return as(to(x, stored(t)), t)
	}
}

func pixelToReal(p *node, t ilcg.Type) *node {
	centred := op(ilcg.Add, to(p, t), ilcg.Float(t, 0.5))
	return op(ilcg.Mul, centred, ilcg.Float(t, 1/127.5))
}

func realToPixel(x *node) *node {
	if !x.Type.IsFloat() {
		x = to(x, ilcg.Ieee32)
	}
	x = op(ilcg.Min, op(ilcg.Max, x, like(x, -1)), like(x, 1))
	x = op(ilcg.Mul, x, ilcg.Float(x.Type, 127.5))
	x = op(ilcg.Sub, x, ilcg.Float(x.Type, 0.5))
	return ilcg.Fold(ilcg.Typed(ilcg.Round, ilcg.Int32, x))
}

func between(x, lo, hi *node) *node {
	return both(op(ilcg.Ge, x, lo), op(ilcg.Le, x, hi))
}

// within checks that the held Int64 x lies from lo to hi.
func (r *routine) within(x, lo, hi *node, what string) {
	args := []*node{x}
	show := func(bound *node) string {
		if c, known := constant(bound); known {
			return itoa(c)
		}
		args = append(args, bound)
		return "%d"
	}
	message := what + " %d is outside " + show(lo) + ".." + show(hi)
	r.check(between(x, lo, hi), message, args...)
}

// inRange returns the integer x, having checked that it is a value of t.
func (r *routine) inRange(x *node, t *types.Type) *node {
	x = r.hold(x)
	r.within(to(x, ilcg.Int64), num(t.Lo), num(t.Hi), "the value")
	return x
}

func itoa(i int64) string { return strconv.FormatInt(i, 10) }
