// Tangled from book/3-pascal-u/68-inside.md.

package bsc

import (
	"encoding/binary"
	"fmt"
	"slices"

	"pentad/gen/internal/pcode"
	"pentad/gen/machine"
)

type frame struct {
	placed      // the instruction that it has reached
	mp, top int // where it lies
}

func (m *computer) frames(yield func(frame) bool) {
	f := frame{m.around(m.pc), m.mp, m.sp}
	for yield(f) {
		caller := m.word(f.mp + dynamicLink)
		if caller < stackBase || caller >= f.mp {
			return
		}
		f = frame{m.around(m.word(f.mp+returnAddress) - 1), caller, f.mp}
	}
}

// Calls visits the procedures that have not returned, innermost first.
func (m *computer) Calls(visit func(machine.Call)) {
	for f := range m.frames {
		visit(machine.Call{Proc: f.routine(), File: m.file, Line: f.line})
	}
}

const most = 16

// Snapshot describes the registers, the newest segments and the heap.
func (m *computer) Snapshot() machine.State {
	stack := machine.Stack{Name: "stack"}
	for f := range m.frames {
		stack.Frames = append(stack.Frames, m.draw(f))
		if len(stack.Frames) == most {
			break
		}
	}
	slices.Reverse(stack.Frames)
	state := machine.State{Stacks: []machine.Stack{stack},
		Registers: []machine.Cell{{Name: "SP", Value: fmt.Sprint(m.sp)},
			{Name: "MP", Value: fmt.Sprint(m.mp)},
			{Name: "NP", Value: fmt.Sprint(m.np)}}}
	end := m.heapEnd
	for _, start := range m.shownBlocks() {
		cells := m.words(start, min(end, start+2*most))
		state.Heap = append(state.Heap,
			machine.Object{Addr: start, Label: fmt.Sprint(start), Cells: cells})
		end = start
	}
	return state
}

func (m *computer) shownBlocks() []int {
	return m.blocks[:min(len(m.blocks), most)]
}

func (m *computer) words(from, to int) (cells []machine.Cell) {
	for a := from; a+2 <= to; a += 2 {
		c := machine.Cell{Addr: a, Value: fmt.Sprint(m.integer(a))}
		if w := m.word(a); slices.Contains(m.shownBlocks(), w) {
			c.Value, c.To = fmt.Sprint(w), w
		}
		cells = append(cells, c)
	}
	return cells
}

func (m *computer) draw(f frame) machine.Frame {
	var cells []machine.Cell
	end := f.mp
	if f.segment >= 0 {
		end += markSize
	}
	for i, name := range []string{"static link", "dynamic link", "return"} {
		if a := f.mp + staticLink + 2*i; f.mp > stackBase {
			cells = append(cells,
				machine.Cell{Addr: a, Name: name, Value: fmt.Sprint(m.word(a))})
		}
	}
	var variables []pcode.Variable
	if r := m.routines[f.segment]; r != nil {
		variables = slices.Clip(r.Variables)
	}
	for _, file := range m.files {
		if f.mp == stackBase && f.segment >= 0 {
			window := &pcode.Shape{Type: pcode.Char, Size: 2}
			variables = append(variables, pcode.Variable{Name: file.Name + "^",
				Offset: file.Buffer, Shape: window})
		}
	}
	for _, v := range variables {
		a, shape := f.mp+v.Offset, v.Shape
		if v.Indirect {
			shape = &pcode.Shape{Type: pcode.Address, Size: 2}
		}
		if a+shape.Size <= f.top {
			cells = append(cells, m.parts(nil, v.Name, a, shape)...)
			end = max(end, a+shape.Size)
		}
	}
	cells = append(cells, m.words(max(end+end%2, f.top-4*most), f.top)...)
	slices.SortFunc(cells, func(a, b machine.Cell) int {
		return a.Addr - b.Addr
	})
	return machine.Frame{Label: f.routine(), Cells: cells}
}

func (m *computer) parts(cells []machine.Cell, name string, a int,
	shape *pcode.Shape) []machine.Cell {
	switch {
	case len(cells) == most || shape.Size == 0:
	case shape.Type != pcode.Multiple:
		cells = append(cells, m.cell(name, a, shape))
	case shape.Element == nil:
		for _, f := range shape.Fields {
			cells = m.parts(cells, name+"."+f.Name, a+f.Offset, f.Shape)
		}
	default:
		for i := 0; i <= shape.High-shape.Low && len(cells) < most; i++ {
			cells = m.parts(cells, fmt.Sprintf("%s[%d]", name, shape.Low+i),
				a+i*shape.Element.Size, shape.Element)
		}
	}
	return cells
}

func (m *computer) cell(name string, a int, shape *pcode.Shape) machine.Cell {
	c, raw := m.words(a, a+2)[0], m.store[a:]
	switch c.Name = name; shape.Type {
	case pcode.Real:
		c.Value = fmt.Sprint(m.real(a))
	case pcode.SetType:
		c.Value = spellSet(binary.LittleEndian.Uint64(raw))
	case pcode.Char:
		if c.Value = fmt.Sprintf("%q", raw[0]); raw[0] > '~' {
			c.Value = fmt.Sprintf("chr(%d)", raw[0])
		}
	case pcode.Boolean:
		c.Value = fmt.Sprint(raw[0] != 0)
	case pcode.Address:
		if c.Value = fmt.Sprint(m.word(a)); m.word(a) == 0 {
			c.Value = "nil"
		}
		return c
	default:
		if c.Value = fmt.Sprint(m.integer(a)); m.word(a) < len(shape.Names) {
			c.Value = shape.Names[m.word(a)]
		}
	}
	c.To = 0
	return c
}
