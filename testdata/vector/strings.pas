program joining;
var s: string; short: string[3]; fixed: packed array [1..5] of char; c: char;
begin
  c := '-'; s := 'ab' * 2 + c; s := c + s; short := s; fixed := short;
  writeln(s, '|', short, '|', fixed, '|', length(s):1);  ### output "-abab-|-ab|-ab  |6\n"
  s[2] := 'λ'; writeln(s:7, s:2, s:0, '😀');              ### output " -λbab--λ😀\n"
  s := 'x' * 1000; writeln(length(s):1);                 ### output "511\n"
  writeln(short[length(s)])                              ### fault "511 is outside 1..3"
end.
---
program comparing;
var a, b: string; f, g: packed array [1..2] of char;
begin
  a := 'ab'; b := 'abc';
  writeln(a < b, a = b, a + 'c' = b, b > 'b', a <> '');  ### words "true false true false true"
  f := 'Ba'; g := 'Āa';
  writeln(f < g, (a max b):4, (a min b):4)               ### words "true abc ab"
end.
---
program arrays;
const parts: array [1..3] of string[4] = ('do', 're', 'mi');
var loud: array [1..3] of string;
function shout(s: string): string;
begin s := s + '!'; shout := s end;
begin
  loud := shout(parts) * iota 0;
  writeln(\+ parts, ' ', \+ loud)  ### output "doremi do!re!re!mi!mi!mi!\n"
end.
---
program converting;
var n, code: integer; x: real;
begin
  val('-42', n, code); writeln(n, code);     ### words "-42 0"
  val(' 2.5e1', x, code); writeln(x, code);  ### words "25 0"
  val('12x', n, code); writeln(code);        ### words "3"
  val('', n, code); writeln(code)            ### words "1"
end.
