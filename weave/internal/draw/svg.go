package draw

import (
	"fmt"
	"html"
	"math"
	"strconv"
	"strings"
)

// SVG returns the drawing as an element to stand in an HTML page that has the
// rules of CSS. The title is for readers who cannot see it.
func (d *Drawing) SVG(title string) string {
	var b strings.Builder
	fmt.Fprintf(&b, `<svg viewBox="0 0 %[1]g %[2]g" width="%[1]g" height="%[2]g" `+
		`style="--w:%[1]gpx" stroke-width="%[3]g" role="img" aria-label="%[4]s">`,
		d.W, d.H, LineWidth, html.EscapeString(title))
	for _, s := range d.Shapes {
		switch s := s.(type) {
		case Rect:
			fmt.Fprintf(&b, `<rect x="%s" y="%s" width="%s" height="%s" rx="%s"%s/>`,
				num(s.X), num(s.Y), num(s.W), num(s.H), num(s.Radius), paint(s.Fill, s.Stroke, s.Dashed))
		case Path:
			fmt.Fprintf(&b, `<path d="%s"%s/>`, s.data(), paint(s.Fill, s.Stroke, s.Dashed))
		case Text:
			fmt.Fprintf(&b, `<text x="%s" y="%s" font-size="%s" class="f%d%s"%s>%s</text>`,
				num(s.At.X), num(s.At.Y), num(s.Size), s.Paint,
				[]string{Bold: " bold", Italic: " italic", Mono: " mono"}[s.Font],
				[]string{Middle: ` text-anchor="middle"`, End: ` text-anchor="end"`}[s.Anchor],
				html.EscapeString(s.Text))
		}
	}
	return b.String() + "</svg>"
}

func (p Path) data() string {
	pt := func(p Point) string { return num(p.X) + " " + num(p.Y) }
	d := "M" + pt(p.Start)
	for _, s := range p.Segments {
		if s.Curved {
			d += "C" + pt(s.C1) + " " + pt(s.C2) + " " + pt(s.To)
		} else {
			d += "L" + pt(s.To)
		}
	}
	if p.Fill != None {
		d += "Z"
	}
	return d
}

func paint(fill, stroke Paint, dashed bool) string {
	attrs := fmt.Sprintf(` class="f%d s%d"`, fill, stroke)
	if dashed {
		attrs += ` stroke-dasharray="4 3"`
	}
	return attrs
}

func num(x float64) string {
	return strconv.FormatFloat(math.Round(x*10)/10, 'f', -1, 64)
}
