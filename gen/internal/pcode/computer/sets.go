// Tangled from book/2-pascal-p/73-sets-heap-files.md.

package computer

import (
	"slices"

	"pentad/gen/internal/pcode"
)

// A setTable holds the sets that are too large for a cell.
type setTable struct {
	entries   []pcode.Set
	constants int    // the first so many are never reclaimed
	free      []int  // entries that no cell refers to
	marks     []bool // working space for collect
}

func isSmall(s *pcode.Set) bool { return s[0]>>63|s[1]|s[2]|s[3] == 0 }

func (t *setTable) permanent(s *pcode.Set) int64 {
	if isSmall(s) {
		return int64(s[0])
	}
	t.entries, t.constants = append(t.entries, *s), t.constants+1
	return ^int64(t.constants - 1)
}

func (m *computer) popSet() pcode.Set {
	cell := m.popAs(pcode.SetType)
	s, ok := m.sets.lookUp(cell)
	if !ok {
		panic(wrongType)
	}
	return s
}

func (t *setTable) lookUp(cell int64) (s pcode.Set, ok bool) {
	if cell >= 0 {
		return pcode.Set{uint64(cell)}, true
	}
	if ^cell >= int64(len(t.entries)) {
		return s, false
	}
	return t.entries[^cell], true
}

func (m *computer) pushSet(s *pcode.Set) {
	t := &m.sets
	if isSmall(s) {
		m.push(pcode.SetType, int64(s[0]))
		return
	}
	if len(t.free) == 0 {
		t.collect(m.store[:m.sp+1], m.store[m.np:m.heapEnd])
	}
	n := t.free[len(t.free)-1]
	t.entries[n], t.free = *s, t.free[:len(t.free)-1]
	m.push(pcode.SetType, ^int64(n))
}

func (t *setTable) collect(stack, heap []int64) {
	t.marks = slices.Grow(t.marks[:0], len(t.entries))[:len(t.entries)]
	clear(t.marks)
	for _, cells := range [][]int64{stack, heap} {
		for _, cell := range cells {
			if uint64(^cell) < uint64(len(t.marks)) {
				t.marks[^cell] = true
			}
		}
	}
	for n := t.constants; n < len(t.entries); n++ {
		if !t.marks[n] {
			t.free = append(t.free, n)
		}
	}
	wanted := 64 + len(t.entries)/2 + (len(stack)+len(heap))/32
	for len(t.free) < wanted {
		t.free = append(t.free, len(t.entries))
		t.entries = append(t.entries, pcode.Set{})
	}
}

func (m *computer) computeSet(op pcode.Op) {
	var s pcode.Set
	switch op {
	case pcode.INN:
		s = m.popSet()
		m.boolean(s.Has(m.pop()))
		return
	case pcode.SGS:
		n := m.pop()
		if n < 0 || n > pcode.MaxMember {
			panic(fault("set member %d is out of range 0..%d",
				n, pcode.MaxMember))
		}
		s.Add(int(n))
	default:
		y, x := m.popSet(), m.popSet()
		for i := range s {
			switch op {
			case pcode.UNI:
				s[i] = x[i] | y[i]
			case pcode.INT:
				s[i] = x[i] & y[i]
			case pcode.DIF:
				s[i] = x[i] &^ y[i]
			}
		}
	}
	m.pushSet(&s)
}

func (m *computer) compareSets() uint8 {
	y, x := m.popSet(), m.popSet()
	var onlyX, onlyY uint64
	for i := range x {
		onlyX, onlyY = onlyX|x[i]&^y[i], onlyY|y[i]&^x[i]
	}
	outcomes := [2][2]uint8{{equal, less}, {greater, unordered}}
	return outcomes[min(onlyX, 1)][min(onlyY, 1)]
}
