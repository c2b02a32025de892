// Tangled from book/4-s-algol/68-files.md.

package scode

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"

	"pentad/gen/machine"
	"pentad/gen/source"
)

type stream struct {
	name string
	file machine.File  // nil for the standard streams
	in   *bufio.Reader // nil if it cannot be read
	out  *bufio.Writer // nil if it cannot be written
}

// files holds the open streams by number. Number 0 is never used.
type files []*stream

func (m *vm) openStandardFiles() []int32 {
	m.countsBytes = slices.ContainsFunc(m.program.Code, countsBytes)
	m.written = map[string]bool{}
	m.files = files{nil,
		{name: "the standard input", in: m.reader(m.meter.In, true)},
		{name: "the standard output", out: m.meter.Out}}
	return []int32{
		m.heap.permanent(header(aFile, 1)), m.heap.permanent(header(aFile, 2)),
	}
}

const maxFiles = 1000

func (m *vm) open(name string, flag int, perm fs.FileMode) int32 {
	n := 1 + slices.Index(m.files[1:], nil)
	if n == 0 && len(m.files) > maxFiles {
		return 0
	} else if n == 0 {
		n, m.files = len(m.files), append(m.files, nil)
	}
	file, err := m.meter.Files.OpenFile(name, flag, perm)
	if err != nil {
		return 0
	}
	s := &stream{name: Quote(name), file: file}
	if flag&(os.O_WRONLY|os.O_RDWR) != 0 {
		s.out, m.written[name] = bufio.NewWriter(file), true
	}
	if flag&os.O_WRONLY == 0 {
		s.in = m.reader(file, !m.written[name])
	}
	m.files[n] = s
	return m.allocate(header(aFile, n), 1)
}

func (m *vm) reader(r io.Reader, foreign bool) *bufio.Reader {
	if foreign && !m.countsBytes {
		r = source.NewReader(r)
	}
	return bufio.NewReader(r)
}

func countsBytes(in Instr) bool {
	return in.Op == BRead || in.Op == IO && in.A == seekRoutine
}

const seekRoutine = 3

func (m *vm) stream(p int32) *stream {
	if p == 0 {
		fail("the file is nullfile")
	} else if m.heap.count(p) == 0 {
		fail("the file has been closed")
	}
	return m.files[m.heap.count(p)]
}

func (m *vm) popReader() *bufio.Reader {
	s := m.stream(m.popPointer())
	if s.in == nil {
		fail("%s is not open for reading", s.name)
	}
	check(s.flush())
	return s.in
}

func (m *vm) writer(p int32) *bufio.Writer {
	s := m.stream(p)
	if s.out == nil {
		fail("%s is not open for writing", s.name)
	} else if s.in != nil && s.in.Buffered() > 0 {
		s.seek(0, io.SeekCurrent)
	}
	return s.out
}

func (s *stream) seek(offset int64, origin int) {
	if s.file == nil || origin < io.SeekStart || origin > io.SeekEnd {
		fail("cannot seek in %s from origin %d", s.name, origin)
	}
	check(s.flush())
	if s.in != nil {
		if origin == io.SeekCurrent {
			offset -= int64(s.in.Buffered())
		}
		s.in.Reset(s.file)
	}
	if _, err := s.file.Seek(offset, origin); err != nil {
		fail("cannot seek in %s: %v", s.name, err)
	}
}

func (s *stream) flush() error {
	if s.out != nil && s.out.Flush() != nil {
		return fmt.Errorf("cannot write %s: %w", s.name, s.out.Flush())
	}
	return nil
}

func (f files) close(n int32) error {
	s := f[n]
	if f[n] = nil; s == nil || s.file == nil {
		return nil
	}
	return cmp.Or(s.flush(), s.file.Close())
}

func (f files) closeAll() (err error) {
	for n := range f {
		err = cmp.Or(err, f.close(int32(n)))
	}
	return err
}

var fileRoutines = []Routine{
	{"open", "(string, int -> file)", numbered(IO, 0), func(m *vm) {
		modes, mode := [...]int{os.O_RDONLY, os.O_WRONLY, os.O_RDWR}, m.pop()
		if mode < 0 || mode > 2 {
			fail("the mode of open must be 0, 1 or 2, not %d", mode)
		}
		m.pushPointer(m.open(m.popString(), modes[mode], 0))
	}},
	{"create", "(string, int -> file)", numbered(IO, 1), func(m *vm) {
		const flag = os.O_WRONLY | os.O_CREATE | os.O_TRUNC
		m.pushPointer(m.open(m.popString(), flag, fs.FileMode(m.pop())&0o777))
	}},
	{"close", "(file)", numbered(IO, 2), func(m *vm) {
		p := m.popPointer()
		check(m.stream(p).flush())
		check(m.files.close(m.heap.count(p)))
		m.heap.cells[p] = header(aFile, 0)
	}},
	{"seek", "(file, int, int)", numbered(IO, seekRoutine), func(m *vm) {
		origin, offset := m.pop(), m.pop()
		m.stream(m.popPointer()).seek(int64(offset), int(origin))
	}},
	{"flush", "(file)", numbered(IO, 4), func(m *vm) {
		check(m.stream(m.popPointer()).flush())
	}},
	{"eof", "(file -> bool)", numbered(IO, 5), func(m *vm) {
		m.push(truth(m.popText().EOF()))
	}},
}
