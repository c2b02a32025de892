// Tangled from book/2-pascal-p/44-standard-procedures.md.

package types

import (
	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/source"
)

func (c *checker) standardFile(at source.Pos, v *Var) Expr {
	if c.strict && c.unit.names[v.Name] != v && !c.unknown[v.Name] {
		c.unknown[v.Name] = true
		return c.errorf(at, "this uses %s, which must be named in the "+
			"program's heading", v.Name)
	}
	return c.use(at, v)
}

// fileArgument checks the only argument, or supplies the file given.
func (c *checker) fileArgument(in invocation, usual *Var, text bool) Expr {
	c.writes(in.at, 0, "use a file")
	if len(in.args) == 0 {
		return c.standardFile(in.at, usual)
	}
	f := c.variable(in.args[0], in.who())
	switch t := f.Type(); {
	case text && !t.Text:
		return c.mismatch(f, in.who(), "a text file")
	case t.Kind != File:
		return c.mismatch(f, in.who(), "a file")
	}
	return f
}

func fileProcedure(name string, proc StdProc) *builtin {
	return &builtin{name, 1, 1, nil, func(c *checker, in invocation) Stmt {
		f := c.fileArgument(in, nil, false)
		if proc <= Put && f.Type().Elem == nil {
			f = c.mismatch(f, in.who(), "a file of some type")
		}
		return c.std(proc, f)
	}}
}

func fileTest(name string, op Op) *builtin {
	return &builtin{name, 0, 1, func(c *checker, in invocation) Expr {
		f := c.fileArgument(in, c.prog.Input, op == Eoln)
		return &Unary{Typed{in.at, c.boolean}, op, f}
	}, nil}
}

func (c *checker) page(in invocation) Stmt {
	return c.std(Page, c.fileArgument(in, c.prog.Output, true))
}

func (c *checker) transfer(
	in invocation, items []*Write, usual *Var, endLine StdProc,
	one func(file Expr, item *Write) Stmt,
) Stmt {
	c.writes(in.at, 0, "use a file")
	var file Expr
	if len(items) > 0 && items[0].Width == nil &&
		(items[0].X.Type().Kind == File || invalid(items[0].X)) {
		file, items = items[0].X, items[1:]
	} else {
		file = c.standardFile(in.at, usual)
	}
	line := in.name == "readln" || in.name == "writeln"
	switch t := file.Type(); {
	case invalid(file):
	case line && !t.Text:
		c.mismatch(file, "the file of "+in.name, "a text file")
	case t.Elem == nil:
		c.mismatch(file, "the file of "+in.name, "a file of some type")
	case len(items) == 0 && !line:
		c.errorf(in.at, "%q needs something to %[1]s", in.name)
	default:
		return c.holding(file, func(file Expr) Stmt {
			var list []Stmt
			for _, item := range items {
				list = append(list, one(file, item))
			}
			if line {
				list = append(list, c.std(endLine, file))
			}
			return c.block(list...)
		})
	}
	return c.block()
}

func (c *checker) read(in invocation) Stmt {
	var items []*Write
	for _, e := range in.args {
		items = append(items, &Write{X: c.variable(e, in.who())})
	}
	return c.transfer(in, items, c.prog.Input, Readln, c.readItem)
}

func (c *checker) readItem(file Expr, item *Write) Stmt {
	x := item.X
	c.threaten(x)
	if !file.Type().Text {
		return c.block(c.assign(x, c.arrow(file, x.Pos())), c.std(Get, file))
	}
	s := &Read{c.here, file, c.lift(x)}
	switch t := s.Dst.Type(); {
	case t.Kind == Integer, t.Kind == Char, t.Kind == Real:
	case c.extended && (t.Ordinal() || t.Kind == Pixel || isText(t)):
	case t.Kind != Invalid:
		c.errorf(x.Pos(), "%s cannot read %s from a text file", c.Title, t)
	}
	return c.overElements(s, nil, &s.Dst)
}

func (c *checker) write(in invocation) Stmt {
	var items []*Write
	for _, e := range in.args {
		w := &Write{Place: c.here}
		if f, ok := e.(*syntax.Format); ok {
			w.X = c.expr(f.X)
			w.Width = c.convert(c.expr(f.Width), c.integer, "a width")
			if f.Digits != nil {
				w.Digits = c.convert(c.expr(f.Digits), c.integer, "a precision")
			}
		} else {
			w.X = c.expr(e)
		}
		items = append(items, w)
	}
	return c.transfer(in, items, c.prog.Output, Writeln, c.writeItem)
}

func (c *checker) writeItem(file Expr, w *Write) Stmt {
	if at := w.X.Pos(); !file.Type().Text {
		if w.Width != nil {
			c.errorf(w.Width.Pos(), "only a text file takes a width")
		}
		return c.block(c.assign(c.arrow(file, at), w.X), c.std(Put, file))
	}
	w.File, w.Computed, w.X = file, !isVariable(w.X), widen(c.lift(w.X))
	switch t := w.X.Type(); {
	case t.Kind == Invalid:
	case !c.writable(t):
		c.errorf(w.X.Pos(), "%s cannot write %s to a text file", c.Title, t)
	case w.Digits != nil && t.Kind != Real && t.Kind != Pixel &&
		t.Kind != Record:
		c.errorf(w.Digits.Pos(), "only a real has digits after the point")
	}
	return c.overElements(w, c.std(Writeln, file), &w.X, &w.Width, &w.Digits)
}

func (c *checker) writable(t *Type) bool {
	switch t.Kind {
	case Enum:
		return c.extended
	case Record:
		return c.prog.System != nil && t == c.prog.System.Type("complex")
	}
	return t.Ordinal() || isNumber(t) || t.Kind == String || c.isFixed(t)
}
