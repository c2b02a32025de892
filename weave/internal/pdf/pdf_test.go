package pdf

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/txtar"

	"pentad/weave/internal/doc"
	"pentad/weave/internal/read"
	"pentad/weave/internal/typeset"
)

func must[T any](x T, err error) T {
	if err != nil {
		panic(err)
	}
	return x
}

// awkward returns a book of things that are too long, too wide or too deep.
func awkward(t *testing.T) *doc.Book {
	t.Helper()
	long := strings.Repeat("wide ", 60) + strings.Repeat("x", 300)
	archive := "-- README.md --\n# Trial: " + long[:99] + "\n-- 1-part/1.md --\n# " + long[:200] + "\n" +
		"See [the other](2.md#far-away) and <https://example.org/(a)>. Offices affect “fjords” (ι ≤ x²) \\ {nb}.\n\n" +
		"![a](a.pgm)\n\n![b](b.pgm)\n\n![c](c.pgm)\n\n" +
		"'''go\n<<file x.go>>=\npackage x\n\n<<" + long[:250] + "!>>\n<<tested>>\n'''\n\n" +
		"'''go\n<<" + long[:250] + "!>>=\n// " + long + "\nvar Wanted = 1\n" + strings.Repeat("var _ = 2\n", 150) + "'''\n\n" +
		"| a | b |\n|-|-|\n" + strings.Repeat("| `"+long+"` | "+long+" |\n", 3) + "\n" +
		strings.Repeat("> 1. ", 12) + long + "\n\n" +
		"'''figure tree caption=\"Tall.\"\n" + "a\n" + strings.Repeat("  "+long[:20]+"\n", 60) + "'''\n\n" +
		"'''figure syntax\n" + strings.Repeat("A = \"a\" | \"b\" | \"c\" .\n", 40) + "'''\n\n" +
		"'''pascal0 live show=trace,beside:code\nprogram p; var n: integer; begin { " + long + " } while n < 99 do n := n + 1 end.\n'''\n\n" +
		"## Exercises\n\n1. Why?\n\n   > **Answer.** Because.\n\n## Tests\n\nUnprinted.\n\n'''go\n<<tested>>=\nvar Unprinted = 3\n'''\n" +
		"-- 1-part/2.md --\n# Other\n\n" + strings.Repeat("## Section\n\n"+long[:290]+"\n\n", 40) + "## Far away\n\nHere.\n" +
		"-- 1-part/a.pgm --\nP2 2 1 9 1 2\n-- 1-part/b.pgm --\nP2 2 1 9 3 4\n-- 1-part/c.pgm --\nP2 2 1 9 5 6\n"
	dir := t.TempDir()
	if err := txtar.Write(txtar.Parse([]byte(strings.ReplaceAll(archive, "'''", "```"))), dir); err != nil {
		t.Fatal(err)
	}
	return must(read.Book(t.Context(), dir, nil))
}

func squeezed(s string) string {
	return strings.Join(strings.Fields(strings.ReplaceAll(s, foldMark, "")), "")
}

// inspect checks what must hold of any book, on any paper.
func inspect(t *testing.T, book *doc.Book, paper Paper) {
	s := must(setBook(t.Context(), book, paper))
	left, right := paper.left()-overhang-1, paper.left()+measure+overhang+1
	var printed strings.Builder
	var starts []int // of each page, in printed
	for i, p := range s.pages {
		starts = append(starts, printed.Len())
		all := s.whole(p)
		for _, text := range all.Texts {
			if text.X < left || text.X+text.Width > right || text.Y > paper.H-footMargin+32 {
				t.Errorf("page %d: %q is in the margin", i+1, text.Text)
			}
			if at := strings.IndexFunc(text.Text, func(r rune) bool { return !s.Faces.Has(r) }); at >= 0 {
				t.Errorf("page %d: no font has the first character of %q", i+1, text.Text[at:])
			}
			if text.To != "" && s.folios[text.To] == 0 {
				t.Errorf("page %d: %q leads to %s, which is not printed", i+1, text.Text, text.To)
			}
		}
		for _, art := range all.Arts {
			if art.X < left || art.X+art.W > right {
				t.Errorf("page %d: a figure is in the margin", i+1)
			}
		}
		for j, r := range p.rows {
			if r.Y+r.Height > paper.depth()+0.1 {
				t.Errorf("page %d is overfull", i+1)
			}
			if r.Heading != nil && j > len(p.rows)-2 {
				t.Errorf("page %d ends with the heading %q", i+1, r.Heading.Title)
			}
			for _, text := range r.Texts {
				printed.WriteString(squeezed(text.Text))
			}
		}
	}
	for _, c := range book.Chapters {
		for _, b := range printedBlocks(c) {
			if chunk, ok := b.(*doc.Chunk); ok {
				inspectChunk(t, chunk, printed.String()[starts[s.folios[chunkLabel(chunk)]-1]:])
			}
		}
	}
}

// inspectChunk checks that each line of a chunk is printed whole, and in order,
// from the page that it is said to be on.
func inspectChunk(t *testing.T, c *doc.Chunk, printed string) {
	for _, line := range c.Lines {
		want := line.Tokens.String()
		if line.Ref != nil {
			want = "⟨" + line.Ref.Name
		}
		_, rest, found := strings.Cut(printed[:min(len(printed), 20000)], squeezed(want))
		if !found {
			t.Errorf("chunk %s: %q is not printed", c.Number, want)
			return
		}
		printed = printed[min(len(printed), 20000)-len(rest):]
	}
}

