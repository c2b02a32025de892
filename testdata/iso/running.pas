program formats(output);
var x: real;
begin
  x := 1234.5678;
  writeln(42, true, x);       ### output "         42 true 1.234567800000000e+03\n"
  writeln(x:1, -x:10, x:1:2); ### output " 1.2e+03-1.235e+031234.57\n"
  x := -0.001;
  writeln(x:5:1, true:2, 'word':2, 'a':2);  ### output "  0.0trwo a\n"
  write('a'); page            ### output "a\n\f"
end.
---
program farjumps(output);
label 9;
var log: text;
procedure walk(n: integer; procedure out);
label 1;
var scratch: text;
  procedure mine;
  begin goto 1 end;
begin
  rewrite(scratch);
  if n = 3 then walk(2, mine) else if n > 0 then walk(n - 1, out) else out;
  writeln('never');
1: writeln(n)  ### words "3"
end;
function quit: integer;
begin quit := 0; goto 9 end;
procedure nothing;
begin rewrite(log) end;
begin
  nothing;
  walk(3, nothing);
  writeln(1 + quit);
9: writeln('out')  ### words "out"
end.
---
program windows(output);
type pair = record a, b: integer end;
var f: file of pair; t: array [1..2] of text; c: char; i: integer;
begin
  rewrite(f);
  for i := 1 to 2 do begin f^.a := i; f^.b := -i; put(f) end;
  reset(f);
  while not eof(f) do begin write(f^.a, f^.b); get(f) end;  ### words "1 -1 2 -2"
  rewrite(t[2]); t[2]^ := 'x'; put(t[2]); reset(t[2]);
  read(t[2], c); writeln(c:2, eoln(t[2]):6, ord(t[2]^));    ### words "x true 32"
  get(t[2]); writeln(eof(t[2]))                             ### words "true"
end.
---
{ pentad: args=out.txt }
program bound(output, f);
var f: text; n: integer;
begin
  rewrite(f); writeln(f, 12); reset(f); read(f, n); writeln(n)  ### words "12"
end.
---
program conformant(output);
var m: array [2..3, 'a'..'c'] of integer; i: integer; c: char;
function sum(var v: array [lo..hi: char] of integer): integer;
var c: char; s: integer;
begin
  s := 0;
  for c := lo to hi do s := s + v[c];
  sum := s
end;
procedure rows(var a: array [l..h: integer; p..q: char] of integer);
var i: integer;
begin
  for i := l to h do write(sum(a[i]));
  a[l] := a[h]; write(p:2, q:2)
end;
procedure say(s: packed array [one..n: integer] of char);
begin s[n] := '!'; writeln(n, s[n]:2) end;
begin
  for i := 2 to 3 do for c := 'a' to 'c' do m[i, c] := i;
  rows(m); write(m[2, 'b']);  ### words "6 9 a c 3"
  say('hello')                ### words "5 !"
end.
---
program packing(output);
var a: array [1..5] of char; z: packed array [1..3] of char; i: integer;
begin
  for i := 1 to 5 do a[i] := chr(ord('a') + i - 1);
  pack(a, 2, z); unpack(z, a, 3); writeln(z, a[5]);  ### words "bcdd"
  i := 4; pack(a, i, z)  ### fault "6 is outside 1..5"
end.
---
{ A set that has met a constructor does not narrow the next operand. }
program wider(output);
var few: set of 1..10; many: set of 0..1000; i: integer;
begin
  i := 3; few := [1]; many := [700];
  write(700 in few + [i] + many, ' ', many <= few + [i], ' ');
  write(300 in [i] + [i, 300], ' ', 300 in few + [i, 300], ' ');
  i := 900; many := few + [i] + many; writeln(700 in many, ' ', 900 in many)
end.
### words "true false true true true true"
---
program beyond(output);
var few: set of 1..10; i: integer;
begin
  i := 7; few := [i, 300] - [300]; writeln(7 in few);  ### words "true"
  few := [i, 300]  ### fault "outside 1..10"
end.
---
{ A member that a small set has no room for need not be built. }
program strays(output);
var few: set of 1..10; many: set of 0..1000; i, n: integer;
function next: integer;
begin n := n + 1; next := i end;
begin
  few := [1..5]; many := [700]; n := 0; i := 700;
  writeln(i in few + [i], ' ', 3 in few + [i], ' ', 6 in few + [i]);
  ### words "true true false"
  writeln(next in few + [next] - [2], ' ', n, ' ', i in [i] * [i] - few);
  ### words "true 2 true"
  writeln(i in (few + [i]) * many, ' ', i in few + [i] - many);
  ### words "true false"
  few := few - [i, -i, 1]; writeln(few = [2..5]);       ### words "true"
  few := few * [3..i] - [-i..3]; writeln(few = [4, 5]); ### words "true"
  few := [i, n + 2] * few; writeln(few = [4]);          ### words "true"
  few := few - [i, i, i, i, -i]; writeln(few = [4]);    ### words "true"
  few := [i] * [i]  ### fault "outside"
end.
---
{ An inner procedure may mention a conformant array's bounds and not the array. }
program bounds(output);
var x: array [2..5] of integer;
procedure p(var a: array [lo..hi: integer] of integer);
  function count: integer;
  begin count := hi - lo + 1 end;
begin writeln(count) end;  ### words "4"
begin p(x) end.
---
{ A real that lies half way is rounded away from zero. }
program ties(output);
begin
  writeln(0.125:5:2, 0.375:5:2, -2.25:5:1, 0.145:5:2, 9.96:5:1);  ### output " 0.13 0.38 -2.3 0.14 10.0\n"
  writeln(1250.0:8, 1249.0:8, 9.96e100:9)  ### output " 1.3e+03 1.2e+03 1.0e+101\n"
end.
