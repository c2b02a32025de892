// Tangled from book/3-pascal-u/30-assembler.md.

package bsc

import (
	"encoding/binary"
	"math"
	"slices"
	"strconv"
	"strings"

	"pentad/gen/source"
)

type item struct {
	instr
	origin
	labelled bool   // q is a label, until resolved; then an item's index
	entry    bool   // of a case table
	constant string // the bytes that q points to, in the table of constants
}

// An origin is where in the source an instruction came from.
type origin struct {
	line int
	proc string
}

type assembler struct {
	reporter
	items     []item
	labels    map[int]definition
	constants constants

	proc, rest string // rest is what is left of the line
	fence      int    // the index of the item that was last labelled
	count      int    // of SC instructions
}

// A definition gives a label an item's index, or a plain number.
type definition struct {
	value int
	place bool
}

func (a *assembler) read(text source.View) {
	ended := false
	for _, l := range text {
		a.line, a.proc, a.rest = l.Line, l.Proc, l.Text
		switch {
		case strings.TrimSpace(l.Text) == "":
			ended = true
		case ended:
			a.fail("an empty line has ended the code, but more follows")
			return
		case l.Text[0] == ' ' || l.Text[0] == '\t':
			a.count++
			a.instruction(a.word())
		default:
			a.define()
		}
		if w := a.word(); w != "" {
			a.fail("expected the end of the line, found %.20q", w)
		}
		if a.errors.Full() {
			return
		}
	}
}

func (a *assembler) define() {
	a.rest = strings.Replace(a.rest, "=", " = ", 1)
	label, d := a.label(), definition{len(a.items), true}
	if _, again := a.labels[label]; again {
		a.fail("label %d is defined twice", label)
	}
	if a.accept("=") {
		d = definition{a.size(), false}
	} else {
		a.fence = d.value
	}
	a.labels[label] = d
}

func (a *assembler) word() string {
	a.rest = strings.TrimLeft(a.rest, " \t")
	end := strings.IndexAny(a.rest+" ", " \t#")
	word := a.rest[:end]
	if end == 0 {
		word = a.rest
	}
	a.rest = a.rest[len(word):]
	return word
}

func (a *assembler) accept(prefix string) (ok bool) {
	a.rest, ok = strings.CutPrefix(strings.TrimLeft(a.rest, " \t"), prefix)
	return ok
}

func (a *assembler) number(what string, lo, hi int) int {
	word := a.word()
	n, err := strconv.Atoi(word)
	if err != nil || n < lo || n > hi {
		a.fail("%s must be from %d to %d, not %.20q", what, lo, hi, word)
		return lo
	}
	return n
}

func (a *assembler) size() int {
	return a.number("a size or offset in bytes", 0, math.MaxUint16)
}

func (a *assembler) integer() int {
	return a.number("an integer", math.MinInt16, math.MaxInt16)
}

func (a *assembler) level() int {
	return a.number("the number of procedures to go out", 0, maxLevel)
}

func (a *assembler) label() int {
	if !a.accept("l") {
		a.fail("expected a label: an l and a number")
	}
	return a.number("a label", 0, math.MaxInt32)
}

var firstOpcode = map[string]opcode{
	"ldo": ldoi, "sro": sroi, "ind": indi, "lod": lodi, "str": stri,
	"lao": lao, "mov": mov, "dec": dec, "inc": inc, "ixa": ixa,
}

func (a *assembler) instruction(name string) {
	switch op := firstOpcode[name]; name {
	case "ldo", "sro", "ind":
		a.add(op+opcode(a.number("a type", 0, 3)), 0, a.size())
	case "lod", "str":
		both := a.number("a type and level", 0, 63)
		a.add(op+opcode(both/16), both%16, a.size())
	case "sto":
		a.add(stoi+opcode(a.number("a type", 0, 3)), 0, 0)
	case "lao", "mov", "dec", "inc", "ixa":
		a.add(op, 0, a.size())
	case "lda":
		a.add(lda, a.level(), a.size())
	case "mst":
		a.add(mst, 0, a.level())
	case "cup":
		room := a.number("the size of the arguments in bytes", 0, 255)
		a.add(cupf, room, a.label()).labelled = true
	case "ent":
		if strings.Contains(a.rest, "l") {
			a.add(ent, 0, a.label()).labelled = true
		} else {
			a.add(ent, 0, a.size())
		}
	case "ret":
		a.add(retp+opcode(a.number("the size of a result", 0, 2)), 0, 0)
	case "fjp":
		a.add(fjpf, 0, a.label()).labelled = true
	case "xjp":
		a.add(xjp, 0, a.label()).labelled = true
	case "ujp":
		last := len(a.items) - 1
		entry := last >= 0 &&
			(a.items[last].op == xjp || a.items[last].entry && last >= a.fence)
		it := a.add(ujpf, 0, a.label())
		it.labelled, it.entry = true, entry
	case "ldc":
		a.constant()
	case "lca":
		a.tabled(lca, a.text())
	case "chk":
		a.check(a.integer(), a.integer())
	case "csp":
		a.routine(a.word())
	default:
		a.operator(name)
	}
}

