// Tangled from book/5-vector-pascal/16-schemas.md.

package types

import (
	"slices"
	"strings"

	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/source"
)

type schema struct {
	params []*Var
	bounds [][2]Expr // of each open dimension, in terms of params
	values []Expr    // of the params, in an instance of fixed size
}

func (c *checker) schemaType(d *syntax.TypeDecl) *Type {
	s, outside := &schema{}, c.open()
	for _, g := range d.Params {
		if g.Var || g.Type == nil {
			c.back(outside)
			return c.badType(g.At, "a discriminant cannot be a var parameter")
		}
		t := c.indexType(g.Type)
		for _, n := range g.Names {
			s.params = append(s.params, c.newVar(n.Text, n.At, t))
			c.declare(n, s.params[len(s.params)-1])
		}
	}
	t := c.schemaArray(s, d.Type)
	if c.back(outside); t.Kind == Invalid {
		return t
	}
	if !t.Open {
		return c.badType(d.At, "a schema must be an array with a bound that "+
			"depends on a discriminant")
	}
	s.bounds = s.bounds[:openRank(t)]
	t.schema = s
	return t
}

func openRank(t *Type) (n int) {
	for ; t.Open; t = t.Elem {
		n++
	}
	return n
}

func (c *checker) schemaArray(s *schema, e syntax.TypeExpr) *Type {
	a, ok := e.(*syntax.Structured)
	if !ok || a.Kind != syntax.Array || a.Index == nil ||
		len(s.bounds) == maxRank {
		return c.typ(e)
	}
	var lo, hi Expr
	if r, ok := a.Index.(*syntax.Range); ok {
		lo, hi = c.schemaBound(s, r.Lo), c.schemaBound(s, r.Hi)
	} else {
		t := c.indexType(a.Index)
		lo, hi = ordinal(a.At, t.Host, t.Lo), ordinal(a.At, t.Host, t.Hi)
	}
	s.bounds = append(s.bounds, [2]Expr{lo, hi})
	elem, host := c.schemaArray(s, a.Elem), lo.Type().Host
	switch first, fixedLo := ordinalValue(lo); {
	case invalid(lo, hi) || elem.Kind == Invalid:
		return c.invalid
	case !related(host, hi.Type()):
		return c.mismatch(hi, "the upper bound", host.String()).Type()
	case fixedLo && isConstant(hi) && !elem.Open:
		return c.fixedArray(lo, hi, elem, a.Packed)
	case fixedLo:
		return c.openArray(c.subrange(host, first, host.Hi), elem, true)
	}
	return c.openArray(host, elem, false)
}

func (c *checker) fixedArray(lo, hi Expr, elem *Type, packed bool) *Type {
	index := c.rangeType(lo, hi)
	if index.Kind == Invalid || elem.Kind == Invalid {
		return c.invalid
	}
	return c.array(index, elem, packed)
}

func (c *checker) substitute(x Expr, s *schema, values []Expr) Expr {
	switch x := x.(type) {
	case *Const:
		return x
	case *VarRef:
		if i := slices.Index(s.params, x.Var); i >= 0 {
			return values[i]
		}
	case *Convert:
		if y := c.substitute(x.X, s, values); y != nil {
			return cast(y, x.T)
		}
	case *Unary:
		if y := c.substitute(x.X, s, values); y != nil {
			return c.apply(x.At, x.Op, x.T, y)
		}
	case *Binary:
		a, b := c.substitute(x.X, s, values), c.substitute(x.Y, s, values)
		if a != nil && b != nil {
			return c.fold(&Binary{x.Typed, x.Op, a, b})
		}
	}
	return nil
}

func (c *checker) schemaBound(s *schema, e syntax.Expr) Expr {
	x := widen(c.expr(e))
	var themselves []Expr
	for _, p := range s.params {
		themselves = append(themselves, sample(p.Type))
	}
	switch {
	case !x.Type().Ordinal():
		return c.mismatch(x, "a bound", anOrdinal)
	case c.substitute(x, s, themselves) == nil:
		return c.errorf(e.Pos(),
			"a bound may use only constants and discriminants")
	}
	return x
}

func (c *checker) instantiate(t *Type, e *syntax.Named) *Type {
	if t == c.str && len(e.Args) == 1 {
		return c.sizedString(e.Args[0])
	}
	if t.schema == nil || !t.Open {
		return c.badType(e.At, "%s is not a schema, so it takes no arguments",
			t)
	}
	s := *t.schema
	s.values = c.discriminants(t, e.At, e.Args, c.constant)
	if s.values == nil {
		return c.invalid
	}
	fixed := t.Dim(len(s.bounds))
	for _, pair := range slices.Backward(s.bounds) {
		lo := c.movedTo(e.At, c.substitute(pair[0], &s, s.values))
		hi := c.substitute(pair[1], &s, s.values)
		if !isConstant(lo) || !isConstant(hi) {
			return c.badType(e.At, "these discriminants give %s no bounds", t)
		}
		fixed = c.fixedArray(lo, hi, fixed, false)
	}
	if fixed.Kind != Invalid {
		fixed.schema, fixed.Name = &s, t.Name+arguments(s.values)
	}
	return fixed
}

