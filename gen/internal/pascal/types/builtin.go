// Tangled from book/2-pascal-p/44-standard-procedures.md.

package types

import (
	"fmt"

	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/source"
)

type builtin struct {
	name        string
	least, most int // arguments
	value       func(*checker, invocation) Expr
	do          func(*checker, invocation) Stmt
}

const many = 1 << 30

type invocation struct {
	name string
	at   source.Pos
	args []syntax.Expr
}

func (in invocation) who() string { return "the argument of " + in.name }

func (*builtin) what() string { return "a standard procedure" }

func (u *universe) declareBuiltins(lists ...[]*builtin) {
	for _, list := range lists {
		for _, b := range list {
			u.top.names[b.name] = b
		}
	}
}

func (c *checker) invoke(b *builtin, s *start) (in invocation, ok bool) {
	in = invocation{name: b.name, at: s.name.At}
	if len(s.steps) > 0 && (s.steps[0].Kind == syntax.LParen ||
		s.steps[0].Kind == syntax.LBrack && isIota(b.name)) {
		in.args, s.steps = s.steps[0].Args, s.steps[1:]
	}
	wanted := count(b.least, "argument")
	switch n := len(in.args); {
	case b.least <= n && n <= b.most:
		return in, true
	case n > b.most && b.most > b.least:
		wanted = "at most " + count(b.most, "argument")
	case b.most > b.least:
		wanted = "at least " + wanted
	}
	c.errorf(in.at, "%q takes %s, not %d", b.name, wanted, len(in.args))
	return in, false
}

func (c *checker) builtinValue(
	b *builtin, s start, want purpose,
) (Expr, []syntax.Step) {
	at := s.name.At
	if want == asRoutine && len(s.steps) == 0 {
		return c.errorf(at,
			"%q is built in, so it cannot be passed or stored; "+
				"declare a function that calls it", b.name), nil
	}
	if b.value == nil {
		return c.errorf(at, "%q is a procedure, so it has no value",
			b.name), nil
	}
	if want == asTarget && len(s.steps) == 0 {
		return c.errorf(at, "%q is a standard function, not a variable",
			b.name), nil
	}
	if in, ok := c.invoke(b, &s); ok {
		return b.value(c, in), s.steps
	}
	return c.bad(at), nil
}

func (c *checker) builtinStatement(b *builtin, s start) Stmt {
	in, ok := c.invoke(b, &s)
	if ok && len(s.steps) == 0 {
		return b.do(c, in)
	}
	if ok {
		c.errorf(s.steps[0].At, "nothing can follow a call of %q", b.name)
	}
	return c.block()
}

type rule struct {
	wanted  string
	accepts func(c *checker, t *Type) bool
	build   func(c *checker, at source.Pos, op Op, x Expr) Expr
}

func (r rule) function(name string, op Op) *builtin {
	return &builtin{name, 1, 1, func(c *checker, in invocation) Expr {
		x := c.liftAll(c.expr(in.args[0]))
		if !r.accepts(c, x.Type()) {
			return c.mismatch(x, in.who(), r.wanted)
		}
		return r.build(c, in.at, op, x)
	}, nil}
}

func numbers(_ *checker, t *Type) bool  { return isNumber(t) }
func integers(_ *checker, t *Type) bool { return t.Kind == Integer }
func ordinals(_ *checker, t *Type) bool { return t.Ordinal() }

func reals(c *checker, t *Type) bool {
	return t.Kind == Real || c.extended && isNumber(t)
}

func standardFunctions() []*builtin {
	keeping := rule{"a number", numbers, (*checker).sameType}
	analytic := rule{"a number", numbers, (*checker).realFunction}
	rounding := rule{"a real", reals, (*checker).rounded}
	stepping := rule{anOrdinal, ordinals, (*checker).sameType}
	return []*builtin{
		keeping.function("abs", Abs), keeping.function("sqr", Sqr),
		analytic.function("sqrt", Sqrt), analytic.function("arctan", Arctan),
		analytic.function("sin", Sin), analytic.function("cos", Cos),
		analytic.function("exp", Exp), analytic.function("ln", Ln),
		rounding.function("round", Round), rounding.function("trunc", Trunc),
		stepping.function("succ", Succ), stepping.function("pred", Pred),
		rule{"an integer", integers, (*checker).odd}.function("odd", Odd),
		rule{"an integer", integers, (*checker).chr}.function("chr", 0),
		rule{anOrdinal, ordinals, (*checker).ord}.function("ord", 0),
		fileTest("eof", Eof), fileTest("eoln", Eoln),
	}
}

func (c *checker) sameType(at source.Pos, op Op, x Expr) Expr {
	x = c.number(x)
	return c.apply(at, op, c.dimensionsAfter(at, op, x.Type()), x)
}

func (c *checker) realFunction(at source.Pos, op Op, x Expr) Expr {
	return c.sameType(at, op, cast(x, c.realFor(x.Type())))
}

