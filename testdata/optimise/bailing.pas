{ pentad: O=1,2 }
{ A lane that fails its check must not make the scalar loop repeat a store. }
program again;
var a: array[0..799] of integer; s: array[0..799] of 0..70000;
procedure add;
var i: integer;
begin
  for i := 0 to 799 do
    if a[i] > 0 then s[i] := s[i] + a[i]  ### fault "the value 99999 is outside"
end;
begin
  a := 40000; a[10] := 99999; add
end.
---
{ With the last turn kept scalar, these loops are too short for any vector. }
program few;
var a: array[1..4] of integer; s: array[1..4] of 0..70000; r: integer;
    d: array[1..2] of double; e: double;
procedure keep;
var i, t: integer; x: double;
begin
  for i := 1 to 4 do begin t := a[i]; s[i] := t end;
  r := t;
  for i := 1 to 2 do begin x := d[i]; s[i] := a[i + 2] end;
  e := x
end;
begin
  a := iota 0; d := iota 0; keep;
  writeln(r, \+ s, e:4:1)  ### words "4 14 2.0"
end.
