package figure

import (
	"strconv"
	"strings"

	"pentad/weave/internal/draw"
)

const maxBits = 4096

type bitField struct {
	text      paragraph
	width     string // as written; a word stands for a width that varies
	at, bits  int
	highlight bool
}

type bitFormat struct {
	title  string
	fields []bitField
	bits   int
	varies bool
}

func parseBits(lines []line) (*draw.Drawing, error) {
	var formats []bitFormat
	for _, l := range lines {
		f, err := parseFormat(l)
		if err != nil {
			return nil, err
		}
		formats = append(formats, f)
	}
	edges, numbered := bitEdges(formats), true
	for _, f := range formats {
		numbered = numbered && !f.varies && f.bits == formats[0].bits
	}
	d, y, hues := new(draw.Drawing), 0.0, map[string]int{}
	for _, f := range formats {
		y += f.draw(d, y, edges, numbered, hues) + 28
	}
	return d.Fit(), nil
}

func parseFormat(l line) (bitFormat, error) {
	var f bitFormat
	fields := cells(l.text)
	for _, sign := range []string{" = ", "="} {
		if i := strings.LastIndex(fields[0], sign); i >= 0 {
			f.title, fields[0] = strings.TrimSpace(fields[0][:i]), strings.TrimSpace(fields[0][i+len(sign):])
			break
		}
	}
	for _, s := range fields {
		i := strings.LastIndex(s, ":")
		if i < 0 {
			return f, l.errorf("field %q has no width: want `Title = name:bits | name:bits`", s)
		}
		text, highlight := starred(strings.TrimSpace(s[:i]))
		width := strings.TrimSpace(s[i+1:])
		bits, err := strconv.Atoi(width)
		if err != nil {
			bits, f.varies = 16, true
		}
		if bits < 1 || bits > maxBits-f.bits {
			return f, l.errorf("field %q: a format has from 1 to %d bits", s, maxBits)
		}
		f.fields = append(f.fields, bitField{wrap(text, code, max(170, min(400, 8*float64(bits)))), width, f.bits, bits, highlight})
		f.bits += bits
	}
	return f, nil
}

// bitEdges returns where each bit begins. All formats share the edges, so that
// their fields line up, and bits are widened where a name needs the room.
func bitEdges(formats []bitFormat) []float64 {
	most, title := 0, 0.0
	for _, f := range formats {
		most, title = max(most, f.bits), max(title, plain.Width(f.title))
	}
	widths := make([]float64, most)
	for i := range widths {
		widths[i] = min(26, max(300, pageWidth-80-title)/float64(most))
	}
	for _, f := range formats {
		for _, field := range f.fields {
			own, lack := widths[field.at:field.at+field.bits], max(field.text.w+10, 20)
			for _, w := range own {
				lack -= w
			}
			for i := range own {
				own[i] += max(0, lack) / float64(field.bits)
			}
		}
	}
	edges := make([]float64, most+1)
	for i, w := range widths {
		edges[i+1] = edges[i] + w
	}
	return edges
}

// draw draws the format at y and returns its height. Over each field stand the
// numbers of its bits, or its width. Fields of one name have one hue.
func (f bitFormat) draw(d *draw.Drawing, y float64, edges []float64, numbered bool, hues map[string]int) float64 {
	h := 0.0
	for _, field := range f.fields {
		h = max(h, field.text.h+16)
	}
	d.Add(plain.Label(draw.Pt(-14, y+h/2), draw.End, f.title))
	for _, field := range f.fields {
		key := strings.Join(field.text.lines, " ")
		if field.at == 0 {
			key = ""
		}
		if _, ok := hues[key]; !ok {
			hues[key] = len(hues)
		}
		left, right := edges[field.at], edges[field.at+field.bits]
		box := draw.Rect{Box: draw.Box{X: left, Y: y, W: right - left, H: h}, Fill: draw.Tint(hues[key]), Stroke: draw.Muted}
		if field.highlight {
			box.Fill = draw.Highlight
		}
		d.Add(box)
		for i := 1; i < field.bits && box.W/float64(field.bits) > 4; i++ {
			d.Add(draw.Line(draw.Muted, draw.Pt(edges[field.at+i], y+h), draw.Pt(edges[field.at+i], y+h-3)))
		}
		field.text.draw(d, box.Centre(), draw.Middle)
		over, high := draw.Pt(box.Centre().X, y-8), f.bits-1-field.at
		switch {
		case !numbered:
			d.Add(small.Label(over, draw.Middle, field.width))
		case field.bits == 1 || box.W < 34:
			d.Add(small.Label(over, draw.Middle, strconv.Itoa(high)))
		default:
			d.Add(small.Label(draw.Pt(left+3, over.Y), draw.Start, strconv.Itoa(high)),
				small.Label(draw.Pt(right-3, over.Y), draw.End, strconv.Itoa(high-field.bits+1)))
		}
	}
	return h
}
