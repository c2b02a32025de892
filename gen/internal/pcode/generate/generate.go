// Tangled from book/2-pascal-p/54-data-segments.md.

// Package generate turns a checked Pascal program into SC code, for any
// choice of storage sizes.
package generate

import (
	"pentad/gen/internal/pascal/types"
	"pentad/gen/internal/pcode"
	"pentad/gen/source"
)

// A Target says how a machine uses its stack.
type Target struct {
	Mark       int // the size of a mark
	Word       int // values are stacked in whole words; 0 if in one cell
	MaxSegment int // the greatest size of a data segment
	MaxTable   int // the most entries in the table of an XJP
}

// Cells returns the stack computer of the Pascal-P report.
func Cells() Target {
	return Target{Mark: 4, MaxSegment: 1 << 30, MaxTable: 1024}
}

// Bytes returns PASCAL-U's machine, with its words of two bytes.
func Bytes() Target {
	return Target{Mark: 10, Word: 2, MaxSegment: 1<<15 - 1, MaxTable: 256}
}

type generator struct {
	Target
	tree   *types.Program
	out    *pcode.Program
	errors source.Diagnostics

	segments map[*types.Proc]*segment
	homes    map[*types.Var]home
	shapes   map[*types.Type]*pcode.Shape
	gotos    map[*types.Label]label
	targets  []int // where each label stands
	census         // of what the code uses

	*segment // of the routine in hand
	line     int
	checked  bool
}

func newGenerator(tree *types.Program, target Target) *generator {
	return &generator{Target: target, tree: tree, census: newCensus(),
		out: &pcode.Program{MaxInt: int(tree.Dialect.MaxInt),
			CharSize: int(tree.Dialect.Sizes.Char)},
		segments: map[*types.Proc]*segment{},
		homes:    map[*types.Var]home{},
		shapes:   map[*types.Type]*pcode.Shape{},
		gotos:    map[*types.Label]label{}}
}

// Generate returns the SC code of tree, which must have been checked in
// a dialect that the stack computer can run.
func Generate(tree *types.Program, target Target) (*pcode.Program, error) {
	return newGenerator(tree, target).program()
}

func (g *generator) program() (*pcode.Program, error) {
	tree, main := g.tree, g.tree.Main.Body
	g.layOutProgram()
	for _, p := range tree.Main.Procs {
		g.layOut(p)
	}
	g.line = main.Pos.Line()
	g.emit(pcode.Instr{Op: pcode.MST})
	g.emit(pcode.Instr{Op: pcode.CUP, Q: int(g.segments[main].entry)})
	g.line = main.End.Line()
	g.op(pcode.STP)
	for _, p := range tree.Main.Procs {
		g.routine(p)
	}
	g.routine(main)
	g.resolve()
	return g.out, g.errors.Err()
}

func (g *generator) emit(in pcode.Instr) {
	in.Line = g.line
	g.out.Code = append(g.out.Code, in)
}

func (g *generator) op(op pcode.Op) { g.emit(pcode.Instr{Op: op}) }

func (g *generator) with(op pcode.Op, t pcode.Type, q int) {
	g.emit(pcode.Instr{Op: op, Type: t, Q: q})
}

func (g *generator) integer(n int) { g.with(pcode.LDC, pcode.Integer, n) }

func (g *generator) standard(p pcode.Proc) {
	g.with(pcode.CSP, pcode.None, int(p))
}

type label int

func (g *generator) newLabel() label {
	g.targets = append(g.targets, 0)
	return label(len(g.targets) - 1)
}

func (g *generator) define(l label) { g.targets[l] = len(g.out.Code) }

func (g *generator) jump(op pcode.Op, l label) {
	g.with(op, pcode.None, int(l))
}

func (g *generator) resolve() {
	for i, in := range g.out.Code {
		if in.Op.Jumps() {
			g.out.Code[i].Q = g.targets[in.Q]
		}
	}
}

func (g *generator) routine(p *types.Proc) {
	g.segment, g.line = g.segments[p], p.Pos.Line()
	entry := len(g.out.Code)
	g.define(g.entry)
	g.op(pcode.ENT)
	for _, c := range g.copies {
		g.address(g.variable(c.param))
		g.access(pcode.LOD, pcode.Address, c.from)
		g.with(pcode.MOV, pcode.None, int(c.param.Type.Size))
	}
	g.statement(p.Body)
	result := pcode.None
	if g.line = p.End.Line(); p.Result != nil {
		result = typeOf(p.Result.Type)
	}
	g.with(pcode.RET, result, 0)
	length := types.RoundUp(int64(g.size), int64(max(g.Word, 1)))
	g.out.Code[entry].Q = int(length)
	g.out.Routines = append(g.out.Routines,
		pcode.Routine{Name: p.Name, Entry: entry, Variables: g.describe()})
}
