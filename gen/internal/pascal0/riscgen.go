// Tangled from book/1-pascal0/80-risc-code.md.

package pascal0

import (
	"cmp"
	"encoding/binary"

	"pentad/gen/internal/pascal0/risc"
)

// MaxRegisters is the number of registers that RISC code can hold values in.
const MaxRegisters = 27

const scratch = MaxRegisters + 1

// A riscGenerator writes code for RISC.
type riscGenerator struct {
	*output
	registers   int // that it may use, from R1
	depth       int // the number of values held
	left, right int // the registers that the next branch will compare
}

func newRISCGenerator(out *output, registers int) generator {
	out.Machine, out.unit = "risc", "words"
	return &riscGenerator{output: out,
		registers: cmp.Or(registers, MaxRegisters)}
}

func (g *riscGenerator) emit(op risc.Op, a, b, c int) {
	w := risc.Pack(op, a, b, c)
	g.put(byte(w), byte(w>>8), byte(w>>16), byte(w>>24))
}

// top returns the register of the newest value, and second of the one before.
func (g *riscGenerator) top() int    { return 1 + (g.depth-1)%g.registers }
func (g *riscGenerator) second() int { return 1 + (g.depth-2)%g.registers }

// hold returns the register for a new value.
func (g *riscGenerator) hold() int {
	if g.depth++; g.depth > g.registers {
		g.emit(risc.PSH, g.top(), risc.SP, wordSize)
	}
	return g.top()
}

// release gives up the n newest values.
func (g *riscGenerator) release(n int) {
	for range n {
		if g.depth > g.registers {
			g.emit(risc.POP, g.top(), risc.SP, wordSize)
		}
		g.depth--
	}
}

func (g *riscGenerator) forget() { g.depth-- }

func (g *riscGenerator) set(r, n int) {
	if fits16(n) {
		g.emit(risc.ADD+risc.I, r, risc.Zero, n)
		return
	}
	high, low := halves(n)
	g.set(r, high)
	g.emit(risc.LSH+risc.I, r, r, 16)
	g.emit(risc.XOR+risc.I, r, r, low)
}

// inRegister returns a register that holds n, for the next instruction.
func (g *riscGenerator) inRegister(n int) int {
	if n == 0 {
		return risc.Zero
	}
	g.set(scratch, n)
	return scratch
}

// immediate emits a := b op n.
func (g *riscGenerator) immediate(op risc.Op, a, b, n int) {
	if fits16(n) {
		g.emit(op+risc.I, a, b, n)
	} else {
		g.emit(op, a, b, g.inRegister(n))
	}
}

func (g *riscGenerator) arith(k kind, x, y item) {
	switch op, r := risc.ADD+risc.Op(k-tPlus), g.top(); {
	case y.mode == constant:
		g.immediate(op, r, r, y.n)
	case x.mode == constant && (k == tPlus || k == tTimes):
		g.immediate(op, r, r, x.n)
	case x.mode == constant:
		g.emit(op, r, g.inRegister(x.n), r)
	default:
		g.emit(op, g.second(), g.second(), r)
		g.release(1)
	}
}

func (g *riscGenerator) offset(v *symbol) int {
	params, end := v.owner.paramSize(), v.at+v.size()
	switch {
	case v.owner.main:
		return v.at
	case v.at < params:
		return linkSize + params - end
	}
	return params - end
}

// baseOf returns the register that x.n must be added to. If part of the
// address is held, it is in register held.
func baseOf(x item, held int) int {
	switch {
	case x.held:
		return held
	case x.base == local:
		return risc.FP
	}
	return risc.Zero
}

// access emits a load or store of register r at x.
func (g *riscGenerator) access(op risc.Op, r, base int, x item) {
	if !fits16(x.n) {
		g.immediate(risc.ADD, scratch, base, x.n)
		base, x.n = scratch, 0
	}
	g.emit(op, r, base, x.n)
	g.noteName(x)
}

func (g *riscGenerator) load(x item) {
	if !x.held {
		g.hold()
	}
	if x.mode == constant {
		g.set(g.top(), x.n)
	} else {
		g.access(risc.LDW, g.top(), baseOf(x, g.top()), x)
	}
}

