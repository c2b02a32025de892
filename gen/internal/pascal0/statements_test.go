// Tangled from book/1-pascal0/58-calls.md.

package pascal0

import "testing"

func TestStatementErrors(t *testing.T) {
	for text, want := range map[string]string{
		"n = 1":       `expected ":=" before "="`,
		"n := b":      "the value assigned must be integer, not boolean",
		"a := a":      "whole array or record",
		"a := 1":      "must be array [1..3] of integer, not integer",
		"c := 1":      "is a constant, not a variable or a procedure",
		"q(1)":        `"q" takes 2, not 1`,
		"q(1, n, n)":  `"q" takes 2, not 3`,
		"q(b, n)":     `the argument for "v" must be integer`,
		"q(1, n + 0)": `the argument for "w" must be a variable`,
		"q(1, (n))":   "must be a variable",
		"q(1, +n)":    "must be a variable",
		"read(c)":     "must be a variable",
		"read(b)":     `an argument of "read" must be integer`,
		"write":       `"write" needs an argument`,
		"writln(n)":   `did you mean "writeln"?`,
	} {
		wantErrors(t, variables+text+" end.", want)
	}
}
