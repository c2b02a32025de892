package pdf

import (
	"slices"

	"pentad/weave/internal/doc"
	"pentad/weave/internal/typeset"
)

// card sets a handout small, in two columns that reach well into the margins. It
// is set smaller still if that saves a page.
func (s *setter) card(sheet doc.Sheet) {
	const width, between = measure + 2*54, 18
	var best []typeset.Row
	s.dense = true
	for _, scale := range []float64{0.8, 0.75} {
		f := bodyFrame()
		f.width, f.Size, f.leading, f.align = (width-between)/2/scale, 10, 12.2, typeset.Left
		lines := s.blocks(sheet.Blocks, f)
		typeset.Each(lines, func(r *typeset.Row) { r.Scale(scale) })
		if rows := s.columns(s.sheetTitle(sheet, width), lines, 2, (width+between)/2); best == nil || len(rows) < len(best) {
			best = rows
		}
	}
	s.bare(typeset.Shift(best, (measure-width)/2))
}

// columns sets lines in n columns, a pitch apart, under a title. It returns a
// row for the title and one for each page, on the last of which the columns are
// about equal.
func (s *setter) columns(title, lines []typeset.Row, n int, pitch float64) []typeset.Row {
	rows := []typeset.Row{typeset.Stack(append(title, pad(0)))}
	rows[0].Heading = title[0].Heading
	split := func(last int, share float64) []typeset.Page {
		return typeset.Pages(lines, func(column int) float64 {
			height := s.paper.depth()
			if column < n {
				height -= rows[0].Height + 1
			}
			if column/n == last && column%n < n-1 {
				height *= share
			}
			return height
		})
	}
	all := split(0, 1)
	last, filled := (len(all)-1)/n, 0.0
	for _, column := range all[last*n:] {
		filled += column.Depth()
	}
	if even := split(last, min(1, 0.08+filled/float64(n)/s.paper.depth())); len(even) <= (last+1)*n {
		all = even
	}
	for group := range slices.Chunk(all, n) {
		var block typeset.Row
		for i, column := range group {
			for _, r := range column {
				block.Place(r, float64(i)*pitch, 0)
			}
		}
		rows = append(rows, block)
	}
	return rows
}
