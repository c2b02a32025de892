// Tangled from book/2-pascal-p/76-post-mortem.md.

package computer

import (
	"fmt"
	"slices"

	"pentad/gen/internal/pcode"
	"pentad/gen/machine"
)

// Snapshot describes the registers, the newest segments and the heap.
func (m *computer) Snapshot() machine.State {
	var frames []machine.Frame
	for f := range m.frames {
		if len(frames) == most {
			break
		}
		frames = append(frames, m.picture(f))
	}
	slices.Reverse(frames)
	register := func(name string, value int) machine.Cell {
		return machine.Cell{Name: name, Value: fmt.Sprint(value)}
	}
	return machine.State{
		Registers: []machine.Cell{
			register("SP", m.sp), register("MP", m.mp), register("NP", m.np)},
		Stacks: []machine.Stack{{Name: "stack", Frames: frames}},
		Heap:   m.heap(),
	}
}

func (m *computer) picture(f frame) machine.Frame {
	r := m.routineAt(f.pc)
	cells, end := m.variables(f), f.mp+markSize
	for _, v := range r.Variables {
		size := v.Shape.Size
		if v.Indirect {
			size = 1
		}
		end = max(end, f.mp+v.Offset+size)
	}
	for i, name := range []string{"static link", "dynamic link", "return"} {
		if a := f.mp + staticLink + i; f.mp > 0 {
			cells = append(cells, machine.Cell{Addr: a, Name: name,
				Value: fmt.Sprint(m.store[a])})
		}
	}
	cells = append(cells, m.unnamed(end, f.top)...)
	slices.SortFunc(cells, func(a, b machine.Cell) int {
		return a.Addr - b.Addr
	})
	return machine.Frame{Label: r.Name, Cells: cells}
}

func (m *computer) shownBlocks() []int {
	return m.blocks[:min(len(m.blocks), most)]
}

func (m *computer) pointsTo(a int) int {
	if uint(a) < uint(len(m.store)) &&
		(m.tags[a] == pcode.Address || m.threaded) &&
		slices.Contains(m.shownBlocks(), int(m.store[a])) {
		return int(m.store[a])
	}
	return 0
}

func (m *computer) heap() []machine.Object {
	var objects []machine.Object
	end := m.heapEnd
	for _, start := range m.shownBlocks() {
		o := machine.Object{Addr: start, Label: fmt.Sprint(start)}
		for a := start; a < min(end, start+most); a++ {
			o.Cells = append(o.Cells, machine.Cell{Addr: a,
				Value: m.spell(a, nil, 0), To: m.pointsTo(a)})
		}
		objects, end = append(objects, o), start
	}
	return objects
}

// Listing returns the program's instructions.
func (p *Program) Listing() *machine.Listing {
	l := &machine.Listing{File: p.file, Help: map[string]string{}}
	labels := p.code.Labels()
	for pc := range p.code.Code {
		in := &p.code.Code[pc]
		op, operands := labels.Spell(pc, in)
		l.Help[op] = in.Op.Help()
		l.Code = append(l.Code, machine.Instruction{Addr: pc,
			Label: labels.At(pc), Op: op, Operands: operands,
			Bits: 30, OpBits: 6, Access: access(in),
			Line: in.Line, Proc: p.routineAt(pc).Name})
	}
	if p.threaded {
		p.listFused(l)
	}
	return l
}

func access(in *pcode.Instr) string {
	switch in.Op {
	case pcode.LDO, pcode.SRO, pcode.LAO:
		return machine.Global
	case pcode.LOD, pcode.STR, pcode.LDA:
		if in.P > 0 {
			return machine.Intermediate
		}
		return machine.Local
	}
	return ""
}
