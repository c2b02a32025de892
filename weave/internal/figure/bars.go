package figure

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"pentad/weave/internal/draw"
)

func parseBars(lines []line) (*draw.Drawing, error) {
	var series []string
	var rows [][]string
	for i, l := range lines {
		c := cells(l.text)
		if len(c) > 2 && c[len(c)-1] == "" {
			c = c[:len(c)-1]
		}
		if len(c) < 2 {
			return nil, l.errorf("want `label | value`")
		}
		if err := checkBar(c); i == 0 && (c[0] == "" || err != nil && len(lines) > 1) {
			series = c[1:]
		} else if err != nil {
			return nil, l.errorf("%v", err)
		} else {
			rows = append(rows, c)
		}
	}
	return Bars(series, rows)
}

var leadingNumber = regexp.MustCompile(`^[~≈×]?(\d[\d,_]*\.?\d*|\.\d+)([eE][-+]?\d\d?)?`)

// Number returns the number with which s begins, as in "1,200" or "3.5x".
func Number(s string) (float64, bool) {
	m := leadingNumber.FindStringSubmatch(s)
	if m == nil {
		return 0, false
	}
	x, err := strconv.ParseFloat(strings.NewReplacer(",", "", "_", "").Replace(m[1]+m[2]), 64)
	return x, err == nil
}

func checkBar(row []string) error {
	for _, s := range row[1:] {
		if _, ok := Number(s); !ok && strings.Trim(s, "-–—") != "" {
			return fmt.Errorf("a bar's value must be a number, zero or more, not %q", s)
		}
	}
	return nil
}

// Bars draws a bar chart. Each row is a label and a value for each series.
// Values are printed as they are written; an empty one, or a dash, has no bar.
func Bars(series []string, rows [][]string) (*draw.Drawing, error) {
	if len(rows) == 0 || len(rows) > maxLines {
		return nil, fmt.Errorf("a bar chart has from 1 to %d rows, not %d", maxLines, len(rows))
	}
	most, labels, thick := 0.0, 0.0, 18.0
	for _, row := range rows {
		if err := checkBar(row); err != nil {
			return nil, err
		}
		for _, s := range row[1:] {
			x, _ := Number(s)
			most = max(most, x)
		}
		if labels = max(labels, wrap(row[0], plain, 240).w); len(row) > 2 {
			thick = 14
		}
	}
	d, y := new(draw.Drawing), 0.0
	for _, row := range rows {
		text, highlight := starred(row[0])
		label, bars := wrap(text, plain, 240), float64(len(row)-1)*(thick+1)
		h := max(label.h, bars) + 4 + 3*float64(min(len(row)-1, 3))
		label.draw(d, draw.Pt(-10, y+h/2), draw.End)
		for i, s := range row[1:] {
			bar := draw.Rect{Box: draw.Box{Y: y + (h-bars)/2 + float64(i)*(thick+1), H: thick}, Radius: 1.5, Fill: draw.Series(i)}
			if x, _ := Number(s); x > 0 {
				bar.W = max(1, x/most*min(440, pageWidth-90-labels))
			}
			if highlight && len(row) == 2 {
				bar.Fill = draw.Series(1)
			}
			d.Add(bar, note.Label(draw.Pt(bar.W+6, bar.Centre().Y), draw.Start, s))
		}
		y += h
	}
	d.Add(draw.Line(draw.Muted, draw.Pt(0, 0), draw.Pt(0, y)))
	drawLegend(d, series)
	return d.Fit(), nil
}

func drawLegend(d *draw.Drawing, series []string) {
	x := 0.0
	for i, s := range series {
		d.Add(draw.Rect{Box: draw.Box{X: x, Y: -22, W: 11, H: 11}, Radius: 2, Fill: draw.Series(i)},
			note.Label(draw.Pt(x+16, -16.5), draw.Start, s))
		x += note.Width(s) + 32
	}
}
