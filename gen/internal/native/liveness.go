// Tangled from book/5-vector-pascal/77-liveness.md.

package native

import (
	"slices"
	"sort"

	"pentad/gen/internal/ilcg/desc"
	"pentad/gen/internal/ilcg/selection"
)

// A span is the positions from one up to, but not including, another.
type span struct{ from, to int }

// A life is what we know about one register, real or virtual.
type life struct {
	spans []span // in order, and not touching
	bid
	history
}

// after returns the index of the first span that ends after position p.
func (l *life) after(p int) int {
	return sort.Search(len(l.spans), func(i int) bool { return l.spans[i].to > p })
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
	for _, b := range f.blocks {
		b.start, b.liveOut, b.writes = position, b.liveOut[:0], 0
		position += 4 * (len(b.insts) + 1)
		b.end = position
	}
	f.findLiveOut()
	f.findSpans()
}

func (f *function) virtual(r selection.Reg) bool {
	return int(r) >= len(f.cpu.machine.Registers)
}

func reads(o selection.Operand) bool { return o.Role <= selection.Tied }

func regOf(r *desc.Register) selection.Reg { return selection.Reg(r.Number) }

func (f *function) findLiveOut() {
	readers := make([][]*block, len(f.lives))
	writers := make([][]*block, len(f.lives))
	last := func(blocks []*block, b *block) bool {
		return len(blocks) > 0 && blocks[len(blocks)-1] == b
	}
	for _, b := range f.blocks {
		for _, in := range b.insts {
			for _, o := range in.Operands {
				if reads(o) && !last(writers[o.Reg], b) && !last(readers[o.Reg], b) {
					readers[o.Reg] = append(readers[o.Reg], b)
				}
			}
			for _, o := range in.Operands {
				if !reads(o) && !last(writers[o.Reg], b) {
					writers[o.Reg] = append(writers[o.Reg], b)
				}
			}
		}
	}
	for i, work := range readers {
		if r := selection.Reg(i); len(work) > 0 && f.virtual(r) {
			for _, b := range writers[r] {
				b.writes = r
			}
			for len(work) > 0 {
				b := work[len(work)-1]
				work = work[:len(work)-1]
				for _, p := range b.preds {
					if n := len(p.liveOut); n == 0 || p.liveOut[n-1] != r {
						if p.liveOut = append(p.liveOut, r); p.writes != r {
							work = append(work, p)
						}
					}
				}
			}
		}
	}
}

func (f *function) findSpans() {
	t := tracker{function: f, until: make([]int, len(f.lives))}
	for _, b := range slices.Backward(f.blocks) {
		for _, r := range b.liveOut {
			t.open(r, b.end)
		}
		for i, in := range slices.Backward(b.insts) {
			t.instruction(in, b.start+4*(i+1))
		}
		for _, r := range t.opened {
			t.close(r, b.start)
		}
		t.opened = t.opened[:0]
	}
	for r := range f.lives {
		slices.Reverse(f.lives[r].spans)
	}
}

type tracker struct {
	*function
	until  []int // the end of each register's open span, or zero
	opened []selection.Reg
}

func (t *tracker) open(r selection.Reg, until int) {
	if t.until[r] == 0 {
		t.opened = append(t.opened, r)
	}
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
		*in = selection.Inst{}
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
