program broadcast;
var m: array [1..2, 0..2] of integer; v: array [0..2] of integer;
    w: array [1..2] of integer; t: array [0..2, 1..2] of integer;
begin
  v := iota 0 + 1; m := v * 10 + iota 0;
  write(m:3);                      ### output " 11 21 31\n 12 22 32\n\n"
  w := \+ m; write(w:3);           ### output " 63 66\n"
  t := trans m; write(t[2]:3);     ### output " 31 32\n"
  m := m - trans w; write(m[2]:4)  ### output " -54 -44 -34\n"
end.
---
program reductions;
const v: array [1..5] of integer = (3, 9, 4, 1, 7);
var m: array [1..2, 1..5] of integer;
begin
  writeln(\+ v, \* v, \max v, \min v, \- v, rdu + v * v);  ### words "24 756 9 1 4 156"
  writeln(\and (v > 0), \or (v > 8), \and (v > 1));        ### words "true true false"
  m := v * iota 0;
  writeln(\+ \+ m, \max \+ m)                              ### words "72 48"
end.
---
program products;
const a: array [1..2, 1..2] of integer = ((1, 2), (3, 4));
      v: array [1..2] of integer = (5, 6);
var c: array [1..2, 1..2] of integer; w: array [1..2] of integer;
begin
  c := a . a; write(c);  ### words "7 10 15 22"
  w := a . v; write(w);  ### words "17 39"
  w := diag a; write(w, v . v)  ### words "1 4 61"
end.
---
program permuted;
var a: array [0..1, 0..2, 0..3] of integer; b: array [0..2, 0..3, 0..1] of integer;
    five: array [0..1, 0..1, 0..1, 0..1, 0..1] of byte;
begin
  a := 100 * iota 0 + 10 * iota 1 + iota 2;
  b := perm[2, 0, 1] a;
  writeln(b[2, 3, 1], b[1, 0, 0]);  ### words "123 10"
  five := iota 0 + iota 4; writeln(\+ \+ \+ \+ \+ five)  ### words "32"
end.
---
program gathers;
const table: array [0..3] of integer = (10, 20, 30, 40);
      m: array [0..1, 0..1] of integer = ((1, 2), (3, 4));
      at: array [1..2, 0..1] of integer = ((1, 0), (0, 1));
var i, r: array [1..4] of integer; two: array [1..2] of integer;
begin
  i := 4 - iota 0; r := table[i]; write(r);  ### words "40 30 20 10"
  two := m[at]; write(two);                  ### words "3 2"
  r := i; r := r[r + 1]; write(r);           ### words "0 1 2 3"
  i[3] := 4; r := table[i]                   ### fault "4 is outside 0..3"
end.
---
program choices;
var a, b: array [1..5] of integer; p: array [1..3] of ^integer;
begin
  a := iota 0 - 3;
  b := if a > 0 then a else -a; write(b);        ### words "2 1 0 1 2"
  b := if a <> 0 then 6 div a else 99; write(b); ### words "-3 -6 99 6 3"
  b := a and (a > 0); write(b);                  ### words "0 0 0 1 2"
  p := nil; writeln(p[2] = nil)                  ### words "true"
end.
---
program overlap;
var a: array [0..5] of integer; big: array [0..2999] of integer; k: integer;
    m: array [0..2, 0..2] of integer;
begin
  a := iota 0; a[1..5] := a[0..4]; write(a);       ### words "0 0 1 2 3 4"
  a := iota 0; a[0..4] := a[1..5]; write(a);       ### words "1 2 3 4 5 5"
  for k := 1 to 3 do
  begin a := iota 0; a[k..k + 2] := a[0..2]; write(a) end;
  ### words "0 0 1 2 4 5   0 1 0 1 2 5   0 1 2 0 1 2"
  big := iota 0; big[1..2998] := big[0..2997] + big[2..2999];
  writeln(big[1], big[2998], big[2999]);           ### words "2 5996 2999"
  a := iota 0 + 2; a := a div a[0]; write(a);      ### words "1 1 2 2 3 3"
  m := 3 * iota 0 + iota 1; m := m - m[0]; write(m)  ### words "0 0 0 3 3 3 6 6 6"
end.
---
program aliases;
type row(n: integer) = array [0..n] of integer;
  square = array [0..1, 0..1] of integer;
var a: array [0..4] of integer; s: square;
procedure add(var x, y: row);
begin x := x + y end;
procedure flip(var x, y: square);
begin x := trans y end;
begin
  a := 1; add(a, a); write(a);              ### words "2 2 2 2 2"
  add(a[1..4], a[0..3]); write(a);          ### words "2 4 4 4 4"
  s := 2 * iota 0 + iota 1; flip(s, s); write(s);  ### words "0 2 1 3"
