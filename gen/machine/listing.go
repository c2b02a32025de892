// Tangled from book/0-foundations/40-machines.md.

package machine

import (
	"cmp"
	"slices"

	"pentad/gen/source"
)

// An Instruction describes one instruction of a program.
type Instruction struct {
	Addr     int
	Label    string // a name for this address, if it has one
	Op       string // the mnemonic
	Operands string
	Comment  string
	Encoding string // the stored form, usually in hexadecimal

	Bits   int // the size of the whole instruction
	OpBits int // the part of it that is operation code

	File *source.File // nil means the listing's own
	Line int
	Proc string

	Marker bool   // it is executed once each time its line is
	Access string // how it reaches a variable, if it does
}

// The values of [Instruction.Access].
const (
	Local        = "local"        // in the running procedure's frame
	Global       = "global"       // in the main program's
	Intermediate = "intermediate" // in that of a procedure between the two
)

// A Listing describes all the instructions of a program.
type Listing struct {
	File *source.File
	Code []Instruction     // in order of address
	Help map[string]string // a sentence on each mnemonic
}

// At returns the instruction at addr, or nil if none begins there.
func (l *Listing) At(addr int) *Instruction {
	i, ok := slices.BinarySearchFunc(l.Code, addr,
		func(in Instruction, addr int) int { return in.Addr - addr })
	if !ok {
		return nil
	}
	return &l.Code[i]
}

// FileOf returns the source file that in was compiled from.
func (l *Listing) FileOf(in *Instruction) *source.File {
	return cmp.Or(in.File, l.File)
}

// View lays the listing out, one instruction to a line.
func (l *Listing) View() source.View {
	var enc, op, operands int
	for _, in := range l.Code {
		enc = max(enc, min(len(in.Encoding)+2, 20))
		op = max(op, len(in.Op))
		operands = max(operands, min(len(in.Operands), 16))
	}
	var v source.View
	for _, in := range l.Code {
		if l.FileOf(&in) != l.File {
			in.Line = 0
		}
		if in.Label != "" {
			v.Addf(in.Line, in.Proc, "%s:", in.Label)
		}
		if in.Comment != "" {
			in.Comment = "; " + in.Comment
		}
		v.Addf(in.Line, in.Proc, "%5d  %-*s%-*s %-*s  %s", in.Addr, enc-1,
			in.Encoding, op+1, " "+in.Op, operands, in.Operands, in.Comment)
	}
	return v
}
