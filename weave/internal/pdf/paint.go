package pdf

import (
	"fmt"
	"image/color"
	"math"
	"slices"
	"strconv"
	"unicode/utf16"

	"pentad/weave/internal/draw"
	"pentad/weave/internal/face"
	"pentad/weave/internal/typeset"
)

// A canvas is one page in the operators of PDF, to be drawn in this order.
type canvas struct {
	graphics []byte
	images   []typeset.Art
	runs     []run
	links    []link
}

// A run is a text object in one font, as yet without its closing operator.
type run struct {
	face      face.Face
	size      float64
	operators []byte
}

// A painter turns pages into canvases, and notes the glyphs that they use. The
// PDF library's own text is not kerned, and so is not used.
type painter struct {
	*setter
	*canvas
	used [face.Count]map[rune]bool
	ink  color.RGBA // of the text so far
}

// op appends numbers and an operator.
func op(b []byte, operator string, operands ...float64) []byte {
	for _, x := range operands {
		b = append(strconv.AppendFloat(b, math.Round(x*100)/100+0, 'f', -1, 32), ' ')
	}
	return append(append(b, operator...), '\n')
}

func colourOp(b []byte, operator string, c color.RGBA) []byte {
	for _, level := range []uint8{c.R, c.G, c.B} {
		b = append(strconv.AppendFloat(b, math.Round(float64(level)/0.255)/1000, 'f', -1, 32), ' ')
	}
	return op(b, operator)
}

// whole returns all that is on a page as one row, from the paper's corner.
func (s *setter) whole(p page) (all typeset.Row) {
	left := s.paper.left()
	all.Add(p.head, left, headMargin-36)
	for _, r := range p.rows {
		all.Place(r, left, headMargin)
	}
	all.Add(p.foot, left, s.paper.H-footMargin+20)
	return all
}

// paint draws a page. Graphics are drawn with y growing downwards.
func (p *painter) paint(pg page) *canvas {
	p.canvas, p.ink = new(canvas), color.RGBA{}
	all := p.whole(pg)
	p.graphics = op(op(nil, "q"), "cm", 1, 0, 0, -1, 0, p.paper.H)
	for _, f := range merged(all.Fills) {
		p.fill(f.Box, f.Colour)
	}
	for _, t := range all.Texts {
		p.write(t)
	}
	for _, art := range all.Arts {
		if art.Image != nil {
			p.images = append(p.images, art)
		}
		for _, shape := range art.Shapes {
			p.shape(shape, art)
		}
	}
	p.graphics = op(p.graphics, "Q")
	return p.canvas
}

func (p *painter) fill(b draw.Box, c color.RGBA) {
	p.graphics = op(colourOp(p.graphics, "rg", c), "re f", b.X, b.Y, b.W, b.H)
}

// merged joins fills that continue each other, so that no seam shows between
// them, and puts thin lines after the areas that they may lie on.
func merged(fills []typeset.Fill) []typeset.Fill {
	var areas, lines []typeset.Fill
	for _, f := range fills {
		list := &areas
		if f.W < 2 || f.H < 0.9 && f.Colour != draw.Panel.Colour() {
			list = &lines
		}
		i := slices.IndexFunc(*list, func(g typeset.Fill) bool {
			return g.Colour == f.Colour && math.Abs(g.X-f.X)+math.Abs(g.W-f.W)+math.Abs(g.Y+g.H-f.Y) < typeset.Tolerance
		})
		if i >= 0 {
			(*list)[i].H += f.H
		} else {
			*list = append(*list, f)
		}
	}
	return append(areas, lines...)
}

// write draws a text, and makes its link.
func (p *painter) write(t typeset.Text) {
	if t.Folio {
		t.Text = strconv.Itoa(p.folios[t.To])
	}
	if t.Y -= t.Rise; t.Struck {
		p.fill(draw.Box{X: t.X, Y: t.Y - 0.3*t.Size, W: t.Width, H: 0.05 * t.Size}, t.Colour)
	}
	if t.URL != "" || p.folios[t.To] > 0 {
		box := draw.Box{X: t.X, Y: t.Y - 0.85*t.Size, W: t.Width, H: 1.1 * t.Size}
		if n := len(p.links) - 1; n >= 0 && p.links[n].to == t.To && p.links[n].url == t.URL && p.links[n].Grow(1).Overlap(box) > 0 &&
			box.X > p.links[n].X {
			p.links[n].Box = p.links[n].Union(box)
		} else {
			p.links = append(p.links, link{box, t.To, t.URL})
		}
	}
	p.glyphs(t)
}

// glyphs shows a text, beginning again wherever a glyph comes from another face.
func (p *painter) glyphs(t typeset.Text) {
	var r *run
	end := func() {
		if r != nil {
			r.operators = append(r.operators, ")]TJ\n"...)
			if t.Respelt {
				r.operators = op(r.operators, "EMC")
			}
		}
	}
	x, owed := t.X, 0
	for g := range p.Faces.Shape(t.Face, t.Text) {
		x, owed = x+float64(g.Kern)*t.Size/face.Em, owed+g.Kern
		if r == nil || r.face != g.Face {
			end()
			r = p.begin(g.Face, t, x)
		} else if owed != 0 {
			r.operators = append(strconv.AppendInt(append(r.operators, ')'), int64(-owed), 10), '(')
		}
		for _, b := range []byte{byte(g.Rune >> 8), byte(g.Rune)} {
			switch b {
			case '(', ')', '\\':
				r.operators = append(r.operators, '\\', b)
			case '\r':
				r.operators = append(r.operators, '\\', 'r')
			default:
				r.operators = append(r.operators, b)
			}
		}
		if owed = t.Track; g.Rune == ' ' {
			owed += int(math.Round(t.Stretch * face.Em / t.Size))
		}
		x += float64(g.Advance+owed) * t.Size / face.Em
		p.used[g.Face][g.Rune] = true
	}
	end()
}

// begin opens an array of glyphs at x on a text's baseline.
func (p *painter) begin(f face.Face, t typeset.Text, x float64) *run {
	if n := len(p.runs); n == 0 || p.runs[n-1].face != f || p.runs[n-1].size != t.Size {
		p.runs = append(p.runs, run{f, t.Size, op(nil, "BT")})
	}
	if p.used[f] == nil {
		p.used[f] = map[rune]bool{}
	}
	r := &p.runs[len(p.runs)-1]
	if t.Colour != p.ink {
		r.operators, p.ink = colourOp(r.operators, "rg", t.Colour), t.Colour
	}
	if t.Respelt {
		r.operators = append(r.operators, "/Span<</ActualText<FEFF"...)
		for _, unit := range utf16.Encode([]rune(t.Reads)) {
			r.operators = fmt.Appendf(r.operators, "%04X", unit)
		}
		r.operators = op(r.operators, ">>>BDC")
	}
	r.operators = append(op(r.operators, "Tm", 1, 0, 0, 1, x, p.paper.H-t.Y), "[("...)
	return r
}
