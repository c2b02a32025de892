// Tangled from book/4-s-algol/69-reading.md.

package scode

import (
	"bufio"
	"io"
	"math"

	"pentad/gen/internal/textio"
)

func getBytes(r *bufio.Reader, n int) (bits uint64) {
	for i := range n {
		b, err := r.ReadByte()
		if err == io.EOF {
			err = textio.ErrEOF
		}
		bits |= uint64(must(b, err)) << (8 * i)
	}
	return bits
}

func putBytes(w *bufio.Writer, n int, bits uint64) {
	for i := range n {
		check(w.WriteByte(byte(bits >> (8 * i))))
	}
}

func getter(n int) func(*vm) {
	return func(m *vm) { m.push(int32(getBytes(m.popReader(), n))) }
}

func partPutter(n int) func(*vm) {
	return func(m *vm) {
		part, bits := m.pop(), uint64(uint32(m.pop()))
		if part < 0 || int(part) >= 4/n {
			fail("an integer has parts 0 to %d, not %d", 4/n-1, part)
		}
		putBytes(m.writer(m.popPointer()), n, bits>>(8*n*int(part)))
	}
}

// itemPutter makes b.write for n bytes, which bits takes from the stack.
func itemPutter(n int, bits func(*vm) uint64) func(*vm) {
	return func(m *vm) {
		m.pop() // the width
		putBytes(m.writer(m.pointers[m.psp-1]), n, bits(m))
	}
}

func cellBits(m *vm) uint64 { return uint64(m.pop()) }
func realBits(m *vm) uint64 { return math.Float64bits(m.popReal()) }

var binaryRoutines = []Routine{
	{"b.readi", "(file -> int)", numbered(BRead, 0), getter(4)},
	{"b.readr", "(file -> real)", numbered(BRead, 1), func(m *vm) {
		x := math.Float64frombits(getBytes(m.popReader(), 8))
		if x-x != 0 {
			fail("the eight bytes in the input are not a real")
		}
		m.pushReal(x)
	}},
	{"b.readb", "(file -> bool)", numbered(BRead, 2), func(m *vm) {
		m.push(truth(getBytes(m.popReader(), 1) != 0))
	}},
	{"b.reads", "(file -> string)", numbered(BRead, 3), func(m *vm) {
		r := m.popReader()
		n := int64(getBytes(r, 4))
		text := must(io.ReadAll(io.LimitReader(r, min(n, 4*int64(m.cells)))))
		if int64(len(text)) < n {
			fail("%w: expected a string of %d bytes", textio.ErrEOF, n)
		}
		m.pushString(string(text))
	}},
	{"b.peek", "(file -> string)", numbered(BRead, 4), func(m *vm) {
		r := m.popReader()
		m.pushChar(rune(getBytes(r, 1)))
		check(r.UnreadByte())
	}},
	{"b.read", "(file -> string)", numbered(BRead, 5), func(m *vm) {
		m.pushChar(rune(getBytes(m.popReader(), 1)))
	}},
	{"b.read.name", "(file -> string)", numbered(BRead, 6), nextName},
	{"read.byte", "(file -> int)", numbered(BRead, 7), getter(1)},
	{"read.16", "(file -> int)", numbered(BRead, 8), getter(2)},
	{"read.32", "(file -> int)", numbered(BRead, 9), getter(4)},
	{"b.write int", "", numbered(BWrite, 0), itemPutter(4, cellBits)},
	{"b.write real", "", numbered(BWrite, 1), itemPutter(8, realBits)},
	{"b.write bool", "", numbered(BWrite, 2), itemPutter(1, cellBits)},
	{"b.write string", "", numbered(BWrite, 4), func(m *vm) {
		s := m.popString()
		itemPutter(4, func(*vm) uint64 { return uint64(len(s)) })(m)
		m.write(s, 0)
	}},
	{"out.byte", "(file, int, int)", numbered(BWrite, 5), partPutter(1)},
	{"out.16", "(file, int, int)", numbered(BWrite, 6), partPutter(2)},
	{"out.32", "(file, int)", numbered(BWrite, 7), func(m *vm) {
		putBytes(m.writer(m.popPointer()), 4, cellBits(m))
	}},
}
