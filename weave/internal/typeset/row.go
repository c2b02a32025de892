// Package typeset breaks text into lines and lines into pages. It knows nothing
// of books. The unit is the point, and y grows downwards.
package typeset

import (
	"image"
	"image/color"

	"pentad/weave/internal/draw"
	"pentad/weave/internal/face"
)

// A Style is the look of some text.
type Style struct {
	Face   face.Face
	Size   float64
	Colour color.RGBA
	Rise   float64 // above the baseline
	Track  int     // room added after each glyph, in the units of a glyph
	Struck bool
}

// A Label names a place in the document.
type Label string

// A Span is text of one look, which may lead To a place or to a URL.
type Span struct {
	Style
	Text string
	To   Label
	URL  string

	// Folio says that Text only holds room for the number of the page that To
	// is on, which is not known until all the pages are made.
	Folio bool

	// Respelt says that whoever copies or searches Text should find Reads instead.
	Respelt bool
	Reads   string
}

// Span returns text in style s.
func (s Style) Span(text string) Span { return Span{Style: s, Text: text} }

// A Text is a span in its place. Y is its baseline, and each of its spaces is
// wider by Stretch.
type Text struct {
	Span
	X, Y, Width, Stretch float64
}

// A Fill is a coloured rectangle, under everything else. One that is Joined
// also covers the space above its row.
type Fill struct {
	draw.Box
	Colour color.RGBA
	Joined bool
}

// An Art is an image that fills its box, or else shapes, which are scaled and
// then moved by the box's corner.
type Art struct {
	draw.Box
	Image  image.Image
	Shapes []draw.Shape
	Scale  float64
}

// A Heading is an entry in the document's outline. Level 0 is the outermost.
type Heading struct {
	Level int
	Title string
}

// Never is the cost of a page break that is made only if no other will do.
const Never = 1e6

// A Row is a strip of a page that cannot be divided, such as a line of text.
type Row struct {
	Height        float64
	Before, After float64 // of the room that two rows ask for, the greater is left
	Cost          float64 // of a page break before it; 40 is as bad as a tenth of a page left empty
	Float         bool    // it may wait for the next page, and let later rows pass it
	Repeat        []Row   // what to set above it if it opens a page

	Texts   []Text
	Fills   []Fill
	Arts    []Art
	Labels  []Label
	Heading *Heading
}

// Add copies what another row holds into r, moved by (x, y), and makes r tall
// enough for it.
func (r *Row) Add(other Row, x, y float64) {
	for _, t := range other.Texts {
		t.X, t.Y = t.X+x, t.Y+y
		r.Texts = append(r.Texts, t)
	}
	for _, f := range other.Fills {
		f.X, f.Y = f.X+x, f.Y+y
		r.Fills = append(r.Fills, f)
	}
	for _, a := range other.Arts {
		a.X, a.Y = a.X+x, a.Y+y
		r.Arts = append(r.Arts, a)
	}
	r.Labels = append(r.Labels, other.Labels...)
	r.Height = max(r.Height, y+other.Height)
}

// Scale makes a row, and all that it holds, so many times as large.
func (r *Row) Scale(by float64) {
	scaled := func(b draw.Box) draw.Box { return draw.Box{X: by * b.X, Y: by * b.Y, W: by * b.W, H: by * b.H} }
	r.Height, r.Before, r.After = by*r.Height, by*r.Before, by*r.After
	for i := range r.Texts {
		t := &r.Texts[i]
		t.X, t.Y, t.Width, t.Stretch, t.Size, t.Rise = by*t.X, by*t.Y, by*t.Width, by*t.Stretch, by*t.Size, by*t.Rise
	}
	for i, f := range r.Fills {
		r.Fills[i].Box = scaled(f.Box)
	}
	for i, a := range r.Arts {
		r.Arts[i].Box, r.Arts[i].Scale = scaled(a.Box), by*a.Scale
	}
}

// Each calls change on each of the rows, and on the rows that they repeat.
// Several rows may repeat one slice; it is changed once.
func Each(rows []Row, change func(*Row)) {
	var last *Row
	for i := range rows {
		change(&rows[i])
		if repeat := rows[i].Repeat; len(repeat) > 0 && &repeat[0] != last {
			Each(repeat, change)
			last = &repeat[0]
		}
	}
}

// Shift moves the rows to the right, and returns them.
func Shift(rows []Row, by float64) []Row {
	Each(rows, func(r *Row) {
		for i := range r.Texts {
			r.Texts[i].X += by
		}
		for i := range r.Fills {
			r.Fills[i].X += by
		}
		for i := range r.Arts {
			r.Arts[i].X += by
		}
	})
	return rows
}

// Band lays a strip of colour under the rows and the spaces between them.
func Band(rows []Row, x, width float64, colour color.RGBA) []Row {
	Each(rows, func(r *Row) {
		band := Fill{draw.Box{X: x, W: width, H: r.Height}, colour, r != &rows[0]}
		r.Fills = append([]Fill{band}, r.Fills...)
	})
	return rows
}

// Spaced asks for at least so much room before and after the rows.
func Spaced(rows []Row, before, after float64) []Row {
	if n := len(rows); n > 0 {
		rows[0].Before, rows[n-1].After = max(rows[0].Before, before), max(rows[n-1].After, after)
	}
	return rows
}

// Bound raises the cost of a break before each of the rows to at least cost.
func Bound(rows []Row, cost float64) []Row {
	for i := range rows {
		rows[i].Cost = max(rows[i].Cost, cost)
	}
	return rows
}

// Then joins two runs of rows so that no page ends between them.
func Then(first, second []Row) []Row {
	if len(first) > 0 && len(second) > 0 {
		second[0].Cost = Never
	}
	return append(first, second...)
}

// Stack makes one row of several.
func Stack(rows []Row) Row {
	var all Row
	for i, r := range rows {
		space := 0.0
		if i > 0 {
			space = gap(&rows[i-1], &r)
		}
		all.Place(Placed{&r, all.Height + space, space}, 0, 0)
	}
	return all
}

// Place is like Add for a row whose gap is settled, and which it draws the
// joined fills across.
func (r *Row) Place(p Placed, x, y float64) {
	first := len(r.Fills)
	r.Add(*p.Row, x, y+p.Y)
	for i := first; i < len(r.Fills); i++ {
		if f := &r.Fills[i]; f.Joined {
			f.Y, f.H, f.Joined = f.Y-p.Gap, f.H+p.Gap, false
		}
	}
}

// Zip sets columns of equally tall rows side by side, each at its x.
func Zip(xs []float64, columns ...[]Row) (rows []Row) {
	for c, column := range columns {
		for i, r := range column {
			if i == len(rows) {
				rows = append(rows, Row{})
			}
			rows[i].Add(r, xs[c], 0)
		}
	}
	return rows
}

func gap(above, below *Row) float64 { return max(above.After, below.Before) }
