// Tangled from book/5-vector-pascal/16-further-types.md.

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

func TestFurtherTypes(t *testing.T) {
	try(t, syntax.Vector(), `type pt = record x, y: real end;
		var s: packed array [1..3] of char; b: boolean;`, `
const m: array [1..2, 1..1] of real = ((1), (2.5)); p: pt = (y: 1); |
const w: set of string = ['a', 'bc']; c: array [0..1] of char = 'ab'; |
b := s = 'ab' ~ = b := s = 'ab '
var w: set of string[9]; n: set of integer; | w := w + ['ab']; n := n >< [1]
const m: array [1..2] of real = (1, 2, 3); | ~ has 2 elements, but 3
const m: array [1..2] of real = 1; | ~ this value must be array
const m: array [1..2] of byte = (1, 'a'); | ~ this value must be byte
const p: pt = (x: 1; z: 2); | ~ has no field "z"
const c: boolean = b; | ~ must be constant
var t: string[512]; | ~ from 1 to maxstring
var t: set of pt; | ~ no operator "<" for pt`)
}

func TestDimensions(t *testing.T) {
	try(t, syntax.Vector(), `type si = (len, time); other = (cash);
		var m: real of len; s: real of time; v: real of len * time pow -1;
		a: double of len pow 2; r: real; c: real of cash;`, `
m := 2; v := m / s; a := m pow 2 + sqr(m); m := sqrt(a); r := m / m
if m > 0 then m := -m max v * s
m := s ~ must be real of len, not real of time
m := r ~ must be real of len, not real
m := m + 1 ~ do not agree
if m < s then ~ do not agree
r := m * c ~ do not agree
r := sin(m) ~ sin has no meaning
a := m pow round(r) ~ a constant power
var x: real of len * cash; | ~ one and the same enumeration
var x: integer of len; | ~ reals can have dimensions`)
}
