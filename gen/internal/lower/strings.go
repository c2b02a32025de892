// Tangled from book/5-vector-pascal/49-strings.md.

package lower

import (
	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/pascal/types"
)

// A run is n characters of one size, side by side.
type run struct {
	at, n *node
	size  int64
}

func length(at *node) *node { return to(load(ilcg.Uint16, at), ilcg.Int32) }

func (r *routine) setLength(at, n *node) { r.store(at, to(n, ilcg.Uint16)) }

func stringRun(at *node) run { return run{plus(at, 2), length(at), 2} }

func (r *routine) run(e types.Expr) run {
	switch t := e.Type(); t.Kind {
	case types.String:
		if c, ok := e.(*types.Convert); ok && capacity(c.X.Type()) <= t.Hi {
			return r.run(c.X)
		}
		return stringRun(r.hold(r.address(e)))
	case types.Char:
		return run{r.spill(r.value(e), t), num(1), t.Size}
	default:
		v := r.pin(r.view(e))
		return run{r.dense(v), v.dims[0].len, t.Elem.Size}
	}
}

// capacity returns the most characters that a text of type t can have.
func capacity(t *types.Type) int64 {
	switch t.Kind {
	case types.String:
		return t.Hi
	case types.Array:
		return t.Len()
	}
	return 1
}

func (r *routine) character(e *types.Index) *node {
	first := plus(r.address(e.X), 2)
	dims := []dim{{num(1), num(e.X.Type().Hi), num(2)}}
	return r.index(view{first, dims, e.T}, e.I).base
}

func (r *routine) setString(dst *node, t *types.Type, src run) {
	r.library("setstring", dst, num(t.Hi), src.at, src.n)
}

// text returns the address of a string or fixed string that e computes.
func (r *routine) text(e types.Expr) *node {
	c, converts := e.(*types.Convert)
	if !converts {
		return r.stringOperation(e.(*types.Binary))
	}
	from, t := c.X.Type(), c.T
	if from.Kind == t.Kind && (capacity(from) == capacity(t) ||
		t.Kind == types.String && capacity(from) < capacity(t)) {
		return r.address(c.X)
	}
	src, at := r.run(c.X), r.temporary(t)
	if t.Kind == types.String {
		r.setString(at, t, src)
	} else {
		room := num(capacity(t))
		r.library("setpadded", at, room, src.at, src.n, num(src.size))
	}
	return at
}

func (r *routine) stringOperation(e *types.Binary) *node {
	if e.Op == types.Min || e.Op == types.Max {
		x := r.hold(r.address(r.settled(e.X, e.Y)))
		y := r.hold(r.address(e.Y))
		first := ilcg.Le
		if e.Op == types.Max {
			first = ilcg.Ge
		}
		return op(ilcg.Select, r.order(first, stringRun(x), stringRun(y)), x, y)
	}
	at := r.temporary(e.T)
	r.setLength(at, num(0))
	r.join(at, e.T, e)
	return at
}

// join appends the value of e to the string of type t at at.
func (r *routine) join(at *node, t *types.Type, e types.Expr) {
	b, _ := e.(*types.Binary)
	switch {
	case b != nil && b.Op == types.Add:
		r.join(at, t, b.X)
		r.join(at, t, b.Y)
	case b != nil && b.Op == types.Repeated:
		x := r.run(r.settled(b.X, b.Y))
		r.library("appendrun", at, num(t.Hi), x.at, x.n, r.wide(b.Y))
	default:
		x := r.run(e)
		r.library("appendrun", at, num(t.Hi), x.at, x.n, num(1))
	}
}

func (r *routine) order(o ilcg.Op, x, y run) *node {
	sign := r.math("compareruns", x.at, x.n, y.at, y.n, num(x.size))
	return op(o, sign, like(sign, 0))
}

func (r *routine) compareText(o ilcg.Op, x, y types.Expr) *node {
	first := r.run(x)
	return r.order(o, first, r.run(y))
}
