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
	pc   int
	last Word // the instruction that was next at the previous Snapshot
}

// Run runs the program on a new machine.
func (p *program) Run(ctx context.Context, cfg machine.Config) error {
	m := &vm{code: p.code, pc: p.Main().Entry}
	m.Program, m.Frames = p.Program, m.frames
	return m.Core.Run(ctx, cfg, m, func() error {
		m.r[SP], m.r[FP] = int32(4*len(m.Mem)), int32(4*len(m.Mem))
		return m.loop()
	})
}

func (m *vm) loop() error {
	code, mem, meter, r := m.code, m.Mem, m.Meter, &m.r
	for pc := m.pc; ; pc++ {
		if m.pc, r[Zero] = pc, 0; meter.Tick() {
			if err := meter.Visit(pc); err != nil {
				return err
			}
		}
		if uint(pc) >= uint(len(code)) {
			return object.ErrInstruction
		}
		op, a, b, c := code[pc].Unpack()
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
				return m.OutOfRange(pc, n)
			}
			if a == SP && n < int64(m.Main().Size) {
				return m.StackFull()
			}
			r[a] = int32(n)
		case CHK, CHK + I:
			if uint32(r[a]) >= uint32(v) {
				return m.OutOfRange(pc, int64(r[a]))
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
		case BEQ, BNE, BLT, BGE, BLE, BGT:
			if object.Taken(int(op-BEQ), r[a], r[b]) {
				pc += c - 1
			}
		case BSR:
			r[LNK], pc = int32(4*(pc+1)), pc+c-1
		case JSR:
			r[LNK], pc = int32(4*(pc+1)), code[pc].address()-1
		case RET:
			if r[c&31] == 0 {
				return nil
			}
			pc = int(r[c&31]/4) - 1
		default:
			if err := m.uncommon(op, a, r[b], v); err != nil {
				return err
			}
		}
	}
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
