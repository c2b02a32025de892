// Tangled from book/4-s-algol/72-pictures.md.

package scode

import (
	"fmt"
	"strconv"

	"pentad/gen/machine"
)

// Listing implements [machine.Program].
func (p *Program) Listing() *machine.Listing {
	l := &machine.Listing{File: p.File, Help: map[string]string{}}
	for _, row := range ops {
		if row.name != "" {
			l.Help[row.name] = row.help
		}
	}
	for addr := range p.Code {
		l.Code = append(l.Code, p.describe(addr))
	}
	return l
}

func (m *vm) Listing() *machine.Listing { return m.program.Listing() }

func (p *Program) describe(addr int) machine.Instruction {
	in, proc := p.Code[addr], p.procAt(addr)
	d := machine.Instruction{
		Addr: addr, Op: in.Op.String(), Operands: p.operands(in),
		Line: int(in.Line), Proc: proc.Name, Marker: in.Op == Newline,
		Bits: 16 * p.words(in), OpBits: in.Op.bits(), Access: in.Op.access(),
	}
	if in.Op == Enter {
		d.Label = proc.Name
	} else if addr == len(p.Code)-1 {
		d.Line = 0
	}
	if r := routineOf(in); r >= 0 && ops[in.Op].form == small {
		d.Comment = routines[r].Name
	} else if in.Op == StoreSF {
		d.Comment = p.procAt(int(in.B)).Name
	} else if p.Notes != nil {
		d.Comment = p.Notes[addr].Name
	}
	return d
}

func (op Op) access() string {
	switch {
	case Local <= op && op <= Local+OfCall:
		return machine.Local
	case Global <= op && op <= Global+OfCall:
		return machine.Global
	case Load <= op && op <= Load+OfCall:
		return machine.Intermediate
	}
	return ""
}

func (p *Program) operands(in Instr) string {
	switch ops[in.Op].form {
	case bare:
		return ""
	case typed:
		return in.T.String()
	case double:
		return strconv.FormatFloat(realOf(in.A, in.B), 'g', -1, 64)
	case text:
		return brief(p.Strings[in.A])
	case far:
		return fmt.Sprintf("%d, %d", in.B, in.A)
	case call, room, closure:
		return fmt.Sprintf("%d, %d", in.A, in.B)
	case typedJump, bounds:
		return fmt.Sprintf("%s, %d", in.T, in.A)
	case cut:
		return fmt.Sprintf("%s, %d, %d", in.T, in.A, in.B)
	}
	if in.Op == LdcBool {
		return strconv.FormatBool(in.A != 0)
	}
	return strconv.Itoa(int(in.A))
}

func brief(s string) string {
	if start := fmt.Sprintf("%.24s", s); start != s {
		return Quote(start) + "..."
	}
	return Quote(s)
}
