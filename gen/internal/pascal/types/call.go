// Tangled from book/2-pascal-p/40-procedures.md.

package types

import (
	"fmt"

	"pentad/gen/internal/pascal/syntax"
)

type varNotes struct {
	grouped    bool // a parameter that follows a comma
	assigned   bool
	threatened bool // by a procedure other than its owner
	counting   bool // a for statement or a reduction is using it now
	pointedAt  bool // its address has been taken with @
	alias      Expr // what a With has bound it to
}

// parent returns the designator that x is a part of, or nil.
func parent(x Expr) Expr {
	switch x := x.(type) {
	case *Select:
		return x.X
	case *Index:
		return x.X
	case *Section:
		return x.X
	case *Element:
		return x.Operand.X
	case *permuted:
		return x.X
	case *VarRef:
		return x.Var.alias
	case *Deref:
		if x.X.Type().Kind == Dynamic {
			return x.X
		}
	}
	return nil
}

func root(x Expr) Expr {
	for p := parent(x); p != nil; p = parent(x) {
		x = p
	}
	return x
}

func isVariable(x Expr) bool {
	switch root(x).(type) {
	case *VarRef, *Deref, *Buffer:
		return true
	}
	return false
}

func (c *checker) variable(e syntax.Expr, who string) Expr {
	p, isPath := e.(*syntax.Path)
	var x Expr
	if isPath {
		x = c.path(p, asTarget)
	} else {
		x = c.expr(e)
	}
	switch {
	case invalid(x):
	case !isPath || !isVariable(x),
		!c.extended && who != leftSide && isResult(x):
		return c.errorf(e.Pos(), "%s must be a variable", who)
	case c.varies(x):
		return c.errorf(e.Pos(), "%s cannot have an array or an implicit "+
			"index as a subscript", who)
	}
	return x
}

const leftSide = `the left side of ":="`

func isResult(x Expr) bool {
	ref, ok := x.(*VarRef)
	return ok && ref.Var.Owner != nil && ref.Var == ref.Var.Owner.Result
}

// threaten records that x may be changed.
func (c *checker) threaten(x Expr) {
	ref, ok := root(x).(*VarRef)
	if !ok {
		return
	}
	switch v := ref.Var; {
	case v.ReadOnly:
		c.errorf(x.Pos(), "%q is protected, so it cannot be changed", v.Name)
	case v.counting:
		c.errorf(x.Pos(), "%q controls a for statement, "+
			"so it cannot be changed inside it", v.Name)
	default:
		v.assigned = true
		v.threatened = v.threatened || v.Level != c.proc.Level
	}
}

// target checks a variable that is about to be changed.
func (c *checker) target(e syntax.Expr, who string) Expr {
	x := c.variable(e, who)
	c.threaten(x)
	c.stores(x)
	return x
}

func addressed(x Expr) {
	if ref, ok := root(x).(*VarRef); ok {
		ref.Var.Addressed = true
	}
}

func (c *checker) call(f Expr, args []syntax.Expr) Expr {
	t := f.Type()
	if t.Kind != Routine {
		return c.mismatch(f, `what comes before "("`, "a procedure or function")
	}
	call := &Call{Typed: Typed{f.Pos(), t.Elem}, Value: f}
	if ref, ok := f.(*ProcRef); ok {
		call.Proc, call.Value = ref.Proc, nil
	}
	if len(args) != len(t.Params) {
		return c.errorf(f.Pos(), "%s takes %s, not %d",
			calleeName(call), count(len(t.Params), "argument"), len(args))
	}
	for i, p := range t.Params {
		call.Args = append(call.Args, c.argument(call, p, args[i]))
	}
	if c.calls(call); invalid(call.Args...) {
		return c.bad(f.Pos())
	}
	return call
}

