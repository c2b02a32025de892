// Tangled from book/2-pascal-p/32-declarations.md.

package types

import (
	"slices"

	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/source"
)

func (c *checker) declarations(list []syntax.Decl) {
	for _, d := range list {
		c.here = Place{At: d.Pos(), Checked: true}
		switch d := d.(type) {
		case *syntax.Literal:
			c.declareLabel(d)
		case *syntax.ConstDecl:
			if d.Type != nil {
				c.typedConstant(d)
			} else {
				c.declare(d.Name, value{c.constant(d.Value)})
			}
		case *syntax.TypeSection:
			c.typeSection(d)
		case *syntax.Group:
			c.variables(d)
		case *syntax.ProcDecl:
			c.procDecl(d)
		case *syntax.OperatorDecl:
			c.operatorDecl(d)
		}
	}
}

func (c *checker) constant(e syntax.Expr) Expr {
	x := c.expr(e)
	if !invalid(x) && !isConstant(x) {
		return c.errorf(e.Pos(), "this must be a constant, "+
			"and its value cannot be worked out before the program runs")
	}
	return x
}

func isConstant(x Expr) bool {
	if set, ok := x.(*SetOf); ok {
		return !slices.ContainsFunc(set.Members, func(m Member) bool {
			return !isConstant(m.Lo) || m.Hi != nil && !isConstant(m.Hi)
		})
	}
	_, ok := x.(*Const)
	return ok
}

// ordinalValue returns the value of x if it is an ordinal constant.
func ordinalValue(x Expr) (int64, bool) {
	if k, ok := x.(*Const); ok && k.T.Ordinal() {
		return k.Int, true
	}
	return 0, false
}

// ordinalConstant evaluates e, which must be of t's family.
func (c *checker) ordinalConstant(e syntax.Expr, t *Type) (int64, bool) {
	x := c.constant(e)
	if t.Kind == Invalid {
		return 0, false
	}
	if !related(x.Type(), t) {
		x = c.mismatch(x, "this constant", t.Host.String())
	}
	return ordinalValue(x)
}

type pointerTo struct {
	pointer *Type
	target  syntax.TypeExpr
}

func (c *checker) typeSection(s *syntax.TypeSection) {
	var waiting []pointerTo
	c.pointers = &waiting
	for _, d := range s.Defs {
		var t *Type
		if d.Params != nil {
			t = c.schemaType(d)
		} else {
			t = c.anyType(d.Type)
		}
		if t.Name == "" {
			t.Name = d.Text
			c.unit.Types = append(c.unit.Types, t)
		}
		c.declare(d.Name, t)
	}
	c.pointers = nil
	for _, w := range waiting {
		w.pointer.Elem = c.anyType(w.target)
	}
}

func (c *checker) newVar(name string, at source.Pos, t *Type) *Var {
	v := &Var{Name: name, Pos: at, Type: t, Unit: c.unit}
	v.Owner, v.Level = c.proc, c.proc.Level
	return v
}

func (c *checker) variables(g *syntax.Group) {
	t := c.typ(g.Type)
	if g.External != "" && len(g.Names) > 1 {
		c.errorf(g.At, "external variables must be declared one at a time")
	}
	for _, n := range g.Names {
		if t.HasFile && !c.Has(syntax.AnyFiles) {
			c.restrictedFile(n, t)
			continue
		}
		v := c.newVar(n.Text, n.At, t)
		if v.External = g.External; v.Level == 0 || v.External != "" {
			c.global(v)
		} else {
			c.proc.Locals = append(c.proc.Locals, v)
		}
		c.declare(n, v)
	}
}

func (c *checker) global(v *Var) {
	v.Owner, v.Level = nil, 0
	c.unit.Vars = append(c.unit.Vars, v)
}

func (c *checker) restrictedFile(n *syntax.Name, t *Type) {
	v, _ := c.top.names[n.Key].(*Var)
	switch {
	case v != nil && t.Text && c.proc.Level == 0:
		c.declare(n, v)
		return
	case c.Has(syntax.FourFiles):
		c.errorf(n.At, "%s has no files but input, output, prd and prr",
			c.Title)
	default:
		c.errorf(n.At, "%s has no files but those in the program's heading",
			c.Title)
	}
	c.declare(n, value{c.bad(n.At)})
}

func (c *checker) declareHeading(names []*syntax.Name) {
	seen, files := map[string]bool{}, 2
	standard := map[string]*Var{"input": c.prog.Input, "output": c.prog.Output}
	for _, n := range names {
		switch v := standard[n.Key]; {
		case seen[n.Key]:
			c.errorf(n.At, "%q is named twice in the heading", n.Text)
		case v != nil && c.strict:
			c.declare(n, v)
		case v == nil && c.Has(syntax.HeadingFiles):
			v = c.newVar(n.Text, n.At, c.text)
			c.global(v)
			c.top.names[n.Key] = v
			if files++; files == c.MaxFiles+1 {
				c.errorf(n.At, "%s allows %d files, input and output included",
					c.Title, c.MaxFiles)
			}
		}
		seen[n.Key] = true
	}
}

func (c *checker) bindHeading(names []*syntax.Name) {
	for _, n := range names {
		obj := c.scope.names[n.Key]
		if obj == nil {
			obj = c.top.names[n.Key]
		}
		v, ok := obj.(*Var)
		if bad, isValue := obj.(value); isValue && invalid(bad) {
			continue
		}
		if !ok {
			c.errorf(n.At, "%q is in the heading, so it must be declared "+
				"as a variable of the program", n.Text)
		} else if v.Type.Kind == File && v.Unit != nil {
			c.prog.Files = append(c.prog.Files, v)
		}
	}
}
