// Tangled from book/2-pascal-p/82-threaded-code.md.

package computer

import (
	"strings"

	"pentad/gen/internal/pcode"
	"pentad/gen/machine"
	"pentad/gen/source"
)

// Threaded returns code as the fused machine runs it, without tags.
func Threaded(code *pcode.Program, file *source.File) *Program {
	return &Program{code: code, file: file, threaded: true}
}

type kind uint8

const (
	plain kind = iota // not fused: the interpreter's to run
	move
	add
	subtract
	multiply
	divide
	remainder
	and
	or
	addReal
	subtractReal
	multiplyReal
	divideReal
	addProduct
	subtractProduct
	float
	isLess
	isEqual
	compareReal
	member
	check
	index
	element
	fetch
	store
	setElement
	address
	loadOuter
	storeOuter
	ifLess
	ifEqual
	ifBoth
	count
	jump
	choose
	mark
	call
	ret
)

func (m *computer) thread(above []int64) (loop func(), constants []int64) {
	code, constants := m.fuse(above)
	return func() {
		for due := m.meter.Tick(); ; {
			if due {
				must(m.meter.Visit(m.pc))
			}
			in := &code[m.pc]
			due = in.kind != plain && m.sp == m.mp+in.depth &&
				m.sp+m.slack < m.np && m.burst(code)
			if !due {
				m.unfused(&code[m.pc])
				due = m.meter.Tick()
			}
		}
	}, constants
}

func (m *computer) unfused(in *fused) {
	for pc := in.pc; pc == m.pc && pc < in.pc+max(in.length, 1); pc++ {
		m.execute(true)
	}
}

