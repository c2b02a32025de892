// Tangled from book/5-vector-pascal/56-machine-tables.md.

package desc

import (
	"iter"
	"math/bits"

	"pentad/gen/internal/ilcg"
)

// A TypeSet has a bit for each element type, for each count of lanes.
type TypeSet [7]uint16

func row(t ilcg.Type) int { return bits.TrailingZeros(uint(t.Lanes())) }

// Has reports whether t is in s.
func (s *TypeSet) Has(t ilcg.Type) bool {
	return row(t) < len(s) && s[row(t)]>>t.Elem()&1 != 0
}

// Types yields every type, Void and oddities such as a vector of Bool
// among them.
func Types() iter.Seq[ilcg.Type] {
	return func(yield func(ilcg.Type) bool) {
		for i := range 16 * len(TypeSet{}) {
			if !yield(ilcg.Type(i % 16).Vector(1 << (i / 16))) {
				return
			}
		}
	}
}

func typesWhere(belongs func(ilcg.Type) bool) (s TypeSet) {
	for t := range Types() {
		if belongs(t) {
			s[row(t)] |= 1 << t.Elem()
		}
	}
	return s
}

// Derive returns the type that a word such as WIDER makes of t.
func Derive(word string, t ilcg.Type) ilcg.Type {
	switch width := t.Elem().Size(); {
	case width == 0:
		return ilcg.Void
	case word == "SIGNED":
		return t.Signed()
	case word == "UNSIGNED":
		return t.Unsigned()
	case word == "TRUTH":
		return t.Truth()
	case word == "WIDER" && t.IsInteger() && width < 8:
		return t + 2
	case word == "WIDER" && t.IsMask() && width < 8:
		return t + 1
	case word == "PAIRED" && t.IsInteger() && width < 8 && t.Lanes() > 2:
		return (t + 2).Vector(t.Lanes() / 2)
	}
	return ilcg.Void
}
