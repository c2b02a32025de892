// Tangled from book/4-s-algol/64-heap.md.

package scode

type kind int32

const (
	aString kind = iota
	aFile
	aStructure
	intVector
	boolVector
	realVector
	pointerVector
)

const markBit, kindShift, countShift = 1, 1, 4

func header(k kind, count int) int32 {
	return int32(count)<<countShift | int32(k)<<kindShift
}

func (h *heap) kind(p int32) kind { return kind(h.cells[p] >> kindShift & 7) }
func (h *heap) count(p int32) int32 {
	return int32(uint32(h.cells[p]) >> countShift)
}

type heap struct {
	cells   []int32
	floor   int32 // objects below it are permanent
	limit   int   // on the number of cells
	classes []shape

	free    freeList
	spare   []block // the list before last, kept for its space
	pending []int32 // marked objects whose pointers are still to be followed
}

// A shape is a row of the structure table.
type shape struct{ size, pointers int32 }

func (h *heap) size(p int32) int32 {
	switch n := h.count(p); h.kind(p) {
	case aString:
		return 1 + n
	case aFile:
		return 1
	case aStructure:
		return h.classes[n].size
	case realVector:
		return 2 + 2*n
	default:
		return 2 + n
	}
}

// pointersIn returns the cells of an object that hold pointers.
func (h *heap) pointersIn(p int32) []int32 {
	switch h.kind(p) {
	case aStructure:
		return h.cells[p+1:][:h.classes[h.count(p)].pointers]
	case pointerVector:
		return h.cells[p+2:][:h.count(p)]
	}
	return nil
}

func (h *heap) begin(classes []Class, limit int) {
	h.cells, h.limit = []int32{header(aString, 0)}, limit
	for _, c := range classes {
		_, pointers, size := c.Layout()
		h.classes = append(h.classes, shape{size, pointers})
	}
}

func (h *heap) permanent(header int32, body ...int32) int32 {
	p := len(h.cells)
	h.cells = append(append(h.cells, header), body...)
	return int32(p)
}

func (h *heap) open(size int) {
	h.floor = int32(len(h.cells))
	h.grow(size)
}

// grow adds n free cells, or as many as the limit allows.
func (h *heap) grow(n int) {
	old := len(h.cells)
	if n = min(n, h.limit-old); n > 0 {
		h.cells = resize(h.cells, old+n)
		h.free.add(block{int32(old), int32(n)})
	}
	h.free.index()
}
