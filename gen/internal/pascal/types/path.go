// Tangled from book/2-pascal-p/36-expressions.md.

package types

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"unicode/utf16"

	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/source"
)

func (c *checker) expr(e syntax.Expr) Expr {
	switch e := e.(type) {
	case *syntax.Literal:
		return c.literal(e.Token)
	case *syntax.Path:
		return c.path(e, asValue)
	case *syntax.Binary:
		if e.X == nil {
			return c.unary(e.At, e.Op, c.expr(e.Y))
		}
		return c.binary(e.At, e.Op, c.expr(e.X), c.expr(e.Y))
	case *syntax.Paren:
		if len(e.Items) == 1 && e.Fields == nil {
			return c.expr(e.Items[0])
		}
		return c.errorf(e.At, "only a typed constant can be a list in brackets")
	case *syntax.SetOf:
		return c.setOf(e)
	case *syntax.Cond:
		return c.conditional(e)
	case *syntax.Reduce:
		return c.reduce(e.At, e.Op, c.expr(e.X))
	case *syntax.Perm:
		return c.perm(e)
	case *syntax.Format:
		return c.errorf(e.Width.Pos(), "only write and writeln take a width")
	}
	return c.errorf(e.Pos(), "a single value is needed here")
}

func (c *checker) literal(t syntax.Token) Expr {
	switch t.Kind {
	case syntax.IntLit:
		if t.Int > c.MaxInt {
			return ordinal(t.Pos, c.int64, t.Int)
		}
		return ordinal(t.Pos, c.integer, t.Int)
	case syntax.RealLit:
		tiny := t.Real != 0 && t.Real < 0x1p-126
		if c.extended && (tiny || t.Real > math.MaxFloat32) {
			return realConst(t.Pos, c.double, t.Real)
		}
		return realConst(t.Pos, c.real, t.Real)
	case syntax.StringLit:
		return c.stringLiteral(t.Pos, c.characters(t.Key))
	}
	return &Const{Typed: Typed{t.Pos, c.nilType}}
}

func realConst(at source.Pos, t *Type, x float64) *Const {
	return &Const{Typed: Typed{at, t}, Real: x}
}

func (c *checker) characters(s string) (text []rune) {
	if c.extended {
		for _, unit := range utf16.Encode([]rune(s)) {
			text = append(text, rune(unit))
		}
		return text
	}
	for _, b := range []byte(s) {
		text = append(text, rune(b))
	}
	return text
}

func (c *checker) stringLiteral(at source.Pos, text []rune) Expr {
	switch n := int64(len(text)); {
	case n == 1:
		return ordinal(at, c.char, int64(text[0]))
	case c.MaxString > 0 && n > c.MaxString:
		return c.errorf(at, "a string may have %d characters", c.MaxString)
	case c.extended && n > math.MaxUint16:
		return c.errorf(at, "a string may have %d characters", math.MaxUint16)
	case c.extended:
		return &Const{Typed: Typed{at, c.stringType(n)}, Text: text}
	case n == 0:
		return c.errorf(at, "%s has no empty string", c.Title)
	}
	return &Const{Typed: Typed{at, c.fixedString(len(text))}, Text: text}
}

func (c *checker) fixedString(n int) *Type {
	return c.array(c.subrange(c.integer, 1, int64(n)), c.char, true)
}

type purpose uint8

const (
	asValue     purpose = iota
	asTarget            // to be assigned to
	asRoutine           // to be passed or stored, not called
	asStatement         // to be called, with or without a result
)

// A start is what a path begins with, and the steps that come after.
type start struct {
	object
	name  *syntax.Name
	steps []syntax.Step
}

func (c *checker) path(p *syntax.Path, want purpose) Expr {
	return c.pathFrom(c.resolve(p), want)
}

func (c *checker) resolve(p *syntax.Path) start {
	name, ok := p.Head.(*syntax.Name)
	if !ok {
		return start{value{c.expr(p.Head)}, &syntax.Name{Node: p.Node}, p.Steps}
	}
	s := start{c.lookup(name), name, p.Steps}
	u, isUnit := s.object.(*exports)
	if isUnit && len(p.Steps) > 0 && p.Steps[0].Name != nil {
		name = p.Steps[0].Name
		return start{c.exported(u, name), name, p.Steps[1:]}
	}
	return s
}

