package pdf

import (
	"strings"

	"pentad/weave/internal/doc"
	"pentad/weave/internal/draw"
	"pentad/weave/internal/face"
	"pentad/weave/internal/typeset"
)

// The columns of the contents.
const numberColumn, folioColumn = 28.0, 34.0

// contents lists the divisions, with each chapter's sections run in beneath it.
func (s *setter) contents(divisions []division) {
	own := &doc.Chapter{Path: "/Contents", Title: doc.Styled("Contents", 0)}
	rows := s.chapterOpening(own)
	afterPart := false
	for _, d := range divisions {
		var next []typeset.Row
		switch {
		case d.Kind == doc.Part:
			next = typeset.Spaced(s.entry(d.Chapter, painted(face.SerifBold, 13, draw.Accent)), 20, 5)
			next[0].Cost = -25
		case d.Part == nil:
			next = typeset.Spaced(s.entry(d.Chapter, plain(face.SerifBold, 10.5)), 10, 0)
		default:
			next = typeset.Spaced(s.entry(d.Chapter, plain(face.Serif, 10.5)), 3.5, 0)
		}
		if afterPart {
			next[0].Cost = typeset.Never
		}
		rows = append(rows, together(append(next, s.sectionList(d.Chapter)...), 0, typeset.Never/100)...)
		afterPart = d.Kind == doc.Part
	}
	s.run(rows, "", "Contents")
}

// entry sets a chapter's number and title, and dots that lead to its page.
func (s *setter) entry(c *doc.Chapter, style typeset.Style) []typeset.Row {
	to, leading := label(c, ""), 1.3*style.Size
	spans := s.spans(unlinked(c.Title), style)
	for i := range spans {
		spans[i].To = to
	}
	rows := s.Paragraph(spans, typeset.Shape{Width: measure - folioColumn, Leading: leading, Indent: numberColumn, Hang: numberColumn})
	number := style.Span(c.Number)
	first := s.Line(numberColumn-9-s.Width(number), leading, number)
	rows[0].Texts = append(first.Texts, rows[0].Texts...)
	last, end := &rows[len(rows)-1], 0.0
	for _, t := range last.Texts {
		end = t.X + t.Width
	}
	dot := painted(face.Serif, 9, draw.Muted).Span(".  ")
	if n := int((measure - folioColumn + 8 - end - 6) / s.Width(dot)); n > 1 && c.Kind != doc.Part {
		dots := dot.Style.Span(strings.Repeat(dot.Text, n))
		last.Add(s.Line(measure-folioColumn+8-s.Width(dots), leading, dots), 0, 0)
	}
	folio := s.folio(style, to)
	last.Add(s.Line(measure-s.Width(folio), leading, folio), 0, 0)
	return together(rows, 0, typeset.Never)
}

func (s *setter) sectionList(c *doc.Chapter) []typeset.Row {
	style := painted(face.Serif, 8.6, draw.Muted)
	var spans []typeset.Span
	for _, b := range c.Blocks {
		sec, ok := b.(*doc.Section)
		if !ok || sec.Number == "" {
			continue
		}
		if spans != nil {
			spans = append(spans, style.Span(typeset.NoBreak+"· "))
		}
		title := style.Span(sec.Title.String() + typeset.NoBreak)
		title.To = label(c, sec.ID)
		spans = append(spans, title, s.folio(style, title.To))
	}
	if spans == nil {
		return nil
	}
	return s.Paragraph(spans, typeset.Shape{Width: measure - folioColumn, Leading: 10.8, Indent: numberColumn, Hang: numberColumn})
}
