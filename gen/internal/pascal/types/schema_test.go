// Tangled from book/5-vector-pascal/16-schemas.md.

package types

import (
	"testing"

	"pentad/gen/internal/pascal/syntax"
)

func TestSchemas(t *testing.T) {
	try(t, syntax.Vector(), `type
		odds(n: integer) = array [0..2 * n + 1, 1..3] of real;
		area(a, b: integer) = array [1..a * b] of real;
		grid = array of array of real;
		var i: integer; p: ^odds; q: ^area; g: grid; k: odds(1);
		procedure take(var o: odds); begin end;
		procedure grow(var h: grid); begin setlength(h, 1, 2) end;
		procedure scan(a: array of real); begin end;`, `
new(p, i) ~ = _1 := i newarray(p, 0, (2 * _1) + 1)
i := p^.n + k.n ~ = i := ((high(p^) - 1) div 2) + 1
i := low(g[0]) + high(g) + length(k) ~ = i := (0 + high(g^)) + 4
take(k); take(p^[1..2]); grow(g); scan(g[1]); scan(k[0]); scan(k[][1])
new(p) ~ needs 1 discriminant (n), not 0
new(p, 1.5) ~ n must be integer
i := q^.a ~ cannot be worked out
take(g) ~ must conform to odds
take(k[][1..3]) ~ must conform to odds
scan(g[0] + 1) ~ not an array expression
setlength(g, 1) ~ needs 2 lengths
setlength(k, 1) ~ must be a dynamic array
var o: odds; | ~ has no fixed size
var o: odds(i); | ~ must be a constant
var o: odds(-3); | ~ is empty
var o: real(1); | ~ is not a schema
type t(n: integer) = real; | ~ a schema must be an array
type t(n: integer) = array [i..n] of real; | ~ only constants and discriminants
function f: grid; begin end; | ~ cannot return grid`)
}
