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
