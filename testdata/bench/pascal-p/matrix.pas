{ Two subscripts and var parameters: a product of integer matrices. }
program matrix(output);
const n = 200;
type square = array[1..n, 1..n] of integer;
var a, b, c: square;
    i, j, trace: integer;
procedure multiply(var a, b, c: square);
var i, j, k, sum: integer;
begin
  for i := 1 to n do
    for j := 1 to n do begin
      sum := 0;
      for k := 1 to n do sum := sum + a[i, k] * b[k, j];
      c[i, j] := sum
    end
end;
begin
  for i := 1 to n do
    for j := 1 to n do begin
      a[i, j] := (i + j) mod 7; b[i, j] := (i * j) mod 5
    end;
  multiply(a, b, c);
  trace := 0;
  for i := 1 to n do trace := trace + c[i, i];
  writeln(trace:1)
end.
