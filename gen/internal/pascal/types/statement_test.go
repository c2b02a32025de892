// Tangled from book/2-pascal-p/42-statements.md.

package types

import (
	"testing"

	"pentad/gen/internal/pascal/syntax"
)

func TestStatements(t *testing.T) {
	try(t, syntax.ISO(), `const k = 1; type r = record x: integer end;
		var g: integer; s: r; a: array [1..2] of r;
		function f: integer; begin f := 1 end;`, `
with s, a[g] do x := 1 ~ = with _1 = a[g] _1.x := 1
with a[1] do x := 1 ~ = a[1].x := 1
with g do ~ must be a record
if g then ~ a condition must be boolean, not integer
repeat until 1 ~ a condition must be boolean
k := 1 ~ must be a variable
f := 1 ~ must be a variable
g ~ not a procedure
f ~ its result must be used
case 1.5 of 1: end ~ the selector
case g of 1: ; 'a': end ~ this constant must be integer
case g of 1, k: end ~ the label 1 is also used
case g of 1..2: end ~ no ranges as case labels
for g := 1 to 2 do ~ declared in this block's var part
with s do for x := 1 to 2 do ~ cannot be a field
var x: real; | for x := 1 to 2 do ~ the control variable must be
var i: 1..2; | for i := 1 to 'a' do ~ the final value must be integer
var i: integer; | for i := 1 to 2 do read(i) ~ controls a for statement
var i: integer; | for i := 1 to 2 do for i := 1 to 2 do ~ controls a for
var i: integer; procedure p; begin i := 0 end; | for i := 1 to 2 do
	~ may change it`)
}

func TestLabels(t *testing.T) {
	const into = `label 1; | goto 1; begin 1: end`
	try(t, syntax.ISO(), "", into+` ~ jumps into
label 1; procedure p; begin goto 01 end; | 1: if true then goto 1
label 1; procedure p; begin goto 1 end; | begin 1: end ~ jumps into
label 1; procedure p; begin 1: end; | ~ belongs to an outer block
label 1; | ~ on no statement
label 1; | 1: ; 1: ~ already on a statement
label 10000; | 10000: ~ from 0 to 9999
goto 2; 2: ~ the label 2 is not declared`)
	try(t, syntax.P(), "var i: integer;", into+`
label 1; | goto 1; for i := 1 to 2 do 1: ~ jumps into
label 1; procedure p; begin goto 1 end; | 1: ~ no goto out of a procedure`)
}