func (c *checker) pathFrom(s start, want purpose) Expr {
	at, steps := s.name.At, s.steps
	var x Expr
	switch obj := s.object.(type) {
	case nil:
		return c.bad(at)
	case *Var:
		x = c.use(at, obj)
	case value:
		if x = c.movedTo(at, obj.Expr); isConstant(x) && len(steps) > 0 {
			c.need(syntax.Extended, steps[0].At, "way to index a constant")
		}
	case *Proc:
		x = &ProcRef{Typed{at, obj.Type}, obj}
		if c.meansResult(obj, s, want) {
			x = c.use(at, obj.Result)
		}
	case *builtin:
		x, steps = c.builtinValue(obj, s, want)
	default:
		t, ok := obj.(*Type)
		if !ok || !c.extended || len(steps) == 0 ||
			steps[0].Kind != syntax.LParen || len(steps[0].Args) != 1 {
			return c.errorf(at, "%q is %s, not a value", s.name.Text,
				obj.what())
		}
		x, steps = c.typeCast(at, t, c.expr(steps[0].Args[0])), steps[1:]
	}
	return c.follow(x, steps, want)
}

func (c *checker) movedTo(at source.Pos, x Expr) Expr {
	switch x := x.(type) {
	case *Const:
		return &Const{Typed{at, x.T}, x.Int, x.Real, x.Text}
	case *SetOf:
		return &SetOf{Typed: Typed{at, x.T}, Members: x.Members}
	case *Bound:
		array := c.use(at, x.X.(*VarRef).Var)
		return &Bound{Typed{at, x.T}, array, x.Dim, x.High}
	}
	return x
}

// within reports whether we are inside the procedure p.
func (c *checker) within(p *Proc) bool {
	q := c.proc
	for q != nil && q != p {
		q = q.Parent
	}
	return q != nil
}

func (c *checker) meansResult(f *Proc, s start, want purpose) bool {
	if f.Result == nil || !c.within(f) {
		return false
	}
	if len(s.steps) == 0 {
		return want == asTarget
	}
	return c.extended && s.steps[0].Kind != syntax.LParen &&
		(want == asTarget || len(f.Params) > 0)
}

func (c *checker) use(at source.Pos, v *Var) *VarRef {
	if v.Level != c.proc.Level || v.Unit != c.unit {
		v.Captured = true
		c.readsVariable(v)
	}
	return &VarRef{Typed{at, v.Type}, v}
}

// hidden makes a variable in the procedure in hand that no scope knows.
func (c *checker) hidden(name string, at source.Pos, t *Type) *VarRef {
	v := c.newVar(name, at, t)
	v.Temporary = true
	c.proc.Locals = append(c.proc.Locals, v)
	return c.use(at, v)
}

func (c *checker) temporary(at source.Pos, t *Type) *VarRef {
	c.proc.temporaries++
	return c.hidden("_"+strconv.Itoa(c.proc.temporaries), at, t)
}

func (c *checker) follow(x Expr, steps []syntax.Step, want purpose) Expr {
	for len(steps) > 0 && !invalid(x) {
		step := steps[0]
		if step.Kind != syntax.LParen {
			x = c.implied(x, asValue)
		}
		_, called := x.(*Call)
		if invalid(x) || called && !c.need(syntax.Extended, step.At,
			"way to select from a function's result") {
			return c.bad(step.At)
		}
		switch step.Kind {
		case syntax.LParen:
			x, steps = c.call(x, step.Args), steps[1:]
		case syntax.Caret:
			x, steps = c.arrow(x, step.At), steps[1:]
		case syntax.LBrack:
			x, steps = c.subscripts(x, steps)
		default:
			x, steps = c.dot(x, steps)
		}
	}
	x = c.implied(x, want)
	if call, ok := x.(*Call); ok && call.T.Kind == Void && want != asStatement {
		return c.errorf(x.Pos(), "%s is a procedure, so it has no value",
			calleeName(call))
	}
	return x
}

