// Tangled from book/4-s-algol/66-objects.md.

package scode

import (
	"math"
	"slices"
	"unicode/utf8"
)

func (h *heap) chars(p int32) []rune { return h.cells[p+1:][:h.count(p)] }

func (m *vm) popChars() []rune { return m.heap.chars(m.popPointer()) }

func (m *vm) newString(length int) int32 {
	if length == 0 {
		return 0
	}
	return m.allocate(header(aString, length), 1+int64(length))
}

func (m *vm) concat() {
	h, a, b := &m.heap, m.pointers[m.psp-2], m.pointers[m.psp-1]
	p := a | b
	if a != 0 && b != 0 {
		p = m.newString(int(h.count(a) + h.count(b)))
		copy(h.chars(p), h.chars(a))
		copy(h.chars(p)[h.count(a):], h.chars(b))
	}
	m.psp -= 2
	m.pushPointer(p)
}

func (m *vm) substring() {
	h, from := &m.heap, m.pointers[m.psp-1]
	n, start, length := m.pop(), m.pop(), h.count(from)
	if start < 1 || start > length || n < 0 || n > length-start+1 {
		fail("the substring (%d|%d) is outside a string of length %d",
			start, n, length)
	}
	p := m.newString(int(n))
	copy(h.chars(p), h.chars(from)[start-1:])
	m.pointers[m.psp-1] = p
}

func (m *vm) popString() string { return string(m.popChars()) }

func (m *vm) pushString(s string) {
	p := m.newString(utf8.RuneCountInString(s))
	chars := m.heap.chars(p)[:0]
	for _, ch := range s {
		chars = append(chars, ch)
	}
	m.pushPointer(p)
}

// formStructure takes the fields above the trademark at main[at].
func (m *vm) formStructure(at int) {
	trademark := m.main[at]
	class := m.heap.classes[trademark]
	p := m.allocate(header(aStructure, int(trademark)), int64(class.size))
	fields := m.heap.cells[p+1 : p+class.size]
	m.psp -= int(class.pointers)
	copy(fields[:class.pointers], m.pointers[m.psp:])
	copy(fields[class.pointers:], m.main[at+1:])
	m.sp = at
	m.pushPointer(p)
}

func (h *heap) bounds(p int32) (lwb, upb int32) {
	return h.cells[p+1], h.cells[p+1] + h.count(p) - 1
}

func (h *heap) elements(p int32) []int32 { return h.cells[p+2 : p+h.size(p)] }

// newVector returns a vector of n elements, all zero.
func (m *vm) newVector(t Type, lwb int32, n int64) int32 {
	if upb := int64(lwb) + n - 1; n < 1 {
		fail("the bounds %d::%d leave the vector empty", lwb, upb)
	} else if upb > math.MaxInt32 {
		fail("the upper bound %d is beyond maxint", upb)
	}
	k, width := intVector, int64(1)
	switch {
	case t == Bool:
		k = boolVector
	case t == Real:
		k, width = realVector, 2
	case t.IsPointer():
		k = pointerVector
	}
	p := m.allocate(header(k, int(n)), 2+n*width)
	m.heap.cells[p+1] = lwb
	clear(m.heap.elements(p))
	return p
}

// makeVector takes the lower bound at main[at], and the elements above it.
func (m *vm) makeVector(t Type, at, pointerAt int) {
	values := m.main[at+1 : m.sp]
	if t.IsPointer() {
		values = m.pointers[pointerAt:m.psp]
	}
	p := m.newVector(t, m.main[at], int64(len(values)>>truth(t == Real)))
	copy(m.heap.elements(p), values)
	m.sp, m.psp = at, pointerAt
	m.pushPointer(p)
}

func (m *vm) iliffe(t Type, pairs int) {
	main, pointers := t.Cells()
	top, pointerTop := m.sp-int(main), m.psp-int(pointers)
	bounds, value := m.main[top-2*pairs:top], m.main[top:m.sp]
	if t.IsPointer() {
		value = m.pointers[pointerTop:m.psp]
	}
	elements := 1.0
	for pair := range slices.Chunk(bounds, 2) {
		elements *= max(0, float64(pair[1])-float64(pair[0])+1)
	}
	if pairs > 1 && elements > float64(m.heap.limit) {
		fail("out of store: no room for %.3g elements in a heap of %d bytes",
			elements, 4*m.heap.limit)
	}
	p := m.newRow(t, bounds)
	m.pushPointer(p)
	m.fill(p, t, bounds[2:], value)
	m.sp, m.psp = top-2*pairs, pointerTop
	m.pushPointer(p)
}

func (m *vm) newRow(t Type, bounds []int32) int32 {
	if len(bounds) > 2 {
		t = Vector
	}
	return m.newVector(t, bounds[0], int64(bounds[1])-int64(bounds[0])+1)
}

// fill gives the vector p rows with the given bounds, or if there are
// none, copies of the value.
func (m *vm) fill(p int32, t Type, bounds, value []int32) {
	if len(bounds) == 0 {
		cells := m.heap.elements(p)
		for n := copy(cells, value); 0 < n && n < len(cells); n *= 2 {
			copy(cells[n:], cells[:n])
		}
		return
	}
	for i := range m.heap.count(p) {
		row := m.newRow(t, bounds)
		m.heap.elements(p)[i] = row
		m.fill(row, t, bounds[2:], value)
	}
}
