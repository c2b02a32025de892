// Tangled from book/2-pascal-p/40-procedures.md.

package types

import (
	"testing"

	"pentad/gen/internal/pascal/syntax"
)

func TestHeadingsAndBodies(t *testing.T) {
	try(t, syntax.ISO(), "type r = record end;", `
procedure p(i: integer); forward; procedure p; begin i := 1 end; | p(1)
procedure p(i: integer); forward; procedure p(i: integer); begin end; |
	~ repeats only its name
procedure p; forward; function p; begin end; | ~ does not match
procedure p; forward; | ~ its body never comes
function f: integer; begin end; | ~ never given a result
function f; begin f := 1 end; | ~ the type of its result
function f: char; begin read(f) end; | ~ must be a variable
function f: r; begin end; | ~ cannot return r
procedure p(f: text); begin end; | ~ only be a var parameter
procedure p(a: array [1..2] of r); begin end; | ~ the name of a type
function f: char; procedure g; begin f := 'x' end; begin g end; |`)
	try(t, syntax.P(), "", `
procedure p(i: char); forward; procedure p(j: char); begin j := 'a' end; |
procedure p(i: char); forward; procedure p(i: real); begin end; |
	~ does not match
procedure p(procedure q); begin end; | ~ no procedures or functions as
procedure p(a: array [l..h: char] of char); begin end; | ~ no conformant`)
}

func TestCalls(t *testing.T) {
	try(t, syntax.ISO(), `type small = 1..9;
		var i: integer; d: small; a: array [small] of real;
		b: array [0..1] of real; c: array [1..2] of real;
		k: packed record n: integer end;
		v: record case t: boolean of true, false: () end;
		procedure ref(var n: integer); begin end;
		procedure flag(var b: boolean); begin end;
		procedure two(x, y: real); begin end;
		procedure sum(var a, b: array [lo..hi: small] of real);
		begin a := b; a[lo] := hi end;
		procedure run(procedure p(x, y: real)); begin p(1, 2) end;`, `
two(i, 1); run(two); sum(a, a) ~ = two(real(i), 1.0) run(@two) sum(a, a)
two(1) ~ "two" takes 2 arguments, not 1
two(1, 'a') ~ the argument for y must be real, not char
ref(d) ~ the very type integer, not small
ref((i)) ~ must be a variable
ref(1) ~ must be a variable
ref(k.n) ~ part of a packed variable
flag(v.t) ~ the tag of a variant part
sum(b, b) ~ must conform to
sum(a, c) ~ the same type as the one before
run(ref) ~ the argument for p must be procedure
run(sin) ~ is built in
procedure q(x: real; y: real); begin end; | run(q) ~ must be procedure
i(1) ~ must be a procedure or function`)
	try(t, syntax.Vector(), "", `
function f(s: string[f]): char; begin end; | ~ "f" is not declared
procedure p(protected n: integer); begin n := 1 end; | ~ is protected
function f: char; begin result := 'a' end; function g: char;
	begin exit('b') end; | f`)
}
