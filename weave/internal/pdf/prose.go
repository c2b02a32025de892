package pdf

import (
	"net/url"
	"slices"
	"strconv"
	"strings"

	"pentad/weave/internal/doc"
	"pentad/weave/internal/draw"
	"pentad/weave/internal/face"
	"pentad/weave/internal/typeset"
)

// display is the room left above and below anything that is not running text.
const display = 8.0

// blocks sets some blocks in a frame. A paragraph that follows another is
// indented, and one that introduces a display would rather stay with it.
func (s *setter) blocks(list []doc.Block, f frame) (rows []typeset.Row) {
	var above *doc.Paragraph
	for _, b := range list {
		p, isProse := b.(*doc.Paragraph)
		var next []typeset.Row
		if isProse {
			shape := f.shape()
			if above != nil {
				shape.Indent = 1.3 * f.Size
			}
			next = s.Paragraph(s.spans(p.Text, f.Style), shape)
		} else if next = s.block(b, f); len(next) == 0 {
			continue
		} else if a, _ := b.(*doc.Answer); above != nil && s.answers[a].at != "" && runIn(&rows[len(rows)-1], next[0], f) {
			next = nil
		} else if _, isSection := b.(*doc.Section); above != nil && !isSection {
			next[0].Cost = max(next[0].Cost, 10)
			if strings.HasSuffix(above.Text.String(), ":") {
				next[0].Cost, next[0].Float = 300, false
			}
		}
		rows, above = append(rows, next...), p
	}
	return rows
}

// runIn moves a note that is set to the right up to a paragraph's last line, if
// that has room for it.
func runIn(line *typeset.Row, note typeset.Row, f frame) bool {
	if slices.ContainsFunc(line.Texts, func(t typeset.Text) bool { return t.X+t.Width+f.Size > note.Texts[0].X }) {
		return false
	}
	line.Add(note, 0, typeset.Baseline(f.leading)-note.Texts[0].Y)
	return true
}

func (s *setter) block(b doc.Block, f frame) []typeset.Row {
	switch b := b.(type) {
	case *doc.Section:
		return s.section(b, f)
	case *doc.List:
		return s.list(b, f)
	case *doc.Quote:
		return s.quote(b.Blocks, f)
	case *doc.Answer:
		return s.answerNote(b, f)
	case *doc.Rule:
		return typeset.Spaced(typeset.Shift([]typeset.Row{rule(60, 0.5, draw.Muted)}, f.width/2-30), 14, 14)
	case *doc.Figure:
		return s.figure(b, f)
	}
	return typeset.Spaced(s.displayed(b, f), display, display)
}

// displayed sets a block that can stand in a figure or a panel.
func (s *setter) displayed(b doc.Block, f frame) []typeset.Row {
	switch b := b.(type) {
	case *doc.Table:
		return s.table(b, f)
	case *doc.Drawing:
		return s.drawing(b.Drawing, f)
	case *doc.Picture:
		return s.picture(b.Image, f)
	case *doc.Code:
		return s.code(b, f)
	case *doc.Chunk:
		return s.chunk(b, f)
	case *doc.Example:
		return s.example(b, f)
	case *doc.Beside:
		return s.beside(b, f)
	case *doc.Trace:
		return s.trace(b, f)
	case *doc.Paragraph:
		return s.text(b.Text, f)
	}
	return nil
}

// text sets a paragraph.
func (s *setter) text(t doc.Text, f frame) []typeset.Row {
	return s.Paragraph(s.spans(t, f.Style), f.shape())
}

// spans gives a text its looks, and each link the page that it leads to.
func (s *setter) spans(t doc.Text, base typeset.Style) (spans []typeset.Span) {
	for i, piece := range t {
		span := styled(base, piece.Style).Span(piece.Text)
		if span.To, span.URL = s.target(piece.Link); span.To != "" || span.URL != "" {
			span.Colour = blue()
		}
		spans = append(spans, span)
		if span.To != "" && s.sheets == nil && (i == len(t)-1 || t[i+1].Link != piece.Link) {
			spans = append(spans, base.Span(" (p."+typeset.NoBreak), s.folio(base, span.To), base.Span(")"))
		}
	}
	return spans
}

