// Tangled from book/4-s-algol/32-types.md.

package salgol

import (
	"strings"

	"pentad/gen/internal/scode"
)

// baseType returns the location that a word describes, if any.
func baseType(word string) location {
	name, constant := strings.CutPrefix(word, "c")
	for _, t := range [...]*typ{
		intType, realType, boolType, stringType, fileType, pntrType,
	} {
		if name == t.kind.String() {
			return location{t, constant}
		}
	}
	return location{}
}

func (c *compiler) location() location {
	if l := baseType(c.tok.kind); l.typ != nil {
		c.next()
		return l
	}
	constant := c.tok.text == "c" && c.have(aName)
	if !c.have("*") {
		c.expected("a type")
	} else if c.nest() {
		defer c.unnest()
		return location{c.vectorOf(c.location()), constant}
	}
	return location{typ: unknownType}
}

// signature parses a procedure's type, which is "()" if there is none.
func (c *compiler) signature() *typ {
	t := &typ{kind: scode.Closure, result: voidType}
	if c.have("(") && c.nest() {
		defer c.unnest()
		for more := !c.at("->") && !c.at(")"); more; more = c.have(",") {
			t.parts = append(t.parts, c.part())
		}
		t.result = c.result()
		c.mustBe(")")
	}
	return t
}

func (c *compiler) part() *typ {
	if c.at("(") {
		return c.signature()
	} else if !c.have("structure") {
		return c.location().typ
	}
	t := &typ{kind: scode.Trademark}
	if c.have("(") {
		for more := !c.at(")"); more; more = c.have(",") {
			t.parts = append(t.parts, c.location().typ)
		}
		c.mustBe(")")
	}
	return t
}

func (c *compiler) result() *typ {
	if !c.have("->") {
		return voidType
	}
	at, l := c.tok, c.location()
	if l.constant {
		c.errorf(at, "a result cannot be constant; write %s", l.typ)
	}
	return l.typ
}
