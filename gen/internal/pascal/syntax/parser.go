// Tangled from book/2-pascal-p/15-mistakes.md.

package syntax

import (
	"fmt"
	"strings"

	"pentad/gen/source"
)

type parser struct {
	*scanner
	tok      Token
	queue    []Token    // tokens after tok that have been peeked at
	prevEnd  source.Pos // just past the token before tok
	quiet    int        // tokens to pass before errors are reported again
	depth    int
	skipped  bool            // some text has been given up
	damaged  bool            // declarations may have been lost
	declared map[string]bool // operator words that this file redeclares
}

func (p *parser) next() {
	p.prevEnd = p.tok.Pos
	p.prevEnd.Offset += len(p.tok.Text)
	p.quiet--
	if len(p.queue) > 0 {
		p.tok, p.queue = p.queue[0], p.queue[1:]
		return
	}
	before := p.last
	if p.tok = p.scan(); p.last != before {
		p.quiet = quietTokens // the scanner has just complained
	}
}

// peek returns the nth token after the current one.
func (p *parser) peek(n int) Token {
	for len(p.queue) < n {
		p.queue = append(p.queue, p.scan())
	}
	return p.queue[n-1]
}

func (p *parser) got(k Kind) bool {
	if p.tok.Kind != k {
		return false
	}
	p.next()
	return true
}

func (p *parser) want(k Kind) {
	if !p.got(k) {
		p.fail(fmt.Sprintf("%q", k))
	}
}

func (p *parser) atWord(key string) bool {
	return p.extended && p.tok.Kind == Ident && p.tok.Key == key
}

func (p *parser) gotWord(key string) bool {
	return p.atWord(key) && p.got(Ident)
}

const quietTokens = 3

func (p *parser) complain(at source.Pos, format string, args ...any) {
	if p.quiet <= 0 && !p.cutShort {
		p.errs.Errorf(at, format, args...)
	}
	p.quiet = quietTokens
}

// extension reports the use of something that only Vector Pascal has.
func (p *parser) extension(what string) {
	if !p.extended {
		p.complain(p.tok.Pos, "%s has no %s", p.Dialect.Title, what)
	}
}

func (p *parser) semicolon() {
	if !p.got(Semi) {
		p.complain(p.prevEnd, `expected ";" before %s`, p.tok.describe())
	}
}

// wantNot takes the token k, or the one that is often written for it.
func (p *parser) wantNot(k, mistake Kind) {
	if p.tok.Kind != mistake {
		p.want(k)
		return
	}
	p.complain(p.tok.Pos, "expected %q, found %q", k, mistake)
	p.next()
}

type failure struct{}

func (p *parser) fail(expected string) {
	p.complain(p.tok.Pos, "expected %s, found %s", expected, p.tok.describe())
	panic(failure{})
}

// attempt calls parse, and reports whether it came to its end.
func (p *parser) attempt(parse func()) (ok bool) {
	defer func(depth int) {
		p.depth = depth
		if r := recover(); r != nil && r != (failure{}) {
			panic(r)
		}
	}(p.depth)
	parse()
	return true
}

const (
	link  = 1
	level = 10 * link
)

// deeper adds to the depth, and returns what it was before.
func (p *parser) deeper(by int) int {
	if p.depth += by; p.depth > source.MaxDepth*level {
		p.quiet = 0
		p.complain(p.tok.Pos, "the program is nested too deeply here")
		p.cutShort, p.rest, p.includers, p.queue = true, "", nil, nil
		p.next()
		panic(failure{})
	}
	return p.depth - by
}

func (p *parser) restore(depth int) { p.depth = depth }

// A Name is an identifier.
type Name struct {
	Node
	Text string // as written
	Key  string // in lower case
}

func (p *parser) name() *Name {
	n := &Name{Node{p.tok.Pos}, p.tok.Text, p.tok.Key}
	if !p.got(Ident) {
		if p.tok.Kind >= And {
			p.complain(n.At, "expected a name, but %q is a reserved word",
				n.Text)
		}
		p.fail("a name")
	}
	return n
}

// misspelt fails, with advice, if name is nearly one of the given words.
func (p *parser) misspelt(at source.Pos, name, phrase, words string) {
	if hint := source.Suggest(name, strings.Fields(words)); hint != "" {
		p.complain(at, "%q starts no %s%s", name, phrase, hint)
		p.damaged, p.skipped = true, true
		panic(failure{})
	}
}

// newName parses a name that is being declared.
func (p *parser) newName() *Name {
	n := p.name()
	if k := n.Key; prefixWords[k] || k == "perm" || k == "rdu" ||
		k == "otherwise" {
		p.declared[n.Key] = true
	}
	return n
}

func commaList[T any](p *parser, item func() T) []T {
	list := []T{item()}
	for p.got(Comma) {
		list = append(list, item())
	}
	return list
}
