// Tangled from book/2-pascal-p/71-values.md.

package computer

import (
	"math"
	"slices"

	"pentad/gen/internal/pcode"
)

var (
	overflow = fault("integer overflow")
	byZero   = fault("division by zero")
)

func (m *computer) integer(n int64) {
	if most := int64(m.code.MaxInt); n > most || n < -most-1 {
		panic(overflow)
	}
	m.push(pcode.Integer, n)
}

func (m *computer) boolean(b bool)   { m.push(pcode.Boolean, fromBool(b)) }
func (m *computer) real(x float64)   { m.push(pcode.Real, fromReal(x)) }
func (m *computer) popReal() float64 { return toReal(m.popAs(pcode.Real)) }

func divisor[T int64 | float64](y T) T {
	if y == 0 {
		panic(byZero)
	}
	return y
}

// twoReals pops one real, and finds the cell of the real under it.
func (m *computer) twoReals() (x *int64, y float64) {
	m.sp--
	tags, cells := m.tags[m.sp:m.sp+2], m.store[m.sp:m.sp+2]
	if (tags[0] != pcode.Real || tags[1] != pcode.Real) && m.strict {
		panic(wrongType)
	}
	return &cells[0], toReal(cells[1])
}

func (m *computer) compute(in *pcode.Instr) {
	switch in.Op {
	case pcode.DVI:
		y := divisor(m.pop())
		m.integer(m.pop() / y)
	case pcode.MOD:
		y := divisor(m.pop())
		m.integer(m.pop() % y)
	case pcode.NGI:
		m.integer(-m.pop())
	case pcode.ABI:
		n := m.pop()
		m.integer(max(n, -n))
	case pcode.SQI:
		n := m.pop()
		m.integer(n * n)
	case pcode.ODD:
		m.boolean(m.pop()&1 != 0)
	case pcode.NOT:
		m.boolean(m.pop() == 0)
	case pcode.DVR:
		y := divisor(m.popReal())
		m.real(m.popReal() / y)
	case pcode.NGR:
		m.real(-m.popReal())
	case pcode.ABR:
		m.real(math.Abs(m.popReal()))
	case pcode.SQR:
		x := m.popReal()
		m.real(x * x)
	case pcode.FLT:
		m.real(float64(m.pop()))
	case pcode.FLO:
		under := m.sp - 1
		m.put(int64(under), pcode.Real, fromReal(float64(m.store[under])))
	case pcode.TRC:
		x := m.popReal()
		if !(math.Abs(x) < 1<<62) {
			panic(overflow)
		}
		m.integer(int64(x))
	case pcode.EOF:
		m.boolean(m.ended(m.pop()))
	default:
		m.computeSet(in.Op)
	}
}

const (
	less = 1 << iota
	equal
	greater
	unordered
)

var holdsFor = [...]uint8{
	pcode.EQU: equal, pcode.NEQ: less | greater | unordered,
	pcode.GEQ: greater | equal, pcode.GRT: greater,
	pcode.LEQ: less | equal, pcode.LES: less,
}

func order[T int64 | float64](x, y T) uint8 {
	return 1 << uint8(fromBool(x >= y)+fromBool(x > y))
}

func (m *computer) compare(in *pcode.Instr) {
	var outcome uint8
	switch in.Type {
	case pcode.Real:
		y, x := m.popReal(), m.popReal()
		if outcome = order(x, y); math.IsNaN(x) || math.IsNaN(y) {
			outcome = unordered
		}
	case pcode.SetType:
		outcome = m.compareSets()
	case pcode.Multiple:
		y, x := m.characters(m.pop(), in.Q), m.characters(m.pop(), in.Q)
		outcome = equal
		for i := 0; i < in.Q && outcome == equal; i += m.code.CharSize {
			outcome = order(x[i], y[i])
		}
	default:
		y := m.pop()
		outcome = order(m.pop(), y)
	}
	m.boolean(holdsFor[in.Op]&outcome != 0)
}

// characters returns the size cells of the string at address a.
func (m *computer) characters(a int64, size int) []int64 {
	i := m.cellsAt(a, size)
	if m.strict && m.code.CharSize == 1 &&
		slices.Contains(m.tags[i:i+size], undefined) {
		panic(fault("a string is used before all its characters have values"))
	}
	return m.store[i : i+size]
}

var noLabel = fault("the case statement has no label for this value")

func (m *computer) outOfRange(v int64, in *pcode.Instr) stop {
	after := m.code.Code[m.pc+1:]
	if len(after) > 1 &&
		(after[0].Op == pcode.DEC || after[0].Op == pcode.INC) {
		after = after[1:]
	}
	before := m.code.Code[max(m.pc-1, 0)]
	switch {
	case len(after) > 0 && after[0].Op == pcode.IXA:
		return fault("index %d is out of range %d..%d", v, in.P, in.Q)
	case len(after) > 0 && after[0].Op == pcode.XJP:
		return fault("the case statement has no label for the value %d", v)
	case before.Op == pcode.LEQ && before.Type == pcode.SetType:
		return fault("a member of the set is out of the range of its type")
	}
	return fault("value %d is out of range %d..%d", v, in.P, in.Q)
}
