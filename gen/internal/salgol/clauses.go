// Tangled from book/4-s-algol/48-clauses.md.

package salgol

import "pentad/gen/internal/scode"

// test compiles a condition, and returns a label to go to if it fails.
func (c *compiler) test() label {
	base := c.seg.top
	c.want(boolType)
	no := c.jump(scode.JumpF, 0)
	c.seg.top = base
	return no
}

func (c *compiler) whileClause() *typ {
	again := c.here()
	done := c.test()
	c.mustBe("do")
	c.want(voidType)
	c.jump(scode.Jump, again)
	c.setLabel(done)
	return voidType
}

func (c *compiler) repeatClause() *typ {
	again := c.here()
	c.want(voidType)
	c.mustBe("while")
	base := c.seg.top
	c.want(boolType)
	if !c.have("do") {
		c.emit(scode.Instr{Op: scode.Not})
		c.jump(scode.JumpF, again)
		return voidType
	}
	done := c.jump(scode.JumpF, 0)
	c.seg.top = base
	c.want(voidType)
	c.jump(scode.Jump, again)
	c.setLabel(done)
	return voidType
}

func (c *compiler) forClause() *typ {
	base, name := c.seg.top, c.name()
	c.mustBe("=")
	c.want(intType)
	c.mustBe("to")
	c.want(intType)
	if c.have("by") {
		c.want(intType)
	} else {
		c.integer(1)
	}
	c.openScope()
	c.bind(name, location{intType, true}, base)
	c.seg.top = c.seg.top.Push("(limit)", scode.Int).Push("(step)", scode.Int)
	done := c.jump(scode.ForTest, 0)
	c.mustBe("do")
	c.want(voidType)
	c.jump(scode.ForStep, done) // the label is the address of the test
	c.setLabel(done)
	c.closeScope()
	return voidType
}

type join struct {
	base        *scode.Slot
	typ         *typ
	exits, ints label
}

func (c *compiler) arm(j *join) {
	c.seg.top = j.base
	at := c.tok
	switch t := c.clause(); {
	case j.typ == nil:
		j.typ = t
	case j.typ == intType && t == realType:
		j.typ, j.ints, j.exits = t, j.exits, 0
	case j.typ == realType && t == intType:
		c.float(0)
	case !equal(j.typ, t):
		c.errorf(at, "this arm is %s, but an earlier one is %s", t, j.typ)
		j.typ = unknownType
	}
}

func (c *compiler) exit(j *join) { j.exits = c.jump(scode.Jump, j.exits) }

func (c *compiler) meet(j *join) *typ {
	if j.ints != 0 {
		c.exit(j)
		c.setLabel(j.ints)
		c.leave(j.base, intType)
		c.float(0)
	}
	c.setLabel(j.exits)
	return j.typ
}

func (c *compiler) ifClause() *typ {
	j := join{base: c.seg.top}
	no := c.test()
	if c.have("do") {
		c.want(voidType)
		c.setLabel(no)
		return voidType
	}
	c.mustBe("then")
	c.arm(&j)
	c.exit(&j)
	c.setLabel(no)
	if !c.have("else") {
		c.expected(`"else" (an "if" with one arm uses "do")`)
		return unknownType
	}
	c.arm(&j)
	return c.meet(&j)
}

func (c *compiler) caseClause() *typ {
	j := join{base: c.seg.top}
	selector := c.value()
	c.mustBe("of")
	for !c.at("default") && !c.atCloser() {
		start, hit := c.tok, label(0)
		for more := true; more; more = c.have(",") {
			at := c.tok
			selector = c.balance(at, selector, c.value())
			c.emit(scode.Instr{Op: scode.CJump, T: selector.kind, A: hit})
			hit = c.here() - 1
			c.leave(j.base, selector)
		}
		if c.tok.broke && !c.at(":") || c.at(";") || c.atCloser() {
			c.expected(`":" (a "case" ends with a "default" arm)`)
			return unknownType
		}
		c.mustBe(":")
		miss := c.jump(scode.Jump, 0)
		c.setLabel(hit)
		c.arm(&j)
		c.exit(&j)
		c.separator(start)
		c.setLabel(miss)
		c.leave(j.base, selector)
	}
	c.mustBe("default")
	c.mustBe(":")
	c.emit(scode.Instr{Op: scode.Erase, T: selector.kind})
	c.arm(&j)
	return c.meet(&j)
}

func (c *compiler) abortClause() *typ {
	c.emit(scode.Instr{Op: scode.Finish})
	return voidType
}
