// Tangled from book/3-pascal-u/65-reals-and-files.md.

package bsc

import (
	"fmt"
	"strconv"

	"pentad/gen/internal/textfile"
	"pentad/gen/internal/textio"
)

func (m *computer) connect() {
	names := make([]string, maxFiles)
	for n := range names {
		if names[n] = fmt.Sprint("number ", n); n < len(m.files) {
			names[n] = m.files[n].Name
		}
	}
	m.texts, m.fresh[0] = textfile.Bind(names, m.meter, m.cfg.Args), true
}

func (m *computer) window(n int) *byte {
	return &m.variable(stackBase+markSize+2*n, 1)[0]
}

// fileNumber returns the number of the file that the P of a cio means.
func (m *computer) fileNumber(p int) int {
	if p != stackedFile {
		return p
	}
	address := m.pop()
	n, ok := fileAt(address - stackBase)
	if !ok {
		panic(fault("there is no file at address %d", address))
	}
	return n
}

func (m *computer) transfer(routine, n int) {
	switch f := &m.texts[n]; {
	case routine == orf:
		must(f.Reset())
		m.fresh[n] = m.fresh[n] || n > 0
	case routine == cwf:
		must(f.Rewrite())
	case routine == eof && f.Out != nil:
		m.push(1)
	case routine < put:
		must(f.Ready(true))
		m.read(routine, n)
		m.fresh[n] = false
	default:
		must(f.Ready(false))
		must(m.write(routine, n))
	}
}

func (m *computer) read(routine, n int) {
	f := &m.texts[n]
	switch routine {
	case eof:
		m.push(truth(f.In.EOF()))
	case eln:
		m.push(truth(f.In.EOLN()))
	case get:
		if !m.fresh[n] {
			_, err := f.Next()
			must(err)
		}
	case gln, rln:
		must(f.In.SkipLine())
	case rdc:
		c, err := f.Next()
		must(err)
		m.variable(m.pop(), 1)[0] = c
	case rdi:
		i, err := f.In.Int(-1<<15, 1<<15-1)
		must(err)
		m.setVariable(m.pop(), int(i))
	case rdr:
		x, err := f.In.Real()
		must(err)
		m.pushReal(float32(x))
		m.move(instr{op: stor})
	}
	if routine <= get {
		*m.window(n) = f.Window()
	}
}

func (m *computer) write(routine, n int) error {
	w, extra := m.texts[n].Out, 0
	switch routine {
	case put:
		return w.WriteByte(*m.window(n))
	case pln, wln:
		return w.WriteByte('\n')
	case wrs, wrf:
		extra = max(m.popInt(), 0)
	}
	switch width := max(m.popInt(), 0); routine {
	case wri:
		return textio.Int(w, int64(m.popInt()), width)
	case wrr:
		return textio.Float(w, float64(m.popReal()), width)
	case wrf:
		return textio.Fixed(w, float64(m.popReal()), width, extra)
	case wrb:
		return textio.String(w, strconv.FormatBool(m.pop() != 0), width)
	case wrc:
		return textio.Pad(w, string(m.take(2)[:1]), width)
	default:
		return textio.Bytes(w, m.value(m.pop(), extra), width)
	}
}
