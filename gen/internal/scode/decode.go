// Tangled from book/4-s-algol/60-machine.md.

package scode

import "math"

type decoded struct {
	op   Op
	t    Type
	a, b int32
}

// Operations that exist only in decoded code.
const (
	compareInts = opCount + iota
	compareReals
	comparePointers
	compareStrings
	realArithmetic
	assignReal
	assignPointer
	routine
	testInts
	testReals
	addConstant
	twoLocals
	localAndConstant
	twoDoubles
)

const less, same, greater = 1, 2, 4

var accepts = [...]int32{Lt: less, Le: less | same, Eq: same,
	Neq: less | greater, Ge: same | greater, Gt: greater}

// verdict returns 1 if the outcome of a comparison is among those accepted.
func verdict(accepted int32, isLess, isGreater bool) int32 {
	return accepted >> uint(1+truth(isGreater)-truth(isLess)) & 1
}

func truth(b bool) int32 {
	if b {
		return 1
	}
	return 0
}

func (p *Program) decode(h *heap) []decoded {
	code := make([]decoded, len(p.Code))
	literals := make([]int32, len(p.Strings))
	for i, s := range p.Strings {
		chars := []rune(s)
		literals[i] = h.permanent(header(aString, len(chars)), chars...)
	}
	for i, in := range p.Code {
		d := decoded{in.Op, in.T, in.A, in.B}
		switch r := routineOf(in); {
		case in.Op <= Neq:
			d.op, d.a = comparison(in.T), accepts[in.Op]
		case Plus <= in.Op && in.Op <= Neg && in.T == Real:
			d.op, d.a = realArithmetic, int32(in.Op)
		case in.Op == Ass && in.T == Real:
			d.op = assignReal
		case in.Op == Ass && in.T.IsPointer():
			d.op = assignPointer
		case in.Op == LdcString:
			d.a = literals[in.A]
		case r >= 0:
			d.op, d.a = routine, int32(r)
		}
		code[i] = d
	}
	return code
}

func comparison(t Type) Op {
	switch {
	case t == Real:
		return compareReals
	case t == String:
		return compareStrings
	case t.IsPointer():
		return comparePointers
	}
	return compareInts
}

// fuse makes some instructions do the work of the next one as well.
func fuse(code []decoded) {
	for i := range len(code) - 1 {
		in, next := &code[i], code[i+1]
		constant := next.op == LdcShort || next.op == LdcLong
		switch {
		case in.op == compareInts && next.op == JumpF:
			in.op, in.b = testInts, next.a
		case in.op == compareReals && next.op == JumpF:
			in.op, in.b = testReals, next.a
		case in.op == LdcShort && next.op == Plus:
			in.op, in.b = addConstant, in.a
		case in.op == LdcShort && next.op == Minus:
			in.op, in.b = addConstant, -in.a
		case in.op == Local && next.op == Local:
			in.op, in.b = twoLocals, next.a
		case in.op == Local && constant &&
			code[i+2].op != Plus && code[i+2].op != Minus:
			in.op, in.b = localAndConstant, next.a
		case in.op == Local+OfDouble && next.op == in.op:
			in.op, in.b = twoDoubles, next.a
		}
		if in.op < opCount && in.op.Jumps() && code[in.a].op == Newline {
			in.a++
		}
	}
}

func realOf(lo, hi int32) float64 {
	return math.Float64frombits(uint64(uint32(lo)) | uint64(hi)<<32)
}

func halves(x float64) (lo, hi int32) {
	bits := math.Float64bits(x)
	return int32(bits), int32(bits >> 32)
}

// RealLiteral returns the instruction that pushes x.
func RealLiteral(x float64) Instr {
	lo, hi := halves(x)
	return Instr{Op: LdcReal, A: lo, B: hi}
}
