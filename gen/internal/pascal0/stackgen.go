// Tangled from book/1-pascal0/70-stack-code.md.

package pascal0

import (
	"encoding/binary"

	"pentad/gen/internal/pascal0/stack"
)

// A stackGenerator writes code for STACK.
type stackGenerator struct{ *output }

func newStackGenerator(out *output) generator {
	out.Machine, out.unit = "stack", "bytes"
	return stackGenerator{out}
}

func (g stackGenerator) emit(ops ...stack.Op) {
	for _, op := range ops {
		g.put(byte(op))
	}
}

func (g stackGenerator) emitWith(op stack.Op, n int) {
	g.put(byte(op))
	g.put(byte(n))
	g.put(byte(n >> 8))
}

// halves returns two numbers of 16 bits such that n == high<<16 ^ low.
func halves(n int) (high, low int) {
	low = int(int16(n))
	return (n ^ low) >> 16, low
}

func fits16(n int) bool { return n == int(int16(n)) }

func (g stackGenerator) push(n int) {
	if fits16(n) {
		g.emitWith(stack.IPUSH, n)
		return
	}
	high, low := halves(n)
	g.push(high)
	g.push(16)
	g.emit(stack.LSH)
	g.push(low)
	g.emit(stack.XOR)
}

const linkSize = 2 * wordSize // the caller's FP and the return address

func (stackGenerator) offset(v *symbol) int { return linkSize + v.at }

func (g stackGenerator) target(x item) {
	switch {
	case !x.held:
		g.push(x.n)
	case x.n != 0:
		g.push(x.n)
		g.emit(stack.ADD)
	}
}

func (g stackGenerator) load(x item) {
	if x.mode == constant {
		g.push(x.n)
		return
	}
	g.target(x)
	g.emit([...]stack.Op{stack.APUSHG, stack.APUSHL, stack.AAPUSH}[x.base])
	g.noteName(x)
}

func (g stackGenerator) store(x, y item) {
	g.settle(y)
	g.emit([...]stack.Op{stack.APOPG, stack.APOPL, stack.AAPOP}[x.base])
	g.noteName(x)
}

// settle pushes y if it is a constant; otherwise it is there already.
func (g stackGenerator) settle(y item) {
	if y.mode == constant {
		g.push(y.n)
	}
}

func (g stackGenerator) binary(op stack.Op, x, y item) {
	g.settle(y)
	g.settle(x)
	if x.mode == constant && op != stack.ADD && op != stack.MUL {
		g.emit(stack.SWAP)
	}
	g.emit(op)
}

func (g stackGenerator) arith(op kind, x, y item) {
	g.binary(stack.ADD+stack.Op(op-tPlus), x, y)
}

func (g stackGenerator) compare(x, y item) {
	if y.mode != constant || y.n != 0 {
		g.binary(stack.CMP, x, y)
	}
}

func (g stackGenerator) index(x item) {
	t := x.typ
	if t.low != 0 {
		g.push(t.low)
		g.emit(stack.SUB)
		g.noteBounds(t)
	}
	g.emit(stack.DUP)
	g.push(t.high - t.low + 1)
	g.emit(stack.CHK)
	g.noteBounds(t)
	g.push(t.elem.size)
	g.emit(stack.MUL)
	if x.held {
		g.emit(stack.ADD)
	}
}

func (g stackGenerator) branch(rel kind, link chain) chain {
	at := chain(g.here())
	g.emitWith(stack.BEQ+stack.Op(rel-tEql), int(link))
	return at
}

func (g stackGenerator) jump(link chain) chain {
	g.push(0)
	return g.branch(tEql, link)
}

func (g stackGenerator) operand(at chain) int {
	return stack.Operand(g.Code, int(at))
}

func (g stackGenerator) setOperand(at chain, n int) {
	binary.LittleEndian.PutUint16(g.Code[at+1:], uint16(n))
}

func (stackGenerator) forget() {}

func (g stackGenerator) beginCall() {
	g.push(0)
	g.push(0)
}

func (g stackGenerator) passValue(y item) { g.settle(y) }

func (g stackGenerator) passAddress(x item) {
	g.target(x)
	if x.base != absolute {
		g.emit([...]stack.Op{stack.ABSADRG, stack.ABSADRL}[x.base])
		g.noteName(x)
	}
}

func (g stackGenerator) call(proc *procedure, link chain) chain {
	g.emitWith(stack.IPUSH, g.here()+4*3)
	g.emitWith(stack.BLK, linkSize+proc.paramSize())
	return g.jump(link)
}

func (g stackGenerator) enter(proc *procedure) {
	const bite = 1<<15 - wordSize
	for n := proc.size - proc.paramSize(); n > 0; n -= bite {
		g.emitWith(stack.INT, min(n, bite))
	}
}

func (g stackGenerator) leave(*procedure) { g.emit(stack.RET) }

func (g stackGenerator) read()    { g.emit(stack.RD) }
func (g stackGenerator) writeln() { g.emit(stack.WRL) }

func (g stackGenerator) write(y item) {
	g.settle(y)
	g.emit(stack.WRD)
}
