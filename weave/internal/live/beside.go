package live

import (
	"fmt"

	"pentad/gen/source"
	"pentad/weave/internal/doc"
	"pentad/weave/internal/highlight"
)

// beside sets each run of a stage's lines beside the source line that it came
// from. Source lines that give no code come in as the listing passes them.
func (j *job) beside(stage string) ([]doc.Panel, error) {
	view, err := j.trimmed(stage)
	if err != nil {
		return nil, err
	}
	if len(view) == 0 || len(view) > maxLines {
		return nil, fmt.Errorf("the %s has %d lines: want from 1 to %d", stage, len(view), maxLines)
	}
	text, code := highlight.Lines(j.Word, j.Program.Text), highlight.Lines(stageLanguage(stage), view.String())
	coded, next := linesOf(view, len(text))
	whole := !Trims(j.Options)
	if whole {
		next = 1
	}
	b, seen := new(doc.Beside), map[int]bool{}
	catchUp := func(to int) {
		for ; next < to; next++ {
			if !coded[next] {
				b.Rows = append(b.Rows, doc.BesideRow{Source: text[next-1 : next], Line: next})
			}
		}
	}
	for i, l := range view {
		if i == 0 || l.Line != view[i-1].Line {
			catchUp(l.Line)
			b.Rows = append(b.Rows, doc.BesideRow{Source: text[max(0, l.Line-1):l.Line], Line: l.Line, Again: seen[l.Line]})
			seen[l.Line] = true
		}
		row := &b.Rows[len(b.Rows)-1]
		row.Code = append(row.Code, code[i])
	}
	if whole {
		catchUp(len(text) + 1)
	}
	return []doc.Panel{{Title: "source and " + j.title(stage), Block: b}}, nil
}

// linesOf returns the source lines that a view has code for, and the first of
// them. It clears line numbers that a source of n lines cannot have.
func linesOf(view source.View, n int) (coded map[int]bool, first int) {
	coded, first = map[int]bool{}, n+1
	for i, l := range view {
		if l.Line < 1 || l.Line > n {
			view[i].Line = 0
		} else {
			coded[l.Line], first = true, min(first, l.Line)
		}
	}
	return coded, first
}
