// Tangled from book/2-pascal-p/74-text-files.md.

package computer

import (
	"bufio"
	"slices"
	"strconv"

	"pentad/gen/internal/pcode"
	"pentad/gen/internal/textfile"
	"pentad/gen/internal/textio"
)

func (m *computer) connect() {
	var names []string
	for _, f := range m.code.Files {
		names = append(names, f.Name)
	}
	m.files = textfile.Bind(names, m.meter, m.cfg.Args)
}

// fileNumber returns the number of the file whose buffer is at a, or -1.
func (m *computer) fileNumber(a int64) int {
	return slices.IndexFunc(m.code.Files,
		func(f pcode.File) bool { return int64(f.Buffer) == a })
}

func (m *computer) fileAt(buffer int64) *textfile.File {
	n := m.fileNumber(buffer)
	if n < 0 {
		panic(fault("there is no file at address %d", buffer))
	}
	return &m.files[n]
}

func reader(f *textfile.File) *textio.Reader {
	if f.Closed() {
		must(f.Reset())
	}
	must(f.Ready(true))
	f.Undecided = false
	return f.In
}

func writer(f *textfile.File) *bufio.Writer {
	if f.Closed() || f.Undecided {
		must(f.Rewrite())
	}
	must(f.Ready(false))
	return f.Out
}

// refresh fills the buffer at an address, if it is of a file being read.
func (m *computer) refresh(buffer int64) {
	n := m.fileNumber(buffer)
	if n < 0 {
		return
	}
	f := &m.files[n]
	if f.In != nil && !f.Undecided || f.Closed() && f.Name == "prd" {
		reader(f)
		m.put(buffer, pcode.Char, int64(f.Window()))
	}
}

// ended reports eof, which is always true of a file being written.
func (m *computer) ended(buffer int64) bool {
	f := m.fileAt(buffer)
	if f.Closed() && f.Name == "prr" {
		if f.Reset() != nil {
			return true
		}
		if f.Undecided = true; m.store[m.cellsAt(buffer, 1)] == 0 {
			m.put(buffer, pcode.Char, int64(f.Window()))
		}
	}
	if f.Undecided {
		return f.In.EOF()
	}
	return f.Out != nil || reader(f).EOF()
}

func (m *computer) transfer(p pcode.Proc, buffer int64) {
	switch f := m.fileAt(buffer); p {
	case pcode.ORF:
		must(f.Reset())
	case pcode.CWF:
		must(f.Rewrite())
	case pcode.BUF:
		m.refresh(buffer)
		m.push(pcode.Address, buffer)
	case pcode.PUT:
		m.fetch(buffer)
		m.push(pcode.Integer, 1)
		must(m.write(pcode.WRC, f))
		m.tags[buffer] = undefined
	case pcode.GET:
		got(reader(f).NextByte())
	case pcode.ELN:
		m.boolean(reader(f).EOLN())
	case pcode.RLN:
		must(reader(f).SkipLine())
	case pcode.RDC:
		reader(f)
		m.put(m.pop(), pcode.Char, int64(got(f.Next())))
	case pcode.RDI:
		most := int64(m.code.MaxInt)
		m.put(m.pop(), pcode.Integer, got(reader(f).Int(-most-1, most)))
	case pcode.RDR:
		m.put(m.pop(), pcode.Real, fromReal(got(reader(f).Real())))
	default:
		must(m.write(p, f))
	}
}

func got[T byte | int64 | float64](v T, err error) T {
	must(err)
	return v
}

func (m *computer) write(p pcode.Proc, f *textfile.File) error {
	w, extra := writer(f), 0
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
		return textio.Pad(w, string([]byte{byte(m.pop())}), width)
	default:
		return textio.Bytes(w, m.text(m.pop(), extra), width)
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

func (m *computer) text(address int64, length int) []byte {
	step := m.code.CharSize
	cells, text := m.characters(address, length*step), make([]byte, length)
	for i := range text {
		text[i] = byte(cells[i*step])
	}
	return text
}
