// Tangled from book/4-s-algol/24-lexis.md.

package salgol

import (
	"slices"
	"strings"
	"unicode/utf8"

	"pentad/gen/internal/scode"
	"pentad/gen/source"
)

type token struct {
	kind    string // the symbol itself, or one of the constants below
	text    string // as written; for a string, its value
	at, end int    // offsets in the file
	line    int
	broke   bool // a line break came before it
}

const (
	aName     = "a name"
	anInteger = "an integer"
	aReal     = "a real"
	aString   = "a string"
	endOfText = "the end of the program"
)

func reserved(word string) bool {
	switch word {
	case "let", "procedure", "structure", "forward", "begin", "end",
		"if", "then", "else", "do", "while", "repeat", "for", "to", "by",
		"case", "of", "default", "vector", "abort",
		"write", "output", "b.write", "b.output",
		"out.byte", "out.16", "out.32",
		"and", "or", "div", "rem", "is", "isnt",
		"true", "false", "nil", "nullfile":
		return true
	}
	return baseType(word).typ != nil
}

type scanner struct {
	file      *source.File
	errors    source.Diagnostics
	pos, line int
	unmarked  bool // by the directive %nonewline
	cut       bool // the rest of the text is lost; report nothing more
}

func (s *scanner) rest() string { return s.file.Text[s.pos:] }

// span takes characters while they satisfy ok, and returns them.
func (s *scanner) span(ok func(rune) bool) string {
	rest := s.rest()
	n := len(rest) - len(strings.TrimLeftFunc(rest, ok))
	s.pos += n
	return rest[:n]
}

func (s *scanner) scan() token {
	line := s.line
	for {
		s.skipLayout()
		t := token{at: s.pos, line: s.line, broke: s.line > line}
		ch, size := utf8.DecodeRuneInString(s.rest())
		switch {
		case size == 0 || ch == '?' || s.cut || s.errors.Full():
			t.kind = endOfText
		case scode.IsLetter(ch):
			t.kind, t.text = s.word()
		case scode.IsDigit(ch):
			t.kind, t.text = s.number()
		case ch == '"':
			t.kind, t.text = aString, s.quoted()
		default:
			t.kind = symbolAt(s.rest())
			t.text = t.kind
			s.pos += len(t.text)
		}
		if t.end = s.pos; t.kind != "" {
			return t
		}
		s.errors.Errorf(s.file.Pos(s.pos), "%s", source.Stray(ch))
		s.pos += size
	}
}

func symbolAt(text string) string {
	switch pair := text[:min(2, len(text))]; pair {
	case ":=", "::", "->", "++", "~=", "<=", ">=":
		return pair
	}
	if strings.Contains(":;,()[]{}@|+-*/~=<>", text[:1]) {
		return text[:1]
	}
	return ""
}

func (s *scanner) skipLayout() {
	for ; s.pos < len(s.file.Text); s.pos++ {
		switch s.file.Text[s.pos] {
		case '\n':
			s.line++
		case ' ', '\t', '\r', '\f', '\v':
		case '%':
			s.directive()
			fallthrough
		case '!':
			s.span(func(ch rune) bool { return ch != '\n' })
			s.pos--
		default:
			return
		}
	}
}

func (s *scanner) directive() {
	known := []string{"newline", "nonewline",
		"list", "nolist", "ul", "noul", "title", "lines"}
	s.pos++
	at := s.file.Pos(s.pos)
	switch name := s.span(scode.IsLetter); {
	case name == "newline", name == "nonewline":
		s.unmarked = name == "nonewline"
	case name != "" && !slices.Contains(known, name):
		s.errors.Errorf(at, "there is no directive %q%s", name,
			source.Suggest(name, known))
	}
}

func (s *scanner) word() (kind, text string) {
	if text = s.span(scode.InName); reserved(text) {
		return text, text
	}
	return aName, text
}

func (s *scanner) number() (kind, text string) {
	start, kind := s.pos, anInteger
	s.span(scode.IsDigit)
	if s.accept(".") {
		kind = aReal
		s.span(scode.IsDigit)
	}
	end := s.pos
	exponent := s.accept("e+") || s.accept("e-") || s.accept("e")
	if exponent && s.span(scode.IsDigit) != "" {
		kind, end = aReal, s.pos
	}
	s.pos = end
	return kind, s.file.Text[start:end]
}

func (s *scanner) accept(text string) bool {
	ok := strings.HasPrefix(s.rest(), text)
	if ok {
		s.pos += len(text)
	}
	return ok
}

func (s *scanner) quoted() string {
	var value strings.Builder
	start, text := s.pos, s.file.Text
	for s.pos++; s.pos < len(text) && text[s.pos] != '"'; s.pos++ {
		ch := text[s.pos]
		if ch == '\n' {
			s.line++
		} else if ch == '\'' && s.pos+1 < len(text) {
			if meant, ok := scode.Escape(rune(text[s.pos+1])); ok {
				ch = byte(meant)
				s.pos++
			}
		}
		value.WriteByte(ch)
	}
	if !s.accept(`"`) {
		s.errors.Errorf(s.file.Pos(start), "this string is never closed")
		s.cut = true
	}
	return value.String()
}

func (c *compiler) next() { c.prev, c.tok = c.tok, c.scan() }

func (c *compiler) at(kind string) bool { return c.tok.kind == kind }

func (c *compiler) take() token {
	c.next()
	return c.prev
}

// have takes the next token if it is of the given kind.
func (c *compiler) have(kind string) bool {
	if !c.at(kind) {
		return false
	}
	c.next()
	return true
}

// Tokens lists the tokens of a program, and marks those that follow a
// line break.
func Tokens(file *source.File) (source.View, error) {
	var v source.View
	s := scanner{file: file, line: 1}
	for t := s.scan(); t.kind != endOfText; t = s.scan() {
		kind, note := "symbol", ""
		if _, noun, ok := strings.Cut(t.kind, " "); ok {
			kind = noun
		}
		if t.broke {
			note = "after a break"
		}
		v.Addf(t.line, "", "%4d  %-8s %-12s %s",
			t.line, kind, t.spelling(), note)
	}
	return v, s.errors.Err()
}

func (t token) spelling() string {
	if t.kind == aString {
		return scode.Quote(t.text)
	}
	return t.text
}