func styled(style typeset.Style, looks doc.Style) typeset.Style {
	if looks&doc.Mono != 0 && style.Face < face.Mono {
		style.Face, style.Size = face.Mono, style.Size*map[bool]float64{true: 0.83, false: 0.92}[style.Face < face.Sans]
	}
	if looks&doc.Emphasis != 0 {
		style.Face = style.Face.Italic()
	}
	if looks&doc.Strong != 0 {
		style.Face = style.Face.Bold()
	}
	if looks&doc.Superscript != 0 {
		style.Rise, style.Size = 0.36*style.Size, 0.7*style.Size
	} else if looks&doc.Subscript != 0 {
		style.Rise, style.Size = -0.16*style.Size, 0.7*style.Size
	}
	style.Struck = looks&doc.Struck != 0
	return style
}

// target returns where a link leads: to a place that is printed, or to an
// address, or nowhere.
func (s *setter) target(l *doc.Link) (to typeset.Label, address string) {
	switch {
	case l == nil:
	case l.File != nil:
		to = chunkLabel(l.File.Root)
	case l.Chapter == nil:
		return "", l.URL
	case s.sheets != nil && l.Chapter != s.chapter:
		return "", (&url.URL{Path: s.sheets[l.Chapter]}).String()
	default:
		if to = label(l.Chapter, l.Anchor); !s.printed(to) {
			to = label(l.Chapter, "")
		}
	}
	if !s.printed(to) {
		return "", ""
	}
	return to, ""
}

func (s *setter) section(sec *doc.Section, f frame) []typeset.Row {
	if sec.Role == doc.Tests {
		return nil
	}
	rank := min(sec.Level, 4) - 2
	size := []float64{14.5, 12, 11}[rank]
	if s.dense {
		rank, size = 1, 12.5
	}
	heading := s.heading(sec.Number, sec.Title, f.ragged(plain(face.SerifBold, size), 1.25*size))
	typeset.Spaced(heading, []float64{20, 14, 10}[rank], []float64{7, 4, 2}[rank])
	if heading[0].Cost = -25; sec.Level <= 2 {
		heading[0].Heading = &typeset.Heading{Level: s.level + 1, Title: strings.TrimSpace(sec.Number + " " + sec.Title.String())}
	}
	if sec.Role == doc.Exercises {
		f.Size, f.leading = 10.3, 13
	}
	return typeset.Then(mark(heading, label(s.chapter, sec.ID)), s.blocks(sec.Blocks, f))
}

// heading sets a title, hung from its number if it has one.
func (s *setter) heading(number string, title doc.Text, f frame) []typeset.Row {
	tag := s.Line(0, f.leading, painted(face.Sans, 0.82*f.Size, draw.Accent).Span(number))
	shape := f.shape()
	if number != "" {
		shape.Indent = tag.Texts[0].Width + 0.7*f.Size
		shape.Hang = shape.Indent
	}
	rows := s.Paragraph(s.spans(unlinked(title), f.Style), shape)
	tag.Add(rows[0], 0, 0)
	rows[0] = tag
	return together(rows, 0, typeset.Never)
}

func unlinked(t doc.Text) doc.Text {
	bare := make(doc.Text, len(t))
	for i, span := range t {
		bare[i] = doc.Span{Text: span.Text, Style: span.Style}
	}
	return bare
}

func (s *setter) list(l *doc.List, f frame) (rows []typeset.Row) {
	between := 5.0
	if l.Tight {
		between = 1.5
	}
	for i, item := range l.Items {
		marker := painted(face.Serif, f.Size, draw.Muted).Span("•")
		if l.Ordered {
			marker = painted(face.SerifBold, f.Size, draw.Accent).Span(strconv.Itoa(l.Start+i) + ".")
		}
		rows = append(rows, typeset.Spaced(s.item(marker, 20, item, f), between, between)...)
	}
	return typeset.Spaced(rows, 5, 6)
}

// item sets blocks in from the margin, with a marker beside their first line.
func (s *setter) item(marker typeset.Span, indent float64, blocks []doc.Block, f frame) []typeset.Row {
	const apart = 6
	inner, margin := f.inset(max(indent, s.Width(marker)+apart))
	rows := typeset.Shift(s.blocks(blocks, inner), margin)
	if len(rows) == 0 {
		rows = []typeset.Row{{}}
	}
	first := s.Line(margin-apart-s.Width(marker), f.leading, marker)
	rows[0].Texts, rows[0].Float = append(first.Texts, rows[0].Texts...), false
	rows[0].Height = max(rows[0].Height, first.Height)
	return rows
}

func (s *setter) quote(blocks []doc.Block, f frame) []typeset.Row {
	inner, margin := f.inset(12)
	inner.Size, inner.leading = 10.2, 13.2
	rows := typeset.Shift(s.blocks(blocks, inner), margin)
	return typeset.Spaced(typeset.Band(rows, 0, 1.6, draw.Rule.Colour()), 6, 6)
}
