// Tangled from book/2-pascal-p/46-listings.md.

package types

import (
	"fmt"
	"slices"
	"strings"

	"pentad/gen/source"
)

func (op Op) String() string {
	return strings.Fields(`+ - * / div mod rem and or xor shl shr +: -: min max
		pow ** repeated in = <> < <= > >= - not abs sqr sqrt sin cos tan arctan
		exp ln round trunc odd succ pred eof eoln length addr byte2pixel
		pixel2byte`)[op]
}

func (p StdProc) String() string {
	return strings.Fields(`get put reset rewrite page readln writeln new
		newarray setlength dispose mark release pack unpack halt`)[p]
}

func show(x Expr) string {
	switch x := x.(type) {
	case nil:
		return ""
	case *Const:
		return x.String()
	case *VarRef:
		return x.Var.Name
	case *Select:
		return show(x.X) + "." + x.Field.Name
	case *Index:
		return show(x.X) + "[" + show(x.I) + "]"
	case *Deref:
		return show(x.X) + "^"
	case *Buffer:
		return show(x.File) + "^"
	case *Unary:
		return x.Op.String() + "(" + show(x.X) + ")"
	case *Binary:
		return bracketed(x.X) + " " + x.Op.String() + " " + bracketed(x.Y)
	case *Convert:
		if x.Check {
			return "checked " + x.T.String() + "(" + show(x.X) + ")"
		}
		return x.T.String() + "(" + show(x.X) + ")"
	case *Call:
		if x.Proc != nil {
			return x.Proc.Name + arguments(x.Args)
		}
		return show(x.Value) + arguments(x.Args)
	}
	return showRarer(x)
}

func bracketed(x Expr) string {
	switch x.(type) {
	case *Binary, *Cond:
		return "(" + show(x) + ")"
	}
	return show(x)
}

func arguments(list []Expr) string {
	return "(" + joined(list, ", ", show) + ")"
}

func showRarer(x Expr) string {
	switch x := x.(type) {
	case *ProcRef:
		return "@" + x.Proc.Name
	case *SetOf:
		return "[" + joined(x.Members, ", ", func(m Member) string {
			return Cut{m.Lo, m.Hi}.String()
		}) + "]"
	case *Composite:
		return arguments(x.Elems)
	case *Bound:
		end := [...]string{"low", "high"}[truth(x.High)]
		return end + "(" + show(x.X) + strings.Repeat("[]", x.Dim) + ")"
	case *Cond:
		return fmt.Sprintf("if %s then %s else %s",
			show(x.If), show(x.Then), show(x.Else))
	case *Section:
		return show(x.X) + "[" + joined(x.Cuts, ", ", Cut.String) + "]"
	case *Iota:
		return "iota(" + x.Axis.String() + ")"
	case *Element:
		subs := make([]string, len(x.Subs))
		for i, axis := range x.Operand.Axes {
			if subs[i] = show(x.Subs[i]); axis != nil {
				subs[i] = axis.String()
			}
		}
		return show(x.Operand.X) + "[" + strings.Join(subs, ", ") + "]"
	case *Reduce:
		return fmt.Sprintf("fold(%s%s; %s := %s; %s)", x.Nest.prefix(),
			x.Axis.extent(), x.Acc.Name, show(x.Init), show(x.Step))
	}
	return "?"
}

func (c Cut) String() string {
	switch {
	case c.From == nil:
		return "*"
	case c.To == nil:
		return show(c.From)
	}
	return show(c.From) + ".." + show(c.To)
}

func (a *Axis) String() string { return fmt.Sprint("ι", a.ID) }

func (a *Axis) extent() string {
	if a.Len < 0 {
		return a.String() + " along " + show(a.From.X)
	}
	return fmt.Sprint(a, " < ", a.Len)
}

func (n *Nest) prefix() (s string) {
	if n != nil {
		for _, a := range n.Setup {
			s += show(a.Dst) + " := " + show(a.Src) + "; "
		}
	}
	return s
}

type listing struct {
	view source.View
	main *source.File
	proc string
}

func (l *listing) add(at source.Pos, depth int, format string, args ...any) {
	line := 0
	if at.File == l.main {
		line = at.Line()
	}
	l.view.Addf(line, l.proc, strings.Repeat("  ", min(depth, 40))+format,
		args...)
}

// list makes a listing by calling each for every procedure and unit body.
func (p *Program) list(each func(*listing, *Proc)) source.View {
	l := &listing{main: p.Main.Body.Pos.File}
	for _, u := range p.Units {
		if u == p.System {
			continue
		}
		for _, proc := range slices.Concat(u.Procs, []*Proc{u.Body}) {
			l.proc = proc.Name
			l.add(proc.Pos, 0, "%s %s", proc.word(), proc.Name)
			each(l, proc)
		}
	}
	return l.view
}

