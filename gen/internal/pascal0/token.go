// Tangled from book/1-pascal0/20-scanner.md.

package pascal0

// A kind is a class of token.
type kind uint8

const (
	tEOF kind = iota
	tName
	tNumber
	tEql
	tNeq
	tLss
	tGeq
	tLeq
	tGtr
	tPlus
	tMinus
	tTimes
	tDiv
	tMod
	tAnd
	tOr
	tNot
	tBecomes
	tColon
	tSemicolon
	tComma
	tPeriod
	tDots
	tLparen
	tRparen
	tLbracket
	tRbracket
	tArray
	tBegin
	tConst
	tDo
	tElse
	tEnd
	tIf
	tOf
	tProcedure
	tProgram
	tRecord
	tThen
	tType
	tVar
	tWhile
)

var spelling = [...]string{
	tEql: "=", tNeq: "<>", tLss: "<", tGeq: ">=", tLeq: "<=", tGtr: ">",
	tPlus: "+", tMinus: "-", tTimes: "*", tDiv: "div", tMod: "mod",
	tAnd: "and", tOr: "or", tNot: "not", tBecomes: ":=", tColon: ":",
	tSemicolon: ";", tComma: ",", tPeriod: ".", tDots: "..",
	tLparen: "(", tRparen: ")", tLbracket: "[", tRbracket: "]",
	tArray: "array", tBegin: "begin", tConst: "const", tDo: "do",
	tElse: "else", tEnd: "end", tIf: "if", tOf: "of",
	tProcedure: "procedure", tProgram: "program", tRecord: "record",
	tThen: "then", tType: "type", tVar: "var", tWhile: "while",
}

// A set holds kind k if its bit 1<<k is on.
type set uint64

func (s set) has(k kind) bool { return s&(1<<k) != 0 }

type token struct {
	kind  kind
	text  string
	pos   int // of its first byte
	value int // of a number
}
