// Tangled from book/5-vector-pascal/78-registers.md.

package native

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"pentad/gen/internal/ilcg/desc"
	"pentad/gen/internal/ilcg/selection"
)

func (f *function) allocate() {
	f.planFrame()
	for f.sel.Err == nil {
		f.liveness()
		a := f.newAuction()
		if losers := a.run(); f.sel.Err != nil {
			return
		} else if len(losers) > 0 {
			f.spill(losers)
			continue
		}
		f.saveAroundCalls(a.calls)
		f.rename(func(r selection.Reg) selection.Reg {
			return regOf(f.lives[r].real)
		})
		return
	}
}

// A bid is what one auction finds out about a register.
type bid struct {
	weight  float64
	writes  int
	writer  *selection.Inst // the last, and perhaps only
	around  *loop           // the innermost that holds every mention
	hints   []pair
	real    *desc.Register
	exposed bool // calls overwrite its real register
}

// A history is what is remembered from one auction to the next.
type history struct {
	slot    int64 // its place in the frame, plus one; or zero
	region  *loop // the loop that it stands in for a spilled variable in
	through bool  // each write must be stored at once
	brief   bool  // it lives only beside one instruction
}

type auction struct {
	*function
	calls []callSite
	taken []positions // for each real register
}

type callSite struct {
	in       *selection.Inst
	position int
	before   float64 // how often the earlier calls run, all together
}

func (f *function) newAuction() *auction {
	a, total := &auction{function: f}, 0.0
	for r := range f.lives {
		f.lives[r].bid = bid{}
	}
	for _, b := range f.blocks {
		for i, in := range b.insts {
			if in.Kind == selection.Call {
				a.calls = append(a.calls,
					callSite{in, b.start + 4*(i+1), total})
				total += b.often
			}
			for _, o := range in.Operands {
				f.lives[o.Reg].mention(b, in, o)
			}
		}
	}
	a.calls = append(a.calls, callSite{nil, math.MaxInt, total})
	for p := range f.pairs() {
		f.lives[p.a].hints = append(f.lives[p.a].hints, p)
		f.lives[p.b].hints = append(f.lives[p.b].hints, pair{p.b, p.a, p.often})
	}
	words := f.blocks[len(f.blocks)-1].end/64 + 1
	for r, real := range f.cpu.machine.Registers {
		f.lives[r].real = real
		a.taken = append(a.taken, make(positions, words))
		a.taken[r].take(f.lives[r].spans)
	}
	return a
}

func (l *life) mention(b *block, in *selection.Inst, o selection.Operand) {
	if l.weight += b.often; !reads(o) {
		l.writes, l.writer = l.writes+1, in
	}
	if l.around == nil {
		l.around = b.loop
	}
	for l.around != b.loop.within(l.around.depth) {
		l.around = l.around.parent
	}
}

func (a *auction) run() (losers []selection.Reg) {
	var bidders []selection.Reg
	offer := make([]float64, len(a.lives))
	for r := selection.Reg(len(a.taken)); int(r) < len(a.lives); r++ {
		if l := &a.lives[r]; len(l.spans) > 0 {
			bidders, offer[r] = append(bidders, r), l.offer()
		}
	}
	slices.SortStableFunc(bidders, func(p, q selection.Reg) int {
		return cmp.Compare(offer[q], offer[p])
	})
	a.used = make([]bool, len(a.taken))
	for _, r := range bidders {
		switch l := &a.lives[r]; {
		case a.choose(l, r):
			a.taken[l.real.Number].take(l.spans)
			a.used[l.real.Number] = true
		case l.brief:
			a.fail("the machine description has too few registers for %s",
				a.sel.Types[r])
		default:
			losers = append(losers, r)
		}
	}
	return losers
}

func (l *life) offer() float64 {
	if l.brief {
		return math.Inf(1)
	}
	length := 0
	for _, s := range l.spans {
		length += s.to - s.from
	}
	return l.weight / float64(length)
}

func (a *auction) choose(l *life, r selection.Reg) bool {
	t, best := a.sel.Types[r], l.weight+1e-9
	if l.brief {
		best = math.Inf(1)
	}
	saving, crosses := a.callsDuring(l)
	for _, real := range a.cpu.machine.ClassOf(t).Registers {
		preserved := a.cpu.preserved[real.Number]
		exposed := crosses && (!preserved || t.Size() > 8)
		price := 0.0
		if exposed {
			price = 2 * saving
		}
		if preserved && !a.used[real.Number] {
			price++
		}
		for _, hint := range l.hints[:min(len(l.hints), 16)] {
			if a.lives[hint.b].real == real {
				price -= hint.often/2 + 1e-9
			}
		}
		if price < best && real != a.framePointer &&
			a.taken[real.Number].free(l.spans) {
			best, l.real, l.exposed = price, real, exposed
		}
	}
	return l.real != nil
}

// callsWithin returns the range of the calls that s lives across.
func callsWithin(calls []callSite, s span) (first, end int) {
	first = sort.Search(len(calls), func(i int) bool {
		return calls[i].position >= s.from
	})
	end = sort.Search(len(calls), func(i int) bool {
		return calls[i].position >= s.to-2
	})
	return first, max(first, end)
}

func (a *auction) callsDuring(l *life) (often float64, some bool) {
	for _, s := range l.spans {
		first, end := callsWithin(a.calls, s)
		often += a.calls[end].before - a.calls[first].before
		some = some || end > first
	}
	return often, some
}

// mask returns the bits of s that fall in one word.
func (s span) mask(word int) uint64 {
	low, high := max(s.from-64*word, 0), min(s.to-64*word, 64)
	return ^uint64(0) >> (64 - (high - low)) << low
}

func (p positions) take(spans []span) {
	for _, s := range spans {
		for word := s.from / 64; 64*word < s.to; word++ {
			p[word] |= s.mask(word)
		}
	}
}

func (p positions) free(spans []span) bool {
	for _, s := range spans {
		for word := s.from / 64; 64*word < s.to; word++ {
			if p[word]&s.mask(word) != 0 {
				return false
			}
		}
	}
	return true
}
