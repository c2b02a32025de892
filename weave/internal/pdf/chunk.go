package pdf

import (
	"fmt"
	"slices"

	"pentad/weave/internal/doc"
	"pentad/weave/internal/draw"
	"pentad/weave/internal/face"
	"pentad/weave/internal/typeset"
)

func chunkLabel(c *doc.Chunk) typeset.Label { return label(c.Chapter, c.ID) }

// lineLabel names a line of a chunk that declares something.
func lineLabel(c *doc.Chunk, index int) typeset.Label {
	return label(c.Chapter, fmt.Sprintf("%s.%d", c.ID, index+1))
}

// chunkName returns a chunk's name in its brackets, with any notes inside them.
func chunkName(c *doc.Chunk, style typeset.Style, notes ...typeset.Span) []typeset.Span {
	name := styled(style, doc.Emphasis)
	if c.File != nil {
		name = styled(style, doc.Mono)
	}
	return slices.Concat([]typeset.Span{style.Span("⟨"), name.Span(c.Name)}, notes, []typeset.Span{style.Span("⟩")})
}

func (s *setter) chunk(c *doc.Chunk, f frame) []typeset.Row {
	lines := make([]doc.Line, len(c.Lines))
	for i, line := range c.Lines {
		lines[i] = line.Tokens
	}
	width := f.width - 2*codeMargin
	body := panel(s.listing(lines, width, func(i int, size float64) []typeset.Row {
		declares := func(t doc.Token) bool { return t.Def != nil && t.Def.Chunk == c && t.Def.Index == i }
		if c.Lines[i].Ref != nil {
			return s.reference(c.Lines[i], size, width)
		} else if slices.ContainsFunc(lines[i], declares) {
			return mark(s.codeLine(lines[i], size, width), lineLabel(c, i))
		}
		return nil
	}), f)
	sign := " ≡"
	if c.Continues {
		sign = " +≡"
	}
	// The first row of the body is the panel's margin.
	again := []typeset.Row{typeset.Stack(append(s.chunkHead(c, " continued", f), body[0]))}
	for i := range body {
		body[i].Repeat = again
	}
	head, cited := s.chunkHead(c, sign, f), s.citations(c)
	if !s.annotate(head, cited) {
		foot := s.Paragraph(cited, typeset.Shape{Width: f.width, Leading: 10.5, Align: typeset.Right})
		body = append(body, typeset.Bound(foot, typeset.Never)...)
	}
	return typeset.Then(mark(head, chunkLabel(c)), body)
}

const chunkHeadLeading = 13.5

// annotate puts notes between a chunk's name and its number, if there is room.
func (s *setter) annotate(head []typeset.Row, notes []typeset.Span) bool {
	const apart = 9
	texts := head[0].Texts
	name, number := texts[len(texts)-2], texts[len(texts)-1]
	x := number.X - apart - s.Width(notes...)
	if notes != nil && x < name.X+name.Width+apart {
		return false
	}
	head[0].Add(s.Line(x, chunkHeadLeading, notes...), 0, 0)
	return true
}

func (s *setter) chunkHead(c *doc.Chunk, sign string, f frame) []typeset.Row {
	const leading = chunkHeadLeading
	style, number := painted(face.Serif, 10.2, draw.Accent), painted(face.SansBold, 7.2, draw.Muted).Span(c.Number)
	room := f.width - s.Width(number)
	rows := s.Paragraph(append(chunkName(c, style), style.Span(sign)), typeset.Shape{Width: room - 10, Leading: leading, Hang: 10})
	rows[0].Add(s.Line(room, leading, number), 0, 0)
	return append(together(rows, 0, typeset.Never), pad(1))
}

// reference sets a line that names another chunk, and the page that it is on.
func (s *setter) reference(line doc.ChunkLine, size, width float64) []typeset.Row {
	style, to := painted(face.Serif, 1.14*size, draw.Accent), chunkLabel(line.Ref)
	spans := chunkName(line.Ref, style)
	if s.printed(to) {
		spans = chunkName(line.Ref, style, style.Span(typeset.NoBreak), s.folio(painted(face.Sans, 0.86*size, draw.Accent), to))
		for i := range spans {
			spans[i].To = to
		}
	}
	_, columns := expand(append(slices.Clip(line.Tokens), doc.Token{Text: "."}))
	indent := min(width/2, float64(columns-1)*size*face.Pitch)
	shape := typeset.Shape{Width: width, Leading: codeLeading*size + 0.6, Indent: indent, Hang: indent + 10}
	return together(s.Paragraph(spans, shape), 0, typeset.Never)
}

// citations says on which pages a chunk is used and continued.
func (s *setter) citations(c *doc.Chunk) []typeset.Span {
	style := painted(face.Sans, 7.2, draw.Muted)
	var spans []typeset.Span
	cite := func(words string, chunks []*doc.Chunk) {
		if pages := s.pagesOf(chunks, style); len(pages) == 1 {
			spans = slices.Concat(spans, []typeset.Span{style.Span(" " + words + " page ")}, pages, []typeset.Span{style.Span(".")})
		} else if len(pages) > 1 {
			spans = slices.Concat(spans, []typeset.Span{style.Span(" " + words + " pages ")}, pages, []typeset.Span{style.Span(".")})
		}
	}
	parts := slices.DeleteFunc(slices.Clone(c.Parts), func(p *doc.Chunk) bool { return p.InTests })
	at := slices.Index(parts, c)
	cite("Used on", c.UsedIn)
	if at == 0 {
		cite("Continued on", parts[1:])
	} else if at > 0 {
		cite("Continued from", parts[at-1:at])
		cite("Continued on", parts[at+1:min(at+2, len(parts))])
	}
	return spans
}

// pagesOf lists the pages of those chunks that are printed, each page once.
func (s *setter) pagesOf(chunks []*doc.Chunk, style typeset.Style) (spans []typeset.Span) {
	var seen []int
	for _, c := range chunks {
		if to := chunkLabel(c); !c.InTests && s.printed(to) && !slices.Contains(seen, s.folios[to]) {
			seen = append(seen, s.folios[to])
			if len(spans) > 0 {
				spans = append(spans, style.Span(", "))
			}
			spans = append(spans, s.folio(style, to))
		}
	}
	return spans
}
