package doc

import (
	"fmt"
	"slices"
	"strconv"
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
	Given  int                   // on a worksheet, how many steps are filled in already; otherwise 0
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

// Printed returns the step's output in quotes, or "" if there was none.
func (r TraceRow) Printed() string {
	if r.Output == "" {
		return ""
	}
	return strconv.Quote(r.Output)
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

// A TraceColumn is one column of a printed trace, with a cell for each row.
type TraceColumn struct {
	Title  string
	Align  Align
	Result bool // it tells what the steps did, and not which they were
	Cells  []string
}

// TraceColumns returns the columns of some rows, but for any that would be empty.
func TraceColumns(rows []TraceRow) (columns []TraceColumn) {
	add := func(c TraceColumn, cell func(TraceRow) string) {
		for _, r := range rows {
			c.Cells = append(c.Cells, cell(r))
		}
		if strings.Join(c.Cells, "") != "" {
			columns = append(columns, c)
		}
	}
	add(TraceColumn{Title: "step", Align: Right}, func(r TraceRow) string { return strconv.FormatInt(r.N, 10) })
	add(TraceColumn{Title: "at", Align: Right}, func(r TraceRow) string { return strconv.Itoa(r.Addr) })
	add(TraceColumn{Title: "instruction"}, func(r TraceRow) string { return strings.Join(strings.Fields(r.Instruction), " ") })
	add(TraceColumn{Title: "writes", Result: true}, func(r TraceRow) string { return r.Changes })
	for i, title := range stackTitles(rows) {
		add(TraceColumn{Title: title, Result: true}, func(r TraceRow) string {
			if i >= len(r.Stacks) {
				return ""
			}
			return top(r.Stacks[i])
		})
	}
	add(TraceColumn{Title: "output", Result: true}, TraceRow.Printed)
	return columns
}

// stackTitles names the stacks of some rows, or none if they hold vectors, which
// no column has room for.
func stackTitles(rows []TraceRow) (titles []string) {
	for _, r := range rows {
		for i, s := range r.Stacks {
			if slices.ContainsFunc(stackCells(s), func(c machine.Cell) bool { return len(c.Lanes) > 0 }) {
				return nil
			} else if i == len(titles) {
				titles = append(titles, s.Name)
			}
		}
	}
	if len(titles) == 1 {
		return []string{"top of stack"}
	}
	return titles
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
	var all []string
	for _, stack := range s.Stacks {
		all = append(all, top(stack))
	}
	return strings.Join(all, " | ")
}

func top(stack machine.Stack) string {
	const most = 4
	var values []string
	cells := stackCells(stack)
	if len(cells) > most {
		values, cells = []string{"…"}, cells[len(cells)-most:]
	}
	for _, c := range cells {
		values = append(values, CellText(c))
	}
	return strings.Join(values, " ")
}
