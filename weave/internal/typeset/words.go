package typeset

import (
	"strings"
	"unicode/utf8"

	"pentad/weave/internal/face"
	"pentad/weave/internal/hyphen"
)

// A Setter measures and sets text. It is for one goroutine at a time.
type Setter struct {
	Faces   *face.Set
	Hyphens *hyphen.Patterns // for justified paragraphs, or nil
}

// Width returns the width of the spans, set on one line.
func (s Setter) Width(spans ...Span) (width float64) {
	for _, span := range spans {
		units := 0
		for g := range s.Faces.Shape(span.Face, span.Text) {
			units += g.Kern + g.Advance + span.Track
		}
		width += float64(units) * span.Size / face.Em
	}
	return width
}

// A word is what lies between two places where a line may end.
type word struct {
	pieces []Text  // with their widths
	width  float64 // of them all
	space  *Text   // what follows it, unless it ends a line
	cost   float64 // of ending a line with it
	forced bool    // it does end one
	dashed bool    // a line that ended with it would end in a hyphen or dash

	// A syllable has these too.
	whole  string  // the word that it is of
	inner  bool    // it is not the first
	hyphen float64 // the width of the hyphen that it would need, unless it is the last
}

// The costs of ending a line other than at a space in prose.
const (
	afterHyphen   = 2500
	afterSyllable = 3500
	insideCode    = 6000
	insideWord    = 50000
)

// NoBreak is a space that stretches like any other, but ends no line.
const NoBreak = "\u00a0"

// words cuts the spans at each place where a line may end.
func (s Setter) words(spans []Span) []word {
	list := []word{{}}
	for _, span := range spans {
		code := span.Face >= face.Mono
		for rest := strings.ReplaceAll(span.Text, "\t", " "); rest != ""; {
			w := &list[len(list)-1]
			n, cost := nextBreak(rest, code)
			if n > 0 {
				w.add(s.piece(span, strings.ReplaceAll(rest[:n], NoBreak, " ")))
			}
			switch rest = rest[n:]; {
			case rest == "":
				continue
			case rest[0] == '\n':
				w.forced, rest = true, rest[1:]
			case rest[0] == ' ':
				space := s.piece(span, " ")
				w.space, rest = &space, rest[1:]
			}
			w.dashed = cost == afterHyphen
			w.cost, list = cost, append(list, word{})
		}
	}
	return list
}

func (s Setter) piece(of Span, text string) Text {
	of.Text = text
	return Text{Span: of, Width: s.Width(of)}
}

func (w *word) add(piece Text) { w.pieces, w.width = append(w.pieces, piece), w.width+piece.Width }

// nextBreak returns the length of text up to the first place where a line may
// end, and the cost of that. No fragment is shorter than a few letters.
func nextBreak(text string, code bool) (n int, cost float64) {
	const fragment = 3
	for i, r := range text {
		after := i + utf8.RuneLen(r)
		switch {
		case r == ' ' && code:
			return i, insideCode / 2
		case r == ' ' || r == '\n':
			return i, 0
		case i < fragment || len(text) < after+fragment || strings.ContainsAny(text[after:after+fragment], " \n"):
		case r == '.' && (text[i-1] == '.' || text[after] == '.'):
		case !code && strings.ContainsRune("-–—", r):
			return after, afterHyphen
		case code && strings.ContainsRune("/,.=|", r), r == '/':
			return after, insideCode
		}
	}
	return len(text), 0
}

// chop cuts any word that is wider than a line into some that are not.
func (s Setter) chop(list []word, width float64) (short []word) {
	for _, w := range list {
		if w.width <= width+Tolerance {
			short = append(short, w)
			continue
		}
		part := word{cost: insideWord}
		for _, piece := range w.pieces {
			for _, letter := range s.letters(piece) {
				if part.width > 0 && part.width+letter.Width > width {
					short, part = append(short, part), word{cost: insideWord}
				}
				part.add(letter)
			}
		}
		w.pieces, w.width = part.pieces, part.width
		short = append(short, w)
	}
	return short
}

func (s Setter) letters(piece Text) (list []Text) {
	if piece.Folio {
		return []Text{piece}
	}
	for _, r := range piece.Text {
		list = append(list, s.piece(piece.Span, string(r)))
	}
	return list
}

// Extent returns the least width in which the spans can be set with no word
// chopped, and the width in which they need no line broken.
func (s Setter) Extent(spans []Span) (least, most float64) {
	line := 0.0
	for _, w := range s.words(spans) {
		line += w.width
		least, most = max(least, w.width), max(most, line)
		if w.forced {
			line = 0
		} else if w.space != nil {
			line += w.space.Width
		}
	}
	return least, most
}
