package weave

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

const smallCourse = `
-- book/README.md --
# Small
-- book/1-sums.md --
# Sums
First words; see [more](2-more.md).

## Adding
'''figure tree name=plus caption="A sum."
+
  1
'''
### Carrying
'''go
<<file x.go>>=
<<the rest>>
'''
'''go
<<the rest>>=
package x
'''
## Exercises
1. Easy?

   > **Answer.** Quite.
2. Hard?

   > **Answer.** Very.
   >
   > '''figure tree caption="Secret."
   > secret
   > '''
-- book/2-more.md --
# More
-- book/_course/README.md --
# Course
[Week one](one.md)
-- book/_course/times.p0 --
program times; var n: integer;
begin read(n); write(n * 1234) end.
-- book/_course/one.md --
# One
'''excerpt 1-sums.md
opening
section carrying
figure plus
exercise 2 1
'''
1. Mine?

   > **Answer.**
   >
   > '''live of=p input=1000
   > '''

'''pascal0 live name=p source=times.p0 machine=stack input=3 show=trace given=2
'''
`

func TestHandouts(t *testing.T) {
	dir := unpack(t, smallCourse)
	out, book := filepath.Join(dir, "out"), filepath.Join(dir, "book")
	all := Editions{HTML: filepath.Join(dir, "html"), PDF: filepath.Join(dir, "new", "b.pdf"), Handouts: out}
	if err := Weave(t.Context(), book, all, Options{}); err != nil {
		t.Fatal(err)
	}
	files := readAll(t, out)
	student, instructor := files["student/one.html"], files["instructor/one.html"]
	for _, page := range []string{student, instructor} {
		contains(t, page, "First words; see more (Chapter 2).", "<h2>Carrying</h2>", "⟨the rest⟩", "Figure 1</a> A sum.",
			"Chapter 1, “Sums”", "times.p0", `href="one.pdf"`, `class="table form"`, "<code>IPUSH 1234</code>")
		if strings.Count(page, "<ol") != 1 || strings.Index(page, "Hard?") > strings.Index(page, "Easy?") {
			t.Error("want the exercises in one list, in the order asked for")
		}
	}
	for _, answer := range []string{"Quite.", "Very.", "Secret.", "1234000", "3702", "Instructor"} {
		if strings.Contains(student, answer) || !strings.Contains(instructor, answer) {
			t.Errorf("want %q in the instructor's copy alone", answer)
		}
	}
	contains(t, files["student/index.html"], `href="one.html"`)
	contains(t, files["student/index.pdf"], "%PDF-", "/URI (one.pdf)")
	if s, i := files["student/one.pdf"], files["instructor/one.pdf"]; s == "" || len(s) >= len(i) {
		t.Errorf("the student's PDF has %d bytes, and the instructor's %d", len(s), len(i))
	}
	for name := range readAll(t, all.HTML) {
		if strings.Contains(name, "course") {
			t.Errorf("the book has the page %s", name)
		}
	}

	if err := Weave(t.Context(), book, Editions{Handouts: out}, Options{}); err != nil {
		t.Fatal(err)
	} else if !cmp.Equal(files, readAll(t, out)) {
		t.Error("the handouts differ when they are woven alone")
	}
}

const wordyChapter = `
-- book/3-words.md --
# Words
A *cat’s* tail.

A cat sat.

'''figure tree caption="The sum's first half."
one
'''
'''figure tree caption="The sum's *second* half."
two
'''

| Op | Does |
|---|---|
| add | adds |

| Op | Costs |
|---|---|
| mul | more |

'''salgol live name=p show=none
write 6 * readi
'''
'''live of=p input=7
'''
'''live of=p input=9
'''
## Exercises
1. Why not?
2. Why so?
`

func TestExcerptsByWords(t *testing.T) {
	for line, want := range map[string][2]string{ // what is taken, and what is not
		"figure the sum's second": {"second", "first"},
		"figure 1":                {"first", "second"},
		"paragraph A *cat's*":     {"tail", "sat"},
		"paragraph a cat":         {"sat", "tail"},
		"table | Op | Costs |":    {"more", "adds"},
		"example input=9 of=p":    {"54", "42"},
		"exercise Why so":         {"Why so?", "Why not?"},
	} {
		dir := unpack(t, smallCourse+wordyChapter+"-- h.md --\n# H\n'''excerpt 3-words.md\n"+line+"\n'''\n")
		out := filepath.Join(dir, "out")
		if err := Weave(t.Context(), filepath.Join(dir, "book"), Editions{Handouts: out}, Options{Course: filepath.Join(dir, "h.md")}); err != nil {
			t.Fatalf("%s: %v", line, err)
		}
		_, page, _ := strings.Cut(readAll(t, out)["student/h.html"], "</header>")
		if text := regexp.MustCompile("<[^>]*>").ReplaceAllString(page, ""); !strings.Contains(text, want[0]) || strings.Contains(text, want[1]) {
			t.Errorf("%s: got %q, want %q and not %q", line, text, want[0], want[1])
		}
	}
}

