package pdf

import (
	"pentad/weave/internal/draw"
	"pentad/weave/internal/face"
	"pentad/weave/internal/typeset"
)

// shape draws one shape of a diagram.
func (p *painter) shape(shape draw.Shape, art typeset.Art) {
	place := func(at draw.Point) draw.Point { return at.Mul(art.Scale).Add(draw.Pt(art.X, art.Y)) }
	switch shape := shape.(type) {
	case draw.Rect:
		p.path(outline(shape), true, art.Scale, place)
	case draw.Path:
		p.path(shape, shape.Fill != draw.None, art.Scale, place)
	case draw.Text:
		f := [...]face.Face{draw.Sans: face.Sans, draw.Bold: face.SansBold, draw.Italic: face.SansItalic, draw.Mono: face.Mono}[shape.Font]
		span, at := painted(f, shape.Size*art.Scale, shape.Paint).Span(shape.Text), place(shape.At)
		p.glyphs(typeset.Text{Span: span, X: at.X - p.Width(span)*float64(shape.Anchor)/2, Y: at.Y})
	}
}

// outline returns the path round a rectangle, from the middle of its top.
func outline(r draw.Rect) draw.Path {
	top := draw.Pt(r.X+r.W/2, r.Y)
	path := draw.Rounded(r.Stroke, min(r.Radius, r.W/2, r.H/2),
		top, draw.Pt(r.X+r.W, r.Y), draw.Pt(r.X+r.W, r.Y+r.H), draw.Pt(r.X, r.Y+r.H), draw.Pt(r.X, r.Y), top)
	path.Fill, path.Dashed = r.Fill, r.Dashed
	return path
}

func (p *painter) path(path draw.Path, closed bool, scale float64, place func(draw.Point) draw.Point) {
	b, painting := p.graphics, 0
	if path.Fill != draw.None {
		fill := path.Fill.Colour()
		if path.Fill == draw.Paper {
			fill = rgb(0xffffff)
		}
		b, painting = colourOp(b, "rg", fill), 1
	}
	if path.Stroke != draw.None {
		b, painting = op(colourOp(b, "RG", path.Stroke.Colour()), "w", 0.85*draw.LineWidth*scale), painting+2
		if path.Dashed {
			b = op(op(append(b, '['), "]", 4*scale, 3*scale), "0 d")
		}
	}
	start := place(path.Start)
	b = op(b, "m", start.X, start.Y)
	for _, s := range path.Segments {
		if to, c1, c2 := place(s.To), place(s.C1), place(s.C2); s.Curved {
			b = op(b, "c", c1.X, c1.Y, c2.X, c2.Y, to.X, to.Y)
		} else {
			b = op(b, "l", to.X, to.Y)
		}
	}
	if closed {
		b = op(b, "h")
	}
	if b = op(b, [...]string{"n", "f", "S", "B"}[painting]); path.Dashed {
		b = op(b, "[] 0 d")
	}
	p.graphics = b
}
