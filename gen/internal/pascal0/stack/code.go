// Tangled from book/1-pascal0/65-stack.md.

// Package stack is STACK, a machine that keeps all its values on a stack.
package stack

import (
	"encoding/binary"
	"fmt"
	"strings"

	"pentad/gen/machine"
)

// An Op is an operation code.
type Op byte

// The operation codes, from 0 to 34.
const (
	ADD, SUB, MUL, DIV, MOD, CMP Op = 0, 1, 2, 3, 4, 5
	OR, AND, XOR, LSH, ASH, CHK  Op = 6, 7, 8, 9, 10, 11
	APUSHG, IPUSH, APOPG         Op = 12, 13, 14
	BEQ, BNE, BLT, BGE, BLE, BGT Op = 15, 16, 17, 18, 19, 20
	BLK, RET, RD, WRD, WRL, INT  Op = 21, 22, 23, 24, 25, 26
	DUP, ABSADRG, AAPUSH, AAPOP  Op = 27, 28, 29, 30
	SWAP, APUSHL, APOPL, ABSADRL Op = 31, 32, 33, 34
)

// HasOperand reports whether op is followed by two bytes of operand.
func (op Op) HasOperand() bool {
	return op == IPUSH || op == INT || BEQ <= op && op <= BLK
}

var manual = [...]string{
	IPUSH:   "IPUSH → n: push the operand",
	DUP:     "DUP a → a a: copy the top word",
	SWAP:    "SWAP a b → b a: exchange the top two words",
	ADD:     "ADD a b → a+b: add",
	SUB:     "SUB a b → a-b: subtract",
	MUL:     "MUL a b → a*b: multiply",
	DIV:     "DIV a b → a div b: divide, rounding towards zero",
	MOD:     "MOD a b → a mod b: take the remainder",
	CMP:     "CMP a b → c: -1, 0 or 1 as a is below, equal to or above b",
	OR:      "OR a b → c: the bits that are in either",
	AND:     "AND a b → c: the bits that are in both",
	XOR:     "XOR a b → c: the bits that are in just one",
	LSH:     "LSH a b → c: shift a left by b, or right, filling with 0",
	ASH:     "ASH a b → c: shift a left by b, or right, keeping the sign",
	CHK:     "CHK i length →: fault unless 0 <= i < length",
	APUSHG:  "APUSHG offset → v: fetch a global variable",
	APUSHL:  "APUSHL offset → v: fetch a local variable",
	AAPUSH:  "AAPUSH address → v: fetch from an absolute address",
	APOPG:   "APOPG offset v →: store in a global variable",
	APOPL:   "APOPL offset v →: store in a local variable",
	AAPOP:   "AAPOP address v →: store at an absolute address",
	ABSADRG: "ABSADRG offset → address: locate a global variable",
	ABSADRL: "ABSADRL offset → address: locate a local variable",
	BEQ:     "BEQ a →: branch by n if a = 0",
	BNE:     "BNE a →: branch by n if a <> 0",
	BLT:     "BLT a →: branch by n if a < 0",
	BGE:     "BGE a →: branch by n if a >= 0",
	BLE:     "BLE a →: branch by n if a <= 0",
	BGT:     "BGT a →: branch by n if a > 0",
	BLK:     "BLK return →: make the n bytes below into a new frame",
	INT:     "INT → ...: make room for n bytes of variables",
	RET:     "RET ... →: discard the frame and return to the caller",
	RD:      "RD → v: read a number",
	WRD:     "WRD v →: write a number",
	WRL:     "WRL →: end the line of output",
}

// Operand returns the operand of the instruction at addr.
func Operand(code []byte, addr int) int {
	return int(int16(binary.LittleEndian.Uint16(code[addr+1:])))
}

// widens reports whether the code at pc adds a lower half to a constant.
func widens(code *[1<<16 + 8]byte, pc uint16) bool {
	const run = uint64(IPUSH) | 16<<8 | uint64(LSH)<<24 |
		uint64(IPUSH)<<32 | uint64(XOR)<<56
	return binary.LittleEndian.Uint64(code[pc:])&^(0xFFFF<<40) == run
}

func (p *program) decode(addr int) (
	in machine.Instruction, next int, to []int) {
	op, next := Op(p.code[addr]), addr+1
	if int(op) < len(manual) {
		in.Op, _, _ = strings.Cut(manual[op], " ")
	}
	if op.HasOperand() {
		n := Operand(p.code[:], addr)
		in.Operands, next = fmt.Sprint(n), addr+3
		if BEQ <= op && op <= BGT {
			to = []int{addr + n}
		}
	}
	in.Encoding = fmt.Sprintf("% X", p.code[addr:next])
	in.OpBits, in.Bits = 8, 8*(next-addr)
	switch op {
	case APUSHG, APOPG, ABSADRG:
		in.Access = machine.Global
	case APUSHL, APOPL, ABSADRL:
		in.Access = machine.Local
	}
	return in, next, to
}
