// Tangled from book/1-pascal0/55-conditions.md.

package pascal0

// A chain is a list of branches that await the same target. It is the
// address of the last, whose operand is the address of the one before.
type chain int

const none chain = -1 // the empty chain

type jumpGenerator interface {
	branch(rel kind, link chain) chain // if rel held in the last compare
	jump(link chain) chain             // always
	operand(at chain) int
	setOperand(at chain, n int)
	forget() // the top value is not held on the path that starts here
}

const maxCode = 1<<15 - 1 // addresses

// sound reports whether all is well so far.
func (p *parser) sound() bool {
	if p.out.here() > maxCode {
		p.giveUp(p.pos, "the program is too long: the limit is %d %s of code",
			maxCode, p.out.unit)
	}
	return p.errs.Len() == 0
}

func (p *parser) resolve(c chain, target int) {
	for c != none && p.sound() {
		link := chain(p.gen.operand(c))
		p.gen.setOperand(c, target-int(c))
		c = link
	}
}

func (p *parser) land(c chain) { p.resolve(c, p.out.here()) }

func (p *parser) join(a, b chain) chain {
	if a == none || !p.sound() {
		return b
	}
	last := a
	for chain(p.gen.operand(last)) != none {
		last = chain(p.gen.operand(last))
	}
	p.gen.setOperand(last, int(b))
	return a
}

func (p *parser) comparison(op token, x *item, right func() item) {
	p.operand(x)
	y := right()
	p.operand(&y)
	if !agree(x.typ, y.typ) {
		p.errorf(op.pos, "cannot compare %v with %v", x.typ, y.typ)
	}
	if x.mode == constant && y.mode == constant {
		a, b := x.n, y.n
		holds := [...]bool{a == b, a != b, a < b, a >= b, a <= b, a > b}
		if x.n = 0; holds[op.kind-tEql] {
			x.n = 1
		}
	} else {
		p.gen.compare(*x, y)
		x.mode, x.rel, x.trues, x.falses = condition, op.kind, none, none
	}
	x.typ = boolType
}

// test makes the boolean x a condition.
func (p *parser) test(x *item) {
	if x.mode != condition {
		p.load(x)
		p.gen.compare(*x, integer(0))
		x.mode, x.rel, x.trues, x.falses = condition, tNeq, none, none
	}
}

// opposite returns the relation that holds just when rel does not.
func opposite(rel kind) kind { return tEql + ((rel - tEql) ^ 1) }

// unless emits a branch, to be taken unless x is true, and returns all
// the branches that are taken when x is false.
func (p *parser) unless(x item) chain {
	p.test(&x)
	falses := p.gen.branch(opposite(x.rel), x.falses)
	p.land(x.trues)
	return falses
}

func (p *parser) ifStatement() {
	head := p.token
	skip := p.guard(tThen)
	p.statement()
	if p.accept(tElse) {
		over := p.jumpFor(head)
		p.land(skip)
		p.statement()
		skip = over
	}
	p.land(skip)
}

func (p *parser) whileStatement() {
	head, top := p.token, p.out.here()
	exit := p.guard(tDo)
	p.statement()
	p.resolve(p.jumpFor(head), top)
	p.land(exit)
}

// guard compiles a keyword, a condition and the keyword after it.
func (p *parser) guard(after kind) chain {
	p.next()
	x := p.expression()
	p.want(x, boolType, "a condition")
	falses := p.unless(x)
	p.expect(after)
	return falses
}

// jumpFor emits a jump on behalf of the statement that began with head.
func (p *parser) jumpFor(head token) chain {
	p.out.line = p.file.Pos(head.pos).Line()
	return p.gen.jump(none)
}

func (p *parser) not(x item) item {
	p.want(x, boolType, `the operand of "not"`)
	if x.typ = boolType; x.mode == constant {
		x.n ^= 1
		return x
	}
	p.test(&x)
	x.rel, x.trues, x.falses = opposite(x.rel), x.falses, x.trues
	return x
}

func (p *parser) logical(op token, x *item, right func() item) {
	if x.typ == intType {
		p.errorf(op.pos, "%q needs booleans; put parentheses around comparisons",
			op.text)
	}
	p.want(*x, boolType, operandOf(op))
	left, start := *x, p.out.here()
	if op.kind == tOr {
		*x = p.not(*x)
	}
	exits := p.unless(*x)
	y := right()
	p.want(y, boolType, operandOf(op))
	if left.mode == constant && y.mode == constant {
		p.out.retract(start)
		if x.n = left.n & y.n; op.kind == tOr {
			x.n = left.n | y.n
		}
		return
	}
	p.test(&y)
	if op.kind == tOr {
		y.trues = p.join(y.trues, exits)
	} else {
		y.falses = p.join(y.falses, exits)
	}
	*x, x.typ, x.pos = y, boolType, left.pos
}

func (p *parser) loadCondition(x item) {
	falses := p.unless(x)
	p.gen.load(integer(1))
	over := p.gen.jump(none)
	p.gen.forget()
	p.land(falses)
	p.gen.load(integer(0))
	p.land(over)
}
