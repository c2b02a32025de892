// Tangled from book/1-pascal0/75-risc.md.

// Package risc is RISC, a machine of 32 registers and one-word instructions.
package risc

import (
	"fmt"
	"strconv"
	"strings"

	"pentad/gen/machine"
)

// An Op is an operation code.
type Op uint8

// The registers that have a purpose.
const (
	Zero, FP, SP, LNK = 0, 29, 30, 31
)

// The operation codes.
const (
	ADD, SUB, MUL, DIV, MOD, CMP     Op = 0, 1, 2, 3, 4, 5
	OR, AND, BIC, XOR, LSH, ASH, CHK Op = 8, 9, 10, 11, 12, 13, 14
	LDW, LDB, POP, STW, STB, PSH     Op = 32, 33, 34, 36, 37, 38
	BEQ, BNE, BLT, BGE, BLE, BGT     Op = 40, 41, 42, 43, 44, 45
	BSR, JSR, RET, RD, WRD, WRL      Op = 46, 48, 49, 50, 51, 52

	I Op = 16 // added to a code below 16, makes c an immediate
)

// A Word is an instruction.
type Word uint32

// Pack returns the instruction with the given fields.
func Pack(op Op, a, b, c int) Word {
	return Word(op)<<26 | Word(a&31)<<21 | Word(b&31)<<16 | Word(uint16(c))
}

// Unpack returns the fields of an instruction.
func (w Word) Unpack() (op Op, a, b, c int) {
	return Op(w >> 26), int(w >> 21 & 31), int(w >> 16 & 31), int(int16(w))
}

var manual = [64]string{
	ADD: "ADD a,b,v: a := b + v",
	SUB: "SUB a,b,v: a := b - v",
	MUL: "MUL a,b,v: a := b * v",
	DIV: "DIV a,b,v: a := b div v, rounding towards zero",
	MOD: "MOD a,b,v: a := b mod v",
	CMP: "CMP a,b,v: a := -1, 0 or 1 as b is below, equal to or above v",
	OR:  "OR a,b,v: a := the bits that are in b or v",
	AND: "AND a,b,v: a := the bits that are in b and v",
	BIC: "BIC a,b,v: a := the bits that are in b and not in v",
	XOR: "XOR a,b,v: a := the bits that are in just one of b and v",
	LSH: "LSH a,b,v: a := b shifted left by v, or right, filling with 0",
	ASH: "ASH a,b,v: a := b shifted left by v, or right, keeping the sign",
	CHK: "CHK a,v: fault unless 0 <= a < v",
	LDW: "LDW a,b,c: load a with the word at address b + c",
	LDB: "LDB a,b,c: load a with the byte at address b + c",
	STW: "STW a,b,c: store a in the word at address b + c",
	STB: "STB a,b,c: store a in the byte at address b + c",
	POP: "POP a,b,c: load a from address b, then add c to b",
	PSH: "PSH a,b,c: subtract c from b, then store a at address b",
	BEQ: "BEQ a,b,c: branch by c words if a = b",
	BNE: "BNE a,b,c: branch by c words if a <> b",
	BLT: "BLT a,b,c: branch by c words if a < b",
	BGE: "BGE a,b,c: branch by c words if a >= b",
	BLE: "BLE a,b,c: branch by c words if a <= b",
	BGT: "BGT a,b,c: branch by c words if a > b",
	BSR: "BSR c: put the return address in LNK, and branch by c words",
	JSR: "JSR n: put the return address in LNK, and go to word n",
	RET: "RET v: go to the byte address in v; stop if it is 0",
	RD:  "RD a: read a number into a",
	WRD: "WRD v: write the number in v",
	WRL: "WRL : end the line of output",
}

func (op Op) immediate() bool { return I <= op && op < 2*I }

// entry returns the manual's entry for op, or "".
func (op Op) entry() string {
	if op.immediate() {
		return strings.Replace(manual[op-I], " ", "I ", 1)
	}
	return manual[op]
}

func (p *program) decode(addr int) (
	in machine.Instruction, next int, to []int) {
	w := p.code[addr]
	op, a, b, c := w.Unpack()
	form, _, _ := strings.Cut(op.entry(), ":")
	name, pattern, _ := strings.Cut(form, " ")
	v := register(c & 31)
	if op.immediate() {
		v = strconv.Itoa(c)
	}
	fields := [...]string{register(a), register(b), v,
		strconv.Itoa(c), strconv.Itoa(w.address()), ", "}
	for _, letter := range pattern {
		in.Operands += fields[strings.IndexRune("abvcn,", letter)]
	}
	in.Op = name
	in.Encoding, in.OpBits, in.Bits = fmt.Sprintf("%08X", w), 6, 32
	switch {
	case BEQ <= op && op <= BSR:
		to = []int{addr + c}
	case op == JSR:
		to = []int{w.address()}
	case (op == LDW || op == STW) && b == Zero:
		in.Access = machine.Global
	case (op == LDW || op == STW) && b == FP:
		in.Access = machine.Local
	}
	return in, addr + 1, to
}

func (w Word) address() int { return int(w & (1<<26 - 1)) }

func register(r int) string {
	if r >= FP {
		return [...]string{"FP", "SP", "LNK"}[r-FP]
	}
	return "R" + strconv.Itoa(r)
}
