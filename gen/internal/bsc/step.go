// Tangled from book/3-pascal-u/60-interpreter.md.

package bsc

import (
	"bytes"
	"encoding/binary"
	"fmt"
)

// step executes the instruction at pc, and reports whether it was stp.
func (m *computer) step() (stopped bool) {
	in, next := decode(m.store[m.codeBase:], m.pc)
	switch op := in.op; op {
	case stp:
		return true
	case ujpf:
		next = in.q
	case fjpf:
		if m.pop() == 0 {
			next = in.q
		}
	case xjp:
		n := m.pop()
		if n >= int(m.entries[m.pc]) {
			panic(fault(noLabel))
		}
		next = m.tableEntry(next + 2*n)
	case mst:
		m.extend(markSize)
		m.setWord(m.sp-markSize+staticLink, m.outward(m.mp, in.q))
		m.setWord(m.sp-markSize+dynamicLink, m.mp)
	case cupf:
		m.call(in.p, next)
		next = in.q
	case ent:
		m.extend(max(0, m.mp+in.q-m.sp))
	case retp, reti, retr:
		next = m.leave(2 * int(op-retp))
	case fpp:
		m.floating(in.q)
	case cio:
		m.transfer(in.q, m.fileNumber(in.p))
	case csp:
		m.special(in.q, next)
	default:
		m.move(in)
	}
	m.pc = next
	return false
}

var sizes = [4]int{2, 1, 4, 8} // of integer, char, real and set

func (m *computer) load(typ opcode, a int) {
	value := m.value(a, sizes[typ])
	copy(m.extend(max(len(value), 2)), value)
}

func (m *computer) popValue(typ opcode) []byte {
	return m.take(max(sizes[typ], 2))[:sizes[typ]]
}

func (m *computer) assign(a int, value []byte) {
	copy(m.variable(a, len(value)), value)
}

// outward returns the segment that is a number of static links out.
func (m *computer) outward(mp, links int) int {
	for range links {
		mp = m.word(mp + staticLink)
	}
	return mp
}

func (m *computer) move(in instr) {
	switch op := in.op; op {
	case ldoi, ldoc, ldor, ldos:
		m.load(op-ldoi, stackBase+in.q)
	case lodi, lodc, lodr, lods:
		m.load(op-lodi, m.outward(m.mp, in.p)+in.q)
	case indi, indc, indr, inds:
		m.load(op-indi, notNil(m.pop())+in.q)
	case ldcr, ldcs:
		m.load(op-ldcr+2, m.constantBase+in.q)
	case sroi, sroc, sror, sros:
		m.assign(stackBase+in.q, m.popValue(op-sroi))
	case stri, strc, strr, strs:
		m.assign(m.outward(m.mp, in.p)+in.q, m.popValue(op-stri))
	case stoi, stoc, stor, stos:
		value := m.popValue(op - stoi)
		m.assign(m.pop(), value)
	case mov:
		value := m.value(m.pop(), in.q)
		m.assign(m.pop(), value)
	case ldci, ldcn:
		m.push(in.q)
	case lao:
		m.push(stackBase + in.q)
	case lda:
		m.push(m.outward(m.mp, in.p) + in.q)
	case lca:
		m.push(m.constantBase + in.q)
	case ixa:
		index := m.pop()
		m.push(notNil(m.pop()) + index*in.q)
	case inc:
		m.push(m.pop() + in.q)
	case dec:
		m.push(m.pop() - in.q)
	case allocate:
		m.newVariable(m.pop())
	case sav:
		m.setVariable(m.pop(), m.np)
	case rst:
		m.release(m.pop())
	default:
		m.compute(in)
	}
}

func (m *computer) compute(in instr) {
	switch in.op {
	case not:
		m.push(m.pop() ^ 1)
	case odd:
		m.push(m.pop() & 1)
	case ngi:
		m.pushInt(-m.popInt())
	case abi:
		n := m.popInt()
		m.pushInt(max(n, -n))
	case sqi:
		n := m.popInt()
		m.pushInt(n * n)
	case adi, sbi, mpi, dvi, mod, and, ior:
		y := m.popInt()
		m.pushInt(arithmetic(in.op, m.popInt(), y))
	case equi, geqi, grti, leqi, lesi, neqi:
		y := m.popInt()
		m.relate(int(in.op-equi)/2, m.popInt()-y)
	case equa, geqa, grta, leqa, lesa, neqa:
		y := m.value(m.pop(), in.q)
		m.relate(int(in.op-equa), bytes.Compare(m.value(m.pop(), in.q), y))
	default:
		m.onSets(in.op)
	}
}

