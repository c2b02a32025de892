// Tangled from book/3-pascal-u/50-code-files.md.

package bsc

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"slices"
	"sort"
)

type damage struct {
	offset  int // in the code
	problem string
}

// survey finds p's instructions, or else the first thing wrong with them.
func (p *Program) survey() *damage {
	code := slices.Concat(p.code, make([]byte, 3))
	p.starts, p.entries = make([]bool, len(code)), make([]uint16, len(code))
	reached, table, segment := map[int]bool{}, -1, -1
	for at := 0; at < len(p.code); {
		pl := placed{at: at}
		if table >= 0 && (at == table+1 || !reached[at]) {
			to := uint16(at+2) + binary.LittleEndian.Uint16(code[at:])
			pl.instr, pl.entry, pl.next = instr{ujpf, 0, int(to)}, true, at+2
			p.entries[table]++
		} else if op := opcode(code[at]); !op.exists() {
			return &damage{at, fmt.Sprintf("%03o is not an opcode", code[at])}
		} else {
			pl.instr, pl.next = decode(code, at)
			if p.starts[at], table = true, -1; op == xjp {
				table = at
			}
		}
		if pl.next > len(p.code) {
			return &damage{at, "the code ends inside an instruction"}
		}
		if pl.jumps() {
			reached[pl.q] = true
		}
		if pl.op == ent {
			segment = at
		}
		pl.segment = segment
		p.placed, at = append(p.placed, pl), pl.next
	}
	return p.surveyOperands()
}

func (p *Program) surveyOperands() *damage {
	for _, pl := range p.placed {
		if problem := p.objection(pl.instr); problem != "" {
			return &damage{pl.at, problem}
		}
	}
	if len(p.placed) == 0 {
		return &damage{0, "there is no code"}
	}
	switch last := p.placed[len(p.placed)-1]; last.op {
	case stp, ujpf, retp, reti, retr:
		return nil
	default:
		return &damage{last.at, "the code runs off its end"}
	}
}

func (p *Program) begins(at int) bool {
	return uint(at) < uint(len(p.starts)) && p.starts[at]
}

func (p *Program) objection(in instr) string {
	list, shared := routines[in.op]
	switch {
	case in.jumps() && !p.begins(in.q):
		return fmt.Sprintf("a jump leads to %d, where no instruction begins",
			in.q)
	case shared && (in.q%2 != 0 || in.op != csp && in.q/2 >= len(list)):
		return fmt.Sprintf("%v has no routine %03o", in.op, in.q)
	case in.op == cio && in.p > stackedFile:
		return fmt.Sprintf("there is no file number %d", in.p)
	case in.op == lca && in.q > len(p.constants),
		in.op == ldcr && in.q+4 > len(p.constants),
		in.op == ldcs && in.q+8 > len(p.constants),
		in.op == csp && rangeBack(in.q) > len(p.constants):
		return "a constant lies outside the table"
	}
	return ""
}

// around returns the instruction that has a byte at offset, or the nearest.
func (p *Program) around(offset int) placed {
	return p.placed[sort.Search(len(p.placed)-1, func(i int) bool {
		return p.placed[i].next > offset
	})]
}

func (pl placed) routine() string {
	if pl.segment < 0 {
		return ""
	}
	return cmp.Or(pl.proc, fmt.Sprint("proc", pl.segment))
}
