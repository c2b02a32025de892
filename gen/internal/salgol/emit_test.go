// Tangled from book/4-s-algol/44-addresses.md.

package salgol

import (
	"strings"
	"testing"
)

// codeOf returns a program's instructions, without the routine ones.
func codeOf(t *testing.T, text string) string {
	t.Helper()
	p, err := Compile(fileOf("%nonewline\n" + text))
	if err != nil {
		t.Fatal(err)
	}
	var code []string
	for _, in := range p.Listing().Code[:len(p.Code)-2] {
		code = append(code, strings.TrimSpace(in.Op+" "+in.Operands))
	}
	return strings.Join(code, "; ")
}

func TestAddresses(t *testing.T) {
	got := codeOf(t, `let r = 1 + { let s = "a"; let x = 2.5; x }`)
	want := `enter 13, 3; ldc.si 1; ldc.string "a"; ldc.real 2.5; dlocal 9; ` +
		"retract real, 9, 2; float.op 1; plus.op real; retract void, 8, 2"
	if got != want {
		t.Errorf("got %s", got)
	}
}
