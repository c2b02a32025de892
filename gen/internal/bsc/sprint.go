// Tangled from book/3-pascal-u/70-sprinting.md.

package bsc

// sprint executes instructions until the fuel is burnt or it meets one that
// needs step. It returns the fuel that is left.
func (m *computer) sprint(fuel int64) int64 {
	s := &m.store
	at, sp, mp := m.codeBase+m.pc, m.sp, m.mp
	const floor = stackBase + markSize
	band := uint(max(0, m.np-markSize-floor))
run:
	for ; fuel > 0 && uint(sp-floor) < band; fuel-- {
		pc := int(uint16(at))
		op, q := opcode(s[pc]), int(s[pc+1])
		if op >= firstLong {
			op, q, pc = op-long, s.word(pc+1), pc+1
		}
		switch op {
		case ldc0, ldc1, ldc2, ldc3, ldc4, ldc5, ldc6, ldc7, ldc8, ldc9, ldc10:
			s.setWord(sp, int(op))
			sp += 2
		case ldcn:
			s.setWord(sp, 0)
			sp += 2
		case ldci:
			s.setWord(sp, q)
			sp, pc = sp+2, pc+1
		case lao:
			s.setWord(sp, stackBase+q)
			sp, pc = sp+2, pc+1
		case llda10, llda12, llda14, llda16:
			s.setWord(sp, mp+markSize+2*int(op-llda10))
			sp += 2
		case llda:
			s.setWord(sp, mp+q)
			sp, pc = sp+2, pc+1
		case ldcr:
			s.setReal(sp, s.real(m.constantBase+q))
			sp, pc = sp+4, pc+1
		case llod10, llod12, llod14, llod16, llod18, llod20, llod22, llod24:
			a := mp + markSize + 2*int(op-llod10)
			if a+2 > sp {
				break run
			}
			s.setWord(sp, s.word(a))
			sp += 2
		case ldoi:
			if stackBase+q+2 > sp {
				break run
			}
			s.setWord(sp, s.word(stackBase+q))
			sp, pc = sp+2, pc+1
		case lodi:
			pc++
			q += m.outward(mp, int(s[pc+1])) - mp
			fallthrough
		case llodi:
			if mp+q < stackBase || mp+q+2 > sp {
				break run
			}
			s.setWord(sp, s.word(mp+q))
			sp, pc = sp+2, pc+1
		case ldoc:
			q += stackBase - mp
			fallthrough
		case llodc:
			if mp+q >= sp {
				break run
			}
			s.setWord(sp, int(s[uint16(mp+q)]))
			sp, pc = sp+2, pc+1
		case ldor:
			q += stackBase - mp
			fallthrough
		case llodr:
			if mp+q+4 > sp {
				break run
			}
			s.setReal(sp, s.real(mp+q))
			sp, pc = sp+4, pc+1
		case lstr10, lstr12, lstr14, lstr16, lstr18, lstr20, lstr22, lstr24:
			q, pc = markSize+2*int(op-lstr10)+mp-stackBase, pc-1
			fallthrough
		case sroi:
			q += stackBase - mp
			fallthrough
		case lstri:
			if mp+q+2 > sp-2 {
				break run
			}
			s.setWord(mp+q, s.word(sp-2))
			sp, pc = sp-2, pc+1
		case sroc:
			q += stackBase - mp
			fallthrough
		case lstrc:
			if mp+q >= sp-2 {
				break run
			}
			s[uint16(mp+q)] = s[uint16(sp-2)]
			sp, pc = sp-2, pc+1
		case sror:
			q += stackBase - mp
			fallthrough
		case lstrr:
			if mp+q+4 > sp-4 {
				break run
			}
			s.setReal(mp+q, s.real(sp-4))
			sp, pc = sp-4, pc+1
		case indi, indc, indr:
			a, size := s.word(sp-2), sizes[(op-indi)%4]
			if a < stackBase || !m.holds(a+q, size, sp-2) {
				break run
			}
			if a, pc = a+q, pc+1; op == indi {
				s.setWord(sp-2, s.word(a))
			} else if op == indc {
				s.setWord(sp-2, int(s[uint16(a)]))
			} else {
				s.setReal(sp-2, s.real(a))
				sp += 2
			}
		case stoi, stoc:
			a := s.word(sp - 4)
			if !m.holds(a, 2, sp-4) {
				break run
			}
			if sp -= 4; op == stoi {
				s.setWord(a, s.word(sp+2))
			} else {
				s[uint16(a)] = s[uint16(sp+2)]
			}
		case stor:
			if !m.holds(s.word(sp-6), 4, sp-6) {
				break run
			}
			s.setReal(s.word(sp-6), s.real(sp-4))
			sp -= 6
		case csp:
			n, lo := s.integer(sp-2), buffers-rangeBack(q)
			if q < firstRange || n < s.integer(lo) || n > s.integer(lo+2) {
				break run
			}
			pc++
		case dec1:
			s.setWord(sp-2, s.word(sp-2)-1)
		case inc1:
			s.setWord(sp-2, s.word(sp-2)+1)
		case dec:
			q = -q
			fallthrough
		case inc:
			s.setWord(sp-2, s.word(sp-2)+q)
			pc++
		case ixa1, ixa2:
			q, pc = 1+int(op-ixa1), pc-1
			fallthrough
		case ixa:
			if s.word(sp-4) < stackBase {
				break run
			}
			s.setWord(sp-4, s.word(sp-4)+q*s.word(sp-2))
			sp, pc = sp-2, pc+1
		case sbi, adi, mpi:
			x, y := s.integer(sp-4), s.integer(sp-2)
			if op == adi {
				x += y
			} else if op == sbi {
				x -= y
			} else {
				x *= y
			}
			if x != int(int16(x)) {
				break run
			}
			s.setWord(sp-4, x)
			sp -= 2
		case dvi, mod:
			x, y := int32(s.integer(sp-4)), int32(s.integer(sp-2))
			if y <= 0 {
				break run
			} else if sp -= 2; op == dvi {
				s.setWord(sp-2, int(x/y))
			} else {
				s.setWord(sp-2, int(x%y))
			}
		case and:
			s.setWord(sp-4, s.word(sp-4)&s.word(sp-2))
			sp -= 2
		case ior:
			s.setWord(sp-4, s.word(sp-4)|s.word(sp-2))
			sp -= 2
		case not:
			s.setWord(sp-2, s.word(sp-2)^1)
		case odd:
			s.setWord(sp-2, s.word(sp-2)&1)
		case fpp:
			switch x, y := s.real(sp-8), s.real(sp-4); q {
			case adr, sbr, mpr, dvr:
				if x = realArithmetic(q, x, y); !finite(x) {
					break run
				}
				s.setReal(sp-8, x)
				sp -= 4
			case flt:
				s.setReal(sp-2, float32(s.integer(sp-2)))
				sp += 2
			case geqr, grtr, leqr, lesr:
				if !finite(x - y) {
					break run
				}
				yes := q == geqr && x >= y || q == grtr && x > y ||
					q == leqr && x <= y || q == lesr && x < y
				s.setWord(sp-8, truth(yes))
				sp -= 6
			default:
				break run
			}
			pc++
		case equi:
			s.setWord(sp-4, truth(s.word(sp-4) == s.word(sp-2)))
			sp -= 2
		case neqi:
			s.setWord(sp-4, truth(s.word(sp-4) != s.word(sp-2)))
			sp -= 2
		case lesi:
			s.setWord(sp-4, truth(s.integer(sp-4) < s.integer(sp-2)))
			sp -= 2
		case leqi:
			s.setWord(sp-4, truth(s.integer(sp-4) <= s.integer(sp-2)))
			sp -= 2
		case grti:
			s.setWord(sp-4, truth(s.integer(sp-4) > s.integer(sp-2)))
			sp -= 2
		case geqi:
			s.setWord(sp-4, truth(s.integer(sp-4) >= s.integer(sp-2)))
			sp -= 2
		case ujpf:
			pc += 1 + q
		case ujpb:
			pc += 1 - q
		case fjpb:
			q = -q
			fallthrough
		case fjpf:
			if sp, pc = sp-2, pc+1; s.word(sp) == 0 {
				at = pc + 1 + q
				continue
			}
		case xjp:
			offset, n := pc-m.codeBase, s.word(sp-2)
			if n >= int(m.entries[offset]) {
				break run
			}
			sp, pc = sp-2, pc+2*n+2+s.word(pc+2*n+1)
		case mst0, mst1, mst2, mst3:
			s.setReal(sp, 0)
			s.setWord(sp+staticLink, m.outward(mp, int(op-mst0)))
			s.setWord(sp+dynamicLink, mp)
			s.setWord(sp+returnAddress, 0)
			sp += markSize
		case cup0f, cup0b, cup2f, cup2b, cup4f, cup4b, cupf, cupb:
			arguments, next := int(op-cup0f)&^1, pc+2
			if op >= cupf {
				arguments, next = int(s[next]), next+1
			}
			if sp-arguments-markSize < mp {
				break run
			}
			mp = sp - arguments - markSize
			s.setWord(mp+returnAddress, next-m.codeBase)
			pc += 1 + q*(1-2*int((op-cup0f)&1))
		case ent:
			if q > 128 || (mp+q-sp)&1 != 0 || mp+q > m.np {
				break run
			}
			for pc++; sp < mp+q; sp += 2 {
				s.setWord(sp, 0)
			}
		case retp, reti, retr:
			caller, next := s.word(mp+dynamicLink), s.word(mp+returnAddress)
			if sp < mp+markSize || caller < stackBase || caller > mp ||
				!m.begins(next) {
				break run
			}
			sp, mp, pc = mp+2*int(op-retp), caller, m.codeBase+next-1
		default:
			break run
		}
		at = pc + 1
	}
	m.pc, m.sp, m.mp = at-m.codeBase, sp, mp
	return fuel
}
