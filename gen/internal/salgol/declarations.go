// Tangled from book/4-s-algol/56-procedures.md.

package salgol

import (
	"strings"

	"pentad/gen/internal/scode"
)

// A formal is a parameter, a field, or a class with its fields.
type formal struct {
	name token
	location
	fields []formal
}

func (c *compiler) group(list []formal, l location) []formal {
	for more := true; more; more = c.have(",") && !c.atType() {
		list = append(list, formal{name: c.name(), location: l})
	}
	return list
}

func (c *compiler) atType() bool {
	return baseType(c.tok.kind).typ != nil || c.at("*") ||
		c.tok.text == "c" && strings.HasPrefix(c.rest(), "*")
}

// anotherGroup takes the ";" before a group, and reports if there is one.
func (c *compiler) anotherGroup() bool {
	if c.atType() {
		c.errorf(c.tok, `expected ";" before the type of another group`)
		return true
	}
	return c.have(";")
}

func (c *compiler) classHeading() formal {
	class := formal{name: c.name()}
	class.typ = &typ{kind: scode.Trademark}
	if c.have("(") {
		for more := true; more; more = c.anotherGroup() {
			class.fields = c.group(class.fields, c.location())
		}
		c.mustBe(")")
	}
	for _, f := range class.fields {
		class.parts = append(class.parts, f.typ)
	}
	return class
}

func (c *compiler) procedureHeading() (t *typ, list []formal) {
	t = &typ{kind: scode.Closure, result: voidType}
	if !c.have("(") {
		return t, nil
	}
	for more := !c.at("->"); more; more = c.anotherGroup() {
		switch {
		case c.have("structure"):
			list = append(list, c.classHeading())
		case c.at("("):
			list = c.group(list, location{typ: c.signature()})
		default:
			list = c.group(list, c.location())
		}
	}
	t.result = c.result()
	c.mustBe(")")
	for _, f := range list {
		t.parts = append(t.parts, f.typ)
	}
	return t, list
}

func (c *compiler) structure() string {
	base, class := c.seg.top, c.classHeading()
	c.integer(int32(len(c.program.Classes)))
	c.annotate(class.name.text)
	c.program.Classes = append(c.program.Classes, class.describe())
	c.bindFormal(class, base)
	return class.name.text
}

func (f formal) describe() scode.Class {
	class := scode.Class{Name: f.name.text}
	for _, field := range f.fields {
		class.Fields = append(class.Fields,
			scode.Field{Name: field.name.text, Type: field.kind})
	}
	return class
}

// bindFormal declares a name, and its fields if it is a class.
func (c *compiler) bindFormal(f formal, base *scode.Slot) {
	sym := c.bind(f.name, f.location, base)
	places, _, _ := f.describe().Layout()
	for i, member := range f.fields {
		c.declare(&symbol{name: member.name, role: field,
			location: member.location, class: sym, place: places[i]})
	}
}

func (c *compiler) forward() string {
	name := c.name()
	t := c.signature()
	c.emit(scode.Instr{Op: scode.Forward})
	sym := c.bind(name, location{typ: t}, c.seg.top)
	sym.pending = true
	c.scope.forwards = append(c.scope.forwards, sym)
	return name.text
}

func (c *compiler) procedure() string {
	before, name := c.seg.top, c.name()
	t, formals := c.procedureHeading()
	sym := c.scope.names[name.text]
	if sym == nil || !sym.pending {
		sym = c.bind(name, location{typ: t}, before)
	} else if sym.pending = false; !equal(sym.typ, t) {
		c.errorf(name, "%q is %s here, but %s in its forward declaration",
			name.text, t, sym.typ)
	}
	after := c.seg.top
	c.beginSegment(name.text)
	c.openScope()
	for _, f := range formals {
		c.bindFormal(f, c.seg.top)
	}
	c.emit(scode.Instr{Op: scode.Enter, Line: int32(name.line)})
	if !c.have(";") && !c.tok.broke {
		c.expected(`";" or a new line before the body`)
	}
	c.want(t.result)
	c.emit(scode.Instr{Op: scode.Return, T: t.result.kind})
	c.closeScope()
	start := c.endSegment()
	c.seg.top = before
	c.emit(scode.Instr{Op: scode.StoreSF, A: sym.slot.Displacement(),
		B: start, Line: int32(name.line)})
	c.seg.top = after
	return name.text
}