func TestCard(t *testing.T) {
	dir := unpack(t, smallCourse+`-- book/3-ops.md --
# Ops
'''go
<<file ops.go>>=
const (
	Nop = 0 // idles
	Add = 1 // adds
	Sub = 2 //   takes, away
	Mul = 3 // multiplies
)
'''
-- h.md --
# H
'''layout card
'''
'''excerpt 3-ops.md
code match="(\w+) = \d // (.*)" from=Add to=away drop=, number=0200,010 head=at,op,does prose=3
'''
`+strings.Repeat("\nA line.\n", 110))
	out := filepath.Join(dir, "out")
	if err := Weave(t.Context(), filepath.Join(dir, "book"), Editions{Handouts: out}, Options{Course: filepath.Join(dir, "h.md")}); err != nil {
		t.Fatal(err)
	}
	files := readAll(t, out)
	page := files["student/h.html"]
	contains(t, page, `class="card"`, ">does<", "<code>200</code>", "<code>210</code>", "<code>Sub</code>", "<td>takes away")
	if strings.Contains(page, "Nop") || strings.Contains(page, "Mul") {
		t.Error("the table has rows from outside from= and to=")
	}
	if n := strings.Count(files["student/h.pdf"], "/Type /Page\n"); n != 1 {
		t.Errorf("the card has %d pages", n)
	}
}

func TestHandoutFaults(t *testing.T) {
	for text, want := range map[string]string{
		"'''excerpt 1-sum.md\nopening\n'''":                     `h.md:2: the book has no chapter 1-sum.md; did you mean "1-sums.md"?`,
		"'''excerpt 1-sums.md\n\nsection Ading\n'''":            `h.md:4: 1-sums.md has no section called "Ading"; did you mean "Adding"?`,
		"'''excerpt 1-sums.md\nexercise 3\n'''":                 "h.md:3: 1-sums.md has no exercise 3: it has 2",
		"'''excerpt 1-sums.md\nfigure 2\n'''":                   "has no figure 2", // it is in an answer
		"'''excerpt 3-words.md\nfigure The sum's\n'''":          `h.md:3: 3-words.md has more than one figure that "The sum's" could mean (1, 2)`,
		"'''excerpt 3-words.md\nexample of=p\n'''":              "more than one example",
		"'''excerpt 3-words.md\ntable Op Cost\n'''":             `h.md:3: 3-words.md has no table that opens "Op Cost"; did you mean "op costs"?`,
		"'''excerpt 3-words.md\nparagraph ?\n'''":               "no paragraph that opens",
		"'''excerpt 1-sums.md\nfigure Secret\n'''":              "no figure that opens",
		"'''layout wide\n'''":                                   "h.md:2: the only layout",
		"'''excerpt 1-sums.md\ncode match=x\n'''":               "h.md:3: want match=",
		"'''excerpt 1-sums.md\ncode match=(zz)\n'''":            "nothing in the code of 1-sums.md fits",
		"'''excerpt 1-sums.md\ncode match=(x) from=zz\n'''":     "fits from=zz",
		"'''excerpt 1-sums.md\ncode match=(x) number=09,1\n'''": "number=09,1: want",
		"'''excerpt 1-sums.md\nfigure\n'''":                     "say which figure",
		"'''excerpt 1-sums.md\npage 1\n'''":                     `cannot select "page"`,
		"'''excerpt 1-sums.md\n'''":                             "h.md:2: this excerpt selects nothing",
		"'''excerpt\nopening\n'''":                              "want a chapter's path",
		"'''pascal0 live source=gone.p0\n'''":                   "h.md:2: source=gone.p0:",
		"'''pascal0 live source=../x.p0\n'''":                   "outside the book",
		"'''salgol live show=trace given=0\nwrite 1\n'''":       "given=0: want a number",
	} {
		dir := unpack(t, smallCourse+wordyChapter+"-- mine/h.md --\n# H\n"+text+"\n")
		out := filepath.Join(dir, "out")
		err := Weave(t.Context(), filepath.Join(dir, "book"), Editions{Handouts: out}, Options{Course: filepath.Join(dir, "mine", "h.md")})
		if _, missing := os.Stat(out); err == nil || !strings.Contains(err.Error(), want) || missing == nil {
			t.Errorf("%q: got %v, want %s and no output", text, err, want)
		}
	}
}

func TestTheBooksOwnCourse(t *testing.T) {
	if testing.Short() {
		t.Skip("it runs the examples of many chapters")
	}
	out := t.TempDir()
	if err := Weave(t.Context(), "../book", Editions{Handouts: out}, Options{}); err != nil {
		t.Fatal(err)
	}
	for name, text := range readAll(t, out) {
		if n := strings.Count(text, "/Type /Page\n"); strings.Contains(name, "card-") && n > 2 {
			t.Errorf("%s has %d pages", name, n)
		}
		for card, ops := range map[string]string{"sc": "LOD CUP RET MOV UJC", "bsc": "ldc0 csp ldci lods", "x86-64": "Divide Lanes", "arm64": "Call Lanes"} {
			for op := range strings.FieldsSeq(ops) {
				if name == "student/card-"+card+".html" && !strings.Contains(text, "<td><code>"+op+"</code>") {
					t.Errorf("%s lacks %s", name, op)
				}
			}
		}
		if !strings.HasSuffix(name, ".html") || !strings.Contains(name, "lecture") && !strings.Contains(name, "worksheet") {
			continue
		}
		if strings.Contains(text, "<strong>Answer.") != strings.HasPrefix(name, "instructor/") {
			t.Errorf("%s: want answers in the instructor's copy, and only there", name)
		}
	}
}
