// Tangled from book/1-pascal0/20-scanner.md.

package pascal0

import (
	"strings"
	"testing"

	"pentad/gen/source"
)

func fileOf(text string) *source.File {
	return source.NewFile("t.p0", []byte(text))
}

func TestEverySpellingScans(t *testing.T) {
	for k := tEql; int(k) < len(spelling); k++ {
		for _, text := range []string{spelling[k],
			strings.ToUpper(spelling[k])} {
			s := scanner{file: fileOf(text)}
			if s.scan(); s.kind != k || s.text != text {
				t.Errorf("%q scans as kind %d, %q", text, s.kind, s.text)
			}
		}
	}
}

func TestTokenBoundaries(t *testing.T) {
	for text, want := range map[string]string{
		"a[1..n].x:=10div 2":   "a [ 1 .. n ] . x := 10 div 2",
		"iffy<>if<=>=<":        "iffy <> if <= >= <",
		"a{ (* }b(* } *)c(**)": "a b c",
		"a(*)b*)c ( *":         "a c ( *",
		"2147483647\f\t007":    "2147483647 007",
	} {
		var got []string
		s := scanner{file: fileOf(text)}
		for s.scan(); s.kind != tEOF; s.scan() {
			got = append(got, s.text)
		}
		if strings.Join(got, " ") != want || s.errs.Len() > 0 {
			t.Errorf("%q: got %q, %v; want %q", text, got, s.errs.Err(), want)
		}
	}
}

func TestColumns(t *testing.T) {
	view, _ := Tokens(fileOf("a {é} 1\n\tif;"))
	want := "1:1 name a 1:7 number 1 2:2 keyword if 2:4 symbol ;"
	if got := strings.Join(strings.Fields(view.String()), " "); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestScannerErrors(t *testing.T) {
	for text, want := range map[string]string{
		"x 2147483648": "1:3: this number is too large",
		"x\n (* y }":   `2:2: this comment has no closing "*)"`,
		"x 'unclosed":  "1:3: Pascal0 has no strings",
		"x é":          "1:3: unexpected character 'é'",
	} {
		_, err := Tokens(fileOf(text))
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}
