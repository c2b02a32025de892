// Tangled from book/4-s-algol/52-expressions.md.

package salgol

import (
	"strconv"

	"pentad/gen/internal/scode"
)

func (c *compiler) atom() *typ {
	start, mark := c.tok, c.outline.mark()
	label, t := start.spelling(), unknownType
	switch start.kind {
	case aName:
		label, t = c.named(c.take())
	case "(":
		c.next()
		t = c.clause()
		c.mustBe(")")
		return t
	case "begin", "{":
		label, t = "block", c.block()
	case "@":
		t = c.listedVector()
	case "vector":
		t = c.filledVector()
	case anInteger, aReal, aString, "true", "false", "nil", "nullfile":
		t = c.literal(c.take())
	default:
		switch {
		case start.broke && operators[start.kind].level > 0:
			c.errorf(start, "a line cannot begin with %q; "+
				"break the line after the operator", start.text)
		case c.clauseParser() != nil:
			c.errorf(start, "%q needs brackets round it to be an operand", start.text)
		case start.broke && !c.atCloser():
			c.errorf(start, "expected a clause, found %s", start.describe())
		default:
			c.expected("a clause")
		}
		c.lost = true
	}
	return c.outline.gather(mark, start, label, t)
}

func (c *compiler) literal(t token) *typ {
	base, in := c.seg.top, scode.Instr{Op: scode.LdcPntr}
	switch t.kind {
	case anInteger, aReal:
		return c.numeral(t)
	case "nil":
		return c.op(in, base, pntrType)
	case "nullfile":
		return c.op(in, base, fileType)
	case "true":
		return c.op(scode.Instr{Op: scode.LdcBool, A: 1}, base, boolType)
	case "false":
		return c.op(scode.Instr{Op: scode.LdcBool}, base, boolType)
	}
	if p := c.program; t.text != "" {
		in = scode.Instr{Op: scode.LdcString, A: int32(len(p.Strings))}
		p.Strings = append(p.Strings, t.text)
	}
	return c.op(in, base, stringType)
}

func (c *compiler) numeral(t token) *typ {
	if t.kind == aReal {
		x, err := strconv.ParseFloat(t.text, 64)
		if err != nil {
			c.errorf(t, "this number is larger than maxreal")
		}
		return c.op(scode.RealLiteral(x), c.seg.top, realType)
	}
	n, err := strconv.ParseInt(t.text, 10, 32)
	if err != nil {
		c.errorf(t, "this integer is larger than maxint, 2147483647")
	}
	return c.integer(int32(n))
}

func (c *compiler) integer(n int32) *typ {
	in := scode.Instr{Op: scode.LdcLong, A: n}
	if -64 <= n && n < 64 {
		in.Op = scode.LdcShort
	}
	return c.op(in, c.seg.top, intType)
}

func (c *compiler) listedVector() *typ {
	base := c.seg.top
	c.next()
	c.want(intType)
	c.mustBe("of")
	elem := c.location()
	c.mustBe("[")
	for more := true; more; more = c.have(",") {
		c.want(elem.typ)
	}
	c.mustBe("]")
	return c.op(scode.Instr{Op: scode.MakeVector, T: elem.kind,
		A: base.Main, B: base.Pointers}, base, c.vectorOf(elem))
}

func (c *compiler) filledVector() *typ {
	base := c.seg.top
	in := scode.Instr{Op: scode.Iliffe, Line: int32(c.take().line)}
	for more := true; more; more = c.have(",") {
		c.want(intType)
		c.mustBe("::")
		c.want(intType)
		in.A++
	}
	c.mustBe("of")
	t := c.value()
	in.T = t.kind
	for range in.A {
		t = c.vectorOf(location{typ: t})
	}
	return c.op(in, base, t)
}
