{ Other spellings of types and operators. }
program spellings;
var n: longint; s: string(4); c: char; p: pchar; v: array[2..4] of integer;
begin
  n := maxint; s := 'ab'; c := 'x'; p := @c; v := ndx 0;
  write(n, sizeof(longint), s + p^ :4, v)
end.
### words "2147483647 4 abx 2 3 4"
---
{ The limits that the system unit declares. }
program limits;
var one: real;
begin
  one := 1;
  write(ord(maxchar), one + epsreal > one, one + epsreal / 4 > one)
end.
### words "65535 true false"
---
{ Conditional text, and a procedure that is declared before it is defined. }
program ahead;
{$define loud}
procedure second(n: integer); forward;
procedure first(n: integer); begin if n > 0 then second(n) end;
procedure second(n: integer);
begin
  {$ifdef loud} write(n); {$else} write('?'); {$endif}
  {$ifdef quiet} write('?'); {$endif}
  first(n - 1)
end;
begin first(3) end.
### words "3 2 1"
---
{ pentad: status=7 }
program leaving;
begin write('going'); pascalexit(7); write('still here') end.
### output "going"
---
program misspelt;
procedure never; forward; ### "never"
var s: string(0); ### "size of a string"
    p: pchar; n: longint;
begin
  n := ndx 0; ### "no implicit index"
  p^ := n; ### "char"
  maxchar := 'a'; ### "must be a variable"
  pascalexit('no') ### "integer"
end.
