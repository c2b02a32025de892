// Tangled from book/4-s-algol/32-types.md.

package salgol

import (
	"slices"
	"strings"

	"pentad/gen/internal/scode"
	"pentad/gen/source"
)

type typ struct {
	kind   scode.Type
	elem   location // of a vector
	stars  int      // how many vectors deep
	parts  []*typ   // a procedure's parameters, or a class's fields
	result *typ     // of a procedure
}

type location struct {
	*typ
	constant bool
}

var (
	intType     = &typ{kind: scode.Int}
	realType    = &typ{kind: scode.Real}
	boolType    = &typ{kind: scode.Bool}
	stringType  = &typ{kind: scode.String}
	fileType    = &typ{kind: scode.File}
	pntrType    = &typ{kind: scode.Pntr}
	voidType    = &typ{kind: scode.Void}
	unknownType = &typ{kind: scode.Address}
)

func (c *compiler) vectorOf(elem location) *typ {
	if elem.stars == source.MaxDepth {
		c.tooDeep()
		return unknownType
	}
	return &typ{kind: scode.Vector, elem: elem, stars: elem.stars + 1}
}

func equal(a, b *typ) bool {
	switch {
	case a == b || a == unknownType || b == unknownType:
		return true
	case a.kind != b.kind:
		return false
	case a.kind == scode.Vector:
		return a.elem.constant == b.elem.constant &&
			equal(a.elem.typ, b.elem.typ)
	}
	return slices.EqualFunc(a.parts, b.parts, equal) &&
		equal(a.result, b.result)
}

func (l location) String() string {
	if l.constant {
		return "c" + l.typ.String()
	}
	return l.typ.String()
}

func (t *typ) String() string {
	var parts []string
	for _, p := range t.parts {
		parts = append(parts, p.String())
	}
	list := strings.Join(parts, ", ")
	switch {
	case t == unknownType:
		return "?"
	case t.kind == scode.Vector:
		return "*" + t.elem.String()
	case t.kind == scode.Trademark:
		return "structure(" + list + ")"
	case t.kind != scode.Closure:
		return t.kind.String()
	case t.result != voidType:
		list = strings.TrimSpace(list + " -> " + t.result.String())
	}
	return "(" + list + ")"
}

func (c *compiler) match(at token, want, got *typ) {
	switch {
	case equal(want, got):
	case (want == voidType || got == voidType) && c.unsure():
	case want == voidType:
		c.discard(at, got)
	case got == voidType:
		c.errorf(at, "expected %s, but this has no value", want)
	default:
		c.errorf(at, "expected %s, found %s", want, got)
	}
}

func (c *compiler) discard(at token, t *typ) {
	if t == boolType {
		c.errorf(at, `this bool is not used; an assignment needs ":="`)
	} else if !equal(voidType, t) {
		c.errorf(at, "this %s is not used", t)
	}
}

func (c *compiler) convert(at token, want, got *typ) {
	if want == realType && got == intType {
		c.float(0)
	} else {
		c.match(at, want, got)
	}
}

// want compiles a clause that must have type t.
func (c *compiler) want(t *typ) {
	at := c.tok
	c.convert(at, t, c.clause())
}

// value compiles a clause that must not be void.
func (c *compiler) value() *typ {
	at, base := c.tok, c.seg.top
	t := c.clause()
	if t == voidType {
		c.errorf(at, "expected a value, but this has none")
		return c.leave(base, unknownType)
	}
	return t
}

// balance gives the two values on top of the stack one type.
func (c *compiler) balance(at token, left, right *typ) *typ {
	if left == intType && right == realType {
		c.float(1)
		return realType
	}
	if c.convert(at, left, right); right == unknownType {
		return right
	}
	return left
}
