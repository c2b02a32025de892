// Tangled from book/4-s-algol/40-s-code.md.

// Package scode is the S-algol abstract machine: its instructions, its two
// stacks, its heap and collector, and its stored forms.
package scode

// A Type says what kind of thing is on a stack.
type Type uint8

// The types. The first eight have the numbers of the PDP-11 encoding.
const (
	Int Type = iota
	Real
	Bool
	File
	Pntr
	Void
	String
	Vector
	Closure   // a procedure: its address and its static link
	Trademark // the number of a structure class
	Address   // of a location that is about to be assigned to
	Mark      // the control word at the base of a frame
)

func (t Type) String() string {
	return [...]string{"int", "real", "bool", "file", "pntr", "void", "string",
		"vector", "closure", "trademark", "address", "mark"}[t]
}

// Cells returns the room that a value takes on each stack.
func (t Type) Cells() (main, pointers int32) {
	switch t {
	case Void:
		return 0, 0
	case File, Pntr, String, Vector:
		return 0, 1
	case Real, Closure:
		return 2, 0
	case Mark:
		return markSize, 0
	}
	return 1, 0
}

// IsPointer reports whether values of the type live on the pointer stack.
func (t Type) IsPointer() bool {
	_, pointers := t.Cells()
	return pointers == 1
}

// An Op is an operation code.
type Op uint8

// The operations with nine-bit codes.
const (
	Ge, Gt, Le, Lt, Eq, Neq, Not              Op = 0, 1, 2, 3, 4, 5, 6
	Plus, Times, Minus, Divide, Div, Rem, Neg Op = 8, 9, 10, 11, 12, 13, 14
	Subs, SubsAddr, CJump, Ass                Op = 16, 17, 18, 19
	Return, Forward, Suba, SubaAddr           Op = 20, 21, 22, 23
	LdcPntr, LdcBool, LdcShort, LdcReal       Op = 24, 25, 26, 27
	LdcString, LdcLong                        Op = 28, 29
	Load, Enter, Float, Is, Isnt              Op = 32, 39, 40, 41, 42
	Upb, Lwb, Finish, Reverse, Erase          Op = 43, 44, 45, 46, 47
	Read, Write, Iliffe, Arith, IO            Op = 48, 49, 50, 52, 53
	BRead, BWrite, Code, Decode               Op = 54, 55, 56, 57
	Substr, Concat, Length, Options           Op = 58, 59, 60, 61
)

// The operations with six-bit codes, from 64, and four-bit codes, from 80.
const (
	Local, Global                               Op = 64, 70
	MakeVector, Retract, FormStructure, StoreSF Op = 76, 77, 78, 79
	Jump, Apply, JumpF, ForTest                 Op = 80, 81, 82, 83
	JumpFF, Newline, JumpTT, ForStep            Op = 84, 85, 86, 87
	opCount                                     Op = 88
)

// The members of the families Local, Global and Load.
const (
	OfCell Op = iota
	OfAddress
	OfPointer
	OfPointerAddress
	OfDouble
	OfCall
)

// An Instr is one instruction. Its address is its index in the code.
type Instr struct {
	Op   Op
	T    Type
	A, B int32
	Line int32
}
