// Tangled from book/4-s-algol/69-reading.md.

package scode

import (
	"strconv"
	"strings"

	"pentad/gen/internal/textio"
	"pentad/gen/source"
)

// IsLetter reports whether a name may begin with ch.
func IsLetter(ch rune) bool { return 'a' <= ch|0x20 && ch|0x20 <= 'z' }

// IsDigit reports whether ch is a decimal digit.
func IsDigit(ch rune) bool { return '0' <= ch && ch <= '9' }

// InName reports whether a name may continue with ch.
func InName(ch rune) bool { return IsLetter(ch) || IsDigit(ch) || ch == '.' }

const escaped, meant = `ntopb'"`, "\n\t\r\f\b'\""

// Escape returns what ch means after an apostrophe, if that is special.
func Escape(ch rune) (rune, bool) {
	if i := strings.IndexRune(escaped, ch); i >= 0 {
		return rune(meant[i]), true
	}
	return 0, false
}

// Quote returns s as an S-algol literal.
func Quote(s string) string {
	b := []rune{'"'}
	for _, ch := range s {
		if i := strings.IndexRune(meant, ch); i >= 0 {
			b, ch = append(b, '\''), rune(escaped[i])
		}
		b = append(b, ch)
	}
	return string(b) + `"`
}

func (m *vm) popText() *textio.Reader { return textio.Raw(m.popReader()) }

// must returns v, or fails with err.
func must[T any](v T, err error) T {
	check(err)
	return v
}

var textRoutines = []Routine{
	{"readi", "(file -> int)", numbered(Read, 0), func(m *vm) {
		m.pushInt(must(m.popText().Int(-1<<31, 1<<31-1)))
	}},
	{"readr", "(file -> real)", numbered(Read, 1), func(m *vm) {
		m.pushReal(must(m.popText().Real()))
	}},
	{"readb", "(file -> bool)", numbered(Read, 2), func(m *vm) {
		word := readName(m.popText(), "true or false")
		if word != "true" && word != "false" {
			fail("expected true or false in the input, found %.20q", word)
		}
		m.push(truth(word == "true"))
	}},
	{"reads", "(file -> string)", numbered(Read, 3), func(m *vm) {
		m.pushString(readQuoted(m.popText()))
	}},
	{"peek", "(file -> string)", numbered(Read, 4), func(m *vm) {
		m.pushChar(must(m.popText().Peek()))
	}},
	{"read", "(file -> string)", numbered(Read, 5), func(m *vm) {
		m.pushChar(must(m.popText().Next()))
	}},
	{"read.name", "(file -> string)", numbered(Read, 6), nextName},
	{"read.a.line", "(file -> string)", numbered(Read, 7), func(m *vm) {
		line, err := m.popText().Line()
		if err != textio.ErrEOF {
			check(err)
		}
		m.pushString(strings.TrimSuffix(line, "\r"))
	}},
	{"read.name from", "", numbered(Read, 8), func(m *vm) {
		first := m.popChars()
		m.pushString(string(first[:min(1, len(first))]) + m.popText().While(InName))
	}},
	{"write int", "", numbered(Write, 0), func(m *vm) {
		width := m.pop()
		m.writeNumber(strconv.Itoa(int(m.pop())), width, intWidth)
	}},
	{"write real", "", numbered(Write, 1), func(m *vm) {
		width := m.pop()
		m.writeNumber(gformat(m.popReal()), width, realWidth)
	}},
	{"write bool", "", numbered(Write, 2), func(m *vm) {
		width := m.pop()
		m.write(strconv.FormatBool(m.pop() != 0), width)
	}},
	{"write string", "", numbered(Write, 4), func(m *vm) {
		m.write(m.popString(), m.pop())
	}},
}

func nextName(m *vm) {
	r, name := m.popText(), ""
	if r.SkipBlanks(); !r.EOF() {
		name = readName(r, "a name")
	}
	m.pushString(name)
}

func readName(r *textio.Reader, what string) string {
	r.SkipBlanks()
	if ch := must(r.Peek()); !IsLetter(ch) {
		fail("expected %s in the input, found %q", what, string(ch))
	}
	return r.While(InName)
}

func readQuoted(r *textio.Reader) string {
	r.SkipBlanks()
	if ch := must(r.Next()); ch != '"' {
		fail("expected a quoted string in the input, found %q", string(ch))
	}
	var b strings.Builder
	for ch := must(r.Next()); ch != '"'; ch = must(r.Next()) {
		if special, ok := Escape(must(r.Peek())); ok && ch == '\'' {
			ch = special
			r.Next()
		}
		if b.WriteRune(ch); b.Len() > source.MaxSize {
			fail("a string in the input is longer than 16 MiB")
		}
	}
	return b.String()
}

// WriteCode returns the operand of the instruction that writes a t, if
// there is one.
func WriteCode(t Type) (int32, bool) {
	if t == String {
		return 4, true
	}
	return int32(t), t <= Bool
}

// write writes to the file on top of the pointer stack, and leaves it there.
func (m *vm) write(s string, width int32) {
	p := m.pointers[m.psp-1]
	checkWidth(width)
	if textio.Pad(m.writer(p), s, int(width)) != nil {
		check(m.stream(p).flush())
	}
}

func (m *vm) writeNumber(s string, width int32, usual int) {
	if width < 0 {
		width = m.main[usual]
	}
	m.write(s, width)
	m.write("", m.main[spaceWidth])
}

func checkWidth(width int32) {
	const most = 100000
	if width > most {
		fail("a field may have at most %d places, not %d", most, width)
	}
}