func (c *checker) argument(call *Call, p *Var, e syntax.Expr) Expr {
	who := "the argument for " + p.Name
	switch {
	case p.ByRef:
		return c.byReference(call, p, c.variable(e, who), who)
	case p.Type.Open:
		return c.conform(call, p, c.expr(e), who)
	case p.Type.Kind == Routine:
		return c.convert(c.routine(e), p.Type, who)
	}
	return c.convert(c.expr(e), p.Type, who)
}

func calleeName(call *Call) string {
	if call.Proc != nil {
		return fmt.Sprintf("%q", call.Proc.Name)
	}
	if ref, ok := call.Value.(*VarRef); ok {
		return fmt.Sprintf("%q", ref.Var.Name)
	}
	return "this"
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

func (c *checker) byReference(call *Call, p *Var, x Expr, who string) Expr {
	if !p.ReadOnly {
		c.threaten(x)
	}
	addressed(x)
	if d, ok := x.(*Deref); ok && p.Type.Kind == Dynamic && parent(d) != nil {
		x = d.X // the dynamic array itself, so that setlength can change it
	}
	t, whole := x.Type(), parent(x)
	field, _ := x.(*Select)
	_, isSection := x.(*Section)
	switch {
	case invalid(x):
	case c.strict && field != nil && field.Field.Selects != nil:
		return c.errorf(x.Pos(), "%s cannot be the tag of a variant part", who)
	case c.strict && whole != nil && whole.Type().Packed:
		return c.errorf(x.Pos(), "%s cannot be part of a packed variable", who)
	case p.Type.Open:
		return c.conform(call, p, x, who)
	case isSection, t.Open:
		return c.errorf(x.Pos(),
			"%s must be a whole variable of type %s; only "+
				"a schema parameter takes a range or an open array", who, p.Type)
	case p.Type.Kind == Void, p.Type.Kind == File && p.Type.Elem == nil &&
		t.Kind == File:
	case !c.same(t, p.Type):
		return c.errorf(x.Pos(), "%s must be a variable of the very type %s, "+
			"not %s", who, p.Type, t)
	}
	return x
}

func (c *checker) conform(call *Call, p *Var, x Expr, who string) Expr {
	if k, ok := x.(*Const); ok && k.T.Kind == String && k.Text != nil {
		x = cast(k, c.fixedString(len(k.Text)))
	}
	have, want, open := x.Type(), p.Type, 0
	for ; want.Open && c.fitsDimension(have, want); open++ {
		have, want = have.Elem, want.Elem
	}
	section, _ := x.(*Section)
	switch {
	case invalid(x):
	case c.varies(x):
		return c.errorf(x.Pos(), "%s must be an array variable or a range of "+
			"one, not an array expression", who)
	case want.Open || !c.same(have, want),
		section != nil && section.cuts() > open:
		return c.errorf(x.Pos(), "%s must conform to %s, and %s does not",
			who, p.Type, x.Type())
	case c.strict && !p.ByRef && x.Type().Open:
		return c.errorf(x.Pos(),
			"a conformant array cannot be passed on by value")
	case p.grouped && p.Type.schema == nil && !p.Type.FixedLo &&
		!c.same(x.Type(), call.Args[len(call.Args)-1].Type()):
		return c.errorf(x.Pos(),
			"%s must have the same type as the one before, "+
				"whose bounds it shares", who)
	}
	addressed(x)
	return x
}

func (c *checker) fitsDimension(have, want *Type) bool {
	return have.Kind == Array && related(have.Index, want.Index) &&
		(!c.strict || have.Packed == want.Packed) &&
		(have.Open || want.FixedLo ||
			want.Index.holds(have.Index.Lo, have.Index.Hi))
}

func (c *checker) routine(e syntax.Expr) Expr {
	p, ok := e.(*syntax.Path)
	if !ok {
		return c.expr(e)
	}
	x := c.path(p, asRoutine)
	if ref, ok := x.(*ProcRef); ok {
		ref.Proc.AsValue = true
	}
	return x
}
