// Package data turns rows of text, from a file or from a program, into tables
// and bar charts.
package data

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"pentad/weave/internal/doc"
	"pentad/weave/internal/figure"
	"pentad/weave/internal/options"
)

// A Sheet is rows of cells, all of one length, and perhaps their headings.
type Sheet struct {
	Head []string
	Rows [][]string
}

var wideGap = regexp.MustCompile(` {2,}`)

// Parse splits text into cells: at tabs if it has any, or else at bars, at runs
// of spaces, or at single ones. Blank lines and # comments are skipped. The
// first row is the headings unless it holds a number.
func Parse(text string) Sheet {
	var lines []string
	for line := range strings.Lines(text) {
		if strings.TrimSpace(line) != "" && line[0] != '#' {
			lines = append(lines, strings.Trim(line, " \r\n"))
		}
	}
	split := splitter(lines)
	var s Sheet
	width := 0
	for _, line := range lines {
		s.Rows = append(s.Rows, split(line))
		width = max(width, len(split(line)))
	}
	for i, row := range s.Rows {
		s.Rows[i] = make([]string, min(width, maxColumns))
		for j := range min(len(row), maxColumns) {
			s.Rows[i][j] = strings.TrimSpace(row[j])
		}
	}
	if len(s.Rows) > 1 && !slices.ContainsFunc(s.Rows[0], isNumber) {
		s.Head, s.Rows = s.Rows[0], s.Rows[1:]
	}
	return s
}

// The most that a table or chart may hold.
const (
	maxColumns = 64
	maxRows    = 1000
)

func splitter(lines []string) func(string) []string {
	for _, sep := range []string{"\t", "|"} {
		if len(lines) > 0 && strings.Contains(lines[0], sep) {
			return func(s string) []string { return strings.Split(s, sep) }
		}
	}
	for _, line := range lines {
		if len(strings.Fields(line)) != len(strings.Fields(lines[0])) && wideGap.MatchString(line) {
			return func(s string) []string { return wideGap.Split(s, -1) }
		}
	}
	return strings.Fields
}

func isNumber(s string) bool {
	_, ok := figure.Number(strings.TrimLeft(s, "+-−"))
	return ok
}

// Matches makes a row of the groups of a pattern from each line that it matches.
// A pattern of one group, or none, gives a count of each text that it matched.
func Matches(pattern *regexp.Regexp, text string) Sheet {
	var s Sheet
	var words []string
	for line := range strings.SplitSeq(text, "\n") {
		if m := pattern.FindStringSubmatch(line); m != nil {
			s.Rows, words = append(s.Rows, m[1:]), append(words, m[len(m)-1])
		}
	}
	names := pattern.SubexpNames()
	if len(names) <= 2 {
		return tally(names[len(names)-1], words)
	}
	if strings.Join(names, "") != "" {
		s.Head = names[1:]
	}
	return s
}

// tally counts equal words, and returns them with the commonest first.
func tally(heading string, words []string) Sheet {
	counts := map[string]int{}
	for _, w := range words {
		counts[w]++
	}
	words = slices.Compact(slices.Sorted(slices.Values(words)))
	slices.SortStableFunc(words, func(a, b string) int { return counts[b] - counts[a] })
	s := Sheet{Head: []string{heading, "count"}}
	for _, w := range words {
		s.Rows = append(s.Rows, []string{w, strconv.Itoa(counts[w])})
	}
	return s
}

// Keys returns the options that Show obeys.
func Keys() []string { return []string{"head", "rows", "columns", "top"} }

// Show returns the part of the sheet that opt selects, as "bars" or a "table".
func (s Sheet) Show(kind string, opt options.List) (doc.Block, error) {
	s, err := s.selected(opt)
	if err != nil {
		return nil, err
	}
	if kind == "table" {
		return s.Table(), nil
	}
	if len(s.Rows[0]) < 2 {
		return nil, errors.New("a bar chart needs a column of labels and one of numbers")
	}
	var series []string
	if s.Head != nil {
		series = s.Head[1:]
	}
	d, err := figure.Bars(series, s.Rows)
	return &doc.Drawing{Drawing: d}, err
}

func (s Sheet) selected(opt options.List) (Sheet, error) {
	keep, err1 := opt.Pattern("rows")
	top, err2 := opt.Int("top", maxRows+1, 1, maxRows)
	if err := errors.Join(err1, err2); err != nil {
		return s, err
	}
	var out Sheet
	for _, row := range s.Rows {
		if (keep == nil || keep.MatchString(strings.Join(row, "\t"))) && len(out.Rows) < int(top) {
			out.Rows = append(out.Rows, row)
		}
	}
	if len(out.Rows) == 0 || len(out.Rows) > maxRows {
		return s, fmt.Errorf("there must be from 1 to %d rows of data to show", maxRows)
	}
	out.Head = s.Head
	if opt.Has("columns") {
		if err := out.project(opt.Items("columns")); err != nil {
			return s, err
		}
	}
	if opt.Has("head") {
		if out.Head = strings.Split(opt.Get("head"), ","); len(out.Head) != len(out.Rows[0]) {
			return s, fmt.Errorf("head= has %d headings for %d columns", len(out.Head), len(out.Rows[0]))
		}
	}
	return out, nil
}

// project keeps the columns that have the given headings or numbers.
func (s *Sheet) project(columns []string) error {
	var picks []int
	for _, name := range columns {
		i := slices.Index(s.Head, strings.TrimSpace(name))
		if n, err := strconv.Atoi(name); i < 0 && err == nil {
			i = n - 1
		}
		if i < 0 || i >= len(s.Rows[0]) {
			return fmt.Errorf("there is no column %q among the %d: %s", name, len(s.Rows[0]), strings.Join(s.Head, ", "))
		}
		picks = append(picks, i)
	}
	pick := func(row []string) (cells []string) {
		for _, i := range picks {
			cells = append(cells, row[i])
		}
		return cells
	}
	if s.Head != nil {
		s.Head = pick(s.Head)
	}
	for i, row := range s.Rows {
		s.Rows[i] = pick(row)
	}
	return nil
}

// Table returns the sheet as a table, with columns of numbers set to the right.
func (s Sheet) Table() *doc.Table {
	texts := func(row []string) (cells []doc.Text) {
		for _, cell := range row {
			cells = append(cells, doc.Styled(cell, 0))
		}
		return cells
	}
	t := &doc.Table{Head: texts(s.Head), Columns: make([]doc.Align, len(s.Head))}
	for _, row := range s.Rows {
		t.Rows, t.Columns = append(t.Rows, texts(row)), make([]doc.Align, len(row))
	}
	for i := range t.Columns {
		if !slices.ContainsFunc(s.Rows, func(row []string) bool { return strings.Trim(row[i], "-–—") != "" && !isNumber(row[i]) }) {
			t.Columns[i] = doc.Right
		}
	}
	return t
}
