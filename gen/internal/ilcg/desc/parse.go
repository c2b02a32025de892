// Tangled from book/5-vector-pascal/55-descriptions.md.

package desc

import (
	"slices"

	"pentad/gen/source"
)

type declaration struct {
	sort    string // register, set, pattern, instruction, identity...
	name    *term
	clauses map[string][]*term
}

func (d *declaration) add(clause string, terms ...*term) {
	d.clauses[clause] = append(d.clauses[clause], terms...)
}

func parse(file *source.File, errs *source.Diagnostics) []*declaration {
	p := &parser{tokens: scan(file, errs), errs: errs}
	var all []*declaration
	for p.peek(0).kind != endOfText && !errs.Full() {
		ok := attempt(func() {
			d := p.declaration()
			if !p.accept(";") && d.sort != "instructionset" {
				p.wanted(`";"`)
			}
			all = append(all, d)
		})
		for !ok && p.peek(0).kind != endOfText {
			ok = p.at(0, ";")
			p.next()
		}
		p.depth = 0
	}
	return all
}

func (p *parser) declaration() *declaration {
	d := &declaration{p.peek(0).text, p.peek(0), map[string][]*term{}}
	switch {
	case p.accept("include"), p.accept("architecture"), p.accept("requires"):
		d.name = p.take(quoted, "a name in single quotes")
	case p.accept("instructionset"):
		p.expect("[")
		d.add("means", p.list(p.typ, "|", "]")...)
	case p.accept("flag"):
		d.name = p.take(name, "the flag's name")
		p.expect("=")
		d.add("means", p.number())
	case p.accept("type"):
		d.add("means", p.typ())
		p.expect("=")
		d.sort, d.name = "set", p.take(name, "the type's new name")
	case p.accept("operation"):
		d.name = p.take(name, "the operation's name")
		p.expect("means")
		op := p.next()
		p.expect("assembles")
		p.expect("[")
		d.add("means", apply(op, "spelt", op, p.take(quoted, "a string")))
		p.expect("]")
	case p.at(0, "reserved"), p.at(0, "alias"), p.at(0, "register"):
		p.register(d)
	case p.accept("instruction"), p.accept("address"), p.at(0, "pattern"):
		p.expect("pattern")
		p.pattern(d)
	case p.accept("identity"):
		p.pattern(d)
	default:
		p.wanted("a declaration")
	}
	return d
}

func (p *parser) register(d *declaration) {
	if !p.accept("alias") {
		d.sort = "register"
	}
	if p.at(0, "reserved") {
		d.add("reserved", p.next())
	}
	p.expect("register")
	if p.accept("vector") || p.accept("stack") {
		p.expect("(")
		d.add("count", p.list(p.number, "..", ")")...)
	}
	d.add("type", p.typ())
	d.name = p.take(name, "the register's name")
	if d.sort == "alias" {
		p.expect("=")
		d.add("parent", p.take(name, "a register"))
		p.expect("(")
		d.add("bits", p.list(p.number, ":", ")")...)
	}
	p.expect("assembles")
	p.expect("[")
	d.add("views", p.list(func() *term {
		return apply(p.peek(0), "view", p.text()...)
	}, "|", "]")...)
}

func (p *parser) text() []*term {
	var parts []*term
	for k := p.peek(0).kind; name <= k && k <= template; k = p.peek(0).kind {
		parts = append(parts, p.next())
	}
	return parts
}

func (p *parser) pattern(d *declaration) {
	d.name = p.take(name, "the pattern's name")
	if d.sort == "address" {
		d.sort = "pattern"
	}
	if d.sort == "pattern" && p.accept("means") {
		d.sort = "set"
		p.expect("[")
		d.add("means", p.list(p.member, "|", "]")...)
		if p.accept("holds") {
			p.expect("[")
			d.add("holds", p.list(p.typ, "|", "]")...)
		}
		return
	}
	p.expect("(")
	if !p.accept(")") {
		d.add("params", p.list(func() *term {
			kind := p.take(name, "a parameter's kind")
			return apply(kind, "param", kind, p.take(name, "its name"))
		}, ",", ")")...)
	}
	p.expect("means")
	p.expect("[")
	d.add("means", p.meaning())
	p.expect("]")
	for p.peek(0).kind == name {
		p.clause(d)
	}
}

func (p *parser) member() *term {
	var m *term
	switch {
	case p.atNumber():
		if m = p.number(); p.accept("..") {
			m = apply(m, "..", m, p.number())
		}
	case p.peek(0).kind == symbol && !p.at(0, "(") && !p.at(0, "["):
		m = p.next()
	default:
		m = p.typ()
	}
	if p.peek(0).kind == quoted {
		return apply(m, "spelt", m, p.next())
	}
	return m
}

func (p *parser) clause(d *declaration) {
	word := p.peek(0).text
	if _, seen := d.clauses[word]; seen && word != "sideeffect" &&
		word != "where" {
		fail(p.errs, p.peek(0), "this pattern already has %q", word)
	}
	if !slices.Contains([]string{"assembles", "emits", "precondition",
		"becomes", "cost", "sideeffect", "where"}, word) {
		p.wanted(`a clause such as "assembles", or ";"`)
	}
	switch p.next(); word {
	case "assembles", "emits":
		p.expect("[")
		d.add(word, p.text()...)
		p.expect("]")
	case "precondition", "becomes":
		p.expect("[")
		d.add(word, p.value())
		p.expect("]")
	case "cost":
		d.add(word, p.number())
	case "sideeffect":
		p.expect("returns")
		d.add(word, p.take(name, "a register"))
	case "where":
		left := p.take(name, "a name")
		p.expect("=")
		d.add(word, apply(left, "where", left, p.value()))
	}
}
