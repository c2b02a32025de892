// Tangled from book/2-pascal-p/70-interpreter.md.

package computer

import "pentad/gen/internal/pcode"

func (m *computer) interpret() { m.execute(false) }

func (m *computer) execute(once bool) {
	code, meter := m.code.Code, m.meter
	for pc := m.pc; uint(pc) < uint(len(code)); {
		if m.pc = pc; !once && meter.Tick() {
			must(meter.Visit(pc))
		}
		in, next := &code[pc], pc+1
		if m.sp+m.slack >= m.np {
			panic(storeFull)
		}
		if m.sp < markSize-1 && in.Op != pcode.MST && in.Op != pcode.STP {
			panic(fault("there is nothing on the stack"))
		}
		switch q := int64(in.Q); in.Op {
		case pcode.LDC, pcode.LCA:
			m.push(in.Type, m.constants[pc])
		case pcode.LOD:
			if a := m.base(in.P) + q; !m.fetched(a) {
				m.fetch(a)
			}
		case pcode.LDO:
			if q < firstGlobal {
				m.refresh(q)
			}
			if !m.fetched(q) {
				m.fetch(q)
			}
		case pcode.IND:
			if a := m.pop() + q; !m.fetched(a) {
				m.fetch(a)
			}
		case pcode.LDA:
			m.push(pcode.Address, m.base(in.P)+q)
		case pcode.LAO:
			m.push(pcode.Address, q)
		case pcode.STR:
			t := m.tags[m.sp]
			m.put(m.base(in.P)+q, t, m.pop())
		case pcode.SRO:
			t := m.tags[m.sp]
			m.put(q, t, m.pop())
		case pcode.STO:
			t := m.tags[m.sp]
			v := m.pop()
			m.put(m.pop(), t, v)
		case pcode.MOV:
			from := m.cellsAt(m.pop(), in.Q)
			to := m.cellsAt(m.pop(), in.Q)
			copy(m.store[to:], m.store[from:from+in.Q])
			copy(m.tags[to:], m.tags[from:from+in.Q])
		case pcode.IXA:
			i := m.pop()
			m.store[m.sp] += i * q
		case pcode.INC:
			m.store[m.sp] += q
		case pcode.DEC:
			m.store[m.sp] -= q
		case pcode.MST:
			outer := m.base(in.P)
			m.push(undefined, 0)
			m.push(link, outer)
			m.push(link, int64(m.mp))
			m.push(link, 0)
		case pcode.CUP:
			next = m.call(in)
		case pcode.ENT:
			m.enter(in.Q)
		case pcode.RET:
			next = m.leave(in.Type)
		case pcode.CSP:
			m.standard(in)
		case pcode.STP:
			panic(stop{})
		case pcode.UJP:
			next = in.Q
		case pcode.FJP:
			if m.pop() == 0 {
				next = in.Q
			}
		case pcode.XJP:
			i := m.pop()
			if uint64(i) >= uint64(in.P) {
				panic(noLabel)
			}
			next = in.Q + int(i)
		case pcode.UJC:
			panic(noLabel)
		case pcode.CHK:
			if v := m.store[m.sp]; v < int64(in.P) || v > q {
				panic(m.outOfRange(v, in))
			}
		case pcode.ADI:
			m.integer(m.pop() + m.pop())
		case pcode.SBI:
			m.integer(-m.pop() + m.pop())
		case pcode.MPI:
			m.integer(m.pop() * m.pop())
		case pcode.ADR:
			x, y := m.twoReals()
			*x = fromReal(toReal(*x) + y)
		case pcode.SBR:
			x, y := m.twoReals()
			*x = fromReal(toReal(*x) - y)
		case pcode.MPR:
			x, y := m.twoReals()
			*x = fromReal(toReal(*x) * y)
		case pcode.AND:
			c := m.pop()
			m.boolean(m.pop()&c != 0)
		case pcode.IOR:
			c := m.pop()
			m.boolean(m.pop()|c != 0)
		case pcode.EQU, pcode.NEQ, pcode.GEQ, pcode.GRT, pcode.LEQ, pcode.LES:
			if in.Type == pcode.Integer {
				y := m.pop()
				m.boolean(holdsFor[in.Op]&order(m.pop(), y) != 0)
			} else {
				m.compare(in)
			}
		default:
			m.compute(in)
		}
		if pc = next; once && pc < len(code) {
			m.pc = pc
			return
		}
	}
	panic(fault("the code runs off its end"))
}

// The cells of a mark.
const (
	resultCell = iota
	staticLink
	dynamicLink
	returnAddress
	markSize
)

const firstGlobal = markSize + 4 // after the four files

// base returns the address of the segment p static links out.
func (m *computer) base(p int) int64 {
	a := int64(m.mp)
	for ; p > 0; p-- {
		a = m.store[m.cellsAt(a+staticLink, 1)]
	}
	return a
}

var storeFull = fault("stack overflow: the stack has met the heap")

func (m *computer) call(in *pcode.Instr) int {
	mark := m.sp - in.P - (markSize - 1)
	if mark < 0 || m.strict && m.tags[mark+dynamicLink] != link {
		panic(fault("CUP finds no mark under its parameters"))
	}
	if entry := &m.code.Code[in.Q]; entry.Op == pcode.ENT {
		m.makeRoom(mark + entry.Q)
	}
	m.mp, m.store[mark+returnAddress] = mark, int64(m.pc+1)
	return in.Q
}

func (m *computer) makeRoom(top int) {
	if top+m.slack >= m.np {
		panic(storeFull)
	}
}

func (m *computer) enter(length int) {
	top := m.mp + length
	m.makeRoom(top)
	m.wipe(min(m.sp, top)+1, top+1)
	m.sp = top
}

func (m *computer) wipe(from, to int) {
	clear(m.store[from:to])
	clear(m.tags[from:to])
}

func (m *computer) leave(result pcode.Type) int {
	mark := m.store[m.mp:][:markSize]
	caller, next := mark[dynamicLink], mark[returnAddress]
	if uint64(caller) > uint64(m.mp) ||
		uint64(next) >= uint64(len(m.code.Code)) {
		panic(fault("the mark has been overwritten"))
	}
	if result != pcode.None && m.tags[m.mp] == undefined && m.strict {
		panic(fault("the function ends without giving its result a value"))
	}
	m.sp = m.mp - int(fromBool(result == pcode.None))
	m.mp = int(caller)
	return int(next)
}
