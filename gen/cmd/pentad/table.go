// Tangled from book/6-driver/40-trace.md.

package main

import (
	"bufio"
	"cmp"
	"fmt"
	"strings"
	"unicode/utf8"

	"pentad/gen/machine"
)

// A table prints steps as aligned rows, under their source lines.
type table struct {
	w            *bufio.Writer
	listing      *machine.Listing
	op, operands int    // the widths of those columns
	heading      string // the place of the previous step
}

func newTable(w *bufio.Writer, l *machine.Listing) *table {
	t := &table{w: w, listing: l, op: 2, operands: 8}
	for _, in := range l.Code {
		t.op = max(t.op, len(in.Op))
		width := utf8.RuneCountInString(in.Operands)
		t.operands = max(t.operands, min(width, 40))
	}
	return t
}

func (t *table) row(step, addr, op, operands, changes, stack string) error {
	line := fmt.Sprintf("%6s %6s  %-*s %-*s  %-24s  %s",
		step, addr, t.op, op, t.operands, operands, changes, stack)
	_, err := t.w.WriteString(strings.TrimRight(line, " ") + "\n")
	return err
}

func (t *table) print(s *machine.Step) error {
	if s.N == 1 {
		t.row("step", "addr", "op", "operands", "changes", "stack")
	}
	at := fmt.Sprintf("%s:%d:", s.File, s.Line)
	if at != t.heading && s.Line > 0 {
		t.heading = at
		file := t.listing.FileOf(t.listing.At(s.Addr))
		fmt.Fprintln(t.w, at, file.Quote(s.Line))
	}
	return t.row(fmt.Sprint(s.N), fmt.Sprint(s.Addr), s.Op, s.Operands,
		changes(s), tops(s))
}

func changes(s *machine.Step) string {
	var list []string
	add := func(prefix string, cells []machine.Cell) {
		for i, c := range cells {
			if c.Written && prefix+c.Name != "" {
				name := prefix + cmp.Or(c.Name, fmt.Sprint(i))
				list = append(list, name+"="+value(c))
			}
		}
	}
	for _, stack := range s.Stacks {
		for _, f := range stack.Frames {
			add("", f.Cells)
		}
	}
	for _, o := range s.Heap {
		add(fmt.Sprintf("@%d.", o.Addr), o.Cells)
	}
	add("", s.Registers)
	if len(list) > 6 {
		list = append(list[:5], fmt.Sprintf("and %d more", len(list)-5))
	}
	if s.Output != "" {
		list = append(list, fmt.Sprintf("output %q", s.Output))
	}
	return strings.Join(list, " ")
}

func value(c machine.Cell) string {
	if len(c.Lanes) > 0 {
		return "<" + strings.Join(c.Lanes, " ") + ">"
	}
	return c.Value
}

func tops(s *machine.Step) string {
	const shown = 6
	var parts []string
	for _, stack := range s.Stacks {
		var cells []machine.Cell
		var values []string
		if n := len(stack.Frames); n > 0 {
			cells = stack.Frames[n-1].Cells
		}
		if len(cells) > shown {
			cells, values = cells[len(cells)-shown:], []string{"..."}
		}
		for _, c := range cells {
			values = append(values, value(c))
		}
		parts = append(parts, "["+strings.Join(values, " ")+"]")
	}
	return strings.Join(parts, " ")
}
