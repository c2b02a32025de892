// Tangled from book/5-vector-pascal/59-instructions.md.

package selection

import (
	"strconv"
	"strings"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/ilcg/desc"
)

// A Reg is a register. The first few are the machine's own, by their
// numbers. The rest are virtual, and have yet to be given real ones.
type Reg int32

// An Inst is one or more lines of assembly that are kept together.
type Inst struct {
	Operands []Operand        // the result, if there is one, is first
	Spoils   []*desc.Register // real registers that it overwrites
	Kind     Kind
	Early    bool // it writes its result before it has read everything
	Site     *ilcg.Site
	Pattern  string
	pieces   []piece
}

// An Operand is one use of a register by an instruction.
type Operand struct {
	Reg  Reg
	Type ilcg.Type
	Role Role
}

// A Role is what an instruction does with an operand.
type Role uint8

// The roles.
const (
	Use  Role = iota // it is read
	Tied             // it is read, from the register of the result
	Def              // it is written
	Temp             // it is written and read, and means nothing afterwards
)

// A Kind is a fact about an instruction that the allocator can use.
type Kind uint8

// The kinds.
const (
	Plain    Kind = iota // it computes its result and does nothing else
	Constant             // and the result is the same wherever it stands
	Copy                 // the result is the other operand
	Effect               // it stores or jumps
	Call                 // it overwrites all registers that calls may
)

// A piece is some text, followed by an operand unless that is negative.
type piece struct {
	text    string
	operand int16
	bits    int16 // zero for the register's number in its row
}

// Text returns the lines of in, given the real register for each Reg.
func (in *Inst) Text(real func(Reg) *desc.Register) string {
	var b strings.Builder
	for _, p := range in.pieces {
		if b.WriteString(p.text); p.operand < 0 {
			continue
		}
		if r := real(in.Operands[p.operand].Reg); p.bits == 0 {
			b.WriteString(strconv.Itoa(r.Index))
		} else {
			b.WriteString(r.View(int(p.bits)))
		}
	}
	return b.String()
}
