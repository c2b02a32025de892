// Tangled from book/3-pascal-u/50-code-files.md.

package bsc

import (
	"encoding/binary"
	"fmt"
	"math"
	"math/bits"
	"strings"

	"pentad/gen/internal/pcode"
	"pentad/gen/machine"
)

// Listing disassembles p. Addresses are offsets in the code.
func (p *Program) Listing() *machine.Listing {
	l := &machine.Listing{File: p.file, Help: map[string]string{}}
	for i, pl := range p.placed {
		bytes := p.code[pl.at:pl.next]
		in := machine.Instruction{Addr: pl.at, Bits: 8 * len(bytes),
			Encoding: strings.Trim(fmt.Sprintf("%03o", bytes), "[]"),
			Line:     pl.line, Proc: pl.routine(), Access: access(pl.instr)}
		if op := opcode(bytes[0]); pl.entry {
			in.Op, in.Operands = "entry", fmt.Sprint(pl.q)
			l.Help[in.Op] = "a place for xjp to go"
		} else {
			in.Op, in.OpBits = op.String(), 8
			in.Operands, in.Comment = operands(op, pl.instr), p.comment(i)
			l.Help[in.Op] = help(pl.op)
		}
		if pl.op == ent {
			in.Label = in.Proc
		}
		l.Code = append(l.Code, in)
	}
	return l
}

func operands(op opcode, in instr) string {
	var words []string
	if list, shared := routines[in.op]; shared {
		words = append(words, list[min(in.q/2, len(list)-1)])
	} else if op == ldci+long {
		words = append(words, fmt.Sprint(int16(in.q)))
	} else if op > xjp {
		words = append(words, fmt.Sprint(in.q))
	}
	if meanings[op].p == field {
		words = append(words, fmt.Sprint(in.p))
	}
	return strings.Join(words, " ")
}

func (p *Program) comment(i int) string {
	le := binary.LittleEndian
	switch in := p.placed[i]; {
	case in.op == ldcr:
		return fmt.Sprint(math.Float32frombits(le.Uint32(p.constants[in.q:])))
	case in.op == ldcs:
		return spellSet(le.Uint64(p.constants[in.q:]))
	case in.op == csp && in.q >= firstRange:
		b := p.constants[len(p.constants)-rangeBack(in.q):]
		lo, hi := int16(le.Uint16(b)), int16(le.Uint16(b[2:]))
		return fmt.Sprintf("%d..%d", lo, hi)
	case in.op == lca:
		text, length, more := p.constants[in.q:], 8, "..."
		next := p.placed[i+1:]
		if op := next[0].op; op == mov || equa <= op && op <= neqa {
			length, more = next[0].q, ""
		} else if len(next) > 2 && next[1].op == ldci &&
			next[2].op == cio && next[2].q == wrs {
			length, more = next[1].q, ""
		}
		return fmt.Sprintf("%q%s", text[:min(length, len(text))], more)
	}
	return ""
}

func spellSet(set uint64) string {
	var members []string
	for ; set != 0; set &= set - 1 {
		members = append(members, fmt.Sprint(bits.TrailingZeros64(set)))
	}
	return "[" + strings.Join(members, ", ") + "]"
}

var ownHelp = map[string]string{
	"fpp": "an operation on reals", "cio": "input or output",
	"csp": "check a range, or call a special routine",
	"new": "pop a size and a pointer's address; take room on the heap",
	"sav": "mark the heap", "rst": "release the heap",
	"ind": "replace an address by the value Q bytes on",
	"mov": "pop two addresses and copy Q bytes",
	"mst": "push a mark whose static link is Q links out",
	"cup": "call a procedure; its parameters fill P bytes",
}

func help(general opcode) string {
	stem := general.String()[:3]
	for op := range pcode.Op(pcode.Ops) {
		if ownHelp[stem] == "" && strings.EqualFold(op.String(), stem) {
			return op.Help()
		}
	}
	return ownHelp[stem]
}

func access(in instr) string {
	switch op := in.op; {
	case op == lao, sroi <= op && op <= sros, ldoi <= op && op <= ldos:
		return machine.Global
	case op >= lda && in.p > 0:
		return machine.Intermediate
	case op >= lda:
		return machine.Local
	}
	return ""
}
