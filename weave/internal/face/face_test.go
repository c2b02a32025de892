package face

import (
	"slices"
	"testing"

	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
)

func load(t *testing.T) *Set {
	t.Helper()
	s, err := Load()
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestEveryFaceFindsEveryCharacter(t *testing.T) {
	s := load(t)
	for f := range MonoBold + 1 {
		for _, r := range "⟨⟩≡↪→←↑⁰⁻²ᵏιπΔ⍳∑∏√≤≠∈∧−×␣′яé" {
			if got := slices.Collect(s.Shape(f, string(r))); len(got) != 1 || got[0].Rune != r || got[0].Advance == 0 {
				t.Errorf("%s gives %v for %c", s.Name(f), got, r)
			}
		}
	}
}

func TestMissingCharactersAreSpeltOut(t *testing.T) {
	var got []rune
	for g := range load(t).Shape(Mono, "a世😀\x01") {
		got = append(got, g.Rune)
	}
	if want := "a‹U+4E16›‹U+1F600›‹U+0001›"; string(got) != want {
		t.Errorf("got %s, want %s", string(got), want)
	}
}

func TestKerning(t *testing.T) {
	s := load(t)
	kern := func(f Face, pair string) int { return slices.Collect(s.Shape(f, pair))[1].Kern }
	if kern(Serif, "AV") >= 0 || kern(Sans, "AV") >= 0 || kern(Mono, "AV") != 0 || kern(Sans, "11") != 0 {
		t.Error("want AV kerned in text, and neither code nor numbers kerned")
	}
}

func TestSubsetKeepsTheShapes(t *testing.T) {
	s, runes := load(t), []rune(" 8Sgé")
	for _, f := range []Face{Serif, Mono} {
		file, err := s.Subset(f, runes)
		if err != nil {
			t.Fatal(err)
		}
		subset, err := sfnt.Parse(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, r := range runes {
			index, _ := subset.GlyphIndex(nil, r)
			got, advance, err := subset.GlyphBounds(nil, index, Em, font.HintingNone)
			want, wantAdvance, _ := s.fonts[f].GlyphBounds(nil, s.glyph(f, r).index, Em, font.HintingNone)
			lo, hi := got.Min.Sub(want.Min), got.Max.Sub(want.Max)
			if err != nil || advance != wantAdvance || max(lo.X, -lo.X, lo.Y, -lo.Y, hi.X, -hi.X, hi.Y, -hi.Y) > 3 {
				t.Errorf("%s %c: bounds %v, advance %d, %v; want %v, %d", s.Name(f), r, got, advance, err, want, wantAdvance)
			}
		}
	}
}
