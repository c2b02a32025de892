package pdf

import (
	"fmt"
	"slices"
	"strings"

	"pentad/weave/internal/doc"
	"pentad/weave/internal/draw"
	"pentad/weave/internal/face"
	"pentad/weave/internal/typeset"
)

// example sets a program and what came of it in one box, which is wider than
// the text if its contents would otherwise have to shrink.
func (s *setter) example(e *doc.Example, f frame) []typeset.Row {
	const hair = 0.5
	if e.Source == nil && len(e.Panels) == 1 && e.Panels[0].Title == "" {
		if _, isCode := e.Panels[0].Block.(*doc.Code); !isCode {
			return s.displayed(e.Panels[0].Block, f) // a table has rules of its own
		}
	}
	box := f
	box.width = min(f.widest(), max(f.width, exampleWidth(e)))
	inner := box
	inner.width -= 2 * codeMargin
	var rows []typeset.Row
	if e.Source != nil {
		rows = s.code(e.Source, box)
	}
	for _, p := range e.Panels {
		next := typeset.Shift(padded(s.result(p, inner), 4, 5), codeMargin)
		if len(rows) > 0 {
			next = typeset.Then([]typeset.Row{rule(box.width, hair, draw.Rule)}, next)
			next[0].Cost = 120
			if len(next) < 10 {
				next[0].Cost = 500
			}
		}
		rows = append(rows, next...)
	}
	if len(rows) == 0 {
		return nil
	}
	edge := func() []typeset.Row { return []typeset.Row{rule(box.width, hair, draw.Rule)} }
	rows = typeset.Then(typeset.Then(edge(), rows), edge())
	typeset.Each(rows, func(r *typeset.Row) {
		for _, x := range []float64{0, box.width - hair} {
			r.Fills = append(r.Fills, typeset.Fill{Box: draw.Box{X: x, W: hair, H: r.Height}, Colour: draw.Rule.Colour(), Joined: r != &rows[0]})
		}
	})
	return typeset.Shift(rows, (f.width-box.width)/2)
}

// exampleWidth returns the width in which nothing of an example is very small.
func exampleWidth(e *doc.Example) (width float64) {
	const column = (smallestCode + 0.3) * face.Pitch
	for b := range doc.All([]doc.Block{e}) {
		switch b := b.(type) {
		case *doc.Code:
			width = max(width, column*float64(columnsOf(b.Lines)))
		case *doc.Beside:
			left, right := besideColumns(b)
			width = max(width, column*float64(left+right+besideGutter))
		case *doc.Drawing:
			width = max(width, 0.85*drawingScale*b.W)
		}
	}
	return width + 2*codeMargin
}

// result sets one panel of an example under its title.
func (s *setter) result(p doc.Panel, f frame) []typeset.Row {
	var title []typeset.Row
	if p.Title != "" {
		title = s.text(doc.Styled(strings.ToUpper(p.Title), 0), f.ragged(capitals(6.2, draw.Muted), 10))
	}
	if c, ok := p.Block.(*doc.Code); ok {
		return typeset.Then(title, s.listing(c.Lines, f.width, nil))
	}
	return typeset.Then(title, padded(s.displayed(p.Block, f), 2, 1))
}

const besideGutter = 3 // columns

func besideColumns(b *doc.Beside) (left, right int) {
	for _, row := range b.Rows {
		if len(row.Code) > 0 {
			left, right = max(left, columnsOf(row.Source)), max(right, columnsOf(row.Code))
		}
	}
	return left, right
}

// beside gives each source line and its code one tint. If both cannot fit, it is
// first the source that is folded.
func (s *setter) beside(b *doc.Beside, f frame) (rows []typeset.Row) {
	left, right := besideColumns(b)
	size := min(7.8, sizeToFit(left+right+besideGutter, f.width))
	room := f.width - besideGutter*size*face.Pitch
	wanted, codeWidth := float64(left)*size*face.Pitch, float64(right)*size*face.Pitch
	sourceWidth := max(min(wanted, 0.42*room), min(room-codeWidth, max(wanted, room/2)))
	column := func(lines []doc.Line, width float64) (rows []typeset.Row) {
		for _, line := range lines {
			rows = append(rows, s.codeLine(line, size, width)...)
		}
		return rows
	}
	hues := map[int]int{}
	for _, row := range b.Rows {
		if len(row.Code) == 0 {
			rows = append(rows, typeset.Bound(column(row.Source, f.width), 60)...)
			continue
		}
		source := column(row.Source, sourceWidth)
		for i := 0; row.Again && i < len(source); i++ {
			for j := range source[i].Texts {
				source[i].Texts[j].Colour = rgb(0x8c877e)
			}
		}
		next := typeset.Zip([]float64{0, f.width - room + sourceWidth}, source, column(row.Code, room-sourceWidth))
		next = padded(together(next, 2, 200), 1, 1)
		if _, seen := hues[row.Line]; !seen {
			hues[row.Line] = len(hues)
		}
		if next[0].Cost = 60; row.Line > 0 {
			typeset.Band(next, -codeMargin, f.width+2*codeMargin, draw.Tint(hues[row.Line]).Colour())
		}
		rows = append(rows, next...)
	}
	return together(rows, 8, 0)
}

// traceSteps is as much of a trace as is printed.
const traceSteps = 40

// trace sets a run as a table, with each source line above its instructions. Of
// a long one it takes the stretch in which the stepper opens.
func (s *setter) trace(t *doc.Trace, f frame) []typeset.Row {
	from := 0
	if t.Start >= traceSteps {
		from = max(0, min(t.Start-traceSteps/4, len(t.Steps)-traceSteps))
	}
	part := *t
	part.Steps = t.Steps[from:]
	steps := part.Rows(traceSteps)
	g := traceGrid(steps)
	note := t.Ending
	if len(steps) < len(t.Steps) {
		note = fmt.Sprintf("These are %d of the %d steps that the stepper has in the HTML edition.", len(steps), len(t.Steps))
	}
	ending := s.text(doc.Styled(note, 0), f.ragged(painted(face.Sans, 7.2, draw.Muted), 10))
	return typeset.Then(s.grid(g, f), padded(ending, 3, 0))
}

func traceGrid(steps []doc.TraceRow) *grid {
	g := &grid{leading: 9.4, padding: 0.5, full: true, rows: make([]gridRow, len(steps))}
	for _, c := range doc.TraceColumns(steps) {
		class := map[string]doc.Class{"step": doc.Comment, "at": doc.Comment, "writes": doc.Literal, "output": doc.String}[c.Title]
		g.aligns = append(g.aligns, c.Align)
		g.head = append(g.head, []typeset.Span{painted(face.SansBold, 7.2, draw.Muted).Span(c.Title)})
		for i, cell := range c.Cells {
			g.rows[i].cells = append(g.rows[i].cells, []typeset.Span{tokenStyle(class, 7.2).Span(cell)})
		}
	}
	for i, r := range slices.Backward(steps) {
		if r.Source != nil {
			g.rows = slices.Insert(g.rows, i, gridRow{note: r.Source})
		}
	}
	return g
}
