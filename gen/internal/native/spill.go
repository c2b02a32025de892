// Tangled from book/5-vector-pascal/78-registers.md.

package native

import (
	"slices"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/ilcg/desc"
	"pentad/gen/internal/ilcg/selection"
)

type spiller struct {
	*function
	lost     map[selection.Reg]bool
	standIns map[visit]selection.Reg
	visits   []visit // the keys of standIns, in order
	written  map[visit]bool
	recent   map[selection.Reg]selection.Reg // in the last instruction
}

// A visit is a spilled variable in one loop.
type visit struct {
	reg  selection.Reg
	loop *loop
}

func (f *function) spill(losers []selection.Reg) {
	s := &spiller{function: f, lost: map[selection.Reg]bool{},
		standIns: map[visit]selection.Reg{}, written: map[visit]bool{}}
	for _, r := range losers {
		s.lost[r] = true
	}
	for _, b := range f.blocks {
		old := b.insts
		b.insts, f.sel.Out, s.recent = nil, &b.insts, nil
		for _, in := range old {
			if r, ok := f.transfers[in]; ok && s.lost[r] ||
				in.Kind == selection.Constant && s.lost[in.Operands[0].Reg] &&
					f.lives[in.Operands[0].Reg].constant() {
				continue
			}
			if f.sel.Site = in.Site; in.Site != nil {
				s.instruction(b, in)
			}
		}
	}
	s.connect()
}

func (l *life) constant() bool {
	return l.writes == 1 && l.writer.Kind == selection.Constant && l.slot == 0
}

func (s *spiller) instruction(b *block, in *selection.Inst) {
	stores, recent := s.substitute(b, in), s.recent
	brief := map[selection.Reg]selection.Reg{}
	if s.recent = brief; in.Kind == selection.Call {
		s.recent = nil
	}
	if in.Kind == selection.Copy {
		switch to, from := in.Operands[0].Reg, in.Operands[1].Reg; {
		case s.lost[from] && !s.lost[to] && recent[from] == 0:
			s.load(to, from)
			s.storeAll(stores)
			return
		case s.lost[to] && !s.lost[from]:
			s.store(to, from)
			return
		}
	}
	for i, o := range slices.Backward(in.Operands) {
		if !s.lost[o.Reg] {
			continue
		}
		if brief[o.Reg] == 0 && reads(o) {
			brief[o.Reg] = recent[o.Reg]
		}
		if brief[o.Reg] == 0 {
			brief[o.Reg] = s.newLife(o.Reg, history{brief: true})
			if reads(o) {
				s.load(brief[o.Reg], o.Reg)
			}
		}
		if in.Operands[i].Reg = brief[o.Reg]; o.Role == selection.Def {
			stores = append(stores, pair{a: o.Reg, b: brief[o.Reg]})
		}
	}
	b.insts = append(b.insts, in)
	s.storeAll(stores)
}

// substitute puts stand-ins in place, and returns the stores to follow.
func (s *spiller) substitute(b *block, in *selection.Inst) (stores []pair) {
	for i, o := range in.Operands {
		if !s.lost[o.Reg] {
			continue
		}
		own := s.lives[o.Reg].region
		if own == nil {
			own = s.lives[o.Reg].around
		}
		if b.loop.depth > own.depth {
			v := visit{o.Reg, b.loop.within(own.depth + 1)}
			r := s.standIn(v)
			if in.Operands[i].Reg = r; !reads(o) && s.lives[r].through {
				stores = append(stores, pair{a: r, b: r})
			} else if !reads(o) {
				s.written[v] = true
			}
		}
	}
	return stores
}

func (s *spiller) standIn(v visit) selection.Reg {
	if _, ok := s.standIns[v]; !ok {
		h := history{region: v.loop,
			through: v.loop.leaky || s.lives[v.reg].through}
		if !s.lives[v.reg].constant() {
			h.slot = s.slotOf(v.reg) + 1
		}
		s.standIns[v], s.visits = s.newLife(v.reg, h), append(s.visits, v)
	}
	return s.standIns[v]
}

