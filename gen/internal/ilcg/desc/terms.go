// Tangled from book/5-vector-pascal/55-descriptions.md.

package desc

import "pentad/gen/source"

type parser struct {
	tokens []*term // the last is the end of the text, and is never taken
	errs   *source.Diagnostics
	depth  int
}

// abandoned is the panic that ends a declaration with a mistake in it.
type abandoned struct{}

func fail(errs *source.Diagnostics, at *term, format string, args ...any) {
	errs.Errorf(at.pos, format, args...)
	panic(abandoned{})
}

// attempt reports whether f ran to its end.
func attempt(f func()) (ok bool) {
	defer func() {
		if r := recover(); r != nil && r != (abandoned{}) {
			panic(r)
		}
	}()
	f()
	return true
}

func (p *parser) peek(n int) *term { return p.tokens[min(n, len(p.tokens)-1)] }

func (p *parser) next() *term {
	t := p.tokens[0]
	if t.kind != endOfText {
		p.tokens = p.tokens[1:]
	}
	return t
}

func (p *parser) at(n int, text string) bool {
	t := p.peek(n)
	return t.text == text && (t.kind == name || t.kind == symbol)
}

func (p *parser) accept(text string) bool {
	return p.at(0, text) && p.next() != nil
}

func (p *parser) wanted(what string) {
	if t := p.peek(0); t.kind != endOfText {
		fail(p.errs, t, "expected %s, found %q", what, t.text)
	}
	fail(p.errs, p.peek(0), "expected %s, but the description ends", what)
}

func (p *parser) expect(text string) {
	if !p.accept(text) {
		p.wanted(`"` + text + `"`)
	}
}

func (p *parser) take(kind termKind, what string) *term {
	if p.peek(0).kind != kind {
		p.wanted(what)
	}
	return p.next()
}

// list parses items up to and including the closing symbol.
func (p *parser) list(item func() *term, between, closing string) []*term {
	items := []*term{item()}
	for p.accept(between) {
		items = append(items, item())
	}
	p.expect(closing)
	return items
}

// nest counts one level of nesting until the result is called.
func (p *parser) nest() func() {
	if p.depth++; p.depth > 100 {
		fail(p.errs, p.peek(0), "this is nested more than 100 deep")
	}
	return func() { p.depth-- }
}

func apply(at *term, op string, args ...*term) *term {
	return &term{at.pos, applied, op, args}
}

func (p *parser) typ() *term {
	defer p.nest()()
	first := p.next()
	switch first.text {
	case "ref", "SIGNED", "UNSIGNED", "WIDER", "PAIRED", "TRUTH":
		return apply(first, first.text, p.typ())
	case "[":
		return apply(first, "[", p.list(p.typ, ",", "]")...)
	case "(":
		return apply(first, "map", p.list(p.typ, "map", ")")...)
	}
	if first.kind != name {
		fail(p.errs, first, "expected a type, found %q", first.text)
	}
	if !p.accept("vector") {
		return first
	}
	vector := apply(first, "vector", first)
	if p.accept("(") {
		vector.args = append(vector.args, p.take(number, "a count of lanes"))
		p.expect(")")
	}
	return vector
}

func (p *parser) value() *term {
	defer p.nest()()
	first := p.peek(0)
	switch {
	case p.atNumber():
		return p.number()
	case p.accept("("):
		t := p.typ()
		p.expect(")")
		return apply(first, "(", t, p.value())
	case p.accept("["):
		return apply(first, "[", p.list(p.value, ",", "]")...)
	case p.accept("const"):
		return apply(first, "const", p.take(name, "a name"))
	case p.at(1, "(") && (first.kind == name || first.kind == symbol):
		p.tokens = p.tokens[2:]
		return apply(first, first.text, p.list(p.value, ",", ")")...)
	}
	return p.take(name, "a value")
}

func (p *parser) atNumber() bool {
	return p.peek(0).kind == number ||
		(p.at(0, "-") || p.at(0, "+")) && p.peek(1).kind == number
}

func (p *parser) number() *term {
	first := p.peek(0)
	if p.accept("-") {
		return &term{first.pos, number, "-" + p.take(number, "a number").text,
			nil}
	}
	p.accept("+")
	return p.take(number, "a number")
}

func (p *parser) meaning() *term {
	defer p.nest()()
	first := p.peek(0)
	switch {
	case p.accept("goto"), p.accept("interrupt"), p.accept("loc"):
		return apply(first, first.text, p.value())
	case p.accept("if"):
		p.expect("(")
		condition := p.value()
		p.expect(")")
		return apply(first, "if", condition, p.meaning())
	case p.accept("for"):
		loop := apply(first, "for")
		for _, after := range []string{":=", "to", "step", "do"} {
			loop.args = append(loop.args, p.value())
			p.expect(after)
		}
		loop.args = append(loop.args, p.meaning())
		return loop
	}
	value := p.value()
	if p.accept(":=") {
		return apply(first, ":=", value, p.value())
	}
	return value
}
