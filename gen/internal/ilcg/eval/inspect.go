// Tangled from book/5-vector-pascal/38-watching-lanes.md.

package eval

import (
	"fmt"
	"slices"

	"pentad/gen/internal/ilcg"
	"pentad/gen/machine"
)

// Calls visits the user's calls in progress, innermost first.
func (e *evaluator) Calls(visit func(machine.Call)) {
	blamed := false
	follow := func(site *ilcg.Site) {
		for ; site != nil; site = site.Caller {
			if visible(site) {
				blamed = true
				visit(machine.Call{Proc: site.Routine,
					File: site.Pos.File, Line: site.Pos.Line()})
			}
		}
	}
	follow(e.now.site)
	for _, a := range slices.Backward(e.calls[1:]) {
		follow(a.call.site)
	}
	if !blamed {
		follow(e.program.trees.Main.Site)
	}
	if procs := e.program.userProcs; !blamed && len(procs) > 0 {
		follow(procs[len(procs)-1].Site)
	}
}

// A result is where a vector operator leaves its lanes.
type result struct {
	node  *ilcg.Node
	lanes []value
}

const (
	shownCalls    = 12
	shownElements = 32
)

// Snapshot describes the state in the user's own names.
func (e *evaluator) Snapshot() machine.State {
	var state machine.State
	for i, r := range e.shown.results {
		name := fmt.Sprintf("v%d %s", i, r.node.Op)
		state.Registers = append(state.Registers,
			cell(name, r.node.Type, r.lanes))
	}
	globals := machine.Frame{Label: "globals"}
	for _, o := range e.program.shownGlobals() {
		globals.Cells = append(globals.Cells, e.object(o, e.globals[o]))
	}
	frames := []machine.Frame{globals}
	for _, a := range e.calls[max(1, len(e.calls)-shownCalls):] {
		if slices.Contains(e.program.userProcs, a.routine.proc) {
			frames = append(frames, e.frame(a))
		}
	}
	state.Stacks = []machine.Stack{{Name: "variables", Frames: frames}}
	return state
}

func (p *Program) findGlobals() []*ilcg.Object {
	mentioned := map[*ilcg.Object]bool{}
	for s := range p.addresses {
		for _, place := range ilcg.Operands(s) {
			if o := (*place).Object; o == nil || o.Elem != ilcg.Void ||
				!callsLibrary(s) {
				(*place).Walk(func(n *ilcg.Node) { mentioned[n.Object] = true })
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(p.trees.Globals),
		func(o *ilcg.Object) bool {
			return !mentioned[o] || o.ReadOnly || o.External
		})
}

func callsLibrary(s ilcg.Stmt) bool {
	call, ok := s.(*ilcg.Call)
	return ok && call.Proc != nil && !visible(call.Proc.Site)
}

func (e *evaluator) placeGlobals() {
	for _, o := range e.program.shownGlobals() {
		e.global(o)
	}
}

func (e *evaluator) frame(a activation) machine.Frame {
	r, slots := a.routine, e.allSlots[a.base:]
	frame := machine.Frame{Label: r.proc.Name}
	for _, v := range r.variables {
		if v.Name != "" && !e.carrier(r, v) || v.Type.IsVector() {
			c := cell(v.Name, v.Type, slots[r.slotOf[v]:][:v.Type.Lanes()])
			c.Addr = a.base + r.slotOf[v]
			frame.Cells = append(frame.Cells, c)
		}
	}
	for _, o := range r.proc.Locals {
		if offset, placed := r.offsets[o]; placed && o.Name != "" {
			frame.Cells = append(frame.Cells,
				e.object(o, slots[frameSlot]+offset))
		}
	}
	return frame
}

func (e *evaluator) carrier(r *routine, v *ilcg.Var) bool {
	copied := slices.ContainsFunc(r.variables, func(w *ilcg.Var) bool {
		return w != v && w.Name == v.Name
	}) || slices.ContainsFunc(r.proc.Locals, func(o *ilcg.Object) bool {
		return o.Name == v.Name
	})
	return slices.Contains(r.proc.Params, v) &&
		(copied || r.proc == e.program.trees.Main)
}

func (e *evaluator) object(o *ilcg.Object, address value) machine.Cell {
	elem := o.Elem
	if elem == ilcg.Void {
		elem = ilcg.Uint8
	}
	count := o.Size / int64(elem.Size())
	lanes := make([]value, min(count, shownElements))
	for i := 0; i < len(lanes) && address != 0; i++ {
		lanes[i] = e.read(elem, address+value(i*elem.Size()))
	}
	c := cell(o.Name, elem, lanes)
	if c.Addr = int(address); count > shownElements {
		c.Lanes = append(c.Lanes, "…")
	}
	return c
}

func cell(name string, t ilcg.Type, lanes []value) machine.Cell {
	if len(lanes) == 1 {
		return machine.Cell{Name: name, Value: lanes[0].Format(t)}
	}
	c := machine.Cell{Name: name}
	for _, v := range lanes {
		c.Lanes = append(c.Lanes, v.Format(t))
	}
	return c
}
