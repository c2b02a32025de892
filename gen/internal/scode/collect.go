// Tangled from book/4-s-algol/64-heap.md.

package scode

import "iter"

// allocate returns an object with a header, and the rest not yet filled.
func (m *vm) allocate(header int32, size int64) int32 {
	h, p := &m.heap, int32(0)
	if size <= int64(h.limit) {
		if !m.program.CollectAlways {
			p = h.free.take(int32(size))
		}
		if p == 0 {
			p = m.collectFor(int32(size))
		}
	}
	if p == 0 {
		fail("out of store: no room for %d more bytes in a heap of at most %d",
			4*size, 4*h.limit)
	}
	h.cells[p] = header
	return p
}

func (m *vm) collectFor(size int32) int32 {
	check(m.ctx.Err())
	h := &m.heap
	h.mark(m.pointers[:m.psp])
	live := h.sweep(m.program.CollectAlways)
	if room := len(h.cells) - int(h.floor); 2*live > room || m.psp > 4*room {
		h.grow(room)
	}
	p := h.free.take(size)
	if p == 0 {
		h.grow(max(int(size), len(h.cells)))
		p = h.free.take(size)
	}
	return p
}

func (h *heap) mark(roots []int32) {
	for next := roots; ; {
		for _, p := range next {
			if p >= h.floor && h.cells[p]&markBit == 0 {
				h.cells[p] |= markBit
				h.pending = append(h.pending, p)
			}
		}
		last := len(h.pending) - 1
		if last < 0 {
			return
		}
		next, h.pending = h.pointersIn(h.pending[last]), h.pending[:last]
	}
}

// walk yields each block above the floor, and whether it is an object.
func (h *heap) walk(free []block) iter.Seq2[block, bool] {
	return func(yield func(block, bool) bool) {
		for at := h.floor; int(at) < len(h.cells); {
			b, used := block{start: at}, len(free) == 0 || free[0].start > at
			if used {
				b.size = h.size(at)
			} else {
				b.size, free = free[0].size, free[1:]
			}
			if b.size > 0 && !yield(b, used) {
				return
			}
			at += b.size
		}
	}
}

// sweep frees the unmarked objects, and returns the size of the others.
func (h *heap) sweep(scribble bool) (live int) {
	old := h.free.blocks
	h.free.blocks, h.spare = h.spare[:0], old
	for b, used := range h.walk(old) {
		if used && h.cells[b.start]&markBit != 0 {
			h.cells[b.start] &^= markBit
			live += int(b.size)
			continue
		}
		for i := int32(0); scribble && used && i < b.size; i++ {
			h.cells[b.start+i] = -2
		}
		h.free.add(b)
	}
	h.free.index()
	return live
}
