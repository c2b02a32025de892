// Tangled from book/2-pascal-p/73-sets-heap-files.md.

package computer

import (
	"bufio"
	"cmp"
	"os"

	"pentad/gen/internal/pcode"
	"pentad/gen/internal/textio"
	"pentad/gen/machine"
)

type file struct {
	pcode.File
	path string
	fs   machine.FS   // nil for input and output
	open machine.File // what in or out is connected to
	in   *textio.Reader
	out  *bufio.Writer
}

func (m *computer) connect() {
	for i, f := range m.code.Files {
		scratch := machine.NewMemFS(map[string][]byte{f.Name: nil})
		m.files = append(m.files, file{File: f, path: f.Name, fs: scratch})
		if i >= 2 && i-2 < len(m.cfg.Args) {
			m.files[i].path, m.files[i].fs = m.cfg.Args[i-2], m.meter.Files
		}
	}
	m.files[0].in, m.files[0].fs = textio.NewReader(m.meter.In), nil
	m.files[1].out, m.files[1].fs = m.meter.Out, nil
}

func (m *computer) fileAt(buffer int64) *file {
	for i := range m.files {
		if int64(m.files[i].Buffer) == buffer {
			return &m.files[i]
		}
	}
	panic(fault("there is no file at address %d", buffer))
}

func (f *file) start(flag int) {
	if f.fs == nil {
		return
	}
	must(f.close())
	open, err := f.fs.OpenFile(f.path, flag, 0o666)
	if err != nil {
		panic(fault("cannot open the file %s: %w", f.Name, err))
	}
	if f.open = open; flag == os.O_RDONLY {
		f.in = textio.NewReader(open)
	} else {
		f.out = bufio.NewWriter(open)
	}
}

func (f *file) reset()   { f.start(os.O_RDONLY) }
func (f *file) rewrite() { f.start(os.O_WRONLY | os.O_CREATE | os.O_TRUNC) }

func (f *file) reader() *textio.Reader {
	if f.in == nil && f.out == nil {
		f.reset()
	}
	if f.in == nil {
		panic(fault("the file %s is being written, and cannot be read", f.Name))
	}
	return f.in
}

func (f *file) writer() *bufio.Writer {
	if f.in == nil && f.out == nil {
		f.rewrite()
	}
	if f.out == nil {
		panic(fault("the file %s is being read, and cannot be written", f.Name))
	}
	return f.out
}

func (f *file) close() (err error) {
	if f.open == nil {
		return nil
	}
	if f.out != nil {
		err = f.out.Flush()
	}
	err = cmp.Or(err, f.open.Close())
	f.open, f.in, f.out = nil, nil, nil
	return err
}

func (m *computer) closeFiles() (err error) {
	for i := range m.files {
		err = cmp.Or(err, m.files[i].close())
	}
	return err
}

func character(c rune) int64 {
	switch {
	case c == '\n':
		return ' '
	case c > 255:
		return '?'
	}
	return int64(c)
}

// refresh fills the buffer at an address, if it is of a file being read.
func (m *computer) refresh(buffer int64) {
	for i := range m.files {
		f := &m.files[i]
		readable := f.in != nil || f.out == nil && f.Name == "prd"
		if int64(f.Buffer) == buffer && readable {
			c, _ := f.reader().Peek()
			m.put(buffer, pcode.Char, character(cmp.Or(c, '\n')))
		}
	}
}

// ended reports eof, which is always true of a file being written.
func (f *file) ended() bool { return f.out != nil || f.reader().EOF() }
