package tangle

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

const goHeader = "// Tangled from a.md.\n\n"

func TestExpansion(t *testing.T) {
	for _, c := range []struct{ name, chapter, want string }{
		{"indentation adds up, except on empty lines",
			fence("<<file f>>=", "a", "\t<<x>>") + fence("<<x>>=", "b", "", "  <<y>>  ") + fence("<<y>>=", "c"),
			"a\n\tb\n\n\t  c\n"},
		{"continuations keep their order",
			fence("<<x>>=", "1") + fence("<<file f>>=", "<<x>>") + fence("<<x>>+=", "2") + fence("<<file ./f>>+=", "3"),
			"1\n2\n3\n"},
		{"shifts are code",
			fence("<<file f>>=", "x<<8 | x>>24", "<<8 | x>>24", "y <<z>>"), "x<<8 | x>>24\n<<8 | x>>24\ny <<z>>\n"},
		{"spaces in names", fence("<<file f>>=", "<<a  b>>") + fence("<< a b >>=", "1"), "1\n"},
		{"empty chunk", fence("<<file f>>=", "<<x>>") + fence("<<x>>="), ""},
		{"other fences are left alone",
			fence("<<file f>>=", "1") + fence("plain") + "```\n```\n````\n" + fence("<<file g>>=") + "````\n" +
				"\n    <<file h>>=\n\n<!--\n" + fence("<<file i>>=") + "-->\n", "1\n"},
		{"longer fence", "~~~~\n<<file f>>=\n```\n~~~\n~~~~\n", "```\n~~~\n"},
		{"fence in a list item", "1. Item\n\n   ```\n   <<file f>>=\n   a\n\n   \tb\n     c\n   ```\n", "a\n\n\tb\n  c\n"},
		{"list item indented by a tab", "- Item\n\n\t```\n\t<<file f>>=\n\ta\n\t\tb\n\t```\n", "a\n\tb\n"},
		{"fence in a quotation", "> ```\n> <<file f>>=\n> \ta\n>\n> ```\n", "\ta\n\n"},
		{"no final newline", "```\n<<file f>>=\na\n```", "a\n"},
		{"closed by the end of the file", "```\n<<file f>>=\na", "a\n"},
		{"form feed", fence("<<file f>>=", "a", "\f", "b") + "\f\n", "a\n\f\nb\n"},
		{"tabs in a Makefile",
			fence("<<file Makefile>>=", "all:", "\t<<x>>") + fence("<<x>>=", "cc\ta.c", "\tmore"),
			"# Tangled from a.md.\n\nall:\n\tcc\ta.c\n\t\tmore\n"},
		{"header after #!", fence("<<file f.sh>>=", "#!/bin/sh", "ls"), "#!/bin/sh\n# Tangled from a.md.\n\nls\n"},
		{"raw string",
			fence("<<file f.go>>=", "\t<<x>>") + fence("<<x>>=", "s := `a", " b", "c`", "d"),
			goHeader + "\ts := `a\n b\nc`\n\td\n"},
		{"reference in a raw string",
			fence("<<file f.go>>=", "\ts := `", "\t<<x>>", "`") + fence("<<x>>=", "a"), goHeader + "\ts := `\na\n`\n"},
		{"backquotes that open nothing",
			fence("<<file f.go>>=", "\t<<x>>") + fence("<<x>>=", "'`' // `", "\"\\\"`\"", "/* `", "*/ '\\''", "d"),
			goHeader + "\t'`' // `\n\t\"\\\"`\"\n\t/* `\n\t*/ '\\''\n\td\n"},
		{"backquotes outside Go", fence("<<file f>>=", " <<x>>") + fence("<<x>>=", "`", "a"), " `\n a\n"},
	} {
		t.Run(c.name, func(t *testing.T) {
			b, err := fromText(c.chapter)
			must(t, err)
			same(t, len(b.Files), 1)
			same(t, b.Files[0].Text(), c.want)
		})
	}
}

