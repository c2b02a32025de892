package pdf

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"pentad/weave/internal/doc"
	"pentad/weave/internal/draw"
	"pentad/weave/internal/face"
	"pentad/weave/internal/typeset"
)

// A division is what begins a page and has a line in the contents: a chapter,
// or something that this edition adds, for which a chapter is made up.
type division struct {
	*doc.Chapter
	set func(*doc.Chapter)
}

func (s *setter) book(ctx context.Context, book *doc.Book) error {
	top, divisions := book.Chapters[0], s.divisions(book)
	if len(book.Chapters) == 1 {
		s.sheet(doc.Sheet{Of: top, Blocks: top.Blocks})
		return nil
	}
	s.titlePage(top)
	s.contents(divisions)
	for _, d := range divisions {
		if ctx.Err() != nil {
			return ctx.Err()
		}
		if s.chapter, s.level = d.Chapter, 0; d.Part != nil {
			s.level = 1
		}
		d.set(d.Chapter)
	}
	return nil
}

// divisions lists what follows the contents. The answers come after the last
// chapter that has a number, and so before a bibliography.
func (s *setter) divisions(book *doc.Book) (list []division) {
	chapters := slices.DeleteFunc(slices.Clone(book.Chapters[1:]), func(c *doc.Chapter) bool { return c.Omitted })
	back := 0
	for i, c := range chapters {
		list = append(list, division{c, s.ordinary})
		if c.Kind == doc.Part {
			list[i].set = func(c *doc.Chapter) { s.part(c, chapters) }
		}
		if c.Number != "" || c.Part != nil {
			back = i + 1
		}
	}
	added := func(title string, set func(*doc.Chapter)) division {
		return division{&doc.Chapter{Path: "/" + title, Kind: doc.Ordinary, Title: doc.Styled(title, 0)}, set}
	}
	if s.answers = findAnswers(chapters); len(s.answers) > 0 {
		list = slices.Insert(list, back, added("Answers to the exercises", func(c *doc.Chapter) { s.allAnswers(c, chapters) }))
	}
	if chunks := indexedChunks(chapters); len(chunks) > 0 {
		list = append(list, added("Index of chunks", func(c *doc.Chapter) { s.chunkIndex(c, chunks) }))
	}
	if names := indexedNames(book); len(names) > 0 {
		list = append(list, added("Index of identifiers", func(c *doc.Chapter) { s.nameIndex(c, names) }))
	}
	return list
}

// titlePage sets the title, and on the back of it the book's opening words.
func (s *setter) titlePage(c *doc.Chapter) {
	s.chapter, s.level = c, 0
	rows := append([]typeset.Row{{Height: 0.24 * s.paper.depth()}}, s.grandTitle(c, 54)...)
	rows[0].Heading = &typeset.Heading{Title: c.Title.String()}
	s.bare(mark(rows, label(c, "")))
	f := bodyFrame()
	f.Size, f.leading = 10, 13.2
	words := s.blocks(c.Blocks, f)
	colophon := s.text(doc.Styled("In the code, the small number after a chunk’s name is the page on which that chunk "+
		"begins, and ↪ marks a line that was too long for the page. The tests that close a chapter are "+
		"in the HTML edition. Set in STIX Two Text, Liberation Sans and DejaVu Sans Mono, and hyphenated "+
		"with the patterns of Dominik Wujastyk and Graham Toal.", 0),
		frame{measure, 11.5, painted(face.Serif, 8.8, draw.Muted), typeset.Justified})
	words = append(words, typeset.Spaced(colophon, 18, 0)...)
	s.bare(append([]typeset.Row{{Height: max(0, s.paper.depth()-typeset.Stack(words).Height-1)}}, words...))
}

// grandTitle sets the title of the book or of a part, and any subtitle.
func (s *setter) grandTitle(c *doc.Chapter, size float64) []typeset.Row {
	f := bodyFrame()
	title, subtitle, _ := strings.Cut(c.Title.String(), ": ")
	rows := s.text(doc.Styled(title, 0), f.ragged(plain(face.SerifBold, size), 1.15*size))
	rows = append(rows, typeset.Spaced([]typeset.Row{rule(measure, 1.2, draw.Accent)}, 8, 14)...)
	if subtitle != "" {
		small := 9 + size/4.5
		rows = append(rows, s.text(doc.Styled(subtitle, 0), f.ragged(painted(face.SerifItalic, small, draw.Muted), 1.25*small))...)
	}
	return typeset.Spaced(together(rows, 0, typeset.Never), 0, 24)
}

// bare adds pages that have no running heads.
func (s *setter) bare(rows []typeset.Row) {
	for _, p := range typeset.Pages(rows, func(int) float64 { return s.paper.depth() }) {
		s.pages = append(s.pages, page{rows: p})
	}
}

