package typeset

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"pentad/weave/internal/face"
	"pentad/weave/internal/hyphen"
)

func setter(t *testing.T) Setter {
	t.Helper()
	faces, err := face.Load()
	if err != nil {
		t.Fatal(err)
	}
	return Setter{Faces: faces}
}

func words(rows []Row) (lines []string) {
	for _, r := range rows {
		line := ""
		for _, t := range r.Texts {
			line += t.Text
		}
		lines = append(lines, line)
	}
	return lines
}

func TestBreaksAreChosenTogether(t *testing.T) {
	// Filling each line in turn would give "aaa bb", "cc", "ddddd".
	text := Style{Face: face.Mono, Size: 10}.Span("aaa bb cc ddddd")
	got := words(setter(t).Paragraph([]Span{text}, Shape{Width: 6.5 * 10 * face.Pitch, Leading: 4}))
	if want := []string{"aaa", "bb cc", "ddddd"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestJustifiedLinesEndTogether(t *testing.T) {
	text := Style{Size: 11}.Span(strings.Repeat("A forward branch does not know its target yet, so its field is free. ", 9))
	rows := setter(t).Paragraph([]Span{text}, Shape{Width: 400, Leading: 14, Align: Justified, Indent: 14})
	for i, r := range rows {
		if end := r.Texts[0].X + r.Texts[0].Width; (math.Abs(end-400) < Tolerance) != (i < len(rows)-1) {
			t.Errorf("line %d of %d ends at %g", i+1, len(rows), end)
		}
	}
}

func TestNoTextIsLostOrOverflows(t *testing.T) {
	s := setter(t)
	rapid.Check(t, func(t *rapid.T) {
		var spans []Span
		all := ""
		for _, text := range rapid.SliceOfN(rapid.StringMatching(`[a-f AV/.\n→-]{0,60}|m{70}`), 0, 6).Draw(t, "spans") {
			f := rapid.SampledFrom([]face.Face{face.Serif, face.Mono}).Draw(t, "face")
			spans, all = append(spans, Style{Face: f, Size: 10}.Span(text)), all+text
		}
		shape := Shape{Width: rapid.Float64Range(40, 400).Draw(t, "width"), Leading: 13, Align: Align(rapid.IntRange(0, 3).Draw(t, "align"))}
		rows := s.Paragraph(spans, shape)
		if got := strings.Join(words(rows), ""); strings.Join(strings.Fields(got), "") != strings.Join(strings.Fields(all), "") {
			t.Fatalf("%q was set as %q", all, got)
		}
		for _, r := range rows {
			for _, text := range r.Texts {
				if text.X+text.Width > shape.Width+2 { // a kern may cross a place where a line could have ended
					t.Fatalf("%q ends at %g", text.Text, text.X+text.Width)
				}
			}
		}
	})
}

func TestHyphens(t *testing.T) {
	s, prose := setter(t), Style{Size: 11}
	s.Hyphens = hyphen.English()
	spans := slices.Repeat([]Span{prose.Span("“considerable” optimisation, representing Internationalisation "),
		Style{Face: face.Mono, Size: 9}.Span("multiplication "), {Style: prose, Text: "documentation ", To: "there"},
		prose.Span("intermediate instructions demonstrate uninterrupted compatibility ")}, 4)
	want, hyphens := "", 0
	for _, span := range spans {
		want += span.Text
	}
	for width := 110.0; width < 400; width += 3 {
		rows := s.Paragraph(spans, Shape{Width: width, Leading: 14, Align: Justified})
		got, running := "", 0
		for i, line := range words(rows) {
			if running++; !strings.HasSuffix(line, "-") {
				running = 0
			}
			if hyphens += min(1, running); running > mostHyphens {
				t.Fatalf("width %g: too many hyphens in %q", width, words(rows))
			}
			for _, text := range rows[i].Texts {
				if text.X+text.Width > width+Tolerance || text.Respelt && strings.ContainsAny(text.Reads, "I") ||
					strings.HasSuffix(text.Text, "-") && (text.Face == face.Mono || text.To != "") {
					t.Fatalf("width %g: %q is too long, or should be whole", width, line)
				} else if text.Respelt {
					text.Text = text.Reads
				}
				got += text.Text
			}
			got += " "
		}
		if !slices.Equal(strings.Fields(got), strings.Fields(want)) {
			t.Fatalf("width %g: it reads %q", width, got)
		}
	}
	if hyphens < 100 {
		t.Errorf("only %d words were divided", hyphens)
	}
}

// paged breaks rows, a letter each, into pages of ten lines. H is a heading, F a
// float of five lines, and T a row too tall for any page.
func paged(letters string) string {
	var rows []Row
	for i, c := range letters {
		r := Row{Height: map[rune]float64{'F': 4, 'T': 30}[c] + 1, Float: c == 'F', Labels: []Label{Label(c)}}
		if i > 0 && letters[i-1] == 'H' {
			r.Cost = Never
		}
		rows = append(rows, r)
	}
	var pages []string
	for _, p := range Pages(rows, func(int) float64 { return 10 }) {
		page := ""
		for _, r := range p {
			page += string(r.Labels[0])
		}
		pages = append(pages, page)
	}
	return strings.Join(pages, "|")
}

func TestANearlyEmptyLastPageIsSaved(t *testing.T) {
	for n, want := range map[int]int{10: 1, 11: 1, 13: 2} {
		if got := len(FewerPages(slices.Repeat([]Row{{Height: 5, Before: 5}}, n), 95)); got != want {
			t.Errorf("%d rows take %d pages, want %d", n, got, want)
		}
	}
}

func TestARangeIsNotBroken(t *testing.T) {
	if n, _ := nextBreak("a[100..200]", true); n != len("a[100..200]") {
		t.Errorf("a line may end after %d characters", n)
	}
}

func TestPages(t *testing.T) {
	for letters, want := range map[string]string{
		"abcdefghijkl":  "abcdefghij|kl",
		"abcdefghiHjk":  "abcdefghi|Hjk",
		"abcdefgFhijkl": "abcdefghij|Fkl",
		"abcdefgHFh":    "abcdefg|HFh",
		"abcdefFFFg":    "abcdefg|FF|F",
		"aTb":           "a|T|b",
		"":              "",
	} {
		if got := paged(letters); got != want {
			t.Errorf("%s: got %s, want %s", letters, got, want)
		}
	}
}
