// Tangled from book/0-foundations/20-source.md.

package source

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"io"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// NewReader returns a reader of the clean text of r: UTF-8, with every
// line ended by one line feed. It accepts UTF-8, UTF-16 and Windows-1252,
// and reads no further ahead than it must, so r may be a terminal.
func NewReader(r io.Reader) io.Reader {
	return &decoder{in: bufio.NewReader(r), last: '\n'}
}

// Decode returns the clean text of a whole file, as [NewReader] reads it.
func Decode(data []byte) string {
	var text strings.Builder
	io.Copy(&text, NewReader(bytes.NewReader(data))) // cannot fail
	return text.String()
}

type decoder struct {
	in      *bufio.Reader
	started bool             // the encoding has been recognised
	wide    binary.ByteOrder // of UTF-16; nil for the other encodings
	last    rune             // the previous character of the input
	ready   bytes.Buffer     // clean text not yet handed over
	err     error            // why there will be no more
}

func (d *decoder) start() {
	d.started = true
	b, err := d.in.Peek(1)
	if d.err = err; err != nil {
		return
	}
	if d.in.Buffered() > 1 || b[0] == 0 || b[0] >= 0xFE {
		b, _ = d.in.Peek(2)
	}
	switch {
	case len(b) < 2:
	case b[0] == 0xFF && b[1] == 0xFE, b[0] != 0 && b[1] == 0:
		d.wide = binary.LittleEndian
	case b[0] == 0xFE && b[1] == 0xFF, b[0] == 0 && b[1] != 0:
		d.wide = binary.BigEndian
	}
}

func (d *decoder) char() (rune, error) {
	if d.wide != nil {
		return d.wideChar()
	}
	r, size, err := d.in.ReadRune()
	if r == utf8.RuneError && size == 1 {
		d.in.UnreadRune()
		b, _ := d.in.ReadByte()
		r = charmap.Windows1252.DecodeByte(b)
	}
	return r, err
}

func (d *decoder) wideChar() (rune, error) {
	b, err := d.in.Peek(2)
	if len(b) == 0 {
		return 0, err
	}
	r, size := utf8.RuneError, len(b)
	if size == 2 {
		r = rune(d.wide.Uint16(b))
	}
	if utf16.IsSurrogate(r) {
		if b, _ = d.in.Peek(4); len(b) == 4 {
			r = utf16.DecodeRune(r, rune(d.wide.Uint16(b[2:])))
		}
		if r > 0xFFFF {
			size = 4
		}
	}
	d.in.Discard(size)
	return r, nil
}

func (d *decoder) advance() {
	r, err := d.char()
	if err == nil && r == ctrlZ && d.onlyPadding() {
		err = io.EOF
	}
	atStart := d.last == '\n' || d.last == '\r'
	switch {
	case err != nil:
		if d.err = err; err == io.EOF && !atStart {
			d.ready.WriteByte('\n')
		}
	case r == '\r':
		d.ready.WriteByte('\n')
	case r == '\n' && d.last == '\r', r == '\uFEFF' && atStart:
	default:
		d.ready.WriteRune(r)
	}
	d.last = r
	if r == '\uFEFF' && atStart {
		d.last = '\n' // the line is still empty
	}
}

const ctrlZ = 0x1A

func (d *decoder) onlyPadding() bool {
	rest, err := d.in.Peek(512)
	return err == io.EOF && len(bytes.Trim(rest, "\x1a\r\n\x00")) == 0
}

func (d *decoder) Read(p []byte) (int, error) {
	if !d.started {
		d.start()
	}
	for d.err == nil && d.ready.Len() < len(p) &&
		(d.ready.Len() == 0 || d.in.Buffered() > 0) {
		d.advance()
	}
	if d.ready.Len() == 0 {
		return 0, d.err
	}
	return d.ready.Read(p)
}
