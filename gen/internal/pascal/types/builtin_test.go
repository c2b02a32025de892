// Tangled from book/2-pascal-p/44-standard-procedures.md.

package types

import (
	"testing"

	"pentad/gen/internal/pascal/syntax"
)

func TestBuiltins(t *testing.T) {
	const globals = `type hue = (red, green);
		shape = record case b: boolean of true: (); false: () end;
		var i: integer; r: real; h: hue; p: ^shape;
		a: array [1..9] of char; z: packed array [1..2] of char;`
	try(t, syntax.ISO(), globals+"f: file of real;", `
write(f, i) ~ = f^ := real(i) put(f)
readln(i); writeln(r:1:2) ~ = read(input, i) readln(input)
	write(output, r:1:2) writeln(output)
unpack(z, a, 3); new(p, true) ~ = unpack(a, 3, z) new(p, true)
i := ord(succ(red)) + ord(chr(65)) ~ = i := 66
i := round(i) ~ the argument of round must be a real
r := succ(r) ~ the argument of succ must be
i := abs(1, 2) ~ "abs" takes 1 argument, not 2
i := write(1) ~ has no value
write(h) ~ cannot write hue
write(a) ~ cannot write array
write(i:1:2) ~ only a real has digits
write(output) ~ needs something to write
write(f, r:3) ~ only a text file takes a width
read(h) ~ cannot read hue
read(ord(i)) ~ must be a variable
readln(f) ~ must be a text file
if eoln(f) then ~ must be a text file
reset(i) ~ must be a file
new(i) ~ must be a pointer
new(p, true, true) ~ no variant part
new(p, 1) ~ must be boolean
pack(z, 1, a) ~ not packed
mark(p) ~ "mark" is not declared`)
	try(t, syntax.P(), globals, `
mark(p); release(p); write(true) ~ = mark(p) release(p) write(output, true)
dispose(p) ~ Pascal-P has no dispose; use mark and release`)
}
