package doc

import (
	"fmt"
	"slices"
	"strings"

	"pentad/gen/machine"
)

// A Trace is the record of a run, or of a part of one.
type Trace struct {
	leaf
	File   string
	Source []Line                // of File
	Code   []machine.Instruction // by address, with every one that Steps has
	Help   map[string]string     // a sentence on each mnemonic
	Steps  []*machine.Step       // at least one; the Output of any left out is in the next
	Start  int                   // the index of the step to show first
	Ending string                // a sentence on why there are no more steps
}

// A TraceRow is one step as a row of a table.
type TraceRow struct {
	*machine.Step
	Source      Line   // the step's source line, if the row before had another
	Instruction string // mnemonic and operands
	Changes     string // the registers and named cells that it wrote
	Stack       string // the top of each stack, topmost last
}

// Rows returns the first n steps, or all if there are fewer, as a table.
func (t *Trace) Rows(n int) []TraceRow {
	rows := make([]TraceRow, min(n, len(t.Steps)))
	for i := range rows {
		s := t.Steps[i]
		rows[i] = TraceRow{s, nil, strings.TrimSpace(s.Op + " " + s.Operands), changes(s), tops(s)}
		if line := t.LineOf(s); line > 0 && (i == 0 || t.LineOf(t.Steps[i-1]) != line) {
			rows[i].Source = t.Source[line-1]
		}
	}
	return rows
}

// LineOf returns the number in Source of a step's line, or 0 if it has none.
func (t *Trace) LineOf(s *machine.Step) int {
	if s.File != t.File || s.Line < 0 || s.Line > len(t.Source) {
		return 0
	}
	return s.Line
}

// CellText returns a cell's value, or its lanes in brackets.
func CellText(c machine.Cell) string {
	if len(c.Lanes) > 0 {
		return "[" + strings.Join(c.Lanes, " ") + "]"
	}
	return c.Value
}

func stackCells(s machine.Stack) (cells []machine.Cell) {
	for _, f := range s.Frames {
		cells = append(cells, f.Cells...)
	}
	return cells
}

func changes(s *machine.Step) string {
	const most = 4
	cells := slices.Clone(s.Registers)
	for _, stack := range s.Stacks {
		cells = append(cells, stackCells(stack)...)
	}
	for _, o := range s.Heap {
		cells = append(cells, o.Cells...)
	}
	var list []string
	for _, c := range cells {
		if c.Written && c.Name != "" {
			list = append(list, c.Name+" = "+CellText(c))
		}
	}
	if len(list) > most {
		list = append(list[:most], fmt.Sprintf("and %d more", len(list)-most))
	}
	return strings.Join(list, ", ")
}

func tops(s *machine.Step) string {
	const most = 4
	var all []string
	for _, stack := range s.Stacks {
		var values []string
		cells := stackCells(stack)
		if len(cells) > most {
			values, cells = []string{"…"}, cells[len(cells)-most:]
		}
		for _, c := range cells {
			values = append(values, CellText(c))
		}
		all = append(all, strings.Join(values, " "))
	}
	return strings.Join(all, " | ")
}
