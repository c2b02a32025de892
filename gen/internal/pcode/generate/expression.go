// Tangled from book/2-pascal-p/58-expression-patterns.md.

package generate

import (
	"pentad/gen/internal/pascal/types"
	"pentad/gen/internal/pcode"
	"pentad/gen/source"
)

func (g *generator) value(e types.Expr) {
	if typeOf(e.Type()) == pcode.Multiple {
		g.address(g.place(e))
		return
	}
	switch e := e.(type) {
	case *types.Const:
		g.emit(pcode.Instr{Op: pcode.LDC, Type: typeOf(e.T),
			Q: int(e.Int), Real: e.Real})
	case *types.Binary:
		g.binary(e)
	case *types.Unary:
		g.unary(e)
	case *types.Convert:
		g.convert(e)
	case *types.SetOf:
		g.set(e)
	case *types.Call:
		g.call(e)
	default:
		g.load(g.place(e))
	}
}

// An instruction is chosen by operator and by type of operand.
type use struct {
	op      types.Op
	operand pcode.Type
}

var instructions = map[use]pcode.Op{
	{types.Add, pcode.Integer}: pcode.ADI, {types.Add, pcode.Real}: pcode.ADR,
	{types.Sub, pcode.Integer}: pcode.SBI, {types.Sub, pcode.Real}: pcode.SBR,
	{types.Mul, pcode.Integer}: pcode.MPI, {types.Mul, pcode.Real}: pcode.MPR,
	{types.Div, pcode.Integer}: pcode.DVI, {types.Quo, pcode.Real}: pcode.DVR,
	{types.Neg, pcode.Integer}: pcode.NGI, {types.Neg, pcode.Real}: pcode.NGR,
	{types.Abs, pcode.Integer}: pcode.ABI, {types.Abs, pcode.Real}: pcode.ABR,
	{types.Sqr, pcode.Integer}: pcode.SQI, {types.Sqr, pcode.Real}: pcode.SQR,
	{types.Rem, pcode.Integer}: pcode.MOD, {types.Trunc, pcode.Real}: pcode.TRC,
	{types.Odd, pcode.Integer}: pcode.ODD,
	{types.And, pcode.Boolean}: pcode.AND,
	{types.Add, pcode.SetType}: pcode.UNI,
	{types.Or, pcode.Boolean}:  pcode.IOR,
	{types.Mul, pcode.SetType}: pcode.INT,
	{types.Not, pcode.Boolean}: pcode.NOT,
	{types.Sub, pcode.SetType}: pcode.DIF,
}

var relations = map[types.Op]pcode.Op{
	types.Eq: pcode.EQU, types.Ne: pcode.NEQ, types.Ge: pcode.GEQ,
	types.Gt: pcode.GRT, types.Le: pcode.LEQ, types.Lt: pcode.LES,
}

func (g *generator) binary(e *types.Binary) {
	g.value(e.X)
	g.value(e.Y)
	switch t := e.X.Type(); {
	case e.Op == types.In:
		g.op(pcode.INN)
	case relations[e.Op] != 0 && typeOf(t) == pcode.Multiple:
		g.with(relations[e.Op], pcode.Multiple, int(t.Len()*t.Elem.Size))
	case relations[e.Op] != 0:
		g.with(relations[e.Op], typeOf(t), 0)
	default:
		g.operator(e.Op, e.X)
	}
}

func (g *generator) operator(op types.Op, x types.Expr) {
	in, ok := instructions[use{op, typeOf(x.Type())}]
	if !ok {
		g.unsupported(x.Pos())
	}
	g.op(in)
}

func (g *generator) unsupported(at source.Pos) {
	g.errors.Errorf(at, "the stack computer has no code for this")
}

var functions = map[types.Op]pcode.Proc{
	types.Sin: pcode.SIN, types.Cos: pcode.COS, types.Arctan: pcode.ATN,
	types.Exp: pcode.EXP, types.Ln: pcode.LOG, types.Sqrt: pcode.SQT,
}

