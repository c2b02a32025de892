// Tangled from book/2-pascal-p/40-procedures.md.

package types

import (
	"slices"

	"pentad/gen/internal/pascal/syntax"
)

type procNotes struct {
	inner       *scope // holds the parameters, and later the locals
	pending     bool   // its body is still to come
	finished    bool
	broken      bool // it has a statement that could not be parsed
	temporaries int
	jumps       []jump
	effects
}

// enter makes p the procedure in hand, and returns the way back.
func (c *checker) enter(p *Proc) (leave func()) {
	proc, scope := c.proc, c.scope
	c.proc, c.scope = p, p.inner
	return func() { c.proc, c.scope = proc, scope }
}

func (c *checker) procDecl(d *syntax.ProcDecl) {
	p, _ := c.scope.names[d.Name.Key].(*Proc)
	if p != nil && p.pending && (d.Block != nil || d.External != "") {
		c.resume(p, d.Heading)
	} else {
		p = c.newProc(d.Name)
		p.Pure = d.Pure
		c.heading(p, d.Heading)
		c.declare(d.Name, p)
		c.unit.Procs = append(c.unit.Procs, p)
	}
	p.pending = d.Block == nil && d.External == ""
	if p.External = d.External; d.External != "" && p.Level > 1 {
		p.Level, p.Parent = 1, nil // C knows nothing of static links
	}
	if d.Block != nil {
		defer c.enter(p)()
		c.declarations(d.Block.Decls)
		c.body(d.Block.Body)
	}
}

func (c *checker) newProc(n *syntax.Name) *Proc {
	p := &Proc{Name: n.Text, Pos: n.At, End: n.At, Unit: c.unit}
	if p.Level = c.proc.Level + 1; p.Level > 1 {
		p.Parent = c.proc
	}
	p.effects = effects{readsAt: p.Level, writesAt: p.Level}
	return p
}

func (c *checker) resume(p *Proc, h *syntax.Heading) {
	was := p.Type
	switch {
	case h.Function != (p.Result != nil):
	case h.Params == nil && h.Result == nil:
		return
	case c.strict:
		c.errorf(h.Name.At, "the heading of %q was given on line %d; "+
			"%s repeats only its name here", p.Name, p.Pos.Line(), c.Title)
		return
	default:
		if c.heading(p, h); c.congruent(was, p.Type) {
			return
		}
	}
	c.errorf(h.Name.At, "this heading of %q does not match the one on line %d",
		p.Name, p.Pos.Line())
	p.broken = true
}

func (c *checker) heading(p *Proc, h *syntax.Heading) {
	outer := &scope{outer: c.scope, names: map[string]object{}}
	p.inner = &scope{outer: outer, names: map[string]object{}}
	defer c.enter(p)()
	p.Params = nil
	for _, g := range h.Params {
		c.parameters(g)
	}
	p.inner.used = nil // the block is a region of its own
	p.Type = c.simple(Routine, "", 2*c.Sizes.Pointer)
	p.Type.Params, p.Type.Elem = p.Params, c.void
	if c.scope = outer; h.Function {
		p.Type.Elem = c.resultType(h)
		p.Result = c.newVar(p.Name, p.Pos, p.Type.Elem)
		if c.extended {
			outer.names["result"] = p.Result
		}
	}
}

// routineType makes the type of a procedure parameter or variable.
func (c *checker) routineType(h *syntax.Heading) *Type {
	p := c.newProc(&syntax.Name{Node: h.Node})
	c.heading(p, h)
	return p.Type
}

func (c *checker) resultType(h *syntax.Heading) *Type {
	if h.Result == nil {
		return c.badType(h.At,
			`a function needs ":" and the type of its result`)
	}
	switch t := c.anyType(h.Result); {
	case t.Ordinal(), t.Kind == Real, t.Kind == Pointer, t.Kind == Invalid:
		return t
	case c.extended && !t.HasFile && !t.Open && t.Kind != Dynamic &&
		t.Kind != Routine:
		return t
	default:
		return c.badType(h.Result.Pos(), "in %s a function cannot return %s",
			c.Title, t)
	}
}

func (c *checker) parameters(g *syntax.Group) {
	var bounds []*syntax.Bounds
	t := c.parameterType(g, g.Type, &bounds)
	if t.HasFile && !g.Var {
		t = c.badType(g.At, "a file can only be a var parameter")
	}
	first := len(c.proc.Params)
	for i, n := range g.Names {
		v := c.newVar(n.Text, n.At, t)
		v.Param, v.grouped = true, i > 0
		v.ByRef, v.ReadOnly = g.Var, g.Protected
		c.proc.Params = append(c.proc.Params, v)
		c.declare(n, v)
	}
	array := c.use(g.At, c.proc.Params[first])
	for dim, b := range bounds {
		for i, n := range []*syntax.Name{b.Lo, b.Hi} {
			x := c.bad(n.At)
			if t.Kind == Array {
				x = c.bound(n.At, array, dim, i == 1)
			}
			c.declare(n, value{x})
		}
	}
}

func (c *checker) parameterType(
	g *syntax.Group, e syntax.TypeExpr, bounds *[]*syntax.Bounds,
) *Type {
	switch e := e.(type) {
	case nil:
		return c.void
	case *syntax.Heading:
		c.need(syntax.ProcParams, e.At, "procedures or functions as parameters")
	case *syntax.Structured:
		if b, ok := e.Index.(*syntax.Bounds); ok {
			c.need(syntax.Conformant, b.At, "conformant arrays")
			*bounds = append(*bounds, b)
			index := c.indexType(b.Type)
			elem := c.parameterType(g, e.Elem, bounds)
			if index.Kind == Invalid || elem.Kind == Invalid {
				return c.invalid
			}
			t := c.openArray(index, elem, false)
			t.Packed = e.Packed
			return t
		}
	}
	_, named := e.(*syntax.Named)
	switch t := c.anyType(e); {
	case t.Kind == Dynamic && *bounds == nil && (!named || !g.Var):
		return t.Elem // any array will do
	case !named && t.Kind != Routine && !c.extended:
		return c.badType(e.Pos(), "%s needs the name of a type here; "+
			"declare this type and use its name", c.Title)
	default:
		return t
	}
}

func (c *checker) body(b *syntax.Compound) {
	p := c.proc
	c.missingBodies()
	c.region = nil
	p.Body = &Block{Place{b.At, true}, c.sequence(b.List)}
	p.End, p.finished = b.End, true
	if p.broken {
		return
	}
	c.checkLabels()
	if p.Result != nil && !p.Result.assigned && c.errs.Len() == 0 {
		c.errorf(p.Pos, "the function %q is never given a result", p.Name)
	}
}

func (c *checker) missingBodies() {
	var missing []*Proc
	for _, obj := range c.scope.names {
		if p, ok := obj.(*Proc); ok && p.pending {
			missing = append(missing, p)
		}
	}
	slices.SortFunc(missing, func(p, q *Proc) int {
		return p.Pos.Offset - q.Pos.Offset
	})
	for _, p := range missing {
		c.errorf(p.Pos, "%q is declared here, but its body never comes", p.Name)
	}
}
