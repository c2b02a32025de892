// Tangled from book/5-vector-pascal/46-nests.md.

package lower

import (
	"slices"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/pascal/types"
)

func relate(o ilcg.Op, a, b *node) *node {
	if gap := sub(a, b); gap.Op == ilcg.Const {
		return op(o, gap, num(0))
	}
	return op(o, a, b)
}

// end returns the address just past the last element of v.
func (v view) end() *node {
	for len(v.dims) > 0 {
		v = v.at(plus(v.dims[0].len, -1))
	}
	return plus(v.base, v.elem.Size)
}

func (r *routine) clashes(dst, src *types.Operand) *node {
	d, s := r.operandViews[dst], r.operandViews[src]
	meets := both(relate(ilcg.Lt, s.base, d.end()),
		relate(ilcg.Lt, d.base, s.end()))
	if !slices.Equal(dst.Axes, src.Axes) || len(d.dims) != len(s.dims) ||
		d.elem.Size != s.elem.Size {
		return meets
	}
	askew := relate(ilcg.Ne, s.base, d.base)
	for k := range d.dims {
		askew = either(askew, relate(ilcg.Ne, s.dims[k].step, d.dims[k].step))
	}
	return both(meets, askew)
}

// target returns where m's loops store, and what must be done after them.
func (r *routine) target(m *types.Map) (view, ilcg.Block) {
	dst, clash := r.operandViews[m.Operands[0]], ilcg.Boolean(m.Buffered)
	for _, o := range m.Operands[1:] {
		if o.Overlaps {
			clash = either(clash, r.clashes(m.Operands[0], o))
		}
	}
	if c, known := constant(clash); known && c == 0 {
		return dst, nil
	}
	clash = r.hold(clash)
	var spare view
	var free ilcg.Block
	divert := r.block(func() { spare, free = r.spare(dst) })
	choose := func(usual, diverted *node) *node {
		if clash.Op == ilcg.Const || ilcg.Equal(usual, diverted) {
			return diverted
		}
		v := r.variable(usual)
		divert = append(divert, r.block(func() { r.set(v, diverted) })...)
		return v.Get()
	}
	target := dst
	target.base = choose(dst.base, spare.base)
	target.dims = slices.Clone(dst.dims)
	for k, d := range dst.dims {
		target.dims[k].step = choose(d.step, spare.dims[k].step)
	}
	r.when(clash, divert)
	back := append(r.block(func() { r.copyView(dst, spare) }), free...)
	return target, r.block(func() { r.when(clash, back) })
}
