program loops;
var b: byte; n: integer; c: char; k: 1..9;
begin
  n := 0;
  for b := 0 to 255 do n := n + b;
  writeln(n);                             ### words "32640"
  for c := 'c' downto 'a' do write(c); writeln;  ### words "cba"
  n := 0;
  for k := 1 to n do writeln('never');
  repeat inc(n, 3) until n > 7;
  while n > 4 do dec(n);
  writeln(n);                             ### words "4"
  for k := n to n + 6 do write(k)         ### fault "10 is outside 1..9"
end.
---
program cases;
var i: integer;
begin
  for i := 0 to 6 do
  begin
    case i of 1: write('a'); 2..4, 6: write('b') otherwise write('?') end;
    case i of 0: write('!') end
  end;
  writeln  ### output "?!abbb?b\n"
end.
---
program leaving;
label 1, 2;
var i: integer;
function first(n: integer): integer;
var k: integer;
begin
  for k := 2 to n do if n mod k = 0 then exit(k);
  result := 1
end;
begin
  writeln(first(91), first(1));  ### words "7 1"
  for i := 1 to 9 do if i * i > 20 then goto 1;
1: write(i); i := i - 2;
  if i > 0 then goto 1;          ### words "5 3 1"
  goto 2;
  writeln('never');
2: exit;
  writeln('never')
end.
---
{ pentad: status=7 }
program stop;
begin write('a'); halt(7); write('b') end.  ### output "a"
---
program nesting;
procedure outer(n: integer; var total: integer);
var base: integer;
  procedure middle(k: integer);
    procedure inner;
    begin total := total + base * k; if k > 1 then middle(k - 1) end;
  begin inner end;
begin
  base := n;
  if n > 1 then outer(n - 1, total);
  middle(3)
end;
var t: integer;
begin t := 0; outer(3, t); writeln(t) end.  ### words "36"
---
program closures;
type action = function (x: integer): integer;
var f: action;
function twice(function g(x: integer): integer; x: integer): integer;
begin twice := g(g(x)) end;
function scaled(k: integer): integer;
  function times(x: integer): integer;
  begin times := k * x end;
begin scaled := twice(times, 1) end;
function negated(x: integer): integer;
begin negated := -x end;
procedure unset;
var g: action;
begin writeln(g(1)) end;  ### fault "no value"
begin
  f := @negated;
  writeln(scaled(7), f(3));  ### words "49 -3"
  unset
end.
---
program structures;
type point = record x, y: integer end;
  triple = array [1..3] of point;
var p: point; t, u: triple; i: integer;
function swapped(p: point): point;
begin result.x := p.y; result.y := p.x; p.x := 0 end;
function filled(p: point): triple;
begin filled := p end;
procedure spoil(t: triple);
begin t[1].x := 99 end;
begin
  p.x := 1; p.y := 2; p := swapped(p);
  t := filled(p); spoil(t); u := t;
  i := 1;
  with u[i] do begin i := 2; x := 7 end;
  writeln(t[1].x, t[3].y, u[1].x, u[2].x)  ### words "2 1 7 2"
end.
---
program lists;
type link = ^cell; cell = record n: integer; next: link end;
var head, p: link; i: integer; raw: ^integer;
begin
  head := nil;
  for i := 1 to 3 do begin new(p); p^.n := i; p^.next := head; head := p end;
  while head <> nil do
  begin p := head; write(p^.n); head := p^.next; dispose(p) end;  ### words "3 2 1"
  raw := @i; raw^ := 8; write(i);                     ### words "8"
  getmem(raw, 4); raw^ := 9; write(raw^); freemem(raw, 4);  ### words "9"
  dispose(p)  ### fault "nil"
end.
---
program foreign;
function power(x, y: double): double; external name 'pow';
begin writeln(power(2, 10)) end.  ### words "1024"
---
program widest;
var i, top: int64;
begin
  top := maxint64;
  for i := top - 1 to top do write(top - i);            ### words "1 0"
  for i := -top downto -top - 1 do write(i + top);      ### words "0 -1"
  for i := top to -top do write('never')
end.
---
program endless;
label 1, 2;
var i, top: int64;
begin
  top := 1; top := (top shl 63) - 1;
  for i := -1 to top do begin write(i); if i = 1 then goto 1 end;
1:
  for i := top downto -2 do begin write(top - i); if i < top then goto 2 end;
2:
  for i := -top to -top - 1 do write(i);
  writeln  ### words "-1 0 1 0 1"
end.
