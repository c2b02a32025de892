package pdf

import (
	"cmp"
	"image"
	"slices"

	"pentad/weave/internal/doc"
	"pentad/weave/internal/draw"
	"pentad/weave/internal/face"
	"pentad/weave/internal/typeset"
)

// drawingScale is the points to a pixel of a drawing that has room.
const drawingScale = 0.66

// figure sets a display over its caption. In a book, a numbered drawing or picture
// floats: rather than leave a page part empty, it waits for the top of the next.
func (s *setter) figure(fig *doc.Figure, f frame) []typeset.Row {
	var rows []typeset.Row
	for _, b := range fig.Blocks {
		rows = append(rows, s.displayed(b, f)...)
	}
	floats := fig.Number != "" && f.width == measure && s.sheets == nil && typeset.Stack(rows).Height <= s.tallest() &&
		slices.ContainsFunc(rows, func(r typeset.Row) bool { return len(r.Arts) > 0 })
	if fig.Number != "" {
		rows = typeset.Then(rows, s.caption(fig, f))
	}
	if floats {
		rows = []typeset.Row{typeset.Stack(rows)}
		rows[0].Float = true
	}
	return typeset.Spaced(mark(rows, label(s.chapter, fig.ID)), 12, 13)
}

func (s *setter) caption(fig *doc.Figure, f frame) []typeset.Row {
	const margin = 18
	spans := append([]typeset.Span{painted(face.SansBold, 8.2, draw.Accent).Span("Figure " + fig.Number + "  ")},
		s.spans(fig.Caption, plain(face.Serif, 9.5))...)
	shape := typeset.Shape{Width: f.width - 2*margin, Leading: 12, Align: typeset.Justified}
	if _, natural := s.Extent(spans); natural < shape.Width-1 {
		shape.Align = typeset.Centre
	}
	return typeset.Spaced(together(typeset.Shift(s.Paragraph(spans, shape), margin), 0, typeset.Never), 7, 0)
}

// tallest returns the height of the tallest figure that leaves its caption room.
func (s *setter) tallest() float64 { return s.paper.depth() - 110 }

// drawing centres a diagram. One that would be too tall is cut where no shape
// crosses it, so that it can run over the page; failing that it is reduced.
func (s *setter) drawing(d *draw.Drawing, f frame) (rows []typeset.Row) {
	if d == nil || d.W == 0 {
		return nil
	}
	scale := min(drawingScale, max(f.width, min(f.widest(), 0.85*drawingScale*d.W))/d.W)
	strips := []strip{{0, d.H, d.Shapes}}
	if scale*d.H > 0.7*s.tallest() {
		strips = cut(d)
	}
	for _, st := range strips {
		scale = min(scale, s.tallest()/(st.bottom-st.top))
	}
	for _, st := range strips {
		box := draw.Box{X: (f.width - scale*d.W) / 2, Y: -scale * st.top, W: scale * d.W, H: scale * d.H}
		rows = append(rows, typeset.Row{Height: scale * (st.bottom - st.top), Arts: []typeset.Art{{Box: box, Shapes: st.shapes, Scale: scale}}})
	}
	return together(rows, 2, 400)
}

// A strip is the shapes of a drawing that lie between two depths.
type strip struct {
	top, bottom float64
	shapes      []draw.Shape
}

func cut(d *draw.Drawing) []strip {
	const clear = 8 // pixels
	boxes := make([]draw.Box, len(d.Shapes))
	for i, shape := range d.Shapes {
		boxes[i] = shape.Bounds()
	}
	strips, reached := []strip{{bottom: d.H}}, 0.0
	for _, b := range slices.SortedFunc(slices.Values(boxes), func(a, b draw.Box) int { return cmp.Compare(a.Y, b.Y) }) {
		if reached > 0 && b.Y > reached+clear {
			strips[len(strips)-1].bottom = b.Y - clear/2
			strips = append(strips, strip{top: b.Y - clear/2, bottom: d.H})
		}
		reached = max(reached, b.Y+b.H)
	}
	for i, shape := range d.Shapes {
		at := max(0, slices.IndexFunc(strips, func(st strip) bool { return boxes[i].Y < st.bottom }))
		strips[at].shapes = append(strips[at].shapes, shape)
	}
	return strips
}

// picture centres an image, enlarging a small one.
func (s *setter) picture(img image.Image, f frame) []typeset.Row {
	w, h := float64(img.Bounds().Dx()), float64(img.Bounds().Dy())
	scale := min(max(drawingScale, 170/max(w, h)), f.width/w, s.tallest()/h)
	box := draw.Box{X: (f.width - scale*w) / 2, W: scale * w, H: scale * h}
	return []typeset.Row{{Height: box.H, Arts: []typeset.Art{{Box: box, Image: img}}}}
}
