// Tangled from book/5-vector-pascal/19-routines.md.

package types

import (
	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/source"
)

func extendedRoutines() []*builtin {
	analytic := rule{"a number", numbers, (*checker).realFunction}
	recode := func(c *checker, at source.Pos, op Op, x Expr) Expr {
		if op == ByteToPixel {
			return c.apply(at, op, c.pixel, cast(x, c.byte))
		}
		return c.apply(at, op, c.byte, c.convert(x, c.pixel, "the argument"))
	}
	return []*builtin{
		analytic.function("tan", Tan), analytic.function("√", Sqrt),
		rule{"a byte", integers, recode}.function("byte2pixel", ByteToPixel),
		rule{"a pixel", reals, recode}.function("pixel2byte", PixelToByte),
		extreme(syntax.Min), extreme(syntax.Max),
		{"addr", 1, 1, (*checker).address, nil},
		{"@", 1, 1, (*checker).address, nil},
		{"sizeof", 1, 1, (*checker).sizeOf, nil},
		{"low", 1, 1, (*checker).limit, nil},
		{"high", 1, 1, (*checker).limit, nil},
		{"length", 1, 1, (*checker).lengthOf, nil},
		{"setlength", 2, many, nil, (*checker).setLength},
		{"inc", 1, 2, nil, (*checker).step},
		{"dec", 1, 2, nil, (*checker).step},
		{"halt", 0, 1, nil, (*checker).halt},
		{"exit", 0, 1, nil, (*checker).exit},
		{"val", 3, 3, nil, (*checker).val},
	}
}

// extreme makes max(a, b) mean a max b.
func extreme(op syntax.Kind) *builtin {
	return &builtin{op.String(), 1, 2, func(c *checker, in invocation) Expr {
		if len(in.args) == 1 {
			return c.unary(in.at, op, c.expr(in.args[0]))
		}
		return c.binary(in.at, op, c.expr(in.args[0]), c.expr(in.args[1]))
	}, nil}
}

func (c *checker) typeCast(at source.Pos, t *Type, x Expr) Expr {
	x = c.liftTo(x, t)
	switch from := x.Type(); {
	case from.Ordinal() && t.Ordinal():
		return c.asValue(at, c.fit(c.widenRounding(x, t), t))
	case from.Kind == Integer && t.Kind == Pointer:
		return cast(cast(x, c.int64), t)
	case from.Kind == Pointer && t.Kind == Integer:
		return cast(cast(x, c.int64), t)
	case from.Kind == Pointer && t.Kind == Pointer:
		return c.asValue(at, cast(x, t))
	case isNumber(from) && t.Kind == Real:
		if x = c.raise(x, t); x.Type() != t {
			return &Convert{Typed: Typed{at, t}, X: x}
		}
		return c.asValue(at, x)
	}
	return c.convert(x, t, "a value that is converted to "+t.String())
}

// typeOrValue returns an expression, or a sample if e is a type.
func (c *checker) typeOrValue(e syntax.Expr) Expr {
	switch e := e.(type) {
	case *syntax.Structured, *syntax.Fields:
		return &Composite{Typed: Typed{e.Pos(), c.typ(e)}}
	case *syntax.Path:
		s := c.resolve(e)
		if t, ok := s.object.(*Type); ok && len(s.steps) == 0 {
			return &Composite{Typed: Typed{e.At, t}}
		}
		return c.pathFrom(s, asValue)
	}
	return c.expr(e)
}

func (c *checker) sizeOf(in invocation) Expr {
	x := c.typeOrValue(in.args[0])
	if t := x.Type(); t.Size > 0 && t.Kind != Invalid {
		return c.literal(syntax.Token{Kind: syntax.IntLit, Pos: in.at,
			Int: t.Size})
	}
	return c.mismatch(x, in.who(), "of a fixed size")
}

func (c *checker) limit(in invocation) Expr {
	x, high := c.typeOrValue(in.args[0]), in.name == "high"
	_, isType := x.(*Composite)
	switch t := x.Type(); {
	case t.Ordinal():
		return ordinal(in.at, t.Host, []int64{t.Lo, t.Hi}[truth(high)])
	case t.Kind == String, t.Kind == Array && !(t.Open && isType):
		return c.bound(in.at, x, 0, high)
	}
	return c.mismatch(x, in.who(), "an array, a string or an ordinal")
}

func (c *checker) lengthOf(in invocation) Expr {
	x := c.expr(in.args[0])
	switch t := x.Type(); {
	case t.Kind == String, t.Kind == Char:
		return c.apply(in.at, Length, c.integer, c.asString(x))
	case t.Kind == Array && leaf(t).Kind == String:
		return c.apply(in.at, Length, c.integer, c.lift(x))
	case t.Kind == Array:
		lo := cast(c.bound(in.at, x, 0, false), c.integer)
		before := c.binary(in.at, syntax.Minus, lo,
			ordinal(in.at, c.integer, 1))
		hi := cast(c.bound(in.at, x, 0, true), c.integer)
		return c.binary(in.at, syntax.Minus, hi, before)
	}
	return c.mismatch(x, in.who(), "a string or an array")
}

