// Tangled from book/2-pascal-p/73-sets-heap-files.md.

package computer

import (
	"math"
	"strconv"

	"pentad/gen/internal/pcode"
	"pentad/gen/internal/textio"
)

func (m *computer) standard(in *pcode.Instr) {
	switch p := pcode.Proc(in.Q); p {
	case pcode.NEW:
		m.newVariable(m.pop())
	case pcode.SAV:
		m.put(m.pop(), pcode.Address, int64(m.np))
	case pcode.RST:
		m.release(m.pop())
	case pcode.SIN, pcode.COS, pcode.EXP, pcode.LOG, pcode.SQT, pcode.ATN:
		if in.Type == pcode.Address {
			m.fetch(m.pop())
		}
		m.real(function(p, m.popReal()))
	default:
		m.transfer(p, m.fileAt(m.pop()))
	}
}

func (m *computer) newVariable(size int64) {
	size = max(size, 1)
	if size >= int64(m.np-m.sp-m.slack) {
		panic(fault("out of memory: the heap has met the stack"))
	}
	m.np -= int(size)
	m.wipe(m.np, m.np+int(size))
	m.put(m.pop(), pcode.Address, int64(m.np))
	if m.cfg.Trace != nil {
		m.blocks = append(m.blocks, m.np)
	}
}

func (m *computer) release(to int64) {
	if to < int64(m.np) || to > int64(m.heapEnd) {
		panic(fault("release needs a pointer that was set by mark"))
	}
	clear(m.tags[m.np:to])
	m.np = int(to)
	for len(m.blocks) > 0 && m.blocks[len(m.blocks)-1] < m.np {
		m.blocks = m.blocks[:len(m.blocks)-1]
	}
}

var functions = [...]func(float64) float64{
	pcode.SIN: math.Sin, pcode.COS: math.Cos, pcode.EXP: math.Exp,
	pcode.LOG: math.Log, pcode.SQT: math.Sqrt, pcode.ATN: math.Atan,
}

func function(p pcode.Proc, x float64) float64 {
	if p == pcode.SQT && x < 0 {
		panic(fault("sqrt of the negative number %g", x))
	}
	if p == pcode.LOG && x <= 0 {
		panic(fault("ln of %g, which is not positive", x))
	}
	return functions[p](x)
}

func (m *computer) transfer(p pcode.Proc, f *file) {
	switch buffer := int64(f.Buffer); p {
	case pcode.ORF:
		f.reset()
	case pcode.CWF:
		f.rewrite()
	case pcode.BUF:
		m.refresh(buffer)
		m.push(pcode.Address, buffer)
	case pcode.PUT:
		m.fetch(buffer)
		m.push(pcode.Integer, 1)
		must(m.write(pcode.WRC, f))
		m.tags[buffer] = undefined
	case pcode.GET:
		got(f.reader().Next())
	case pcode.ELN:
		m.boolean(f.reader().EOLN())
	case pcode.RLN:
		must(f.reader().SkipLine())
	case pcode.RDC:
		m.put(m.pop(), pcode.Char, character(got(f.reader().Next())))
	case pcode.RDI:
		most := int64(m.code.MaxInt)
		m.put(m.pop(), pcode.Integer, got(f.reader().Int(-most-1, most)))
	case pcode.RDR:
		m.put(m.pop(), pcode.Real, fromReal(got(f.reader().Real())))
	default:
		must(m.write(p, f))
	}
}

func got[T rune | int64 | float64](v T, err error) T {
	must(err)
	return v
}

func (m *computer) write(p pcode.Proc, f *file) error {
	w, extra := f.writer(), 0
	switch p {
	case pcode.WLN:
		return w.WriteByte('\n')
	case pcode.WRS, pcode.WRF:
		extra = m.popCount()
	}
	switch width := m.popCount(); p {
	case pcode.WRI:
		return textio.Int(w, m.pop(), width)
	case pcode.WRR:
		return textio.Float(w, m.popReal(), width)
	case pcode.WRF:
		return textio.Fixed(w, m.popReal(), width, extra)
	case pcode.WRB:
		return textio.String(w, strconv.FormatBool(m.pop() != 0), width)
	case pcode.WRC:
		return textio.Pad(w, string(rune(byte(m.pop()))), width)
	default:
		return textio.String(w, m.text(m.pop(), extra), width)
	}
}

const widest = 1 << 20

func (m *computer) popCount() int {
	n := m.pop()
	if n > widest {
		panic(fault("a field of %d characters is too wide to write", n))
	}
	return int(max(n, 0))
}

func (m *computer) text(address int64, length int) string {
	step := m.code.CharSize
	cells, text := m.characters(address, length*step), make([]rune, length)
	for i := range text {
		text[i] = rune(byte(cells[i*step]))
	}
	return string(text)
}
