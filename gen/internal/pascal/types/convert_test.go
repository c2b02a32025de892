// Tangled from book/2-pascal-p/34-compatibility.md.

package types

import (
	"testing"

	"pentad/gen/internal/pascal/syntax"
)

func TestCompatibility(t *testing.T) {
	const globals = `var i: integer; d: 0..9; r: real;
		a: array [1..3] of char; b: array [1..3] of char;
		s: packed array [1..3] of char; p: ^real; q: ^real;`
	try(t, syntax.ISO(), globals, `
r := i; r := 2 ~ = r := real(i) r := 2.0
d := i ~ = d := checked 0..9(i)
d := i mod 10 ~ = d := 0..9(i mod 10)
d := 10 ~ 10 is outside the range 0..9
i := r ~ use round or trunc
a := b ~ declared separately
p := q ~ declared separately
p := nil; s := 'abc'
s := 'ab' ~ must be packed array [1..3] of char
a := 'abc' ~ must be array [1..3] of char
var f, g: text; | f := g ~ a file cannot be copied`)
	try(t, syntax.P(), globals, `a := b; p := q`)
	try(t, syntax.Vector(), globals+"y: byte; x: pixel; w: string[2];", `
y := 300; y := i ~ = y := 44 y := byte(i)
s := 'a'; w := 'abc' ~ = s := 'a ' w := 'ab'
s := 'abcd' ~ must be packed array
x := 1; x := -3.0; x := 0 ~ = x := pixel 127 x := pixel -128 x := pixel 0
p := @r; w := s; s := w; w := s[1]`)
}
