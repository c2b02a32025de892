// Tangled from book/2-pascal-p/62-statement-patterns.md.

package generate

import (
	"math"

	"pentad/gen/internal/pascal/types"
	"pentad/gen/internal/pcode"
)

func (g *generator) statement(stmt types.Stmt) {
	top, line, checked := g.top, g.line, g.checked
	g.line, g.checked = stmt.Where().At.Line(), stmt.Where().Checked
	switch s := stmt.(type) {
	case *types.Assign:
		g.assignment(s)
	case *types.With:
		g.address(g.place(s.X))
		g.access(pcode.STR, pcode.Address, g.homeOf(s.Ref))
		g.inside(s)
	case *types.CallStmt:
		g.call(s.Call)
	case *types.Block:
		for _, inner := range s.List {
			g.statement(inner)
		}
	case *types.Goto:
		g.jump(pcode.UJP, g.labelFor(s.Label))
	case *types.Labeled:
		g.define(g.labelFor(s.Label))
		g.statement(s.Body)
	case *types.If:
		g.conditional(s)
	case *types.While:
		g.while(s)
	case *types.Repeat:
		g.repeat(s)
	case *types.For:
		g.forStatement(s)
	case *types.Case:
		g.caseStatement(s)
	default:
		g.standardStatement(s)
	}
	g.top, g.line, g.checked = top, line, checked
}

func (g *generator) assignment(s *types.Assign) {
	dst, _ := s.Dst.(*types.VarRef)
	src, _ := s.Src.(*types.VarRef)
	switch t := s.Dst.Type(); {
	case dst != nil && src != nil && dst.Var == src.Var:
	case typeOf(t) == pcode.Multiple:
		g.value(s.Dst)
		g.value(s.Src)
		g.with(pcode.MOV, pcode.None, int(t.Size))
	default:
		g.assign(g.place(s.Dst), func() { g.value(s.Src) })
	}
}

func (g *generator) labelFor(l *types.Label) label {
	if _, ok := g.gotos[l]; !ok {
		g.gotos[l] = g.newLabel()
	}
	return g.gotos[l]
}

func (g *generator) conditional(s *types.If) {
	otherwise := g.newLabel()
	g.value(s.Cond)
	g.jump(pcode.FJP, otherwise)
	g.statement(s.Then)
	if s.Else == nil {
		g.define(otherwise)
		return
	}
	end := g.newLabel()
	g.jump(pcode.UJP, end)
	g.define(otherwise)
	g.statement(s.Else)
	g.define(end)
}

func (g *generator) while(s *types.While) {
	top, end := g.newLabel(), g.newLabel()
	g.define(top)
	g.value(s.Cond)
	g.jump(pcode.FJP, end)
	g.statement(s.Body)
	g.jump(pcode.UJP, top)
	g.define(end)
}

func (g *generator) repeat(s *types.Repeat) {
	top := g.newLabel()
	g.define(top)
	g.statement(s.Body)
	g.line = s.Until.Pos().Line()
	g.value(s.Until)
	g.jump(pcode.FJP, top)
}

// count runs body with the direct place v going from first to last.
func (g *generator) count(v place, first, last types.Expr, by int,
	body func()) {
	limit := func() { g.value(last) }
	g.value(first)
	if _, constant := last.(*types.Const); !constant {
		kept := g.temporary(last.Type())
		g.value(last)
		g.store(kept)
		limit = func() { g.load(kept) }
	}
	g.store(v)
	top, end := g.newLabel(), g.newLabel()
	test := func(up, down pcode.Op) {
		g.load(v)
		limit()
		g.with(map[int]pcode.Op{1: up, -1: down}[by], typeOf(v.typ), 0)
		g.jump(pcode.FJP, end)
	}
	test(pcode.LEQ, pcode.GEQ)
	checkEnd := func(e types.Expr, fetch func()) {
		lo, hi := e.Type().Lo, e.Type().Hi
		if c, ok := e.(*types.Const); ok {
			lo, hi = c.Int, c.Int
		}
		if g.checked && (lo < v.typ.Lo || hi > v.typ.Hi) {
			fetch()
			g.bounds(typeOf(v.typ), v.typ.Lo, v.typ.Hi)
			g.store(g.temporary(v.typ))
		}
	}
	checkEnd(first, func() { g.load(v) })
	checkEnd(last, limit)
	g.define(top)
	body()
	test(pcode.LES, pcode.GRT)
	g.load(v)
	g.add(typeOf(v.typ), by)
	g.store(v)
	g.jump(pcode.UJP, top)
	g.define(end)
}

func (g *generator) forStatement(s *types.For) {
	v, by := g.place(s.Var), 1
	if s.Down {
		by = -1
	}
	if v.indirect {
		g.errors.Errorf(s.Var.At, "a var parameter cannot control a for loop")
	}
	g.count(v, s.From, s.To, by, func() { g.statement(s.Body) })
}

func (g *generator) caseStatement(s *types.Case) {
	arms, end := make([]label, len(s.Arms)), g.newLabel()
	armOf := map[int64]label{}
	lo, hi := int64(math.MaxInt64), int64(math.MinInt64)
	for i, arm := range s.Arms {
		arms[i] = g.newLabel()
		for _, r := range arm.Labels {
			lo, hi = min(lo, r.Lo), max(hi, r.Hi)
			for v := r.Lo; v <= r.Hi; v++ {
				armOf[v] = arms[i]
			}
		}
	}
	g.value(s.X)
	if len(armOf) > 0 && hi-lo < int64(min(g.MaxTable, 32+16*len(armOf))) {
		table := g.newLabel()
		g.bounds(typeOf(s.X.Type()), lo, hi)
		g.add(pcode.Integer, -int(lo))
		g.emit(pcode.Instr{Op: pcode.XJP, P: int(hi - lo + 1), Q: int(table)})
		g.define(table)
		for v := lo; v <= hi; v++ {
			if arm, ok := armOf[v]; ok {
				g.jump(pcode.UJP, arm)
			} else {
				g.op(pcode.UJC)
			}
		}
	} else {
		x := g.temporary(s.X.Type())
		g.store(x)
		for i, arm := range s.Arms {
			for _, r := range arm.Labels {
				for v := r.Lo; v <= r.Hi; v++ {
					g.load(x)
					g.with(pcode.LDC, typeOf(x.typ), int(v))
					g.with(pcode.NEQ, typeOf(x.typ), 0)
					g.jump(pcode.FJP, arms[i])
				}
			}
		}
		g.op(pcode.UJC)
	}
	for i, arm := range s.Arms {
		if i > 0 {
			g.jump(pcode.UJP, end)
		}
		g.define(arms[i])
		g.statement(arm.Body)
	}
	g.define(end)
}
