package tangle

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

var program = "Prose.\n\n" +
	fence("<<file f.go>>=", "package p", "", "func f() {", "\t<<first>>", "\t<<second>>", "}", "", "<<more>>") +
	fence("<<first>>=", "a()", "b()") +
	"> ```go\n> <<second>>=\n> c(`\n> raw`)\n> ```\n\n" +
	fence("<<more>>=", "func g() {}") + fence("<<more>>+=", "func h() {}")

func TestUntangle(t *testing.T) {
	for _, c := range []struct{ name, old, new, chapterOld, chapterNew string }{
		{"changed line", "b()", "b(1)", "b()", "b(1)"},
		{"deleted line", "\ta()\n", "", "a()\n", ""},
		{"emptied chunk", "\ta()\n\tb()\n", "", "a()\nb()\n", ""},
		{"code joins the chunk before", "b()\n", "b()\n\tz()\n", "b()\n", "b()\nz()\n"},
		{"a comment joins the chunk after", "func h", "// h is.\nfunc h", "func h", "// h is.\nfunc h"},
		{"an empty line goes between", "b()\n", "b()\n\n", "\t<<first>>\n", "\t<<first>>\n\n"},
		{"a label goes outside", "b()\n", "b()\nagain:\n", "\t<<first>>\n", "\t<<first>>\nagain:\n"},
		{"in a raw string", "raw", "\nnew\nraw", "> raw", ">\n> new\n> raw"},
		{"at the top", "package", "// P.\npackage", "package", "// P.\npackage"},
		{"at the end", "h() {}\n", "h() {}\nvar x int\n", "h() {}\n", "h() {}\nvar x int\n"},
		{"a wrapped reference moves", "\ta()\n\tb()\n", "\tfor {\n\t\ta()\n\t\tb()\n\t}\n",
			"\t<<first>>\n", "\tfor {\n\t\t<<first>>\n\t}\n"},
	} {
		t.Run(c.name, func(t *testing.T) {
			project(t, files{"book/a.md": program})
			must(t, tangleBook())
			change(t, "f.go", c.old, c.new)
			edited := get(t, "f.go")
			must(t, untangleBook())
			same(t, get(t, "book/a.md"), strings.Replace(program, c.chapterOld, c.chapterNew, 1))
			same(t, get(t, "f.go"), edited)

			// The record is current: the chapter may now change again.
			change(t, "book/a.md", "package p", "package q")
			must(t, tangleBook())
		})
	}
}

func TestUntangleRefuses(t *testing.T) {
	shared := fence("<<file s>>=", "<<x>>", "-", "<<x>>", "<<y>>") + fence("<<file t>>=", "<<y>>") +
		fence("<<x>>=", "x") + fence("<<y>>=", "y")
	for _, c := range []struct{ file, old, new, want string }{
		{"s", "x", "z", "<<x>> is used in several places"},
		{"t", "y", "z", "<<y>> is used in several places"},
		{"f.go", "Tangled", "Mangled", "f.go:1: the header belongs to no chunk"},
		{"f.go", "b()", "<<more>>", "cannot carry back the change at f.go:7"},
		{"f.go", "b()", "<<new>>", "would read as a fence, a chunk's name or a reference"},
		{"f.go", "b()", "```", "cannot carry back"},
		{"f.go", "b()", "", "cannot give this line as it stands"},
		{"f.go", "b()", "b()\r", "plain line feed"},
		{"f.go", "h() {}\n", "h() {}", "plain line feed"},
		{"w", "é", "→", "save it as UTF-8"},
	} {
		t.Run(c.want, func(t *testing.T) {
			project(t, files{"book/a.md": program, "book/s.md": shared, "book/w.md": fence("<<file w>>=", "\xe9")})
			must(t, tangleBook())
			change(t, c.file, c.old, c.new)
			refuses(t, c.want, untangleBook)
		})
	}
}

func TestUntangleASharedChunk(t *testing.T) {
	chapter := fence("<<file s>>=", "<<x>>", "-", " <<x>>") + fence("<<x>>=", "old")
	project(t, files{"book/a.md": chapter})
	must(t, tangleBook())
	put(t, "s", "new\nextra\n-\n new\n")
	must(t, untangleBook())
	same(t, get(t, "book/a.md"), strings.NewReplacer("old", "new", "-", "extra\n-").Replace(chapter))
}

func TestUntangleAfterTheChapterHasChanged(t *testing.T) {
	twoChapters(t)
	change(t, "book/a.md", "one", "uno")
	put(t, "gen/a/a", "eins\n")
	refuses(t, "gen/a/a and its chunks have both changed", untangleBook)

	// A file that is merely out of date is no edit.
	put(t, "gen/a/a", "one\n")
	put(t, "gen/b", "zwei\n")
	b := load(t, "book")
	change(t, "book/b.md", "```go", "```text")
	refuses(t, "changed since it was read", func() error { _, err := b.Untangle("."); return err })
	must(t, untangleBook())
	same(t, get(t, "gen/a/a"), "uno\n")
	same(t, get(t, "book/b.md"), "```text\n<<file gen/b>>=\nzwei\n```\n")
}

// Where no chunk is used twice, any edit made of ordinary lines can come back.
func TestAnyEditComesBack(t *testing.T) {
	b, err := fromText(program + fence("<<first>>+=", "if x {", "\t<<inner>>", "}") + fence("<<inner>>=", "i()", "\tj()"))
	must(t, err)
	f := b.Files[0]
	line := rapid.SampledFrom([]string{"", "z", "\tz", "\t\tz", "  z", "}", "\t}", "a()", "\t\ta()", "i()", "// c", "`"})
	rapid.Check(t, func(t *rapid.T) {
		body := splitLines(strings.TrimPrefix(f.Text(), goHeader))
		for range rapid.IntRange(1, 4).Draw(t, "edits") {
			i := rapid.IntRange(1, len(body)).Draw(t, "from")
			j := rapid.IntRange(i, min(i+3, len(body))).Draw(t, "to")
			body = slices.Replace(body, i, j, rapid.SliceOfN(line, 0, 3).Draw(t, "with")...)
		}
		text := goHeader + strings.Join(body, "\n") + "\n"
		revised, err := b.revise("", map[*File]string{f: text})
		if err != nil || revised.Files[0].Text() != text {
			t.Fatalf("%v\n%s", err, text)
		}
	})
}

func TestAlignLongFiles(t *testing.T) {
	var old []string
	for i := range 10_000 {
		old = append(old, fmt.Sprint(i))
	}
	from := align(old, slices.Concat([]string{"new", "new"}, old[:9999], []string{"changed"}))
	same(t, []int{from[0], from[1], from[2], from[5002], from[10_001]}, []int{-1, -1, 0, 5000, 9999})
}
