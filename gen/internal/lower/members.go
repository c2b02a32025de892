// Tangled from book/5-vector-pascal/50-bit-sets.md.

package lower

import (
	"encoding/binary"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/pascal/types"
)

// known returns the range of m, if both its ends are constants.
func known(m types.Member) (lo, hi int64, ok bool) {
	first, ok := m.Lo.(*types.Const)
	last := first
	if ok && m.Hi != nil {
		last, ok = m.Hi.(*types.Const)
	}
	if !ok {
		return 0, 0, false
	}
	return first.Int, last.Int, true
}

func paintRange(b []byte, t *types.Type, lo, hi int64) {
	for i := max(lo, t.Lo); i <= min(hi, t.Hi) && i >= t.Lo; i++ {
		b[(i-t.Lo)/8] |= 1 << ((i - t.Lo) % 8)
	}
}

// paintSet sets the bits of e's constant members, and returns the others.
func paintSet(b []byte, e *types.SetOf) (rest []types.Member) {
	for _, m := range e.Members {
		if lo, hi, ok := known(m); ok {
			paintRange(b, e.T, lo, hi)
		} else {
			rest = append(rest, m)
		}
	}
	return rest
}

func (r *routine) constantWords(b []byte) words {
	return func(offset *node) *node {
		if c, ok := constant(offset); ok {
			return num(int64(binary.LittleEndian.Uint64(b[c:])))
		}
		return word(add(r.constantData(b), offset))
	}
}

func (r *routine) construct(e *types.SetOf, clip bool) words {
	b := make([]byte, e.T.Size)
	rest := paintSet(b, e)
	w := r.constantWords(b)
	if len(rest) > 4 {
		return r.inMemory(w, rest, e.T, clip)
	}
	for _, m := range rest {
		if m.Hi != nil {
			w = r.inMemory(w, []types.Member{m}, e.T, clip)
			continue
		}
		i := r.bitNumber(r.hold(r.wide(m.Lo)), e.T, clip)
		place, bit := r.hold(wordOffset(i)), r.hold(bitMask(i))
		w = combine(types.Add, w, func(offset *node) *node {
			return op(ilcg.Select, op(ilcg.Eq, offset, place), bit, num(0))
		})
	}
	return w
}

// bitNumber returns the number of the bit for the held member x of t.
func (r *routine) bitNumber(x *node, t *types.Type, clip bool) *node {
	if r.checked && !clip {
		r.within(x, num(t.Lo), num(t.Hi), "the set member")
	}
	return plus(x, -t.Lo)
}

// mayClip says which operand's members matter only if the other has them.
func mayClip(e *types.Binary) (left, right bool) {
	if e.Op != types.Mul {
		return false, e.Op == types.Sub
	}
	left = !improvised(e.Y)
	return left, !left
}

// improvised reports whether e has a member that is not constant.
func improvised(e types.Expr) bool {
	switch e := e.(type) {
	case *types.Binary:
		return improvised(e.Y) || improvised(e.X)
	case *types.Convert:
		return !e.Check && !e.X.Type().Sorted && improvised(e.X)
	case *types.SetOf:
		return len(paintSet(make([]byte, e.T.Size), e)) > 0
	}
	return false
}

func wordOffset(i *node) *node {
	return mul(op(ilcg.Shr, i, ilcg.Int(ilcg.Int32, 6)), num(8))
}

func bitMask(i *node) *node { return op(ilcg.Shl, num(1), shiftCount(i, i)) }

// inMemory returns w with more members added, by way of a temporary.
func (r *routine) inMemory(
	w words, more []types.Member, t *types.Type, clip bool,
) words {
	at := r.temporary(t)
	r.putWords(at, w, t)
	for _, m := range more {
		lo := r.hold(r.wide(m.Lo))
		hi := lo
		if m.Hi != nil {
			hi = r.wide(m.Hi)
		}
		if clip {
			lo = r.hold(op(ilcg.Max, lo, num(t.Lo)))
			hi = op(ilcg.Min, hi, num(t.Hi))
		}
		r.count(plus(sub(hi, lo), 1), func(k *node) {
			i := r.bitNumber(r.hold(add(lo, k)), t, clip)
			place := r.hold(add(at, wordOffset(i)))
			r.store(place, op(ilcg.Or, word(place), bitMask(i)))
		})
	}
	return wordsAt(at)
}

func (r *routine) member(x, set types.Expr) *node {
	t := set.Type()
	list, written := set.(*types.SetOf)
	if written && x.Type().Ordinal() &&
		(len(list.Members) <= 3 || t.Sorted || improvised(list)) {
		return r.among(r.hold(r.numeric(x)), list.Members)
	}
	if t.Sorted {
		return r.inSorted(x, set)
	}
	return r.contains(r.variable(r.wide(x)).Get(), set)
}

// contains tests the set of bits for the value of the Int64 variable v.
func (r *routine) contains(v *node, set types.Expr) *node {
	if improvised(set) {
		answer := func(e types.Expr) words {
			yes := r.hold(r.contains(v, e))
			return func(*node) *node { return yes }
		}
		switch e := set.(type) {
		case *types.Binary:
			x := answer(e.X)
			return combine(e.Op, x, answer(e.Y))(nil)
		case *types.Convert:
			return r.contains(v, e.X)
		case *types.SetOf:
			return r.among(v, e.Members)
		}
	}
	t := set.Type()
	w, i := r.words(set), plus(v, -t.Lo)
	r.risks++
	bit := op(ilcg.And, w(r.hold(wordOffset(i))), bitMask(i))
	return both(between(v, num(t.Lo), num(t.Hi)), nonzero(bit))
}

func (r *routine) among(x *node, members []types.Member) *node {
	if n := len(members) / 2; n > 0 {
		return op(ilcg.Or, r.among(x, members[:n]), r.among(x, members[n:]))
	}
	if len(members) == 0 {
		return ilcg.Boolean(false)
	}
	compare := func(o ilcg.Op, e types.Expr) *node {
		y := r.numeric(e)
		if y.Type != x.Type {
			return op(o, to(x, ilcg.Int64), to(y, ilcg.Int64))
		}
		return op(o, x, y)
	}
	if m := members[0]; m.Hi != nil {
		return op(ilcg.And, compare(ilcg.Ge, m.Lo), compare(ilcg.Le, m.Hi))
	}
	return compare(ilcg.Eq, members[0].Lo)
}
