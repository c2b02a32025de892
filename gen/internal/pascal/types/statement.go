// Tangled from book/2-pascal-p/42-statements.md.

package types

import "pentad/gen/internal/pascal/syntax"

func (c *checker) sequence(list []*syntax.Stmt) (out []Stmt) {
	if c.strict || c.region == nil {
		defer c.enterRegion()()
	}
	for _, s := range list {
		if s.Form != nil || s.Label != nil {
			out = append(out, c.labelled(s))
		}
	}
	return out
}

// statement checks a statement that is not one of a sequence.
func (c *checker) statement(s *syntax.Stmt) Stmt {
	if c.strict {
		defer c.enterRegion()()
	}
	return c.labelled(s)
}

func (c *checker) labelled(s *syntax.Stmt) Stmt {
	here := Place{s.At, s.Checked}
	c.here, c.lifted = here, false
	if s.Label != nil {
		return &Labeled{here, c.placeLabel(s.Label), c.form(s.Form)}
	}
	return c.form(s.Form)
}

// block makes one statement of several.
func (c *checker) block(list ...Stmt) Stmt {
	if len(list) == 1 {
		return list[0]
	}
	return &Block{c.here, list}
}

func (c *checker) form(form syntax.Form) Stmt {
	switch here := c.here; s := form.(type) {
	case *syntax.Assign:
		return c.assignment(s)
	case *syntax.Path:
		return c.procedureStatement(s)
	case *syntax.Compound:
		return &Block{here, c.sequence(s.List)}
	case *syntax.IfStmt:
		out := &If{here, c.condition(s.Cond), c.statement(s.Then), nil}
		if s.Else != nil {
			out.Else = c.statement(s.Else)
		}
		return out
	case *syntax.WhileStmt:
		return &While{here, c.condition(s.Cond), c.statement(s.Body)}
	case *syntax.RepeatStmt:
		body := &Block{here, c.sequence(s.List)}
		c.here = here
		return &Repeat{here, body, c.condition(s.Cond)}
	case *syntax.CaseStmt:
		return c.caseStatement(s)
	case *syntax.ForStmt:
		return c.forStatement(s)
	case *syntax.WithStmt:
		return c.withStatement(s.Records, s.Body)
	case *syntax.GotoStmt:
		return &Goto{here, c.jumpTo(s.Label)}
	case *syntax.Broken:
		c.proc.broken = true
	}
	return c.block()
}

// single checks an expression that must be one value of the type t.
func (c *checker) single(e syntax.Expr, t *Type, who string) Expr {
	return c.closed(c.convert(c.expr(e), t, who))
}

func (c *checker) condition(e syntax.Expr) Expr {
	return c.single(e, c.boolean, "a condition")
}

func (c *checker) assignment(s *syntax.Assign) Stmt {
	dst := c.target(s.Dst, leftSide)
	if dst.Type().Kind != Routine && !invalid(dst) {
		return c.assign(dst, c.expr(s.Src))
	}
	src := c.routine(s.Src)
	if ref, ok := src.(*ProcRef); !c.extended && !invalid(dst) {
		c.errorf(s.At, "a procedure parameter cannot be assigned to")
	} else if ok && ref.Proc.Level > 1 && !invalid(dst) {
		c.errorf(src.Pos(), "%q is inside another procedure, "+
			"so it cannot be stored in a variable", ref.Proc.Name)
	}
	return c.assign(dst, src)
}

func (c *checker) assign(dst, src Expr) Stmt {
	if invalid(dst, src) {
		return c.block()
	}
	if c.elementwise(dst, src) {
		return c.arrayAssign(dst, src)
	}
	src = c.convert(src, dst.Type(), "the value assigned")
	return &Assign{c.here, c.closed(dst), c.closed(src)}
}