func (a *assembler) add(op opcode, p, q int) *item {
	a.items = append(a.items,
		item{instr: instr{op, p, q}, origin: origin{a.line, a.proc}})
	return &a.items[len(a.items)-1]
}

var relations = []string{"equ", "geq", "grt", "leq", "les", "neq"}

func (a *assembler) operator(name string) {
	if r := slices.Index(relations, name); r >= 0 {
		a.comparison(r)
	} else if n := slices.Index(names[not:stp+1], name); n >= 0 {
		a.add(not+opcode(n), 0, 0)
	} else if n := slices.Index(routines[fpp][:equr/2], name); n >= 0 {
		a.add(fpp, 0, 2*n)
	} else if name == "eof" {
		a.transfer(eof)
	} else {
		a.fail("there is no instruction %.20q", name)
	}
}

func (a *assembler) comparison(relation int) {
	switch r := opcode(relation); a.number("a type", 0, 5) {
	case 2:
		a.add(fpp, 0, equr+2*relation)
	case 4:
		if !a.add(equs+2*r, 0, 0).op.exists() {
			a.fail("sets cannot be compared by %s", relations[r])
		}
	case 5:
		a.add(equa+r, 0, a.size())
	default:
		a.add(equi+2*r, 0, 0)
	}
}

var functions = []string{"sin", "cos", "exp", "log", "sqt", "atn"}

func (a *assembler) routine(name string) {
	if n := slices.Index(names[allocate:rst+1], name); n >= 0 {
		a.add(allocate+opcode(n), 0, 0)
	} else if n := slices.Index(functions, name); n >= 0 {
		a.add(fpp, 0, sin+2*n)
	} else if n := slices.Index(routines[cio], name); n >= 0 {
		a.transfer(2 * n)
	} else if n := slices.Index(routines[csp], name); n >= 0 {
		a.add(csp, 0, 2*n)
	} else {
		a.fail("there is no standard procedure %.20q", name)
	}
}

func (a *assembler) transfer(routine int) {
	file := stackedFile
	if last := len(a.items) - 1; last >= a.fence && a.items[last].op == lao {
		if n, ok := fileAt(a.items[last].q); ok {
			file, a.items = n, a.items[:last]
		}
	}
	a.add(cio, file, routine)
}

// fileAt returns the number of the file whose window is at a global offset.
func fileAt(offset int) (n int, ok bool) {
	n = (offset - markSize) / 2
	return n, offset >= markSize && offset%2 == 0 && n < maxFiles
}

func (a *assembler) constant() {
	switch a.number("a type", 0, 5) {
	case 2:
		a.add(ldci, 0, a.number("a boolean", 0, 1))
	case 3:
		a.add(ldcn, 0, 0)
	case 4:
		word := a.word()
		x, err := strconv.ParseFloat(word, 32)
		if err != nil || !finite(float32(x)) {
			a.fail("a real must be a number within ±3.4e38, not %.20q", word)
		}
		bits := math.Float32bits(float32(x))
		a.tabled(ldcr, binary.LittleEndian.AppendUint32(nil, bits))
	case 5:
		a.tabled(ldcs, binary.LittleEndian.AppendUint64(nil, a.set()))
	default:
		n := a.number("an integer", math.MinInt16, math.MaxUint16)
		a.add(ldci, 0, int(uint16(n)))
	}
}

func (a *assembler) tabled(op opcode, value []byte) {
	a.add(op, 0, a.constants.place(value, op)).constant = string(value)
}

func (a *assembler) set() (bits uint64) {
	a.rest = strings.Replace(a.rest, ")", " )", 1)
	if !a.accept("(") || !strings.Contains(a.rest, ")") {
		a.fail("expected a set between brackets")
	}
	for a.rest != "" && !a.accept(")") {
		bits |= 1 << a.number("a member of a set", 0, 63)
	}
	return bits
}

func (a *assembler) text() (text []byte) {
	opened, end := a.accept("#"), strings.LastIndex(a.rest, "#")
	if !opened || end < 0 {
		a.fail("expected a string between # signs")
		return nil
	}
	for _, c := range a.rest[:end] {
		if text = append(text, byte(c)); c > 255 {
			a.fail("the machine has no character %q", c)
		}
	}
	a.rest = a.rest[end+1:]
	return text
}

func (a *assembler) resolve() {
	for i := range a.items {
		it := &a.items[i]
		if !it.labelled {
			continue
		}
		d, defined := a.labels[it.q]
		switch a.line = it.line; {
		case !defined:
			a.fail("label %d is not defined", it.q)
		case d.place == (it.op == ent):
			a.fail("label %d is of the wrong kind for this instruction", it.q)
		case d.place && d.value == len(a.items):
			a.fail("no instruction follows label %d", it.q)
		case it.op == xjp && (d.value != i+1 || !a.items[i+1].entry):
			a.fail("xjp must be followed by its label and its table")
		}
		if it.q, it.labelled = d.value, it.jumps(); it.op == xjp {
			it.q = 0
		}
	}
}
