//go:build !js

package highlight

import (
	"github.com/alecthomas/chroma/v2"
	"github.com/alecthomas/chroma/v2/lexers"

	"pentad/weave/internal/doc"
)

func lexOther(lang, text string) (tokens []doc.Token) {
	plain := []doc.Token{{Text: text}}
	if lang == "" || lang == "text" || lexers.Get(lang) == nil {
		return plain
	}
	found, err := chroma.Tokenise(lexers.Get(lang), nil, text)
	for _, t := range found {
		tokens = append(tokens, doc.Token{Text: t.Value, Class: chromaClass(t.Type)})
	}
	if err != nil || doc.Line(tokens).String() != text {
		return plain
	}
	return tokens
}

func chromaClass(t chroma.TokenType) doc.Class {
	switch {
	case t == chroma.KeywordType:
		return doc.Type
	case t.InCategory(chroma.Keyword), t == chroma.CommentPreproc, t == chroma.NameTag:
		return doc.Keyword
	case t.InCategory(chroma.Comment), t == chroma.GenericPrompt:
		return doc.Comment
	case t.InSubCategory(chroma.LiteralString):
		return doc.String
	case t.InSubCategory(chroma.LiteralNumber):
		return doc.Literal
	}
	return doc.Plain
}
