// Tangled from book/1-pascal0/75-risc.md.

package risc

import (
	"slices"
	"strconv"

	"pentad/gen/internal/pascal0/object"
	"pentad/gen/machine"
)

func (m *vm) frames(yield func(object.Frame) bool) {
	top := 4 * len(m.Mem)
	f := object.Frame{Proc: m.ProcAt(m.PC), PC: m.PC, Low: max(0, int(m.r[SP]))}
	base, up, ret := m.innermost(f.Proc)
	for f.Proc != m.Main() {
		f.Base, f.High = base, base+8+f.Proc.Params
		if f.High < f.Low || f.High > top || !yield(f) || up <= base {
			return
		}
		f = object.Frame{Proc: m.ProcAt(ret/4 - 1), PC: ret/4 - 1, Low: f.High}
		base, up, ret = up, m.Peek(up), m.Peek(up+4)
	}
	f.High = top
	yield(f)
}

// innermost returns the base of the frame of proc, which is running, the
// base of its caller's, and its return address.
func (m *vm) innermost(proc *object.Proc) (base, up, ret int) {
	fp, sp, link := int(m.r[FP]), int(m.r[SP]), int(m.r[LNK])
	switch op, a, _, _ := m.next().Unpack(); {
	case m.PC-proc.Entry < 3:
		return sp - 8 + 4*(m.PC-proc.Entry), fp, link
	case op == POP && a == LNK:
		return sp - 4, fp, m.Peek(sp)
	case op == RET:
		return sp - 8 - proc.Params, fp, link
	}
	return fp, m.Peek(fp), m.Peek(fp + 4)
}

func (m *vm) next() Word { return m.code[max(0, min(m.PC, len(m.code)-1))] }

// Snapshot draws the registers, the globals and the stack.
func (m *vm) Snapshot() (s machine.State) {
	globals := []object.Frame{{Proc: m.Main(), High: m.Main().Size}}
	s.Stacks = []machine.Stack{
		m.Picture("globals", slices.Values(globals), true),
		m.Picture("stack", m.frames, false),
	}
	used := [32]bool{FP: true, SP: true, LNK: true}
	for _, w := range m.code {
		_, a, _, _ := w.Unpack()
		used[a] = true
	}
	op, a, _, _ := m.last.Unpack()
	loaded := op <= POP && op&^I != CHK || op == RD
	for r := 1; r < len(m.r); r++ {
		if used[r] {
			s.Registers = append(s.Registers,
				machine.Cell{Addr: r, Name: register(r),
					Value: strconv.Itoa(int(m.r[r])), Written: loaded && r == a})
		}
	}
	m.Wrote, m.last = -1, m.next()
	return s
}