// consume calls use with a register that holds y, and then releases y.
func (g *riscGenerator) consume(y item, use func(r int)) {
	if y.mode == constant && y.n == 0 {
		use(risc.Zero)
		return
	}
	if y.mode == constant {
		g.load(y)
	}
	use(g.top())
	g.release(1)
}

func (*riscGenerator) target(item) {}

func (g *riscGenerator) store(x, y item) {
	address := g.top()
	if y.mode != constant {
		address = g.second()
	}
	g.consume(y, func(r int) { g.access(risc.STW, r, baseOf(x, address), x) })
	if x.held {
		g.release(1)
	}
}

func (g *riscGenerator) index(x item) {
	t, r := x.typ, g.top()
	if t.low != 0 {
		g.immediate(risc.SUB, r, r, t.low)
		g.noteBounds(t)
	}
	g.immediate(risc.CHK, r, risc.Zero, t.high-t.low+1)
	g.noteBounds(t)
	g.immediate(risc.MUL, r, r, t.elem.size)
	if x.held {
		g.arith(tPlus, item{mode: value}, item{mode: value})
	} else if x.base == local {
		g.emit(risc.ADD, r, r, risc.FP)
	}
}

func (g *riscGenerator) compare(x, y item) {
	held := 1
	switch {
	case y.mode == constant:
		g.left, g.right = g.top(), g.inRegister(y.n)
	case x.mode == constant:
		g.left, g.right = g.inRegister(x.n), g.top()
	default:
		g.left, g.right, held = g.second(), g.top(), 2
	}
	if g.depth > g.registers {
		g.emit(risc.CMP, scratch, g.left, g.right)
		g.left, g.right = scratch, risc.Zero
	}
	g.release(held)
}

func (g *riscGenerator) branch(rel kind, link chain) chain {
	g.emit(risc.BEQ+risc.Op(rel-tEql), g.left, g.right, int(link))
	return chain(g.here() - 1)
}

func (g *riscGenerator) jump(link chain) chain {
	g.left, g.right = risc.Zero, risc.Zero
	return g.branch(tEql, link)
}

func (g *riscGenerator) operand(at chain) int {
	return int(int16(binary.LittleEndian.Uint16(g.Code[4*at:])))
}

func (g *riscGenerator) setOperand(at chain, n int) {
	binary.LittleEndian.PutUint16(g.Code[4*at:], uint16(n))
}

func (*riscGenerator) beginCall() {}

func (g *riscGenerator) passValue(y item) {
	g.consume(y, func(r int) { g.emit(risc.PSH, r, risc.SP, wordSize) })
}

func (g *riscGenerator) call(_ *procedure, link chain) chain {
	g.emit(risc.BSR, 0, 0, int(link))
	return chain(g.here() - 1)
}

func (g *riscGenerator) passAddress(x item) {
	if !x.held {
		g.hold()
	}
	if !x.held || x.n != 0 {
		g.immediate(risc.ADD, g.top(), baseOf(x, g.top()), x.n)
		g.noteName(x)
	}
	g.passValue(item{mode: value})
}

func (g *riscGenerator) enter(proc *procedure) {
	if proc.main {
		return
	}
	g.emit(risc.PSH, risc.LNK, risc.SP, wordSize)
	g.emit(risc.PSH, risc.FP, risc.SP, wordSize)
	g.emit(risc.ADD, risc.FP, risc.SP, risc.Zero)
	if locals := proc.size - proc.paramSize(); locals > 0 {
		g.immediate(risc.SUB, risc.SP, risc.SP, locals)
	}
}

func (g *riscGenerator) leave(proc *procedure) {
	if proc.main {
		g.emit(risc.RET, 0, 0, risc.Zero)
		return
	}
	if proc.size > proc.paramSize() {
		g.emit(risc.ADD, risc.SP, risc.FP, risc.Zero)
	}
	g.emit(risc.POP, risc.FP, risc.SP, wordSize)
	g.emit(risc.POP, risc.LNK, risc.SP, wordSize+proc.paramSize())
	g.emit(risc.RET, 0, 0, risc.LNK)
}

func (g *riscGenerator) read()    { g.emit(risc.RD, g.hold(), 0, 0) }
func (g *riscGenerator) writeln() { g.emit(risc.WRL, 0, 0, 0) }

func (g *riscGenerator) write(y item) {
	g.consume(y, func(r int) { g.emit(risc.WRD, 0, 0, r) })
}
