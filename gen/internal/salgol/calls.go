// Tangled from book/4-s-algol/56-procedures.md.

package salgol

import (
	"fmt"
	"strings"

	"pentad/gen/internal/scode"
)

func (c *compiler) named(name token) (string, *typ) {
	sym, base, t := c.lookUp(name), c.seg.top, unknownType
	switch {
	case sym.role == standard:
		t = c.callStandard(sym, name)
	case sym.role == field:
		c.errorf(name, "%q is a field, and needs a structure: p(%s)",
			name.text, name.text)
	case sym.kind == scode.Closure:
		t = c.call(sym, name)
	case sym.kind == scode.Trademark:
		c.fetch(sym)
		c.arguments(name, sym.parts)
		in := scode.Instr{Op: scode.FormStructure, A: base.Main}
		t = c.op(in, base, pntrType)
	case name.at == c.clauseAt && c.at(":=") && sym.typ != unknownType:
		return name.text + " :=", c.assignVariable(sym)
	case sym.role == literal:
		t = c.op(sym.code, base, sym.typ)
	default:
		t = c.fetch(sym)
	}
	return name.text, t
}

func (c *compiler) call(sym *symbol, name token) *typ {
	base := c.seg.top
	c.access(sym, scode.OfCall)
	c.seg.top = base.Push("", scode.Mark)
	c.arguments(name, sym.parts)
	in := scode.Instr{Op: scode.Apply, Line: int32(name.line),
		A: c.seg.top.Main - base.Main, B: c.seg.top.Pointers - base.Pointers}
	return c.op(in, base, sym.result)
}

func (c *compiler) arguments(name token, parts []*typ) {
	if len(parts) == 0 {
		if c.at("(") && strings.HasPrefix(c.rest(), ")") {
			c.errorf(c.take(), "%q takes no arguments, and no brackets", name.text)
			c.next()
		}
		return
	}
	open, given := c.have("("), 0
	for more := open && !c.at(")"); more; given++ {
		c.argument(parts[given])
		more = given+1 < len(parts) && c.have(",")
	}
	if !open || c.at(",") || given < len(parts) && c.at(")") {
		c.errorf(name, "%q takes %s", name.text, describeParts(parts))
		if open {
			c.skipArguments()
		}
		return
	}
	c.mustBe(")")
}

func describeParts(parts []*typ) string {
	list := (&typ{kind: scode.Closure, parts: parts, result: voidType}).String()
	if len(parts) == 1 {
		return "1 argument: " + list
	}
	return fmt.Sprintf("%d arguments: %s", len(parts), list)
}

func (c *compiler) argument(want *typ) {
	if want.kind != scode.Closure && want.kind != scode.Trademark {
		c.want(want)
		return
	}
	name := c.name()
	switch sym := c.lookUp(name); sym.role {
	case standard:
		c.match(name, want, c.wrapStandard(sym, want))
	default:
		c.match(name, want, c.fetch(sym))
	}
	c.outline.gather(c.outline.mark(), name, name.text, want)
}

func (c *compiler) className() {
	name := c.name()
	sym := c.lookUp(name)
	if sym.kind != scode.Trademark && sym.typ != unknownType {
		c.errorf(name, "%q is not the name of a structure class", name.text)
	}
	c.fetch(sym)
	c.outline.gather(c.outline.mark(), name, name.text, voidType)
}
