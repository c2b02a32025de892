program division;
var i, n, m: integer;
begin
  i := -7; n := 2; m := -1;
  writeln(i div n, i mod n, i rem n, i mod 4, -i mod 4);  ### words "-3 1 -1 1 -1"
  i := -maxint - 1;
  writeln(i div m, i rem m, i - 1);  ### words "-2147483648 0 2147483647"
  writeln(div n, mod n, /n, *n);     ### words "0 1 0.5 2"
  n := 0;
  {$r-}
  writeln(i div n)                   ### fault "division by zero"
end.
---
program modulus;
var n: integer;
begin n := -3; writeln(5 mod n) end.  ### fault "mod is -3"
---
program bits;
var i: integer; big: int64; c: cardinal;
begin
  i := -16;
  writeln(i shr 28, i shl 1, i and $ff, i or 2#101, not i);  ### words "15 -32 240 -11 15"
  big := 1; big := big shl 40;
  writeln(big + 20#7i, maxint64:20, minint64 - 1:21);
  ### words "1099511627934 9223372036854775807 -9223372036854775808"
  c := 4294967295;
  writeln(c, c div 2, c > 5)  ### words "4294967295 2147483647 true"
end.
---
program small;
var b, c: byte; s: shortint; w: word; n: integer;
begin
  n := 300; b := n; s := n - 100; w := -n;
  writeln(b, s, w);                     ### words "44 -56 65236"
  b := 200; c := 100;
  writeln(b + c, b +: c, c -: b);       ### words "300 255 0"
  s := -100;
  writeln(s +: s, abs s, s min 3, s max 3)  ### words "-128 100 -100 3"
end.
---
program rounding;
var x: real; d: double;
begin
  x := 2.5; writeln(round(x), round(-x), trunc(-x));  ### words "3 -3 -2"
  x := 0.49999997; d := 0.49999999999999994;
  writeln(round(x), round(d));                        ### words "0 0"
  x := 8388609; writeln(round(x));                    ### words "8388609"
  x := 1e20; writeln(trunc(x))                        ### fault "too large"
end.
---
program powers;
var n, k: integer; x: real;
begin
  n := 3; k := 4; x := 2;
  writeln(n pow 5, n pow k, x pow 3, x pow (-k), x ** 0.5);
  ### words "243 81 8 0.0625 1.41421"
  writeln(sqr(n), sqrt x, sin(pi / x), cos 0, tan(pi / 4), ln(exp(x)), arctan(x))
  ### words "9 1.41421 1 1 1 2 1.10715"
end.
---
program pixels;
var p, q: pixel; x: real; i, lost: integer; b: byte;
begin
  p := 0.75; q := p + p; writeln(q, pixel2byte(q));  ### words "1 255"
  x := -7; q := x; writeln(q, pixel2byte(q));        ### words "-1 0"
  q := q * q; writeln(pixel2byte(q));                ### words "255"
  q := p * p; writeln(pixel2byte(p), pixel2byte(q)); ### words "223 198"
  lost := 0;
  for i := 0 to 255 do
  begin
    b := i; p := byte2pixel(b); x := p; q := x;
    if pixel2byte(q) <> i then inc(lost)
  end;
  writeln(lost)                                      ### words "0"
end.
---
program ordinals;
type day = (mon, tue, wed);
var d: day; c: char; t: boolean;
begin
  d := tue; c := 'a'; t := false;
  writeln(succ d, pred d, ord d, ord(succ t), t < true, chr(ord(c) + 1):2);
  ### words "wed mon 1 1 true b"
  d := wed; d := succ(d)  ### fault "no successor"
end.
---
program subrange;
var m: 1..12; n: integer;
begin n := 13; m := n end.  ### fault "13 is outside 1..12"
---
program guarded;
var a: array [1..3] of integer; i, n: integer; p: ^integer;
begin
  i := 4; n := 0; p := nil;
  writeln((i <= 3) and (a[i] = 0), (p = nil) or (p^ = 0));  ### words "false true"
  writeln(if n > 0 then i div n else -1);                   ### words "-1"
  {$r-}
  writeln(if p <> nil then p^ else 5);                      ### words "5"
  {$r+}
  writeln(p^)  ### fault "nil"
end.
---
program order;
var x: integer;
function bump: integer;
begin x := x + 10; bump := x end;
begin
  x := 1; writeln(x + bump + x)  ### words "23"
end.
---
program unicode;
var α, β: integer; v: array [1..3] of integer;
begin
  α ← 6; β ← α × 7 ÷ 2; v ← ⍳ 0;
  writeln(β, (α ≤ β) ∧ ¬(α ≥ β), α ∈ [6], √ 16, ∑ v, ∏ v)
  ### words "21 true true 4 6 6"
end.
---
program dimensions;
type base = (mass, length, time);
  metre = real of length; second = real of time;
  speed = real of length * time pow -1;
var d: metre; t: second; v: speed;
begin
  read(d, t);  ### input "100 8"
  v := d / t; writeln(v)  ### words "12.5"
end.
---
program lowest;
var d: double; x: real;
begin
  read(d); x := d;  ### input "-2147483648.25"
  writeln(trunc(d), round(d), trunc(x), round(x));
  ### words "-2147483648 -2147483648 -2147483648 -2147483648"
  writeln(trunc(d - 0.75))  ### fault "too large"
end.
---
program highest;
var d: double; x: real;
begin
  read(d); x := d;  ### input "2147483647.75"
  writeln(trunc(d));  ### words "2147483647"
  writeln(trunc(x))  ### fault "too large"
end.
---
program manydigits;
var f: text; n: integer; c: char;
begin
  rewrite(f); write(f, 0.5:1:66000); reset(f); n := 0;
  while not eoln(f) do begin read(f, c); n := n + 1 end;
  writeln(n)  ### words "66002"
end.
