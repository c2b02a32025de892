// Tangled from book/2-pascal-p/66-assembly-text.md.

package pcode

import (
	"slices"
	"strconv"
	"strings"

	"pentad/gen/source"
)

type assembler struct {
	file    *source.File
	errors  source.Diagnostics
	program *Program
	pc      int // where the next instruction goes
	records int // how many have ended
	labels  map[int]definition
	uses    []use

	line, end int    // the line's number, and the offset of its end
	rest      string // what has not been read of it
	failed    bool   // it has had its error
}

type definition struct {
	value int
	place bool
}

type use struct {
	pc, label int
	at        source.Pos
}

// Assemble reads SC assembly text. Each instruction's Line is its line
// in that text.
func Assemble(file *source.File) (*Program, error) {
	a := &assembler{file: file, pc: Start, labels: map[int]definition{}}
	a.program = &Program{Code: make([]Instr, Start),
		MaxInt: DefaultMaxInt, CharSize: DefaultCharSize,
		Files: []File{{"input", 4}, {"output", 5}, {"prd", 6}, {"prr", 7}}}
	start := 0
	for text := range strings.Lines(file.Text) {
		a.rest = strings.TrimRight(text, " \t\f\v\n")
		a.line, a.end, a.failed = a.line+1, start+len(a.rest), false
		if a.statement(); a.errors.Full() {
			break
		}
		start += len(text)
	}
	if a.errors.Len() == 0 {
		a.finish()
	}
	return a.program, a.errors.Err()
}

func (a *assembler) here() source.Pos {
	a.rest = strings.TrimLeft(a.rest, " \t")
	return a.file.Pos(a.end - len(a.rest))
}

func (a *assembler) fail(format string, args ...any) {
	if !a.failed {
		a.errors.Errorf(a.here(), format, args...)
	}
	a.failed = true
}

// accept takes word, in either case, if it comes next.
func (a *assembler) accept(word string) bool {
	a.here()
	n := min(len(word), len(a.rest))
	if !strings.EqualFold(a.rest[:n], word) {
		return false
	}
	a.rest = a.rest[n:]
	return true
}

const largest = 1<<31 - 1

func (a *assembler) number(lo, hi int) int {
	a.here()
	after := strings.TrimLeft(strings.TrimPrefix(a.rest, "-"), "0123456789")
	n, err := strconv.Atoi(a.rest[:len(a.rest)-len(after)])
	if err != nil || n < lo || n > hi {
		a.fail("expected a number from %d to %d", lo, hi)
		return lo
	}
	a.rest = after
	return n
}

func (a *assembler) statement() {
	switch {
	case a.rest == "":
		if a.records == 0 && a.pc > Start {
			a.records, a.pc = 1, 0
		} else if a.records == 1 && a.pc > 0 {
			a.records = 2
		}
	case a.rest[0] == ' ' || a.rest[0] == '\t':
		a.place(a.instruction())
	case a.accept("L"):
		a.define()
	case a.accept("I"):
		if a.accept("MAXINT") {
			a.program.MaxInt = a.number(1, largest)
		} else if a.accept("CHARSIZE") {
			a.program.CharSize = a.number(1, MaxSize)
		}
		return
	default:
		a.fail("a line must begin with L, with I, or with a blank")
	}
	if a.here(); a.rest != "" {
		a.fail("expected the end of the line")
	}
}

// MaxSize is the greatest number of cells that a simple value may be given.
const MaxSize = 64

func (a *assembler) place(in Instr) {
	switch {
	case a.records == 0:
		a.program.Code = append(a.program.Code, in)
	case a.records == 1 && a.pc < Start:
		a.program.Code[a.pc] = in
	default:
		a.fail("only %d instructions may follow the empty line", Start)
	}
	a.pc++
}

func (a *assembler) define() {
	label, d := a.number(0, largest), definition{a.pc, true}
	if _, again := a.labels[label]; again {
		a.fail("label %d is defined twice", label)
	}
	if a.accept("=") {
		d = definition{a.number(0, largest), false}
	}
	a.labels[label] = d
}

