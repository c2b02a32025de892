program t(output); var a: array[1..3] of char; i: integer;
begin i := 4; write('so far');  ### output "so far"
  a[i] := 'x'                   ### fault "index 4 .*1\\.\\.3"
end.
---
program t(output); var d: 0..9; i: integer;
begin i := 10;
  d := i                        ### fault "10 .*0\\.\\.9"
end.
---
program t(output); var d: 0..9; i: integer;
begin i := 10;
  for d := 1 to i do write('x') ### fault "10 .*0\\.\\.9"
end.
---
program t(output); type r = record a, b: integer end; var p: ^r;
begin p := nil;
  p^.b := 1                     ### fault "nil"
end.
---
program t(output); var i: integer;
begin i := 2;
  case i of 1, 3: end           ### fault "case"
end.
---
program t(output); var i: integer;
begin i := 0;
  repeat
    i := i + 1
  until 1 div (3 - i) > 5       ### fault "zero"
end.
---
program t(output); var i: integer;
begin i := maxint;
  i := i + 1                    ### fault "overflow"
end.
---
program t(output); var c: (red, blue);
begin c := blue;
  c := succ(c)                  ### fault ""
end.
---
program t(output); var s: set of 0..9; i: integer;
begin i := 10;
  s := [i]                      ### fault "set|member"
end.
---
program t(input, output); var d: 0..9;
begin                           ### input "12"
  read(d)                       ### fault "12"
end.
---
program t(input, output); var i: integer;
begin                           ### input "x"
  read(i)                       ### fault "integer|number"
end.
---
program t(output);
procedure p(n: integer);
begin p(n); write(n) end;       ### anyfault "stack overflow"
begin p(1) end.
---
{ pentad: machine=pcode }
program t(output); var a: array[1..3] of record x, y: integer end; i: integer;
begin a[2].x := 1;
  i := a[2].y                   ### fault `a\[2\]\.y is used before`
end.
---
{ pentad: machine=pcode }
program t(output);
function f: integer;
begin if false then f := 1 end; ### fault "without giving its result"
begin write(f) end.
---
{ pentad: machine=pcode set=no-tags=true }
program t(output); var i: integer;
begin write(i:1) end.           ### output "0"
---
{ pentad: machine=pcode,threaded }
program t(output); type a = array[1..1000] of real; var p: ^a;
begin
  while true do new(p)          ### fault "out of memory"
end.
---
{ pentad: machine=pcode }
program t(output); var x: integer;
function f(n: integer): integer; begin f := n end;
procedure p(unset, n: integer);
begin write(n:1);               ### output "3"
  write(unset)                  ### fault "unset is used before"
end;
begin p(x, f(1) + 2) end.