// discriminants checks one argument for each, or returns nil.
func (c *checker) discriminants(
	t *Type, at source.Pos, args []syntax.Expr, check func(syntax.Expr) Expr,
) (values []Expr) {
	params := t.schema.params
	if len(args) != len(params) {
		names := joined(params, ", ", func(p *Var) string { return p.Name })
		c.errorf(at, "%s needs %s (%s), not %d",
			t, count(len(params), "discriminant"), names, len(args))
		return nil
	}
	for i, p := range params {
		values = append(values, c.convert(check(args[i]), p.Type, p.Name))
	}
	if invalid(values...) {
		return nil
	}
	return values
}

func (c *checker) newArray(in invocation, p Expr) Stmt {
	t := p.Type().Elem
	values := c.discriminants(t, in.at, in.args[1:], c.expr)
	if values == nil {
		return c.block()
	}
	var list []Stmt
	for i, x := range values {
		if !isConstant(x) {
			values[i] = c.temporary(x.Pos(), x.Type())
			list = append(list, &Assign{c.here, values[i], c.closed(x)})
		}
	}
	args := []Expr{p}
	for _, pair := range t.schema.bounds {
		for _, bound := range pair {
			args = append(args,
				cast(c.substitute(bound, t.schema, values), c.integer))
		}
	}
	return c.block(append(list, c.std(NewArray, args...))...)
}

func (s *schema) find(key string) int {
	if s == nil {
		return -1
	}
	return slices.IndexFunc(s.params, func(p *Var) bool {
		return strings.ToLower(p.Name) == key
	})
}

func (c *checker) discriminant(at source.Pos, array Expr, i int) Expr {
	s := array.Type().schema
	if s.values != nil {
		return c.movedTo(at, s.values[i])
	}
	for dim, pair := range s.bounds {
		for end, bound := range pair {
			actual := c.bound(at, array, dim, end == 1)
			if x := c.solve(bound, s.params[i], actual); x != nil {
				return x
			}
		}
	}
	return c.errorf(at, "%q cannot be worked out from the bounds of the array",
		s.params[i].Name)
}

// solve returns v, given that x has the value y; or nil if it cannot.
func (c *checker) solve(x Expr, v *Var, y Expr) Expr {
	switch x := x.(type) {
	case *VarRef:
		if x.Var == v {
			return cast(y, v.Type.Host)
		}
	case *Convert:
		return c.solve(x.X, v, y)
	case *Unary:
		if x.Op == Neg {
			return c.solve(x.X, v, c.unary(y.Pos(), syntax.Minus, y))
		}
	case *Binary:
		rest, k := x.X, x.Y
		if isConstant(rest) {
			if rest, k = k, rest; x.Op == Sub {
				return c.solve(rest, v, c.binary(y.Pos(), syntax.Minus, k, y))
			}
		}
		undo, ok := map[Op]syntax.Kind{
			Add: syntax.Minus, Sub: syntax.Plus, Mul: syntax.Div,
		}[x.Op]
		if ok && isConstant(k) {
			return c.solve(rest, v, c.binary(y.Pos(), undo, y, k))
		}
	}
	return nil
}

// bound returns one end of a dimension of an array.
func (c *checker) bound(at source.Pos, array Expr, dim int, high bool) Expr {
	switch t := array.Type().Dim(dim); {
	case t.Open && (high || !t.FixedLo):
		return &Bound{Typed{at, t.Index.Host}, array, dim, high}
	case high:
		return ordinal(at, t.Index.Host, t.Index.Hi)
	default:
		return ordinal(at, t.Index.Host, t.Index.Lo)
	}
}

func (c *checker) dynamicType(elem *Type) *Type {
	if elem.Kind == Dynamic {
		elem = elem.Elem
	}
	t := c.simple(Dynamic, "", c.Sizes.Pointer)
	t.Elem = c.openArray(c.subrange(c.integer, 0, c.MaxInt), elem, true)
	t.Managed, t.HasFile = true, elem.HasFile
	return t
}

func (c *checker) setLength(in invocation) Stmt {
	x := c.target(in.args[0], "the first argument of setlength")
	d, ok := x.(*Deref)
	if !ok || parent(d) == nil {
		c.mismatch(x, "the first argument of setlength", "a dynamic array "+
			"variable, or a var parameter of a named dynamic type")
		return c.block()
	}
	if n := openRank(d.T); len(in.args) != n+1 {
		c.errorf(in.at, "setlength needs %s for this array", count(n, "length"))
	}
	args := []Expr{d.X}
	for _, e := range in.args[1:] {
		args = append(args, c.convert(c.expr(e), c.integer, "a length"))
	}
	return c.std(SetLength, args...)
}
