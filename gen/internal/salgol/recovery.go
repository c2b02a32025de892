// Tangled from book/4-s-algol/28-recovery.md.

package salgol

import (
	"fmt"

	"pentad/gen/source"
)

type recovery struct {
	lost      bool // a syntax error has not yet been recovered from
	errorLine int  // of the latest report
	depth     int  // of phrases within phrases

	census map[string]int // of the kinds of token, once it is needed
	mended bool           // a missing closer has been pretended
}

func (c *compiler) mustBe(kind string) {
	if c.lost {
		c.skipTo(kind)
	}
	if c.have(kind) {
		c.lost = false
	} else if kind == aName {
		c.expected(kind)
	} else {
		c.expected(fmt.Sprintf("%q", kind))
	}
}

func (c *compiler) skipTo(kind string) {
	for !c.at(kind) && !c.atFence() {
		c.next()
	}
}

func (c *compiler) atFence() bool {
	return c.tok.broke || c.at(";") ||
		c.at("begin") || c.at("{") || c.atCloser()
}

func (c *compiler) name() token {
	t := c.tok
	if reserved(t.kind) && !t.broke {
		c.notAName(c.take())
	} else if c.mustBe(aName); !c.lost {
		return c.prev
	}
	t.text = ""
	return t
}

func (c *compiler) notAName(t token) {
	c.errorf(t, "%q is a reserved word, and cannot be a name", t.text)
}

func (c *compiler) errorf(at token, format string, args ...any) {
	if !c.lost && !c.cut {
		c.errors.Errorf(c.file.Pos(at.at), format, args...)
		c.errorLine = at.line
	}
}

func (c *compiler) expected(what string) {
	gap := token{at: c.prev.end, line: c.prev.line}
	switch {
	case c.at(endOfText):
		c.errorf(gap, "expected %s before %s", what, endOfText)
	case c.tok.broke && c.prev.kind != "":
		c.errorf(gap, "expected %s after %s", what, c.prev.describe())
	default:
		c.errorf(c.tok, "expected %s, found %s", what, c.tok.describe())
	}
	c.lost = true
}

func (t token) describe() string {
	if t.kind == aString || t.kind == endOfText {
		return t.kind
	}
	return fmt.Sprintf("%.40q", t.text)
}

// separator takes what ends the item that began at start.
func (c *compiler) separator(start token) {
	if c.tok.at == start.at {
		c.next()
	}
	if !c.tok.broke && !c.at(";") && !c.atCloser() {
		c.expected(`";" or a new line`)
		c.skipTo(";")
	}
	if c.have(";") || c.tok.broke {
		c.lost = c.lost && c.atContinuation()
	}
}

func (c *compiler) atContinuation() bool {
	switch c.tok.kind {
	case "then", "else", "do", "to", "by", "of", "default",
		",", ":", ")", "]", endOfText:
		return true
	}
	return false
}

// count returns the number of tokens of a kind in the whole text.
func (c *compiler) count(kind string) int {
	if c.census == nil {
		c.census = map[string]int{}
		s := scanner{file: c.file}
		for t := s.scan(); t.kind != endOfText; t = s.scan() {
			c.census[t.kind]++
		}
	}
	return c.census[kind]
}

// spareClosers is negative if the text is short of "end" or "}".
func (c *compiler) spareClosers() int {
	return c.count("end") + c.count("}") - c.count("begin") - c.count("{")
}

func (c *compiler) atCloser() bool {
	return c.at("end") || c.at("}") || c.at(endOfText) ||
		(c.at("else") || c.at("default")) && c.spareClosers() < 0
}

// ends reports whether a sequence is over, after dropping any stray closers.
func (c *compiler) ends(closer string) bool {
	for c.atCloser() && !c.at(closer) && !c.at(endOfText) &&
		(c.spareClosers() > 0 || closer == endOfText) {
		stray := c.take()
		c.errorf(stray, "this %q closes nothing", stray.text)
		c.census[stray.kind]--
		c.lost = true
		c.separator(stray)
	}
	return c.atCloser()
}

func (c *compiler) unclosed(opener token, closer string) {
	at := c.tok
	if c.at(endOfText) {
		at = c.prev
	}
	c.errorf(at, "expected %q to close the %q of line %d, found %s",
		closer, opener.kind, opener.line, c.tok.describe())
	c.lost = c.at(endOfText)
	if c.spareClosers() < 0 {
		c.census[closer]++
		c.mended = true
	} else {
		c.next()
	}
}

// overruns reports whether a block should have been closed after an item
// of type t.
func (c *compiler) overruns(closer string, t *typ) bool {
	return closer != endOfText && !equal(voidType, t) && c.spareClosers() < 0
}

func (c *compiler) unsure() bool { return c.mended || c.spareClosers() < 0 }

// skipArguments moves past the ")" that matches a "(" already taken.
func (c *compiler) skipArguments() {
	for open := 1; open > 0 && !c.at(endOfText); {
		if c.count(")") < c.count("(") && c.atFence() {
			c.lost = true
			return
		}
		switch c.take().kind {
		case "(":
			open++
		case ")":
			open--
		}
	}
}

func (c *compiler) nest() bool {
	if c.depth == source.MaxDepth {
		c.tooDeep()
		return false
	}
	c.depth++
	return true
}

func (c *compiler) unnest() { c.depth-- }

func (c *compiler) tooDeep() {
	c.errorf(c.tok, "this is nested more than %d deep", source.MaxDepth)
	c.cut = true
	c.next()
}
