// Tangled from book/1-pascal0/50-expressions.md.

package pascal0

import (
	"fmt"
	"math"

	"pentad/gen/source"
)

const (
	multipliers set = 1<<tTimes | 1<<tDiv | 1<<tMod | 1<<tAnd
	adders      set = 1<<tPlus | 1<<tMinus | 1<<tOr
	relations   set = 1<<tEql | 1<<tNeq | 1<<tLss | 1<<tGeq | 1<<tLeq | 1<<tGtr
)

func (p *parser) term() item {
	first, x := p.tree.mark(), p.factor()
	for multipliers.has(p.kind) {
		p.operation(first, &x, p.factor)
	}
	return x
}

func (p *parser) sum() item {
	first, x := p.tree.mark(), integer(0)
	if x.pos = p.pos; p.kind != tPlus && p.kind != tMinus {
		x = p.term()
	}
	for adders.has(p.kind) {
		p.operation(first, &x, p.term)
	}
	return x
}

func (p *parser) expression() item {
	first, x := p.tree.mark(), p.sum()
	for n := 0; relations.has(p.kind); n++ {
		if n > 0 {
			p.errorf(p.pos, `comparisons do not chain; join them with "and"`)
		}
		p.operation(first, &x, p.sum)
	}
	return x
}

// operation compiles the operator that is the lookahead: x = x op right().
func (p *parser) operation(first int, x *item, right func() item) {
	op := p.next()
	switch {
	case op.kind == tAnd || op.kind == tOr:
		p.logical(op, x, right)
	case relations.has(op.kind):
		p.comparison(op, x, right)
	default:
		p.arithmetic(op, x, right)
	}
	p.tree.node(first, op.text, op.pos)
}

func (p *parser) factor() item {
	defer p.nest()()
	p.sync(firstFactor|followFactor, "a value")
	first, start, x := p.tree.mark(), p.token, item{typ: unknownType}
	switch p.kind {
	case tNumber:
		x = integer(p.next().value)
		if p.kind == tPeriod && isDigit(p.file.Text[p.offset]) {
			p.errorf(start.pos, "Pascal0 has no real numbers, only integers")
			p.next()
			p.next()
		}
		p.tree.node(first, start.text, start.pos)
	case tName:
		x = p.designator(p.lookup(start))
	case tLparen:
		p.next()
		if x = p.expression(); x.mode == variable {
			p.load(&x)
		}
		p.expect(tRparen)
	case tNot:
		p.next()
		x = p.not(p.factor())
		p.tree.node(first, start.text, start.pos)
	default:
		p.missing("a value")
	}
	x.pos = start.pos
	return x
}

// want reports an error unless x, described as what, has type t.
func (p *parser) want(x item, t *typ, what string) {
	if !agree(x.typ, t) {
		p.errorf(x.pos, "%s must be %v, not %v", what, t, x.typ)
	}
}

func operandOf(op token) string {
	return fmt.Sprintf("an operand of %q", op.text)
}

func (p *parser) load(x *item) {
	switch {
	case !x.typ.scalar():
		p.errorf(x.pos, "a whole array or record cannot be used as a value")
	case x.mode == condition:
		p.loadCondition(*x)
	case x.mode != value:
		p.gen.load(*x)
	}
	x.mode = value
}

// operand makes x a constant or a value.
func (p *parser) operand(x *item) {
	if x.mode != constant {
		p.load(x)
	}
}

func (p *parser) arithmetic(op token, x *item, right func() item) {
	p.want(*x, intType, operandOf(op))
	p.operand(x)
	y := right()
	p.want(y, intType, operandOf(op))
	p.operand(&y)
	switch {
	case x.typ != intType || y.typ != intType:
		x.mode, x.typ = value, unknownType
	case x.mode == constant && y.mode == constant:
		x.n = p.fold(op, int64(x.n), int64(y.n))
	default:
		p.gen.arith(op.kind, *x, y)
		x.mode = value
	}
}

func (p *parser) fold(op token, a, b int64) int {
	switch {
	case op.kind == tPlus:
		a += b
	case op.kind == tMinus:
		a -= b
	case op.kind == tTimes:
		a *= b
	case b == 0:
		p.errorf(op.pos, "division by zero")
	case op.kind == tDiv:
		a /= b
	default:
		a %= b
	}
	if a < math.MinInt32 || a > math.MaxInt32 {
		p.errorf(op.pos, "integer overflow: the result would be %d", a)
		return 1
	}
	return int(a)
}

// designator parses a name, which stands for sym, and its selectors.
func (p *parser) designator(sym *symbol) item {
	first, name := p.tree.mark(), p.next()
	p.tree.node(first, name.text, name.pos)
	x := item{typ: unknownType, pos: name.pos, name: sym.name}
	switch sym.class {
	case constClass:
		x.mode, x.typ, x.n = constant, sym.typ, sym.value
	case varClass:
		x.mode, x.typ, x.n = variable, sym.typ, p.gen.offset(sym)
		if !sym.owner.main {
			x.base = local
		}
		if x.base == local && sym.owner != p.proc {
			p.errorf(name.pos, "%q belongs to the enclosing procedure %q, whose frame "+
				"is out of reach; pass it as a parameter", name.text, sym.owner.name)
		}
		if sym.byRef {
			p.gen.load(x)
			x.base, x.held, x.n, x.name = absolute, true, 0, ""
		}
	default:
		p.misused(name, sym, "a value")
	}
	p.selectors(first, &x)
	return x
}

func (p *parser) selectors(first int, x *item) {
	for {
		switch start := p.token; {
		case p.accept(tPeriod):
			name := p.name()
			p.field(x, name)
			p.tree.node(first, "."+name.text, start.pos)
		case p.accept(tLbracket):
			p.element(x, p.expression())
			p.expect(tRbracket)
			p.tree.node(first, "[ ]", start.pos)
		default:
			return
		}
	}
}

func (p *parser) field(x *item, name token) {
	t := x.typ
	x.typ = unknownType
	if t.fields == nil {
		p.cannotSelect(name.pos, t, "a record")
	} else if f := t.fields.find(name.text); f != nil {
		x.typ, x.n = f.typ, x.n+f.at
	} else {
		p.errorf(name.pos, "%v has no field %q%s", t, name.text,
			source.Suggest(name.text, t.fields.visible()))
	}
}

func (p *parser) cannotSelect(pos int, t *typ, wanted string) {
	if t != unknownType {
		p.errorf(pos, "this selects from %v, which is not %s", t, wanted)
	}
}

func (p *parser) element(x *item, i item) {
	t := x.typ
	p.want(i, intType, "an index")
	p.operand(&i)
	switch {
	case t.elem == nil:
		p.cannotSelect(i.pos, t, "an array")
		x.typ = unknownType
		return
	case i.mode != constant:
		p.gen.index(*x)
		x.held = true
	case i.n < t.low || i.n > t.high:
		p.errorf(i.pos, "index %d is outside the bounds %d..%d", i.n, t.low,
			t.high)
	default:
		x.n += (i.n - t.low) * t.elem.size
	}
	x.typ = t.elem
}

func (p *parser) constant() item {
	tree := p.tree
	p.tree = nil // a declaration is drawn with its value instead
	x := p.expression()
	p.tree = tree
	if x.mode != constant && x.typ != unknownType {
		p.errorf(x.pos, "this must be a constant; it cannot use variables")
		x.typ = unknownType
	}
	return x
}
