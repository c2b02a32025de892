// Tangled from book/1-pascal0/65-stack.md.

package stack

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"strconv"

	"pentad/gen/internal/pascal0/object"
	"pentad/gen/machine"
)

type program struct {
	*object.Program
	code [1<<16 + 8]byte
}

// Load checks a program's instructions, and makes it ready to run.
func Load(obj *object.Program) (machine.Program, error) {
	if len(obj.Code) != len(obj.Lines) {
		return nil, errors.New("the code and its line numbers differ in length")
	}
	p := &program{Program: obj}
	copy(p.code[:], bytes.Repeat([]byte{255}, len(p.code)))
	copy(p.code[:], obj.Code)
	return p, obj.Disassemble(p.decode, manual[:])
}

type vm struct {
	object.Core
	code   *[1<<16 + 8]byte
	sp, fp int
}

// Run runs the program on a new machine.
func (p *program) Run(ctx context.Context, cfg machine.Config) error {
	m := &vm{code: &p.code}
	m.Program, m.Frames = p.Program, m.frames
	return m.Core.Run(ctx, cfg, m)
}

// Reset puts the links of the main program's frame on the stack.
func (m *vm) Reset() { m.sp, m.fp = 1, 0 }

// Execute carries out the given number of instructions.
func (m *vm) Execute(fuel int64) error {
	code, mem, pc, sp := m.code, m.Mem, uint16(m.PC), m.sp
	for ; fuel > 0; fuel-- {
		for Op(code[pc]) == IPUSH && fuel > 2 && uint(sp+1) < uint(len(mem)) {
			n := Operand(code[:], int(pc))
			pc, sp, fuel = pc+3, sp+1, fuel-1
			op, i := Op(code[pc]), n>>2
			if op == APUSHL {
				i += m.fp
			}
			if (op == APUSHG || op == APUSHL) && uint(i) < uint(len(mem)) {
				n, pc, fuel = int(mem[i]), pc+1, fuel-1
			} else if op == IPUSH {
				if widens(code, pc) && fuel > 6 && sp+2 < len(mem) {
					n, pc, fuel = n<<16^Operand(code[:], int(pc+4)), pc+8, fuel-4
				}
			}
			mem[sp] = int32(n)
		}
		if m.PC, m.sp = int(pc), sp; sp < 1 || sp+1 >= len(mem) {
			return m.StackFull()
		}
		switch op, b := Op(code[pc]), mem[sp]; op {
		case IPUSH:
			mem[sp+1], pc, sp = int32(Operand(code[:], int(pc))), pc+3, sp+1
		case DUP:
			length, at, steps := Operand(code[:], int(pc+1)), pc+4, int64(4)
			if widens(code, at) {
				length, at, steps = length<<16^Operand(code[:], int(at+4)), at+8, 8
			}
			n := int64(b) * int64(Operand(code[:], int(at+1)))
			if Op(code[pc+1]) == IPUSH && Op(code[at]) == CHK &&
				Op(code[at+1]) == IPUSH && Op(code[at+4]) == MUL && fuel > steps &&
				0 <= b && int(b) < length && n == int64(int32(n)) && sp+4 < len(mem) {
				mem[sp], pc, fuel = int32(n), at+5, fuel-steps
				continue
			}
			mem[sp+1], pc, sp = b, pc+1, sp+1
		case SWAP:
			mem[sp-1], mem[sp], pc = b, mem[sp-1], pc+1
		case ADD, SUB, MUL, DIV, MOD:
			r := int64(mem[sp-1])
			switch {
			case op == ADD:
				r += int64(b)
			case op == SUB:
				r -= int64(b)
			case op == MUL:
				r *= int64(b)
			case b == 0:
				return object.ErrDivide
			case op == DIV:
				r /= int64(b)
			default:
				r %= int64(b)
			}
			if r != int64(int32(r)) {
				return m.OutOfRange(r)
			}
			mem[sp-1], pc, sp = int32(r), pc+1, sp-1
		case CMP:
			if next := Op(code[pc+1]); BEQ <= next && next <= BGT && fuel > 1 {
				n := 3
				if object.Taken(int(next-BEQ), mem[sp-1], b) {
					n = Operand(code[:], int(pc+1))
				}
				pc, sp, fuel = pc+1+uint16(n), sp-2, fuel-1
				continue
			}
			mem[sp-1], pc, sp = int32(cmp.Compare(mem[sp-1], b)), pc+1, sp-1
		case CHK:
			if uint32(mem[sp-1]) >= uint32(b) {
				return m.OutOfRange(int64(mem[sp-1]))
			}
			pc, sp = pc+1, sp-2
		case OR:
			mem[sp-1], pc, sp = mem[sp-1]|b, pc+1, sp-1
		case AND:
			mem[sp-1], pc, sp = mem[sp-1]&b, pc+1, sp-1
		case XOR:
			mem[sp-1], pc, sp = mem[sp-1]^b, pc+1, sp-1
		case LSH, ASH:
			mem[sp-1], pc, sp = object.Shift(mem[sp-1], b, op == ASH), pc+1, sp-1
		case APUSHG, AAPUSH, APUSHL:
			i := int(b >> 2)
			if op == APUSHL {
				i += m.fp
			}
			if uint(i) >= uint(len(mem)) {
				return object.ErrAddress
			}
			mem[sp] = mem[i]
			pc++
		case APOPG, AAPOP, APOPL:
			i := int(mem[sp-1] >> 2)
			if op == APOPL {
				i += m.fp
			}
			if uint(i) >= uint(len(mem)) {
				return object.ErrAddress
			}
			mem[i], m.Wrote = b, i
			pc, sp = pc+1, sp-2
		case BEQ, BNE, BLT, BGE, BLE, BGT:
			if object.Taken(int(op-BEQ), b, 0) {
				pc += uint16(Operand(code[:], int(pc)))
			} else {
				pc += 3
			}
			sp--
		case BLK:
			frame := sp - Operand(code[:], int(pc))>>2
			if frame <= m.fp || frame >= sp {
				return object.ErrAddress
			}
			mem[frame], mem[frame+1], m.fp = int32(4*m.fp), b, frame
			pc, sp = pc+3, sp-1
		case INT:
			if sp += Operand(code[:], int(pc)) >> 2; sp >= len(mem) {
				return m.StackFull()
			}
			pc += 3
		case RET:
			if m.fp == 0 {
				return object.Halt
			}
			if uint(m.fp) >= uint(len(mem)-1) {
				return object.ErrAddress
			}
			pc, sp, m.fp = uint16(mem[m.fp+1]), m.fp-1, int(mem[m.fp]>>2)
		case ABSADRL:
			mem[sp] += int32(4 * m.fp)
			pc++
		case ABSADRG:
			pc++
		default:
			m.sp = sp
			if err := m.inputOutput(op, b); err != nil {
				return err
			}
			pc, sp = uint16(m.PC+1), m.sp
		}
	}
	m.PC, m.sp = int(pc), sp
	return nil
}

