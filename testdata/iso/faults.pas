program a; var i: integer;
begin i := maxint; i := i + 1 - 1 end.  ### fault "overflow"
---
program a; var i: integer;
begin i := 50000; i := sqr(i) end.  ### fault "overflow"
---
program a; var x: real;
begin x := 0; x := 1 / x end.  ### fault "division by zero"
---
program a; var x: real;
begin x := -1; x := sqrt(x) end.  ### fault "sqrt"
---
program a; var x: real;
begin x := 0; x := ln(x) end.  ### fault "ln"
---
program a; var i: integer; c: char;
begin i := 256; c := chr(i) end.  ### fault "256 is outside"
---
program a; var i: integer;
begin i := 3; case i of 1, 2: end end.  ### fault "no case label has the value 3"
---
program a; var i, j: integer;
begin j := i end.  ### fault `"i" is used but has no value`
---
program a; var i, j: integer;
begin for i := 1 to 2 do j := i;
  j := i end.  ### fault `"i" is used`
---
program a; var i: integer;
function f(b: boolean): integer;
begin if b then f := 1 end;  ### fault "without a result"
begin i := f(true); i := f(false) end.
---
program a;
var r: record case b: boolean of true: (i: integer); false: (c: char) end;
begin r.b := true; r.i := 1;
  r.c := 'x' end.  ### fault `"c" is not in the variant`
---
program a; var p, q: ^integer;
begin new(p); q := p; dispose(p); new(p);
  q^ := 1 end.  ### fault "disposed"
---
program a; var p, q: ^integer;
begin new(p); q := p; dispose(p);
  dispose(q) end.  ### fault "disposed"
---
program a;
type r = record case b: boolean of true: (i: integer); false: () end;
var p: ^r;
begin new(p, true); p^.i := 1; dispose(p, true); new(p, true);
  dispose(p, false) end.  ### fault "variants"
---
program a;
type r = record case b: boolean of true: (i: integer); false: () end;
var p: ^r; x: r;
begin new(p, true);
  x := p^ end.  ### fault "as a whole"
---
program a; var f: text;
begin reset(f) end.  ### fault "never been written"
---
program a; var f: text;
begin writeln(f) end.  ### fault "not been reset or rewritten"
---
program a; var f: text;
begin rewrite(f); get(f) end.  ### fault "open for writing"
---
program a; var f: file of integer;
begin rewrite(f); put(f) end.  ### fault "no value"
---
program a; var f: file of integer;
begin rewrite(f); reset(f); get(f) end.  ### fault "nothing more"
---
program a(input);
begin if eoln then end.  ### fault "eoln at the end"
---
program a(input); var x: real;
begin read(x) end.  ### input "1."  ### fault "number was expected"
---
program a(input); var d: 0..9;
begin read(d) end.  ### input "10"  ### fault "10 is outside 0..9"
---
program a(output); var w: integer;
begin w := 0; write(1:w) end.  ### fault "at least 1"
---
program a; var s: set of 1..5; i: integer;
begin i := 6; s := [i] end.  ### fault "outside"
---
program a;
type digit = 0..9;
var v: array [1..10] of char;
procedure narrow(var x: array [l..h: digit] of char);
begin end;
procedure wide(var x: array [l..h: integer] of char);
begin narrow(x) end;  ### fault "bound 10 is outside 0..9"
begin wide(v) end.