func TestAwkwardBook(t *testing.T) {
	book := awkward(t)
	for _, name := range []string{"a4", "letter"} {
		t.Run(name, func(t *testing.T) { inspect(t, book, must(PaperNamed(name))) })
	}
}

func TestThisBook(t *testing.T) {
	if testing.Short() {
		t.Skip("it runs every example in the book")
	}
	book, _ := read.Book(t.Context(), "../../../book", nil) // its faults are for make to report
	if book == nil {
		t.Fatal("the book cannot be read")
	}
	for _, name := range []string{"a4", "letter"} {
		t.Run(name, func(t *testing.T) { inspect(t, book, must(PaperNamed(name))) })
	}
}

func TestSameBytes(t *testing.T) {
	book, paper := awkward(t), must(PaperNamed(""))
	first := must(Book(t.Context(), book, paper))
	if !bytes.Contains(first, []byte("/CreationDate (D:1970")) || !bytes.Contains(first, []byte("/ModDate (D:1970")) {
		t.Error("the file is dated by the clock")
	}
	for range 4 {
		if !bytes.Equal(first, must(Book(t.Context(), book, paper))) {
			t.Fatal("a second setting differs")
		}
	}
}

// pageTexts returns the text of each page of a file, as another program reads it.
func pageTexts(t *testing.T, file []byte) []string {
	t.Helper()
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("pdftotext is not installed")
	}
	name := filepath.Join(t.TempDir(), "book.pdf")
	if err := os.WriteFile(name, file, 0o666); err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	var complaints bytes.Buffer
	cmd := exec.CommandContext(ctx, "pdftotext", "-layout", name, "-")
	cmd.Stderr = &complaints
	out, err := cmd.Output()
	if err != nil || complaints.Len() > 0 {
		t.Fatalf("pdftotext: %v %s", err, &complaints)
	}
	pages := strings.Split(string(out), "\f")
	for i, p := range pages {
		pages[i] = strings.Join(strings.Fields(p), " ")
	}
	return pages
}

func TestDividedWordsAreReadWhole(t *testing.T) {
	text := strings.Repeat("“considerable” optimisation, representing intermediate instructions, demonstrates compatibility ", 12)
	book := &doc.Book{Chapters: []*doc.Chapter{{Blocks: []doc.Block{&doc.Paragraph{Text: doc.Styled(text+"here.", 0)}}}}}
	s := must(setBook(t.Context(), book, must(PaperNamed(""))))
	if !slices.ContainsFunc(s.whole(s.pages[0]).Texts, func(t typeset.Text) bool { return strings.HasSuffix(t.Text, "-") }) {
		t.Fatal("no word was divided")
	}
	if got := pageTexts(t, must(s.write("")))[0]; !strings.Contains(got, text) {
		t.Errorf("it reads %q", got)
	}
}

func TestAWideTableIsReduced(t *testing.T) {
	table := &doc.Table{Columns: make([]doc.Align, 10), Rows: [][]doc.Text{slices.Repeat([]doc.Text{doc.Styled("lengthwise", doc.Mono)}, 10)}}
	book := &doc.Book{Chapters: []*doc.Chapter{{Blocks: []doc.Block{table}}}}
	if got := pageTexts(t, must(Book(t.Context(), book, must(PaperNamed("")))))[0]; strings.Count(got, "lengthwise") != 10 {
		t.Errorf("its words are chopped: %q", got)
	}
}

func TestTextAndLinks(t *testing.T) {
	file := must(Book(t.Context(), awkward(t), must(PaperNamed("Letter"))))
	pages := pageTexts(t, file)
	pageOf := func(text string) int {
		t.Helper()
		i := slices.IndexFunc(pages, func(p string) bool { return strings.Contains(p, text) })
		if i < 0 {
			t.Fatalf("no page has %q", text)
		}
		return i + 1
	}
	far, answer := pageOf("Far away Here."), pageOf("1.1 Because.")
	pageOf(fmt.Sprintf("See the other (p. %d) and", far))
	pageOf(fmt.Sprintf("Far away %d", far))
	pageOf(fmt.Sprintf("Answer on page %d.", answer))
	pageOf(fmt.Sprintf("Used on page %d.", pageOf("package x")))
	pageOf(fmt.Sprintf("Wanted x %d", pageOf("var Wanted = 1")))
	pageOf("Offices affect")
	pageOf(`“fjords” (ι ≤ x²) \ {nb}.`)
	if answer <= far || strings.Contains(strings.Join(pages, ""), "Unprinted") {
		t.Error("want answers at the back, and no tests")
	}
	// Page n is object 2n+1, and its links stand in it.
	from := regexp.MustCompile(`(?s)\n` + strconv.Itoa(2*pageOf("See the other")+1) + ` 0 obj\n<</Type /Page\n.*?endobj`).Find(file)
	for _, want := range []string{fmt.Sprintf("/Dest [%d 0 R", 2*far+1), `/URI (https://example.org/\(a\))`} {
		if !bytes.Contains(from, []byte(want)) {
			t.Errorf("the page with the links lacks %s", want)
		}
	}
	for _, want := range []string{"/MediaBox [0 0 612.00 792.00]", "/Outlines", "\x00F\x00a\x00r\x00 \x00a\x00w\x00a\x00y)", "/FontFile2"} {
		if !bytes.Contains(file, []byte(want)) {
			t.Errorf("the file lacks %q", want)
		}
	}
}
