program schemas;
type grid(r, c: integer) = array [1..r, 0..c] of integer;
  line(lo, hi: integer) = array [lo..hi] of integer;
var g: ^grid; l: ^line; m: array [1..3, 1..3] of integer;
function total(protected x: line): integer;
begin total := \+ x end;
procedure negate(var x: line);
begin x := -x end;
procedure spoil(x: line);
begin x := 0; write(x.lo, x.hi) end;
begin
  new(g, 2, 3); g^ := 10 * iota 0 + iota 1;
  writeln(g^.r, g^.c, g^[2, 3], total(g^[1]));   ### words "2 3 23 46"
  negate(g^[][1]); write(g^);                    ### words "10 -11 12 13 20 -21 22 23"
  new(l, -1, 1); l^ := iota 0; spoil(l^); write(l^);  ### words "-1 1 -1 0 1"
  m := 1; negate(m[1..2, 3]); write(m);          ### words "1 1 -1 1 1 -1 1 1 1"
  dispose(g);
  l^[2] := 0  ### fault "2 is outside -1..1"
end.
---
program captured;
var a: array [1..3] of real;
procedure outer(var v: vector);
  procedure inner;
  begin v := v + v.cols end;
begin inner end;
begin a := 1; outer(a); write(a) end.  ### words "4 4 4"
---
program resizing;
var v: array of integer; m: array of array of integer; i: integer;
begin
  writeln(low(v), high(v), \+ v);  ### words "0 -1 0"
  for i := 0 to 3 do begin setlength(v, i + 1); v[i] := i * i end;
  write(v);                        ### words "0 1 4 9"
  setlength(m, 2, 2); m := 2 * iota 0 + iota 1 + 1;
  setlength(m, 3, 1); write(m);    ### words "1 3 0"
  i := -1; setlength(v, i)         ### fault "-1 elements"
end.
---
program values;
type list = array of integer;
  box = record items: list; tag: integer end;
var a, b: box; shelf: array of box;
function made(n: integer): box;
begin setlength(result.items, n); result.items := iota 0; result.tag := n end;
procedure spoil(x: box);
begin x.items[0] := 99 end;
begin
  a := made(3); b := a; b.items[1] := 7; spoil(a); a := a;
  write(a.items, b.items);               ### words "0 1 2 0 7 2"
  setlength(shelf, 2); shelf[0] := b; shelf[1] := made(2);
  setlength(shelf, 3); b.items := 0;
  write(shelf[0].items, shelf[1].items, high(shelf[2].items))  ### words "0 7 2 0 1 -1"
end.
---
{ pentad: machine=ilcg memory=4000000 }
program reclaimed;
type box = record items: array of byte; names: set of string end;
var i: integer; kept: box; p: ^box;
function made: box;
var scrap: array of byte;
begin
  setlength(scrap, 100000); setlength(result.items, 500);
  result.names := ['a' * 400];
  exit
end;
begin
  for i := 1 to 9000 do
  begin
    new(p); setlength(p^.items, 1000); p^.names := ['b' * 400]; dispose(p);
    kept.names := kept.names >< ['c' * 400];
    if i mod 20 = 0 then kept := made
  end;
  writeln(high(kept.items))  ### words "499"
end.
---
program enormous;
var m: array of array of array of double;
begin setlength(m, maxint, maxint, maxint) end.  ### fault "out of memory"
---
program large;
var v: array of byte;
begin
  setlength(v, 5000000); v[high(v)] := 7;
  writeln(v[0], v[4999999])  ### words "0 7"
end.
---
program moving;
type item = record key: integer; name: string; kids: array of integer end;
var v: array of integer; items: array of item; m: array of array of integer;
  n: integer;
function fresh: integer;
begin setlength(v, high(v) + 2); fresh := high(v) end;
function added: integer;
begin setlength(items, high(items) + 2); added := high(items) end;
function kid: integer;
begin kid := added * 0; setlength(items[0].kids, 2) end;
function another: item;
begin result.key := added end;
function next: integer;
begin n := n + 1; setlength(m, n + 1, n + 1); next := n end;
begin
  v[fresh] := 10; v[fresh] := 20; v[1..fresh] := 7;
  items[added].key := 5; items[0].name := 'abc';
  items[added] := items[high(items)];
  items[0].kids[kid + 1] := 9;
  items[1].name[added - 1] := 'x';
  n := 0; m[next, next] := 3;
  items[high(items)] := another;
  writeln(v, items[1].key, ' ', items[1].name, items[0].kids[1], m[1, 2],
    items[4].key)  ### words "10 7 7 5 axc 9 3 4"
end.
