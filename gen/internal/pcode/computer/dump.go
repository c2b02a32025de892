// Tangled from book/2-pascal-p/76-post-mortem.md.

package computer

import (
	"fmt"
	"strconv"
	"strings"

	"pentad/gen/internal/pcode"
	"pentad/gen/machine"
)

// A frame is a data segment, from mp to top, whose routine is at pc.
type frame struct{ pc, mp, top int }

func (m *computer) frames(yield func(frame) bool) {
	for f := (frame{m.pc, m.mp, m.sp}); yield(f) && f.mp > 0; {
		caller, next := m.store[f.mp+dynamicLink], m.store[f.mp+returnAddress]
		if uint64(caller) >= uint64(f.mp) ||
			uint64(next-1) >= uint64(len(m.code.Code)) {
			return
		}
		f = frame{int(next - 1), int(caller), f.mp - 1}
	}
}

func (p *Program) routineAt(pc int) pcode.Routine {
	if r := p.code.RoutineAt(pc); r != nil {
		return *r
	}
	return pcode.Routine{Name: "the code"}
}

// Calls visits the routines that are in progress, innermost first.
func (m *computer) Calls(visit func(machine.Call)) {
	for f := range m.frames {
		visit(machine.Call{Proc: m.routineAt(f.pc).Name, File: m.file,
			Line: m.code.Code[f.pc].Line})
	}
}

func (m *computer) simple(v int64, s *pcode.Shape) string {
	switch {
	case uint64(v) < uint64(len(s.Names)):
		return s.Names[v]
	case s.Type == pcode.Real:
		return strconv.FormatFloat(toReal(v), 'g', -1, 64)
	case s.Type == pcode.Boolean:
		return strconv.FormatBool(v != 0)
	case s.Type == pcode.Char && ' ' <= v && v <= '~':
		return "'" + string(rune(v)) + "'"
	case s.Type == pcode.Char:
		return fmt.Sprintf("chr(%d)", v)
	case s.Type == pcode.Address && isNil(v):
		return "nil"
	case s.Type == pcode.Address:
		return fmt.Sprint("^", v)
	case s.Type == pcode.SetType:
		set, _ := m.sets.lookUp(v)
		members, element := set.Members(), s.Element
		if element == nil {
			element = &pcode.Shape{}
		}
		return "[" + list(len(members), 4*most, func(i int) string {
			return m.simple(int64(members[i]), element)
		}) + "]"
	}
	return fmt.Sprint(v)
}

const most = 16 // elements in a row, frames in a picture, and so on

// list joins as many of n items as fit in about room characters.
func list(n, room int, item func(int) string) string {
	var b strings.Builder
	for i := range n {
		if i > 0 {
			b.WriteString(", ")
		}
		if b.Len() >= room {
			return b.String() + "..."
		}
		b.WriteString(item(i))
	}
	return b.String()
}

func (m *computer) spell(a int, s *pcode.Shape, room int) string {
	switch {
	case a < 0 || a >= len(m.store):
		return "?"
	case s != nil && s.Index != nil:
		return "(" + list(s.High-s.Low+1, room, func(i int) string {
			return m.spell(a+i*s.Element.Size, s.Element, room-most)
		}) + ")"
	case s != nil && s.Type == pcode.Multiple:
		return "(" + list(len(s.Fields), room, func(i int) string {
			f := s.Fields[i]
			return f.Name + ": " + m.spell(a+f.Offset, f.Shape, room-most)
		}) + ")"
	case m.tags[a] == undefined && m.tagged:
		return "undefined"
	case s == nil && m.threaded:
		s = &pcode.Shape{} // threaded code does not keep up the tags
	case s == nil:
		s = &pcode.Shape{Type: m.tags[a]}
	}
	return m.simple(m.store[a], s)
}

func (m *computer) nameOf(a int) string {
	for f := range m.frames {
		if f.mp <= a && a <= f.top {
			variables := m.routineAt(f.pc).Variables
			if name := m.within(a-f.mp, variables); name != "" {
				return name
			}
		}
	}
	if m.np <= a && a < m.heapEnd {
		return "a variable in the heap"
	}
	return fmt.Sprint("cell ", a)
}

func (m *computer) within(offset int, variables []pcode.Variable) string {
	for _, v := range variables {
		at := offset - v.Offset
		if !v.Indirect && 0 <= at && at < v.Shape.Size {
			name, s := v.Name, v.Shape
			for ; s.Index != nil; s = s.Element {
				size := max(s.Element.Size, 1)
				name += "[" + m.simple(int64(s.Low+at/size), s.Index) + "]"
				at %= size
			}
			if field := m.within(at, s.Fields); field != "" {
				name += "." + field
			}
			return name
		}
	}
	return ""
}

func (m *computer) variables(f frame) []machine.Cell {
	var cells []machine.Cell
	for _, v := range m.routineAt(f.pc).Variables {
		a, s := f.mp+v.Offset, v.Shape
		if a > f.top {
			continue // ENT has yet to make room for it
		}
		cell := machine.Cell{Addr: a, Name: v.Name}
		if v.Indirect {
			a = int(m.store[a])
		}
		cell.Value = m.spell(a, s, 4*most)
		if s.Type == pcode.Address {
			cell.To = m.pointsTo(a)
		}
		cells = append(cells, cell)
	}
	return cells
}

// unnamed describes the newest of the cells from..to that have values.
func (m *computer) unnamed(from, to int) []machine.Cell {
	var cells []machine.Cell
	for a := max(from, to-4*most); a <= to; a++ {
		if m.tags[a] != undefined || m.threaded {
			cells = append(cells, machine.Cell{Addr: a,
				Value: m.spell(a, nil, 0), To: m.pointsTo(a)})
		}
	}
	return cells
}

func (m *computer) dump() string {
	var b strings.Builder
	depth := 0
	for f := range m.frames {
		if depth++; depth > 4 && f.mp > 0 {
			continue
		}
		cells := m.variables(f)
		if m.code.Routines == nil {
			cells = m.unnamed(f.mp+markSize, f.top)
		}
		if len(cells) > 0 {
			fmt.Fprintf(&b, "variables of %s:\n", m.routineAt(f.pc).Name)
		}
		for _, c := range cells {
			if c.Name == "" {
				c.Name = fmt.Sprint("cell ", c.Addr)
			}
			fmt.Fprintf(&b, "  %s = %s\n", c.Name, c.Value)
		}
	}
	return b.String()
}
