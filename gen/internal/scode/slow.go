// Tangled from book/4-s-algol/62-hard-cases.md.

package scode

import (
	"math"
	"slices"
)

func (m *vm) push(n int32) {
	m.main[m.sp] = n
	m.sp++
}

func (m *vm) pop() int32 {
	m.sp--
	return m.main[m.sp]
}

func (m *vm) pushInt(n int64) {
	if n != int64(int32(n)) {
		fail("integer overflow: %d is beyond maxint", n)
	}
	m.push(int32(n))
}

func (m *vm) pushReal(x float64) {
	if math.IsInf(x, 0) {
		fail("real overflow: the result is beyond maxreal")
	}
	m.main[m.sp], m.main[m.sp+1] = halves(x)
	m.sp += 2
}

func (m *vm) popReal() float64 {
	m.sp -= 2
	return realOf(m.main[m.sp], m.main[m.sp+1])
}

// slow executes an instruction that the loop could not, or fails.
func (m *vm) slow(in *decoded) {
	switch in.op {
	case routine:
		routines[in.a].run(m)
	case FormStructure:
		m.formStructure(m.sf + int(in.a))
	case MakeVector:
		m.makeVector(in.t, m.sf+int(in.a), m.psf+int(in.b))
	case Iliffe:
		m.iliffe(in.t, int(in.a))
	case Concat:
		m.concat()
	case Substr:
		m.substring()
	case Enter:
		m.enter(int(in.a), int(in.b))
	case Forward:
		m.push(-1)
		m.push(-1)
	case Erase:
		m.erase(in.t)
	case Reverse:
		slices.Reverse(m.pointers[m.psp-2 : m.psp])
	case compareStrings:
		right := m.popChars()
		order := slices.Compare(m.popChars(), right)
		m.push(verdict(in.a, order < 0, order > 0))
	case CJump:
		if m.matches(in.t) {
			m.erase(in.t)
			m.cp = int(in.a) - 1
		}
	case Plus, Minus, Times, Div, Rem:
		y, x := int64(m.pop()), int64(m.pop())
		m.pushInt(exactly(in.op, x, y))
	case Neg:
		m.pushInt(-int64(m.pop()))
	case realArithmetic:
		if m.popReal() == 0 {
			fail("division by zero")
		}
		m.pushReal(math.Inf(1))
	case Suba, SubaAddr:
		lwb, upb := m.heap.bounds(m.popPointer())
		fail("the index %d is outside the bounds %d::%d", m.pop(), lwb, upb)
	case Subs, SubsAddr:
		place := m.pop()
		m.wrongClass(m.popPointer(), m.program.Classes[m.pop()], place)
	default:
		m.intermediate(in)
	}
}

func (m *vm) intermediate(in *decoded) {
	frame := int32(m.sf)
	for range in.b {
		frame = m.main[frame+staticLink]
	}
	at, pointerAt := frame+in.a, m.main[frame+pointerLink]+in.a
	switch member := in.op - Load; member {
	case OfCell:
		m.push(m.main[at])
	case OfAddress:
		m.push(2 * at)
	case OfPointer:
		m.pushPointer(m.pointers[pointerAt])
	case OfPointerAddress:
		m.push(2 * pointerAt)
	case OfDouble, OfCall:
		m.push(m.main[at])
		m.push(m.main[at+1])
		if member == OfCall {
			m.sp += markSize - 2
		}
	}
}

const mainShare, pointerShare = 8, 16

func (m *vm) enter(main, pointers int) {
	m.main = extend(m.main, m.sf+main, m.cells/mainShare)
	m.pointers = extend(m.pointers, m.psf+pointers+1, m.cells/pointerShare)
}

func extend(stack []int32, need, limit int) []int32 {
	if need <= len(stack) {
		return stack
	} else if need > limit {
		fail("stack overflow: the calls are too deep for the store")
	}
	return resize(stack, min(2*need, limit))
}

func resize(cells []int32, n int) []int32 {
	bigger := make([]int32, n)
	copy(bigger, cells)
	return bigger
}

// matches pops a value and compares it with the one that is then on top.
func (m *vm) matches(t Type) bool {
	if t == Real {
		label := m.popReal()
		return label == realOf(m.main[m.sp-2], m.main[m.sp-1])
	}
	label := m.popPointer()
	selector := m.pointers[m.psp-1]
	return label == selector ||
		t == String && slices.Equal(m.heap.chars(label), m.heap.chars(selector))
}

func (m *vm) erase(t Type) {
	main, pointers := t.Cells()
	m.sp, m.psp = m.sp-int(main), m.psp-int(pointers)
}

func exactly(op Op, x, y int64) int64 {
	switch {
	case op == Plus:
		return x + y
	case op == Minus:
		return x - y
	case op == Times:
		return x * y
	case y == 0:
		fail("division by zero")
	case op == Div:
		return x / y
	}
	return x % y
}

func (m *vm) wrongClass(p int32, want Class, place int32) {
	places, _, _ := want.Layout()
	field := want.Fields[slices.Index(places, place)].Name
	if p == 0 {
		fail("nil has no field %q", field)
	}
	fail("the field %q belongs to the class %s, "+
		"but this structure is of class %s",
		field, want.Name, m.program.Classes[m.heap.count(p)].Name)
}