func TestErrors(t *testing.T) {
	root := fence("<<file f>>=", "<<the body>>") + fence("<<the body>>=", "1") // 8 lines
	for _, c := range []struct{ chapter, want string }{
		{fence("<<file f>>=", "<<x>>"), "a.md:3: <<x>> is undefined"},
		{root + fence("<<x>>="), "a.md:10: <<x>> is unused"},
		{root + fence("<<the body>>="), "a.md:10: <<the body>> is already defined at a.md:6"},
		{root + fence("<<file ./f>>="), "a.md:10: <<file ./f>> is already defined at a.md:2"},
		{root + fence("<<the bdy>>+="), "a.md:10: <<the bdy>>+= continues a chunk that is not defined before it; " +
			"did you mean <<the body>>?"},
		{root + fence("<<file g>>+="), "a.md:10: <<file g>>+= continues"},
		{"```figure caption=\"`x`\"\na\n", "a.md:1: a backquote on this line"},
		{root + fence("<<the body>>=+"), "a.md:10: <<the body>>=+ does not name a chunk"},
		{root + fence("<<the body>>+ ="), "a.md:10: <<the body>>+ = does not name a chunk"},
		{root + fence("<<the body>+="), "a.md:10: <<the body>+= does not name a chunk"},
		{root + fence("<<the body>>+= x"), "a.md:10: <<the body>>+= x does not name a chunk"},
		{root + "<<the body>>+=\n2\n", "a.md:9: <<the body>>+= stands outside a fenced block"},
		{root + fence("<<file g>>=", "<<the body>>+="), "a.md:11: <<the body>>+= stands inside <<file g>>"},
		{root + fence("<<file g>>=", "<<file f>>"), "a.md:11: <<file f>> names a file"},
		{root + fence("<<the body>>+=", "<<x>>") + fence("<<x>>=", "<<the body>>"),
			"a.md:15: cyclic chunks: <<the body>> -> <<x>> -> <<the body>>"},
		{fence("<<x>>=", "<<x>>"), "a.md:3: cyclic chunks: <<x>> -> <<x>>"},
		{"- ```\n  <<file f>>=\n  a\nb\n  ```\n", "a.md:4: this line ends the list item"},
		{fence("<<file ../f>>="), "a.md:2: the path ../f leaves the output folder"},
		{fence("<<file a/../../f>>="), "a.md:2: the path ../f leaves the output folder"},
		{fence("<<file /f>>="), "a.md:2: the path /f leaves the output folder"},
		{fence(`<<file a\f>>=`), "has a backslash"},
		{fence("<<file .>>="), "names no file"},
		{fence("<<file .tangled>>="), "is reserved"},
		{fence("<<file .git/config>>="), "is reserved"},
		{root + fence("<<file F>>="), "a.md:10: the path F differs only in case"},
		{root + fence("<<file f/g>>="), "a.md:10: the path f/g needs a folder f"},
	} {
		_, err := fromText(c.chapter)
		fails(t, err, c.want)
	}
}

// chain returns a root and n chunks, each of which refers to the next the
// given number of times, and then a last chunk with one line.
func chain(n, times int, last string) string {
	var b strings.Builder
	b.WriteString(fence("<<file f>>=", "<<0>>"))
	for i := range n {
		fmt.Fprintf(&b, "```\n<<%d>>=\n%s```\n", i, strings.Repeat(fmt.Sprintf("<<%d>>\n", i+1), times))
	}
	return b.String() + fence(fmt.Sprintf("<<%d>>=", n), last)
}

func TestLimits(t *testing.T) {
	for _, c := range []struct{ chapter, want string }{
		{chain(40, 2, "x"), "a.md:2: <<file f>> expands past the limit of 2000000 lines"},
		{chain(12, 2, strings.Repeat("x", 1<<16)), "a.md:2: <<file f>> expands past the limit of 128 MiB"},
		{chain(5000, 1, "x"), "nests chunks more than 1000 deep"},
		{"a\n\n" + strings.Repeat(">", 2_000_000), "a.md:3: past the limit"},
		{strings.Repeat("- ", 100_000) + "x", "a.md:1: past the limit"},
		{strings.Repeat("- ", 19) + "x" + strings.Repeat("\n", 900_000), "past the limit on nested Markdown"},
		{strings.Repeat("\n", maxSourceLines+1), "longer than the limit"},
	} {
		_, err := fromText(c.chapter)
		fails(t, err, c.want)
	}
	_, err := fromText(chain(maxDepth-1, 1, "x"))
	must(t, err)

	project(t, files{"book/a.md": ""})
	must(t, os.Truncate("book/a.md", maxSourceBytes+1))
	fails(t, tangleBook(), "larger than the limit of 16 MiB")
}

