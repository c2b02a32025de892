{ pentad: cores=3 set=grain=1 }
program totals;
var a: array[1..100] of integer; r: array[1..100] of real; n: integer;
begin
  a := iota 0; r := a;
  writeln(\+ a:1, ' ', \max a:1, ' ', \min (a + 5):1, ' ', \* a[1..10]:1); ### output "5050 100 6 3628800\n"
  writeln(\+ r:1:1, ' ', \and (a > 0):1, ' ', \or (a = 100):1, ' ', \and (a < 100):1); ### output "5050.0 true true false\n"
  writeln(\- a:1, ' ', a . a:1); ### output "-50 338350\n"
  for n := 0 to 4 do write(\+ a[1..n]:3); ### output "  0  1  3  6 10"
end.
---
program product;
var a, b, c: ^matrix;
begin
  new(a, 150, 40); new(b, 40, 70); new(c, 150, 70);
  a^ := iota 0; b^ := iota 1;
  c^ := a^ . b^; { c[i, j] = 40 i j }
  writeln(c^[1, 1]:1:0, ' ', c^[150, 70]:1:0, ' ', \+ \+ round(c^ / 40):1) ### output "40 420000 28142625\n"
end.
---
program frames;
{ The arrays are in a frame, and every turn needs scratch space. }
pure function turn(z: complex): complex;
begin turn := z * cmplx(0, 1) end;
pure function digits(n: integer): integer;
var d: array[0..9] of integer; k: integer;
begin
  for k := 0 to 9 do begin d[k] := n mod 10; n := n div 10 end;
  digits := \+ d
end;
procedure try(scale: real);
var x: array[0..99999] of real; k: array[0..99999] of integer;
begin
  x := im(turn(cmplx(iota 0, 0))) * scale;
  k := digits(iota 0);
  writeln(\and (x = iota 0 * 2):1, ' ', \+ k:1) ### output "true 2250000\n"
end;
begin try(2) end.
---
program marked;
var m: array[1..30, 1..30] of integer; i, j, found, count, t: integer;
begin
  {$par} for i := 1 to 30 do
    for j := 1 to i do m[i, j] := 1;
  count := 1000; found := 0;
  {$par} for i := 30 downto 1 do
  begin
    t := 0;
    repeat t := t + 1 until (t = 30) or (m[i, t] = 0);
    count := count + t;
    if t > 27 then found := i
  end;
  writeln(\+ \+ m:1, ' ', count:1, ' ', found:1, ' ', t:1) ### output "465 1494 27 2\n"
end.
---
program aliases;
type row = array[0..99999] of integer;
var a, b: row; run: procedure (var x, y: row);
procedure next(var x, y: row);
var i: integer;
begin {$par} for i := 1 to 99999 do x[i] := y[i - 1] + 1 end;
begin
  run := @next;
  run(a, b); run(b, b);
  writeln(a[99999]:1, ' ', b[99999]:1) ### output "1 99999\n"
end.
---
program unfollowed;
var p, q: ^vector; i, n: integer;
begin
  read(n); ### input "50"
  {$par} for i := 1 to n do if p <> nil then p^[i] := q^[i];
  write('safe') ### output "safe"
end.
---
program first;
var a, k: array[0..299999] of integer;
begin
  k := iota 0; k[199990] := -1; k[200010] := -2;
  a := k[k] ### fault "-1"
end.
