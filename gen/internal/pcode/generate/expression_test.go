// Tangled from book/2-pascal-p/58-expression-patterns.md.

package generate

import (
	"strings"
	"testing"

	"pentad/gen/internal/pascal/syntax"
)

// wantCode compares the mnemonics of a main program's statements.
func wantCode(t *testing.T, statements, want string) {
	t.Helper()
	p, err := compile(t, syntax.P(), Cells(), `
		type pair = record l, r: integer end;
		var i: integer; x: real; d: 0..9; p: ^pair; s: set of 0..9;
			a: array[1..9] of pair;
		begin `+statements+` end.`)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, in := range p.Code[4 : len(p.Code)-1] {
		got = append(got, in.Op.String())
	}
	if strings.Join(got, " ") != want {
		t.Errorf("%s\n got %v\nwant %s", statements, got, want)
	}
}

func TestExpressionPatterns(t *testing.T) {
	wantCode(t, "i := a[3].r", "LDO SRO")
	wantCode(t, "i := a[i].r", "LAO LDO CHK DEC IXA IND SRO")
	wantCode(t, "{$r-} i := a[i].r", "LAO LDO DEC IXA IND SRO")
	wantCode(t, "p^.r := d", "LDO INC LDO STO")
	wantCode(t, "p^.l := d", "LDO LDO STO")
	wantCode(t, "d := i mod 3", "LDO LDC MOD CHK SRO")
	wantCode(t, "x := i + x", "LDO FLT LDO ADR SRO")
}