// savings returns the ways in which people save a text.
func savings(t *testing.T) map[string]func(string) string {
	in := func(e encoding.Encoding) func(string) string {
		return func(s string) string {
			s, err := e.NewEncoder().String(strings.ReplaceAll(s, "\n", "\r\n"))
			must(t, err)
			return s
		}
	}
	return map[string]func(string) string{
		"CRLF":             in(encoding.Nop),
		"byte-order mark":  in(unicode.UTF8BOM),
		"UTF-16LE":         in(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"UTF-16BE":         in(unicode.UTF16(unicode.BigEndian, unicode.UseBOM)),
		"bare UTF-16LE":    in(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)),
		"bare UTF-16BE":    in(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)),
		"Windows-1252":     in(charmap.Windows1252),
		"CR":               func(s string) string { return strings.ReplaceAll(s, "\n", "\r") },
		"Ctrl-Z":           func(s string) string { return s + "\x1a" },
		"no final newline": func(s string) string { return strings.TrimSuffix(s, "\n") },
	}
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	chapter := fence("<<file ma thèse/é>>=", "\t<<“x”>>") + fence("<<“x”>>=", "café €")
	for name, save := range savings(t) {
		t.Run(name, func(t *testing.T) {
			project(t, files{"book/Première partie.MD": save(chapter)})
			must(t, tangleBook())
			same(t, get(t, "ma thèse/é"), "\tcafé €\n")

			// An edit comes back in the chapter's own form.
			put(t, "ma thèse/é", "\tthé €\n\tmore\n")
			must(t, untangleBook())
			same(t, get(t, "book/Première partie.MD"), save(strings.Replace(chapter, "café €", "thé €\nmore", 1)))
		})
	}
}

func TestReadingOrder(t *testing.T) {
	project(t, files{
		"book/README.md": "", "book/1-b/README.md": "", "book/1-b/10-x.md": "", "book/0-a/20.md": "",
		"book/0-a/10.md": "", "book/.hidden.md": "", "book/notes.txt": "", "shelf/c.md": "",
		"book/_course/week.md": "",
	})
	must(t, os.Symlink("../shelf", "book/2-link"))
	must(t, os.Symlink("..", "book/1-b/loop"))
	must(t, os.Symlink("nowhere", "book/dangling"))
	var got []string
	for _, ch := range load(t, "book", "book/0-a/10.md").Chapters {
		got = append(got, filepath.ToSlash(ch.Path))
	}
	same(t, got, []string{"book/README.md", "book/0-a/10.md", "book/0-a/20.md",
		"book/1-b/README.md", "book/1-b/10-x.md", "book/2-link/c.md"})
}

func TestChaptersShareFilesButNotNames(t *testing.T) {
	project(t, files{
		"book/a.md": fence("<<file f.go>>=", "<<x>>") + fence("<<x>>=", "1") + fence("<<x>>+=", "2"),
		"book/b.md": "Prose.\n\n" + fence("<<file f.go>>+=", "<<x>>", "<<x>>") + fence("<<x>>=", "3"),
	})
	b := load(t, "book")
	const want = "// Tangled from book/a.md.\n// Continued in book/b.md.\n\n1\n2\n3\n3\n"
	same(t, b.Files[0].Text(), want)
	var origins []string
	for _, l := range b.Files[0].Lines {
		origins = append(origins, l.Origin().String())
	}
	same(t, origins, []string{"", "", "", "book/a.md:7", "book/a.md:11", "book/b.md:10", "book/b.md:10"})

	var links []string
	for _, ch := range b.Chapters {
		for _, c := range ch.Chunks {
			links = append(links, fmt.Sprint(c.Pos(), " ", c.Parts[0].Pos(), " ", len(c.Parts), len(c.UsedIn)))
		}
	}
	same(t, links, []string{"book/a.md:2 book/a.md:2 2 0", "book/a.md:6 book/a.md:6 2 1",
		"book/a.md:10 book/a.md:6 2 1", "book/b.md:4 book/a.md:2 2 0", "book/b.md:9 book/b.md:9 1 1"})

	// The header does not depend on where the tangler is started.
	t.Chdir("book")
	same(t, load(t, ".").Files[0].Text(), want)

	put(t, "c.md", fence("<<file g>>=", "<<x>>"))
	_, err := Load(".")
	fails(t, err, "c.md:3: <<x>> is undefined in this chapter")
}

func TestStats(t *testing.T) {
	b, err := fromText("# One two\n\nThree four\nfive.\n\n- Six\n\n" + fence("not counted") +
		fence("<<file f.go>>=", "1", "2", "<<x>>") + fence("<<x>>=", "3") +
		fence("<<file f_test.go>>=", "<<y>>") + fence("<<y>>=", "4"))
	must(t, err)
	var out strings.Builder
	must(t, b.WriteStats(&out))
	same(t, strings.Fields(splitLines(out.String())[1]), strings.Fields("4 2 6 1.5 2 1 3 3 a.md"))
}