func arithmetic(op opcode, x, y int) int {
	switch {
	case op == adi:
		return x + y
	case op == sbi:
		return x - y
	case op == mpi:
		return x * y
	case op == and:
		return x & y
	case op == ior:
		return x | y
	case y == 0:
		panic(fault("division by zero"))
	case op == dvi:
		return x / y
	}
	return x % y
}

func (m *computer) relate(relation, order int) {
	m.push(truth([...]bool{order == 0, order >= 0, order > 0,
		order <= 0, order < 0, order != 0}[relation]))
}

func (m *computer) popSet() uint64 {
	return binary.LittleEndian.Uint64(m.take(8))
}

func (m *computer) pushSet(s uint64) {
	binary.LittleEndian.PutUint64(m.extend(8), s)
}

func (m *computer) onSets(op opcode) {
	if op == sgs {
		n := m.popInt()
		if uint(n) > 63 {
			panic(fault("set member %d is out of range 0..63", n))
		}
		m.pushSet(1 << n)
		return
	}
	switch t := m.popSet(); op {
	case inn:
		m.push(int(t >> m.pop() & 1))
	case uni:
		m.pushSet(m.popSet() | t)
	case intersect:
		m.pushSet(m.popSet() & t)
	case dif:
		m.pushSet(m.popSet() &^ t)
	case equs, neqs:
		m.push(truth((m.popSet() == t) == (op == equs)))
	case leqs:
		m.push(truth(m.popSet()&^t == 0))
	case geqs:
		m.push(truth(t&^m.popSet() == 0))
	}
}

func (m *computer) call(arguments, next int) {
	mark := m.sp - arguments - markSize
	if mark < m.mp {
		panic(fault("cup finds no mark under its arguments"))
	}
	m.mp = mark
	m.setWord(mark+returnAddress, next)
}

func (m *computer) leave(result int) (next int) {
	caller, next := m.word(m.mp+dynamicLink), m.word(m.mp+returnAddress)
	if m.sp < m.mp+markSize || caller < stackBase || caller > m.mp ||
		!m.begins(next) {
		panic(fault("the mark has been overwritten"))
	}
	m.sp, m.mp = m.mp+result, caller
	return next
}

// tableEntry returns the destination of the entry at an offset.
func (m *computer) tableEntry(at int) int {
	return int(uint16(at + 2 + m.word(m.codeBase+at)))
}

func (m *computer) newVariable(size int) {
	pointer, size := m.pop(), max(size+size%2, 2)
	if size > m.np-m.sp {
		panic(trap{errHeap})
	}
	m.setVariable(pointer, m.np-size)
	m.np -= size
	if clear(m.store[m.np:][:size]); m.cfg.Trace != nil {
		m.blocks = append(m.blocks, m.np)
	}
}

func (m *computer) setVariable(a, word int) {
	m.variable(a, 2)
	m.setWord(a, word)
}

func (m *computer) release(to int) {
	if to < m.np || to > m.heapEnd {
		panic(fault("release needs a pointer that was set by mark"))
	}
	m.np = to
	for len(m.blocks) > 0 && m.blocks[len(m.blocks)-1] < to {
		m.blocks = m.blocks[:len(m.blocks)-1]
	}
}

const noLabel = "the case statement has no label for this value"

func (m *computer) special(routine, next int) {
	switch routine {
	case abt:
		panic(fault(noLabel))
	case avl:
		m.push(min(m.np-m.sp, 1<<15-1))
	case clk:
		m.push(int(m.meter.Now().Sub(m.started).Milliseconds() % (1 << 15)))
	case chk:
		hi := m.popInt()
		m.check(m.popInt(), hi, next)
	default:
		at := buffers - rangeBack(routine)
		m.check(m.integer(at), m.integer(at+2), next)
	}
}

func (m *computer) check(lo, hi, next int) {
	n := m.popInt()
	if m.push(n); n < lo || n > hi {
		panic(fault("%s", m.outOfRange(n, lo, hi, next)))
	}
}

func (m *computer) outOfRange(n, lo, hi, next int) string {
	user, what := m.around(next), "value"
	if user.op == inc || user.op == dec {
		user = m.around(user.next)
	}
	switch {
	case m.around(m.pc-1).op == leqs && lo == 1 && hi == 1:
		return "a member of the set is out of the range of its type"
	case user.op == xjp:
		return fmt.Sprint("the case statement has no label for the value ", n)
	case user.op == ixa:
		what = "index"
	}
	return fmt.Sprintf("%s %d is out of range %d..%d", what, n, lo, hi)
}
