// Tangled from book/2-pascal-p/36-expressions.md.

package types

import (
	"testing"

	"pentad/gen/internal/pascal/syntax"
)

func TestPaths(t *testing.T) {
	try(t, syntax.ISO(), `const k = 'ab'; type link = ^node;
		node = record key: integer; next: link end;
		var p: link; i: integer; c: char; m: array [1..2, 'a'..'b'] of integer;
		function f: link; begin f := nil end; procedure q; begin end;`, `
i := m[1]['a'] + m[i, c] ~ = i := m[1]['a'] + m[i][c]
p := f; c := input^ ~ = p := f() c := input^
i := p^.kye ~ did you mean "key"?
i := p.key ~ write "^."
i := i.key ~ must be a record
i := i^ ~ must be a pointer or a file
i := i[1] ~ a subscript needs an array
i := m[3, c] ~ outside the range 1..2
i := m[c, c] ~ this subscript must be integer, not char
i := m[1..2, c] ~ ISO Pascal has no ranges
i := f^.key ~ a function's result
c := k[1] ~ index a constant
i := q ~ has no value
write('') ~ no empty string
i := abs(i:2) ~ only write and writeln`)
}

func TestSets(t *testing.T) {
	const globals = `var s: set of 1..10; big: set of 0..1000; i: integer;
		b: boolean; ps: packed set of 1..10; cs: set of char;`
	try(t, syntax.ISO(), globals, `
s := [1, 3..5]; s := [] ~ = s := [1, 3..5] s := []
s := s * s; s := s + [2] ~ = s := s * s s := s + [2]
s := big ~ = s := checked set of 1..10(big)
big := big + s ~ = big := big + set of 0..1000(s)
b := (i in []) or ([] = []) or ([i] <= big) or ('a' in cs); s := [5..1]
s := [11] ~ a member outside the range 1..10
s := [1, 'a'] ~ like the others
s := [1.5] ~ a member of a set must be
s := cs ~ must be set of 1..10
s := ps ~ must be set of 1..10
b := 'a' in s ~ cannot apply "in"
b := s < s ~ cannot apply "<"`)
	try(t, syntax.U(), "var b: boolean;", `b := 1 in [64] ~ ordinals 0..63`)
}
