// Tangled from book/2-pascal-p/38-operators.md.

package types

import (
	"testing"

	"pentad/gen/internal/pascal/syntax"
)

func TestOperators(t *testing.T) {
	const globals = `var i: integer; r: real; b: boolean; c: char; p: ^char;
		s: packed array [1..2] of char; a: array [1..2] of char;`
	try(t, syntax.ISO(), globals, `
r := i / 2 + r ~ = r := (real(i) / 2.0) + r
i := (-7) mod 2; i := -7 mod 2; i := -7 div 2 ~ = i := 1 i := -1 i := -3
i := maxint + 1; i := 1 div 0 ~ = i := 2147483647 + 1 i := 1 div 0
b := not (1 < 2) or ('ab' < 'b ') ~ = b := true
r := sqrt(4) + abs(-1); i := round(-2.5) ~ = r := 3.0 i := -3
b := (s < 'ab') and (p <> nil) and (nil = p) and (c > 'a')
b := i < 1 and b ~ needs brackets
i := r div 2 ~ "/" divides reals
i := i and 1 ~ cannot apply "and"
b := p < p ~ cannot apply "<"
b := a = a ~ cannot apply "="
b := s = 'abc' ~ cannot apply "="
b := not i ~ cannot apply "not"
c := c + c ~ cannot apply "+"`)
	try(t, syntax.P(), globals, `i := (-7) mod 2 ~ = i := -1`)
	try(t, syntax.Vector(), globals+"u: cardinal; l: int64;", `
i := maxint + 1; i := -1 shr 1 ~ = i := -2147483648 i := 0
i := (-1) shr 28; i := not 5; i := 3 pow 4 ~ = i := 15 i := -6 i := 81
u := u + 1; l := u + i ~ = u := u + 1 l := int64(u) + int64(i)
u := u and $ffff0000 ~ = u := u and 4294901760
i := 200 +: 100; i := 2 max 3 min 1 ~ = i := 255 i := 1`)
}
