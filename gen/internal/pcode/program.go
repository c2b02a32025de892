// Tangled from book/2-pascal-p/50-stack-computer.md.

package pcode

import "sort"

// Start is the number of instructions, MST, CUP and STP, that precede
// the first routine.
const Start = 3

// A Program is SC code with all its jumps resolved.
type Program struct {
	Code     []Instr
	Files    []File    // input and output first
	Routines []Routine // in order of Entry; none for assembled text
	MaxInt   int       // a greater result is an overflow
	CharSize int       // the distance between the characters of a string
}

// A File is a text file of the program.
type File struct {
	Name   string
	Buffer int // the global address by which instructions name it
}

// A Routine describes a procedure, a function or the main program.
type Routine struct {
	Name      string
	Entry     int // the index of its ENT
	Variables []Variable
}

// A Variable is a named place in a data segment or in a record.
type Variable struct {
	Name     string
	Offset   int
	Indirect bool // the place holds the variable's address
	Shape    *Shape
}

// RoutineAt returns the routine that holds instruction pc, or nil.
func (p *Program) RoutineAt(pc int) *Routine {
	after := sort.Search(len(p.Routines), func(i int) bool {
		return p.Routines[i].Entry > pc
	})
	if after == 0 {
		return nil
	}
	return &p.Routines[after-1]
}

// A Shape says how a variable is laid out and how to print it.
type Shape struct {
	Type    Type
	Size    int
	Names   []string   // of an enumeration's values
	Fields  []Variable // of a record
	Element *Shape     // of an array, or the members of a set
	Index   *Shape     // of an array, which runs from Low to High
	Low     int
	High    int
}
