package highlight

import (
	"strings"
	"testing"

	"pentad/weave/internal/doc"
)

// marked returns code with each classified token as class«text».
func marked(lines []doc.Line) string {
	var b strings.Builder
	for _, line := range lines {
		for _, t := range line {
			if t.Class == doc.Plain {
				b.WriteString(t.Text)
			} else {
				b.WriteString(string(" ktlscdw"[t.Class]) + "«" + t.Text + "»")
			}
		}
		b.WriteString("\n")
	}
	return strings.TrimSuffix(b.String(), "\n")
}

func TestLines(t *testing.T) {
	for _, c := range [][3]string{
		{"go", "if x.int == nil { // why\n\tvar s string = `a\nb`", "k«if» x.int == l«nil» { c«// why»\n\tk«var» s t«string» = s«`a»\ns«b`»"},
		{"pascal", "PROCEDURE p(x1: Byte); { a\nb } y := '{' + $ff", "k«PROCEDURE» d«p»(x1: t«Byte»); c«{ a»\nc«b }» y := s«'{'» + l«$ff»"},
		{"pascal0", "a[1..2] (* if *)", "a[l«1»..l«2»] c«(* if *)»"},
		{"salgol", `let end.of = "a'"b" ! if`, `k«let» end.of = s«"a'"b"» c«! if»`},
		{"ilcg", "pattern r means [int32] /* x */", "k«pattern» d«r» k«means» [t«int32»] c«/* x */»"},
		{"asm", ".L1:\n\taddl $4, %eax # up\n\tadd x0, x1, #1", "d«.L1:»\nk«\taddl» l«$4», t«%eax» c«# up»\nk«\tadd» t«x0», t«x1», l«#1»"},
		{"listing", "   12  01 0a  ADD 3 ; x", "c«   12  01 0a » ADD l«3» c«; x»"},
		{"c", "int n = 0; return \"s\"; // c", "t«int» n = l«0»; k«return» s«\"s\"»; c«// c»"},
		{"no-such-language", "if 1\n\n2", "if 1\n\n2"},
	} {
		if got := marked(Lines(c[0], c[1])); got != c[2] {
			t.Errorf("%s:\n got %q\nwant %q", c[0], got, c[2])
		}
	}
}

func FuzzTextIsKept(f *testing.F) {
	for _, lang := range []string{"go", "pascal", "salgol", "ilcg", "asm", "listing", "ebnf", "sh"} {
		f.Add(lang, "a := `open\r\n\t'\xff {/* \"\n\n")
	}
	f.Fuzz(func(t *testing.T, lang, text string) {
		got := ""
		for _, line := range Lines(lang, text+"\n") {
			got += line.String() + "\n"
		}
		if got != text+"\n" {
			t.Errorf("%q became %q", text, got)
		}
	})
}
