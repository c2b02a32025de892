package typeset

import (
	"math"
	"slices"
	"strings"
)

// Tolerance is how far a line may pass its measure, for rounding's sake.
const Tolerance = 0.01

// An Align says where a line's spare room goes.
type Align uint8

// The alignments.
const (
	Left Align = iota
	Centre
	Right
	Justified
)

// A Shape is the outline of a paragraph.
type Shape struct {
	Width, Leading float64
	Align          Align
	Indent, Hang   float64 // of the first line, and of the others
}

func (p Shape) margin(first bool) float64 {
	if first {
		return p.Indent
	}
	return p.Hang
}

// Baseline returns the depth of the baseline in a line of some leading.
func Baseline(leading float64) float64 { return 0.73 * leading }

// How far a space will gladly stretch, may shrink, and may stretch before its
// line is better left short, as fractions of the leading.
const stretch, shrink, gaping = 0.11, 0.04, 0.55

// Paragraph sets the spans in lines. Like Knuth and Plass, it chooses all the
// breaks together, so that no line is loose for the sake of an earlier one.
func (s Setter) Paragraph(spans []Span, p Shape) []Row {
	words := s.chop(s.words(spans), p.Width-max(p.Indent, p.Hang))
	if p.Align == Justified && s.Hyphens != nil {
		words = s.hyphenate(words)
	}
	ends := breaks(words, p)
	rows, start := make([]Row, len(ends)), 0
	for i, end := range ends {
		rows[i] = s.line(divided(words[start:end]), p, i == 0, end == len(words) || words[end-1].forced)
		if words[start].inner {
			rows[i].Cost = 40 // a word had better not go over the page
		}
		start = end
	}
	if n := len(rows); n > 1 { // leave no line alone at the foot or head of a page
		Bound(rows[1:], 5)
		rows[1].Cost, rows[n-1].Cost = Never/100, Never/100
	}
	return rows
}

// A way is the best found of setting the words before some place.
type way struct {
	cost         float64
	from, dashes int // where its last line begins, and the lines running that end in a hyphen there
}

// breaks returns the index of the word after each line. For each place it keeps
// the best way there for each number of hyphens that have come in a row.
func breaks(words []word, p Shape) (ends []int) {
	n := len(words)
	var none [mostHyphens + 1]way
	for i := range none {
		none[i].cost = math.Inf(1)
	}
	best := slices.Repeat([][mostHyphens + 1]way{none}, n+1)
	best[0][0].cost = 0
	for i := range words {
		room, spaces := p.Width-p.margin(i == 0), 0
		for j := i; j < n; j++ {
			w := &words[j]
			room -= w.width
			last := j == n-1 || w.forced
			cost, fits := p.demerits(room-w.hyphen, spaces, last)
			if !fits && j > i && w.hyphen == 0 {
				break
			}
			if fits || j == i {
				relax(&best[j+1], &best[i], i, cost+w.cost, w.dashed)
			}
			if last {
				break
			} else if w.space != nil {
				room, spaces = room-w.space.Width, spaces+1
			}
		}
	}
	for j, dashes := n, 0; j > 0; j, dashes = best[j][dashes].from, best[j][dashes].dashes {
		ends = append(ends, j)
	}
	slices.Reverse(ends)
	return ends
}

// relax tries one more line, which begins at word i, after each of some ways.
func relax(to, from *[mostHyphens + 1]way, i int, cost float64, dashed bool) {
	const secondHyphen, lastResort = 8000, 1e18
	for before, w := range from {
		now, cost := 0, w.cost+cost
		if dashed && before == mostHyphens {
			now, cost = before, cost+lastResort
		} else if dashed {
			now, cost = before+1, cost+float64(before)*secondHyphen
		}
		if cost < to[now].cost {
			to[now] = way{cost, i, before}
		}
	}
}

// demerits says how bad a line is that has so much room to spare.
func (p Shape) demerits(room float64, spaces int, last bool) (cost float64, fits bool) {
	const perLine, runt = 10, 4000
	var ratio float64
	switch {
	case room < -Tolerance && (p.Align != Justified || spaces == 0):
		return 0, false
	case room < -Tolerance:
		ratio = -room / (float64(spaces) * shrink * p.Leading)
	case last && p.Align != Centre:
		if room > 0.92*p.Width {
			cost = runt
		}
	case p.Align == Justified:
		ratio = room / (max(float64(spaces), 0.5) * stretch * p.Leading)
	default:
		ratio = room / (4 * p.Leading)
	}
	badness := perLine + 100*ratio*ratio*ratio
	return cost + badness*badness, room >= -Tolerance || ratio <= 1
}

// line sets some words, making one Text of each run that has one look.
func (s Setter) line(words []word, p Shape, first, last bool) Row {
	var texts []Text
	for i, w := range words {
		for _, piece := range w.pieces {
			texts = extend(texts, piece)
		}
		if w.space != nil && i < len(words)-1 {
			texts = extend(texts, *w.space)
		}
	}
	x, spaces, extra := p.margin(first), 0, 0.0
	room := p.Width - x
	for i, t := range texts {
		texts[i].Width = s.Width(t.Span)
		room, spaces = room-texts[i].Width, spaces+strings.Count(t.Text, " ")
	}
	if p.Align != Justified {
		x += room * float64(p.Align) / 2
	}
	if spaces > 0 && (room < 0 || p.Align == Justified && !last && room <= float64(spaces)*gaping*p.Leading) {
		extra = room / float64(spaces)
	}
	for i := range texts {
		t := &texts[i]
		t.X, t.Y, t.Stretch = x, Baseline(p.Leading), extra
		t.Width += extra * float64(strings.Count(t.Text, " "))
		x += t.Width
	}
	return Row{Height: p.Leading, Texts: texts}
}

func extend(texts []Text, piece Text) []Text {
	if n := len(texts) - 1; n >= 0 && !piece.Folio {
		before := texts[n].Span
		if before.Text = piece.Text; before == piece.Span {
			texts[n].Text += piece.Text
			return texts
		}
	}
	return append(texts, piece)
}

// Line sets the spans on one line from x, whatever their width.
func (s Setter) Line(x, leading float64, spans ...Span) Row {
	row := Row{Height: leading}
	for _, span := range spans {
		row.Texts = extend(row.Texts, Text{Span: span, Y: Baseline(leading)})
	}
	for i := range row.Texts {
		t := &row.Texts[i]
		t.X, t.Width = x, s.Width(t.Span)
		x += t.Width
	}
	return row
}