// newLife returns a new register for values like those of another.
func (f *function) newLife(like selection.Reg, h history) selection.Reg {
	r := f.sel.NewReg(f.sel.Types[like])
	f.lives = append(f.lives, make([]life, int(r)+1-len(f.lives))...)
	f.lives[r].history = h
	return r
}

func (s *spiller) connect() {
	for _, v := range s.visits {
		r, before, after := s.standIns[v], v.loop.before, v.loop.after
		s.sel.Site = s.proc.Site
		if l := &s.lives[v.reg]; l.constant() ||
			l.meets(span{before.end - 1, before.end}) {
			s.sel.Out = &before.insts
			s.transfers[s.load(r, v.reg)] = r
		}
		if s.written[v] && len(after.preds) > 0 &&
			s.lives[v.reg].meets(span{after.start, after.start + 1}) {
			rest := after.insts
			after.insts, s.sel.Out = nil, &after.insts
			s.transfers[s.store(r, r)] = r
			after.insts = append(after.insts, rest...)
		}
	}
}

func (s *spiller) storeAll(stores []pair) {
	for _, p := range stores {
		if in := s.store(p.a, p.b); p.a == p.b {
			s.transfers[in] = p.a
		}
	}
}

// slot returns the tree that loads the slot of r.
func (f *function) slot(r selection.Reg) *ilcg.Node {
	return ilcg.Typed(ilcg.Load, widened(f.sel.Types[r]),
		plus(f.stackPointer(), f.slotOf(r)))
}

func (f *function) slotOf(r selection.Reg) int64 {
	if f.lives[r].slot == 0 {
		size := int64(max(f.sel.Types[r].Size(), 8))
		f.lives[r].slot = f.reserve(size, min(size, 64)) + 1
	}
	return f.lives[r].slot - 1
}

func (f *function) store(home, from selection.Reg) *selection.Inst {
	place := f.slot(home)
	return f.sel.Do(action(desc.Store, place, f.sel.Node(from, place.Type)))
}

func (f *function) load(to, home selection.Reg) *selection.Inst {
	if l := &f.lives[home]; l.constant() {
		again := *l.writer
		again.Operands, again.Site = slices.Clone(again.Operands), f.sel.Site
		*f.sel.Out = append(*f.sel.Out, &again)
	} else if f.sel.Value(f.slot(home)); f.sel.Err != nil {
		return nil
	}
	in := (*f.sel.Out)[len(*f.sel.Out)-1]
	in.Operands[0].Reg = to
	return in
}

func (f *function) saveAroundCalls(calls []callSite) {
	saved := map[*selection.Inst][]selection.Reg{}
	for r := range f.lives {
		for _, s := range f.lives[r].spans {
			if f.lives[r].exposed {
				first, end := callsWithin(calls, s)
				for _, c := range calls[first:end] {
					saved[c.in] = append(saved[c.in], selection.Reg(r))
				}
			}
		}
	}
	for _, b := range f.blocks {
		old := b.insts
		b.insts, f.sel.Out = nil, &b.insts
		for _, in := range old {
			f.sel.Site = in.Site
			for _, r := range saved[in] {
				if !f.lives[r].constant() {
					f.alone(func() { f.store(r, r) })
				}
			}
			b.insts = append(b.insts, in)
			for _, r := range saved[in] {
				f.alone(func() { f.load(r, r) })
			}
		}
	}
}

// alone makes an instruction, and insists that it need no new registers.
func (f *function) alone(write func()) {
	start := len(*f.sel.Out)
	write()
	for _, in := range (*f.sel.Out)[start:] {
		for _, o := range in.Operands {
			if int(o.Reg) >= len(f.lives) || f.lives[o.Reg].real == nil {
				f.fail("the machine description cannot save or copy "+
					"a register of %s without using another", o.Type)
				*in = selection.Inst{}
			}
		}
	}
}
