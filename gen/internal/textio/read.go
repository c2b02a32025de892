// Tangled from book/0-foundations/70-text.md.

// Package textio reads and writes the numbers, characters and lines of
// interpreted programs. Its errors are worded as messages for faults.
package textio

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"pentad/gen/source"
)

// A Reader reads clean text, and never before it is asked to.
type Reader struct{ in *bufio.Reader }

// NewReader returns a Reader of the text in r, however it is encoded.
func NewReader(r io.Reader) *Reader {
	return &Reader{bufio.NewReader(source.NewReader(r))}
}

// ErrEOF is the error for reading when nothing is left.
var ErrEOF = errors.New("read past the end of the input")

// Next takes the next character. The end of a line is '\n'.
func (r *Reader) Next() (rune, error) {
	c, _, err := r.in.ReadRune()
	if err == io.EOF {
		return 0, ErrEOF
	} else if err != nil {
		return 0, fmt.Errorf("cannot read the input: %w", err)
	}
	return c, nil
}

// Peek returns the next character without taking it.
func (r *Reader) Peek() (rune, error) {
	c, err := r.Next()
	if err == nil {
		r.in.UnreadRune()
	}
	return c, err
}

// EOF reports whether no character is left.
func (r *Reader) EOF() bool {
	_, err := r.Peek()
	return err == ErrEOF
}

// EOLN reports whether no character is left on the line.
func (r *Reader) EOLN() bool {
	c, err := r.Peek()
	return err != nil || c == '\n'
}

func (r *Reader) accept(ok func(rune) bool) (rune, bool) {
	c, err := r.Next()
	if err == nil && !ok(c) {
		r.in.UnreadRune()
		return c, false
	}
	return c, err == nil
}

func (r *Reader) skip(ok func(rune) bool) {
	for more := true; more; {
		_, more = r.accept(ok)
	}
}

// While takes characters as long as they satisfy ok, up to 16 MiB of them.
func (r *Reader) While(ok func(rune) bool) string {
	var b strings.Builder
	for b.Len() < source.MaxSize {
		c, more := r.accept(ok)
		if !more {
			break
		}
		b.WriteRune(c)
	}
	return b.String()
}

func isBlank(c rune) bool { return c == ' ' || '\t' <= c && c <= '\r' }
func isDigit(c rune) bool { return '0' <= c && c <= '9' }
func inLine(c rune) bool  { return c != '\n' }

// SkipBlanks takes spaces, tabs, page breaks and ends of lines.
func (r *Reader) SkipBlanks() { r.skip(isBlank) }

// SkipLine takes the rest of the line, and its end.
func (r *Reader) SkipLine() error {
	r.skip(inLine)
	_, err := r.Next()
	return err
}

// Line takes the rest of the line and its end, and returns the former.
func (r *Reader) Line() (string, error) {
	line := r.While(inLine)
	c, err := r.Next()
	if err == nil && c != '\n' {
		return "", errors.New("a line of the input is longer than 16 MiB")
	}
	return line, err
}

// Int skips blanks and reads an integer that must lie from lo to hi.
func (r *Reader) Int(lo, hi int64) (int64, error) {
	r.SkipBlanks()
	text, err := r.signed("an integer")
	if err != nil {
		return 0, err
	}
	n, err := strconv.ParseInt(text, 10, 64)
	if err != nil || n < lo || n > hi {
		return 0, fmt.Errorf("the number %.40s in the input is outside %d..%d",
			text, lo, hi)
	}
	return n, nil
}

func (r *Reader) signed(what string) (string, error) {
	sign, digits := r.anyOf("+-"), r.While(isDigit)
	if digits == "" {
		return "", r.expected(what)
	}
	return sign + digits, nil
}

// anyOf takes one character if it is in set.
func (r *Reader) anyOf(set string) string {
	c, ok := r.accept(func(c rune) bool { return strings.ContainsRune(set, c) })
	if !ok {
		return ""
	}
	return string(c)
}

// Real skips blanks and reads a number, with or without a fraction.
func (r *Reader) Real() (float64, error) {
	r.SkipBlanks()
	text, err := r.signed("a number")
	if err != nil {
		return 0, err
	}
	if r.anyOf(".") != "" {
		text += "." + r.While(isDigit)
	}
	if r.anyOf("eE") != "" {
		exponent, err := r.signed("an exponent")
		if err != nil {
			return 0, err
		}
		text += "e" + exponent
	}
	x, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return 0, fmt.Errorf("the number %.40s in the input is too large", text)
	}
	return x, nil
}

func (r *Reader) expected(what string) error {
	c, err := r.Peek()
	switch {
	case err == ErrEOF:
		return fmt.Errorf("%w: expected %s", err, what)
	case err != nil:
		return err
	}
	found := r.While(func(c rune) bool { return !isBlank(c) })
	if found == "" {
		found = string(c)
	}
	return fmt.Errorf("expected %s in the input, found %.20q", what, found)
}
