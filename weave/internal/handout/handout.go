// Package handout makes the student's and the instructor's version of each
// handout of a course, filling its excerpts from the book.
package handout

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"

	"pentad/tangle"
	"pentad/weave/internal/doc"
)

// A Version is for one kind of reader, and is the name of its folder.
type Version string

// The versions.
const (
	Student    Version = "student"
	Instructor Version = "instructor"
)

// Sources returns the paths of the book's chapters that a course draws on.
func Sources(course *doc.Book) (paths []string) {
	for _, c := range course.Chapters {
		for b := range doc.All(c.Blocks) {
			if e, ok := b.(*doc.Excerpt); ok && !slices.Contains(paths, e.Chapter) {
				paths = append(paths, e.Chapter)
			}
		}
	}
	return paths
}

// Sheets returns one version of each chapter of the course. The book may be nil
// if nothing is taken from it. Faults come with the sheets, as a [tangle.ErrorList].
func Sheets(course, book *doc.Book, version Version) (sheets []doc.Sheet, _ error) {
	var faults tangle.ErrorList
	names := map[string]*doc.Chapter{}
	for _, c := range course.Chapters {
		if c.Source == "" {
			continue
		}
		m := &maker{course: course, book: book, version: version, own: c}
		sheet := doc.Sheet{Of: c, Name: fileName(c), Card: c.Card, Blocks: m.blocks(c.Blocks)}
		sheet.Blocks = append(sheet.Blocks, m.credit()...)
		if top := course.Chapters[0]; top != c && top.Source != "" {
			sheet.Course = course.Title
		}
		if version == Instructor {
			sheet.Version = "Instructor’s copy"
		}
		if other := names[sheet.Name]; other != nil {
			m.errorf(1, "this handout and %s would both be called %s: rename one", other.Source, sheet.Name)
		}
		names[sheet.Name], sheets, faults = c, append(sheets, sheet), append(faults, m.faults...)
	}
	if len(faults) > 0 {
		return sheets, faults
	}
	return sheets, nil
}

// fileName flattens a handout's path. A README stands for its folder.
func fileName(c *doc.Chapter) string {
	name := strings.TrimSuffix(c.Path, path.Ext(c.Path))
	if dir, base := path.Split(name); strings.EqualFold(base, "README") {
		name = dir + "index"
	}
	return strings.ReplaceAll(name, "/", "-")
}

// A maker copies blocks into one sheet. It changes nothing that it is given.
type maker struct {
	course, book *doc.Book
	version      Version
	own          *doc.Chapter
	from         *doc.Chapter   // the chapter that is being excerpted, if any
	used         []*doc.Chapter // all those that have been
	level        int            // of the handout's own heading that we are under
	deeper       int            // what to add to the level of an excerpt's heading
	figures      int
	faults       tangle.ErrorList
}

func (m *maker) errorf(line int, format string, args ...any) {
	m.faults = append(m.faults, tangle.Error{Pos: tangle.Pos{File: m.own.Source, Line: line}, Msg: fmt.Sprintf(format, args...)})
}

// blocks copies a list. Exercises that follow each other, the book's or the
// handout's own, are numbered as one list.
func (m *maker) blocks(list []doc.Block) (out []doc.Block) {
	for _, b := range list {
		for _, made := range m.block(b) {
			out = appendJoined(out, made)
		}
	}
	return out
}

func appendJoined(list []doc.Block, b doc.Block) []doc.Block {
	if next, ok := b.(*doc.List); ok && next.Ordered && len(list) > 0 {
		if last, ok := list[len(list)-1].(*doc.List); ok && last.Ordered {
			last.Items, last.Tight = append(last.Items, next.Items...), false
			return list
		}
	}
	return append(list, b)
}

