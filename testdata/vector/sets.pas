program bits;
type digits = set of 0..9;
var a, b: digits; i: integer;
procedure show(s: digits);
var i: integer;
begin for i := 0 to 9 do if i in s then write(i:1); writeln end;
begin
  i := 4; a := [1..i, 8]; b := [i, i + 1, 8..9];
  show(a + b); show(a * b); show(a - b); show(a >< b); show(-a);
  ### words "1234589 48 123 12359 05679"
  writeln(a = b, a <> b, a * b <= a, a >= b, 1000 * i in a, -i in a);
  ### words "false true true false false false"
  a := [i..1]; writeln(a = []);  ### words "true"
  a := a + [3 * i]               ### fault "outside"
end.
---
program layouts;
var near: set of -10..10; wide: set of 0..1000; letters: set of char; n: integer;
begin
  near := [-10, 0, 7]; wide := near - [-10]; wide := wide + [999];
  writeln(7 in wide, 999 in wide, -10 in near, wide >= near);
  ### words "true true true false"
  letters := ['a'..'z', 'λ']; writeln('λ' in letters, 'μ' in letters);  ### words "true false"
  near := wide  ### fault "outside -10..10"
end.
---
program sorted;
var a, b: set of string; n: set of integer; few: set of 1..9; i, found: integer;
    x: set of real;
begin
  a := ['cat', 'dog']; b := a; a := a + ['emu'] - ['cat'];
  writeln('cat' in a, 'cat' in b, a * b = ['dog'], a >< b = ['emu', 'cat'], b <= a + b);
  ### words "false true true true true"
  n := [];
  for i := 1 to 300 do n := n + [i * 1000003];
  for i := 1 to 150 do n := n - [2 * i * 1000003];
  found := 0;
  for i := 1 to 300 do if i * 1000003 in n then inc(found, i mod 2);
  writeln(found, 2000006 in n);  ### words "150 false"
  x := [0.5, 2]; writeln(2 in x, 0.25 in x);  ### words "true false"
  few := [2..4]; n := few; n := n + [9]; few := n;
  writeln(few = [2, 3, 4, 9]);   ### words "true"
  n := n + [10]; few := n        ### fault "10"
end.
---
program ordered;
type date = record year, day: integer end;
const known: set of string = ['b', 'a'];
function before(a, b: date): boolean;
begin before := (a.year < b.year) or (a.year = b.year) and (a.day < b.day) end;
function same(a, b: date): boolean;
begin same := not before(a, b) and not before(b, a) end;
function after(a, b: date): boolean;
begin after := before(b, a) end;
operator < = before;
operator = = same;
operator > = after;
var s: set of date; d, e: date;
begin
  d.year := 1970; d.day := 1; e := d; e.day := 2;
  s := [d]; writeln(d in s, e in s, 'a' in known)  ### words "true false true"
end.
---
program letters;
var s: set of string; x: set of real; w: string;
begin
  s := ['a', 'bc'] + ['d'];
  writeln('d' in s, 'e' in s, ['d'] <= s);  ### words "true false true"
  s := s - (['a'] + ['d']);
  writeln(s = ['bc']);                      ### words "true"
  x := [1] + [2]; writeln(2.0 in x);        ### words "true"
  w := 'de'; writeln(w in ['d'] + ['e'])    ### words "false"
end.
---
{ An unknown member takes the room of the destination, not of its neighbour. }
program roomy;
var few: set of 1..10; many: set of 0..1000; all: set of integer; i: integer;
begin
  i := 700; few := [1];
  many := few + [i]; write(700 in many, 1 in many, 2 in many);
  all := few + [i] + [2]; write(700 in all, 2 in all);
  many := (few + [i]) * many - [1]; write(700 in many, 1 in many);
  many := -(few + [i]); write(700 in many, 701 in many, 800 in -[700] + many);
  i := 3; few := -(few + [i]);
  for i := 0 to 20 do if i in few then write(i)
end.
### words "true true false true true true false false true true 2 4 5 6 7 8 9 10"
---
program unordered;
var s: set of real; x: real;
begin
  s := [1, 2]; x := 0; x := x / x;
  writeln(x in s, 2 in s);  ### words "false true"
  s := s + [x]              ### fault "NaN"
end.
