// Tangled from book/4-s-algol/20-syntax.md.

// Package salgol compiles S-algol to S-code in one pass, by the method of
// Ronald Morrison's thesis, On the Development of Algol.
package salgol

import (
	"pentad/gen/internal/scode"
	"pentad/gen/source"
)

type compiler struct {
	scanner         // lexis
	tok, prev token // the next token, and the last one taken
	recovery
	scope   *scope    // the innermost
	symbols []*symbol // every one declared, for showing
	seg     *segment  // addresses and code of the current procedure
	program *scode.Program

	clauseAt int // where the latest clause began
	outline  outline
}

func newCompiler(file *source.File) *compiler {
	c := &compiler{program: &scode.Program{File: file}}
	c.scanner = scanner{file: file, line: 1}
	c.next()
	return c
}

// Compile translates a program. The error is a [source.ErrorList].
func Compile(file *source.File) (*scode.Program, error) {
	c := newCompiler(file)
	if err := c.compile(); err != nil {
		return nil, err
	}
	return c.program, nil
}

func (c *compiler) compile() error {
	c.beginSegment("main")
	c.declareStandard()
	t := c.sequence(endOfText)
	c.discard(c.prev, t)
	c.outline.gather(0, c.tok, "program", voidType)
	c.emit(scode.Instr{Op: scode.Finish})
	c.emit(scode.Instr{Op: scode.Newline, A: int32(c.file.Lines())})
	c.endSegment()
	return c.errors.Err()
}

func (c *compiler) sequence(closer string) *typ {
	base, t := c.seg.top, voidType
	for !c.ends(closer) {
		start := c.tok
		t = c.item()
		if c.separator(start); c.ends(closer) || c.overruns(closer, t) {
			break
		}
		c.discard(start, t)
	}
	c.checkForwards()
	return c.retract(base, t)
}

func (c *compiler) block() *typ {
	opener, closer := c.take(), "end"
	if opener.kind == "{" {
		closer = "}"
	}
	c.openScope()
	t := c.sequence(closer)
	c.closeScope()
	if !c.have(closer) {
		c.unclosed(opener, closer)
		return unknownType
	}
	return t
}

func (c *compiler) item() *typ {
	start, mark, name := c.tok, c.outline.mark(), ""
	switch {
	case c.have("procedure"):
		name = c.procedure()
	case c.have("structure"):
		name = c.structure()
	case c.have("forward"):
		name = c.forward()
	case c.have("let"):
		c.checkForwards()
		name = c.let()
	default:
		c.checkForwards()
		return c.clause()
	}
	return c.outline.gather(mark, start, start.kind+" "+name, voidType)
}

func (c *compiler) clause() *typ {
	start, base, mark := c.tok, c.seg.top, c.outline.mark()
	parse := c.clauseParser()
	if parse == nil {
		c.clauseAt = start.at
		return c.expression(orLevel)
	}
	if !c.nest() {
		return c.leave(base, unknownType)
	}
	defer c.unnest()
	if start.kind != "while" && start.kind != "repeat" {
		c.markLine() // a loop marks its line inside itself
	}
	c.next()
	return c.outline.gather(mark, start, start.kind, c.leave(base, parse(c)))
}

func (c *compiler) clauseParser() func(*compiler) *typ {
	switch c.tok.kind {
	case "if":
		return (*compiler).ifClause
	case "case":
		return (*compiler).caseClause
	case "while":
		return (*compiler).whileClause
	case "repeat":
		return (*compiler).repeatClause
	case "for":
		return (*compiler).forClause
	case "abort":
		return (*compiler).abortClause
	case "write", "output", "b.write", "b.output":
		return (*compiler).writeClause
	case "out.byte", "out.16", "out.32":
		return (*compiler).outClause
	}
	return nil
}
