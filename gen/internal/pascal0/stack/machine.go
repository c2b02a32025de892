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
	code [1<<16 + 2]byte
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
	code       *[1<<16 + 2]byte
	pc, sp, fp int
}

// Run runs the program on a new machine.
func (p *program) Run(ctx context.Context, cfg machine.Config) error {
	m := &vm{code: &p.code, pc: p.Main().Entry, sp: 1}
	m.Program, m.Frames = p.Program, m.frames
	return m.Core.Run(ctx, cfg, m, m.loop)
}

func (m *vm) loop() error {
	code, mem, meter := m.code, m.Mem, m.Meter
	for pc, sp := m.pc, m.sp; ; {
		if m.pc, m.sp = pc, sp; meter.Tick() {
			if err := meter.Visit(pc); err != nil {
				return err
			}
		}
		if sp < 1 || sp+1 >= len(mem) {
			return m.StackFull()
		}
		op, n := Op(code[uint16(pc)]), Operand(code[:], int(uint16(pc)))
		a, b := mem[sp-1], mem[sp]
		switch op {
		case IPUSH:
			mem[sp+1] = int32(n)
			pc, sp = pc+3, sp+1
		case DUP:
			mem[sp+1] = b
			pc, sp = pc+1, sp+1
		case SWAP:
			mem[sp-1], mem[sp] = b, a
			pc++
		case ADD, SUB, MUL, DIV, MOD:
			r := int64(a)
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
				return m.OutOfRange(pc, r)
			}
			mem[sp-1] = int32(r)
			pc, sp = pc+1, sp-1
		case CMP:
			mem[sp-1] = int32(cmp.Compare(a, b))
			pc, sp = pc+1, sp-1
		case CHK:
			if uint32(a) >= uint32(b) {
				return m.OutOfRange(pc, int64(a))
			}
			pc, sp = pc+1, sp-2
		case OR:
			mem[sp-1], pc, sp = a|b, pc+1, sp-1
		case AND:
			mem[sp-1], pc, sp = a&b, pc+1, sp-1
		case XOR:
			mem[sp-1], pc, sp = a^b, pc+1, sp-1
		case LSH, ASH:
			mem[sp-1], pc, sp = object.Shift(a, b, op == ASH), pc+1, sp-1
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
			i := int(a >> 2)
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
				pc += n
			} else {
				pc += 3
			}
			sp--
		case BLK:
			frame := sp - n>>2
			if frame <= m.fp || frame >= sp {
				return object.ErrAddress
			}
			mem[frame], mem[frame+1], m.fp = int32(4*m.fp), b, frame
			pc, sp = pc+3, sp-1
		case INT:
			if pc, sp = pc+3, sp+n>>2; sp >= len(mem) {
				return m.StackFull()
			}
		case RET:
			if m.fp == 0 {
				return nil
			}
			if uint(m.fp) >= uint(len(mem)-1) {
				return object.ErrAddress
			}
			pc, sp, m.fp = int(mem[m.fp+1]), m.fp-1, int(mem[m.fp]>>2)
		case ABSADRL:
			mem[sp] += int32(4 * m.fp)
			pc++
		case ABSADRG:
			pc++
		default:
			if err := m.inputOutput(op, b); err != nil {
				return err
			}
			pc, sp = pc+1, m.sp
		}
	}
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
	f := object.Frame{PC: m.pc, Base: 4 * m.fp, High: 4 * (m.sp + 1)}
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
