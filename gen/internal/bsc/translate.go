// Tangled from book/3-pascal-u/10-dialect.md.

package bsc

import (
	"fmt"
	"strings"

	"pentad/gen/internal/pcode"
	"pentad/gen/source"
)

type translator struct {
	reporter
	code   []pcode.Instr
	text   source.View
	proc   string
	labels map[int]int // by the index of the instruction; others are < 0
}

func (t *translator) put(format string, args ...any) {
	t.text.Addf(t.line, t.proc, format, args...)
}

func (t *translator) label(pc int) int {
	if t.labels[pc] == 0 {
		t.labels[pc] = len(t.labels) + 1
	}
	return t.labels[pc]
}

func (t *translator) newLabel() int { return t.label(-1 - len(t.labels)) }

// Translate spells p, which was generated from file with PASCAL-U's sizes,
// in the typed assembly language.
func Translate(p *pcode.Program, file *source.File) (source.View, error) {
	t := &translator{reporter: reporter{file: file}, code: p.Code,
		labels: map[int]int{}}
	targets := p.Targets()
	for pc := 0; pc < len(p.Code); pc++ {
		if r := p.RoutineAt(pc); r != nil {
			t.proc = r.Name
		}
		if t.line = p.Code[pc].Line; targets[pc] {
			t.put("l %d", t.label(pc))
		}
		t.instruction(pc)
		if p.Code[pc].Op == pcode.XJP {
			pc += p.Code[pc].P // its table has been written
		}
	}
	return t.text, t.errors.Err()
}

var numbers = [...]struct{ moved, returned, compared int }{
	pcode.None:     {},
	pcode.Address:  {0, 1, 0},
	pcode.Integer:  {0, 1, 1},
	pcode.Char:     {1, 1, 1},
	pcode.Boolean:  {1, 1, 3},
	pcode.Real:     {2, 2, 2},
	pcode.SetType:  {3, 0, 4},
	pcode.Multiple: {0, 0, 5},
}

func (t *translator) instruction(pc int) {
	in := &t.code[pc]
	name, typ := strings.ToLower(in.Op.String()), numbers[in.Type]
	switch in.Op {
	case pcode.LOD, pcode.STR:
		if in.P > maxLevel {
			t.fail("PASCAL-U reaches variables at most %d procedures out",
				maxLevel)
		}
		t.put(" %s %d %d", name, 16*typ.moved+in.P, in.Q)
	case pcode.LDO, pcode.SRO, pcode.IND:
		t.put(" %s %d %d", name, typ.moved, in.Q)
	case pcode.STO:
		t.put(" sto %d", typ.moved)
	case pcode.LDA:
		t.put(" lda %d %d", in.P, in.Q)
	case pcode.LAO, pcode.MOV, pcode.DEC, pcode.IXA, pcode.ENT:
		t.put(" %s %d", name, in.Q)
	case pcode.LDC, pcode.LCA:
		t.constant(in)
	case pcode.UJP, pcode.FJP:
		t.put(" %s l %d", name, t.label(in.Q))
	case pcode.XJP:
		t.table(pc)
	case pcode.MST:
		t.put(" mst %d", in.P)
	case pcode.CUP:
		t.put(" cup %d l %d", in.P, t.label(in.Q))
	case pcode.RET:
		t.put(" ret %d", typ.returned)
	case pcode.CSP:
		if p := pcode.Proc(in.Q); p == pcode.BUF {
			t.window(pc)
		} else {
			t.put(" csp %s", strings.ToLower(p.String()))
		}
	case pcode.CHK:
		t.put(" chk %d %d", in.P, in.Q)
	case pcode.INC:
		if in.Type == pcode.Address && in.Q > 255 {
			t.put(" ldc 0 %d", in.Q)
			t.put(" ixa 1")
		} else {
			t.put(" inc %d", in.Q)
		}
	case pcode.UJC:
		t.put(" csp abt")
	default:
		if !in.Op.Compares() {
			t.put(" %s", name)
		} else if in.Type == pcode.Multiple {
			t.put(" %s %d %d", name, typ.compared, in.Q)
		} else {
			t.put(" %s %d", name, typ.compared)
		}
	}
}

func (t *translator) constant(in *pcode.Instr) {
	switch {
	case in.Op == pcode.LCA:
		t.put(" lca #%s#", letters([]byte(in.Text)))
	case in.Type == pcode.Boolean:
		t.put(" ldc 2 %d", in.Q)
	case in.Type == pcode.Address:
		t.put(" ldc 3")
	case in.Type == pcode.Real:
		t.put(" ldc 4 %v", in.Real)
	case in.Type == pcode.SetType:
		t.put(" ldc 5 (%s)", strings.Trim(fmt.Sprint(in.Set.Members()), "[]"))
	default:
		t.put(" ldc 0 %d", in.Q)
	}
}

// letters returns the text of a string that has a character to each byte.
func letters(text []byte) string {
	var b strings.Builder
	for _, c := range text {
		b.WriteRune(rune(c))
	}
	return b.String()
}

func (t *translator) table(pc int) {
	start, gap := t.label(pc+1), 0
	t.put(" xjp l %d", start)
	t.put("l %d", start)
	for _, entry := range t.code[pc+1:][:t.code[pc].P] {
		if entry.Op == pcode.UJP {
			t.put(" ujp l %d", t.label(entry.Q))
			continue
		}
		if gap == 0 {
			gap = t.newLabel()
		}
		t.put(" ujp l %d", gap)
	}
	if gap != 0 {
		t.put("l %d", gap)
		t.put(" csp abt")
	}
}

func (t *translator) window(pc int) {
	next := t.newLabel()
	t.put(" eof")
	t.put(" fjp l %d", next)
	t.put("l %d", next)
	t.instruction(pc - 1) // a file's address takes one instruction
}

const maxLevel = 15

type reporter struct {
	file   *source.File
	line   int
	errors source.Diagnostics
}

func (r *reporter) fail(format string, args ...any) {
	if r.errors.Full() {
		return
	}
	offset, n := 0, 1
	for text := range strings.Lines(r.file.Text) {
		if n++; n > r.line {
			offset += len(text) - len(strings.TrimLeft(text, " \t"))
			break
		}
		offset += len(text)
	}
	r.errors.Errorf(r.file.Pos(offset), format, args...)
}
