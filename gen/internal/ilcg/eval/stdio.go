// Tangled from book/5-vector-pascal/37-pretend-library.md.

package eval

import (
	"bufio"
	"cmp"
	"errors"
	"io"
	"math"
	"os"
	"slices"
	"strings"

	"pentad/gen/machine"
)

// library is what the C library remembers between calls.
type library struct {
	input     *bufio.Reader
	streams   []*stream // a FILE pointer is an index, plus one
	temporary machine.FS
	clockFace value
}

const failed = math.MaxUint64 // C's -1, and its EOF

func getchar(e *evaluator, _ *arguments) value {
	b, err := e.input.ReadByte()
	if err != io.EOF {
		must(err)
	}
	return unless(err, value(b))
}

func putchar(e *evaluator, a *arguments) value {
	must(e.meter.Out.WriteByte(byte(a[0])))
	return a[0] & 0xff
}

// unless returns v, or C's sign of failure if there was an error.
func unless(err error, v value) value {
	if err != nil {
		return failed
	}
	return v
}

type stream struct {
	file machine.File
	in   *bufio.Reader
	out  *bufio.Writer
}

func (s *stream) settle() error {
	if ahead := s.in.Buffered(); ahead > 0 {
		s.in.Reset(s.file)
		_, err := s.file.Seek(-int64(ahead), io.SeekCurrent)
		return err
	}
	return s.out.Flush()
}

func (s *stream) reader() *bufio.Reader {
	if s.out.Buffered() > 0 {
		s.settle() // an error stays in s.out, for fclose to report
	}
	return s.in
}

func (s *stream) writer() *bufio.Writer {
	if s.in.Buffered() > 0 {
		s.settle() // a file that cannot seek has no position to lose
	}
	return s.out
}

const maxStreams = 1024

func (l *library) open(f machine.File, err error) value {
	if err != nil {
		return 0
	}
	i := slices.Index(l.streams, nil)
	if i < 0 && len(l.streams) == maxStreams {
		f.Close()
		return 0
	} else if i < 0 {
		i, l.streams = len(l.streams), append(l.streams, nil)
	}
	l.streams[i] = &stream{f, bufio.NewReader(f), bufio.NewWriter(f)}
	return value(i + 1)
}

func (l *library) stream(pointer value) *stream {
	if pointer-1 >= value(len(l.streams)) || l.streams[pointer-1] == nil {
		must(errors.New("the file is not open"))
	}
	return l.streams[pointer-1]
}

var modes = map[string]int{
	"r":  os.O_RDONLY,
	"r+": os.O_RDWR,
	"w":  os.O_WRONLY | os.O_CREATE | os.O_TRUNC,
	"w+": os.O_RDWR | os.O_CREATE | os.O_TRUNC,
	"a":  os.O_WRONLY | os.O_CREATE | os.O_APPEND,
}

func fopen(e *evaluator, a *arguments) value {
	flag, ok := modes[strings.ReplaceAll(e.cString(a[1]), "b", "")]
	if !ok {
		return 0
	}
	return e.open(e.meter.Files.OpenFile(e.cString(a[0]), flag, 0o666))
}

func tmpfile(e *evaluator, _ *arguments) value {
	if e.temporary == nil {
		e.temporary = machine.NewMemFS(nil)
	}
	defer e.temporary.Remove("t")
	return e.open(e.temporary.OpenFile("t", modes["w+"], 0o600))
}

func remove(e *evaluator, a *arguments) value {
	return unless(e.meter.Files.Remove(e.cString(a[0])), 0)
}

func (s *stream) close() error { return cmp.Or(s.out.Flush(), s.file.Close()) }

func fclose(e *evaluator, a *arguments) value {
	s := e.stream(a[0])
	e.streams[a[0]-1] = nil
	return unless(s.close(), 0)
}

func (l *library) each(do func(*stream) error) (err error) {
	for _, s := range l.streams {
		if s != nil {
			err = cmp.Or(err, do(s))
		}
	}
	return err
}

func (l *library) closeAll() error { return l.each((*stream).close) }

func fflush(e *evaluator, a *arguments) value {
	if a[0] != 0 {
		return unless(e.stream(a[0]).out.Flush(), 0)
	}
	must(e.meter.Out.Flush())
	return unless(e.each(func(s *stream) error { return s.out.Flush() }), 0)
}

func fgetc(e *evaluator, a *arguments) value {
	b, err := e.stream(a[0]).reader().ReadByte()
	return unless(err, value(b))
}

func fputc(e *evaluator, a *arguments) value {
	return unless(e.stream(a[1]).writer().WriteByte(byte(a[0])), a[0]&0xff)
}

func fread(e *evaluator, a *arguments) value {
	place := e.run(a[0], product(a[1], a[2]))
	n, _ := io.ReadFull(e.stream(a[3]).reader(), place)
	return value(n) / max(a[1], 1)
}

func fwrite(e *evaluator, a *arguments) value {
	n, _ := e.stream(a[3]).writer().Write(e.run(a[0], product(a[1], a[2])))
	return value(n) / max(a[1], 1)
}

func (s *stream) seek(offset int64, whence int) (int64, error) {
	if err := s.settle(); err != nil {
		return 0, err
	}
	return s.file.Seek(offset, whence)
}

func fseek(e *evaluator, a *arguments) value {
	_, err := e.stream(a[0]).seek(int64(a[1]), int(int32(a[2])))
	return unless(err, 0)
}

func ftell(e *evaluator, a *arguments) value {
	position, err := e.stream(a[0]).seek(0, io.SeekCurrent)
	return unless(err, value(position))
}
