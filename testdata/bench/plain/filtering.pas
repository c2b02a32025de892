{ A picture of noise from a global seed, sharpened by loops written out by hand. }
program filtering;
const side = 500;
      weight: array[-1..1, -1..1] of integer = ((0, -1, 0), (-1, 6, -1), (0, -1, 0));
var a, b: array[0..side, 0..side] of integer;
    seed: integer;
procedure noise;
var i, j: integer;
begin
  for i := 0 to side do
    for j := 0 to side do begin
      seed := (seed * 5 + 1) and 65535;
      a[i, j] := seed shr 8
    end
end;
procedure sharpen(last: integer);
var i, j, u, v, sum: integer;
begin
  for i := 1 to last do
    for j := 1 to last do begin
      sum := 0;
      for u := -1 to 1 do
        for v := -1 to 1 do sum := sum + weight[u, v] * a[i + u, j + v];
      if sum < 0 then sum := 0;
      b[i, j] := sum
    end
end;
var pass, check: integer;
begin
  check := 0;
  for pass := 1 to 100 do begin
    noise; sharpen(side - 1 - pass mod 2);
    check := check + b[pass, 2 * pass]
  end;
  writeln(check:1, ' ', seed:1)
end.
