// Tangled from book/3-pascal-u/65-reals-and-files.md.

package bsc

import (
	"bufio"
	"cmp"
	"fmt"
	"os"
	"strconv"

	"pentad/gen/internal/textio"
	"pentad/gen/machine"
)

type text struct {
	name, path string
	window     int        // its address
	fs         machine.FS // nil for input and output
	open       machine.File
	in         *textio.Reader
	out        *bufio.Writer
	fresh      bool
}

func (m *computer) connect() {
	for n := range m.texts {
		f := &m.texts[n]
		f.name, f.window = fmt.Sprint("number ", n), stackBase+markSize+2*n
		if n < len(m.files) {
			f.name = m.files[n].Name
		}
		switch {
		case n == 0:
			f.in, f.fresh = textio.NewReader(m.meter.In), true
		case n == 1:
			f.out = m.meter.Out
		case n-2 < len(m.cfg.Args):
			f.fs, f.path = m.meter.Files, m.cfg.Args[n-2]
		default:
			f.fs, f.path = machine.NewMemFS(map[string][]byte{"f": nil}), "f"
		}
	}
}

func (m *computer) textFor(n int) *text {
	if n == stackedFile {
		address, ok := m.pop(), false
		if n, ok = fileAt(address - stackBase); !ok {
			panic(fault("there is no file at address %d", address))
		}
	}
	return &m.texts[n]
}

func (f *text) start(flag int) {
	if f.fs == nil {
		return
	}
	must(f.close())
	open, err := f.fs.OpenFile(f.path, flag, 0o666)
	if err != nil {
		panic(fault("cannot open the file %s: %w", f.name, err))
	}
	if f.open, f.fresh = open, true; flag == os.O_RDONLY {
		f.in = textio.NewReader(open)
	} else {
		f.out = bufio.NewWriter(open)
	}
}

func (f *text) close() (err error) {
	if f.open != nil {
		if f.out != nil {
			err = f.out.Flush()
		}
		err = cmp.Or(err, f.open.Close())
		f.open, f.in, f.out = nil, nil, nil
	}
	return err
}

func (m *computer) closeFiles() (err error) {
	for n := range m.texts {
		err = cmp.Or(err, m.texts[n].close())
	}
	return err
}

func (m *computer) transfer(routine int, f *text) {
	switch reads := routine < put; {
	case routine == orf:
		f.start(os.O_RDONLY)
	case routine == cwf:
		f.start(os.O_WRONLY | os.O_CREATE | os.O_TRUNC)
	case routine == eof && f.out != nil:
		m.push(1)
	case reads && f.in != nil:
		m.read(routine, f)
		f.fresh = false
	case !reads && f.out != nil:
		must(m.write(routine, f))
	case f.in == nil && f.out == nil:
		panic(fault("the file %s has not been opened by reset or rewrite",
			f.name))
	case reads:
		panic(fault("the file %s is being written, and cannot be read", f.name))
	default:
		panic(fault("the file %s is being read, and cannot be written", f.name))
	}
}

func (m *computer) read(routine int, f *text) {
	switch routine {
	case eof:
		m.push(truth(f.in.EOF()))
	case eln:
		m.push(truth(f.in.EOLN()))
	case get:
		if !f.fresh {
			f.next()
		}
	case gln, rln:
		must(f.in.SkipLine())
	case rdc:
		m.variable(m.pop(), 1)[0] = f.next()
	case rdi:
		n, err := f.in.Int(-1<<15, 1<<15-1)
		must(err)
		m.setVariable(m.pop(), int(n))
	case rdr:
		x, err := f.in.Real()
		must(err)
		m.pushReal(float32(x))
		m.move(instr{op: stor})
	}
	if routine <= get {
		c, _ := f.in.Peek()
		m.variable(f.window, 1)[0] = character(cmp.Or(c, '\n'))
	}
}

func (f *text) next() byte {
	c, err := f.in.Next()
	must(err)
	return character(c)
}

func character(c rune) byte {
	if c == '\n' {
		c = ' '
	} else if c > 255 {
		c = '?'
	}
	return byte(c)
}

func (m *computer) write(routine int, f *text) error {
	extra := 0
	switch routine {
	case put:
		_, err := f.out.WriteRune(rune(m.variable(f.window, 1)[0]))
		return err
	case pln, wln:
		return f.out.WriteByte('\n')
	case wrs, wrf:
		extra = max(m.popInt(), 0)
	}
	switch width := max(m.popInt(), 0); routine {
	case wri:
		return textio.Int(f.out, int64(m.popInt()), width)
	case wrr:
		return textio.Float(f.out, float64(m.popReal()), width)
	case wrf:
		return textio.Fixed(f.out, float64(m.popReal()), width, extra)
	case wrb:
		return textio.String(f.out, strconv.FormatBool(m.pop() != 0), width)
	case wrc:
		return textio.Pad(f.out, letters(m.take(2)[:1]), width)
	default:
		return textio.String(f.out, letters(m.value(m.pop(), extra)), width)
	}
}
