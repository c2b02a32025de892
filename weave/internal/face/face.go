// Package face holds the typefaces of the printed editions: it measures and
// kerns text, finds a glyph in another face when one lacks it, and makes the
// font files to embed.
package face

import (
	"fmt"
	"iter"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-fonts/dejavu/dejavusansmono"
	"codeberg.org/go-fonts/dejavu/dejavusansmonobold"
	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansbolditalic"
	"codeberg.org/go-fonts/liberation/liberationsansitalic"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-fonts/stix/stix2mathregular"
	"codeberg.org/go-fonts/stix/stix2textitalic"
	"codeberg.org/go-fonts/stix/stix2textregular"
	"codeberg.org/go-fonts/stix/stix2textsemibold"
	"codeberg.org/go-fonts/stix/stix2textsemibolditalic"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
)

// A Face is one font.
type Face uint8

// The faces. Each family has its roman first.
const (
	Serif Face = iota
	SerifItalic
	SerifBold
	SerifBoldItalic
	Sans
	SansItalic
	SansBold
	SansBoldItalic
	Mono
	MonoBold
	mathematics
	symbols
	Count // of the faces
)

// Em is the size of the em in the units of a Glyph.
const Em = 1000

// Pitch is the width of every character of Mono, in ems.
const Pitch = 0.602

// Italic returns the italic of a roman face, and the roman of an italic one.
func (f Face) Italic() Face {
	if f >= Mono {
		return f
	}
	return f ^ 1
}

// Bold returns the bold of a face.
func (f Face) Bold() Face {
	if f >= Mono {
		return MonoBold
	}
	return f | 2
}

// fallbacks returns the faces in which to look for a character, in order.
func (f Face) fallbacks() []Face {
	switch {
	case f < Sans:
		return []Face{f, mathematics, symbols, Mono}
	case f < Mono:
		return []Face{f, symbols, mathematics, Mono}
	}
	return []Face{f, Mono, symbols, mathematics}
}

// A Glyph is a character in a face that has it. The pen moves by Kern before it
// is drawn, and by Advance after.
type Glyph struct {
	Face          Face
	Rune          rune
	Kern, Advance int
	index         sfnt.GlyphIndex // 0 if no face has it
}

// A Set is all the faces, and what has been looked up in them. It is for one
// goroutine at a time.
type Set struct {
	fonts  [Count]*sfnt.Font
	glyphs [Count]map[rune]Glyph
	kerns  [Count]map[uint32]int
	buffer sfnt.Buffer
}

// Load reads the faces, which are built into the program.
func Load() (*Set, error) {
	s := new(Set)
	for f, file := range [Count][]byte{
		stix2textregular.TTF, stix2textitalic.TTF, stix2textsemibold.TTF, stix2textsemibolditalic.TTF,
		liberationsansregular.TTF, liberationsansitalic.TTF, liberationsansbold.TTF, liberationsansbolditalic.TTF,
		dejavusansmono.TTF, dejavusansmonobold.TTF, stix2mathregular.TTF, dejavusans.TTF,
	} {
		var err error
		if s.fonts[f], err = sfnt.Parse(file); err != nil {
			return nil, err
		}
		s.glyphs[f], s.kerns[f] = map[rune]Glyph{}, map[uint32]int{}
	}
	return s, nil
}

// Name returns the PostScript name of a face.
func (s *Set) Name(f Face) string {
	name, _ := s.fonts[f].Name(&s.buffer, sfnt.NameIDPostScript) // each has one
	return name
}

// lastRune is the last character that the embedded fonts can address.
const lastRune = 0xfffd

func (s *Set) glyph(f Face, r rune) Glyph {
	g, known := s.glyphs[f][r]
	if known || r < ' ' || r > lastRune {
		return g
	}
	for _, in := range f.fallbacks() {
		index, _ := s.fonts[in].GlyphIndex(&s.buffer, r) // 0 on failure
		advance, err := s.fonts[in].GlyphAdvance(&s.buffer, index, Em, font.HintingNone)
		if index != 0 && err == nil {
			g = Glyph{Face: in, Rune: r, Advance: int(advance), index: index}
			break
		}
	}
	s.glyphs[f][r] = g
	return g
}

// Has reports whether some face has a glyph for r.
func (s *Set) Has(r rune) bool { return s.glyph(Serif, r).index != 0 }

func (s *Set) kern(a, b Glyph) int {
	if a.index == 0 || a.Face != b.Face || a.Face >= Mono || a.Rune == ' ' || b.Rune == ' ' {
		return 0
	}
	pair := uint32(a.index)<<16 | uint32(b.index)
	k, known := s.kerns[a.Face][pair]
	if !known && !(digit(a.Rune) && digit(b.Rune)) { // numbers must line up
		amount, _ := s.fonts[a.Face].Kern(&s.buffer, a.index, b.index, Em, font.HintingNone) // 0 if there is none
		k, s.kerns[a.Face][pair] = int(amount), int(amount)
	}
	return k
}

func digit(r rune) bool { return '0' <= r && r <= '9' }

// Shape yields the glyphs of a text. A character that no face has is spelt out,
// as ‹U+4E16›.
func (s *Set) Shape(f Face, text string) iter.Seq[Glyph] {
	return func(yield func(Glyph) bool) {
		var last Glyph
		put := func(g Glyph) bool {
			g.Kern, last = s.kern(last, g), g
			return yield(g)
		}
		for _, r := range text {
			if g := s.glyph(f, r); g.index != 0 {
				if !put(g) {
					return
				}
				continue
			}
			for _, letter := range fmt.Sprintf("‹%U›", r) {
				if !put(s.glyph(f, letter)) {
					return
				}
			}
		}
	}
}
