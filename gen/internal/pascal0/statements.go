// Tangled from book/1-pascal0/58-calls.md.

package pascal0

import (
	"fmt"
	"strings"
)

// An item called y is a constant or a value; one called x is a variable.
type statementGenerator interface {
	target(x item)   // a store into x is coming
	store(x, y item) // x := y

	beginCall()
	passValue(y item)
	passAddress(x item)
	call(proc *procedure, link chain) chain
	enter(proc *procedure)
	leave(proc *procedure)

	read() // hold the next number of the input
	write(y item)
	writeln()
}

func (p *parser) simpleStatement() (label string) {
	name := p.token
	switch sym := p.lookup(name); sym.class {
	case varClass:
		p.assignment(p.designator(sym))
		return ":="
	case procClass:
		p.call(p.next(), sym.proc)
	case builtinClass:
		p.builtin(p.next())
	default:
		p.misused(name, sym, "a variable or a procedure")
		p.skipTo(followStatement)
	}
	return "call " + name.text
}

func (p *parser) assignment(x item) {
	p.gen.target(x)
	if !p.accept(tBecomes) {
		p.missing(`":="`)
		p.accept(tEql)
	}
	y := p.expression()
	p.operand(&y)
	p.want(y, x.typ, "the value assigned")
	p.gen.store(x, y)
}

// arguments calls use for each argument, and returns their number.
func (p *parser) arguments(use func(i int, x item)) (n int) {
	if !p.accept(tLparen) || p.accept(tRparen) {
		return 0
	}
	for more := true; more; more = p.accept(tComma) {
		use(n, p.expression())
		n++
	}
	p.expect(tRparen)
	return n
}

func (p *parser) call(name token, proc *procedure) {
	p.gen.beginCall()
	n := p.arguments(func(i int, x item) {
		if i < len(proc.params) {
			p.pass(x, proc.params[i])
		}
	})
	if n != len(proc.params) && p.hush == 0 {
		p.errorf(name.pos, "wrong number of arguments: %q takes %d, not %d",
			name.text, len(proc.params), n)
	}
	if proc.entry < 0 {
		proc.calls = p.gen.call(proc, proc.calls)
	} else {
		p.resolve(p.gen.call(proc, none), proc.entry)
	}
}

func (p *parser) pass(x item, param *symbol) {
	what := fmt.Sprintf("the argument for %q", param.name)
	p.want(x, param.typ, what)
	if param.byRef {
		p.wantVariable(x, what)
		p.gen.passAddress(x)
	} else if param.typ.scalar() {
		p.operand(&x)
		p.gen.passValue(x)
	}
}

func (p *parser) wantVariable(x item, what string) {
	if x.mode != variable && x.typ != unknownType {
		p.errorf(x.pos, "%s must be a variable, since it may be changed", what)
	}
}

func (p *parser) builtin(name token) {
	which := strings.ToLower(name.text)
	what := fmt.Sprintf("an argument of %q", which)
	n := p.arguments(func(_ int, x item) {
		p.want(x, intType, what)
		if which == "read" {
			p.wantVariable(x, what)
			p.gen.target(x)
			p.gen.read()
			p.gen.store(x, item{mode: value})
		} else {
			p.operand(&x)
			p.gen.write(x)
		}
	})
	if which == "writeln" {
		p.gen.writeln()
	} else if n == 0 {
		p.errorf(name.pos, "%q needs an argument", which)
	}
}

func (p *parser) body() {
	first, start, proc := p.tree.mark(), p.pos, p.proc
	p.out.line = p.file.Pos(start).Line()
	proc.entry = p.out.here()
	if !proc.main {
		p.land(proc.calls)
	}
	p.out.noteProc(proc, p.gen)
	p.gen.enter(proc)
	p.compound()
	p.gen.leave(proc)
	p.sound()
	p.tree.node(first, "begin", start)
}
