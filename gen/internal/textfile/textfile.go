// Tangled from book/2-pascal-p/74-text-files.md.

// Package textfile is the text files of Pascal-P and PASCAL-U programs.
// Its errors are worded as messages for faults.
package textfile

import (
	"bufio"
	"cmp"
	"fmt"
	"os"

	"pentad/gen/internal/textio"
	"pentad/gen/machine"
)

// A File is being read, or being written, or closed.
type File struct {
	Name string         // for messages
	In   *textio.Reader // nil unless it is being read
	Out  *bufio.Writer  // nil unless it is being written

	Undecided bool // In is open only to be looked at

	fs   machine.FS // nil for input and output
	path string
	open machine.File // what In or Out is connected to
}

// Closed reports whether f is neither being read nor being written.
func (f *File) Closed() bool { return f.In == nil && f.Out == nil }

// Bind returns a file for each name: the standard input and output, then
// those at the paths, and then scratch files.
func Bind(names []string, meter *machine.Meter, paths []string) []File {
	files := make([]File, len(names))
	for n, name := range names {
		f := &files[n]
		switch f.Name = name; {
		case n == 0:
			f.In = textio.NewReader(meter.In)
		case n == 1:
			f.Out = meter.Out
		case n-2 < len(paths):
			f.fs, f.path = meter.Files, paths[n-2]
		default:
			f.fs, f.path = machine.NewMemFS(map[string][]byte{"f": nil}), "f"
		}
	}
	return files
}

// Reset starts to read f from its beginning.
func (f *File) Reset() error { return f.start(os.O_RDONLY) }

// Rewrite empties f and starts to write it.
func (f *File) Rewrite() error {
	return f.start(os.O_WRONLY | os.O_CREATE | os.O_TRUNC)
}

func (f *File) start(flag int) error {
	if err := f.close(); err != nil || f.fs == nil {
		return err
	}
	open, err := f.fs.OpenFile(f.path, flag, 0o666)
	if err != nil {
		return fmt.Errorf("cannot open the file %s: %w", f.Name, err)
	}
	if f.open = open; flag == os.O_RDONLY {
		f.In = textio.NewReader(open)
	} else {
		f.Out = bufio.NewWriter(open)
	}
	return nil
}

func (f *File) close() (err error) {
	if f.open == nil {
		return nil
	}
	if f.Out != nil {
		err = f.Out.Flush()
	}
	err = cmp.Or(err, f.open.Close())
	f.open, f.In, f.Out, f.Undecided = nil, nil, nil, false
	return err
}

// CloseAll closes every file, and returns the first error.
func CloseAll(files []File) (err error) {
	for n := range files {
		err = cmp.Or(err, files[n].close())
	}
	return err
}

// Ready returns an error unless f can be read, if reading, or else written.
func (f *File) Ready(reading bool) error {
	switch {
	case reading && f.In != nil, !reading && f.Out != nil:
		return nil
	case f.Closed():
		return fmt.Errorf("the file %s has not been opened by reset or rewrite",
			f.Name)
	case reading:
		return fmt.Errorf("the file %s is being written, and cannot be read",
			f.Name)
	}
	return fmt.Errorf("the file %s is being read, and cannot be written",
		f.Name)
}

// Next takes a character from f, which must be being read.
func (f *File) Next() (byte, error) {
	c, err := f.In.NextByte()
	return character(c), err
}

// Window returns the character that Next would, without taking it.
func (f *File) Window() byte {
	c, err := f.In.PeekByte()
	if err != nil {
		return ' '
	}
	return character(c)
}

func character(c byte) byte {
	if c == '\n' {
		return ' '
	}
	return c
}
