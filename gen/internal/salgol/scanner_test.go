// Tangled from book/4-s-algol/24-lexis.md.

package salgol

import "testing"

func TestTokens(t *testing.T) {
	for text, want := range map[string]string{
		"a..1 x.":      "1 name a..1 1 name x.",
		"1. 1e2 1E2":   "1 real 1. 1 real 1e2 1 integer 1 1 name E2",
		"1else":        "1 integer 1 1 symbol else",
		":::=+++":      "1 symbol :: 1 symbol := 1 symbol ++ 1 symbol +",
		"a!b\n%ul\nc":  "1 name a 3 name c after a break",
		"\"'s'\"\n\"b": `1 string "''s'"'n" 2 name b`,
		"a ? \"":       "1 name a",
	} {
		v, err := Tokens(fileOf(text))
		if got := squeeze(v.String()); err != nil || got != want {
			t.Errorf("%q: got %s, %v", text, got, err)
		}
	}
}
