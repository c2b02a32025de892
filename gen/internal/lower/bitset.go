// Tangled from book/5-vector-pascal/50-bit-sets.md.

package lower

import (
	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/pascal/types"
)

// words gives the 64 bits of a set that lie at a byte offset.
type words func(offset *node) *node

func wordsAt(at *node) words {
	return func(offset *node) *node { return word(add(at, offset)) }
}

func (r *routine) words(e types.Expr) words { return r.recipe(e, false) }

func (r *routine) recipe(e types.Expr, clip bool) words {
	switch e := e.(type) {
	case *types.Binary:
		left, right := mayClip(e)
		x := r.recipe(e.X, clip || left)
		if types.MayWrite(e.Y) {
			x = r.inMemory(x, nil, e.T, clip)
		}
		return combine(e.Op, x, r.recipe(e.Y, clip || right))
	case *types.Unary:
		return combine(types.Sub, r.universe(e.T, e.T), r.words(e.X))
	case *types.SetOf:
		return r.construct(e, clip)
	case *types.Convert:
		return r.convertBits(e)
	}
	return wordsAt(r.hold(r.address(e)))
}

func combine(o types.Op, x, y words) words {
	return func(offset *node) *node {
		a, b := x(offset), y(offset)
		switch o {
		case types.Add:
			return op(ilcg.Or, a, b)
		case types.Sub:
			return op(ilcg.And, a, op(ilcg.Not, b))
		case types.Mul:
			return op(ilcg.And, a, b)
		}
		return op(ilcg.Xor, a, b)
	}
}

func (r *routine) eachWord(size int64, body func(offset *node)) {
	if size > 32 {
		r.count(num(size/8), func(i *node) { body(mul(i, num(8))) }).
			Independent = true
		return
	}
	for offset := int64(0); offset < size; offset += 8 {
		body(num(offset))
	}
}

func (r *routine) putWords(at *node, w words, t *types.Type) {
	at = r.hold(at)
	r.eachWord(t.Size, func(offset *node) {
		r.store(add(at, offset), w(offset))
	})
}

// bitSet computes e into a temporary.
func (r *routine) bitSet(e types.Expr) *node {
	at := r.temporary(e.Type())
	r.putWords(at, r.words(e), e.Type())
	return at
}

// empty returns the Bool that says whether size bytes of w are all zero.
func (r *routine) empty(w words, size int64) *node {
	seen := r.variable(num(0))
	r.eachWord(size, func(offset *node) {
		r.set(seen, op(ilcg.Or, seen.Get(), w(offset)))
	})
	return op(ilcg.Eq, seen.Get(), num(0))
}

// relation answers the comparison o, given a way to ask whether the
// sets, swapped or not and then combined, leave nothing.
func relation(o types.Op, none func(o types.Op, swap bool) *node) *node {
	switch o {
	case types.Eq:
		return none(types.Xor, false)
	case types.Ne:
		return op(ilcg.Not, none(types.Xor, false))
	}
	return none(types.Sub, o == types.Ge)
}

func (r *routine) compareBits(e *types.Binary) *node {
	x := r.words(e.X)
	y := r.words(e.Y)
	return relation(e.Op, func(o types.Op, swap bool) *node {
		if swap {
			return r.empty(combine(o, y, x), e.X.Type().Size)
		}
		return r.empty(combine(o, x, y), e.X.Type().Size)
	})
}

// universe returns the members that t allows, in the given layout.
func (r *routine) universe(t, layout *types.Type) words {
	b := make([]byte, layout.Size)
	paintRange(b, layout, max(t.Elem.Lo, t.Lo), min(t.Elem.Hi, t.Hi))
	return r.constantWords(b)
}

func (r *routine) convertBits(e *types.Convert) words {
	from, t := e.X.Type(), e.T
	if from.Sorted {
		return wordsAt(r.sortedToBits(e))
	}
	w := r.words(e.X)
	if e.Check && r.checked {
		strays := combine(types.Sub, w, r.universe(t, from))
		r.check(r.empty(strays, from.Size), "the set has a member outside "+
			itoa(t.Elem.Lo)+".."+itoa(t.Elem.Hi))
	}
	if from.Lo == t.Lo && from.Hi == t.Hi {
		return w
	}
	at := r.temporary(t)
	r.zero(at, t.Size)
	if lo, hi := max(from.Lo, t.Lo), min(from.Hi, t.Hi); lo <= hi {
		r.eachWord((hi-lo+1)/8, func(offset *node) {
			bits := w(plus(offset, (lo-from.Lo)/8))
			r.store(add(plus(at, (lo-t.Lo)/8), offset), bits)
		})
	}
	return wordsAt(at)
}
