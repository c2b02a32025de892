// Tangled from book/4-s-algol/36-scopes.md.

package salgol

import "testing"

func TestSymbols(t *testing.T) {
	v, err := Symbols(fileOf("structure s(real r; cpntr p)\n" +
		"procedure f(real x; string t; int n); {}"))
	want := "1 s structure(real, pntr) level 0, main stack 8 " +
		"1 r real cell 2 of s 1 p cpntr cell 1 of s " +
		"2 f (real, string, int) level 0, main stack 9 " +
		"2 x real level 1, main stack 5 2 t string level 1, pointer stack 0 " +
		"2 n int level 1, main stack 7"
	if got := squeeze(v.String()); err != nil || got != want {
		t.Errorf("got %s, %v", got, err)
	}
}
