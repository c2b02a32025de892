// Tangled from book/2-pascal-p/62-statement-patterns.md.

package generate

import (
	"pentad/gen/internal/pascal/types"
	"pentad/gen/internal/pcode"
)

func (g *generator) call(c *types.Call) {
	g.emit(pcode.Instr{Op: pcode.MST, P: g.linksTo(c.Proc)})
	for i, v := range c.Proc.Params {
		switch arg := c.Args[i]; {
		case v.ByRef:
			g.address(g.place(arg))
		case g.byAddress(v) && typeOf(v.Type) != pcode.Multiple:
			lent := g.temporary(v.Type)
			g.value(arg)
			g.store(lent)
			g.address(lent)
		default:
			g.value(arg)
		}
	}
	callee := g.segments[c.Proc]
	g.emit(pcode.Instr{Op: pcode.CUP, P: callee.params, Q: int(callee.entry)})
}

var onAnAddress = map[types.StdProc]pcode.Proc{
	types.Get: pcode.GET, types.Put: pcode.PUT,
	types.Reset: pcode.ORF, types.Rewrite: pcode.CWF,
	types.Readln: pcode.RLN, types.Writeln: pcode.WLN, types.Mark: pcode.SAV,
}

func (g *generator) apply(p pcode.Proc, designator types.Expr) {
	g.address(g.place(designator))
	g.standard(p)
}

func (g *generator) standardStatement(stmt types.Stmt) {
	switch s := stmt.(type) {
	case *types.Read:
		g.read(s)
	case *types.Write:
		g.write(s)
	case *types.Std:
		if p, ok := onAnAddress[s.Proc]; ok {
			g.apply(p, s.Args[0])
		} else {
			g.otherProcedure(s)
		}
	default:
		g.unsupported(stmt.Where().At)
	}
}

func (g *generator) otherProcedure(s *types.Std) {
	switch args := s.Args; s.Proc {
	case types.New:
		g.address(g.place(args[0]))
		g.integer(int(sizeFor(args[0].Type().Elem, args[1:])))
		g.standard(pcode.NEW)
	case types.Release:
		g.value(args[0])
		g.standard(pcode.RST)
	case types.Page:
		g.with(pcode.LDC, pcode.Char, '\f')
		g.integer(1)
		g.apply(pcode.WRC, args[0])
	case types.Pack, types.Unpack:
		packed := args[2].Type()
		if s.Proc == types.Pack {
			g.value(args[2])
		}
		g.address(g.element(g.place(args[0]), args[1], packed.Len()))
		if s.Proc == types.Unpack {
			g.value(args[2])
		}
		g.with(pcode.MOV, pcode.None, int(packed.Len()*packed.Elem.Size))
	default:
		g.unsupported(s.At)
	}
}

var readers = map[pcode.Type]pcode.Proc{
	pcode.Integer: pcode.RDI, pcode.Real: pcode.RDR, pcode.Char: pcode.RDC,
}

func (g *generator) read(s *types.Read) {
	t, dst := s.Dst.Type(), g.place(s.Dst)
	if !t.Ordinal() || t.Host == t || !g.checked {
		g.address(dst)
		g.apply(readers[typeOf(t)], s.File)
		return
	}
	g.assign(dst, func() {
		raw := g.temporary(t.Host)
		g.address(raw)
		g.apply(readers[typeOf(t)], s.File)
		g.load(raw)
		g.check(t.Host, t.Lo, t.Hi)
	})
}

var writers = map[pcode.Type]struct {
	proc  pcode.Proc
	width int
}{
	pcode.Integer: {pcode.WRI, 10}, pcode.Real: {pcode.WRR, 20},
	pcode.Char: {pcode.WRC, 1}, pcode.Boolean: {pcode.WRB, 5},
	pcode.Multiple: {pcode.WRS, 0},
}

func (g *generator) write(s *types.Write) {
	t := s.X.Type()
	w := writers[typeOf(t)]
	if w.proc == pcode.WRS {
		w.width = int(t.Len())
	}
	if g.value(s.X); s.Width != nil {
		g.value(s.Width)
	} else {
		g.integer(w.width)
	}
	if w.proc == pcode.WRS {
		g.integer(w.width)
	} else if s.Digits != nil {
		g.value(s.Digits)
		w.proc = pcode.WRF
	}
	g.apply(w.proc, s.File)
}

func sizeFor(t *types.Type, tags []types.Expr) int64 {
	size, part := t.Size, t.Variants
	for _, tag := range tags {
		variant := part.Select(tag.(*types.Const).Int)
		if variant == nil {
			break
		}
		size, part = types.RoundUp(variant.End, t.Align), variant.Inner
	}
	return size
}
