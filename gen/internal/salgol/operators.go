// Tangled from book/4-s-algol/52-expressions.md.

package salgol

import (
	"slices"

	"pentad/gen/internal/scode"
)

const (
	orLevel = 1 + iota
	andLevel
	compareLevel
	notLevel
	sumLevel
	productLevel
)

type operator struct {
	level int
	op    scode.Op
}

var operators = map[string]operator{
	"or": {orLevel, scode.JumpTT}, "and": {andLevel, scode.JumpFF},
	"=": {compareLevel, scode.Eq}, "~=": {compareLevel, scode.Neq},
	"<": {compareLevel, scode.Lt}, "<=": {compareLevel, scode.Le},
	">": {compareLevel, scode.Gt}, ">=": {compareLevel, scode.Ge},
	"is": {compareLevel, scode.Is}, "isnt": {compareLevel, scode.Isnt},
	"+": {sumLevel, scode.Plus}, "-": {sumLevel, scode.Minus},
	"++": {sumLevel, scode.Concat},
	"*":  {productLevel, scode.Times}, "/": {productLevel, scode.Divide},
	"div": {productLevel, scode.Div}, "rem": {productLevel, scode.Rem},
}

func (c *compiler) expression(level int) *typ {
	base, mark := c.seg.top, c.outline.mark()
	if !c.nest() {
		return c.leave(base, unknownType)
	}
	defer c.unnest()
	t := c.leave(base, c.prefixed())
	for !c.tok.broke && operators[c.tok.kind].level >= level {
		sign := c.take()
		t = c.leave(base, c.binary(sign, base, t))
		c.outline.gather(mark, sign, sign.kind, t)
	}
	return t
}

func (c *compiler) binary(sign token, base *scode.Slot, left *typ) *typ {
	o := operators[sign.kind]
	in := scode.Instr{Op: o.op, Line: int32(sign.line)}
	switch o.op {
	case scode.JumpTT, scode.JumpFF:
		c.operand(sign, left, boolType)
		done := c.jump(o.op, 0)
		c.seg.top = base
		c.operand(sign, c.expression(o.level+1), boolType)
		c.setLabel(done)
		return boolType
	case scode.Is, scode.Isnt:
		c.operand(sign, left, pntrType)
		c.className()
		return c.op(in, base, boolType)
	}
	right := c.expression(o.level + 1)
	allowed := operandTypes(o.op)
	if !c.operand(sign, left, allowed...) || !c.operand(sign, right, allowed...) {
		return unknownType
	}
	if o.op == scode.Divide && right == intType {
		c.float(0)
		right = realType
	}
	t := c.balance(sign, left, right)
	if o.op != scode.Concat {
		in.T = t.kind
	}
	if o.level == compareLevel {
		t = boolType
	}
	return c.op(in, base, t)
}

// operandTypes lists the types that op takes; none means any.
func operandTypes(op scode.Op) []*typ {
	switch op {
	case scode.Eq, scode.Neq:
		return nil
	case scode.Lt, scode.Le, scode.Gt, scode.Ge:
		return []*typ{intType, realType, stringType}
	case scode.Div, scode.Rem:
		return []*typ{intType}
	case scode.Concat:
		return []*typ{stringType}
	}
	return []*typ{intType, realType}
}

func (c *compiler) operand(sign token, t *typ, allowed ...*typ) bool {
	ok := t != voidType && len(allowed) == 0 || slices.Contains(allowed, t)
	if !ok && t != unknownType {
		c.errorf(sign, "%q cannot be applied to %s", sign.text, t)
	}
	return ok
}

func (c *compiler) prefixed() *typ {
	c.markLine()
	sign, mark := c.tok, c.outline.mark()
	if !c.have("~") && !c.have("-") && !c.have("+") {
		return c.postfixed()
	}
	t := boolType
	switch {
	case sign.kind == "~":
		c.operand(sign, c.expression(notLevel), boolType)
		c.emit(scode.Instr{Op: scode.Not})
	case sign.kind == "-" && (c.at(anInteger) || c.at(aReal)):
		c.tok.text = "-" + c.tok.text
		return c.postfixed()
	default:
		t = c.expression(productLevel)
		if !c.operand(sign, t, intType, realType) {
			return unknownType
		} else if sign.kind == "-" {
			c.emit(scode.Instr{Op: scode.Neg, T: t.kind})
		}
	}
	return c.outline.gather(mark, sign, sign.kind, t)
}
