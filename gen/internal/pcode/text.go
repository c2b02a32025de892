// Tangled from book/2-pascal-p/66-assembly-text.md.

package pcode

import (
	"fmt"
	"strconv"
	"strings"

	"pentad/gen/source"
)

// Labels gives numbers to the places and lengths that the text must name.
type Labels struct{ places, lengths map[int]int }

// Labels numbers the labels of p.
func (p *Program) Labels() Labels {
	l, targets := Labels{map[int]int{}, map[int]int{}}, p.Targets()
	for pc, in := range p.Code {
		if targets[pc] {
			l.places[pc] = len(l.places) + len(l.lengths) + 1
		}
		if in.Op == ENT {
			l.lengths[pc] = len(l.places) + len(l.lengths) + 1
		}
	}
	return l
}

// Targets returns the addresses that some instruction names.
func (p *Program) Targets() map[int]bool {
	targets := map[int]bool{}
	for _, in := range p.Code {
		if in.Op.Jumps() {
			targets[in.Q] = true
		}
	}
	return targets
}

// At returns the label of the instruction at pc, or "".
func (l Labels) At(pc int) string {
	if l.places[pc] == 0 {
		return ""
	}
	return fmt.Sprint("L ", l.places[pc])
}

// Spell returns the two halves of the text of in, which stands at pc.
func (l Labels) Spell(pc int, in *Instr) (mnemonic, operands string) {
	name := in.Op.String()
	switch operations[in.Op].form {
	case bare:
		return name, ""
	case onlyP:
		return name, fmt.Sprint(in.P)
	case onlyQ:
		return name, fmt.Sprint(in.Q)
	case bothPQ:
		return name, fmt.Sprint(in.P, in.Q)
	case labelled:
		return name, l.At(in.Q)
	}
	switch {
	case in.Op == CUP:
		return name, fmt.Sprint(in.P, " ", l.At(in.Q))
	case in.Op == ENT:
		return name, fmt.Sprint("L ", l.lengths[pc])
	case in.Op == CSP:
		return name, Proc(in.Q).String()
	case in.Op == LCA:
		text := make([]rune, len(in.Text))
		for i := range text {
			text[i] = rune(in.Text[i])
		}
		return name, "'" + string(text) + "'"
	case in.Op == LDC:
		return spellConstant(in)
	case in.Op == RET && in.Type == Char:
		return "RETC", ""
	case in.Type == Multiple:
		return name + "M", fmt.Sprint(in.Q)
	}
	return name + in.Type.Letter(), ""
}

func spellConstant(in *Instr) (mnemonic, operands string) {
	switch in.Type {
	case Address:
		return "LDCN", ""
	case Real:
		text := strconv.FormatFloat(in.Real, 'G', -1, 64)
		if !strings.ContainsAny(text, ".EI") {
			text += ".0"
		}
		return "LDCR", text
	case SetType:
		members := strings.Trim(fmt.Sprint(in.Set.Members()), "[]")
		return "LDC", "( " + members + ")"
	}
	return "LDC" + in.Type.Letter(), fmt.Sprint(in.Q)
}

// The parameters that a text has unless it says otherwise.
const (
	DefaultMaxInt   = 1<<31 - 1
	DefaultCharSize = 1
)

// Text returns the assembly text of p. If counted, it has the comments
// that give the address of every tenth instruction.
func (p *Program) Text(counted bool) source.View {
	var v source.View
	if p.MaxInt != DefaultMaxInt {
		v.Addf(0, "", "I MAXINT %d", p.MaxInt)
	}
	if p.CharSize != DefaultCharSize {
		v.Addf(0, "", "I CHARSIZE %d", p.CharSize)
	}
	labels := p.Labels()
	for _, record := range [][2]int{{Start, len(p.Code)}, {0, Start}} {
		entry := 0
		for pc := record[0]; pc < record[1]; pc++ {
			in, proc := &p.Code[pc], ""
			if r := p.RoutineAt(pc); r != nil {
				proc = r.Name
			}
			if label := labels.At(pc); label != "" {
				v.Addf(in.Line, proc, "%s", label)
			}
			if counted && pc%10 == 0 {
				v.Addf(in.Line, proc, "I %d", pc)
			}
			v.Addf(in.Line, proc, " %s", join(labels.Spell(pc, in)))
			if in.Op == ENT {
				entry = pc
			} else if in.Op == RET {
				v.Addf(in.Line, proc, "L %d= %d",
					labels.lengths[entry], p.Code[entry].Q)
			}
		}
		v.Addf(0, "", "")
	}
	return v
}

func join(mnemonic, operands string) string {
	if operands == "" || operands[0] == '\'' || operands[0] == '(' {
		return mnemonic + operands
	}
	return mnemonic + " " + operands
}
