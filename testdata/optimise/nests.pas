{ Products, transposes and neighbouring statements, at sizes that leave a
  remainder in every loop, beside while loops. Whole numbers keep reals exact. }
program nests;
type grid = array of array of real;
var a, b, c, t: grid;
    v, w: array of real;
    f, g: array[1..53, 1..53] of integer;
    h, u: array[1..53, 1..53] of integer;
    tall: array[0..70, 0..129] of integer;
    wide: array[0..129, 0..70] of integer;
    i, j, k, wrong, sum: integer;

procedure multiply(rows, depth, cols: integer);
var i, j, k: integer; sum: real;
begin
  setlength(a, rows, depth); setlength(b, depth, cols);
  setlength(c, rows, cols); setlength(t, cols, rows);
  setlength(v, depth); setlength(w, rows);
  a := (iota 0 * 3 + iota 1) mod 7 - 3; b := (iota 0 + iota 1 * 5) mod 11 - 5;
  v := iota 0 mod 3;
  c := a . b; t := trans c; w := a . v;
  for i := 0 to rows - 1 do begin
    for j := 0 to cols - 1 do begin
      sum := 0; k := 0;
      while k < depth do begin sum := sum + a[i, k] * b[k, j]; k := k + 1 end;
      if (c[i, j] <> sum) or (t[j, i] <> sum) then wrong := wrong + 1
    end;
    sum := 0; k := 0;
    while k < depth do begin sum := sum + a[i, k] * v[k]; k := k + 1 end;
    if w[i] <> sum then wrong := wrong + 1
  end
end;

begin
  wrong := 0;
  multiply(1, 1, 1); multiply(5, 3, 17); multiply(6, 33, 64);
  multiply(13, 70, 65); multiply(35, 9, 147); multiply(3, 0, 4);
  f := iota 0 - iota 1; g := iota 0 * iota 1 mod 5;
  h := f . g;
  u := f + g; f := u * 2 + f;
  tall := iota 0 * 1000 + iota 1; wide := trans tall;
  for i := 1 to 53 do
    for j := 1 to 53 do begin
      sum := 0; k := 1;
      while k <= 53 do begin sum := sum + (i - k) * (k * j mod 5); k := k + 1 end;
      if h[i, j] <> sum then wrong := wrong + 1;
      if f[i, j] <> 3 * (i - j) + 2 * (i * j mod 5) then wrong := wrong + 1
    end;
  for i := 0 to 129 do
    for j := 0 to 70 do
      if wide[i, j] <> j * 1000 + i then wrong := wrong + 1;
  writeln(wrong:1, ' wrong')
end.
