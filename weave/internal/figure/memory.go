package figure

import (
	"regexp"
	"strings"

	"pentad/weave/internal/draw"
)

var (
	// pointerName matches what is drawn with an arrow; an address has none.
	pointerName = regexp.MustCompile(`^\pL[\pL\d_.' ,=]*$`)
	emptyRegion = regexp.MustCompile(`(?i)^\W*((free|unused|gap)( space| store| memory)?)?\W*$`)
)

func parseMemory(lines []line) (*draw.Drawing, error) {
	type region struct {
		address    string
		text, side paragraph
		fill       draw.Paint
	}
	var regions []region
	width := 150.0
	for _, l := range lines {
		c := cells(l.text)
		if len(c) == 1 {
			c = []string{"", c[0]}
		}
		text, highlight := starred(c[1])
		r := region{c[0], wrap(text, plain, 270), wrap(strings.Join(c[2:], " "), note, 300), draw.Tint(0)}
		if highlight {
			r.fill = draw.Highlight
		} else if emptyRegion.MatchString(text) {
			r.fill = draw.None
		}
		regions, width = append(regions, r), max(width, r.text.w+32)
	}
	d, y := new(draw.Drawing), 0.0
	for _, r := range regions {
		box := draw.Box{Y: y, W: width, H: max(r.text.h+13, r.side.h+8)}
		if r.fill == draw.None {
			box.H += 12
		}
		middle := box.Centre()
		d.Add(draw.Rect{Box: box, Fill: r.fill, Stroke: draw.Muted, Dashed: r.fill == draw.None})
		r.text.draw(d, middle, draw.Middle)
		r.side.draw(d, draw.Pt(width+14, middle.Y), draw.Start)
		drawAddress(d, middle.Y, r.address)
		y += box.H
	}
	return d.Fit(), nil
}

// drawAddress labels the left edge of a column, which is at x = 0.
func drawAddress(d *draw.Drawing, y float64, address string) {
	style, x := code, -10.0
	style.Paint = draw.Muted
	name := strings.TrimRight(address, "->→ ")
	if name != "" && (name != address || pointerName.MatchString(name)) {
		style.Paint, x, address = draw.Accent, -30, name
		arrow(d, draw.Accent, draw.Pt(-24, y), draw.Pt(-2, y))
	}
	wrap(address, style, 200).draw(d, draw.Pt(x, y), draw.End)
}
