// Tangled from book/2-pascal-p/22-parsing-declarations.md.

package syntax

import (
	"strings"
	"testing"

	"pentad/gen/source"
)

func parsed(d Dialect, text string) (*File, *source.Diagnostics) {
	var errs source.Diagnostics
	f := source.NewFile("t", []byte("program t;\n"+text))
	return Parse(f, Config{Dialect: d}, &errs), &errs
}

func TestRecovery(t *testing.T) {
	for _, c := range []struct {
		text, first string
		count       int
	}{
		{"begin a := 1\nb := 2 end.", `2:13: expected ";" before "b"`, 1},
		{"begin a = 1;\nb := ; c := 3 end.", `expected ":=", found "="`, 2},
		{"begin while a > do begin b; c end; d end.", "an expression", 1},
		{"begin if a then b; else c end.", `"else" has no "if"`, 1},
		{"begin case ) of 1: a; 2: b end; c end.", "an expression", 1},
		{"begin if a < b and c < d then end.", "do not chain", 1},
		{"procedure p; begin begin a end;\nprocedure q; begin end; begin end.",
			`expected "end"`, 1},
		{"procedure p(a b: c; var d: e); begin end; begin end.", `":"`, 1},
		{"type r = record a: ; b: c end; s = d; begin end.", "a type", 1},
		{"var end: t; begin end.", "reserved word", 1},
		{"begin a := 'x\nend.", "not closed", 1},
		{"begin { end.", "never closed", 1},
		{"begin\nbeign\nif a then b\nend\nend.", `did you mean "begin"?`, 1},
		{"begin whiel a do\nb end.", `did you mean "while"?`, 1},
		{"var a: t;\nbegn\nif a then begin b; c end;\nd\nend.",
			`3:1: "begn" starts no declaration; did you mean "begin"?`, 1},
		{"var a: t;\nprocdure p;\nbegin a; b end;\nbegin end.", "mean", 1},
		{"begin if a then\nb; c\nelse d\nend.", `"end" missing?`, 1},
		{"begin if a then begin b\nelse c;\nd; e\nend.", `"end" missing?`, 1},
		{"begin a(\"it's\");\nb := c % 2\nend.", "single quotes", 2},
		{"begin end", `the "." that ends`, 1},
		{"var a: t; const b = 1; begin end.", "in the order", 1},
		{"const b = 1 + 2; begin end.", "not an expression", 1},
		{"begin case a of 1: b; otherwise c end end.", "no default arm", 1},
	} {
		_, errs := parsed(ISO(), c.text)
		if errs.Len() != c.count ||
			!strings.Contains(errs.Err().Error(), c.first) {
			t.Errorf("%s\ngot %v\nwant %d, with %s",
				c.text, errs.Err(), c.count, c.first)
		}
	}
}

func TestDepthIsBounded(t *testing.T) {
	for start, piece := range map[string]string{
		"begin a := ": "(", "begin a := 1": "+1", "begin ": "begin ",
		"type t = ": "array of ", "": "procedure p;", "begin a": "^",
		"begin b := ": "not ", "begin if a then": " else if a then",
	} {
		f, errs := parsed(Vector(), start+strings.Repeat(piece, 20000))
		if f != nil || errs.Len() != 1 ||
			!strings.Contains(errs.Err().Error(), "too deeply") {
			t.Errorf("%s%s...: %.200v", start, piece, errs.Err())
		}
	}
}
