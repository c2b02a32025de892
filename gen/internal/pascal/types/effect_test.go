// Tangled from book/5-vector-pascal/15-effects.md.

package types

import (
	"testing"

	"pentad/gen/internal/pascal/syntax"
)

func TestPurity(t *testing.T) {
	try(t, syntax.Vector(), arrays+`procedure bump(var k: integer);
		begin inc(k) end; procedure say; begin writeln end;`, `
pure function f(k: integer): integer; begin bump(k); f := twice(k) + f(i) end; |
pure procedure f; begin i := 1 end; | ~ "f" is pure, so it may not change i
pure procedure f; begin bump(i) end; | ~ may not change i
pure procedure f(var k: integer); begin k := 1 end; | ~ may not change k
pure procedure f; procedure g; begin i := 1 end; begin end; | ~ may not
pure procedure f; begin writeln end; | ~ may not use a file
pure procedure f; begin say end; | ~ may not call "say"`)
}