func (c *checker) implied(x Expr, want purpose) Expr {
	t := x.Type()
	ref, named := x.(*ProcRef)
	switch {
	case t.Kind == Dynamic:
		return &Deref{Typed{x.Pos(), t.Elem}, x}
	case t.Kind != Routine, want == asRoutine, want == asTarget,
		named && ref.T != ref.Proc.Type: // written with @
		return x
	case named, want == asStatement, !c.extended,
		len(t.Params) == 0 && t.Elem.Kind != Void:
		return c.call(x, nil)
	}
	return x
}

func (c *checker) arrow(x Expr, at source.Pos) Expr {
	t := x.Type()
	switch {
	case t.Kind != Pointer && t.Kind != File:
		return c.mismatch(x, `what comes before "^"`, "a pointer or a file")
	case t.Elem == nil:
		return c.errorf(at, `"^" cannot follow %s, which has no element type`,
			t)
	case t.Kind == File:
		c.writes(at, 0, "use a file")
		return &Buffer{Typed{x.Pos(), t.Elem}, x}
	}
	c.reads(0)
	return &Deref{Typed{x.Pos(), t.Elem}, x}
}

func (c *checker) dot(x Expr, steps []syntax.Step) (Expr, []syntax.Step) {
	t, n := x.Type(), steps[0].Name
	if t.Kind == Record && n != nil && t.byName[n.Key] != nil {
		f := t.byName[n.Key]
		return &Select{Typed{x.Pos(), f.Type}, x, f}, steps[1:]
	}
	switch {
	case c.extended && (t.Kind == Array || c.rank(x) > 0):
		return c.arrayDot(x, steps)
	case t.Kind == Record && n != nil:
		return c.errorf(n.At, "%s has no field %q%s", t, n.Text,
			source.Suggest(n.Key, slices.Collect(maps.Keys(t.byName)))), nil
	case t.Kind == Pointer:
		return c.errorf(steps[0].At, `a pointer has no fields; `+
			`write "^." to reach those of what it points to`), nil
	}
	return c.mismatch(x, `what comes before "."`, "a record"), nil
}

func (c *checker) subscripts(x Expr, s []syntax.Step) (Expr, []syntax.Step) {
	var subs []subscript
	for ; len(s) > 0 && s[0].Kind == syntax.LBrack; s = s[1:] {
		if s[0].Args == nil {
			subs = append(subs, subscript{at: s[0].At})
		}
		for _, e := range s[0].Args {
			subs = append(subs, c.subscript(e))
		}
	}
	for len(subs) > 0 && !invalid(x) {
		x = c.implied(x, asTarget)
		n := 1
		switch t := x.Type(); {
		case t.Kind != Array && t.Kind != String:
			x = c.errorf(subs[0].at, "a subscript needs an array, not %s", t)
		case c.plain(x, subs[0]):
			x = c.index(x, c.lift(subs[0].From))
		default:
			n = max(1, min(len(subs), t.Rank()))
			x = c.section(x, subs[:n])
		}
		subs = subs[n:]
	}
	return x, s
}

type subscript struct {
	at source.Pos
	Cut
}

func (c *checker) subscript(e syntax.Expr) subscript {
	if r, ok := e.(*syntax.Range); ok {
		return subscript{r.At, Cut{c.expr(r.Lo), c.expr(r.Hi)}}
	}
	return subscript{e.Pos(), Cut{From: c.expr(e)}}
}

func (c *checker) index(x, i Expr) Expr {
	if i = c.indexValue(x.Type(), i); invalid(i) {
		return i
	}
	return &Index{Typed{x.Pos(), x.Type().Elem}, x, i}
}

func (c *checker) indexValue(array *Type, i Expr) Expr {
	t := array.Index
	if !related(i.Type(), t) {
		return c.mismatch(i, "this subscript", t.Host.String())
	}
	n, known := ordinalValue(i)
	if known && c.here.Checked && !array.Open && !t.holds(n, n) {
		return c.errorf(i.Pos(), "the index %s is outside the range %s..%s",
			t.spell(n), t.spell(t.Lo), t.spell(t.Hi))
	}
	return widen(i)
}