func (p *Proc) word() string {
	switch {
	case p.Result != nil:
		return "function"
	case p.Level > 0:
		return "procedure"
	case p.Unit.Program:
		return "program"
	}
	return "unit"
}

// Tree lists the checked statements of the program.
func (p *Program) Tree() source.View {
	return p.list(func(l *listing, proc *Proc) {
		if proc.Body != nil {
			l.statement(proc.Body, 1)
		}
	})
}

func (l *listing) statement(s Stmt, depth int) {
	part := func(body Stmt, format string, args ...any) {
		l.add(s.Where().At, depth, format, args...)
		l.statement(body, depth+1)
	}
	switch s := s.(type) {
	case nil:
	case *Block:
		for _, inner := range s.List {
			l.statement(inner, depth)
		}
	case *Labeled:
		part(s.Body, "%d:", s.Label.Number)
	case *If:
		if part(s.Then, "if %s", show(s.Cond)); s.Else != nil {
			part(s.Else, "else")
		}
	case *While:
		part(s.Body, "while %s", show(s.Cond))
	case *Repeat:
		part(s.Body, "repeat")
		l.add(s.Until.Pos(), depth, "until %s", show(s.Until))
	case *For:
		part(s.Body, "for %s := %s %s %s", show(s.Var), show(s.From),
			[...]string{"to", "downto"}[truth(s.Down)], show(s.To))
	case *With:
		part(s.Body, "with %s = %s", s.Ref.Name, show(s.X))
	case *Case:
		part(nil, "case %s", show(s.X))
		for _, arm := range s.Arms {
			part(arm.Body, "of %s", joined(arm.Labels, ", ", s.X.Type().spellRange))
		}
		if s.Else != nil {
			part(s.Else, "otherwise")
		}
	case *Map:
		l.nest(s, depth)
	default:
		part(nil, "%s", simple(s))
	}
}

func (t *Type) spellRange(r Range) string {
	if r.Lo == r.Hi {
		return t.spell(r.Lo)
	}
	return t.spell(r.Lo) + ".." + t.spell(r.Hi)
}

func simple(s Stmt) string {
	switch s := s.(type) {
	case *Assign:
		return show(s.Dst) + " := " + show(s.Src)
	case *CallStmt:
		return show(s.Call)
	case *Goto:
		return fmt.Sprint("goto ", s.Label.Number)
	case *Read:
		return "read" + arguments([]Expr{s.File, s.Dst})
	case *Write:
		item := joined([]Expr{s.X, s.Width, s.Digits}, ":", show)
		item = strings.TrimRight(item, ":")
		return "write(" + show(s.File) + ", " + item + ")"
	case *Std:
		return s.Proc.String() + arguments(s.Args)
	}
	return "exit"
}

func (l *listing) nest(m *Map, depth int) {
	for _, a := range m.Setup {
		l.statement(a, depth)
	}
	head := "each " + joined(m.Loops, ", ", (*Axis).extent)
	if m.Buffered {
		head += ", buffered"
	}
	for _, o := range m.Operands {
		if o.Overlaps {
			head += ", minding " + show(o.X)
		}
	}
	l.add(m.At, depth, "%s", head)
	l.statement(m.Body, depth+1)
	if m.After != nil {
		l.add(m.At, depth+1, "after each loop, %s", simple(m.After))
	}
}

// Symbols lists the types, procedures and variables of the program.
func (p *Program) Symbols() source.View {
	return p.list(func(l *listing, proc *Proc) {
		vars := slices.Concat(proc.Params, proc.Locals)
		if proc.Result != nil {
			vars = append(vars, proc.Result)
		}
		if proc.Level == 0 {
			for _, t := range proc.Unit.Types {
				l.layout(t)
			}
			vars = proc.Unit.Vars
		}
		for _, v := range vars {
			if !v.Temporary {
				l.add(v.Pos, 1, "%-44s size %-4d level %d%s", v.Name+": "+
					v.Type.String(), v.Type.Size, v.Level, v.remarks())
			}
		}
	})
}

func (l *listing) layout(t *Type) {
	l.add(source.Pos{}, 1, "%-44s size %-4d align %d",
		"type "+t.Name+" = "+t.structure(), t.Size, t.Align)
	for _, f := range t.Fields {
		l.add(source.Pos{}, 2, "%-42s size %-4d at %d",
			f.Name+": "+f.Type.String(), f.Type.Size, f.Offset)
	}
}

func (v *Var) remarks() (s string) {
	flags := []bool{v.Param && !v.ByRef, v.ByRef, v.Captured, v.Addressed}
	for i, word := range []string{"value", "var", "captured", "addressed"} {
		if flags[i] {
			s += ", " + word
		}
	}
	return s
}
