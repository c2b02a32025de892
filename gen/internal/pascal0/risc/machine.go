// Tangled from book/1-pascal0/75-risc.md.

package risc

import (
	"cmp"
	"context"
	"encoding/binary"
	"errors"

	"pentad/gen/internal/pascal0/object"
	"pentad/gen/machine"
)

type program struct {
	*object.Program
	code []Word
}

// Load checks a program's instructions, and makes it ready to run.
func Load(obj *object.Program) (machine.Program, error) {
	if len(obj.Code) != 4*len(obj.Lines) {
		return nil, errors.New("the code and its line numbers differ in length")
	}
	p := &program{obj, make([]Word, len(obj.Lines))}
	for i := range p.code {
		p.code[i] = Word(binary.LittleEndian.Uint32(obj.Code[4*i:]))
	}
	var entries []string
	for op := range Op(len(manual)) {
		entries = append(entries, op.entry())
	}
	return p, obj.Disassemble(p.decode, entries)
}

type vm struct {
	object.Core
	code []Word
	r    [32]int32
	last Word // the instruction that was next at the previous Snapshot
}

// Run runs the program on a new machine.
func (p *program) Run(ctx context.Context, cfg machine.Config) error {
	m := &vm{code: p.code}
	m.Program, m.Frames = p.Program, m.frames
	return m.Core.Run(ctx, cfg, m)
}

// Reset makes the stack empty.
func (m *vm) Reset() {
	m.r[SP], m.r[FP] = int32(4*len(m.Mem)), int32(4*len(m.Mem))
}

// Execute carries out the given number of instructions.
func (m *vm) Execute(fuel int64) error {
	code, mem, r, pc := m.code, m.Mem, &m.r, m.PC
	for ; fuel > 0; fuel-- {
		if m.PC, r[Zero] = pc, 0; uint(pc) >= uint(len(code)) {
			return object.ErrInstruction
		}
		op, a, b, c := code[pc].Unpack()
		pc++
		v := int32(c)
		if op < I {
			v = r[c&31]
		}
		switch op {
		case ADD, ADD + I, SUB, SUB + I, MUL, MUL + I, DIV, DIV + I, MOD, MOD + I:
			n := int64(r[b])
			switch op &^= I; {
			case op == ADD:
				n += int64(v)
			case op == SUB:
				n -= int64(v)
			case op == MUL:
				n *= int64(v)
			case v == 0:
				return object.ErrDivide
			case op == DIV:
				n /= int64(v)
			default:
				n %= int64(v)
			}
			if n != int64(int32(n)) {
				return m.OutOfRange(n)
			}
			if a == SP && n < int64(m.Main().Size) {
				return m.StackFull()
			}
			r[a] = int32(n)
		case CHK, CHK + I:
			if uint32(r[a]) >= uint32(v) {
				return m.OutOfRange(int64(r[a]))
			}
		case CMP, CMP + I:
			r[a] = int32(cmp.Compare(r[b], v))
		case OR, OR + I:
			r[a] = r[b] | v
		case AND, AND + I:
			r[a] = r[b] & v
		case BIC, BIC + I:
			r[a] = r[b] &^ v
		case XOR, XOR + I:
			r[a] = r[b] ^ v
		case LSH, LSH + I, ASH, ASH + I:
			r[a] = object.Shift(r[b], v, op&^I == ASH)
			if pc < len(code) && code[pc]>>16 == Pack(XOR+I, a, a, 0)>>16 && fuel > 1 {
				r[a] ^= int32(int16(code[pc]))
				pc, fuel = pc+1, fuel-1
			}
		case LDW:
			i := uint32(r[b]+v) / 4
			if int(i) >= len(mem) {
				return object.ErrAddress
			}
			r[a] = mem[i]
		case STW:
			i := uint32(r[b]+v) / 4
			if int(i) >= len(mem) {
				return object.ErrAddress
			}
			mem[i], m.Wrote = r[a], int(i)
		case PSH:
			i := uint32(r[b]-v) / 4
			if int(i) >= len(mem) || int(4*i) < m.Main().Size {
				return m.StackFull()
			}
			mem[i], r[b], m.Wrote = r[a], r[b]-v, int(i)
		case POP:
			i := uint32(r[b]) / 4
			if int(i) >= len(mem) {
				return object.ErrAddress
			}
			r[b], r[a] = r[b]+v, mem[i]
		case BEQ, BNE:
			if (r[a] == r[b]) == (op == BEQ) {
				pc += c - 1
			}
		case BLT, BGE:
			if (r[a] < r[b]) == (op == BLT) {
				pc += c - 1
			}
		case BLE, BGT:
			if (r[a] <= r[b]) == (op == BLE) {
				pc += c - 1
			}
		case BSR:
			r[LNK], pc = int32(4*pc), pc+c-1
		case JSR:
			r[LNK], pc = int32(4*pc), code[pc-1].address()
		case RET:
			if r[c&31] == 0 {
				return object.Halt
			}
			pc = int(r[c&31] / 4)
		default:
			if err := m.uncommon(op, a, r[b], v); err != nil {
				return err
			}
		}
	}
	m.PC = pc
	return nil
}

func (m *vm) uncommon(op Op, a int, b, v int32) (err error) {
	switch op {
	case LDB, STB:
		i, shift := int(uint32(b+v)/4), 8*((b+v)&3)
		if i >= len(m.Mem) {
			return object.ErrAddress
		} else if op == LDB {
			m.r[a] = m.Mem[i] >> shift & 255
		} else {
			m.Mem[i], m.Wrote = m.Mem[i]&^(255<<shift)|m.r[a]&255<<shift, i
		}
	case RD:
		m.r[a], err = m.Read()
	case WRD:
		m.Write(m.r[v&31])
	case WRL:
		m.Meter.Out.WriteByte('\n')
	}
	return err
}