func (m *maker) block(b doc.Block) []doc.Block {
	switch old := b.(type) {
	case *doc.Excerpt:
		return m.excerpt(old)
	case *doc.Section:
		return m.section(*old)
	case *doc.Answer:
		if m.version == Student {
			return nil
		}
		b = &doc.Quote{Blocks: m.blocks(old.Labelled())}
	case *doc.Paragraph:
		b = &doc.Paragraph{Text: m.text(old.Text)}
	case *doc.Quote:
		b = &doc.Quote{Blocks: m.blocks(old.Blocks)}
	case *doc.List:
		list := *old
		list.Items, b = mapped(old.Items, m.blocks), &list
	case *doc.Table:
		table := *old
		row := func(cells []doc.Text) []doc.Text { return mapped(cells, m.text) }
		table.Head, table.Rows, b = row(old.Head), mapped(old.Rows, row), &table
	case *doc.Figure:
		b = m.figure(*old)
	case *doc.Chunk:
		b = listing(old)
	case *doc.Example:
		example := *old
		example.Panels, b = mapped(old.Panels, m.panel), &example
	}
	return []doc.Block{b}
}

func mapped[T, U any](list []T, f func(T) U) (out []U) {
	for _, x := range list {
		out = append(out, f(x))
	}
	return out
}

// anchor keeps the anchors of different chapters apart.
func (m *maker) anchor(id string) string {
	if m.from == nil {
		return id
	}
	return fmt.Sprintf("%s-of-%d", id, slices.Index(m.used, m.from)+1)
}

func (m *maker) section(s doc.Section) []doc.Block {
	if s.Role == doc.Tests {
		return nil
	}
	if m.from == nil {
		defer func(outer int) { m.level = outer }(m.level)
		m.level = s.Level
	} else {
		s.Level = min(6, s.Level+m.deeper)
	}
	s.ID, s.Number, s.Title, s.Blocks = m.anchor(s.ID), "", m.text(s.Title), m.blocks(s.Blocks)
	return []doc.Block{&s}
}

func (m *maker) figure(f doc.Figure) doc.Block {
	if f.Number != "" {
		m.figures++
		f.Number = strconv.Itoa(m.figures)
	}
	f.ID, f.Caption, f.Blocks = m.anchor(f.ID), m.text(f.Caption), m.blocks(f.Blocks)
	return &f
}

// text keeps links to the web and within the course. One into the book becomes
// a citation of its chapter.
func (m *maker) text(t doc.Text) (out doc.Text) {
	for i, span := range t {
		l := span.Link
		if l != nil && l.URL == "" && (!slices.Contains(m.course.Chapters, l.Chapter) || l.Chapter.Source == "") {
			span.Link = nil
		}
		out = append(out, span)
		if l != nil && span.Link == nil && l.Chapter != nil && l.Chapter.Label() != "" && (i == len(t)-1 || t[i+1].Link != l) {
			out = append(out, doc.Span{Text: " (" + l.Chapter.Label() + ")"})
		}
	}
	return out
}

// listing makes plain code of a chunk, whose neighbours are not at hand.
func listing(c *doc.Chunk) *doc.Code {
	code := &doc.Code{Lang: c.Lang, Name: "⟨" + c.Name + "⟩"}
	for _, line := range c.Lines {
		tokens := mapped(line.Tokens, func(t doc.Token) doc.Token { return doc.Token{Text: t.Text, Class: t.Class} })
		if line.Ref != nil {
			tokens = append(tokens, doc.Token{Text: "⟨" + line.Ref.Name + "⟩", Class: doc.Literal})
		}
		code.Lines = append(code.Lines, tokens)
	}
	return code
}

// credit names the chapters that the sheet drew on, in the book's order.
func (m *maker) credit() []doc.Block {
	if len(m.used) == 0 {
		return nil
	}
	var names []string
	for _, c := range m.book.Chapters {
		if slices.Contains(m.used, c) {
			names = append(names, strings.TrimPrefix(c.Label()+", “"+c.Title.String()+"”", ", "))
		}
	}
	return []doc.Block{new(doc.Rule), &doc.Paragraph{Text: doc.Text{{Text: "Drawn from "},
		{Text: cmp.Or(m.book.Title, "the book"), Style: doc.Emphasis}, {Text: ": " + strings.Join(names, "; ") + "."}}}}
}
