// Tangled from book/4-s-algol/44-addresses.md.

package salgol

import (
	"fmt"

	"pentad/gen/internal/scode"
)

type segment struct {
	name  string
	level int32 // 0 for the main program
	outer *segment

	code  []scode.Instr
	notes []scode.Note

	top    *scode.Slot // what the stacks hold now
	marked int         // the line of the latest newline
}

func (c *compiler) beginSegment(name string) {
	s := &segment{name: name, outer: c.seg}
	if s.outer != nil {
		s.level = s.outer.level + 1
	}
	s.top = new(scode.Slot).Push("", scode.Mark)
	c.seg = s
}

func (c *compiler) emit(in scode.Instr) {
	const most = 1 << 21
	if len(c.program.Code)+len(c.seg.code) == most {
		c.errorf(c.tok, "the program has more than %d instructions", most)
		c.cut = true
	}
	if in.Line == 0 {
		in.Line = int32(max(c.prev.line, 1))
	}
	c.seg.code = append(c.seg.code, in)
	c.seg.notes = append(c.seg.notes, scode.Note{Stack: c.seg.top})
}

// leave records that the stacks hold base and then a value of type t.
func (c *compiler) leave(base *scode.Slot, t *typ) *typ {
	if c.seg.top = base; t != voidType {
		c.seg.top = base.Push("", t.kind)
	}
	return t
}

// op emits an instruction that turns all above base into one value.
func (c *compiler) op(in scode.Instr, base *scode.Slot, t *typ) *typ {
	c.emit(in)
	return c.leave(base, t)
}

// float converts the top value, or if depth is 1 the one below a real.
func (c *compiler) float(depth int32) {
	c.op(scode.Instr{Op: scode.Float, A: depth}, c.seg.top.Below, realType)
	if depth == 1 {
		c.leave(c.seg.top.Below.Below.Push("", scode.Real), realType)
	}
}

func (c *compiler) retract(base *scode.Slot, t *typ) *typ {
	if c.seg.top == base || t != voidType && c.seg.top.Below == base {
		return t
	}
	return c.op(scode.Instr{Op: scode.Retract, T: t.kind,
		A: base.Main, B: base.Pointers}, base, t)
}

// bind declares a name for a new value directly above base.
func (c *compiler) bind(name token, l location, base *scode.Slot) *symbol {
	c.seg.top = base.Push(name.text, l.kind)
	return c.declare(&symbol{name: name, location: l, slot: c.seg.top})
}

func (c *compiler) let() string {
	base, name := c.seg.top, c.name()
	constant := c.have("=")
	if !constant && !c.have(":=") {
		c.expected(`"=" or ":="`)
	}
	c.bind(name, location{c.value(), constant}, base)
	return name.text
}

// access emits the given member of the family that reaches sym.
func (c *compiler) access(sym *symbol, member scode.Op) {
	if sym.slot == nil {
		return // it was never declared
	}
	in := scode.Instr{Op: scode.Local + member, A: sym.slot.Displacement()}
	switch {
	case sym.seg == c.seg:
	case sym.seg.level == 0:
		in.Op = scode.Global + member
	default:
		in.Op, in.B = scode.Load+member, c.seg.level-sym.seg.level
	}
	c.emit(in)
	c.annotate(sym.name.text)
}

func (c *compiler) annotate(name string) {
	c.seg.notes[len(c.seg.notes)-1].Name = name
}

func (c *compiler) fetch(sym *symbol) *typ {
	switch main, _ := sym.kind.Cells(); main {
	case 0:
		c.access(sym, scode.OfPointer)
	case 1:
		c.access(sym, scode.OfCell)
	default:
		c.access(sym, scode.OfDouble)
	}
	return c.leave(c.seg.top, sym.typ)
}

func (sym *symbol) address() string {
	if sym.role == field {
		return fmt.Sprintf("cell %d of %s", sym.place, sym.class.name.text)
	}
	stack := "main"
	if sym.kind.IsPointer() {
		stack = "pointer"
	}
	return fmt.Sprintf("level %d, %s stack %d",
		sym.seg.level, stack, sym.slot.Displacement())
}

type label = int32

func (c *compiler) here() int32 { return int32(len(c.seg.code)) }

// jump adds a jump to those waiting at l, and returns the longer chain.
func (c *compiler) jump(op scode.Op, l label) label {
	c.emit(scode.Instr{Op: op, A: l})
	return c.here() - 1
}

func (c *compiler) setLabel(l label) {
	for l != 0 {
		in := &c.seg.code[l]
		l, in.A = in.A, c.here()
	}
}

func (c *compiler) markLine() {
	if line := c.tok.line; line != c.seg.marked && !c.unmarked {
		c.seg.marked = line
		n := int32(line)
		c.emit(scode.Instr{Op: scode.Newline, A: n, Line: n})
	}
}

// endSegment adds the segment to the program and returns its address.
func (c *compiler) endSegment() int32 {
	s, p := c.seg, c.program
	start, enter := int32(len(p.Code)), &s.code[0]
	for i, note := range s.notes {
		enter.A = max(enter.A, note.Stack.Main)
		enter.B = max(enter.B, note.Stack.Pointers)
		if s.code[i].Op.Jumps() {
			s.code[i].A += start
		}
	}
	p.Code, p.Notes = append(p.Code, s.code...), append(p.Notes, s.notes...)
	p.Procs = append(p.Procs, scode.Proc{Name: s.name, Start: start})
	c.seg, s.code, s.notes = s.outer, nil, nil
	return start
}
