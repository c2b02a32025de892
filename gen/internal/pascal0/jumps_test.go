// Tangled from book/1-pascal0/55-conditions.md.

package pascal0

import (
	"strings"
	"testing"
)

func TestConditionErrors(t *testing.T) {
	for text, want := range map[string]string{
		"n":               "a condition must be boolean, not integer",
		"n = b":           "cannot compare integer with boolean",
		"a = a":           "whole array or record",
		"not n":           `the operand of "not" must be boolean`,
		"b or n":          `an operand of "or" must be boolean`,
		"n < 1 and n > 2": "put parentheses around comparisons",
	} {
		wantErrors(t, variables+"if "+text+" then end.", want)
	}
}

func TestCodeLimit(t *testing.T) {
	for _, text := range []string{
		strings.Repeat("n := n + 1;", 12_000),
		"if b" + strings.Repeat(" and (b or b)", 12_000) + " then",
	} {
		wantErrors(t, variables+text+" end.", "the limit is 32767")
	}
}
