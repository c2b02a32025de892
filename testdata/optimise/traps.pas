{ A chain through memory stays in order. }
program chain;
var a: array[0..99] of integer; i: integer;
begin
  a[0] := 1;
  for i := 1 to 99 do a[i] := a[i - 1] + 2;
  write(a[99]:1)
end.
### output "199"
---
{ So does one that is hidden by var parameters. }
program aliased;
type row = array[0..99] of integer;
var a, b: row;
procedure follow(var x, y: row);
var i: integer;
begin
  for i := 1 to 99 do x[i] := y[i - 1] + 2
end;
begin
  follow(a, a); follow(b, a);
  write(a[99]:1, ' ', b[99]:1)
end.
### output "198 198"
---
{ A loop that will fail does its earlier turns, and names the right index. }
program late;
var a: array[1..100] of integer; i, n: integer;
begin
  read(n);
  for i := 1 to n do a[i] := i ### fault "101"
end.
### input "150"
---
{ Of several bad lanes, the first is reported. }
program lanes;
var a: array[0..99] of integer; s: array[0..99] of 0..70;
begin
  a := iota 0;
  s := a ### fault "71"
end.
---
{ An invariant load or division stays behind the test that guards it. }
program guarded;
{$r-}
var p: ^integer; a: array[0..99] of integer; i, n, zero: integer;
begin
  read(n, zero);
  p := nil; if n > 0 then new(p);
  for i := 1 to n do a[i] := p^;
  for i := 0 to 99 do if p <> nil then a[i] := p^ else a[i] := 1;
  for i := 0 to 99 do if zero <> 0 then a[i] := 100 div zero;
  write(\+ a:1)
end.
### input "0 0"
### output "100"
---
{ A variable keeps the value of the last turn, and a global of the last before a jump. }
program leaving;
label 9;
var a: array[0..99] of integer; i, last, count: integer;
procedure search;
var i: integer;
begin
  for i := 0 to 99 do begin
    if a[i] > 90 then exit;
    count := count + 1
  end
end;
begin
  for i := 0 to 99 do begin last := i * i; a[i] := last end;
  search;
  i := 0;
  9: i := i + 1; count := count + i;
  if i < 3 then goto 9;
  write(last:1, ' ', count:1)
end.
### output "9801 16"
---
{ The second statement sees all that the first has stored. }
program unfused;
var a, b: array[0..100] of integer;
begin
  a[0..99] := iota 0 + 1;
  b[0..99] := a[1..100] + a[0..99];
  write(b[0]:1, ' ', b[99]:1)
end.
### output "3 100"
---
{ The variants of a record share their bytes. }
program overlay;
var u: record case boolean of
         true: (n: integer);
         false: (b: array[0..3] of byte)
       end;
begin
  u.n := 258; u.b[2] := 1;
  write(u.b[0]:1, ' ', u.n:1)
end.
### output "2 65794"
---
{ Sums that ignore the column are made once a row; one that does not, stays. }
program lifted;
var m, n: array[1..5, 1..6] of integer; w: array[1..6, 1..5] of integer;
begin
  m := iota 0 * 10 + iota 1; w := trans m;
  n := m + (trans \+ m) * 1000 + (\max w) * 1000000;
  write(n[1, 1]:1, ' ', n[5, 6]:1)
end.
### output "51081011 56321056"
---
{ A signed minimum stays signed under a shift, which has no sign. }
program signs;
var a, b: array[0..31] of int64;
begin
  a := -8;
  b := (a min 1) shr 60;
  write(b[0]:1, ' ', b[31]:1)
end.
### output "15 15"
---
{ pentad: O=0,2 }
{ A table of jumps that is never reached goes with its targets. }
program unreached;
var n: integer;
procedure early;
begin
  exit;
  case n of 0, 4: write('a'); 1, 2, 3: write('b'); 5: write('c') end
end;
begin
  read(n); early;
  if false then case n of 0, 4: ; 1, 2, 3: ; 5: end;
  case n of 0, 4: write('d'); 1, 2, 3: write('e'); 5: write('f') end
end.
### input "2"
### output "e"
---
{ pentad: O=2,3 }
{ The turns of an array statement share the arrays of an inlined function. }
program scratch;
type row = array[0..15] of integer;
var m: array[0..23] of row; v: row; w: array[0..23] of integer;
function weigh(i: integer): integer;
var t: row;
begin {$r-} t := v * i; weigh := \+ (t * m[i]) end;
function pair(i: integer): integer;
var t: array[0..24] of integer;
begin t[i] := i; t[i + 1] := 100; pair := t[i] + t[i + 1] end;
begin
  m := 1; v := 1;
  w := weigh(iota 0); write(w[0]:1, ' ', w[2]:1, ' ', \+ w:1, ' ');
  w := pair(iota 0); write(w[1]:1, ' ', \+ w:1)
end.
### output "0 32 4416 101 2676"
