// Tangled from book/3-pascal-u/77-squeezing.md.

package bsc

import (
	"cmp"
	"slices"

	"pentad/gen/source"
)

// An itemList is a whole program, in which a jump's q is an index.
type itemList []item

var squeezes = []struct {
	name  string
	apply func(itemList)
}{
	{"tests shortened", itemList.shortenTests},
	{"stores merged", itemList.mergeStores},
	{"jumps threaded", itemList.thread},
	{"tails shared", itemList.shareTails},
	{"tails shared again", itemList.shareTails},
	{"returns copied", itemList.copyReturns},
}

func (p *Program) squeeze(steps int) (*Program, error) {
	a := *p.assembler
	l := itemList(a.items).sweep()
	for _, s := range squeezes[:steps] {
		s.apply(l)
		l = l.sweep()
	}
	a.constants = l.placeConstants(a.constants.ranges)
	a.items = l.closeTables()
	return a.link()
}

// Squeeze returns a program that does what p does in no more bytes. Its
// source lines are only approximate. p must have come from [Compile].
func (p *Program) Squeeze() *Program {
	q, err := p.squeeze(len(squeezes))
	if err != nil || q.weight() > p.weight() {
		return p
	}
	return q
}

func (p *Program) weight() int { return len(p.code) + len(p.constants) }

// Squeezing describes what each step of [Program.Squeeze] saves.
func (p *Program) Squeezing() (v source.View, err error) {
	row := func(name string, p *Program) {
		v.Addf(0, "", "%s\t%d\t%d\t%d", name, len(p.code), len(p.constants),
			p.weight())
	}
	v.Addf(0, "", "step\tcode\tconstants\tbytes in all")
	row("as assembled", p)
	names := []string{"swept, constants sorted"}
	for _, s := range squeezes {
		names = append(names, s.name)
	}
	for n, name := range names {
		smaller, err := p.squeeze(n)
		if err != nil {
			return nil, err
		}
		row(name, smaller)
	}
	return v, nil
}

func (l itemList) jump(from, to int) {
	l[from] = item{instr: instr{ujpf, 0, to}, origin: l[from].origin}
}

func (l itemList) erase(i int) { l.jump(i, i+1) }

// plainJump reports whether it is a ujp that is no part of a case table.
func (it item) plainJump() bool { return it.op == ujpf && !it.entry }

func (it item) returns() bool { return retp <= it.op && it.op <= retr }

func (l itemList) reachable() []bool {
	live := make([]bool, len(l)+1)
	for work := []int{0}; len(work) > 0; {
		i := work[len(work)-1]
		if work = work[:len(work)-1]; live[i] || i == len(l) {
			continue
		}
		live[i] = true
		it := l[i]
		if it.jumps() {
			work = append(work, it.q)
		}
		if it.entry && i+1 < len(l) && l[i+1].entry ||
			it.op != ujpf && it.op != stp && !it.returns() {
			work = append(work, i+1)
		}
	}
	return live
}

func (l itemList) sweep() (kept itemList) {
	live := l.reachable()
	left := make([]int, len(l)+1) // how many are kept from here on
	for i, it := range slices.Backward(l) {
		idle := it.plainJump() && it.q > i && left[it.q] == left[i+1]
		if left[i] = left[i+1]; live[i] && !idle {
			left[i]++
			kept = append(kept, it)
		}
	}
	slices.Reverse(kept)
	for i, it := range kept {
		if it.jumps() {
			kept[i].q = len(kept) - left[it.q]
		}
	}
	return kept
}

func (l itemList) targets() []bool {
	target := make([]bool, len(l)+1)
	for _, it := range l {
		if it.jumps() {
			target[it.q] = true
		}
	}
	return target
}

var opposite = map[opcode]opcode{equi: neqi, neqi: equi,
	lesi: geqi, geqi: lesi, grti: leqi, leqi: grti}

