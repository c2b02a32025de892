// Tangled from book/1-pascal0/45-declarations.md.

package pascal0

import (
	"strings"
	"testing"
)

func TestDeclarationErrors(t *testing.T) {
	for _, c := range [][2]string{
		{"var a, A: integer;", `"A" is already declared`},
		{"type t = record a, a: integer end;", `"a" is already declared`},
		{"type t = array [1..2] of t;", `"t" is not declared`},
		{"var a: integr;", `did you mean "integer"?`},
		{"var a: true;", "is a constant, not a type"},
		{"var a: array [2..1] of integer;", "wrong way round"},
		{"var a: array [false..1] of integer;", "a bound must be integer"},
		{"var a: array [0..maxint] of integer;", "8589934592 bytes"},
		{"var a, b: array [1..3000000] of integer;", "24000000 bytes"},
		{"var n: integer; const c = n;", "must be a constant"},
		{"const c = d;\n e = 1 div c;\n f = c + 1;", `"d" is not declared`},
		{"a: integer;", `expected "var" or "begin"`},
		{"type t = record a: integer b: boolean end;", `expected ";"`},
		{"type t = record end; procedure q(r: t); begin end;", `marked "var"`},
		{"procedure q(var r: record end); begin end;", "must be a name"},
		{"procedure q(a: integer, b: boolean);\nbegin b := true end;", `";"`},
	} {
		wantErrors(t, "program p; "+c[0]+"\nbegin end.", c[1])
	}
}

func TestBigArraysGoToTheBack(t *testing.T) {
	view, err := Symbols(fileOf(`program p;
		var a: array [1..999] of integer; n: integer; begin end.`),
		Options{Machine: "risc"})
	if err != nil || !strings.HasSuffix(view[0].Text, "G+4") ||
		!strings.HasSuffix(view[1].Text, "G+0") {
		t.Errorf("got %v\n%s", err, view)
	}
}

func TestLayout(t *testing.T) {
	const text = `program p; var g: boolean;
		procedure q(a: integer; var b: boolean);
		var r: array [-1..1] of record x, y: integer end; z: integer;
		begin end; begin end.`
	for m, want := range map[string]string{
		"stack": "G+8 0 FP+8 FP+12 +0 +4 FP+16 FP+40",
		"risc":  "G+0 0 FP+12 FP+8 +0 +4 FP-24 FP-28",
	} {
		view, err := Symbols(fileOf(text), Options{Machine: m})
		var got []string
		for _, line := range view {
			got = append(got, line.Text[strings.LastIndex(line.Text, " ")+1:])
		}
		if err != nil || strings.Join(got, " ") != want {
			t.Errorf("%s: got %v\n%s", m, err, view)
		}
	}
}