func (g *generator) unary(e *types.Unary) {
	if e.Op == types.Eof || e.Op == types.Eoln {
		g.address(g.place(e.X))
		if e.Op == types.Eof {
			g.op(pcode.EOF)
		} else {
			g.standard(pcode.ELN)
		}
		return
	}
	g.value(e.X)
	switch {
	case functions[e.Op] != 0:
		g.standard(functions[e.Op])
	case e.Op == types.Succ:
		g.step(e.T, 1)
	case e.Op == types.Pred:
		g.step(e.T, -1)
	case e.Op == types.Round:
		g.round(e.X.Type())
	default:
		g.operator(e.Op, e.X)
	}
}

func (g *generator) step(t *types.Type, by int) {
	if t.Kind == types.Integer {
		g.integer(by)
		g.op(pcode.ADI)
		return
	}
	g.add(typeOf(t), by)
	if g.checked {
		g.bounds(typeOf(t), t.Host.Lo, t.Host.Hi)
	}
}

func (g *generator) round(t *types.Type) {
	x := g.temporary(t)
	g.store(x)
	g.load(x)
	g.op(pcode.TRC)
	g.load(x)
	g.load(x)
	for _, op := range []pcode.Op{pcode.TRC, pcode.FLT, pcode.SBR} {
		g.op(op)
	}
	g.emit(pcode.Instr{Op: pcode.LDC, Type: pcode.Real, Real: 2})
	for _, op := range []pcode.Op{pcode.MPR, pcode.TRC, pcode.ADI} {
		g.op(op)
	}
}

func (g *generator) convert(e *types.Convert) {
	g.value(e.X)
	switch from := e.X.Type(); {
	case e.T.Kind == types.Real && from.Kind != types.Real:
		g.op(pcode.FLT)
	case !e.Check || !g.checked:
	case e.T.Kind == types.Set:
		s, allowed := g.temporary(e.T), new(pcode.Set)
		g.include(allowed, e.T.Elem.Lo, e.T.Elem.Hi)
		g.store(s)
		g.load(s)
		g.emit(pcode.Instr{Op: pcode.LDC, Type: pcode.SetType, Set: allowed})
		g.with(pcode.LEQ, pcode.SetType, 0)
		g.bounds(pcode.Boolean, 1, 1)
		g.store(g.temporary(&types.Type{Kind: types.Boolean, Size: 1, Align: 1}))
		g.load(s)
	default:
		g.bounds(typeOf(from), e.T.Lo, e.T.Hi)
	}
}

func (g *generator) set(e *types.SetOf) {
	known := new(pcode.Set)
	g.emit(pcode.Instr{Op: pcode.LDC, Type: pcode.SetType, Set: known})
	for _, m := range e.Members {
		lo, fixedLo := g.member(m.Lo)
		hi, fixedHi := g.member(m.Hi)
		switch {
		case fixedLo && m.Hi == nil:
			known.Add(int(lo))
		case fixedLo && fixedHi:
			g.include(known, lo, hi)
		case m.Hi == nil:
			g.value(m.Lo)
			g.op(pcode.SGS)
			g.op(pcode.UNI)
		default:
			n := g.temporary(m.Lo.Type())
			g.count(n, m.Lo, m.Hi, 1, func() {
				g.load(n)
				g.op(pcode.SGS)
				g.op(pcode.UNI)
			})
		}
	}
}

func (g *generator) member(e types.Expr) (n int64, constant bool) {
	if c, ok := e.(*types.Const); ok {
		return c.Int, 0 <= c.Int && c.Int <= g.tree.Dialect.MaxSet
	}
	return 0, false
}

func (g *generator) include(s *pcode.Set, lo, hi int64) {
	for n := max(lo, 0); n <= min(hi, g.tree.Dialect.MaxSet); n++ {
		s.Add(int(n))
	}
}
