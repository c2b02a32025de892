package figure

import "pentad/weave/internal/draw"

// A track is a piece of railroad diagram. It is entered on the left, and left
// w to the right and drop lower; it reaches up above and down below its entry.
type track struct {
	w, up, down, drop float64
	draw              func(d *draw.Drawing, x, y float64)
}

const (
	bend    = 9  // radius of a curve
	spacing = 12 // between neighbours in a sequence
	clear   = 9  // between parallel tracks
)

func rail(d *draw.Drawing, xy ...float64) {
	var points []draw.Point
	for i := 0; i < len(xy); i += 2 {
		points = append(points, draw.Pt(xy[i], xy[i+1]))
	}
	d.Add(draw.Rounded(draw.Muted, bend, points...))
}

// A shelf is a row of rules, which are set side by side while there is room.
type shelf struct{ x, top, bottom float64 }

// drawRule draws a rule at the end of the shelf, or else on a new one beneath.
func (s *shelf) drawRule(d *draw.Drawing, title string, e expr) {
	const lead, apart, room = 22, 30, 620 // so much fits a page unreduced
	t := lay(e, pageWidth-2*lead)
	width := max(2*lead+t.w, strong.Label(draw.Point{}, draw.Start, title).Bounds().W)
	if s.x+width > room {
		s.x, s.top = 0, s.bottom
	}
	x, y := s.x, s.top+23+max(t.up, 6)
	d.Add(strong.Label(draw.Pt(x, s.top+8), draw.Start, title))
	d.Add(draw.Rect{Box: draw.Box{X: x + 1, Y: y - 3, W: 6, H: 6}, Radius: 3, Fill: draw.Muted})
	rail(d, x+4, y, x+lead, y)
	t.draw(d, x+lead, y)
	arrow(d, draw.Muted, draw.Pt(x+lead+t.w, y+t.drop), draw.Pt(x+2*lead+t.w, y+t.drop))
	s.x, s.bottom = x+width+apart, max(s.bottom, y+t.down+18)
}

// lay lays out e, within width if it can.
func lay(e expr, width float64) track {
	switch e.op {
	case terminal:
		return station(e.text, code, 12, draw.Tint(1))
	case name:
		return station(e.text, italic, 2, draw.Tint(0))
	case choice:
		return layChoice(layAll(e.args, width-4*bend))
	case loop:
		return layLoop(lay(e.args[0], width-4*bend), lay(e.args[1], width-4*bend))
	}
	var rows []track
	for items := layAll(e.args, width-4*bend); len(items) > 0; {
		n := 1
		for n < len(items) && layRow(items[:n+1]).w <= width-2*bend {
			n++
		}
		rows, items = append(rows, layRow(items[:n])), items[n:]
	}
	if len(rows) > 1 {
		return layRows(rows)
	}
	return layRow(rows)
}

func layAll(list []expr, width float64) []track {
	tracks := make([]track, len(list))
	for i, e := range list {
		tracks[i] = lay(e, width)
	}
	return tracks
}

func station(text string, style draw.Style, radius float64, fill draw.Paint) track {
	w := max(26, style.Width(text)+18)
	return track{w: w, up: 12, down: 12, draw: func(d *draw.Drawing, x, y float64) {
		d.Add(draw.Rect{Box: draw.Box{X: x, Y: y - 12, W: w, H: 24}, Radius: radius, Fill: fill, Stroke: draw.Muted},
			style.Label(draw.Pt(x+w/2, y), draw.Middle, text))
	}}
}

func layRow(items []track) track {
	var t track
	for _, it := range items {
		t.up, t.down = max(t.up, it.up-t.drop), max(t.down, t.drop+it.down)
		t.w, t.drop = t.w+it.w+spacing, t.drop+it.drop
	}
	t.w = max(0, t.w-spacing)
	t.draw = func(d *draw.Drawing, x, y float64) {
		for i, it := range items {
			if i > 0 {
				rail(d, x-spacing, y, x, y)
			}
			it.draw(d, x, y)
			x, y = x+it.w+spacing, y+it.drop
		}
	}
	return t
}

// layRows continues a long sequence on the lines below.
func layRows(rows []track) track {
	const indent = 2 * bend
	t, tops := track{up: rows[0].up}, make([]float64, len(rows))
	for i, r := range rows {
		if i > 0 {
			tops[i] = t.down + bend + clear + max(r.up, bend) + 4
		}
		t.w, t.down, t.drop = max(t.w, r.w+2*indent), tops[i]+max(r.down, r.drop+bend), tops[i]+r.drop
	}
	t.draw = func(d *draw.Drawing, x, y float64) {
		rail(d, x, y, x+indent, y)
		for i, r := range rows {
			r.draw(d, x+indent, y+tops[i])
			ex, ey := x+indent+r.w, y+tops[i]+r.drop
			if i == len(rows)-1 {
				rail(d, ex, ey, x+t.w, ey)
				break
			}
			back, next := y+tops[i]+max(r.down, r.drop+bend)+clear+2, y+tops[i+1]
			rail(d, ex, ey, ex+indent, ey, ex+indent, back, x+4, back, x+4, next, x+indent, next)
		}
	}
	return t
}

func layChoice(ways []track) track {
	t, tops := track{up: ways[0].up, drop: ways[0].drop}, make([]float64, len(ways))
	for i, way := range ways {
		if i > 0 {
			tops[i] = max(t.down+clear+way.up, tops[i-1]+ways[i-1].drop+2*bend)
		}
		t.w, t.down = max(t.w, way.w+4*bend), tops[i]+way.down
	}
	t.draw = func(d *draw.Drawing, x, y float64) {
		for i, way := range ways {
			in, wy := x+2*bend, y+tops[i]
			out, ey, right := in+way.w, wy+way.drop, x+t.w
			if i == 0 {
				rail(d, x, y, in, y)
				rail(d, out, ey, right, ey)
			} else {
				rail(d, x, y, x+bend, y, x+bend, wy, in, wy)
				rail(d, out, ey, right-bend, ey, right-bend, y+t.drop, right, y+t.drop)
			}
			way.draw(d, in, wy)
		}
	}
	return t
}

func layLoop(body, between track) track {
	back := max(body.down+clear+between.up, body.drop+2*bend)
	t := track{w: max(body.w, between.w+16) + 3*bend, up: body.up, down: back + max(between.down, 3), drop: body.drop}
	t.draw = func(d *draw.Drawing, x, y float64) {
		in, sep, right := x+(t.w-body.w)/2, x+(t.w-between.w)/2, x+t.w
		ey, by := y+body.drop, y+back
		rail(d, x, y, in, y)
		rail(d, in+body.w, ey, right, ey)
		rail(d, right-bend, ey, right, ey, right, by+between.drop, sep+between.w, by+between.drop)
		rail(d, sep, by, x, by, x, y, x+bend, y)
		d.Add(draw.Arrowhead(draw.Muted, draw.Pt(max(x+bend, (x+sep)/2-4), by), draw.Pt(-1, 0)))
		body.draw(d, in, y)
		between.draw(d, sep, by)
	}
	return t
}
