// Tangled from book/3-pascal-u/75-placing.md.

package driver

import (
	"strings"
	"testing"

	"pentad/gen/machine"
)

func TestTheMostWantedGetTheShortForms(t *testing.T) {
	const nested = `procedure a; procedure b; procedure c; procedure d;
		begin a end; begin end; begin end; begin end;`
	for text, dear := range map[string]string{
		"var a: array[1..300] of char; i: integer; begin i := 1": "sroi+",
		nested + "begin": "mst ",
		`procedure q; var s, t: set of 0..9; c: char; i: integer;
			begin c := 'a'; c := c; i := 1 end; begin`: "lstri",
		`type t = record n: integer end; procedure q; var r: ^t; begin ` +
			strings.Repeat("with r^ do n := 1;", 9) + "end; begin": "llodi",
	} {
		view, err := Show("code", "p.p", []byte("program p;"+text+" end."),
			Options{})
		if err != nil || strings.Contains(view.String(), dear) {
			t.Errorf("%s: %v\n%s", dear, err, view)
		}
	}
}

func TestLinksAndHiddenVariablesThatAreNeededStay(t *testing.T) {
	p, err := Compile("p.p", []byte(`program p(output);
		type pair = record l: integer end; other = record r: integer end;
		procedure a; var n: integer; x: ^pair; y: ^other;
			procedure count; begin n := n + 1 end;
			procedure b;
				procedure far; begin count end;
				procedure c; procedure d; procedure e; procedure f;
					begin far end; begin f end; begin e end; begin d end;
			begin c end;
			procedure g; procedure h; procedure i; procedure j;
				begin b end; begin j end; begin i end; begin h end;
		begin n := 40; g; new(x); new(y);
			with y^ do r := 0;
			with x^ do begin with y^ do r := 1; l := n + 1 end;
			write(x^.l:1, y^.r:2)
		end;
		begin a end.`), Options{})
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	err = p.Run(t.Context(), machine.Config{Stdout: &out})
	if err != nil || strings.TrimSpace(out.String()) != "42 1" {
		t.Errorf("got %q, %v", &out, err)
	}
}
