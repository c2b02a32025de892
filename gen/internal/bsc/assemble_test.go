// Tangled from book/3-pascal-u/30-assembler.md.

package bsc

import (
	"fmt"
	"strings"
	"testing"

	"pentad/gen/source"
)

// sc makes a file of instructions and labels that have semicolons between.
func sc(text string) *source.File {
	text = strings.ReplaceAll(" "+text, ";", "\n")
	text = strings.ReplaceAll("\n"+text, "\n l ", "\nl ")[1:]
	return source.NewFile("t.sc", []byte(text))
}

func assembled(tb testing.TB, text string) *Program {
	tb.Helper()
	p, err := Assemble(sc(text))
	if err != nil {
		tb.Fatal(err)
	}
	return p
}

func TestBytes(t *testing.T) {
	for text, want := range map[string][2]string{
		"lao 12; csp wln; lao 16; eof": {"\124\024\126\000\003"},
		"lao 12; l 1; csp wln":         {"\216\014\126\024\010"},
		"ent l 1; l 1= 12; ldc 0 -1":   {"\203\014\300\377\377"},
		"les 2; geq 4; neq 5 3; grt 0": {"\121\034\043\211\003\044"},
		"lca #abcd#; lca #bc#; lca #de#": {
			"\217\000\217\001\217\003", "abcde\000"},
		"lca #a#; ldc 5 (0 63); ldc 4 -0": {"\217\000\202\002\201\006",
			"a\000\001\000\000\000\000\000\000\200"},
		"chk 1 9; chk -1 0; chk 1 9": {
			"\127\010\127\012\127\010", "\377\377\000\000\001\000\011\000"},
		"l 3; xjp l 1; l 1; ujp l 2; ujp l 3; l 2; ujp l 3": {
			"\120\002\000\373\377\250\007"},
	} {
		p := assembled(t, text+"; stp")
		if string(p.code) != want[0]+"\034" || string(p.constants) != want[1] {
			t.Errorf("%s: code %o, constants %o", text, p.code, p.constants)
		}
	}
}

func TestMoreRangesThanNumbers(t *testing.T) {
	text := "ldc 0 -200"
	for n := 400; n >= 199; n-- {
		text += fmt.Sprintf("; chk %d 0", -n)
	}
	_, err := run(t, assembled(t, wrap(text)), "")
	if err == nil || !strings.Contains(err.Error(), "range -199..0") {
		t.Errorf("got %v", err)
	}
}

var wrongText = map[string]string{
	"add": "no instruction", "adi 3": "end of the line",
	"lod 64 0": "0 to 63", "ldc 4 1e39": "within", "ldc 4 nan": "within",
	"ldc 5 (64)": "member", "ldc 5 (1": "brackets", "lca #a": "# signs",
	"les 4": "sets cannot", "csp foo": "no standard", "ujp 3": "a label",
	"ujp l 9": "not defined", "ent l 1": "wrong kind", "l 1": "twice",
	"xjp l 1": "its table", "cup 256 l 1": "arguments", "lca #€#": "character",
}

func TestErrorsAreAtTheirLines(t *testing.T) {
	for line, want := range wrongText {
		_, err := Assemble(sc("l 1; " + line + "; stp"))
		if err == nil || !strings.HasPrefix(err.Error(), "t.sc:2:") ||
			!strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", line, err, want)
		}
	}
}

func FuzzAssemble(f *testing.F) {
	for line := range wrongText {
		f.Add(sc("l 1; " + line + "; stp").Text)
	}
	for body := range computations {
		f.Add(sc(wrap(body)).Text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		p, err := Assemble(source.NewFile("t.sc", []byte(text)))
		if err == nil {
			survive(t, p)
		} else if _, ok := err.(source.ErrorList); !ok {
			t.Errorf("an error without a position: %v", err)
		}
	})
}
