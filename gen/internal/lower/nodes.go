// Tangled from book/5-vector-pascal/40-lowering.md.

package lower

import "pentad/gen/internal/ilcg"

type node = ilcg.Node

func num(i int64) *node { return ilcg.Int(ilcg.Int64, i) }

// like returns the constant i in the type of n.
func like(n *node, i int64) *node {
	if n.Type.IsFloat() {
		return ilcg.Float(n.Type, float64(i))
	}
	return ilcg.Int(n.Type, i)
}

func constant(n *node) (int64, bool) {
	return int64(n.Value), n.Op == ilcg.Const
}

func load(t ilcg.Type, at *node) *node { return ilcg.Typed(ilcg.Load, t, at) }

// word loads an address or a length, which no narrower store can change.
func word(at *node) *node {
	n := load(ilcg.Int64, at)
	n.Steady = true
	return n
}

func op(o ilcg.Op, args ...*node) *node {
	return ilcg.Fold(ilcg.Make(o, args...))
}

func to(n *node, t ilcg.Type) *node {
	if n.Op == ilcg.Convert && n.Type.IsInteger() && t.IsInteger() {
		x, narrowing := n.Args[0], t.Size() <= n.Type.Size()
		if n.Type.Holds(x.Type) || narrowing && !x.Type.IsFloat() {
			n = x
		}
	}
	if n.Type == t {
		return n
	}
	return ilcg.Fold(n.To(t))
}

func both(a, b *node) *node   { return junction(ilcg.AndAlso, 1, a, b) }
func either(a, b *node) *node { return junction(ilcg.OrElse, 0, a, b) }

func junction(o ilcg.Op, neutral int64, a, b *node) *node {
	if b.Op == ilcg.Const {
		a, b = b, a
	}
	switch c, known := constant(a); {
	case !known:
		return op(o, a, b)
	case c == neutral:
		return b
	}
	return a
}

func nonzero(n *node) *node { return op(ilcg.Ne, n, like(n, 0)) }

// split returns n as a sum. The first part is nil if n is a constant.
func split(n *node) (rest *node, offset int64) {
	switch {
	case n.Op == ilcg.Const:
		return nil, int64(n.Value)
	case n.Op == ilcg.Add && n.Type == ilcg.Int64 && n.Args[1].Op == ilcg.Const:
		return n.Args[0], int64(n.Args[1].Value)
	}
	return n, 0
}

func plus(n *node, c int64) *node {
	if c == 0 {
		return n
	}
	rest, offset := split(n)
	switch {
	case rest == nil:
		return num(offset + c)
	case offset+c == 0:
		return rest
	}
	return op(ilcg.Add, rest, num(offset+c))
}

func add(a, b *node) *node {
	x, c := split(a)
	y, d := split(b)
	switch {
	case x == nil:
		return plus(b, c)
	case y == nil:
		return plus(a, d)
	}
	return plus(op(ilcg.Add, x, y), c+d)
}

func sub(a, b *node) *node {
	x, c := split(a)
	y, d := split(b)
	switch {
	case y == nil:
		return plus(a, -d)
	case x == nil:
		return op(ilcg.Sub, num(c-d), y)
	case ilcg.Equal(x, y):
		return num(c - d)
	}
	return plus(op(ilcg.Sub, x, y), c-d)
}

func mul(a, b *node) *node {
	if a.Op == ilcg.Const {
		a, b = b, a
	}
	k, known := constant(b)
	rest, offset := split(a)
	switch {
	case !known:
		return op(ilcg.Mul, a, b)
	case rest == nil || k == 0:
		return num(offset * k)
	case k == 1:
		return a
	}
	return plus(op(ilcg.Mul, rest, b), offset*k)
}
