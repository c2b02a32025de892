// Tangled from book/5-vector-pascal/17-strings-and-dimensions.md.

package types

import (
	"testing"

	"pentad/gen/internal/pascal/syntax"
)

func TestFurtherTypes(t *testing.T) {
	try(t, syntax.Vector(), `type pt = record x, y: real end;
		var s: packed array [1..3] of char; b: boolean;`, `
const m: array [1..2, 1..1] of real = ((1), (2.5)); p: pt = (y: 1); |
const w: set of string = ['a', 'bc']; c: array [0..1] of char = 'ab'; |
b := s = 'ab' ~ = b := s = 'ab '
var w: set of string[9]; n: set of integer; | w := w + ['ab']; n := n >< [1]
var w: set of string; | w := ['a', 'bc'] + ['d']; w := ['d'] + ['a', 'bc']
var w: set of string; | w := w + (['d'] + ['e']); b := ['d'] <= w
var w: set of real; | w := [1] + [2] ~ = w := [1.0] + [2.0]
b := 'de' in ['d'] + ['e']
b := 'de' in ['a'..'e'] ~ cannot apply "in"
var w: set of real; | w := [0.5, 1..3] ~ cannot hold a range
var w: set of string; | w := ['a'..'c'] ~ must be set of string
var w: set of string; | w := -['a'] ~ must be set of string
var w: set of string; v: set of char; | w := v + ['ab'] ~ cannot apply "+"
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
