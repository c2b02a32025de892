// Tangled from book/2-pascal-p/12-scanner.md.

package syntax

import (
	"strconv"

	"pentad/gen/source"
)

// A Kind is a class of tokens.
type Kind uint8

// The kinds of token.
const (
	EOF Kind = iota
	Ident
	IntLit
	RealLit
	StringLit

	Plus
	Minus
	Star
	Slash
	Eq
	Ne
	Lt
	Le
	Gt
	Ge
	LParen
	RParen
	LBrack
	RBrack
	Becomes
	Dot
	DotDot
	Comma
	Colon
	Semi
	Caret
	At
	PlusSat
	MinusSat
	StarStar
	SymDiff
	Backslash
	Sum
	Product

	And
	Array
	Begin
	Case
	Const
	Div
	Do
	Downto
	Else
	End
	FileWord
	For
	Function
	Goto
	If
	In
	Label
	Mod
	Nil
	Not
	Of
	Or
	Packed
	Procedure
	Program
	Record
	Repeat
	Set
	Then
	To
	Type
	Until
	Var
	While
	With

	// Operators that are spelt as names; the scanner never makes them.
	Min
	Max
	Xor
	Shl
	Shr
	Rem
	Pow
)

var spelling = [...]string{
	"end of file", "name", "integer", "real", "string",
	"+", "-", "*", "/", "=", "<>", "<", "<=", ">", ">=", "(", ")", "[", "]",
	":=", ".", "..", ",", ":", ";", "^", "@", "+:", "-:", "**", "><", `\`,
	"∑", "∏",
	"and", "array", "begin", "case", "const", "div", "do", "downto", "else",
	"end", "file", "for", "function", "goto", "if", "in", "label", "mod",
	"nil", "not", "of", "or", "packed", "procedure", "program", "record",
	"repeat", "set", "then", "to", "type", "until", "var", "while", "with",
	"min", "max", "xor", "shl", "shr", "rem", "pow",
}

func (k Kind) String() string { return spelling[k] }

var reserved, operatorWords = words(And, With), words(Min, Pow)

func words(first, last Kind) map[string]Kind {
	m := map[string]Kind{}
	for k := first; k <= last; k++ {
		m[k.String()] = k
	}
	return m
}

// A Token is a word, number, string or sign.
type Token struct {
	Kind Kind
	Pos  source.Pos
	Text string // as written
	Key  string // a name in lower case; the characters of a string
	Int  int64
	Real float64

	Checked  bool // run-time checks are on here
	Parallel bool // {$par} comes just before it
}

// describe names the token for a message.
func (t Token) describe() string {
	switch t.Kind {
	case EOF:
		return "the end of the file"
	case StringLit:
		return "a string"
	}
	return strconv.Quote(t.Text)
}
