// Tangled from book/2-pascal-p/73-sets-heap-files.md.

package computer

import (
	"math"

	"pentad/gen/internal/pcode"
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
		m.transfer(p, m.pop())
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
