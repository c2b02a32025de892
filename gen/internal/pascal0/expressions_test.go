// Tangled from book/1-pascal0/50-expressions.md.

package pascal0

import (
	"strings"
	"testing"
)

const variables = `program p; const c = 1; type pair = record left: integer end;
	var n: integer; b: boolean; a: array [1..3] of integer; r: pair;
	procedure q(v: integer; var w: integer); begin end;
	begin `

func TestExpressionErrors(t *testing.T) {
	for text, want := range map[string]string{
		"n + b":                  `an operand of "+" must be integer, not boolean`,
		"-b":                     `an operand of "-" must be integer`,
		"a[b]":                   "an index must be integer",
		"a[4]":                   "index 4 is outside the bounds 1..3",
		"a[c - 1]":               "index 0 is outside",
		"n[1]":                   "integer, which is not an array",
		"a.left":                 "which is not a record",
		"r.lefft":                `pair has no field "lefft"; did you mean "left"?`,
		"(a)":                    "whole array or record",
		"pair":                   "is a type, not a value",
		"1 mod (c - 1)":          "division by zero",
		"maxint + 1":             "overflow",
		"(-maxint - 1) div (-1)": "would be 2147483648",
		"1 < n < 3":              "do not chain",
		"2 * -1":                 "expected a value",
		"1.5 * n":                "no real numbers",
		"nothing[1].x + 1":       "not declared",
	} {
		wantErrors(t, variables+"n := "+text+" end.", want)
	}
	wantErrors(t, variables+"n := 0.5;\nn := b end.", "no real", "assigned")
	wantErrors(t, variables+"n := 1.", `expected "end"`)
	wantErrors(t, `program p; procedure q; var n: integer;
		procedure r; begin n := 1 end; begin end; begin end.`, "out of reach")
}

func TestFolding(t *testing.T) {
	for text, want := range map[string]string{
		"10 - 3 - 2": "5", "2 + 3 * 4": "14", "(-7) div 2": "-3",
		"(-7) mod 2": "-1", "7 mod (-2)": "1", "-maxint - 1": "-2147483648",
		"(1 < 2) and not false": "true", "false or (true < false)": "false",
	} {
		view, err := Tree(fileOf("program p; const c = " + text +
			"; begin end."))
		if err != nil || !strings.Contains(view.String(), "c = "+want+"\n") {
			t.Errorf("%s: got %v %v, want %s", text, view, err, want)
		}
	}
}
