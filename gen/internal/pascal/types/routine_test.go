// Tangled from book/5-vector-pascal/19-routines.md.

package types

import (
	"testing"

	"pentad/gen/internal/pascal/syntax"
)

func TestFurtherRoutines(t *testing.T) {
	try(t, syntax.Vector(), "var i: integer; r: real; c: (red, green);", `
var h: char; | inc(h, 2); dec(i, 2) ~ =
	h := checked char(integer(h) + 2) i := i - 2
inc(c, r) ~ must be (red, green), not real
i := sizeof(word) + high(byte) + pixel2byte(1.0) ~ = i := 512
var m: array [1..2, 1..3] of integer;
	function f: integer; begin inc(i); f := i end; | inc(m[f]) ~ =
	_1 := f() each ι0 < 3 m[_1][ι0] := m[_1][ι0] + 1
exit(1) ~ only in a function
i := integer(r) ~ use round or trunc
var v: ^real; | v := @3 ~ has an address
var v: procedure; procedure w; begin end; | v := @w ~ inside another procedure`)
}
