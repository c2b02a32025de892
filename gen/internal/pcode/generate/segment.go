// Tangled from book/2-pascal-p/54-data-segments.md.

package generate

import (
	"pentad/gen/internal/pascal/types"
	"pentad/gen/internal/pcode"
)

// A segment is the layout of one routine's data.
type segment struct {
	proc      *types.Proc
	entry     label
	params    int          // the room that the caller fills
	copies    []copied     // value parameters that arrive as addresses
	variables []*types.Var // all that have a home here
	top, size int          // the room in use now, and the most ever
}

// A home is where a variable is: how deeply nested, and how far up.
type home struct{ level, offset int }

func (s *segment) allocate(size, align int64) home {
	offset := int(types.RoundUp(int64(s.top), align))
	s.top = offset + int(size)
	s.size = max(s.size, s.top)
	return home{s.proc.Level, offset}
}

func (g *generator) declare(v *types.Var) {
	size, align := v.Type.Size, v.Type.Align
	if v.ByRef {
		size, align = g.tree.Dialect.Sizes.Pointer, int64(max(g.Word, 1))
	}
	fitted := g.size <= g.MaxSegment
	g.settle(v, g.allocate(size, align))
	if fitted && g.size > g.MaxSegment {
		g.errors.Errorf(v.Pos, "no room for %s: the variables of a block "+
			"may take %d storage units in all", v.Name, g.MaxSegment)
	}
}

func (g *generator) settle(v *types.Var, at home) {
	g.homes[v] = at
	g.variables = append(g.variables, v)
}

func (g *generator) temporary(t *types.Type) place {
	return place{home: g.allocate(t.Size, t.Align), typ: t}
}

func (g *generator) open(p *types.Proc) {
	g.segment = &segment{proc: p, entry: g.newLabel()}
	g.allocate(int64(g.Mark), 1)
	g.segments[p] = g.segment
}

func (g *generator) layOutProgram() {
	tree := g.tree
	g.open(tree.Main.Body)
	files := []*types.Var{tree.Input, tree.Output, tree.Prd, tree.Prr}
	for _, f := range append(files, tree.Files...) {
		if _, done := g.homes[f]; f != nil && !done {
			g.homes[f] = g.allocate(f.Type.Size, f.Type.Align)
			g.out.Files = append(g.out.Files,
				pcode.File{Name: f.Name, Buffer: g.homes[f].offset})
		}
	}
	for _, list := range [][]*types.Var{tree.Main.Vars, tree.Main.Body.Locals} {
		for _, v := range list {
			if _, done := g.homes[v]; !done {
				g.declare(v)
			}
		}
	}
}

// A copied parameter, and where its argument's address arrives.
type copied struct {
	param *types.Var
	from  home
}

// byAddress reports whether the caller pushes v's argument's address.
func (g *generator) byAddress(v *types.Var) bool {
	return v.ByRef || typeOf(v.Type) == pcode.Multiple ||
		g.Word == 0 && v.Type.Size != 1
}

// stacked returns the room that v's argument takes on the stack.
func (g *generator) stacked(v *types.Var) int64 {
	switch {
	case g.Word == 0:
		return 1
	case g.byAddress(v):
		return g.tree.Dialect.Sizes.Pointer
	}
	return types.RoundUp(v.Type.Size, int64(g.Word))
}

func (g *generator) layOut(p *types.Proc) {
	g.open(p)
	if p.Result != nil {
		g.settle(p.Result, home{p.Level, 0})
	}
	for _, v := range p.Params {
		if at := g.allocate(g.stacked(v), 1); v.ByRef || !g.byAddress(v) {
			g.settle(v, at)
		} else {
			g.copies = append(g.copies, copied{v, at})
		}
	}
	g.params = g.top - g.Mark
	for _, c := range g.copies {
		g.declare(c.param)
	}
	for _, v := range p.Locals {
		g.declare(v)
	}
}

func (g *generator) describe() []pcode.Variable {
	var list []pcode.Variable
	for _, v := range g.variables {
		if !v.Temporary {
			list = append(list, pcode.Variable{Name: v.Name, Indirect: v.ByRef,
				Offset: g.homes[v].offset, Shape: g.shape(v.Type)})
		}
	}
	return list
}

func (g *generator) shape(t *types.Type) *pcode.Shape {
	if s := g.shapes[t]; s != nil {
		return s
	}
	s := &pcode.Shape{Type: typeOf(t), Size: int(t.Size)}
	switch g.shapes[t] = s; t.Kind {
	case types.Enum:
		s.Names = t.Host.Names
	case types.Set:
		s.Element = g.shape(t.Elem)
	case types.Array:
		s.Element, s.Index = g.shape(t.Elem), g.shape(t.Index)
		s.Low, s.High = int(t.Index.Lo), int(t.Index.Hi)
	case types.Record:
		for _, f := range t.Fields {
			s.Fields = append(s.Fields, pcode.Variable{Name: f.Name,
				Offset: int(f.Offset), Shape: g.shape(f.Type)})
		}
	}
	return s
}

func typeOf(t *types.Type) pcode.Type {
	switch t.Kind {
	case types.Integer, types.Enum:
		return pcode.Integer
	case types.Real:
		return pcode.Real
	case types.Boolean:
		return pcode.Boolean
	case types.Char, types.File:
		return pcode.Char
	case types.Pointer:
		return pcode.Address
	case types.Set:
		return pcode.SetType
	}
	return pcode.Multiple
}