func (c *checker) procedureStatement(p *syntax.Path) Stmt {
	s := c.resolve(p)
	if b, ok := s.object.(*builtin); ok && b.do != nil {
		return c.builtinStatement(b, s)
	}
	x := c.pathFrom(s, asStatement)
	call, ok := x.(*Call)
	switch {
	case invalid(x):
	case !ok:
		c.errorf(p.At, `this is not a procedure; is ":=" missing?`)
	case call.T.Kind != Void && !c.extended:
		c.errorf(p.At, "%s is a function, so its result must be used",
			calleeName(call))
	default:
		c.closed(call)
		return &CallStmt{c.here, call}
	}
	return c.block()
}

func (c *checker) caseStatement(s *syntax.CaseStmt) Stmt {
	x := c.closed(widen(c.lift(c.expr(s.X))))
	if !x.Type().Ordinal() {
		x = c.mismatch(x, "the selector of a case statement", anOrdinal)
	}
	out := &Case{Place: c.here, X: x}
	labels := labelSet{of: x.Type()}
	for _, arm := range s.Arms {
		out.Arms = append(out.Arms,
			Arm{c.labels(&labels, arm.Labels), c.statement(arm.Body)})
	}
	c.distinct(&labels)
	if s.Else != nil {
		out.Else = &Block{out.Place, c.sequence(s.Else)}
	}
	return out
}

func (c *checker) forStatement(s *syntax.ForStmt) Stmt {
	out := &For{Place: c.here, Down: s.Down, Parallel: s.Parallel}
	x := c.controlVariable(s.Var)
	out.From = c.single(s.From, x.Type().Host, "the initial value")
	out.To = c.single(s.To, x.Type().Host, "the final value")
	if out.Var, _ = x.(*VarRef); out.Var != nil {
		out.Var.Var.counting = true
		defer func() { out.Var.Var.counting = false }()
	}
	defer c.enterRegion()()
	if out.Body = c.statement(s.Body); out.Var == nil {
		return out.Body
	}
	return out
}

func (c *checker) controlVariable(n *syntax.Name) Expr {
	const who = "the control variable"
	x := c.target(&syntax.Path{Node: n.Node, Head: n}, who)
	ref, whole := x.(*VarRef)
	switch {
	case !x.Type().Ordinal():
		return c.mismatch(x, who, anOrdinal)
	case !whole:
		return c.errorf(n.At, "%s cannot be a field of a record", who)
	case !c.strict:
	case ref.Var.Level != c.proc.Level || ref.Var.Param:
		return c.errorf(n.At, "%s must be declared in this block's var part",
			who)
	case ref.Var.threatened:
		return c.errorf(n.At, "%q cannot control a for statement, because a "+
			"procedure of this block may change it", n.Text)
	}
	return x
}

func (c *checker) withStatement(list []*syntax.Path, body *syntax.Stmt) Stmt {
	if len(list) == 0 {
		defer c.enterRegion()()
		return c.statement(body)
	}
	const who = "the subject of a with statement"
	x := c.variable(list[0], who)
	if x.Type().Kind != Record {
		x = c.mismatch(x, who, "a record")
	}
	return c.holding(x, func(record Expr) Stmt {
		defer c.back(c.open())
		c.scope.record = record
		return c.withStatement(list[1:], body)
	})
}

// holding gives use a way to name x that will not change or cost anything.
func (c *checker) holding(x Expr, use func(Expr) Stmt) Stmt {
	if invalid(x) || fixed(x) {
		return use(x)
	}
	ref, here := c.temporary(x.Pos(), x.Type()), c.here
	ref.Var.ByRef, ref.Var.alias = true, x
	addressed(x)
	return &With{here, ref.Var, c.closed(x), use(ref)}
}

func fixed(x Expr) bool {
	switch x := x.(type) {
	case *Select:
		return fixed(x.X)
	case *Index:
		return isConstant(x.I) && fixed(x.X)
	}
	_, ok := x.(*VarRef)
	return ok
}
