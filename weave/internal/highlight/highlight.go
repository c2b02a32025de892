// Package highlight cuts code into classified tokens. It has lexers for Go and
// for the book's own languages, and leaves all others to chroma.
package highlight

import (
	"go/scanner"
	"go/token"
	"go/types"
	"strings"

	"pentad/weave/internal/doc"
)

// Lines returns the lines of text, highlighted as the language that a fence
// word names. Their tokens hold exactly the text.
func Lines(lang, text string) []doc.Line {
	if text == "" {
		return nil
	}
	text = strings.TrimSuffix(text, "\n") + "\n"
	var tokens []doc.Token
	if lang = strings.ToLower(lang); lang == "go" {
		tokens = lexGo(text)
	} else if l := ownLexer(lang); l != nil {
		tokens = l.lex(text)
	} else {
		tokens = lexOther(lang, text)
	}
	return split(tokens)
}

// split cuts tokens at line ends, and joins neighbours of one class.
func split(tokens []doc.Token) (lines []doc.Line) {
	var line doc.Line
	for _, t := range tokens {
		for piece := range strings.SplitAfterSeq(t.Text, "\n") {
			piece, ends := strings.CutSuffix(piece, "\n")
			if n := len(line) - 1; n >= 0 && line[n].Class == t.Class && len(line[n].Text) < 200 {
				line[n].Text += piece
			} else if piece != "" {
				line = append(line, doc.Token{Text: piece, Class: t.Class})
			}
			if ends {
				lines, line = append(lines, line), nil
			}
		}
	}
	return lines
}

func lexGo(text string) (tokens []doc.Token) {
	var s scanner.Scanner
	file := token.NewFileSet().AddFile("", -1, len(text))
	s.Init(file, []byte(text), nil, scanner.ScanComments)
	done, previous := 0, token.ILLEGAL
	for pos, tok, lit := s.Scan(); tok != token.EOF; pos, tok, lit = s.Scan() {
		class, at := goClass(tok, lit, previous), file.Offset(pos)
		if class != doc.Plain && at >= done && strings.HasPrefix(text[at:], lit) {
			tokens = append(tokens, doc.Token{Text: text[done:at]}, doc.Token{Text: lit, Class: class})
			done = at + len(lit)
		}
		previous = tok
	}
	return append(tokens, doc.Token{Text: text[done:]})
}

func goClass(tok token.Token, lit string, previous token.Token) doc.Class {
	switch {
	case tok.IsKeyword():
		return doc.Keyword
	case tok == token.COMMENT:
		return doc.Comment
	case tok == token.STRING || tok == token.CHAR:
		return doc.String
	case tok.IsLiteral() && tok != token.IDENT:
		return doc.Literal
	case tok == token.IDENT && previous != token.PERIOD:
		switch types.Universe.Lookup(lit).(type) {
		case *types.TypeName:
			return doc.Type
		case *types.Const, *types.Nil:
			return doc.Literal
		}
	}
	return doc.Plain
}
