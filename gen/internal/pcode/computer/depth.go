// Tangled from book/2-pascal-p/80-fusing.md.

package computer

import "pentad/gen/internal/pcode"

const unknown = -1

// A level is the state of the stack before an instruction.
type level struct{ floor, depth int } // the segment's length, and SP-MP

// levels returns the level at each instruction, or nil if the code does
// not keep to one.
func levels(code []pcode.Instr) []level {
	all, results := make([]level, len(code)), resultsOf(code)
	var work []int
	for pc := range all {
		all[pc].depth = unknown
	}
	sound := true
	reach := func(pc int, l level) {
		switch {
		case pc >= len(code) || code[pc].Op == pcode.ENT ||
			l.floor < markSize-1 || l.depth < l.floor || l.depth > mostCells:
			sound = false
		case all[pc].depth == unknown:
			all[pc], work = l, append(work, pc)
		case all[pc] != l:
			sound = false
		}
	}
	for pc, in := range code {
		if in.Op == pcode.ENT {
			reach(pc+1, level{in.Q, in.Q})
		}
	}
	for len(work) > 0 && sound {
		pc := work[len(work)-1]
		work = work[:len(work)-1]
		in, l := &code[pc], all[pc]
		if l.depth += effect(in); in.Op == pcode.CUP {
			l.depth += results[in.Q]
		}
		switch in.Op {
		case pcode.RET, pcode.STP, pcode.UJC:
		case pcode.UJP:
			reach(in.Q, l)
		case pcode.XJP:
			for i := range in.P {
				reach(in.Q+i, l)
			}
		case pcode.FJP:
			reach(in.Q, l)
			fallthrough
		default:
			reach(pc+1, l)
		}
	}
	if !sound {
		return nil
	}
	return all
}

// resultsOf says, for each address, how many values its routine returns.
func resultsOf(code []pcode.Instr) []int {
	results := make([]int, len(code)+1)
	for pc := len(code) - 1; pc >= 0; pc-- {
		if results[pc] = results[pc+1]; code[pc].Op == pcode.RET {
			results[pc] = min(int(code[pc].Type), 1)
		}
	}
	return results
}

func effect(in *pcode.Instr) int {
	switch in.Op {
	case pcode.LOD, pcode.LDO, pcode.LDA, pcode.LAO, pcode.LDC, pcode.LCA:
		return 1
	case pcode.IND, pcode.INC, pcode.DEC, pcode.CHK, pcode.EOF, pcode.UJP,
		pcode.SGS, pcode.FLT, pcode.FLO, pcode.TRC, pcode.NGI, pcode.NGR,
		pcode.SQI, pcode.SQR, pcode.ABI, pcode.ABR, pcode.NOT, pcode.ODD:
		return 0
	case pcode.STO, pcode.MOV:
		return -2
	case pcode.MST:
		return markSize
	case pcode.CUP:
		return -markSize - in.P
	case pcode.CSP:
		return -int(takenBy[in.Q])
	}
	return -1
}

var takenBy = [pcode.BUF + 1]int8{
	pcode.GET: 1, pcode.PUT: 1, pcode.RST: 1, pcode.RLN: 1, pcode.WLN: 1,
	pcode.SAV: 1, pcode.ORF: 1, pcode.CWF: 1,
	pcode.NEW: 2, pcode.RDI: 2, pcode.RDR: 2, pcode.RDC: 2,
	pcode.WRI: 3, pcode.WRR: 3, pcode.WRC: 3, pcode.WRB: 3,
	pcode.WRS: 4, pcode.WRF: 4,
}