func (m *vm) inputOutput(op Op, b int32) (err error) {
	switch op {
	case RD:
		m.sp++
		m.Mem[m.sp], err = m.Read()
	case WRD:
		m.sp--
		m.Write(b)
	case WRL:
		m.Meter.Out.WriteByte('\n')
	default:
		return object.ErrInstruction
	}
	return err
}

func (m *vm) frames(yield func(object.Frame) bool) {
	f := object.Frame{PC: m.PC, Base: 4 * m.fp, High: 4 * (m.sp + 1)}
	for 0 < f.Base && f.Base < f.High {
		call := int(uint16(m.Peek(f.Base+4) - 3))
		f.Proc, f.Low = m.ProcAt(call+Operand(m.code[:], call)), f.Base
		if !yield(f) {
			return
		}
		f = object.Frame{PC: call, Base: m.Peek(f.Base), High: f.Low}
	}
	yield(object.Frame{Proc: m.Main(), PC: f.PC, High: f.High})
}

// Snapshot draws the registers and the stack.
func (m *vm) Snapshot() machine.State {
	defer func() { m.Wrote = -1 }()
	return machine.State{
		Registers: []machine.Cell{
			{Name: "FP", Value: strconv.Itoa(4 * m.fp)},
			{Name: "SP", Value: strconv.Itoa(4 * m.sp)},
		},
		Stacks: []machine.Stack{m.Picture("stack", m.frames, true)},
	}
}
