// Tangled from book/5-vector-pascal/12-array-expressions.md.

package types

import (
	"testing"

	"pentad/gen/internal/pascal/syntax"
)

const arrays = `type vec = array [0..2] of integer;
	var i: integer; u, v: vec; w: array [1..4] of integer;
	m, n: array [0..2] of vec; xy: array [0..2, 0..1] of integer;
	function twice(k: integer): integer; begin twice := 2 * k end;
	function head(x: vec): integer; begin head := x[0] end;`

func TestLifting(t *testing.T) {
	try(t, syntax.Vector(), arrays, `
m := v * trans u ~ = each ι0 < 3, ι1 < 3 m[ι0, ι1] := v[ι1] * u[ι0]
m := perm[1, 0] n ~ = each ι0 < 3, ι1 < 3 m[ι0, ι1] := n[ι1, ι0]
v := diag m + iota[0] ~ = each ι0 < 3 v[ι0] := m[ι0, ι0] + iota(ι0)
v := twice(u) + head(m) ~ = each ι0 < 3 v[ι0] := twice(u[ι0]) + head(m[ι0])
v := w[u] ~ = each ι0 < 3 v[ι0] := w[u[ι0]]
m := n[u] ~ = each ι0 < 3, ι1 < 3 m[ι0, ι1] := n[u[ι0], ι1]
m := n[][u] ~ = each ι0 < 3, ι1 < 3 m[ι0, ι1] := n[ι0, u[ι1]]
v := m[xy] ~ = each ι0 < 3 v[ι0] := m[xy[*, 0][ι0], xy[*, 1][ι0]]
w[i-1..i+1] := m[][1] ~ = each ι0 < 3 w[i - 1..i + 1][ι0] := m[*, 1][ι0]
i := \+ diag m ~ = i := fold(ι0 < 3; total := 0; m[ι0, ι0] + total)
v := m . u ~ = each ι0 < 3
	v[ι0] := fold(ι1 < 3; total := 0; (m[ι0, ι1] * u[ι1]) + total)
v := u . trans m ~ = each ι0 < 3
	v[ι0] := fold(ι1 < 3; total := 0; (u[ι1] * m[ι0, ι1]) + total)
i := \+ 3 ~ = i := 3
i := (u + v) . w[1..3] + ∑ u × v + rdu max u
i := v . i ~ must be arrays
v := iota i ~ must be a constant
v := w[3..1] ~ runs backwards
v := w[0..2] ~ outside the range 1..4
v := w[u..3] ~ single value
w[u] := v ~ cannot have an array or an implicit index
i := head(w[1..3]) ~ must be a whole array
var p: array [0..2] of ^vec; | m := p[u]^ ~ a subscript for every dimension`)
}
