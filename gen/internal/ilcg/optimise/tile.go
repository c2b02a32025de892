// Tangled from book/5-vector-pascal/69-nests.md.

package optimise

import (
	"slices"

	"pentad/gen/internal/ilcg"
)

// tile takes nests that run across the grain of an array in squares.
func (o *optimiser) tile(p *ilcg.Proc) {
	const side = 32
	o.eachLoop(p, func(outer *ilcg.For) ilcg.Block {
		inner := o.nested(outer)
		if inner == nil || !innermost(inner) ||
			short(outer, 2*side) || short(inner, 4*side) ||
			!crossGrained(outer, inner) {
			return nil
		}
		down, across := blocks(outer, side), blocks(inner, side)
		down.Body, across.Body = ilcg.Block{across}, ilcg.Block{outer}
		return ilcg.Block{down}
	})
}

func crossGrained(outer, inner *ilcg.For) bool {
	return slices.ContainsFunc(accessesIn(inner.Body), func(a access) bool {
		across := pace(a, inner, outer)
		return a.along(pace(a, outer, outer)) && across != nil &&
			!reuses(across) && !a.along(across)
	})
}
