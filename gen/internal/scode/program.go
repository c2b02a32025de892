// Tangled from book/4-s-algol/40-s-code.md.

package scode

import (
	"slices"

	"pentad/gen/source"
)

// A Program is the compiled form of an S-algol program.
type Program struct {
	File    *source.File
	Code    []Instr
	Notes   []Note   // one for each instruction, or none at all
	Procs   []Proc   // by address; the main program is last
	Classes []Class  // the structure table, indexed by trademark
	Strings []string // the literals

	HeapCells     int  // the heap's first size; 0 for the usual
	CollectAlways bool // collect garbage before every allocation

	loaded bool // from a file, and so not to be trusted
}

// A Proc names the segment that begins at an address.
type Proc struct {
	Name  string
	Start int32
}

func (p *Program) procAt(addr int) Proc {
	i, _ := slices.BinarySearchFunc(p.Procs, addr+1,
		func(p Proc, addr int) int { return int(p.Start) - addr })
	return p.Procs[i-1]
}

// A Class describes the structures that bear one trademark.
type Class struct {
	Name   string
	Fields []Field // as declared
}

// A Field is a field of a class.
type Field struct {
	Name string
	Type Type
}

// Layout returns the cell at which each field begins, the number of
// pointer fields, and the size of a structure. Cell 0 is its header.
func (c Class) Layout() (places []int32, pointers, size int32) {
	places = make([]int32, len(c.Fields))
	for i, f := range c.Fields {
		if f.Type.IsPointer() {
			pointers++
			places[i] = pointers
		}
	}
	size = 1 + pointers
	for i, f := range c.Fields {
		if cells, _ := f.Type.Cells(); cells > 0 {
			places[i] = size
			size += cells
		}
	}
	return places, pointers, size
}
