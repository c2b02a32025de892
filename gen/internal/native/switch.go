// Tangled from book/5-vector-pascal/76-addresses.md.

package native

import (
	"cmp"
	"slices"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/ilcg/desc"
)

// An arm is a span of labels and the block that they lead to.
type arm struct {
	ilcg.Span
	to *block
}

func (f *function) choose(s *ilcg.Switch) {
	var arms []arm
	starts := make([]*block, len(s.Cases))
	for i, c := range s.Cases {
		starts[i] = f.newBlock()
		for _, span := range c.Spans {
			arms = append(arms, arm{span, starts[i]})
		}
	}
	slices.SortFunc(arms, func(a, b arm) int { return cmp.Compare(a.Lo, b.Lo) })
	often, other, end := f.now.often, f.newBlock(), f.newBlock()
	value := &ilcg.Var{Type: ilcg.Int64}
	f.sel.Assign(value, f.prepare(s.Value.To(ilcg.Int64)))
	f.search(value.Get(), arms, other)
	for i, c := range s.Cases {
		f.place(starts[i], often/4)
		f.statements(c.Body)
		f.jump(end)
	}
	f.place(other, often/4)
	f.statements(s.Default)
	f.place(end, often)
}

func (f *function) search(value *ilcg.Node, arms []arm, other *block) {
	n := len(arms)
	switch {
	case n < 5:
		for _, a := range arms {
			f.branch(inside(value, a.Span), true, a.to)
		}
		f.jump(other)
	case uint64(arms[n-1].Hi-arms[0].Lo) < uint64(8*n+64):
		f.table(value, arms, other)
	default:
		upper, middle := f.newBlock(), ilcg.Int(ilcg.Int64, arms[n/2].Lo)
		f.branch(ilcg.Make(ilcg.Ge, value, middle), true, upper)
		f.search(value, arms[:n/2], other)
		f.place(upper, f.now.often)
		f.search(value, arms[n/2:], other)
	}
}

func inside(value *ilcg.Node, s ilcg.Span) *ilcg.Node {
	if s.Lo == s.Hi {
		return ilcg.Make(ilcg.Eq, value, ilcg.Int(ilcg.Int64, s.Lo))
	}
	return ilcg.Make(ilcg.Le, plus(value, -s.Lo).To(ilcg.Uint64),
		ilcg.Int(ilcg.Uint64, s.Hi-s.Lo))
}

func (f *function) table(value *ilcg.Node, arms []arm, other *block) {
	whole := ilcg.Span{Lo: arms[0].Lo, Hi: arms[len(arms)-1].Hi}
	targets := slices.Repeat([]*block{other}, int(whole.Hi-whole.Lo+1))
	for _, a := range arms {
		for i := a.Lo - whole.Lo; i <= a.Hi-whole.Lo; i++ {
			targets[i] = a.to
		}
	}
	f.branch(inside(value, whole), false, other)
	table := f.jumpTable(f.now).Address()
	entry := ilcg.Typed(ilcg.Load, ilcg.Int32, plus(ilcg.Make(ilcg.Add,
		table, times(value, 4)), -4*whole.Lo))
	f.sel.Do(action(desc.Jump,
		ilcg.Make(ilcg.Add, table, entry.To(ilcg.Int64))))
	from := f.now
	f.jump(other)
	from.branches, from.next = targets, nil
}
