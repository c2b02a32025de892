// Tangled from book/5-vector-pascal/51-sorted-sets.md.

package lower

import (
	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/pascal/types"
)

// keyType returns the type in which members of type t are stored.
func (r *routine) keyType(t *types.Type) *types.Type {
	switch {
	case t.Kind == types.Real:
		return &types.Type{Kind: types.Real, Size: 8, Align: 8}
	case scalar(t):
		return &types.Type{Kind: types.Integer, Size: 8, Align: 8}
	}
	return t
}

// key returns the address and size of the member e.
func (r *routine) key(e types.Expr) (at, size *node) {
	switch t := r.keyType(e.Type()); {
	case scalar(t):
		return r.spill(r.numeric(e), t), num(8)
	case t.Kind == types.String:
		at = r.hold(r.address(e))
		return at, mul(plus(to(length(at), ilcg.Int64), 1), num(2))
	case t.Managed:
		r.errors.Errorf(e.Pos(),
			"a member of a set cannot hold a dynamic array or a sorted set")
	}
	return r.address(e), num(e.Type().Size)
}

// ordering returns the address of a closure that compares t's members.
func (r *routine) ordering(t *types.Type) *node {
	link := num(0)
	if t.Less != nil {
		link = r.frameAt(t.Less.Level - 1)
	}
	return r.pair(r.helper(helperKey{"less", t}, 3,
		func(h *routine, params []*ilcg.Var) *node {
			key, keys := h.keyType(t.Elem), make([]types.Expr, 2)
			for i := range keys {
				v := &types.Var{Type: key, ByRef: true}
				h.registers[v] = params[i]
				keys[i] = &types.VarRef{Typed: types.Typed{T: key}, Var: v}
			}
			truth := types.Typed{T: &types.Type{Kind: types.Boolean, Size: 1}}
			if t.Less == nil {
				return h.numeric(&types.Binary{
					Typed: truth, Op: types.Lt, X: keys[0], Y: keys[1],
				})
			}
			h.level, h.link = t.Less.Level, params[2].Get()
			call := &types.Call{Typed: truth, Proc: t.Less, Args: keys}
			return h.numeric(call)
		}), link)
}

// ordered returns the Bool that says that e, stored at key, is not a NaN.
func ordered(e types.Expr, key *node) *node {
	if e.Type().Kind != types.Real {
		return ilcg.Boolean(true)
	}
	x := load(ilcg.Ieee64, key)
	return op(ilcg.Eq, x, x)
}

func (r *routine) sortedSet(e types.Expr) *node {
	switch e := e.(type) {
	case *types.Binary:
		x := r.hold(r.address(r.settled(e.X, e.Y)))
		return r.merge(e.Op, x, r.address(e.Y), e.T)
	case *types.Convert:
		return r.convertToSorted(e)
	case *types.SetOf:
		at, less := r.temporary(e.T), r.ordering(e.T)
		for _, m := range e.Members {
			if m.Hi == nil {
				key, size := r.key(m.Lo)
				r.check(ordered(m.Lo, key), "a NaN cannot be a member of a set")
				r.library("include", at, key, size, less)
			} else {
				lo, hi := r.operands(m.Lo, m.Hi)
				r.library("includerange", at, lo, hi, less)
			}
		}
		return at
	}
	r.errors.Errorf(e.Pos(), "this set is too large to have a complement")
	return num(0)
}

// merge combines the sets whose variables are at x and y.
func (r *routine) merge(o types.Op, x, y *node, t *types.Type) *node {
	at := r.temporary(t)
	r.store(at, r.library("merge", word(x), word(y),
		ilcg.Boolean(o != types.Mul),
		ilcg.Boolean(o == types.Add || o == types.Mul),
		ilcg.Boolean(o == types.Add || o == types.Xor), r.ordering(t)))
	return at
}

func (r *routine) convertToSorted(e *types.Convert) *node {
	at := r.hold(r.address(e.X))
	if from := e.X.Type(); !from.Sorted {
		bits := at
		at = r.temporary(e.T)
		r.library("includebits",
			at, bits, num(from.Lo), num(from.Hi), r.ordering(e.T))
	}
	r.checkMembers(at, e)
	return at
}

func (r *routine) sortedToBits(e *types.Convert) *node {
	at, bits := r.hold(r.address(e.X)), r.temporary(e.T)
	r.checkMembers(at, e)
	r.zero(bits, e.T.Size)
	r.library("setbits", word(at), bits, num(e.T.Lo), num(e.T.Hi))
	return bits
}

func (r *routine) checkMembers(at *node, e *types.Convert) {
	if base := e.T.Elem; e.Check && r.checked && base.Ordinal() {
		r.library("checkmembers", word(at), num(base.Lo), num(base.Hi))
	}
}

func (r *routine) compareSorted(e *types.Binary) *node {
	x := r.hold(r.address(e.X))
	y := r.hold(r.address(e.Y))
	return relation(e.Op, func(o types.Op, swap bool) *node {
		a, b := x, y
		if swap {
			a, b = y, x
		}
		return op(ilcg.Eq, word(r.merge(o, a, b, e.X.Type())), num(0))
	})
}

func (r *routine) inSorted(x, set types.Expr) *node {
	key, _ := r.key(x)
	tree := word(r.address(set))
	found := r.library("contains", tree, key, r.ordering(set.Type()))
	return both(ordered(x, key), nonzero(found))
}
