{ A var parameter and comparisons: sorting by insertion. }
program sort(output);
const n = 4000;
type list = array[0..n] of integer;
var seed, i: integer; a: list;
procedure insertion(var a: list);
var i, j, x: integer;
begin
  for i := 2 to n do begin
    x := a[i]; j := i;
    while a[j - 1] > x do begin a[j] := a[j - 1]; j := j - 1 end;
    a[j] := x
  end
end;
begin
  a[0] := -1; seed := 1;
  for i := 1 to n do begin seed := (seed * 7 + 3) mod 4093; a[i] := seed end;
  insertion(a);
  writeln(a[1]:1, ' ', a[n div 2]:1, ' ', a[n]:1)
end.
