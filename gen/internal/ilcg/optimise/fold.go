// Tangled from book/5-vector-pascal/61-algebra.md.

package optimise

import (
	"math"

	"pentad/gen/internal/ilcg"
)

// fold simplifies n's own operator, given simplified arguments.
func (b bounds) fold(n *ilcg.Node) *ilcg.Node {
	if n.Op < ilcg.Load || n.Op > ilcg.Cast || n.Type.IsVector() {
		return n
	}
	if known := evaluate(n); known.Op == ilcg.Const {
		return known
	}
	if commutes(n.Op) && n.Args[0].Op == ilcg.Const {
		n = ilcg.Make(n.Op, n.Args[1], n.Args[0])
	}
	switch {
	case n.Op == ilcg.Load:
		return n
	case n.Op == ilcg.Select:
		return foldSelect(n)
	case n.Op == ilcg.Convert:
		return b.foldConvert(n)
	case n.Op.IsComparison():
		return b.foldComparison(n)
	case n.Type == ilcg.Bool:
		return foldLogic(n)
	case n.Type.IsFloat():
		return foldFloat(n)
	}
	return b.foldInteger(n)
}

// tidy folds all of n, knowing nothing of its variables.
func tidy(n *ilcg.Node) *ilcg.Node { return transform(n, bounds(unknown).fold) }

func evaluate(n *ilcg.Node) *ilcg.Node {
	if n.Op != ilcg.Load {
		return ilcg.Fold(n)
	}
	if c, ok := cellAt(n.Args[0], n.Type); ok && c.object.ReadOnly {
		return c.initial()
	}
	return n
}

func commutes(op ilcg.Op) bool {
	return op == ilcg.Add || op == ilcg.Mul || op == ilcg.Eq ||
		op == ilcg.Ne || op == ilcg.And || op == ilcg.Or || op == ilcg.Xor
}

// is reports whether n is the integer or Bool constant i.
func is(n *ilcg.Node, i int64) bool {
	return n.Op == ilcg.Const && int64(n.Value) == i
}

func (b bounds) foldInteger(n *ilcg.Node) *ilcg.Node {
	x, y := n.Args[0], n.Args[len(n.Args)-1]
	switch n.Op {
	case ilcg.Add, ilcg.Sub, ilcg.Mul, ilcg.Neg:
		s := linear(n).node(n.Type)
		if n.Type == ilcg.Int64 || !has(n, deep(8)) && size(s) < size(n) {
			return s
		}
	case ilcg.Or, ilcg.Xor, ilcg.Shl, ilcg.Shr:
		if is(y, 0) {
			return x
		}
	case ilcg.Div:
		if is(y, 1) {
			return x
		}
	case ilcg.And:
		if m := int64(y.Value); y.Op == ilcg.Const && m&(m+1) == 0 &&
			within(b.of(x), span{Hi: m}) {
			return x
		}
	case ilcg.Abs:
		if b.of(x).Lo >= 0 {
			return x
		}
	case ilcg.Min, ilcg.Max:
		if less := b.fold(ilcg.Make(ilcg.Le, x, y)); less.Op == ilcg.Const {
			if is(less, 1) == (n.Op == ilcg.Min) {
				return x
			}
			return y
		}
	}
	return n
}

// deep returns a test that passes once it has been tried limit times.
func deep(limit int) func(*ilcg.Node) bool {
	return func(*ilcg.Node) bool { limit--; return limit < 0 }
}

func (b bounds) foldConvert(n *ilcg.Node) *ilcg.Node {
	x := n.Args[0]
	if x.Type == n.Type {
		return x
	}
	if !n.Type.IsInteger() || !x.Type.IsInteger() {
		return n
	}
	switch _, exact := b.exact(x); {
	case x.Op == ilcg.Convert && isWhole(x.Args[0].Type) &&
		(exact || n.Type.Size() <= x.Type.Size()):
		return b.fold(x.Args[0].To(n.Type))
	case exact && n.Type == ilcg.Int64 &&
		(x.Op == ilcg.Add || x.Op == ilcg.Sub || x.Op == ilcg.Mul):
		return b.fold(ilcg.Make(x.Op,
			b.fold(x.Args[0].To(n.Type)), b.fold(x.Args[1].To(n.Type))))
	}
	return n
}

