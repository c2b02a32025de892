package pdf

import (
	"slices"

	"pentad/weave/internal/doc"
	"pentad/weave/internal/draw"
	"pentad/weave/internal/face"
	"pentad/weave/internal/typeset"
)

// A grid is a table whose cells have been given their looks.
type grid struct {
	aligns  []doc.Align
	head    [][]typeset.Span
	rows    []gridRow
	leading float64
	padding float64 // above and below each row
	full    bool    // it takes the frame's whole width
	wide    bool    // it would rather spread into the margins than break its lines
	form    bool    // it has lines between its columns too

	xs, widths []float64
	width      float64
	least      float64 // the width in which no word is chopped
}

// A gridRow is a cell for each column, or else a note across them all.
type gridRow struct {
	cells [][]typeset.Span
	note  doc.Line
}

const (
	gutter      = 11.0
	handwriting = 190.0 // the least room for it across a form
)

func (s *setter) table(t *doc.Table, f frame) []typeset.Row {
	g := &grid{aligns: t.Columns, leading: 11.8, padding: 2.2, full: t.Form || s.dense, wide: t.Form, form: t.Form}
	style := plain(face.Serif, 9.5)
	if t.Form {
		g.padding = 4
	} else if len(t.Rows) > 24 || s.dense {
		g.leading, g.padding = 11, 1.1
	}
	cells := func(texts []doc.Text, style typeset.Style) (row [][]typeset.Span) {
		for _, text := range texts {
			row = append(row, s.spans(text, style))
		}
		return row
	}
	g.head = cells(t.Head, plain(face.SerifBold, style.Size))
	for _, row := range t.Rows {
		g.rows = append(g.rows, gridRow{cells: cells(row, style)})
	}
	s.halve(g, f)
	return s.grid(g, f)
}

// halve sets the two halves of a narrow table side by side, if it is too long
// for a page and they are not.
func (s *setter) halve(g *grid, f frame) {
	half := (len(g.rows) + 1) / 2
	height := float64(half) * (g.leading + 2*g.padding + 0.3)
	if g.form || s.dense || height > s.tallest() || 2*height < s.tallest() {
		return
	}
	trial := *g
	if s.share(&trial, f); 2*trial.width > 1.15*f.widest() {
		return
	}
	right := append(slices.Clone(g.rows[half:]), gridRow{cells: make([][]typeset.Span, len(g.aligns))})
	g.aligns, g.head, g.rows, g.wide = slices.Concat(g.aligns, g.aligns), slices.Concat(g.head, g.head), g.rows[:half], true
	for i := range g.rows {
		g.rows[i].cells = slices.Concat(g.rows[i].cells, right[i].cells)
	}
}

// share gives each column what its longest word needs, and divides the rest
// among those that would like more. A table spreads into the margins only if
// its words need it to, or it is wide.
func (s *setter) share(g *grid, f frame) {
	n := len(g.aligns)
	least, most, blank := make([]float64, n), make([]float64, n), make([]float64, n)
	for _, row := range append([]gridRow{{cells: g.head}}, g.rows...) {
		for c, cell := range row.cells {
			lo, hi := s.Extent(cell)
			if hi < f.width/4 {
				lo = hi // a short cell is not worth breaking
			}
			least[c], most[c] = max(least[c], lo, 1), max(most[c], hi, 1)
			if g.form && len(cell) == 0 {
				blank[c] = 1
			}
		}
	}
	for c := range n {
		if blank[c] > 0 {
			least[c] = max(least[c], handwriting/sum(blank))
			most[c] = max(most[c], least[c])
		}
	}
	gutters := gutter * float64(n)
	needed := sum(least)
	g.least = needed + gutters
	if g.wide {
		needed = sum(most)
	}
	room := max(min(max(f.width, needed+gutters), f.widest())-gutters, float64(n))
	g.widths = slices.Clone(most)
	for c := range n {
		switch {
		case sum(least) > room:
			g.widths[c] = least[c] * room / sum(least)
		case sum(most) > room:
			g.widths[c] = least[c] + (most[c]-least[c])*(room-sum(least))/(sum(most)-sum(least))
		case sum(blank) > 0:
			g.widths[c] += blank[c] * (room - sum(most)) / sum(blank)
		case g.full:
			g.widths[c] *= room / sum(most)
		}
		g.xs = append(g.xs, g.width+gutter/2)
		g.width += g.widths[c] + gutter
	}
}

func sum(list []float64) (total float64) {
	for _, x := range list {
		total += x
	}
	return total
}

func (s *setter) gridRow(g *grid, cells [][]typeset.Span) []typeset.Row {
	columns := make([][]typeset.Row, len(cells))
	for c, cell := range cells {
		columns[c] = s.Paragraph(cell, typeset.Shape{Width: g.widths[c], Leading: g.leading, Align: typeset.Align(g.aligns[c])})
	}
	rows := padded(together(typeset.Zip(g.xs, columns...), 0, typeset.Never/100), g.padding, g.padding)
	if g.form {
		for _, x := range g.xs[1:] {
			typeset.Band(rows, x-gutter/2, 0.4, draw.Rule.Colour())
		}
	}
	return rows
}

// grid sets a table between two strong rules, with its head again on each page.
// One that is a little too wide is reduced, rather than have its words chopped.
func (s *setter) grid(g *grid, f frame) []typeset.Row {
	const smallest = 0.8
	trial := *g
	if s.share(&trial, f); trial.least <= f.widest() {
		return s.gridRows(&trial, f)
	}
	scale, larger := max(smallest, f.widest()/(trial.least+1)), f
	larger.width = f.widest() / scale
	s.share(g, larger)
	rows := s.gridRows(g, larger)
	typeset.Each(rows, func(r *typeset.Row) { r.Scale(scale) })
	return typeset.Shift(rows, (f.width-f.widest())/2)
}

func (s *setter) gridRows(g *grid, f frame) []typeset.Row {
	head := []typeset.Row{rule(g.width, 0.8, draw.Muted)}
	if len(g.head) > 0 {
		head = append(append(head, s.gridRow(g, g.head)...), rule(g.width, 0.4, draw.Muted))
	}
	again := []typeset.Row{typeset.Stack(head)}
	rows := []typeset.Row{typeset.Stack(head)}
	for i, row := range g.rows {
		var next []typeset.Row
		if row.note != nil {
			next = s.codeLine(row.note, 7.2, g.width-gutter)
			next = typeset.Band(padded(typeset.Shift(next, gutter/2), 1, 1), 0, g.width, draw.Panel.Colour())
		} else if next = s.gridRow(g, row.cells); i < len(g.rows)-1 && g.padding > 1 {
			next = append(next, typeset.Bound([]typeset.Row{rule(g.width, 0.3, draw.Rule)}, typeset.Never)...)
		}
		next[0].Cost, next[0].Repeat = 150, again
		if i < 2 || i > len(g.rows)-2 || g.rows[i-1].note != nil {
			next[0].Cost = typeset.Never / 10
		} else if g.form {
			next[0].Cost = 400
		}
		rows = append(rows, next...)
	}
	rows = typeset.Then(rows, []typeset.Row{rule(g.width, 0.8, draw.Muted)})
	return typeset.Shift(rows, (f.width-g.width)/2)
}
