// Tangled from book/4-s-algol/68-files.md.

package scode

import (
	"iter"
	"slices"
	"strings"
)

// A Routine is a standard procedure that is one instruction. If its name
// has a space in it, only the compiler can ask for it.
type Routine struct {
	Name, Type string
	Instr      Instr
	run        func(*vm) // nil if the loop does it
}

var routines = slices.Concat(fileRoutines, textRoutines, binaryRoutines,
	numberRoutines, stringRoutines, otherRoutines)

func numbered(op Op, n int32) Instr { return Instr{Op: op, A: n} }

// Routines yields the routines that a program may name.
func Routines() iter.Seq[Routine] {
	return func(yield func(Routine) bool) {
		for _, r := range routines {
			if !strings.Contains(r.Name, " ") && !yield(r) {
				return
			}
		}
	}
}

// Named returns the routine of that name, which must exist.
func Named(name string) Routine {
	return routines[slices.IndexFunc(routines, func(r Routine) bool {
		return r.Name == name
	})]
}

// routineOf returns the index of the routine that executes in, or -1.
func routineOf(in Instr) int {
	if in.Op < Upb || in.Op > Options {
		return -1
	}
	return slices.IndexFunc(routines, func(r Routine) bool {
		return r.Instr.Op == in.Op && r.Instr.A == in.A
	})
}