func (b bounds) foldComparison(n *ilcg.Node) *ilcg.Node {
	t := n.Args[0].Type
	if t.IsFloat() {
		return n
	}
	x, y := b.of(n.Args[0]), b.of(n.Args[1])
	if ilcg.Equal(n.Args[0], n.Args[1]) {
		x, y = span{}, span{}
	}
	switch {
	case t == ilcg.Uint64 && min(x.Lo, y.Lo) < 0:
	case certain(n.Op, x, y):
		return ilcg.Boolean(true)
	case certain(opposite(n.Op), x, y):
		return ilcg.Boolean(false)
	}
	if a := n.Args[0]; a.Op == ilcg.Convert && a.Args[0].Type == ilcg.Bool &&
		n.Op == ilcg.Ne && is(n.Args[1], 0) {
		return a.Args[0]
	}
	return n
}

// certain reports whether op holds between all numbers of x and of y.
func certain(op ilcg.Op, x, y span) bool {
	switch op {
	case ilcg.Eq:
		return x.Lo == x.Hi && x == y
	case ilcg.Ne:
		return x.Hi < y.Lo || y.Hi < x.Lo
	case ilcg.Lt:
		return x.Hi < y.Lo
	case ilcg.Le:
		return x.Hi <= y.Lo
	}
	return certain(mirror(op), y, x)
}

// opposite and mirror rely on the order Eq, Ne, Lt, Le, Gt, Ge. The
// first negates a comparison of integers; the second swaps its sides.
func opposite(op ilcg.Op) ilcg.Op {
	return ilcg.Eq + [...]ilcg.Op{1, 0, 5, 4, 3, 2}[op-ilcg.Eq]
}

func mirror(op ilcg.Op) ilcg.Op {
	return ilcg.Eq + [...]ilcg.Op{0, 1, 4, 5, 2, 3}[op-ilcg.Eq]
}

func foldLogic(n *ilcg.Node) *ilcg.Node {
	x, y := n.Args[0], n.Args[len(n.Args)-1]
	if x.Op == ilcg.Const {
		x, y = y, x
	}
	switch {
	case n.Op == ilcg.Not && x.Op == ilcg.Not:
		return x.Args[0]
	case n.Op == ilcg.Not && x.Op.IsComparison() && !x.Args[0].Type.IsFloat():
		return ilcg.Make(opposite(x.Op), x.Args...)
	case y.Op != ilcg.Const || n.Op == ilcg.Xor:
		return n
	case is(y, 1) == (n.Op == ilcg.And || n.Op == ilcg.AndAlso):
		return x
	}
	return y
}

func foldSelect(n *ilcg.Node) *ilcg.Node {
	c, x, y := n.Args[0], n.Args[1], n.Args[2]
	switch {
	case is(c, 1) || ilcg.Equal(x, y):
		return x
	case is(c, 0):
		return y
	case !c.Op.IsComparison() || n.Type.Size() < 4:
		return n
	}
	op, left, right := c.Op, c.Args[0], c.Args[1]
	if ilcg.Equal(left, y) {
		op, left, right = mirror(op), right, left
	}
	switch {
	case !ilcg.Equal(left, x) || !ilcg.Equal(right, y):
	case op == ilcg.Lt || op == ilcg.Le && !n.Type.IsFloat():
		return ilcg.Make(ilcg.Min, x, y)
	case op == ilcg.Gt || op == ilcg.Ge && !n.Type.IsFloat():
		return ilcg.Make(ilcg.Max, x, y)
	}
	return n
}

func foldFloat(n *ilcg.Node) *ilcg.Node {
	y := n.Args[len(n.Args)-1]
	if y.Op != ilcg.Const {
		return n
	}
	f := y.Value.Float(n.Type)
	fraction, power := math.Frexp(math.Abs(f))
	switch {
	case f == 1 && (n.Op == ilcg.Mul || n.Op == ilcg.Div):
		return n.Args[0]
	case n.Op == ilcg.Div && fraction == 0.5 && -100 < power && power < 100:
		return ilcg.Make(ilcg.Mul, n.Args[0], ilcg.Float(n.Type, 1/f))
	}
	return n
}
