package figure

import (
	"regexp"
	"strings"

	"pentad/weave/internal/draw"
)

// An expr is the right side of a syntax rule, or a piece of one.
type expr struct {
	op   op
	text string // of a terminal or a name
	args []expr
}

type op uint8

const (
	sequence op = iota // with no arguments, the empty string
	choice
	loop // args[0] once or more, with args[1] between
	terminal
	name
)

func optional(e expr) expr {
	if e.op == choice {
		return expr{op: choice, args: append([]expr{{}}, e.args...)}
	}
	return expr{op: choice, args: []expr{{}, e}}
}

func repeated(e, between expr) expr { return expr{op: loop, args: []expr{e, between}} }

func sequenceOf(items []expr) expr {
	if len(items) == 1 {
		return items[0]
	}
	return expr{args: items}
}

func (e expr) items() []expr {
	if e.op == sequence {
		return e.args
	}
	return []expr{e}
}

var ebnfToken = regexp.MustCompile(
	`\(\*.*?\*\)|"""|"\\""|"[^"]*"|'[^']*'|<[\pL][^<>]*>|[\pL\pN_](?:[\pL\pN_-]|\.\pL)*|::=|\.\.\.?|\S`)

// An ebnf is a parser of syntax rules. It keeps its first error.
type ebnf struct {
	tokens []line // each a token and the number of its line
	last   line
	err    error
}

func parseSyntax(lines []line) (*draw.Drawing, error) {
	p := new(ebnf)
	for _, l := range lines {
		for _, t := range ebnfToken.FindAllString(l.text, -1) {
			if !strings.HasPrefix(t, "(*") {
				p.tokens = append(p.tokens, line{l.number, t})
			}
		}
	}
	d, row := new(draw.Drawing), new(shelf)
	for len(p.tokens) > 0 && p.err == nil {
		if !p.atRule() {
			return nil, p.tokens[0].errorf("want a rule, `Name = ... .`, but found %s", p.tokens[0].text)
		}
		title := strings.Trim(p.next(), "<>")
		p.next()
		row.drawRule(d, title, p.choice(0))
		if p.peek(0) == "." || p.peek(0) == ";" {
			p.next()
		}
	}
	return d.Fit(), p.err
}

func (p *ebnf) peek(i int) string {
	if i >= len(p.tokens) || p.err != nil {
		return ""
	}
	return p.tokens[i].text
}

func (p *ebnf) next() string {
	p.last, p.tokens = p.tokens[0], p.tokens[1:]
	return p.last.text
}

func (p *ebnf) fail(format string, args ...any) {
	if p.err == nil {
		p.err = p.last.errorf(format, args...)
	}
}

func (p *ebnf) atRule() bool { return p.peek(1) == "=" || p.peek(1) == "::=" }

func (p *ebnf) choice(depth int) expr {
	if depth > maxDepth {
		p.fail("brackets nest more than %d deep", maxDepth)
	}
	args := []expr{p.sequence(depth)}
	for p.peek(0) == "|" {
		p.next()
		args = append(args, p.sequence(depth))
	}
	if len(args) == 1 {
		return args[0]
	}
	return expr{op: choice, args: args}
}

func (p *ebnf) sequence(depth int) expr {
	var items []expr
	for !strings.Contains("|)]}.;", p.peek(0)) && !p.atRule() {
		if p.peek(0) == "{" {
			p.next()
			items = appendRepetition(items, p.bracketed("}", depth))
			continue
		}
		items = append(items, p.postfix(p.primary(depth)))
	}
	return sequenceOf(items)
}

// appendRepetition adds { body } to a sequence. The idiom A { "," A } becomes
// one A on a loop, with the comma on the way back.
func appendRepetition(items []expr, body expr) []expr {
	tail := body.items()
	for n := min(len(items), len(tail)); n > 0; n-- {
		once := sequenceOf(items[len(items)-n:])
		if between := tail[:len(tail)-n]; len(between) <= 1 && once.equal(sequenceOf(tail[len(between):])) {
			return append(items[:len(items)-n:len(items)-n], repeated(once, sequenceOf(between)))
		}
	}
	return append(items, optional(repeated(body, expr{})))
}

func (e expr) equal(f expr) bool {
	same := e.op == f.op && e.text == f.text && len(e.args) == len(f.args)
	for i := 0; same && i < len(e.args); i++ {
		same = e.args[i].equal(f.args[i])
	}
	return same
}

func (p *ebnf) postfix(e expr) expr {
	switch p.peek(0) {
	case "?":
		e = optional(e)
	case "*":
		e = optional(repeated(e, expr{}))
	case "+":
		e = repeated(e, expr{})
	case "..", "...", "…":
		if end := p.peek(1); e.op == terminal && len(end) > 2 && (end[0] == '"' || end[0] == '\'') {
			p.next()
			e.text += " … " + end[1:len(end)-1]
			break
		}
		return e
	default:
		return e
	}
	p.next()
	return e
}

func (p *ebnf) primary(depth int) expr {
	switch t := p.next(); {
	case t == "(":
		return p.bracketed(")", depth)
	case t == "[":
		return optional(p.bracketed("]", depth))
	case t == `"` || t == "'":
		p.fail("terminal has no closing quote")
		return expr{}
	case t == `"\""`:
		return expr{op: terminal, text: `"`}
	case t[0] == '"' || t[0] == '\'':
		return expr{op: terminal, text: t[1 : len(t)-1]}
	case len(t) > 2 && t[0] == '<':
		return expr{op: name, text: t[1 : len(t)-1]}
	default:
		return expr{op: name, text: t}
	}
}

func (p *ebnf) bracketed(closer string, depth int) expr {
	e := p.choice(depth + 1)
	if p.peek(0) == closer {
		p.next()
	} else {
		p.fail("want %s after %s", closer, p.last.text)
	}
	return e
}
