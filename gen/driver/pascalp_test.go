// Tangled from book/2-pascal-p/85-options.md.

package driver

import (
	"strings"
	"testing"

	"pentad/gen/machine"
)

const everyTypeP = `program t(output);
type name = packed array[1..3] of char;
	r = record n: name; x: real; s: set of char; b: boolean; p: ^integer end;
var a: array[1..2] of r;
function f(v: r; x: real; s: char; p: boolean): real;
begin if p and (s in v.s) and (v.n < 'abd') then f := v.x * x + v.p^ end;
begin
	with a[2] do begin n := 'abc'; x := 1.5; s := ['z']; new(p); p^ := 4 end;
	a[1] := a[2];
	writeln(a[1].n, a[1].n[2], f(a[1], 2, 'z', true):4:1, maxint:6)
end.`

func TestStorageParametersSurviveTheAssemblyText(t *testing.T) {
	opt := Options{Lang: "p", Settings: map[string]string{"maxint": "32767",
		"intsize": "2", "realsize": "8", "charsize": "3", "boolsize": "2",
		"setsize": "32", "ptrsize": "4"}}
	built, err := Build(t.Context(), "t.pas", []byte(everyTypeP), "t.pcode", opt)
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"pcode", "threaded"} {
		p, err := Compile("t.pcode", built[0].Data, Options{Machine: name})
		if err != nil {
			t.Fatal(err)
		}
		var out strings.Builder
		err = p.Run(t.Context(), machine.Config{Stdout: &out})
		if want := "abcb 7.0 32767\n"; out.String() != want || err != nil {
			t.Errorf("%s: got %q, %v; want %q", name, &out, err, want)
		}
	}
}

func TestOptionsChooseThePartsOfTheListing(t *testing.T) {
	for options, want := range map[string]string{
		"L+,T-,C-": "program t", "L-,T+,C-": "segment of f", "L-,T-,C+": " RETR",
	} {
		text := []byte("(*$" + options + "*)" + everyTypeP)
		view, err := Show("listing", "t.pas", text, Options{Lang: "p"})
		if err != nil {
			t.Fatal(err)
		}
		for _, part := range []string{"program t(", "segment of f", " RETR"} {
			if strings.Contains(view.String(), part) != strings.HasPrefix(part, want) {
				t.Errorf("with %s, the presence of %q is wrong", options, part)
			}
		}
	}
}
