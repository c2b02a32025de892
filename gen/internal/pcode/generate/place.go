// Tangled from book/2-pascal-p/58-expression-patterns.md.

package generate

import (
	"pentad/gen/internal/pascal/types"
	"pentad/gen/internal/pcode"
)

// A place is a variable, or part of one, that is ready to be used.
type place struct {
	home
	indirect bool // the offset is from an address on the stack
	typ      *types.Type
}

var forGlobals = map[pcode.Op]pcode.Op{
	pcode.LOD: pcode.LDO, pcode.STR: pcode.SRO, pcode.LDA: pcode.LAO,
}

func (g *generator) access(op pcode.Op, t pcode.Type, at home) {
	if at.level == 0 {
		g.with(forGlobals[op], t, at.offset)
		return
	}
	g.emit(pcode.Instr{Op: op, Type: t,
		P: g.proc.Level - at.level, Q: at.offset})
}

func (g *generator) load(p place) {
	if p.indirect {
		g.with(pcode.IND, typeOf(p.typ), p.offset)
	} else {
		g.access(pcode.LOD, typeOf(p.typ), p.home)
	}
}

func (g *generator) address(p place) {
	if p.indirect {
		g.add(pcode.Address, p.offset)
	} else {
		g.access(pcode.LDA, pcode.Address, p.home)
	}
}

func (g *generator) add(t pcode.Type, n int) {
	if n > 0 {
		g.with(pcode.INC, t, n)
	} else if n < 0 {
		g.with(pcode.DEC, t, -n)
	}
}

func (g *generator) assign(p place, value func()) {
	if !p.indirect {
		value()
		g.store(p)
		return
	}
	g.address(p)
	value()
	g.with(pcode.STO, typeOf(p.typ), 0)
}

// store pops a value into a direct place.
func (g *generator) store(p place) {
	g.access(pcode.STR, typeOf(p.typ), p.home)
}

func (g *generator) variable(v *types.Var) place {
	if v.ByRef {
		g.access(pcode.LOD, pcode.Address, g.homeOf(v))
		return place{indirect: true, typ: v.Type}
	}
	return place{home: g.homeOf(v), typ: v.Type}
}

func (g *generator) place(e types.Expr) place {
	switch e := e.(type) {
	case *types.VarRef:
		return g.variable(e.Var)
	case *types.Select:
		p := g.place(e.X)
		p.offset, p.typ = p.offset+int(e.Field.Offset), e.T
		return p
	case *types.Index:
		return g.element(g.place(e.X), e.I, 1)
	case *types.Deref:
		g.value(e.X)
	case *types.Buffer:
		g.address(g.place(e.File))
		g.standard(pcode.BUF)
	case *types.Const:
		text := make([]byte, len(e.Text))
		for i, c := range e.Text {
			text[i] = byte(c)
		}
		g.emit(pcode.Instr{Op: pcode.LCA, Type: pcode.Address, Text: string(text)})
	case *types.Convert:
		return g.place(e.X) // one string type as another
	default:
		g.unsupported(e.Pos())
	}
	return place{indirect: true, typ: e.Type()}
}

// element returns the place of the first of count elements, from index i.
func (g *generator) element(array place, i types.Expr, count int64) place {
	t := array.typ
	lo, hi, size := t.Index.Lo, t.Index.Hi-count+1, t.Elem.Size
	if c, ok := i.(*types.Const); ok && lo <= c.Int && c.Int <= hi {
		array.offset, array.typ = array.offset+int((c.Int-lo)*size), t.Elem
		return array
	}
	g.address(array)
	g.value(i)
	g.check(i.Type(), lo, hi)
	g.add(pcode.Integer, -int(lo))
	g.with(pcode.IXA, pcode.None, int(size))
	return place{indirect: true, typ: t.Elem}
}

// check tests that the value on top, of type t, is in lo..hi.
func (g *generator) check(t *types.Type, lo, hi int64) {
	if g.checked && (t.Lo < lo || t.Hi > hi) {
		g.bounds(typeOf(t), lo, hi)
	}
}

func (g *generator) bounds(t pcode.Type, lo, hi int64) {
	g.emit(pcode.Instr{Op: pcode.CHK, Type: t, P: int(lo), Q: int(hi)})
}
