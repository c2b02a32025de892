// Tangled from book/1-pascal0/20-scanner.md.

package pascal0

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"pentad/gen/source"
)

// A scanner reads a source file as a series of tokens.
type scanner struct {
	token   // the lookahead
	file    *source.File
	offset  int // of the first byte not yet scanned
	done    int // of the first byte after the previous token
	errs    source.Diagnostics
	stopped bool // the rest of the file has been abandoned
}

// scan replaces the lookahead with the next token.
func (s *scanner) scan() {
	s.done = s.offset
	for {
		s.skipBlanks()
		s.token = token{pos: s.offset}
		rest := s.file.Text[s.offset:]
		switch {
		case rest == "":
			return // the zero kind is tEOF
		case isLetter(rest[0]):
			s.text = s.take(func(c byte) bool { return isLetter(c) || isDigit(c) })
			s.kind = tName
			if k := slices.Index(spelling[:], strings.ToLower(s.text)); k >= 0 {
				s.kind = kind(k)
			}
			return
		case isDigit(rest[0]):
			s.kind, s.text = tNumber, s.take(isDigit)
			n, err := strconv.ParseInt(s.text, 10, 32)
			if s.value = int(n); err != nil {
				s.errorf(s.pos, "this number is too large; the limit is %d", n)
			}
			return
		}
		for n := min(2, len(rest)); n > 0; n-- {
			if k := slices.Index(spelling[:], rest[:n]); k >= 0 {
				s.kind, s.text = kind(k), rest[:n]
				s.offset += n
				return
			}
		}
		r, size := utf8.DecodeRuneInString(rest)
		s.offset += size
		switch r {
		case '\'':
			s.take(func(c byte) bool { return c != '\'' && c != '\n' })
			s.kind, s.offset = tNumber, s.offset+1 // every line ends in '\n'
			s.errorf(s.pos, "Pascal0 has no strings; it can write only integers")
			return
		case '/':
			s.kind = tDiv
			s.errorf(s.pos, `Pascal0 has no "/"; divide integers with "div"`)
			return
		}
		s.errorf(s.pos, "%s", source.Stray(r))
	}
}

// take consumes and returns the longest run of bytes that satisfy ok.
func (s *scanner) take(ok func(byte) bool) string {
	start, text := s.offset, s.file.Text
	for s.offset < len(text) && ok(text[s.offset]) {
		s.offset++
	}
	return text[start:s.offset]
}

func isLetter(c byte) bool {
	return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z'
}
func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func (s *scanner) skipBlanks() {
	for {
		s.take(func(c byte) bool { return c == ' ' || '\t' <= c && c <= '\r' })
		rest := s.file.Text[s.offset:]
		opener, closer := "{", "}"
		if strings.HasPrefix(rest, "(*") {
			opener, closer = "(*", "*)"
		}
		if !strings.HasPrefix(rest, opener) {
			return
		}
		_, after, closed := strings.Cut(rest[len(opener):], closer)
		if !closed {
			s.giveUp(s.offset, "this comment has no closing %q", closer)
			return
		}
		s.offset += len(rest) - len(after)
	}
}

// errorf reports an error at the given offset.
func (s *scanner) errorf(pos int, format string, args ...any) {
	if !s.stopped {
		s.errs.Errorf(s.file.Pos(pos), format, args...)
	}
	if s.errs.Full() {
		s.stop()
	}
}

// giveUp reports an error after which there is no point in reading on.
func (s *scanner) giveUp(pos int, format string, args ...any) {
	s.errorf(pos, format, args...)
	s.stop()
}

func (s *scanner) stop() {
	s.stopped, s.offset, s.kind = true, len(s.file.Text), tEOF
}
