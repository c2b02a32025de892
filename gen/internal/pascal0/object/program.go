// Tangled from book/1-pascal0/60-object.md.

// Package object describes compiled Pascal0 programs, stores them in
// files, and holds what the STACK and RISC machines have in common.
package object

import (
	"fmt"
	"sort"
	"strings"

	"pentad/gen/machine"
	"pentad/gen/source"
)

// A Program is the code for one machine, with notes about its source.
type Program struct {
	Machine string         `json:"-"`
	File    *source.File   `json:"-"`
	Code    []byte         `json:"code"`
	Lines   []int          `json:"lines"`  // the source line of each address
	Procs   []Proc         `json:"procs"`  // by address; the main one last
	Types   []Type         `json:"types"`  // each after those that it uses
	Names   map[int]string `json:"names"`  // the variable used at an address
	Bounds  map[int][2]int `json:"bounds"` // of the index checked there

	listing *machine.Listing
}

// A Proc describes a procedure, or the main program.
type Proc struct {
	Name   string `json:"name"`
	Entry  int    `json:"entry"`
	Params int    `json:"params"` // bytes of parameters
	Size   int    `json:"size"`   // bytes of parameters and variables
	Vars   []Var  `json:"vars"`
}

// A Var is a variable within a frame, or a field within a record.
type Var struct {
	Name   string `json:"name"`
	Offset int    `json:"offset"`
	Type   int    `json:"type"`
	Ref    bool   `json:"ref,omitempty"` // it holds a variable's address
}

// A Type is an array, a record if it has fields, or else one word.
type Type struct {
	Size   int   `json:"size"`
	Array  bool  `json:"array,omitempty"`
	Low    int   `json:"low,omitempty"`
	Elem   int   `json:"elem,omitempty"`
	Fields []Var `json:"fields,omitempty"`
}

// Main returns the main program.
func (p *Program) Main() *Proc { return &p.Procs[len(p.Procs)-1] }

// ProcAt returns the procedure whose code contains addr.
func (p *Program) ProcAt(addr int) *Proc {
	after := func(i int) bool { return p.Procs[i].Entry > addr }
	return &p.Procs[max(sort.Search(len(p.Procs), after)-1, 0)]
}

func (p *Program) lineAt(addr int) int {
	return p.Lines[max(0, min(addr, len(p.Lines)-1))]
}

// A Decoder describes the instruction at addr, and gives the address of
// the next one and of any that it may branch to. Op is "" if it is illegal.
type Decoder func(addr int) (in machine.Instruction, next int, targets []int)

// Disassemble makes the program's [Program.Listing], or says why it cannot.
func (p *Program) Disassemble(decode Decoder, manual []string) error {
	l := &machine.Listing{File: p.File, Help: map[string]string{}}
	for _, entry := range manual {
		if name, text, ok := strings.Cut(entry, " "); ok {
			l.Help[name] = strings.TrimLeft(text, ": ")
		}
	}
	var targets []int
	for addr := 0; addr < len(p.Lines); {
		in, next, to := decode(addr)
		if in.Op == "" || next > len(p.Lines) {
			return fmt.Errorf("no legal instruction at address %d", addr)
		}
		proc := p.ProcAt(addr)
		in.Addr, in.Line = addr, p.Lines[addr]
		in.Proc, in.Comment = proc.Name, p.Names[addr]
		if addr == proc.Entry {
			in.Label, targets = proc.Name, append(targets, addr)
		}
		for _, t := range to {
			if in.Comment = fmt.Sprint("to ", t); p.ProcAt(t) != proc {
				in.Comment = "to " + p.ProcAt(t).Name
			}
		}
		l.Code, targets, addr = append(l.Code, in), append(targets, to...), next
	}
	for _, t := range append(targets, p.Main().Entry) {
		if l.At(t) == nil {
			return fmt.Errorf("no instruction starts at the target %d", t)
		}
	}
	p.listing = l
	return nil
}

// Listing describes the instructions of a disassembled program.
func (p *Program) Listing() *machine.Listing { return p.listing }
