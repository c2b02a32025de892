// Tangled from book/3-pascal-u/77-squeezing.md.

package bsc

import (
	"cmp"
	"encoding/binary"
	"slices"
)

// A filling is the items from first up to end, which put bytes at an address.
type filling struct {
	first, end, address int
	bytes               string
}

func (l itemList) fillingAt(i int) (s filling, ok bool) {
	if i+2 >= len(l) {
		return s, false
	}
	switch a, b, c := l[i], l[i+1], l[i+2]; {
	case (a.op == ldci || a.op == ldcn) && (b.op == sroi || b.op == sroc):
		word := binary.LittleEndian.AppendUint16(nil, uint16(a.q))
		return filling{i, i + 2, b.q, string(word[:sizes[b.op-sroi]])}, true
	case a.op == ldcr && b.op == sror, a.op == ldcs && b.op == sros:
		return filling{i, i + 2, b.q, a.constant}, true
	case a.op == lao && b.op == lca && c.instr == instr{mov, 0, len(b.constant)}:
		return filling{i, i + 3, a.q, b.constant}, true
	}
	return s, false
}

func (l itemList) runAt(i int, target []bool) (run []filling) {
	for len(run) == 0 || !target[i] {
		s, ok := l.fillingAt(i)
		if !ok || slices.Contains(target[s.first+1:s.end], true) {
			break
		}
		run, i = append(run, s), s.end
	}
	return run
}

func (l itemList) mergeStores() {
	target := l.targets()
	for i := 0; i < len(l); {
		run := l.runAt(i, target)
		if len(run) < 2 {
			i++
			continue
		}
		i = run[len(run)-1].end
		l.mergeRun(run)
	}
}

func (l itemList) mergeRun(run []filling) {
	first, end := run[0].first, run[len(run)-1].end
	slices.SortFunc(run, func(a, b filling) int {
		return cmp.Compare(a.address, b.address)
	})
	var merged []item
	block := 0
	for i, s := range run {
		limit := s.address + len(s.bytes)
		if i+1 == len(run) || run[i+1].address > limit {
			merged = append(merged, l.cheapest(run[block:i+1])...)
			block = i + 1
		} else if run[i+1].address < limit {
			return
		}
	}
	for i := first + copy(l[first:end], merged); i < end; i++ {
		l.erase(i)
	}
}

func (l itemList) cheapest(block []filling) (old []item) {
	const dearest = 9 // lao, lca and mov, if all are long
	var bytes []byte
	for _, s := range block {
		old, bytes = append(old, l[s.first:s.end]...), append(bytes, s.bytes...)
	}
	size, charged := 0, map[string]bool{}
	for _, it := range old {
		if size += len(encode(nil, it.instr)); !charged[it.constant] {
			size, charged[it.constant] = size+len(it.constant), true
		}
	}
	if size <= dearest+len(bytes) {
		return old
	}
	from := old[0].origin
	return []item{
		{instr: instr{lao, 0, block[0].address}, origin: from},
		{instr: instr{op: lca}, origin: from, constant: string(bytes)},
		{instr: instr{mov, 0, len(bytes)}, origin: from},
	}
}
