package tangle

import (
	"errors"
	"strings"
	"testing"
)

// FuzzMarkdown checks that errors have positions, that each tangled line comes
// from the line that it claims, and that an edit carried back comes out again.
func FuzzMarkdown(f *testing.F) {
	f.Add(program, "x")
	f.Add(chain(3, 2, "`"), "\tx\n")
	f.Add("\xef\xbb\xbf1. ~~~\r\n   <<file Makefile>>=\r\n   \ta\r\n   ~~~", "```")
	f.Add("> - ```\n>\t<<file a.go>>=\n>\t/* `\n", "")
	f.Add("\xff\xfe`\x00`\x00`\x00\n\x00", "<<x>>")
	f.Fuzz(func(t *testing.T, chapter, insertion string) {
		b, err := fromText(chapter)
		lines := splitLines(b.Chapters[0].Text)
		if err != nil {
			list, _ := errors.AsType[ErrorList](err)
			if len(list) == 0 || list[0].Pos.Line < 1 || list[len(list)-1].Pos.Line > len(lines) {
				t.Fatalf("error without a proper position: %v", err)
			}
			return
		}
		for _, file := range b.Files {
			for _, l := range file.Lines {
				if l.Chunk != nil && !strings.HasSuffix(lines[l.Origin().Line-1], strings.TrimLeft(l.Text, " \t")) {
					t.Fatalf("%q is not at %s", l.Text, l.Origin())
				}
			}
		}
		if len(b.Files) > 0 {
			text := b.Files[0].Text()
			text = text[:len(text)*3/4] + insertion + text[len(text)*3/4:]
			revised, err := b.revise("", map[*File]string{b.Files[0]: text})
			if err == nil && revised.Files[0].Text() != text {
				t.Fatalf("untangled to %q, want %q", revised.Files[0].Text(), text)
			}
		}
	})
}

// FuzzNoweb checks that any text gives whole lines or an ErrorList.
func FuzzNoweb(f *testing.F) {
	f.Add("doc\n<<*>>=\nf(<<x>>,\t<<x>>)\n@ %def f\n<<x>>=\n1\n2\n")
	f.Add("<<*>>= \r\n@@ @<<a@>> << [[ >> ]]\r\n<<*>>")
	f.Fuzz(func(t *testing.T, text string) {
		out, err := extractNoweb("a.nw", decode([]byte(text)), "*")
		if _, listed := errors.AsType[ErrorList](err); !listed && !strings.HasSuffix(out, "\n") {
			t.Fatalf("got %q, %v", out, err)
		}
	})
}
