// Tangled from book/0-foundations/50-meter.md.

package machine

import (
	"fmt"
	"slices"
)

// A Cell is a register, or a location on a stack or in a heap object.
type Cell struct {
	Addr    int      `json:"addr"`
	Name    string   `json:"name,omitempty"` // of the register or variable
	Value   string   `json:"value"`
	Lanes   []string `json:"lanes,omitempty"`   // if it holds a vector
	To      int      `json:"to,omitempty"`      // the Object it points at
	Written bool     `json:"written,omitempty"` // by this step
}

// A State is a picture of a machine between two instructions.
type State struct {
	Registers []Cell   `json:"registers,omitempty"`
	Stacks    []Stack  `json:"stacks,omitempty"`
	Heap      []Object `json:"heap,omitempty"`
}

// A Stack is a list of frames, the oldest first.
type Stack struct {
	Name   string  `json:"name"`
	Frames []Frame `json:"frames"`
}

// A Frame is the part of a stack that belongs to one call.
type Frame struct {
	Label string `json:"label"`
	Cells []Cell `json:"cells"` // the oldest first
}

// An Object is a block of the heap. Its address is never 0.
type Object struct {
	Addr  int    `json:"addr"`
	Label string `json:"label"`
	Cells []Cell `json:"cells"`
}

// A Step records one executed instruction and the state that it left.
type Step struct {
	N        int64  `json:"step"` // from 1
	Addr     int    `json:"addr"`
	Op       string `json:"op"`
	Operands string `json:"operands,omitempty"`
	File     string `json:"file,omitempty"`
	Line     int    `json:"line"`
	Proc     string `json:"proc,omitempty"`
	State
	Output string `json:"output,omitempty"` // written by this instruction
}

type location struct {
	area, name string
	addr       int
}

// mark sets Written in each cell that differs from its entry in old,
// and returns the entries to compare the next state with.
func (s *State) mark(old map[location]Cell) map[location]Cell {
	now := make(map[location]Cell, len(old))
	compare := func(at location, c *Cell) {
		was, ok := old[at]
		if !ok || was.Value != c.Value || !slices.Equal(was.Lanes, c.Lanes) {
			c.Written = true
		}
		now[at] = *c
	}
	for i, c := range s.Registers {
		compare(location{name: c.Name}, &s.Registers[i])
	}
	for n, stack := range s.Stacks {
		area := fmt.Sprint("stack", n)
		for _, f := range stack.Frames {
			for i, c := range f.Cells {
				compare(location{area: area, addr: c.Addr}, &f.Cells[i])
			}
		}
	}
	for _, o := range s.Heap {
		area := fmt.Sprint("object", o.Addr)
		for i := range o.Cells {
			compare(location{area: area, addr: i}, &o.Cells[i])
		}
	}
	return now
}
