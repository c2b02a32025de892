// Tangled from book/5-vector-pascal/18-operators.md.

package types

import (
	"testing"

	"pentad/gen/internal/pascal/syntax"
)

func TestFurtherOperators(t *testing.T) {
	try(t, syntax.Vector(), `var i: integer; r: real; d: double; b: boolean;
		y: byte; h: shortint; p, q: pixel; s: string; e: set of 1..9;
		c: (red, green);`, `
d := 1 / i ~ = d := 1.0 / double(i)
p := p * q -: q ~ = p := (p * q) - q
p := p * 0.5 ~ = p := pixel(real(p) * 0.5)
p := if b then q else 1 ~ = p := if b then q else pixel 127
y := y +: 1; h := h -: 1 ~ = y := y +: 1 h := h -: 1
r := /r; i := *i; b := and b ~ = r := 1.0 / r i := 1 * i b := true and b
i := i and b ~ = i := if b then i else 0
s := 2 * 'ab' + 'c' ~ = s := 'ababc'
e := -e; e := -[2] ~ = e := [1..9] - e e := [1..9] - [2]
r := 2 ** 3 + sqrt abs -4 + max(1, 2) ~ = r := 12.0
var max, abs: integer; | max := abs - 1 max abs ~ = max := (abs - 1) max abs
y := y +: i ~ both must lie in 0..255
y := y +: h ~ both must lie in 0..255
i := i pow r ~ cannot apply "pow"
i := i >< i ~ cannot apply "><"
i := if b then 1 else 'a' ~ like the other
i := if i then 1 else 2 ~ a condition must be boolean
var n: set of integer; | n := -n ~ too many possible members`)
}

func TestOverloading(t *testing.T) {
	try(t, syntax.Vector(), `type z = record re: real end;
		var zero, a: z; v: array [1..2] of z; b: boolean;
		function add(x, y: z): z; begin add := x end;
		function less(x, y: z): boolean; begin less := true end;
		function up(x: real): z; begin up := zero end;
		operator + = add, zero; operator < = less; operator cast = up;`, `
a := a + 1; b := a < a ~ = a := add(a, up(1.0)) b := less(a, a)
a := +a; a := a and b ~ = a := add(zero, a) a := if b then a else zero
a := \+ v ~ = a := fold(ι0 < 2; total := zero; add(v[ι0], total))
var s: set of z; | v := v + 2; s := [a]; b := a in s
a := a * a ~ cannot apply "*" to z and z
operator * = up, zero; | ~ a function with 2 value parameters
operator * = add; | ~ identity element must follow
operator * = add, b; | ~ the identity element must be z
operator > = less, b; | ~ has no identity element`)
}
