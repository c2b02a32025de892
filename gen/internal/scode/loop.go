// Tangled from book/4-s-algol/61-loop.md.

package scode

// loop runs the program. It is one long switch, in which s is the main stack.
func (m *vm) loop() error {
	s, cp, sf, sp := m.main, m.cp, m.sf, m.sp
	for {
		if m.meter.Tick() {
			m.cp, m.sf, m.sp = cp, sf, sp
			if err := m.meter.Visit(cp); err != nil {
				return err
			}
			s, cp, sf, sp = m.main, m.cp, m.sf, m.sp
		}
		in := &m.code[cp]
		cp++
		switch in.op {
		case LdcShort, LdcLong, LdcBool:
			s[sp] = in.a
			sp++
		case LdcReal:
			s[sp], s[sp+1] = in.a, in.b
			sp += 2
		case LdcPntr, LdcString:
			m.pushPointer(in.a)
		case Local:
			s[sp] = s[sf+int(in.a)]
			sp++
		case Global:
			s[sp] = s[in.a]
			sp++
		case Local + OfDouble:
			s[sp], s[sp+1] = s[sf+int(in.a)], s[sf+int(in.a)+1]
			sp += 2
		case Global + OfDouble:
			s[sp], s[sp+1] = s[in.a], s[in.a+1]
			sp += 2
		case Local + OfPointer:
			m.pushPointer(m.pointers[m.psf+int(in.a)])
		case Global + OfPointer:
			m.pushPointer(m.pointers[in.a])
		case Local + OfAddress:
			s[sp] = 2 * (int32(sf) + in.a)
			sp++
		case Local + OfPointerAddress:
			s[sp] = 2 * (int32(m.psf) + in.a)
			sp++
		case Global + OfAddress, Global + OfPointerAddress:
			s[sp] = 2 * in.a
			sp++
		case Ass:
			sp -= 2
			m.area(s[sp], s)[s[sp]>>1] = s[sp+1]
		case assignReal:
			sp -= 3
			area, at := m.area(s[sp], s), s[sp]>>1
			area[at], area[at+1] = s[sp+1], s[sp+2]
		case assignPointer:
			sp--
			p := m.popPointer()
			m.area(s[sp], m.pointers)[s[sp]>>1] = p
		case Plus:
			n := int64(s[sp-2]) + int64(s[sp-1])
			if n != int64(int32(n)) {
				goto hard
			}
			s[sp-2] = int32(n)
			sp--
		case Minus:
			n := int64(s[sp-2]) - int64(s[sp-1])
			if n != int64(int32(n)) {
				goto hard
			}
			s[sp-2] = int32(n)
			sp--
		case Times:
			n := int64(s[sp-2]) * int64(s[sp-1])
			if n != int64(int32(n)) {
				goto hard
			}
			s[sp-2] = int32(n)
			sp--
		case Div, Rem:
			x, y := s[sp-2], s[sp-1]
			if y <= 0 {
				goto hard
			}
			if sp--; in.op == Div {
				s[sp-1] = x / y
			} else {
				s[sp-1] = x % y
			}
		case realArithmetic:
			if Op(in.a) == Neg {
				s[sp-1] ^= -1 << 31
				continue
			}
			x, y := realOf(s[sp-4], s[sp-3]), realOf(s[sp-2], s[sp-1])
			switch Op(in.a) {
			case Plus:
				x += y
			case Minus:
				x -= y
			case Times:
				x = float64(x * y) // rounded now, and not fused with the test
			default:
				x /= y
			}
			if x-x != 0 {
				goto hard
			}
			s[sp-4], s[sp-3] = halves(x)
			sp -= 2
		case Float:
			at := sp - 1
			if in.a == 1 {
				at, s[sp-1], s[sp] = sp-3, s[sp-2], s[sp-1]
			}
			s[at], s[at+1] = halves(float64(s[at]))
			sp++
		case Not:
			s[sp-1] ^= 1
		case compareInts:
			sp--
			s[sp-1] = verdict(in.a, s[sp-1] < s[sp], s[sp-1] > s[sp])
		case compareReals:
			x, y := realOf(s[sp-4], s[sp-3]), realOf(s[sp-2], s[sp-1])
			sp -= 3
			s[sp-1] = verdict(in.a, x < y, x > y)
		case comparePointers:
			right := m.popPointer()
			s[sp] = verdict(in.a, m.popPointer() != right, false)
			sp++
		case Jump:
			cp = int(in.a)
		case JumpF:
			if sp--; s[sp] == 0 {
				cp = int(in.a)
			}
		case JumpFF, JumpTT:
			if s[sp-1] == truth(in.op == JumpTT) {
				cp = int(in.a)
			} else {
				sp--
			}
		case CJump:
			if in.t != Int && in.t != Bool {
				goto hard
			}
			if sp--; s[sp-1] == s[sp] {
				cp, sp = int(in.a), sp-1
			}
		case ForTest:
			i, limit, step := s[sp-3], s[sp-2], s[sp-1]
			if step > 0 && i > limit || step < 0 && i < limit {
				cp, sp = int(in.a), sp-3
			}
		case ForStep:
			if i := int64(s[sp-3]) + int64(s[sp-1]); i == int64(int32(i)) {
				cp, s[sp-3] = int(in.a), int32(i)
			} else {
				sp -= 3
			}
		case StoreSF:
			at := sf + int(in.a)
			s[at+codeAddress], s[at+staticLink] = in.b, int32(sf)
			sp = max(sp, at+2)
		case Local + OfCall:
			s[sp], s[sp+1] = s[sf+int(in.a)], s[sf+int(in.a)+1]
			sp += markSize
		case Global + OfCall:
			s[sp], s[sp+1] = s[in.a], s[in.a+1]
			sp += markSize
		case Apply:
			mark := sp - int(in.a)
			m.psf = m.psp - int(in.b)
			s[mark+dynamicLink], s[mark+returnAddress] = int32(sf), int32(cp)
			s[mark+pointerLink] = int32(m.psf)
			cp, sf = int(s[mark+codeAddress]), mark
		case Enter:
			if sf+int(in.a) > len(s) || m.psf+int(in.b) >= len(m.pointers) {
				goto hard
			}
		case Retract, Return:
			top, pointerTop := sp, m.psp
			sp, m.psp = sf+int(in.a), m.psf+int(in.b)
			if in.op == Return {
				cp, sf = int(s[sf+returnAddress]), int(s[sf+dynamicLink])
				m.psf = int(s[sf+pointerLink])
			}
			switch in.t {
			case Void:
			case Int, Bool:
				s[sp] = s[top-1]
				sp++
			case Real:
				s[sp], s[sp+1] = s[top-2], s[top-1]
				sp += 2
			default:
				m.pushPointer(m.pointers[pointerTop-1])
			}
		case Suba, SubaAddr:
			p, cells := m.pointers[m.psp-1], m.heap.cells
			i := s[sp-1] - cells[p+1]
			if uint32(i) >= uint32(cells[p])>>countShift {
				goto hard
			}
			at := p + 2 + i<<truth(in.t == Real)
			sp--
			switch {
			case in.op == SubaAddr || in.op == SubsAddr:
				s[sp] = 2*at + 1
				sp++
			case in.t == Int || in.t == Bool:
				s[sp] = cells[at]
				sp, m.psp = sp+1, m.psp-1
			case in.t == Real:
				s[sp], s[sp+1] = cells[at], cells[at+1]
				sp, m.psp = sp+2, m.psp-1
			default:
				m.pointers[m.psp-1] = cells[at]
			}
		case Subs, SubsAddr:
			p, cells := m.pointers[m.psp-1], m.heap.cells
			if cells[p] != header(aStructure, int(s[sp-2])) {
				goto hard
			}
			at := p + s[sp-1]
			sp -= 2
			switch {
			case in.op == SubaAddr || in.op == SubsAddr:
				s[sp] = 2*at + 1
				sp++
			case in.t == Int || in.t == Bool:
				s[sp] = cells[at]
				sp, m.psp = sp+1, m.psp-1
			case in.t == Real:
				s[sp], s[sp+1] = cells[at], cells[at+1]
				sp, m.psp = sp+2, m.psp-1
			default:
				m.pointers[m.psp-1] = cells[at]
			}
		case Is, Isnt:
			is := m.heap.cells[m.popPointer()] == header(aStructure, int(s[sp-1]))
			s[sp-1] = truth(is == (in.op == Is))
		case testInts:
			cp, sp = cp+1, sp-2
			if verdict(in.a, s[sp] < s[sp+1], s[sp] > s[sp+1]) == 0 {
				cp = int(in.b)
			}
		case testReals:
			cp, sp = cp+1, sp-4
			x, y := realOf(s[sp], s[sp+1]), realOf(s[sp+2], s[sp+3])
			if verdict(in.a, x < y, x > y) == 0 {
				cp = int(in.b)
			}
		case addConstant:
			if n := int64(s[sp-1]) + int64(in.b); n == int64(int32(n)) {
				cp, s[sp-1] = cp+1, int32(n)
			} else {
				s[sp] = in.a
				sp++
			}
		case twoLocals:
			s[sp] = s[sf+int(in.a)]
			s[sp+1] = s[sf+int(in.b)]
			cp, sp = cp+1, sp+2
		case localAndConstant:
			s[sp], s[sp+1] = s[sf+int(in.a)], in.b
			cp, sp = cp+1, sp+2
		case twoDoubles:
			s[sp], s[sp+1] = s[sf+int(in.a)], s[sf+int(in.a)+1]
			s[sp+2], s[sp+3] = s[sf+int(in.b)], s[sf+int(in.b)+1]
			cp, sp = cp+1, sp+4
		case Newline:
		default:
			goto hard
		}
		continue
	hard:
		m.cp, m.sf, m.sp = cp-1, sf, sp
		if m.code[m.cp].op == Finish {
			return nil
		}
		m.slow(&m.code[m.cp])
		s, cp, sf, sp = m.main, m.cp+1, m.sf, m.sp
	}
}

func (m *vm) pushPointer(p int32) {
	m.pointers[m.psp] = p
	m.psp++
}

func (m *vm) popPointer() int32 {
	m.psp--
	return m.pointers[m.psp]
}

// area returns the slice that an address about to be assigned to lies in.
func (m *vm) area(address int32, stack []int32) []int32 {
	if address&1 == 0 {
		return stack
	}
	m.psp--
	return m.heap.cells
}
