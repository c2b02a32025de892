package pdf

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"pentad/weave/internal/doc"
	"pentad/weave/internal/draw"
	"pentad/weave/internal/face"
	"pentad/weave/internal/typeset"
)

// An indexEntry is filed under its key.
type indexEntry struct {
	key   string
	spans []typeset.Span
}

func indexedChunks(chapters []*doc.Chapter) (list []*doc.Chunk) {
	for _, c := range chapters {
		for _, b := range printedBlocks(c) {
			if chunk, ok := b.(*doc.Chunk); ok && !chunk.Continues {
				list = append(list, chunk)
			}
		}
	}
	return list
}

func indexedNames(book *doc.Book) []*doc.Definition {
	return slices.DeleteFunc(slices.Clone(book.Definitions), func(d *doc.Definition) bool {
		return d.Kind == "field" || d.Chunk.InTests || d.Chunk.Chapter.Omitted
	})
}

func (s *setter) chunkIndex(own *doc.Chapter, chunks []*doc.Chunk) {
	style := plain(face.Serif, 8.6)
	var entries []indexEntry
	for _, c := range chunks {
		key := c.Name
		if c.File != nil {
			key = " " + key // the files come first
		}
		entries = append(entries, indexEntry{key, slices.Concat(chunkName(c, style), []typeset.Span{style.Span(" ")}, s.pagesOf(c.Parts, style))})
	}
	s.index(own, "Each chunk has the page on which it begins, and those on which it is continued. The files come first.", entries, 2)
}

// nameIndex files a method under its own name, and not under its type's.
func (s *setter) nameIndex(own *doc.Chapter, names []*doc.Definition) {
	style, faint := plain(face.Serif, 8.6), painted(face.SerifItalic, 8.2, draw.Muted)
	var entries []indexEntry
	for _, d := range names {
		name, home := d.Name, d.Package
		if receiver, method, ok := strings.Cut(name, "."); ok {
			name, home = method, home+"."+receiver
		}
		to := lineLabel(d.Chunk, d.Index)
		if !s.printed(to) {
			to = chunkLabel(d.Chunk)
		}
		entries = append(entries, indexEntry{name + " " + home, []typeset.Span{
			plain(face.Mono, 7).Span(name), faint.Span(" " + home), style.Span(typeset.NoBreak), s.folio(style, to)}})
	}
	s.index(own, "The constants, variables, types, functions and methods of the Go code, each with its package, "+
		"its type if it is a method, and the page on which it is declared.", entries, 3)
}

// index sorts the entries and sets them in columns, under their initials.
func (s *setter) index(own *doc.Chapter, preamble string, entries []indexEntry, columns int) {
	const between = 12
	slices.SortStableFunc(entries, func(a, b indexEntry) int { return cmp.Compare(strings.ToLower(a.key), strings.ToLower(b.key)) })
	width := (measure - between*float64(columns-1)) / float64(columns)
	var lines []typeset.Row
	last := ' '
	for _, e := range entries {
		next := together(s.Paragraph(e.spans, typeset.Shape{Width: width, Leading: 10.3, Hang: 10}), 0, typeset.Never/100)
		if initial := unicode.ToUpper([]rune(e.key + " ")[0]); initial != last && unicode.IsLetter(initial) {
			letter := s.Line(0, 14, painted(face.SansBold, 9.5, draw.Accent).Span(string(initial)))
			next, last = typeset.Then(typeset.Spaced([]typeset.Row{letter}, 8, 0), next), initial
		}
		lines = append(lines, next...)
	}
	f := bodyFrame().ragged(plain(face.SerifItalic, 10), 13)
	title := append(append(s.chapterOpening(own), s.text(doc.Styled(preamble, 0), f)...), pad(12))
	s.run(s.columns(title, lines, columns, width+between), "", own.Title.String())
}
