// Tangled from book/5-vector-pascal/69-nests.md.

package optimise

import "pentad/gen/internal/ilcg"

// fuse joins neighbouring loops over the same range.
func (o *optimiser) fuse(p *ilcg.Proc) { p.Body = o.fuseIn(p.Body) }

func (o *optimiser) fuseIn(b ilcg.Block) (out ilcg.Block) {
	var previous *ilcg.For
	for _, s := range b {
		for _, inner := range ilcg.Blocks(s) {
			*inner = o.fuseIn(*inner)
		}
		loop, _ := s.(*ilcg.For)
		if loop != nil && !(innermost(loop) && o.regular(loop)) {
			loop = nil
		}
		if previous == nil || loop == nil || !o.absorbs(previous, loop) {
			out, previous = append(out, s), loop
		}
	}
	return out
}

// absorbs moves second's body into first, if that is safe and useful.
func (o *optimiser) absorbs(first, second *ilcg.For) bool {
	if !ilcg.Equal(first.Start, second.Start) ||
		!ilcg.Equal(first.Stop, second.Stop) ||
		weight(first.Body)+weight(second.Body) > 200 {
		return false
	}
	body, shared := with(second.Var, first.Var.Get()).copy(second.Body), false
	for _, a := range accessesIn(first.Body) {
		for _, b := range accessesIn(body) {
			same := ilcg.Equal(a.addr, b.addr) && a.along(pace(a, first, first))
			meet := o.meet(o.base(a.addr), o.base(b.addr))
			if a.t.Size() != b.t.Size() || !b.along(pace(b, first, first)) ||
				meet && !same && (a.store || b.store) {
				return false
			}
			shared = shared || same
		}
	}
	if shared {
		first.Body = append(first.Body, body...)
	}
	return shared
}
