// Tangled from book/4-s-algol/72-pictures.md.

package scode

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"pentad/gen/machine"
)

// The most of anything that one picture shows.
const maxFrames, maxSlots, maxObjects, maxElements = 8, 40, 40, 12

func (m *vm) Snapshot() (s machine.State) {
	for i, n := range []int{0, m.sf, m.sp, 0, m.psf, m.psp} {
		name := [...]string{"SB", "SF", "SP", "PSB", "PSF", "PSP"}[i]
		s.Registers = append(s.Registers,
			machine.Cell{Name: name, Value: fmt.Sprint(n)})
	}
	s.Stacks = []machine.Stack{{Name: "main stack"}, {Name: "pointer stack"}}
	m.guard(func() error {
		m.drawStacks(&s.Stacks[0], &s.Stacks[1])
		s.Heap = m.drawHeap(s.Stacks[1])
		return nil
	})
	return s
}

func (m *vm) drawStacks(main, pointers *machine.Stack) {
	sp, psp := m.sp, m.psp
	for cp, sf := range m.frames {
		if len(main.Frames) == maxFrames {
			main.Frames = append(main.Frames, machine.Frame{Label: "..."})
			break
		}
		psf := int(m.main[sf+pointerLink])
		f, pf := m.drawFrame(cp, extent{sf, sp}, extent{psf, psp})
		main.Frames = append(main.Frames, f)
		if len(pf.Cells) > 0 {
			pointers.Frames = append(pointers.Frames, pf)
		}
		sp, psp = sf, psf
	}
	slices.Reverse(main.Frames)
	slices.Reverse(pointers.Frames)
}

type extent struct{ front, top int }

func (m *vm) drawFrame(cp int, main, pointers extent) (f, pf machine.Frame) {
	f.Label = m.program.procAt(cp).Name
	pf.Label = f.Label
	slot := m.slotsAt(cp, main, pointers)
	for n := 0; slot.Below != nil && n < maxSlots; slot = slot.Below {
		frame, stack, e, end := &f, m.main, main, slot.Main
		if slot.Type.IsPointer() {
			frame, stack, e, end = &pf, m.pointers, pointers, slot.Pointers
		}
		if e.front+int(end) <= e.top {
			at := e.front + int(slot.Displacement())
			frame.Cells = append(m.drawSlot(slot, stack, at), frame.Cells...)
			n++
		}
	}
	return f, pf
}

func (m *vm) slotsAt(cp int, main, pointers extent) *Slot {
	if m.program.Notes != nil {
		return m.program.Notes[cp].Stack
	}
	slot := &Slot{Main: int32(max(main.top-main.front-maxSlots/2, 0)),
		Pointers: int32(max(pointers.top-pointers.front-maxSlots/2, 0))}
	for range maxSlots / 2 {
		slot = slot.Push("", Int).Push("", Pntr)
	}
	return slot
}

func (m *vm) drawSlot(slot *Slot, stack []int32, at int) []machine.Cell {
	if slot.Type != Mark {
		return []machine.Cell{m.drawValue(slot.Name, slot.Type, stack, at)}
	} else if at == 0 {
		return nil
	}
	var cells []machine.Cell
	for i, name := range [markSize]string{"CODE", "SL", "DL", "PL", "RET"} {
		cells = append(cells, m.drawValue(name, Int, stack, at+i))
		if i > staticLink && slot.Displacement() > 0 {
			cells[i].Value = "-"
		}
	}
	return cells
}

func (m *vm) drawValue(name string, t Type, s []int32, at int) machine.Cell {
	n := s[at]
	c := machine.Cell{Addr: at, Name: name, Value: fmt.Sprint(n)}
	switch {
	case t == Real:
		c.Value = strings.TrimSpace(gformat(realOf(n, s[at+1])))
	case t == Bool:
		c.Value = fmt.Sprint(n != 0)
	case t == Closure && s[at+staticLink] < 0:
		c.Value = "-"
	case t == Closure:
		c.Value = fmt.Sprintf("(%d,%d)", n, s[at+staticLink])
	case t == Trademark:
		c.Value = fmt.Sprint("#", n)
	case t == Address:
		c.Value = fmt.Sprint("&", n>>1)
	case t.IsPointer():
		c.Value, c.To = m.drawPointer(t, n)
	}
	return c
}

func (m *vm) drawPointer(t Type, p int32) (value string, to int) {
	h := &m.heap
	switch {
	case p >= h.floor:
		return fmt.Sprint("@", p), int(p)
	case p == 0 && t == File:
		return "nullfile", 0
	case p == 0 && t != String:
		return "nil", 0
	case h.kind(p) == aFile:
		return [...]string{"closed", "input", "output"}[h.count(p)], 0
	}
	return h.brief(p), 0
}

func (h *heap) brief(p int32) string {
	return brief(string(h.chars(p)[:min(h.count(p), 25)]))
}

func (m *vm) drawHeap(pointers machine.Stack) []machine.Object {
	shown := map[int]machine.Object{}
	var queue []machine.Cell
	for _, f := range slices.Backward(pointers.Frames) {
		queue = append(queue, f.Cells...)
	}
	for ; len(queue) > 0 && len(shown) < maxObjects; queue = queue[1:] {
		if p := queue[0].To; p != 0 && shown[p].Addr == 0 {
			shown[p] = m.drawObject(int32(p))
			queue = append(queue, shown[p].Cells...)
		}
	}
	for b, used := range m.heap.walk(m.heap.free.blocks) {
		if len(shown) >= maxObjects {
			break
		} else if used {
			shown[int(b.start)] = m.drawObject(b.start)
		} else if int(m.heap.floor+b.size) < len(m.heap.cells) {
			shown[int(b.start)] = oneCell(b.start, "free",
				fmt.Sprint(b.size, " cells"))
		}
	}
	return slices.SortedFunc(maps.Values(shown),
		func(a, b machine.Object) int { return a.Addr - b.Addr })
}

func (m *vm) drawObject(p int32) machine.Object {
	h, o := &m.heap, machine.Object{Addr: int(p)}
	add := func(name string, t Type, at int32) {
		o.Cells = append(o.Cells, m.drawValue(name, t, h.cells, int(at)))
	}
	switch h.kind(p) {
	case aString:
		return oneCell(p, "string", h.brief(p))
	case aFile:
		if s := m.files[h.count(p)]; s != nil {
			return oneCell(p, "file", s.name)
		}
		return oneCell(p, "file", "closed")
	case aStructure:
		class := m.program.Classes[h.count(p)]
		places, _, _ := class.Layout()
		o.Label = class.Name
		for i, f := range class.Fields[:min(len(places), maxSlots)] {
			add(f.Name, f.Type, p+places[i])
		}
	default:
		lwb, upb := h.bounds(p)
		t := [...]Type{Int, Bool, Real, Pntr}[h.kind(p)-intVector]
		o.Label = fmt.Sprintf("vector %d::%d", lwb, upb)
		for i := range min(h.count(p), maxElements) {
			add(fmt.Sprint(lwb+i), t, p+2+i<<truth(t == Real))
		}
	}
	return o
}

func oneCell(p int32, label, value string) machine.Object {
	return machine.Object{Addr: int(p), Label: label,
		Cells: []machine.Cell{{Addr: int(p), Value: value}}}
}
