{ Values of every size, as variables, fields, parameters and results. }
program t(output);
type mixed = record c: char; i: integer; b: boolean; x: real; s: set of 0..63 end;
var m, n: mixed; p: ^mixed;
procedure show(m: mixed);
begin writeln(m.c, m.i:7, m.b:6, m.x:5:1, 63 in m.s:6); m.i := 0 end;
begin
  m.c := 'q'; m.i := -32767 - 1; m.b := true; m.x := 2.5; m.s := [0, 63];
  n := m; new(p); p^ := n; p^.b := false; p^.s := p^.s - [63];
  show(m); show(m); show(p^)
end.
### output "q -32768  true  2.5  true\nq -32768  true  2.5  true\n"
### output "q -32768 false  2.5 false\n"
---
program t(output);
type bits = set of 0..63;
function pick(a: char; x: real; s: bits; b: char; n: integer): char;
begin if (n in s) and (x > 0) then pick := a else pick := b end;
function half(n: integer): real; begin half := n / 2 end;
begin
  write(pick('y', half(1), [40..50], 'n', 45), pick('y', 1, [], 'n', 0));
  write(round(half(-5)):3, round(half(7)):3, -7 mod 2:3, 'ab' < 'ac':5)
end.                            ### output "yn -3  4 -1 true"
---
{ Static links, past the four that have opcodes of their own. }
program t(output);
procedure a; var c: char; x: real; s: set of 0..9; i: integer;
  procedure tell; begin write(c, x:4:1, 3 in s:5, i:2) end;
  procedure b; procedure d; procedure e; procedure f; procedure g;
  begin c := succ(c); x := x * 2; s := s + [3]; i := i + 1; tell end;
  begin g end; begin f end; begin e end; begin d end;
begin c := 'a'; x := 1.5; s := []; i := 6; b end;
begin a end.                    ### output "b 3.0 true 7"
---
{ Loops at the ends of the integers, and addresses past 32767. }
program t(output);
type wide = array[-20000..20000] of char;
var p: ^wide; i, n: integer;
begin
  n := 0;
  for i := maxint - 2 to maxint do n := n + 1;
  for i := -maxint downto -maxint - 1 do n := n + 1;
  new(p);
  for i := -20000 to 20000 do p^[i] := chr(ord('a') + abs(i) mod 26);
  i := 20000;
  write(n:1, p^[-i], p^[i - i], p^[i], p^[20000])
end.                            ### output "5gagg"
---
{ The first get only fills the window, and may be left out. }
program t(input, output);
begin get(input); write(input^); get(input); write(input^) end.
### input "abc"  ### output "ab"
---
program t(input, output);
begin write(input^); get(input); write(input^) end.
### input "abc"  ### output "ab"
---
program t(input, output); var c: char; i: integer;
begin get(input); read(c, i); write(c, i:3, input^); output^ := '!'; put(output) end.
### input "a 12;"  ### output "a 12;!"
