// Tangled from book/2-pascal-p/46-listings.md.

package types

import (
	"strings"
	"testing"

	"pentad/gen/internal/pascal/syntax"
)

func TestNamesOfOperations(t *testing.T) {
	if Ge.String() != ">=" || PixelToByte.String() != "pixel2byte" ||
		Halt.String() != "halt" {
		t.Errorf("names are out of step: %s %s %s", Ge, PixelToByte, Halt)
	}
}

func TestSymbols(t *testing.T) {
	prog := expect(t, Config{Dialect: syntax.U()}, `program t;
		type r = record c: char; x: real end; var v: r;
		procedure p(var q: r); begin v := q end; begin p(v) end.`, "", "")
	const want = "procedure p q: r size 6 level 1, var " +
		"program t type r = record c, x end size 6 align 2 " +
		"c: char size 1 at 0 x: real size 4 at 2 " +
		"v: r size 6 level 0, captured, addressed"
	got := strings.Join(strings.Fields(prog.Symbols().String()), " ")
	if got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}
