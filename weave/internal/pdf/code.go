package pdf

import (
	"slices"
	"strings"
	"unicode/utf8"

	"pentad/weave/internal/doc"
	"pentad/weave/internal/draw"
	"pentad/weave/internal/face"
	"pentad/weave/internal/typeset"
)

// Code is set at one size if it fits, and smaller if that makes it fit. What is
// still too long is folded, and the fold is marked.
const (
	codeSize     = 8.2
	smallestCode = 6.9
	codeLeading  = 1.25 // times the size
	codeMargin   = 8.0  // inside a panel
	foldMark     = "↪ "
)

// expand replaces a line's tabs by spaces, and drops those at its end.
func expand(line doc.Line) (out doc.Line, columns int) {
	for _, t := range line {
		var text strings.Builder
		for _, r := range t.Text {
			n := 1
			if r == '\t' {
				r, n = ' ', 4-columns%4
			}
			for range n {
				text.WriteRune(r)
			}
			columns += n
		}
		out = append(out, doc.Token{Text: text.String(), Class: t.Class})
	}
	for i := len(out) - 1; i >= 0; i-- {
		kept := strings.TrimRight(out[i].Text, " ")
		if columns, out[i].Text = columns-(len(out[i].Text)-len(kept)), kept; kept != "" {
			break
		}
	}
	return out, columns
}

// columnsOf returns the length of the longest line that is not a message, which
// reads as well folded.
func columnsOf(lines []doc.Line) (most int) {
	for _, line := range lines {
		if !slices.ContainsFunc(line, func(t doc.Token) bool { return t.Class == doc.Wrong }) {
			_, n := expand(line)
			most = max(most, n)
		}
	}
	return most
}

// sizeToFit returns the size at which to set so many columns in a width.
func sizeToFit(columns int, width float64) float64 {
	return max(smallestCode, min(codeSize, float64(int(10*width/(float64(max(1, columns))*face.Pitch)))/10))
}

func tokenSpans(line doc.Line, size float64) (spans []typeset.Span) {
	for _, t := range line {
		style := tokenStyle(t.Class, size)
		if n := len(spans); n > 0 && strings.TrimLeft(t.Text, " ") == "" {
			style = spans[n-1].Style // so that the two are one run
		}
		if t.Text != "" {
			spans = append(spans, style.Span(t.Text))
		}
	}
	return spans
}

// codeLine sets one line of code in as many rows as it needs.
func (s *setter) codeLine(line doc.Line, size, width float64) (rows []typeset.Row) {
	line, _ = expand(line)
	spans, text := tokenSpans(line, size), line.String()
	indent := min(len(text)-len(strings.TrimLeft(text, " ")), int(width/size/face.Pitch)/3)
	fold := tokenStyle(doc.Comment, size).Span(strings.Repeat(" ", indent) + foldMark)
	for lead := []typeset.Span(nil); ; lead = []typeset.Span{fold} {
		first, rest := s.fold(spans, width-s.Width(lead...))
		rows = append(rows, s.Line(0, codeLeading*size, append(lead, first...)...))
		if spans = rest; len(rest) == 0 {
			return together(rows, 0, typeset.Never/100)
		}
	}
}

// fold divides spans into what fits a width, which is never nothing, and the
// rest. It does so after a space if there is one far enough along.
func (s *setter) fold(spans []typeset.Span, width float64) (first, rest []typeset.Span) {
	type place struct{ span, at int }
	var afterSpace place
	x := 0.0
	for i, span := range spans {
		for at, r := range span.Text {
			step := span.Size * face.Pitch
			if r < ' ' || r > '~' {
				step = s.Width(span.Style.Span(string(r)))
			}
			if x += step; x > width+typeset.Tolerance && x > step {
				cut := afterSpace
				if cut == (place{}) {
					cut = place{i, at}
				}
				first, rest = slices.Clone(spans[:cut.span+1]), slices.Clone(spans[cut.span:])
				first[cut.span].Text, rest[0].Text = rest[0].Text[:cut.at], rest[0].Text[cut.at:]
				return first, rest
			}
			if r == ' ' && x > width/2 {
				afterSpace = place{i, at + utf8.RuneLen(r)}
			}
		}
	}
	return spans, nil
}

// listing sets lines of code. The function special, if it gives any rows for a
// line, sets that line instead. A page would rather end at an empty line.
func (s *setter) listing(lines []doc.Line, width float64, special func(i int, size float64) []typeset.Row) (rows []typeset.Row) {
	size, cost := sizeToFit(columnsOf(lines), width), 0.0
	for i, line := range lines {
		var next []typeset.Row
		if special != nil {
			next = special(i, size)
		}
		if next != nil {
			next[0].Cost, cost = cost, 170
		} else if next = s.codeLine(line, size, width); len(next[0].Texts) > 0 {
			next[0].Cost, cost = cost, 170
		} else {
			next[0].Cost, next[0].Height, cost = typeset.Never, 0.7*next[0].Height, typeset.WithinDisplay
		}
		rows = append(rows, next...)
	}
	return together(rows, 5, 0)
}

// panel puts rows on a tint that is as wide as the frame.
func panel(rows []typeset.Row, f frame) []typeset.Row {
	return typeset.Band(typeset.Shift(padded(rows, 4.5, 4.5), codeMargin), 0, f.width, draw.Panel.Colour())
}

func (s *setter) code(c *doc.Code, f frame) []typeset.Row {
	width := f.width - 2*codeMargin
	var title []typeset.Row
	if c.Name != "" {
		title = s.Paragraph([]typeset.Span{painted(face.SansBold, 7.8, draw.Muted).Span(c.Name)}, typeset.Shape{Width: width, Leading: 12})
	}
	return panel(typeset.Then(title, s.listing(c.Lines, width, nil)), f)
}