// opening sets a label over a title, some way down the page, and puts both in
// the outline.
func (s *setter) opening(c *doc.Chapter, drop float64, title []typeset.Row) []typeset.Row {
	rows := []typeset.Row{{Height: drop, Heading: &typeset.Heading{Level: s.level, Title: numberedTitle(c)}},
		s.Line(0, 20, capitals(9.5, draw.Accent).Span(strings.ToUpper(c.Label())))}
	return mark(together(append(rows, title...), 0, typeset.Never), label(c, ""))
}

func numberedTitle(c *doc.Chapter) string {
	return strings.TrimSpace(c.Number + "  " + c.Title.String())
}

func (s *setter) chapterOpening(c *doc.Chapter) []typeset.Row {
	title := s.text(unlinked(c.Title), bodyFrame().ragged(plain(face.SerifBold, 26), 31))
	return s.opening(c, 26, append(title, typeset.Spaced([]typeset.Row{rule(measure, 0.5, draw.Rule)}, 8, 22)...))
}

// part opens a part on a right-hand page, and lists its chapters.
func (s *setter) part(c *doc.Chapter, chapters []*doc.Chapter) {
	if len(s.pages)%2 == 1 {
		s.pages = append(s.pages, page{})
	}
	rows := append(s.opening(c, 60, s.grandTitle(c, 36)), s.blocks(c.Blocks, bodyFrame())...)
	var list []typeset.Row
	for _, member := range chapters {
		if member.Part == c {
			list = append(list, s.entry(member, plain(face.Serif, 10.5))...)
		}
	}
	s.run(append(rows, typeset.Spaced(together(list, 4, 60), 22, 0)...), "", numberedTitle(c))
}

func (s *setter) ordinary(c *doc.Chapter) {
	part := ""
	if c.Part != nil {
		part, _, _ = strings.Cut(numberedTitle(c.Part), ": ")
	}
	s.run(typeset.Then(s.chapterOpening(c), s.blocks(c.Blocks, bodyFrame())), part, numberedTitle(c))
}

// run breaks a division into pages. The first has its number at the foot. The
// rest have running heads: on the left the first of two titles, if there is
// one, and on the right the second.
func (s *setter) run(rows []typeset.Row, verso, recto string) {
	for i, rows := range typeset.FewerPages(rows, s.paper.depth()) {
		p, n := page{rows: rows}, len(s.pages)+1
		number := plain(face.SansBold, 8.5).Span(strconv.Itoa(n))
		switch {
		case i == 0:
			p.foot = s.Line((measure-s.Width(number))/2, 12, number)
		case n%2 == 0:
			p.head = s.runningHead(number, s.headTitle(cmp.Or(verso, recto)))
		default:
			p.head = s.runningHead(s.headTitle(recto), number)
		}
		s.pages = append(s.pages, p)
	}
}

// headTitle returns as much of a title as a running head has room for.
func (s *setter) headTitle(title string) typeset.Span {
	style, letters := painted(face.SerifItalic, 9.5, draw.Muted), []rune(title)
	for n := min(len(letters), 200); s.Width(style.Span(title)) > measure-60; n-- {
		title = string(letters[:n]) + "…"
	}
	return style.Span(title)
}

func (s *setter) runningHead(left, right typeset.Span) typeset.Row {
	head := s.Line(0, 12, left)
	head.Add(s.Line(measure-s.Width(right), 12, right), 0, 0)
	head.Add(rule(measure, 0.4, draw.Rule), 0, 15)
	return head
}

// sheet sets a handout, or a book of one chapter.
func (s *setter) sheet(sheet doc.Sheet) {
	s.chapter = sheet.Of
	title := sheet.Of.Title.String()
	if sheet.Version != "" {
		title += " · " + sheet.Version
	}
	s.run(typeset.Then(s.sheetTitle(sheet, measure), s.blocks(sheet.Blocks, bodyFrame())), "", title)
}

func (s *setter) sheetTitle(sheet doc.Sheet, width float64) []typeset.Row {
	c := sheet.Of
	course := s.text(doc.Styled(strings.ToUpper(sheet.Course), 0), frame{0.7 * width, 12, capitals(7.5, draw.Muted), typeset.Left})
	version := capitals(7.5, draw.Accent).Span(strings.ToUpper(sheet.Version))
	course[0].Add(s.Line(width-s.Width(version), 12, version), 0, 0)
	course[0].Heading = &typeset.Heading{Title: c.Title.String()}
	title := s.text(unlinked(c.Title), frame{width, 25, plain(face.SerifBold, 21), typeset.Left})
	rows := slices.Concat(course, typeset.Spaced(title, 4, 6), typeset.Spaced([]typeset.Row{rule(width, 1, draw.Accent)}, 0, 14))
	return mark(together(rows, 0, typeset.Never), label(c, ""))
}
