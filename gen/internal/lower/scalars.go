// Tangled from book/5-vector-pascal/41-storage.md.

package lower

import (
	"math"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/pascal/types"
)

func scalar(t *types.Type) bool {
	return t.Ordinal() || t.Kind == types.Real || t.Kind == types.Pixel ||
		t.Kind == types.Pointer
}

// stored returns the type that a scalar has in memory.
func stored(t *types.Type) ilcg.Type {
	switch {
	case t.Kind == types.Real && t.Size == 4:
		return ilcg.Ieee32
	case t.Kind == types.Real:
		return ilcg.Ieee64
	case t.Size == 8:
		return ilcg.Int64
	case t.Size == 4 && t.Hi > math.MaxInt32:
		return ilcg.Uint32
	case t.Size == 4:
		return ilcg.Int32
	case t.Size == 2 && t.Signed():
		return ilcg.Int16
	case t.Size == 2:
		return ilcg.Uint16
	case t.Signed() || t.Kind == types.Pixel:
		return ilcg.Int8
	}
	return ilcg.Uint8
}

// widened returns the type of a scalar as a number, as C would pass it.
func widened(t *types.Type) ilcg.Type {
	if t.Size < 4 {
		return ilcg.Int32
	}
	return stored(t)
}

// inHand returns the type of the trees that compute a scalar.
func inHand(t *types.Type) ilcg.Type {
	if t.Kind == types.Boolean {
		return ilcg.Bool
	}
	return widened(t)
}

// as returns the number n as a value of type t, which must have room.
func as(n *node, t *types.Type) *node {
	if t.Kind == types.Boolean && n.Type != ilcg.Bool {
		return nonzero(to(n, ilcg.Int32))
	}
	return to(n, inHand(t))
}

func fetch(at *node, t *types.Type) *node {
	if t.Kind == types.Pointer && t.Elem != nil && t.Elem.Open {
		return word(at)
	}
	return as(load(stored(t), at), t)
}

func (r *routine) put(at, value *node, t *types.Type) {
	r.store(at, to(value, stored(t)))
}