func (c *checker) rounded(at source.Pos, op Op, x Expr) Expr {
	if x = c.number(x); x.Type().Kind == Integer {
		return x
	}
	return c.apply(at, op, c.integer, x)
}

func (c *checker) odd(at source.Pos, op Op, x Expr) Expr {
	return c.apply(at, op, c.boolean, widen(x))
}

func (c *checker) chr(_ source.Pos, _ Op, x Expr) Expr {
	return c.fit(x, c.char)
}

func (c *checker) ord(at source.Pos, _ Op, x Expr) Expr {
	t := c.integer
	if x.Type().Kind == Integer {
		t = x.Type().Host
	}
	return c.asValue(at, cast(x, t))
}

// asValue keeps x from being taken for a variable.
func (c *checker) asValue(at source.Pos, x Expr) Expr {
	if isVariable(x) {
		return &Convert{Typed: Typed{at, x.Type()}, X: x}
	}
	return x
}

func standardProcedures(d *syntax.Dialect) []*builtin {
	list := []*builtin{
		fileProcedure("get", Get), fileProcedure("put", Put),
		fileProcedure("reset", Reset), fileProcedure("rewrite", Rewrite),
		{"page", 0, 1, nil, (*checker).page},
		{"read", 1, many, nil, (*checker).read},
		{"readln", 0, many, nil, (*checker).read},
		{"write", 1, many, nil, (*checker).write},
		{"writeln", 0, many, nil, (*checker).write},
		{"new", 1, many, nil, (*checker).allocate},
		{"dispose", 1, many, nil, (*checker).dispose},
		{"pack", 3, 3, nil, (*checker).pack},
		{"unpack", 3, 3, nil, (*checker).pack},
	}
	if d.Has(syntax.MarkRelease) {
		list = append(list,
			&builtin{"mark", 1, 1, nil, (*checker).mark},
			&builtin{"release", 1, 1, nil, (*checker).mark})
	}
	return list
}

func (c *checker) std(proc StdProc, args ...Expr) Stmt {
	for i := range args {
		args[i] = c.closed(args[i])
	}
	return &Std{c.here, proc, args}
}

func (c *checker) pointerArgument(in invocation, changed bool) (p Expr) {
	if changed {
		p = c.target(in.args[0], in.who())
	} else {
		p = c.expr(in.args[0])
	}
	c.writes(in.at, 0, "use the heap")
	if t := p.Type(); t.Kind != Pointer || t.Elem == nil {
		return c.mismatch(p, in.who(), "a pointer to some type")
	}
	return p
}

func (c *checker) allocate(in invocation) Stmt {
	p := c.pointerArgument(in, true)
	if !invalid(p) && p.Type().Elem.Open {
		return c.newArray(in, p)
	}
	return c.std(New, c.tags(p, in.args[1:])...)
}

func (c *checker) dispose(in invocation) Stmt {
	c.need(syntax.Disposal, in.at, "dispose; use mark and release")
	return c.std(Dispose, c.tags(c.pointerArgument(in, false), in.args[1:])...)
}

func (c *checker) mark(in invocation) Stmt {
	if in.name == "mark" {
		return c.std(Mark, c.pointerArgument(in, true))
	}
	return c.std(Release, c.pointerArgument(in, false))
}

// tags returns p followed by the values of the tags.
func (c *checker) tags(p Expr, tags []syntax.Expr) []Expr {
	args := []Expr{p}
	if invalid(p) {
		return args
	}
	part := p.Type().Elem.Variants
	for _, e := range tags {
		if part == nil {
			c.errorf(e.Pos(),
				"there is no variant part for this to choose from")
			break
		}
		n, ok := c.ordinalConstant(e, part.Type)
		variant := part.Select(n)
		if !ok {
			break
		} else if variant == nil {
			c.errorf(e.Pos(), "no variant has the label %s", part.Type.spell(n))
			break
		}
		args, part = append(args, ordinal(e.Pos(), part.Type, n)), variant.Inner
	}
	return args
}

func (c *checker) pack(in invocation) Stmt {
	proc, args := Pack, in.args
	loose, packed := c.variable, c.target
	if in.name == "unpack" {
		proc, args = Unpack, []syntax.Expr{args[1], args[2], args[0]}
		loose, packed = packed, loose
	}
	who := fmt.Sprintf("this argument of %s", in.name)
	a, i, z := loose(args[0], who), c.expr(args[1]), packed(args[2], who)
	_, isSection := a.(*Section)
	switch s, t := a.Type(), z.Type(); {
	case invalid(a, i, z):
	case isSection:
		c.errorf(a.Pos(), "%s must be a whole array, not a range", who)
	case s.Kind != Array || s.Packed:
		c.mismatch(a, who, "an array that is not packed")
	case t.Kind != Array || !t.Packed:
		c.mismatch(z, who, "a packed array")
	case !c.same(s.Elem, t.Elem) || s.HasFile:
		c.errorf(in.at, "the two arrays must have the same type of element")
	default:
		addressed(a)
		addressed(z)
		return c.std(proc, a, c.indexValue(s, i), z)
	}
	return c.block()
}