func (a *assembler) instruction() Instr {
	in := Instr{Line: a.line}
	for operations[in.Op].name == "" || !a.accept(in.Op.String()) {
		if in.Op++; in.Op == Ops {
			a.fail("there is no instruction %.20q",
				strings.Fields(a.rest + " ?")[0])
			return Instr{}
		}
	}
	switch form := operations[in.Op].form; {
	case in.Op == CHK:
		in.P, in.Q = a.number(-largest-1, largest), a.number(-largest-1, largest)
	case in.Op == INC || in.Op == DEC:
		in.Q = a.number(-largest-1, largest+1)
	case form == bothPQ:
		in.P, in.Q = a.number(0, source.MaxDepth), a.number(0, largest)
	case form == onlyP:
		in.P = a.number(0, source.MaxDepth)
	case form == onlyQ:
		in.Q = a.number(0, largest)
	case in.Op == CUP:
		in.P = a.number(0, largest)
		a.useLabel()
	case form == labelled || in.Op == ENT:
		a.useLabel()
	case in.Op == RET:
		in.Type = a.letter("PIRBCA")
	case in.Op.Compares():
		if in.Type = a.letter("IRBCASM"); in.Type == Multiple {
			in.Q = a.number(0, largest)
		}
	case in.Op == CSP:
		in.Q = a.standardProcedure()
	case in.Op == LCA:
		in.Type, in.Text = Address, a.text()
	case in.Op == LDC:
		a.constant(&in)
	}
	return in
}

func (a *assembler) letter(allowed string) Type {
	for _, c := range allowed {
		if a.accept(string(c)) {
			return Type(strings.IndexRune("PIRBCASM", c))
		}
	}
	a.fail("expected a type letter, one of %s", allowed)
	return None
}

func (a *assembler) standardProcedure() int {
	n := slices.IndexFunc(strings.Fields(procNames), a.accept)
	if n < 0 {
		a.fail("there is no standard procedure %.20q", a.rest)
	}
	return n
}

func (a *assembler) useLabel() {
	if !a.accept("L") {
		a.fail("expected a label")
	}
	at := a.here()
	a.uses = append(a.uses, use{a.pc, a.number(0, largest), at})
}

func (a *assembler) constant(in *Instr) {
	switch {
	case a.accept("("):
		in.Type, in.Set = SetType, new(Set)
		for !a.failed && !a.accept(")") {
			in.Set.Add(a.number(0, MaxMember))
		}
	case a.accept("N"):
		in.Type = Address
	case a.accept("B"):
		in.Type, in.Q = Boolean, a.number(0, 1)
	case a.accept("R"):
		x, err := strconv.ParseFloat(strings.TrimSpace(a.rest), 64)
		if err != nil {
			a.fail("expected a real number")
		}
		in.Type, in.Real, a.rest = Real, x, ""
	default:
		in.Type, in.Q = a.letter("I"), a.number(-largest-1, largest)
	}
}

func (a *assembler) text() string {
	if !a.accept("'") || !strings.HasSuffix(a.rest, "'") {
		a.fail("expected a string between quotes")
	}
	var text []byte
	for _, c := range strings.TrimSuffix(a.rest, "'") {
		if c > 255 {
			a.fail("the machine has no character %q", c)
		}
		text = append(text, byte(c))
	}
	a.rest = ""
	return string(text)
}

func (a *assembler) finish() {
	code := a.program.Code
	if a.records == 0 || a.pc != Start {
		a.errors.Errorf(a.file.Pos(a.end), "the code is not complete: it must "+
			"end with an empty line, and then MST, CUP and STP")
		return
	}
	for _, u := range a.uses {
		switch d, ok := a.labels[u.label]; {
		case !ok:
			a.errors.Errorf(u.at, "label %d is not defined", u.label)
		case d.place == (code[u.pc].Op == ENT):
			a.errors.Errorf(u.at, "label %d is of the wrong kind: ENT takes "+
				"a length, and a jump or call a place", u.label)
		case d.place && d.value >= len(code):
			a.errors.Errorf(u.at, "label %d has no instruction", u.label)
		default:
			code[u.pc].Q = d.value
		}
	}
	run := make([]int, len(code)+1)
	for pc, in := range slices.Backward(code) {
		if in.Op == UJP || in.Op == UJC {
			run[pc] = run[pc+1] + 1
		}
	}
	for pc := 1; pc < len(code); pc++ {
		switch in := &code[pc]; {
		case in.Op == XJP:
			in.P = run[in.Q]
		case in.Op == CSP && SIN <= Proc(in.Q) && Proc(in.Q) <= ATN &&
			slices.Contains([]Op{LAO, LDA, IXA, INC}, code[pc-1].Op):
			in.Type = Address
		}
	}
}