func (c *checker) address(in invocation) Expr {
	x := c.routine(in.args[0])
	if ref, ok := x.(*ProcRef); ok {
		t := *ref.T
		return &ProcRef{Typed{in.at, &t}, ref.Proc}
	}
	_, isSection := x.(*Section)
	if invalid(x) {
		return x
	} else if !isVariable(x) || isSection || c.varies(x) {
		return c.errorf(x.Pos(),
			"only a variable or a procedure has an address")
	}
	pointAt(x)
	return &Unary{Typed{in.at, c.pointer}, Addr, x}
}

// pointAt notes that a pointer may lead to x, or to any part of its root.
func pointAt(x Expr) {
	if ref, ok := root(x).(*VarRef); ok {
		v := ref.Var
		v.Addressed, v.pointedAt, v.assigned = true, true, true
	}
}

func (c *checker) step(in invocation) Stmt {
	sign := syntax.Plus
	if in.name == "dec" {
		sign = syntax.Minus
	}
	x, by := c.target(in.args[0], in.who()), Expr(ordinal(in.at, c.integer, 1))
	if len(in.args) == 2 {
		by = c.expr(in.args[1])
	}
	change := func(x Expr) Stmt {
		if t := leaf(x.Type()); t.Ordinal() && t.Kind != Integer {
			n := c.binary(in.at, sign, c.ord(in.at, 0, c.liftAll(x)), by)
			return c.assign(x, c.typeCast(in.at, t, n))
		}
		return c.assign(x, c.binary(in.at, sign, x, by))
	}
	if x.Type().Kind == Array {
		return c.block(append(c.pin(&x), change(x))...)
	}
	return c.holding(x, change)
}

// pin makes the designator *p safe to evaluate twice.
func (c *checker) pin(p *Expr) (setup []Stmt) {
	switch x := (*p).(type) {
	case *Const, *VarRef:
	case *Select, *Index, *Section, *Deref, *Buffer:
		for _, part := range operands(x) {
			setup = append(setup, c.pin(part)...)
		}
	default:
		*p = c.temporary(x.Pos(), x.Type())
		setup = append(setup, &Assign{c.here, *p, c.closed(x)})
	}
	return setup
}

func (c *checker) halt(in invocation) Stmt {
	c.writes(in.at, 0, "halt")
	if len(in.args) == 0 {
		return c.std(Halt, ordinal(in.at, c.integer, 0))
	}
	return c.std(Halt, c.convert(c.expr(in.args[0]), c.integer, in.who()))
}

func (c *checker) exit(in invocation) Stmt {
	if len(in.args) == 0 {
		return &Exit{c.here}
	}
	if c.proc.Result == nil {
		c.errorf(in.at, "only in a function can exit have a value")
		return c.block()
	}
	c.proc.Result.assigned = true
	result := c.use(in.at, c.proc.Result)
	return c.block(c.assign(result, c.expr(in.args[0])), &Exit{c.here})
}

func (c *checker) val(in invocation) Stmt {
	s := c.single(in.args[0], c.str, "the first argument of val")
	x, code := c.target(in.args[1], in.who()), c.target(in.args[2], in.who())
	name, t := "valreal", c.double
	if x.Type().Kind == Integer {
		name, t = "valint", c.int64
	} else if x.Type().Size == 4 {
		name = "valshort"
	}
	switch {
	case !isNumber(x.Type()):
		c.mismatch(x, "the second argument of val", "a number")
	case code.Type().Kind != Integer:
		c.mismatch(code, "the third argument of val", "an integer")
	case c.prog.System == nil || c.prog.System.Proc(name) == nil:
		c.errorf(in.at, "val needs the system unit")
	default:
		number, where := c.temporary(in.at, t), c.temporary(in.at, c.integer)
		number.Var.Addressed, where.Var.Addressed = true, true
		call := &Call{Typed{in.at, c.void}, c.prog.System.Proc(name), nil,
			[]Expr{s, number, where}}
		store := c.assign(x, number)
		if want := x.Type(); want.Kind == Integer {
			low := c.binary(in.at, syntax.Ge, number, ordinal(in.at, t, want.Lo))
			high := c.binary(in.at, syntax.Le, number, ordinal(in.at, t, want.Hi))
			store = &If{c.here, c.binary(in.at, syntax.And, low, high), store,
				c.assign(where, ordinal(in.at, c.integer, 1))}
		}
		good := c.binary(in.at, syntax.Eq, where, ordinal(in.at, c.integer, 0))
		return c.block(&CallStmt{c.here, call}, &If{c.here, good, store, nil},
			c.assign(code, where))
	}
	return c.block()
}
