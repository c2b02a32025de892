package draw

import "unicode/utf8"

// A Font is one of the faces that drawings use. Layout leaves room for
// Helvetica, and for a fixed pitch of 0.6 em.
type Font uint8

// The fonts.
const (
	Sans Font = iota
	Bold
	Italic
	Mono
)

// An Anchor says which point of a text's baseline is at its position.
type Anchor uint8

// The anchors.
const (
	Start Anchor = iota
	Middle
	End
)

// A Style is the look of a text. Size is the em, in pixels.
type Style struct {
	Font  Font
	Size  float64
	Paint Paint
}

// A Text is one line of text. At is on its baseline.
type Text struct {
	Style
	At     Point
	Anchor Anchor
	Text   string
}

// helvetica holds the advance of each character from space to tilde, in
// hundredths of an em.
var helvetica = [...]uint8{
	28, 28, 36, 56, 56, 89, 67, 19, 33, 33, 39, 58, 28, 33, 28, 28,
	56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 28, 28, 58, 58, 58, 56,
	102, 67, 67, 72, 72, 67, 61, 78, 72, 28, 50, 67, 56, 83, 72, 78,
	67, 78, 72, 67, 61, 72, 67, 94, 67, 67, 61, 28, 28, 28, 47, 56,
	33, 56, 56, 50, 56, 56, 28, 56, 56, 22, 22, 50, 22, 83, 56, 56,
	56, 56, 33, 50, 28, 56, 50, 72, 50, 50, 50, 33, 26, 33, 58,
}

// Width returns the room that text needs in style s.
func (s Style) Width(text string) float64 {
	if s.Font == Mono {
		return 0.602 * s.Size * float64(utf8.RuneCountInString(text))
	}
	w := 0.0
	for _, r := range text {
		if ' ' <= r && r <= '~' {
			w += float64(helvetica[r-' '])
		} else {
			w += 80
		}
	}
	if s.Font == Bold {
		w *= 1.08
	}
	return w * s.Size / 100
}

// Label returns text in style s with its visual middle at the height of at.
func (s Style) Label(at Point, anchor Anchor, text string) Text {
	return Text{s, Pt(at.X, at.Y+0.33*s.Size), anchor, text}
}

// Bounds returns a box around the text.
func (t Text) Bounds() Box {
	w := t.Width(t.Text)
	return Box{t.At.X - w*float64(t.Anchor)/2, t.At.Y - 0.85*t.Size, w, 1.1 * t.Size}
}

func (t Text) moved(by Point) Shape {
	t.At = t.At.Add(by)
	return t
}
