program numbers(output);
var i, j: integer; x: real;
begin
  i := -7; j := 2;
  writeln(i div j:3, i mod j:3, -i mod (-j):3, abs(i):3, sqr(i):3);  ### output " -3 -1  1  7 49\n"
  x := 2.5;
  writeln(round(x):3, round(-x):3, trunc(-x):3, i / j:5:1);          ### output "  3 -3 -2 -3.5\n"
  x := 0.49999999999999994; write(round(x):1);                       ### output "0"
  x := 2147483646.7; writeln(round(x):11);                           ### output " 2147483647\n"
  x := 1; writeln(4 * arctan(x):7:4, exp(ln(x + 1)):4:1, sqrt(x * 9):4:1)  ### output " 3.1416 2.0 3.0\n"
end.
---
program widths(output);
var x: real;
begin
  x := -12.5;
  writeln(42, 'c', 'd':3, 'abc', 'abc':5, 'abc':2);  ### output "        42c  dabc  abcab\n"
  writeln(x);                                        ### output "-1.2500000000000e+01\n"
  writeln(1 < 2, 1 > 2:6)                            ### output " true false\n"
end.
---
program sets(output);
var s, t: set of char; c, d: char; small: set of 0..9; i: integer;
begin
  c := 'x'; d := chr(250);
  s := [c..d]; t := ['a'..'z'];
  for c := ' ' to '~' do if c in s * t + ['!'] - ['y'] then write(c);  ### output "!xz"
  write(ord(s <= s + t):2, ord(s >= t):2, ord(s <> t):2, ord(s - s = []):2);  ### output " 1 0 1 1"
  i := 300; small := [2, 9];
  writeln(ord(i in small):2, ord(-i in small):2)  ### output " 0 0\n"
end.
---
program strings(output);
type name = packed array[1..4] of char;
var a, b: name; u: array[0..5] of char; i: integer;
begin
  a := 'it''s'; b := a; b[4] := 't';
  write(a, ord(a < b):2, ord(a = b):2, ord(b >= 'it''t'):2, ' ');  ### output "it's 1 0 1 "
  for i := 0 to 5 do u[i] := '.';
  unpack(a, u, 1); pack(u, 2, b); writeln(b)                       ### output "t's.\n"
end.
---
program heap(output);
type kind = (leaf, pair);
     link = ^node;
     node = record case k: kind of leaf: (n: integer); pair: (l, r: link) end;
var top: ^integer; a, b: link; i, sum: integer;
begin
  sum := 0;
  for i := 1 to 1000 do begin
    mark(top);
    new(a, leaf); a^.k := leaf; a^.n := i;
    new(b, pair); b^.k := pair; b^.l := a; b^.r := nil;
    sum := sum + b^.l^.n;
    release(top)
  end;
  writeln(sum:1)  ### output "500500\n"
end.
---
program reading(input, output);
var n: 0..99; x: real; c: char;
procedure peek(var f: text);
begin write(f^); get(f) end;
begin
  read(n, x); readln;                    ### input " 12\n 1.5e1 rest\nab\nc"
  write(n:1, x:5:1, input^); peek(input);  ### output "12 15.0aa"
  while not eof do
    if eoln then begin readln; write('|') end
    else begin read(c); write(c) end;
  writeln                                ### output "b|c|\n"
end.
---
program products(output);
var a, b, c: real;
function f: real; begin f := 7 end;
begin
  a := 2; b := 3; c := 5;
  write(a * b + c:5:1, c + a * b:5:1, c - a * b:5:1, a * b - c:5:1);
  write(c - f * a:5:1, a - f * f:6:1, f * f + a:5:1);
  a := 1 + 1 / 1073741824; b := 1 - 1 / 1073741824; c := -1;
  write(ord(a * b + c = 0):2)
end. ### output " 11.0 11.0 -1.0  1.0 -9.0 -47.0 51.0 1"
