{ pentad: O=0,1,2 }
{ Array statements at every length from 0 to 5 registers of bytes, beside while
  loops, which are never vectorised. Elements past the end must be untouched. }
program lengths;
const top = 330;
var a, b, c, cw: array[0..top] of byte;
    p, q, r, rw: array[0..top] of pixel;
    w, ww: array[0..top] of word;
    k, m, mw: array[0..top] of integer;
    x, y, yw: array[0..top] of real;
    d, dw: array[0..top] of double;
    n, i, tried, wrong, sum, best: integer;
    total: real;
    all: boolean;

procedure expect(what: string; right: boolean);
begin
  tried := tried + 1;
  if not right then begin
    wrong := wrong + 1;
    writeln(what, ' is wrong at length ', n:1)
  end
end;

procedure compare(what: string);
var i: integer; same: boolean;
begin
  same := true; i := 0;
  while (i <= top) and (i < n + 66) do begin
    if (c[i] <> cw[i]) or (r[i] <> rw[i]) or (w[i] <> ww[i]) or
       (m[i] <> mw[i]) or (y[i] <> yw[i]) or (d[i] <> dw[i]) then same := false;
    i := i + 1
  end;
  expect(what, same)
end;

begin
  for i := 0 to top do begin
    a[i] := i * 37 mod 256; b[i] := (i * i + 200) mod 256;
    p[i] := byte2pixel(a[i]); q[i] := byte2pixel(b[i]);
    k[i] := (i * 7919) mod 2001 - 1000; x[i] := i mod 13 - 6
  end;
  for n := 0 to top do begin
    c[0..n-1] := a[0..n-1] +: b[0..n-1];
    r[0..n-1] := p[0..n-1] * q[0..n-1] - p[0..n-1];
    w[0..n-1] := (a[0..n-1] * 5 + b[0..n-1]) div 3;
    m[0..n-1] := k[0..n-1] div 7 + iota 0 + m[0..n-1] shr 1;
    y[0..n-1] := if x[0..n-1] > 0 then x[0..n-1] * 2 else a[0..n-1];
    d[0..n-1] := x[0..n-1] + k[0..n-1];
    i := 0;
    while i < n do begin
      cw[i] := a[i] +: b[i];
      rw[i] := p[i] * q[i] - p[i];
      ww[i] := (a[i] * 5 + b[i]) div 3;
      mw[i] := k[i] div 7 + i + mw[i] shr 1;
      if x[i] > 0 then yw[i] := x[i] * 2 else yw[i] := a[i];
      dw[i] := x[i] + k[i];
      i := i + 1
    end;
    compare('a map');

    for i := 0 to n - 1 do
      if k[i] > 0 then m[i] := k[i] else if a[i] > 99 then c[i] := b[i];
    i := 0; sum := 0; best := maxint; total := 0; all := true;
    while i < n do begin
      if k[i] > 0 then mw[i] := k[i] else if a[i] > 99 then cw[i] := b[i];
      sum := sum + a[i] + 1; best := best min (k[i] + 2000);
      total := total + x[i] * x[i]; all := all and (k[i] < 990);
      i := i + 1
    end;
    compare('a conditional loop');
    expect('a sum', sum = \+ (a[0..n-1] + 1));
    expect('a minimum', best = \min (k[0..n-1] + 2000));
    expect('a product', total = x[0..n-1] . x[0..n-1]);
    expect('a conjunction', all = \and (k[0..n-1] < 990))
  end;
  writeln(tried:1, ' tried, ', wrong:1, ' wrong')
end.