// burst runs from m.pc until the meter is due, or an instruction declines.
func (m *computer) burst(code []fused) (due bool) {
	in, mp, s, meter := &code[m.pc], m.mp, m.store, m.meter
	most := int64(m.code.MaxInt)
	for {
		var v int64
		switch x := &s[in.x.address(mp)]; in.kind {
		case move:
			v = *x
			goto result
		case add:
			if v = *x + s[in.y.address(mp)]; fits(v, most) {
				goto result
			}
		case subtract:
			if v = *x - s[in.y.address(mp)]; fits(v, most) {
				goto result
			}
		case multiply:
			if v = *x * s[in.y.address(mp)]; fits(v, most) {
				goto result
			}
		case divide:
			if y := int32(s[in.y.address(mp)]); y > 0 {
				v = int64(int32(*x) / y)
				goto result
			}
		case remainder:
			if y := int32(s[in.y.address(mp)]); y > 0 {
				v = int64(int32(*x) % y)
				goto result
			}
		case addReal:
			s[in.z.address(mp)] = fromReal(toReal(*x) + toReal(s[in.y.address(mp)]))
			goto onward
		case subtractReal:
			s[in.z.address(mp)] = fromReal(toReal(*x) - toReal(s[in.y.address(mp)]))
			goto onward
		case multiplyReal:
			s[in.z.address(mp)] = fromReal(toReal(*x) * toReal(s[in.y.address(mp)]))
			goto onward
		case divideReal:
			if y := toReal(s[in.y.address(mp)]); y != 0 {
				v = fromReal(toReal(*x) / y)
				goto result
			}
		case float:
			v = fromReal(float64(*x))
			goto result
		case addProduct:
			p := float64(toReal(*x) * toReal(s[in.y.address(mp)]))
			s[in.z.address(mp)] = fromReal(toReal(s[in.w.address(mp)]) + p)
			goto onward
		case subtractProduct:
			p := float64(toReal(*x) * toReal(s[in.y.address(mp)]))
			s[in.z.address(mp)] = fromReal(toReal(s[in.w.address(mp)]) - p)
			goto onward
		case and:
			v = *x & s[in.y.address(mp)]
			goto result
		case or:
			v = *x | s[in.y.address(mp)]
			goto result
		case isLess:
			v = fromBool(*x < s[in.y.address(mp)]) ^ int64(in.q)
			goto result
		case isEqual:
			v = fromBool(*x == s[in.y.address(mp)]) ^ int64(in.q)
			goto result
		case compareReal:
			if a, b := toReal(*x), toReal(s[in.y.address(mp)]); a < b || a >= b {
				v = int64(in.q) >> uint(fromBool(a >= b)+fromBool(a > b)) & 1
				goto result
			}
		case member:
			if y := s[in.y.address(mp)]; y >= 0 {
				v = y >> uint64(*x) & 1
				goto result
			} else if ^y < int64(len(m.sets.entries)) {
				v = fromBool(m.sets.entries[^y].Has(*x))
				goto result
			}
		case check:
			if v = *x; in.lo <= *x && *x <= in.hi {
				goto result
			}
		case index:
			if i := s[in.y.address(mp)]; in.lo <= i && i <= in.hi {
				v = *x + i*in.size + int64(in.q)
				goto result
			}
		case element:
			i := s[in.y.address(mp)]
			if a := uint(*x+i*in.size) + uint(in.q); in.lo <= i && i <= in.hi &&
				a < uint(len(s)) {
				v = s[a]
				goto result
			}
		case setElement:
			i := s[in.y.address(mp)]
			if a := uint(*x+i*in.size) + uint(in.q); in.lo <= i && i <= in.hi &&
				a < uint(len(s)) {
				s[a] = s[in.z.address(mp)]
				goto onward
			}
		case fetch:
			if a := uint(*x) + uint(in.q); a < uint(len(s)) {
				v = s[a]
				goto result
			}
		case store:
			if uint(*x) < uint(len(s)) {
				s[*x] = s[in.y.address(mp)]
				goto onward
			}
		case address:
			if a := outward(s, mp, in.links); a != lost {
				v = int64(a) + int64(in.q)
				goto result
			}
		case loadOuter:
			if a := outward(s, mp, in.links) + uint(in.q); a < uint(len(s)) {
				v = s[a]
				goto result
			}
		case storeOuter:
			if a := outward(s, mp, in.links) + uint(in.q); a < uint(len(s)) {
				s[a] = *x
				goto onward
			}
		case ifLess:
			if *x < s[in.y.address(mp)] {
				goto onward
			}
			in = in.jump
			goto done
		case ifEqual:
			if *x == s[in.y.address(mp)] {
				goto onward
			}
			in = in.jump
			goto done
		case ifBoth:
			if *x&s[in.y.address(mp)] != 0 {
				goto onward
			}
			in = in.jump
			goto done
		case count:
			if *x < s[in.y.address(mp)] {
				v = *x + 1
				goto result
			}
			in = in.jump
			goto done
		case jump:
			goto onward
		case choose:
			if uint(*x) < uint(in.links) {
				in = &code[in.q+int(*x)]
				goto done
			}
		case mark:
			if outer := outward(s, mp, in.links); outer != lost {
				cells := s[mp+in.depth+1:][:markSize]
				cells[resultCell], cells[staticLink] = 0, int64(outer)
				cells[dynamicLink] = int64(mp)
				goto onward
			}
		case call:
			sp := mp + in.depth
			callee := sp - in.links - (markSize - 1)
			if top := callee + int(in.size); top+m.slack < m.np {
				for ; top > sp; top-- {
					s[top] = 0
				}
				s[callee+returnAddress] = int64(in.pc + 1)
				mp, in = callee, in.jump
				goto done
			}
		case ret:
			caller, next := int(s[mp+dynamicLink]), uint(s[mp+returnAddress])
			if next < uint(len(code)) && caller >= 0 && code[next].depth != unknown &&
				caller+code[next].depth == mp-1+in.q {
				mp, in = caller, &code[next]
				goto done
			}
		}
		m.pc, m.mp, m.sp = in.pc, mp, mp+in.depth
		return false
	result:
		s[in.z.address(mp)] = v
	onward:
		in = in.next
	done:
		if meter.Tick() {
			m.pc, m.mp, m.sp = in.pc, mp, mp+in.depth
			return true
		}
	}
}

func fits(v, most int64) bool { return v^v>>63 <= most }

func outward(s []int64, mp, links int) uint {
	a := uint(mp)
	for ; links > 0; links-- {
		if a >= uint(len(s)-staticLink) {
			return lost
		}
		a = uint(s[a+staticLink])
	}
	return a
}

const lost = 1 << 62

const kindNames = `plain move add subtract multiply divide remainder and or
	addreal subtractreal multiplyreal dividereal addproduct subtractproduct
	float isless isequal
	comparereal member check index element fetch store setelement address
	loadouter storeouter ifless ifequal ifboth count jump
	choose mark call return`

func (p *Program) listFused(l *machine.Listing) {
	m, above := p.load(machine.Config{})
	code, _ := m.fuse(above)
	parts, names := l.Code, strings.Fields(kindNames)
	l.Code = nil
	for pc := 0; pc < len(code); pc += code[pc].length {
		line := parts[pc]
		if in := &code[pc]; in.kind != plain {
			var texts []string
			for _, part := range parts[pc : pc+in.length] {
				texts = append(texts, strings.TrimSpace(part.Op+" "+part.Operands))
			}
			line.Op, line.Operands = names[in.kind], strings.Join(texts, "; ")
			line.Access = ""
			l.Help[line.Op] = "do the work of these SC instructions in one dispatch"
		}
		line.Bits, line.OpBits = fusedBits, 8
		l.Code = append(l.Code, line)
	}
}

const fusedBits = 8 * 120 // the size of a fused, on a 64-bit host
