// Tangled from book/5-vector-pascal/55-descriptions.md.

// Package desc reads machine descriptions written in ILCG, and compiles
// them to the tables that drive instruction selection.
package desc

import (
	"strings"
	"unicode/utf8"

	"pentad/gen/source"
)

// A term is a token, or an operator applied to other terms.
type term struct {
	pos  source.Pos
	kind termKind
	text string // a name, a number, a string's contents or an operator
	args []*term
}

type termKind uint8

const (
	endOfText termKind = iota
	name
	number
	quoted   // 'text'
	template // "text with <holes>"
	symbol
	applied
)

// is reports whether t applies the operator op.
func (t *term) is(op string) bool { return t.kind == applied && t.text == op }

func scan(file *source.File, errs *source.Diagnostics) []*term {
	var tokens []*term
	for at := 0; at < len(file.Text) && !errs.Full(); {
		rest, pos := file.Text[at:], file.Pos(at)
		kind, size, trouble := measure(rest)
		text := rest[:size]
		switch {
		case trouble != "":
			errs.Errorf(pos, "%s", trouble)
		case kind == quoted || kind == template:
			tokens = append(tokens, &term{pos, kind, text[1 : size-1], nil})
		case kind != endOfText:
			tokens = append(tokens, &term{pos, kind, text, nil})
		}
		at += size
	}
	return append(tokens, &term{pos: file.Pos(max(len(file.Text)-1, 0))})
}

// measure returns the kind and length of the token that begins s.
func measure(s string) (kind termKind, size int, trouble string) {
	switch c := s[0]; {
	case c <= ' ':
		return endOfText, 1, ""
	case strings.HasPrefix(s, "//"):
		line, _, _ := strings.Cut(s, "\n")
		return endOfText, len(line), ""
	case strings.HasPrefix(s, "/*"):
		if end := strings.Index(s[2:], "*/"); end >= 0 {
			return endOfText, end + 4, ""
		}
		return endOfText, len(s), "this comment has no closing */"
	case c == '\'':
		line, _, _ := strings.Cut(s[1:], "\n")
		if end := strings.IndexByte(line, c); end >= 0 {
			return quoted, end + 2, ""
		}
		return endOfText, len(line) + 1, "this string has no closing quote"
	case c == '"':
		if end := strings.IndexByte(s[1:], c); end >= 0 {
			return template, end + 2, ""
		}
		return endOfText, len(s), "this template has no closing quote"
	case isLetter(c):
		return name, len(s) - len(strings.TrimLeft(s, letters+digits)), ""
	case digitAt(s, 0) || c == '.' && digitAt(s, 1):
		return number, numberLength(s), ""
	}
	const pairs = ":= +: -: *: ** << >> <= >= <> .."
	if len(s) > 1 && s[1] != ' ' && strings.Contains(pairs, s[:2]) {
		return symbol, 2, ""
	}
	if strings.Contains("()[]|,;:=+-*<>^", s[:1]) {
		return symbol, 1, ""
	}
	r, size := utf8.DecodeRuneInString(s)
	return endOfText, size, source.Stray(r)
}

const (
	letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_"
	digits  = "0123456789"
)

func isLetter(c byte) bool { return strings.IndexByte(letters, c) >= 0 }

func digitAt(s string, i int) bool { return i < len(s) && s[i]-'0' <= 9 }

func numberLength(s string) int {
	i := 0
	for i < len(s) && (digitAt(s, i) || isLetter(s[i]) ||
		s[i] == '.' && !strings.HasPrefix(s[i:], "..") ||
		(s[i] == '-' || s[i] == '+') && s[i-1]|' ' == 'e') {
		i++
	}
	return i
}
