// Tangled from book/2-pascal-p/37-sets.md.

package types

import (
	"testing"

	"pentad/gen/internal/pascal/syntax"
)

func TestSets(t *testing.T) {
	const globals = `var s: set of 1..10; big: set of 0..1000; i: integer;
		b: boolean; ps: packed set of 1..10; cs: set of char;`
	try(t, syntax.ISO(), globals, `
s := [1, 3..5]; s := [] ~ = s := [1, 3..5] s := []
s := s * s; s := s + [2] ~ = s := s * s s := s + [2]
s := big ~ = s := checked set of 1..10(big)
big := big + s ~ = big := big + set of 0..1000(s)
big := s + [i] ~ = big := checked set of 0..1000(set of
	integer(set of integer(s)) + [i])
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
