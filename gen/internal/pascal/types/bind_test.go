// Tangled from book/5-vector-pascal/14-ranks-and-hazards.md.

package types

import (
	"testing"

	"pentad/gen/internal/pascal/syntax"
)

func TestRanksAndExtents(t *testing.T) {
	try(t, syntax.Vector(), arrays, `
v := u ~ = v := u
v := w[1..3] * (i + 1) ~ = _1 := i + 1 each ι0 < 3 v[ι0] := w[1..3][ι0] * _1
v := if u > 0 then 6 div 0 else 0 ~ = each ι0 < 3
	v[ι0] := if u[ι0] > 0 then 6 div 0 else 0
v := if u > 0 then i div 2 else 0 ~ = _1 := i div 2 each ι0 < 3
	v[ι0] := if u[ι0] > 0 then _1 else 0
var p: ^vec; | v := if u > 0 then \+ p^ else 0 ~ = each ι0 < 3
	v[ι0] := if u[ι0] > 0 then fold(ι0 < 3; total := 0; p^[ι0] + total) else 0
v := if u > 0 then \+ w[1..2] else \+ w[i..i] ~ =
	_1 := fold(ι0 < 2; total := 0; w[1..2][ι0] + total) each ι0 < 3
	v[ι0] := if u[ι0] > 0 then _1
	else fold(ι0 < 1; total := 0; w[i..i][ι0] + total)
v := if u > 0 then 6 div i else i ~ = _1 := i each ι0 < 3
	v[ι0] := if u[ι0] > 0 then 6 div i else _1
v := if u > 0 then \+ w[u] else 0 ~ = each ι0 < 3 v[ι0] := if u[ι0] > 0
	then fold(ι0 < 3; total := 0; w[u[ι0]] + total) else 0
var d: array of integer; | v := if u > 0 then d . u else \+ d ~ =
	_1 := fold(ι0 along d^; total := 0; d^[ι0] + total)
	each ι0 < 3 v[ι0] := if u[ι0] > 0
	then fold(ι0 along d^; total := 0; (d^[ι0] * u[ι0]) + total) else _1
write(trans v) ~ = each ι0 < 3 write(output, v[ι0])
	after each loop, writeln(output)
v := m ~ has rank 2, but its context has only rank 1
i := v ~ where a single value is needed
i := \+ m ~ has rank 2, but its context has only rank 1
i := m . v ~ where a single value is needed
if u = v then ~ where a single value is needed
procedure p(k: integer); begin end; | p(v) ~ a single value is needed
v := w ~ has 4 elements where the one it must match has 3
i := v . w ~ the extents differ
m := trans xy ~ the extents differ
v := iota 1 ~ no implicit index 1 in a context of rank 1
i := iota 0 ~ no implicit index 0
v := perm[1, 0] m ~ no implicit index 1
v := 1.5 ~ each element assigned must be integer`)
}

func TestHazards(t *testing.T) {
	try(t, syntax.Vector(), arrays, `
v := m . v ~ data hazard: v is read
m := trans m ~ data hazard
m := m - trans \+ m ~ = each ι0 < 3, ι1 < 3, minding m
	m[ι0, ι1] := m[ι0, ι1] - fold(ι2 < 3; total := 0; m[ι0, ι2] + total)
v := v + u ~ = each ι0 < 3 v[ι0] := v[ι0] + u[ι0]
v := v - v[0] ~ = _1 := v[0] each ι0 < 3 v[ι0] := v[ι0] - _1
v := v - \+ v ~ = _1 := fold(ι0 < 3; total := 0; v[ι0] + total)
	each ι0 < 3 v[ι0] := v[ι0] - _1
v := if u > 0 then \+ (v[0] div w) else 0 ~ = each ι0 < 3, buffered
	v[ι0] := if u[ι0] > 0
	then fold(_1 := v[0]; ι0 < 4; total := 0; (_1 div w[ι0]) + total) else 0
v := v[u] ~ = each ι0 < 3, minding v v[ι0] := v[u[ι0]]
m[0] := -m[1] ~ = each ι0 < 3 m[0][ι0] := -(m[1][ι0])
m[0] := -m[i] ~ = each ι0 < 3, minding m[i] m[0][ι0] := -(m[i][ι0])
v := u + head(v) * iota 0 ~ = _1 := head(v)
	each ι0 < 3 v[ι0] := u[ι0] + (_1 * iota(ι0))
function f(k: integer): integer; begin f := v[k] end; | v := f(u)
	~ = each ι0 < 3, buffered v[ι0] := f(u[ι0])
function f: integer; begin inc(i); f := 0 end; var a: vec; | a := f
	~ = each ι0 < 3 a[ι0] := f()`)
}
