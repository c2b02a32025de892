// Tangled from book/4-s-algol/74-pdp11.md.

package scode

import "unicode/utf8"

// bits returns the length of the operation's code.
func (op Op) bits() int {
	switch {
	case op >= Jump:
		return 4
	case op >= Local:
		return 6
	}
	return 9
}

func (op Op) word() uint16 {
	switch op.bits() {
	case 4:
		return 1<<15 | uint16(op-Jump)<<12
	case 6:
		return 1<<14 | uint16(op-Local)<<10
	}
	return uint16(op) << 7
}

func opOf(word uint16) (op Op, ok bool) {
	switch {
	case word>>15 == 1:
		return Jump + Op(word>>12&7), true
	case word>>14 == 1:
		return Local + Op(word>>10&15), true
	}
	op = Op(word >> 7)
	return op, op < Local && ops[op].name != ""
}

type field struct {
	name        string
	operand     byte // 'T', 'A' or 'B'
	shift, bits int  // within two words
	unit        unit
}

// A unit says how an operand becomes the number in its field.
type unit int

const (
	plain     unit = iota
	signed         // in two's complement
	inBytes        // from cells, of two bytes each
	inSegment      // an address, in bytes from the segment's start
	inProgram      // an address, in bytes from the program's start
)

var (
	typeField    = field{"type", 'T', 16, 7, plain}
	mainField    = field{"stack address", 'A', 16, 10, inBytes}
	pointerField = field{"pointer stack address", 'B', 0, 10, inBytes}
)

var fields = [...][]field{
	typed:  {typeField},
	small:  {{"small integer", 'A', 16, 7, signed}},
	long:   {{"integer", 'A', 0, 16, signed}},
	near:   {mainField},
	branch: {{"jump address", 'A', 16, 12, inSegment}},
	line:   {{"line number", 'A', 16, 12, plain}},
	far: {{"level", 'B', 16, 7, plain},
		{"stack address", 'A', 0, 16, inBytes}},
	typedJump: {typeField, {"jump address", 'A', 0, 16, inSegment}},
	call: {{"main stack arguments", 'A', 21, 7, inBytes},
		{"pointer arguments", 'B', 16, 5, plain}},
	room:    {{"frame size", 'A', 10, 9, plain}, pointerField},
	cut:     {mainField, {"type", 'T', 10, 6, plain}, pointerField},
	closure: {mainField, {"procedure address", 'B', 0, 16, inProgram}},
	bounds:  {typeField, {"number of bounds", 'A', 0, 16, plain}},
}

func (p *Program) words(in Instr) int {
	switch ops[in.Op].form {
	case double:
		return 3
	case text:
		return 2 + (utf8.RuneCountInString(p.Strings[in.A])+1)/2
	}
	for _, f := range fields[ops[in.Op].form] {
		if f.shift < 16 {
			return 2
		}
	}
	return 1
}
