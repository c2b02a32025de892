// Tangled from book/5-vector-pascal/77-liveness.md.

package native

import (
	"cmp"
	"iter"
	"slices"

	"pentad/gen/internal/ilcg/selection"
)

// A pair is two registers that would like to be the same one.
type pair struct {
	a, b  selection.Reg
	often float64
}

func (f *function) pairs() iter.Seq[pair] {
	return func(yield func(pair) bool) {
		for _, b := range f.blocks {
			for _, in := range b.insts {
				from := tiedOperand(in)
				if in.Kind == selection.Copy {
					from = &in.Operands[1]
				}
				if from != nil && !yield(pair{in.Operands[0].Reg, from.Reg,
					b.often}) {
					return
				}
			}
		}
	}
}

func (f *function) coalesce() {
	f.liveness()
	merged := make([]selection.Reg, len(f.lives))
	survivor := func(r selection.Reg) selection.Reg {
		last := r
		for merged[last] != 0 {
			last = merged[last]
		}
		for r != last {
			r, merged[r] = merged[r], last
		}
		return last
	}
	for _, p := range slices.SortedStableFunc(f.pairs(), func(p, q pair) int {
		return cmp.Compare(q.often, p.often)
	}) {
		a, b := survivor(p.a), survivor(p.b)
		if len(f.lives[a].spans) < len(f.lives[b].spans) {
			a, b = b, a
		}
		if a != b && f.virtual(a) && f.virtual(b) && f.lives[a].absorb(&f.lives[b]) {
			merged[b] = a
			if types := f.sel.Types; types[b].Size() > types[a].Size() {
				types[a] = types[b]
			}
		}
	}
	f.rename(survivor)
}

func (f *function) rename(to func(selection.Reg) selection.Reg) {
	for _, b := range f.blocks {
		b.insts = slices.DeleteFunc(b.insts, func(in *selection.Inst) bool {
			for i := range in.Operands {
				in.Operands[i].Reg = to(in.Operands[i].Reg)
			}
			return in.Site == nil || in.Kind == selection.Copy &&
				in.Operands[0].Reg == in.Operands[1].Reg
		})
	}
}

// absorb adds other's spans to l, unless the two overlap.
func (l *life) absorb(other *life) bool {
	if slices.ContainsFunc(other.spans, l.meets) {
		return false
	}
	for _, s := range other.spans {
		i := l.after(s.from)
		if i > 0 && l.spans[i-1].to == s.from {
			l.spans[i-1].to = s.to
		} else {
			l.spans = slices.Insert(l.spans, i, s)
		}
	}
	return true
}
