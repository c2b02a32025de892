package pdf

import (
	"slices"
	"strconv"
	"strings"

	"pentad/weave/internal/doc"
	"pentad/weave/internal/draw"
	"pentad/weave/internal/face"
	"pentad/weave/internal/typeset"
)

// An answer is what the back of the book knows of one.
type answer struct {
	number string        // "7.2", or empty if it answers no numbered exercise
	at     typeset.Label // where it is printed
	asked  typeset.Label // where it was written
}

// printedBlocks returns a chapter's blocks, and all that they hold, but for its tests.
func printedBlocks(c *doc.Chapter) []doc.Block {
	return slices.Collect(doc.All(slices.DeleteFunc(slices.Clone(c.Blocks), func(b doc.Block) bool {
		s, ok := b.(*doc.Section)
		return ok && s.Role == doc.Tests
	})))
}

func findAnswers(chapters []*doc.Chapter) map[*doc.Answer]answer {
	all := map[*doc.Answer]answer{}
	for _, c := range chapters {
		numbers := map[doc.Block]string{}
		for _, b := range printedBlocks(c) {
			if l, ok := b.(*doc.List); ok && l.Ordered {
				for i, item := range l.Items {
					for _, inner := range item {
						numbers[inner] = strings.TrimPrefix(c.Number+"."+strconv.Itoa(l.Start+i), ".")
					}
				}
			}
			if a, ok := b.(*doc.Answer); ok {
				id := strconv.Itoa(len(all))
				all[a] = answer{numbers[b], label(c, "/answer/"+id), label(c, "/asked/"+id)}
			}
		}
	}
	return all
}

// answerNote stands where an answer was written, and says where it has gone. In a
// book with no back, the answer stays.
func (s *setter) answerNote(a *doc.Answer, f frame) []typeset.Row {
	moved, ok := s.answers[a]
	if !ok {
		return s.quote(a.Labelled(), f)
	}
	style := painted(face.Sans, 7.2, draw.Muted)
	words := style.Span("Answer on page ")
	words.To = moved.at
	rows := s.Paragraph([]typeset.Span{words, s.folio(style, moved.at), style.Span(".")},
		typeset.Shape{Width: f.width, Leading: 9.5, Align: typeset.Right})
	return mark(typeset.Bound(rows, typeset.Never), moved.asked)
}

func (s *setter) allAnswers(own *doc.Chapter, chapters []*doc.Chapter) {
	rows, f := s.chapterOpening(own), bodyFrame()
	f.Size, f.leading = 10, 12.8
	for _, s.chapter = range chapters {
		var list []typeset.Row
		for _, b := range printedBlocks(s.chapter) {
			if a, ok := b.(*doc.Answer); ok {
				marker := painted(face.SerifBold, f.Size, draw.Accent).Span(s.answers[a].number)
				marker.To = s.answers[a].asked
				list = append(list, mark(typeset.Spaced(s.item(marker, 32, a.Blocks, f), 3.5, 3.5), s.answers[a].at)...)
			}
		}
		if list != nil {
			heading := s.heading(s.chapter.Label(), s.chapter.Title, f.ragged(plain(face.SerifBold, 11.5), 14.5))
			rows = append(rows, typeset.Then(typeset.Spaced(heading, 13, 3), list)...)
		}
	}
	s.run(rows, "", own.Title.String())
}
