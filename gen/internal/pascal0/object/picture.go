// Tangled from book/1-pascal0/62-memory.md.

package object

import (
	"fmt"
	"iter"
	"slices"
	"strconv"

	"pentad/gen/machine"
)

// A Frame is the memory of one call that has not returned.
type Frame struct {
	Proc      *Proc
	PC        int // the instruction that it has reached
	Base      int // the address that its variables are counted from
	Low, High int // it occupies the addresses from Low to just below High
}

// Peek returns the word at addr, or 0 if there is none.
func (c *Core) Peek(addr int) int {
	if addr < 0 || addr/4 >= len(c.Mem) {
		return 0
	}
	return int(c.Mem[addr/4])
}

// Calls visits the calls that have not returned, the innermost first.
func (c *Core) Calls(visit func(machine.Call)) {
	for f := range c.Frames {
		visit(machine.Call{
			Proc: f.Proc.Name, File: c.File, Line: c.lineAt(f.PC),
		})
	}
}

// find returns the one of vars that contains offset, or nil.
func (p *Program) find(vars []Var, offset int) *Var {
	for i, v := range vars {
		if within(offset-v.Offset, 0, p.Types[v.Type].Size-1) {
			return &vars[i]
		}
	}
	return nil
}

// path returns the selectors that lead to an offset within a type.
func (p *Program) path(t Type, offset int) string {
	if t.Array {
		elem := p.Types[t.Elem]
		return fmt.Sprintf("[%d]", t.Low+offset/elem.Size) +
			p.path(elem, offset%elem.Size)
	}
	if f := p.find(t.Fields, offset); f != nil {
		return "." + f.Name + p.path(p.Types[f.Type], offset-f.Offset)
	}
	return ""
}

func (p *Program) name(f Frame, addr int) string {
	offset := addr - f.Base
	switch v := p.find(f.Proc.Vars, offset); {
	case v != nil:
		return v.Name + p.path(p.Types[v.Type], offset-v.Offset)
	case f.Proc == p.Main() && within(offset, 0, 4):
		return "unused"
	case offset == 0:
		return "caller's FP"
	case offset == 4:
		return "return"
	}
	return ""
}

const maxFrames, maxCells, maxPerVariable = 16, 100, 24

// Picture draws some frames, whose stack grows upwards or downwards.
func (c *Core) Picture(name string, frames iter.Seq[Frame],
	up bool) machine.Stack {
	var drawn []machine.Frame
	for f := range frames {
		if len(drawn) == maxFrames {
			drawn = append(drawn, machine.Frame{Label: "older calls"})
			break
		}
		cells := c.cells(f)
		if !up {
			slices.Reverse(cells)
		}
		drawn = append(drawn, machine.Frame{Label: f.Proc.Name, Cells: cells})
	}
	slices.Reverse(drawn)
	return machine.Stack{Name: name, Frames: drawn}
}

func (c *Core) cells(f Frame) (cells []machine.Cell) {
	for addr := f.Low; addr < f.High && len(cells) < maxCells; addr += 4 {
		v := c.find(f.Proc.Vars, addr-f.Base)
		if v == nil || addr-f.Base-v.Offset < 4*maxPerVariable ||
			addr == 4*c.Wrote {
			cells = append(cells, c.cell(f, addr, v != nil && v.Ref))
			continue
		}
		end := f.Base + v.Offset + c.Types[v.Type].Size
		dots := machine.Cell{Addr: addr, Name: v.Name, Value: "..."}
		cells = append(cells, dots)
		if within(4*c.Wrote, addr, end-1) {
			cells = append(cells, c.cell(f, 4*c.Wrote, false))
		}
		addr = max(addr, end-4)
	}
	return cells
}

func (c *Core) cell(f Frame, addr int, ref bool) machine.Cell {
	value, name := c.Peek(addr), c.name(f, addr)
	if ref {
		owner, depth := Frame{Proc: c.Main()}, 0
		for g := range c.Frames {
			if c.find(owner.Proc.Vars, value-owner.Base) != nil || depth > maxFrames {
				break
			}
			owner, depth = g, depth+1
		}
		if c.find(owner.Proc.Vars, value-owner.Base) != nil {
			name += " → " + c.name(owner, value)
		}
	}
	return machine.Cell{
		Addr: addr, Name: name, Value: strconv.Itoa(value),
		Written: addr == 4*c.Wrote,
	}
}
