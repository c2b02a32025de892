// Tangled from book/4-s-algol/52-expressions.md.

package salgol

import (
	"strconv"

	"pentad/gen/internal/scode"
)

func (c *compiler) postfixed() *typ {
	start, base, mark := c.tok, c.seg.top, c.outline.mark()
	whole := start.at == c.clauseAt // it may be assigned to
	t := c.leave(base, c.atom())
	for open := false; open || !c.tok.broke && c.have("("); {
		in, l := c.subscript(t)
		if l.typ == unknownType {
			c.skipArguments()
			open, t = false, c.leave(base, unknownType)
			continue
		}
		if open = in.Op != scode.Substr && c.have(","); !open {
			c.mustBe(")")
		}
		c.outline.gather(mark, start, "subscript", l.typ)
		if whole && in.Op != scode.Substr && c.at(":=") {
			in.Op++
			c.emit(in)
			c.seg.top = base.Push("", t.kind)
			c.assign(l, "this element or field")
			return c.outline.gather(mark, start, ":=", voidType)
		}
		t = c.op(in, base, l.typ)
	}
	if whole && c.at(":=") {
		if t != unknownType {
			c.errorf(start, "only a variable, an element or a field "+
				"can be assigned to")
		}
		c.next()
		c.clause()
		return unknownType
	}
	return t
}

func (c *compiler) subscript(t *typ) (scode.Instr, location) {
	switch {
	case t.kind == scode.Vector:
		c.want(intType)
		return scode.Instr{Op: scode.Suba, T: t.elem.kind}, t.elem
	case t == stringType:
		c.want(intType)
		c.mustBe("|")
		c.want(intType)
		return scode.Instr{Op: scode.Substr}, location{typ: stringType}
	case t == pntrType:
		if f := c.fieldName(); f != nil {
			c.fetch(f.class)
			c.integer(f.place)
			c.annotate(f.name.text)
			return scode.Instr{Op: scode.Subs, T: f.kind}, f.location
		}
	case t != unknownType:
		c.errorf(c.prev, "%s cannot take a subscript or arguments", t)
	}
	return scode.Instr{}, location{typ: unknownType}
}

func (c *compiler) fieldName() *symbol {
	at := c.tok
	if c.have(aName) {
		if sym := c.lookUp(at); sym.role == field {
			c.outline.gather(c.outline.mark(), at, at.text, voidType)
			return sym
		} else if sym.typ == unknownType {
			return nil
		}
	}
	c.errorf(at, "expected the name of a field, found %s", at.describe())
	return nil
}

// assign compiles ":=" and its value, given the address of l.
func (c *compiler) assign(l location, what string) {
	c.seg.top = c.seg.top.Push("", scode.Address)
	sign := c.take()
	if l.constant {
		c.errorf(sign, "%s is constant, and cannot be assigned to", what)
	}
	c.want(l.typ)
	c.emit(scode.Instr{Op: scode.Ass, T: l.kind, Line: int32(sign.line)})
}

func (c *compiler) assignVariable(sym *symbol) *typ {
	if sym.kind.IsPointer() {
		c.access(sym, scode.OfPointerAddress)
	} else {
		c.access(sym, scode.OfAddress)
	}
	c.assign(sym.location, strconv.Quote(sym.name.text))
	return voidType
}
