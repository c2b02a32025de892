// Tangled from book/1-pascal0/40-parser.md.

package pascal0

import (
	"fmt"

	"pentad/gen/source"
)

// A parser reads a program, checks it, and has code generated for it.
type parser struct {
	scanner
	scope *scope
	proc  *procedure // whose text is being read
	gen   generator
	out   *output // what gen has written

	hush  int // tokens to accept before another syntax error is believed
	depth int // of nested phrases

	declared []*symbol // for show symbols
	tree     *tree     // for show tree; otherwise nil
}

// next accepts the lookahead, whatever it is, and returns it.
func (p *parser) next() token {
	t := p.token
	p.out.line = p.file.Pos(t.pos).Line()
	p.hush = max(p.hush-1, 0)
	p.scan()
	return t
}

// accept takes the lookahead if it is of kind k, and reports whether it was.
func (p *parser) accept(k kind) bool {
	if p.kind != k {
		return false
	}
	p.next()
	return true
}

func (p *parser) expect(k kind) {
	if !p.accept(k) {
		p.missing(fmt.Sprintf("%q", spelling[k]))
	}
}

const (
	firstFactor      set = 1<<tName | 1<<tNumber | 1<<tLparen | 1<<tNot
	firstStatement   set = 1<<tName | 1<<tBegin | 1<<tIf | 1<<tWhile
	firstType        set = 1<<tName | 1<<tArray | 1<<tRecord
	firstDeclaration set = 1<<tConst | 1<<tType | 1<<tVar | 1<<tProcedure

	followStatement set = 1<<tSemicolon | 1<<tEnd | 1<<tElse
	followType      set = 1<<tSemicolon | 1<<tEnd
	followFactor    set = followStatement | multipliers | adders | relations |
		1<<tThen | 1<<tDo | 1<<tComma | 1<<tRparen | 1<<tRbracket | 1<<tDots
)

// missing reports that what should have followed the previous token.
func (p *parser) missing(what string) {
	pos := p.pos
	if p.done > 0 && p.file.Pos(p.done).Line() < p.file.Pos(pos).Line() {
		pos = p.done
	}
	p.syntaxError(pos, what)
}

func (p *parser) syntaxError(pos int, wanted string) {
	found := fmt.Sprintf("%.40q", p.text)
	if p.kind == tEOF {
		found = "the end of the file"
	}
	if p.hush == 0 {
		p.errorf(pos, "expected %s before %s", wanted, found)
	}
	p.hush = 2
}

const landmarks = firstDeclaration | 1<<tBegin | 1<<tIf | 1<<tWhile | 1<<tEOF

// sync complains unless the lookahead is in ok, and skips until it is.
func (p *parser) sync(ok set, what string) {
	if !ok.has(p.kind) {
		p.syntaxError(p.pos, what)
		p.skipTo(ok)
	}
}

func (p *parser) skipTo(ok set) {
	for !(ok | landmarks).has(p.kind) {
		p.scan()
	}
	p.hush = 2
}

// nest enters a nested phrase, and returns the function that leaves it.
func (p *parser) nest() func() {
	if p.depth++; p.depth > source.MaxDepth {
		p.giveUp(p.pos, "phrases are nested more than %d deep", source.MaxDepth)
	}
	return func() { p.depth-- }
}

func (p *parser) program() {
	p.scan()
	p.expect(tProgram)
	name := p.name()
	if p.accept(tLparen) {
		p.names()
		p.expect(tRparen)
	}
	p.expect(tSemicolon)
	p.proc = &procedure{name: name.text, main: true}
	p.scope = newScope(universe())
	p.block()
	p.tree.node(0, "program "+name.text, name.pos)
	if p.kind != tPeriod {
		p.missing(`"."`)
	}
}

func (p *parser) statement() {
	defer p.nest()()
	p.sync(firstStatement|followStatement, "a statement")
	first, start := p.tree.mark(), p.token
	switch p.kind {
	case tName:
		start.text = p.simpleStatement()
	case tBegin:
		p.compound()
	case tIf:
		p.ifStatement()
	case tWhile:
		p.whileStatement()
	default:
		return // the empty statement
	}
	p.tree.node(first, start.text, start.pos)
}

func (p *parser) compound() {
	const exits = firstDeclaration | 1<<tEnd | 1<<tPeriod | 1<<tEOF
	if !p.accept(tBegin) {
		p.syntaxError(p.pos, `"begin"`)
	}
	for p.statement(); !exits.has(p.kind); p.statement() {
		switch {
		case p.accept(tSemicolon):
		case p.kind == tElse && p.hush == 0:
			p.errorf(p.next().pos, `this "else" has no "if"; is there a ";" before it?`)
		default:
			p.missing(`";"`)
			p.skipTo(firstStatement | 1<<tSemicolon | 1<<tEnd)
		}
	}
	p.expect(tEnd)
}
