// Package stepper packs a trace for the script that steps through it.
//
// A machine's state is cut into areas (its registers, each stack, its heap) and
// an area into rows, each a heading or a cell. Equal rows are stored once, and a
// step holds only the places in each area whose rows it changed or wrote.
package stepper

import (
	"encoding/json"
	"slices"
	"strings"

	"pentad/gen/machine"
	"pentad/weave/internal/doc"
)

type packed struct {
	Code   []instruction     `json:"code"`
	Help   map[string]string `json:"help"`
	Areas  []area            `json:"areas"`
	Rows   []row             `json:"rows"`
	Start  int               `json:"start"`
	Ending string            `json:"ending"`
	Output map[int]string    `json:"output"` // by index in Steps

	// Each step is the increase in the step's number and an index in Code.
	// Then for each area that changed come its index, its length, a count, and
	// that many pairs: a place, and twice an index in Rows, plus 1 if written.
	Steps [][]int `json:"steps"`

	rowIndex map[row]int
	now      [][]int // the rows of each area
}

type instruction struct {
	Addr     int    `json:"a"`
	Label    string `json:"l,omitempty"`
	Op       string `json:"o"`
	Operands string `json:"p,omitempty"`
	Comment  string `json:"c,omitempty"`
	Line     int    `json:"n,omitempty"`
}

type area struct {
	Kind string `json:"kind"` // "registers", "stack" or "heap"
	Name string `json:"name"`
}

type row struct {
	Heading bool   `json:"h,omitempty"`
	Addr    int    `json:"a,omitempty"`
	Name    string `json:"n,omitempty"`
	Value   string `json:"v,omitempty"`
	Lanes   string `json:"l,omitempty"` // with tabs between
	To      int    `json:"t,omitempty"`
}

// Pack returns the trace as JSON that may stand inside a script element.
func Pack(t *doc.Trace) []byte {
	p := &packed{Start: t.Start, Ending: t.Ending, Help: map[string]string{}, Output: map[int]string{},
		Areas: []area{}, Rows: []row{}, rowIndex: map[row]int{}}
	at := map[int]int{}
	for i, in := range t.Code {
		at[in.Addr], p.Help[in.Op] = i, t.Help[in.Op]
		p.Code = append(p.Code, instruction{in.Addr, in.Label, in.Op, in.Operands, in.Comment, in.Line})
	}
	var n int64
	for i, s := range t.Steps {
		p.Steps = append(p.Steps, append([]int{int(s.N - n), at[s.Addr]}, p.changes(s.State)...))
		if n = s.N; s.Output != "" {
			p.Output[i] = s.Output
		}
	}
	data, _ := json.Marshal(p) // it holds only strings and integers; < > & are escaped
	return data
}

func (p *packed) changes(s machine.State) (edits []int) {
	next := map[int][]int{}
	add := func(a area, r row, written bool) {
		if !slices.Contains(p.Areas, a) {
			p.Areas, p.now = append(p.Areas, a), append(p.now, nil)
		}
		if _, ok := p.rowIndex[r]; !ok {
			p.rowIndex[r], p.Rows = len(p.Rows), append(p.Rows, r)
		}
		i, code := slices.Index(p.Areas, a), 2*p.rowIndex[r]
		if written {
			code++
		}
		next[i] = append(next[i], code)
	}
	cells := func(a area, list []machine.Cell) {
		for _, c := range list {
			add(a, row{false, c.Addr, c.Name, c.Value, strings.Join(c.Lanes, "\t"), c.To}, c.Written)
		}
	}
	cells(area{"registers", "registers"}, s.Registers)
	for _, stack := range s.Stacks {
		for _, f := range stack.Frames {
			add(area{"stack", stack.Name}, row{Heading: true, Name: f.Label}, false)
			cells(area{"stack", stack.Name}, f.Cells)
		}
	}
	for _, o := range s.Heap {
		add(area{"heap", "heap"}, row{Heading: true, Addr: o.Addr, Name: o.Label}, false)
		cells(area{"heap", "heap"}, o.Cells)
	}
	for i, old := range p.now {
		if pairs := differences(old, next[i]); len(pairs) > 0 || len(old) != len(next[i]) {
			edits = append(append(edits, i, len(next[i]), len(pairs)/2), pairs...)
		}
		p.now[i] = next[i]
	}
	return edits
}

func differences(old, next []int) (pairs []int) {
	for i, code := range next {
		if i >= len(old) || old[i]&^1 != code {
			pairs = append(pairs, i, code)
		}
	}
	return pairs
}
