// Tangled from book/5-vector-pascal/77-liveness.md.

package native

import (
	"math/bits"
	"slices"
	"sort"

	"pentad/gen/internal/ilcg/desc"
	"pentad/gen/internal/ilcg/selection"
)

// A span is the positions from one up to, but not including, another.
type span struct{ from, to int }

// A life is what we know about one register, real or virtual.
type life struct {
	spans   []span // in order
	travels bool   // it may be live from one block to another
	bid
	history
}

// after returns the index of the first span that ends after position p.
func (l *life) after(p int) int {
	return sort.Search(len(l.spans), func(i int) bool {
		return l.spans[i].to > p
	})
}

func (l *life) meets(s span) bool {
	i := l.after(s.from)
	return i < len(l.spans) && l.spans[i].from < s.to
}

func (f *function) liveness() {
	f.lives = append(f.lives, make([]life, len(f.sel.Types)-len(f.lives))...)
	for r := range f.lives {
		f.lives[r].spans = f.lives[r].spans[:0]
	}
	position := 0
	for i, b := range f.blocks {
		b.index, b.start, b.leaving, b.arriving = i, position, nil, nil
		position += 4 * (len(b.insts) + 1)
		b.end = position
	}
	f.findEnds()
	f.findSpans()
}

func (f *function) virtual(r selection.Reg) bool {
	return int(r) >= len(f.cpu.machine.Registers)
}

func reads(o selection.Operand) bool { return o.Role <= selection.Tied }

func regOf(r *desc.Register) selection.Reg { return selection.Reg(r.Number) }

type traveller struct {
	reg              selection.Reg
	readers, writers []*block
}

func (f *function) travellers() []traveller {
	all := make([]traveller, len(f.lives))
	last := func(blocks []*block, b *block) bool {
		return len(blocks) > 0 && blocks[len(blocks)-1] == b
	}
	for _, b := range f.blocks {
		for _, in := range b.insts {
			for _, o := range in.Operands {
				t := &all[o.Reg]
				if reads(o) && !last(t.writers, b) && !last(t.readers, b) {
					t.reg, t.readers = o.Reg, append(t.readers, b)
				}
			}
			for _, o := range in.Operands {
				if t := &all[o.Reg]; !reads(o) && !last(t.writers, b) {
					t.writers = append(t.writers, b)
				}
			}
		}
	}
	return slices.DeleteFunc(all, func(t traveller) bool {
		return len(t.readers) == 0 || !f.virtual(t.reg)
	})
}

// A flow is what is known at one block about one party.
type flow struct{ in, out, writes uint64 }

func (f *function) findEnds() {
	flows := make([]flow, len(f.blocks)+1)
	pending := make(positions, len(f.blocks)/64+1)
	for party := range slices.Chunk(f.travellers(), 64) {
		var touched []*block
		touch := func(b *block) *flow {
			if flows[b.index] == (flow{}) {
				touched = append(touched, b)
			}
			return &flows[b.index]
		}
		for bit, t := range party {
			f.lives[t.reg].travels = true
			for _, b := range t.writers {
				touch(b).writes |= 1 << bit
			}
			for _, b := range t.readers {
				touch(b).in |= 1 << bit
				pending.add(b.index)
			}
		}
		for i := pending.takeLast(len(f.blocks)); i >= 0; i = pending.takeLast(i) {
			wanted := flows[i].in
			for _, p := range f.blocks[i].preds {
				at := touch(p)
				if at.out |= wanted; wanted&^at.writes&^at.in != 0 {
					at.in |= wanted &^ at.writes
					pending.add(p.index)
					i = max(i, p.index)
				}
			}
		}
		members := func(list []selection.Reg, set uint64) []selection.Reg {
			for ; set != 0; set &= set - 1 {
				list = append(list, party[bits.TrailingZeros64(set)].reg)
			}
			return list
		}
		for _, b := range touched {
			here, before := flows[b.index], flows[max(b.index-1, 0)].out
			b.leaving = members(b.leaving, here.out&^flows[b.index+1].in)
			b.arriving = members(b.arriving, here.in&^before)
		}
		for _, b := range touched {
			flows[b.index] = flow{}
		}
	}
}

type positions []uint64

func (p positions) add(i int) { p[i/64] |= 1 << (i % 64) }

// takeLast removes the highest member, which is at most top, or gives -1.
func (p positions) takeLast(top int) int {
	for word := top / 64; word >= 0; word-- {
		if bit := bits.Len64(p[word]) - 1; bit >= 0 {
			p[word] &^= 1 << bit
			return 64*word + bit
		}
	}
	return -1
}

func (f *function) findSpans() {
	t := tracker{function: f, until: make([]int, len(f.lives))}
	for _, b := range slices.Backward(f.blocks) {
		for _, r := range b.leaving {
			t.open(r, b.end)
		}
		for i, in := range slices.Backward(b.insts) {
			t.instruction(in, b.start+4*(i+1))
		}
		for _, r := range b.arriving {
			t.close(r, b.start)
		}
	}
	for r := range f.lives {
		t.close(selection.Reg(r), 0)
		slices.Reverse(f.lives[r].spans)
	}
}

type tracker struct {
	*function
	until []int // the end of each register's open span, or zero
}

func (t *tracker) open(r selection.Reg, until int) {
	t.until[r] = max(t.until[r], until)
}

func (t *tracker) close(r selection.Reg, from int) {
	l, to := &t.lives[r], t.until[r]
	if n := len(l.spans); to != 0 && n > 0 && l.spans[n-1].from <= to {
		l.spans[n-1].from = from
	} else if to != 0 {
		l.spans = append(l.spans, span{from, to})
	}
	t.until[r] = 0
}

func (t *tracker) instruction(in *selection.Inst, p int) {
	if in.Kind < selection.Effect && len(in.Operands) > 0 &&
		t.until[in.Operands[0].Reg] == 0 {
		*in = selection.Inst{Kind: selection.Effect,
			Operands: slices.DeleteFunc(in.Operands, func(o selection.Operand) bool {
				return !reads(o) || !t.lives[o.Reg].travels
			})}
		for i := range in.Operands {
			in.Operands[i].Role = selection.Use
		}
	}
	tied, written := tiedOperand(in), p+2
	if in.Early || tied != nil {
		written = p + 1
	}
	occupy := func(r selection.Reg, from int) {
		t.open(r, p+3)
		t.close(r, from)
	}
	for _, o := range in.Operands {
		if o.Role == selection.Def {
			occupy(o.Reg, written)
		} else if o.Role == selection.Temp {
			occupy(o.Reg, p)
		}
	}
	for _, r := range in.Spoils {
		occupy(regOf(r), p)
	}
	for _, o := range in.Operands {
		if tied != nil && o.Reg == tied.Reg && reads(o) &&
			(o.Role == selection.Tied || !in.Early) {
			t.open(o.Reg, p+1)
		} else if reads(o) {
			t.open(o.Reg, p+2)
		}
	}
}

func tiedOperand(in *selection.Inst) *selection.Operand {
	for i := range in.Operands {
		if in.Operands[i].Role == selection.Tied {
			return &in.Operands[i]
		}
	}
	return nil
}