func (l itemList) shortenTests() {
	target := l.targets()
	for i := 0; i+2 < len(l); i++ {
		other, compares := opposite[l[i].op]
		if !compares || target[i+1] {
			continue
		}
		if l[i+1].op == not {
			l[i+1].op = other
			l.erase(i)
			continue
		}
		if l[i+1].instr == (instr{fjpf, 0, i + 3}) && l[i+2].plainJump() &&
			!target[i+2] {
			l[i].op, l[i+1].q = other, l[i+2].q
			l.erase(i + 2)
		}
		if i > 0 && !target[i] && l[i].op == neqi && l[i+1].op == fjpf &&
			(l[i-1].op == ldcn || l[i-1].instr == instr{ldci, 0, 0}) {
			l.erase(i - 1)
			l.erase(i)
		}
	}
}

func (l itemList) thread() {
	for i, it := range l {
		if !it.plainJump() && it.op != fjpf {
			continue
		}
		for hops := 0; hops < 16 && l[l[i].q].plainJump(); hops++ {
			l[i].q = l[l[i].q].q
		}
	}
}

func (l itemList) shareTails() {
	target, arrivals := l.targets(), map[int][]int{}
	for i, it := range l {
		if !it.plainJump() {
			continue
		}
		earlier := arrivals[it.q]
		best, longest := it.q, l.commonTail(i, it.q, target)
		for _, other := range earlier[max(0, len(earlier)-16):] {
			if n := l.commonTail(i, other, target); n > longest {
				best, longest = other, n
			}
		}
		if longest == 0 {
			arrivals[it.q] = append(earlier, i)
			continue
		}
		l.jump(i-longest, best-longest)
		target[best-longest] = true
	}
}

// commonTail returns how many items before ours are the same as those before
// theirs, and can be given up.
func (l itemList) commonTail(ours, theirs int, target []bool) (n int) {
	for ; n < min(ours, theirs) && !target[ours-n]; n++ {
		a, b := l[ours-n-1], l[theirs-n-1]
		if a.instr != b.instr || a.constant != b.constant ||
			a.op == ujpf || a.op == ent || a.op == stp || a.returns() {
			break
		}
	}
	for n > 0 && slices.Contains([]opcode{csp, inc, dec, ixa}, l[ours-n].op) {
		n--
	}
	return n
}

func (l itemList) copyReturns() {
	for i, it := range l {
		if it.plainJump() && l[it.q].returns() {
			l[i].instr = l[it.q].instr
		}
	}
}

func (l itemList) placeConstants(ranges [][2]int) constants {
	mentions := map[string]int{}
	var users []*item
	for i, it := range l {
		if it.op == lca || it.op == ldcr || it.op == ldcs {
			mentions[it.constant]++
			users = append(users, &l[i])
		}
	}
	slices.SortStableFunc(users, func(a, b *item) int {
		return cmp.Compare(mentions[b.constant]*max(len(a.constant), 1),
			mentions[a.constant]*max(len(b.constant), 1))
	})
	c := newConstants()
	c.ranges = ranges
	for _, it := range users {
		if len(c.table) < 256 {
			c.place([]byte(it.constant), it.op)
		}
	}
	slices.SortStableFunc(users, func(a, b *item) int {
		return len(b.constant) - len(a.constant)
	})
	for _, it := range users {
		it.q = c.place([]byte(it.constant), it.op)
	}
	return c
}

func (l itemList) closeTables() (closed itemList) {
	reached, moved := make([]bool, len(l)), make([]int, len(l))
	for i, it := range l {
		if i > 0 && l[i-1].entry && !it.entry && !reached[i] {
			closed = append(closed,
				item{instr: instr{ujpf, 0, len(closed) + 1}, entry: true},
				item{instr: instr{csp, 0, abt}})
		}
		moved[i], closed = len(closed), append(closed, it)
		if it.jumps() {
			reached[it.q] = true
		}
	}
	for i, it := range l {
		if it.jumps() {
			closed[moved[i]].q = moved[it.q]
		}
	}
	return closed
}
