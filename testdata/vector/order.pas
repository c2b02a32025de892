program records;
type pair = record a, b: integer end;
var g: pair; v: array of pair; a: array [0..1] of pair;
function spoil: integer;
begin g.a := 2; v[0].a := 2; setlength(v, 0); setlength(v, 1); spoil := 0 end;
procedure show(x: pair; n: integer);
begin write(x.a) end;
begin
  setlength(v, 1);
  g.a := 1; show(g, spoil);
  v[0].a := 7; show(v[0], spoil);
  g.a := 1; a[spoil] := g;
  writeln(a[0].a)  ### words "1 7 1"
end.
---
program operands;
var s: string; bits: set of 0..9; sets: array [0..0] of set of 0..9;
function other: string;
begin s := 'zz'; other := 'x' end;
function zero: integer;
begin bits := [2]; zero := 0 end;
begin
  s := 'ab'; write(s < other);
  bits := [1]; write(bits <= [1, zero]);
  bits := [1]; sets[zero] := bits;
  writeln(1 in sets[0])  ### words "true true true"
end.
---
program unchecked;
{$r-}
var m: array [0..1, 0..1] of integer; i: integer;
function one: integer;
begin i := 1; one := 1 end;
begin
  m := 10 * iota 0 + iota 1;
  i := 0; write(m[i, one]);
  i := 0; writeln(\+ m[i, 0..one])  ### words "1 1"
end.
---
program nests;
type three = array [0..2] of integer;
var v, w: array of integer; m: array [0..1] of three; n: integer;
function made: three;
begin setlength(v, 3); result := iota 0 + 1 end;
function last: integer;
begin setlength(v, 2); last := 1 end;
function next: integer;
begin next := n; n := n + 1 end;
begin
  v := made; write(v);
  setlength(w, 3); w := 5; v := w[0..last]; write(v);
  v[0..last] := v + 1; write(v);
  m := iota 0; n := 0; m[next] := m[next] + 7;
  write(m)  ### words "1 2 3 5 5 6 6 0 0 0 7 7 7"
end.
---
program files;
type list(n: integer) = array [0..n] of text;
var v: array of text; m: array [0..1, 0..1] of text; s: string;
procedure fill(var l: list);
begin rewrite(l[1]); writeln(l[1], 'column') end;
begin
  setlength(v, 1); rewrite(v[0]); write(v[0], 'kept');
  setlength(v, 2); writeln(v[0], '-open');
  reset(v[0]); readln(v[0], s); writeln(s);
  fill(m[][1]); reset(m[1, 1]); readln(m[1, 1], s);
  writeln(s)  ### words "kept-open column"
end.
---
{ A text or a set keeps the value that it had before a later operand ran. }
program earlier;
var s: string; bits: set of 0..9; tree: set of integer; z: complex;
function two: integer;
begin s := 'q'; bits := [9]; tree := [9]; z := complexzero; two := 2 end;
function other: string;
begin s := 'zz'; other := 'b' end;
begin
  s := 'a'; writeln(s min other);                    ### words "a"
  s := 'ab'; writeln(s * two);                       ### words "abab"
  s := 'ab'; writeln(s:two);                         ### words "ab"
  z := complexone; writeln(z:two);                   ### words "1j0"
  bits := [5]; writeln(bits + [two] = [2, 5]);       ### words "true"
  tree := [5]; tree := tree + [two]; writeln(5 in tree, 9 in tree)  ### words "true false"
end.
