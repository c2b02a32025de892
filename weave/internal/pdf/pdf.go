// Package pdf sets the document model in pages.
//
// Blocks become rows, package typeset breaks the rows into pages, and the pages
// are written out. A book is set until nothing moves, since the room that a page
// number takes is known only when the pages are.
package pdf

import (
	"context"
	"fmt"
	"maps"
	"strconv"
	"strings"

	"pentad/weave/internal/doc"
	"pentad/weave/internal/face"
	"pentad/weave/internal/hyphen"
	"pentad/weave/internal/typeset"
)

// A Paper is the size of a page, in points.
type Paper struct{ W, H float64 }

// PaperNamed returns "a4", which is also "", or "letter".
func PaperNamed(name string) (Paper, error) {
	switch strings.ToLower(name) {
	case "", "a4":
		return Paper{595.28, 841.89}, nil
	case "letter":
		return Paper{612, 792}, nil
	}
	return Paper{}, fmt.Errorf("no paper is called %q: want a4 or letter", name)
}

// The text block is centred on the paper. Eighty columns of code fit its measure.
const (
	measure    = 414.0
	overhang   = 36.0 // how far a wide display may reach into each margin
	headMargin = 74.0
	footMargin = 60.0
)

func (p Paper) left() float64  { return (p.W - measure) / 2 }
func (p Paper) depth() float64 { return p.H - headMargin - footMargin }

// A page is its text block, and its running head and foot.
type page struct {
	rows       typeset.Page
	head, foot typeset.Row
}

// A setter is one pass over a document.
type setter struct {
	typeset.Setter
	paper  Paper
	folios map[typeset.Label]int // the pages of the pass before, if any
	pages  []page

	sheets  map[*doc.Chapter]string // the files of the other handouts
	dense   bool                    // this is a card
	chapter *doc.Chapter
	level   int                    // the chapter's, in the outline
	answers map[*doc.Answer]answer // those that are at the back
}

// Book returns the book as a PDF file. Omitted chapters are left out.
func Book(ctx context.Context, book *doc.Book, paper Paper) ([]byte, error) {
	s, err := setBook(ctx, book, paper)
	if err != nil {
		return nil, err
	}
	return s.write(book.Title)
}

func newSetter() (typeset.Setter, error) {
	faces, err := face.Load()
	return typeset.Setter{Faces: faces, Hyphens: hyphen.English()}, err
}

// mostPasses bounds the search for pages that agree with their references. If it
// fails the numbers are still right, but some may sit loosely in their lines.
const mostPasses = 4

func setBook(ctx context.Context, book *doc.Book, paper Paper) (*setter, error) {
	tools, err := newSetter()
	if err != nil {
		return nil, err
	}
	s := &setter{Setter: tools, paper: paper}
	for range mostPasses {
		before := s.folios
		s.pages = nil
		if err := s.book(ctx, book); err != nil {
			return nil, err
		}
		if s.folios = s.findLabels(); maps.Equal(before, s.folios) {
			break
		}
	}
	return s, nil
}

// Sheets returns a PDF file for each handout, by name.
func Sheets(ctx context.Context, sheets []doc.Sheet, paper Paper) (map[string][]byte, error) {
	tools, err := newSetter()
	if err != nil {
		return nil, err
	}
	files, names := map[string][]byte{}, map[*doc.Chapter]string{}
	for _, sheet := range sheets {
		names[sheet.Of] = sheet.Name + ".pdf"
	}
	for _, sheet := range sheets {
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		s := &setter{Setter: tools, paper: paper, sheets: names, chapter: sheet.Of}
		if sheet.Card {
			s.card(sheet)
		} else {
			s.sheet(sheet)
		}
		s.folios = s.findLabels()
		if files[names[sheet.Of]], err = s.write(sheet.Of.Title.String()); err != nil {
			return nil, err
		}
	}
	return files, nil
}

// findLabels returns the number of the page that each label is on. Pages are
// numbered from the title page, as a viewer numbers them.
func (s *setter) findLabels() map[typeset.Label]int {
	folios := map[typeset.Label]int{}
	for i, p := range s.pages {
		for _, r := range p.rows {
			for _, l := range r.Labels {
				folios[l] = i + 1
			}
		}
	}
	return folios
}

// label names an anchor of a chapter, or with "" its opening.
func label(c *doc.Chapter, anchor string) typeset.Label { return typeset.Label(c.Path + "#" + anchor) }

// printed reports whether a place is in the document, as far as is yet known.
func (s *setter) printed(l typeset.Label) bool { return s.folios == nil || s.folios[l] > 0 }

// folio returns the number of the page that a place is on, linked to it.
func (s *setter) folio(style typeset.Style, to typeset.Label) typeset.Span {
	guess := s.folios[to]
	if guess == 0 {
		guess = len(s.pages) + 1
	}
	return typeset.Span{Style: style, Text: strconv.Itoa(guess), To: to, Folio: true}
}

// mark puts a label on the first of the rows.
func mark(rows []typeset.Row, l typeset.Label) []typeset.Row {
	if len(rows) > 0 {
		rows[0].Labels = append(rows[0].Labels, l)
	}
	return rows
}