end.
---
program mapped;
var a: array [1..4] of integer; calls: integer;
function cube(x: integer): integer;
begin cube := x * x * x end;
function count(x: integer): integer;
begin inc(calls); count := calls + x end;
function first(x: integer): integer;
begin first := x + a[1] end;
begin
  a := cube(iota 0); write(a);               ### words "1 8 27 64"
  calls := 0; a := count(a); write(a);       ### words "2 10 30 68"
  a := first(a); write(a)                    ### words "4 12 32 70"
end.
---
program remainders;
var a, b: array [0..199] of byte; x: array [0..199] of real; n, bad: integer;
begin
  bad := 0;
  for n := 0 to 140 do
  begin
    a := 1; b := 250; x := 1;
    a[3..n + 2] := b[0..n - 1] +: b[1..n];
    x[1..n] := x[1..n] * 3;
    if (\+ a <> 200 + 254 * n) or (\+ x <> 200 + 2 * n) then inc(bad)
  end;
  writeln(bad)  ### words "0"
end.
---
program ranges;
var a: array [1..5] of integer; n: integer;
begin
  n := 6; a := 0; a[n..n - 1] := 1; writeln(\+ a);  ### words "0"
  a[2..n] := 1  ### fault "2..6 ends after 5"
end.
---
program extents;
var a: array [1..5] of integer; n: integer;
begin n := 3; a[1..n] := a[1..n + 1] end.  ### fault "4 elements where 3"
---
program reading;
var m: array [1..2, 1..2] of integer;
begin
  read(m);     ### input "1 2\n3 4\n"
  write(m * 2)  ### words "2 4 6 8"
end.
---
{ A reduction that may fault stays under its condition. }
program guarded;
var a, t, k: array [1..2] of integer; d, e: array of integer;
begin
  setlength(d, 2); setlength(e, 3); a := 1; t := 5; k := 9;
  a := if length(d) = length(e) then a + d . e else 7; write(a);
  a := if \and (k <= 2) then a + \+ t[k] else 8; write(a)
end.
### words "7 7 8 8"
---
{ inc finds an array once. }
program once;
var m: array [1..2, 1..2] of integer; k: integer;
function next: integer; begin inc(k); next := k end;
begin
  k := 0; m := 10 * iota 0;
  inc(m[next]); dec(m[][next], 5); write(m, k)
end.
### words "11 6 20 15 2"
---
{ A var parameter may be one character of the strings that are assigned. }
program inside;
var a: array [1..3] of string[5];
function f(var c: char; n: integer): string; begin f := 'z' + c end;
procedure p(var c: char); begin a := f(c, iota 0) end;
begin a := 'abc'; p(a[1][1]); write(a:3) end.
### words "za za za"

---
{ However a function or a pointer reaches the destination, it sees the old values. }
program roundabout;
type vec = array [0..3] of integer;
var g: vec; p: ^vec;
function at(k: integer): integer; begin at := p^[k] end;
function apply(function f(k: integer): integer; k: integer): integer;
begin apply := f(k) end;
procedure early; begin g := p^[3 - iota 0]; write(g) end;
procedure borrow(var a: vec);
  function pick(k: integer): integer; begin pick := a[k] end;
begin g := pick(3 - iota 0); write(g) end;
procedure keep(var a: vec); begin p := @a end;
procedure locals;
var l, m: vec;
  function pick(k: integer): integer; begin pick := l[k] end;
  procedure pass(function f(k: integer): integer);
  begin l := apply(f, 3 - iota 0); write(l) end;
begin
  l := iota 0; l := apply(pick, 3 - iota 0); write(l); pass(pick);
  keep(m); m := iota 0;
  m := p^[3 - iota 0]; write(m); m := at(3 - iota 0); write(m)
end;
begin g := iota 0; p := @g; early; borrow(g); locals end.
### words "3 2 1 0 0 1 2 3 3 2 1 0 0 1 2 3 3 2 1 0 0 1 2 3"
---
{ inc steps any ordinal; val refuses what will not fit; a bound may fall as n rises. }
program small;
type tail(n: integer) = array [10 - n..10] of real;
var s: array [1..2] of char; e: (x, y, z); d: 1..10; code: integer; t: ^tail;
begin
  s := chr(96 + iota 0); inc(s, 2); e := z; dec(e, 2); writeln(s[2], e);
  d := 5; val('11', d, code); write(d, code); val('1x', d, code); write(d, code);
  new(t, 3); writeln(t^.n)
end.
### words "d x 5 1 5 2 3"
---
{ Variants overlap, whatever their types. }
program punned;
type pun = record case integer of
  0: (i: array [0..7] of integer); 1: (b: array [0..31] of byte) end;
var u: pun; p: ^pun;
begin
  u.b := iota 0; u.i := u.b[0..7] + 1; write(u.i);
  new(p); with p^ do begin b := iota 0; i := b[0..7] + 1; write(i) end
end.
### words "1 2 3 4 5 6 7 8 1 2 3 4 5 6 7 8"
