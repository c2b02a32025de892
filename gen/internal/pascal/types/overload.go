// Tangled from book/5-vector-pascal/18-operators.md.

package types

import (
	"slices"

	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/source"
)

type overload struct {
	fn       *Proc
	identity Expr
}

type overloads []overload

func (overloads) what() string { return "an operator" }

// A cast is filed as the operator EOF.
func operatorKey(op syntax.Kind) string { return "the operator " + op.String() }

// operators returns the meanings of op that are in sight, innermost first.
func (c *checker) operators(op syntax.Kind) (all overloads) {
	key := operatorKey(op)
	for s := c.scope; s != nil; s = s.outer {
		list, _ := s.names[key].(overloads)
		all = append(all, list...)
	}
	return all
}

func (c *checker) operatorDecl(d *syntax.OperatorDecl) {
	obj, arity := c.lookup(d.Func), 2
	if d.Op == syntax.EOF {
		arity = 1
	}
	fn, ok := obj.(*Proc)
	if obj == nil {
		return
	} else if !ok || fn.Result == nil || len(fn.Params) != arity ||
		slices.ContainsFunc(fn.Params, func(p *Var) bool { return p.ByRef }) {
		c.errorf(d.Func.At, "this must be a function with %s",
			count(arity, "value parameter"))
		return
	}
	o := overload{fn, c.declaredIdentity(d, fn)}
	list, _ := c.scope.names[operatorKey(d.Op)].(overloads)
	c.scope.names[operatorKey(d.Op)] = slices.Concat(overloads{o}, list)
}

func (c *checker) declaredIdentity(d *syntax.OperatorDecl, fn *Proc) Expr {
	if op, dyadic := operations[d.Op]; !dyadic || op >= In {
		if d.Identity != nil {
			c.errorf(d.Identity.Pos(),
				"a cast or comparison has no identity element")
		}
		return nil
	}
	if d.Identity == nil {
		return c.errorf(d.Func.At, "a comma and the operator's identity "+
			"element must follow the function's name")
	}
	x := c.expr(d.Identity)
	if ref, ok := x.(*VarRef); ok && ref.Var.Level == 0 {
		ref.Var.Captured = true
	} else if !isConstant(x) && !invalid(x) {
		return c.errorf(x.Pos(), "an identity element must be a constant "+
			"or a global variable")
	}
	if x = c.convert(x, fn.Type.Elem, "the identity element"); c.varies(x) {
		return c.errorf(x.Pos(), "an identity element must be a single value")
	}
	return x
}

// A fitter converts x to t, or returns nil.
type fitter func(x Expr, t *Type) Expr

func (c *checker) overloaded(at source.Pos, op syntax.Kind, x, y Expr) Expr {
	candidates := c.operators(op)
	for _, fit := range []fitter{c.exactly, c.coerce, c.coerceOrCast} {
		for _, o := range candidates {
			a, b := fit(x, o.fn.Params[0].Type), fit(y, o.fn.Params[1].Type)
			if a != nil && b != nil {
				return c.callOf(at, o.fn, a, b)
			}
		}
	}
	return nil
}

func (c *checker) exactly(x Expr, t *Type) Expr {
	if !c.same(c.liftTo(x, t).Type(), t) {
		return nil
	}
	return c.coerce(x, t)
}

func (c *checker) callOf(at source.Pos, fn *Proc, args ...Expr) Expr {
	call := &Call{Typed: Typed{at, fn.Type.Elem}, Proc: fn, Args: args}
	if c.calls(call); invalid(args...) {
		return c.bad(at)
	}
	return call
}

func (c *checker) coerceOrCast(x Expr, t *Type) Expr {
	if y := c.coerce(x, t); y != nil || !c.extended {
		return y
	}
	casts := c.operators(syntax.EOF)
	for _, fit := range []fitter{c.exactly, c.coerce} {
		for _, o := range casts {
			if !c.same(o.fn.Type.Elem, t) {
				continue
			}
			if y := fit(x, o.fn.Params[0].Type); y != nil {
				return c.callOf(x.Pos(), o.fn, y)
			}
		}
	}
	return nil
}
