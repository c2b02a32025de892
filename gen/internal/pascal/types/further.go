// Tangled from book/5-vector-pascal/17-strings-and-dimensions.md.

package types

import (
	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/source"
)

func (u *universe) stringType(capacity int64) *Type {
	t := u.simple(String, "", 2)
	t.Size, t.Lo, t.Hi = 2*(capacity+1), 1, capacity
	t.Index, t.Elem = u.subrange(u.integer, 1, capacity), u.char
	return t
}

func (c *checker) sizedString(e syntax.Expr) *Type {
	n, ok := c.ordinalConstant(e, c.integer)
	switch {
	case !ok:
		return c.invalid
	case n < 1 || n > maxString:
		return c.badType(e.Pos(), "the size of a string must be from 1 to "+
			"maxstring, which is %d", maxString)
	}
	return c.stringType(n)
}

func (c *checker) asString(x Expr) Expr {
	if x.Type().Kind == String {
		return x
	}
	return cast(x, c.str)
}

func (c *checker) comparableStrings(x, y Expr) (Expr, Expr) {
	for _, t := range []*Type{x.Type(), y.Type()} {
		if t.Kind == Array && (isConstant(x) || isConstant(y)) {
			if a, b := c.toText(x, t), c.toText(y, t); a != nil && b != nil {
				return a, b
			}
		}
	}
	return c.asString(x), c.asString(y)
}

func (c *checker) orderedSet(at source.Pos, elem *Type) *Type {
	t := c.set(elem, 0, 0)
	switch {
	case elem.Kind == Invalid:
		return c.invalid
	case isNumber(elem) || isText(elem):
		return t
	}
	for _, o := range c.operators(syntax.Lt) {
		if p := o.fn.Params; !elem.Managed && o.fn.Type.Elem.Kind == Boolean &&
			c.same(p[0].Type, elem) && c.same(p[1].Type, elem) {
			t.Less, o.fn.AsValue = o.fn, true
			return t
		}
	}
	return c.badType(at, `the members of a set must be ordered, `+
		`and there is no operator "<" for %s`, elem)
}

func (c *checker) typedConstant(d *syntax.ConstDecl) {
	v := c.newVar(d.Text, d.At, c.typ(d.Type))
	c.global(v)
	v.Init = c.initial(d.Value, &VarRef{Typed{d.At, v.Type}, v})
	c.declare(d.Name, v)
}

func (c *checker) initial(e syntax.Expr, part Expr) Expr {
	t := part.Type()
	list, bracketed := e.(*syntax.Paren)
	whole := &Composite{Typed: Typed{e.Pos(), t}}
	switch {
	case t.Kind == Invalid:
		return nil
	case bracketed && t.Kind == Record && list.Fields != nil:
		values := map[*Field]Expr{}
		for i, name := range list.Fields {
			step := syntax.Step{Node: name.Node, Kind: syntax.Dot, Name: name}
			x, _ := c.dot(part, []syntax.Step{step})
			if field, ok := x.(*Select); ok {
				if _, twice := values[field.Field]; twice {
					c.errorf(name.At, "the field %q already has a value", name.Text)
				}
				values[field.Field] = c.initial(list.Items[i], field)
			}
		}
		for _, f := range t.Fields {
			whole.Elems = append(whole.Elems, values[f])
		}
	case !bracketed || t.Kind != Array:
		return c.initialValue(e, part)
	case int64(len(list.Items)) != t.Len() || list.Fields != nil:
		return c.errorf(list.At, "%s has %d elements, but %d are given",
			t, t.Len(), len(list.Items))
	default:
		for i, item := range list.Items {
			index := ordinal(item.Pos(), t.Index.Host, t.Index.Lo+int64(i))
			whole.Elems = append(whole.Elems,
				c.initial(item, c.index(part, index)))
		}
	}
	return whole
}

func (c *checker) initialValue(e syntax.Expr, part Expr) Expr {
	t, x := part.Type(), c.expr(e)
	if ref, ok := x.(*VarRef); ok && ref.Var.Init != nil && c.same(ref.T, t) &&
		len(c.startup) == 0 {
		return ref.Var.Init
	}
	if k, ok := x.(*Const); ok && t.Kind == Array && t.Elem.Kind == Char &&
		!t.FixedString() && int64(len(k.Text)) == t.Len() {
		chars := &Composite{Typed: Typed{k.At, t}}
		for _, r := range k.Text {
			chars.Elems = append(chars.Elems,
				c.fit(ordinal(k.At, c.char, int64(r)), t.Elem))
		}
		return chars
	}
	switch x = c.convert(x, t, "this value"); {
	case invalid(x), isConstant(x) && !t.Managed && t.Kind != Routine:
		return x
	case !settled(x):
		return c.errorf(e.Pos(),
			"the value of a typed constant must be constant")
	}
	c.startup = append(c.startup, &Assign{c.here, part, x})
	return nil
}

// settled reports whether x can be evaluated before the program proper.
func settled(x Expr) bool {
	switch x := x.(type) {
	case *VarRef:
		return x.Var.Init != nil
	case *ProcRef:
		return x.Proc.Level == 1
	case *Call:
		if p := x.Proc; p == nil || !p.Harmless() || p.Level > 1 {
			return false
		}
	case *Element, *Reduce, *numbered, *permuted:
		return false
	}
	for _, p := range operands(x) {
		if !settled(*p) {
			return false
		}
	}
	return true
}
