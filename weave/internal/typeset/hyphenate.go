package typeset

import (
	"regexp"
	"slices"

	"pentad/weave/internal/face"
)

// mostHyphens is how many lines running may end in a hyphen.
const mostHyphens = 2

// plainWord matches a word that may be divided. A capital or a digit in it would
// suggest a name.
var plainWord = regexp.MustCompile(`^[(“‘]*([a-z]{6,30})(?:’s)?[.,;:?!)”’]*$`)

// hyphenate cuts words into syllables. It passes over code, links, the parts of
// a compound, and the last word of the paragraph.
func (s Setter) hyphenate(list []word) []word {
	out := make([]word, 0, 2*len(list))
	for i, w := range list {
		if len(w.pieces) == 1 && w.space != nil && (i == 0 || list[i-1].space != nil) {
			out = s.appendSyllables(out, w)
		} else {
			out = append(out, w)
		}
	}
	return out
}

func (s Setter) appendSyllables(list []word, w word) []word {
	span := w.pieces[0].Span
	if len(span.Text) < 6 || span.Face >= face.Mono || span.To != "" || span.URL != "" {
		return append(list, w)
	}
	letters := plainWord.FindStringSubmatchIndex(span.Text)
	if letters == nil {
		return append(list, w)
	}
	start, done := 0, 0.0 // each width is a difference, so that none loses its kerning
	for _, at := range s.Hyphens.Points(span.Text[letters[2]:letters[3]]) {
		at += letters[2]
		part := Text{Span: span.Style.Span(span.Text[start:at]), Width: s.Width(span.Style.Span(span.Text[:at])) - done}
		list = append(list, word{pieces: []Text{part}, width: part.Width, cost: afterSyllable,
			dashed: true, hyphen: s.Width(span.Style.Span("-")), whole: span.Text, inner: start > 0})
		start, done = at, done+part.Width
	}
	w.width, w.whole, w.inner = w.width-done, span.Text, start > 0
	w.pieces = []Text{{Span: span.Style.Span(span.Text[start:]), Width: w.width}}
	return append(list, w)
}

// divided returns the words of a line, with a hyphen if the last is unfinished.
// A word that is on two lines is marked to be read whole on the first.
func divided(line []word) []word {
	last := len(line) - 1
	if !line[0].inner && line[last].hyphen == 0 {
		return line
	}
	line = slices.Clone(line)
	change := func(w *word, f func(*Text)) {
		w.pieces = slices.Clone(w.pieces)
		f(&w.pieces[0])
	}
	for i := 0; i <= last && line[i].inner; i++ {
		change(&line[i], func(t *Text) { t.Reads, t.Respelt = "", true })
	}
	if line[last].hyphen > 0 {
		change(&line[last], func(t *Text) { t.Text += "-" })
		for i := last; i >= 0 && !line[i].pieces[0].Respelt; i-- {
			if change(&line[i], func(t *Text) { t.Reads, t.Respelt = line[i].whole, true }); !line[i].inner {
				break
			}
		}
	}
	return line
}
