program t(output); var a: array[1..3] of char; i: integer;
begin i := 4; write('so far');  ### output "so far"
  a[i] := 'x'                   ### fault "index 4 .*1\\.\\.3"
end.
---
program t(output); var d: -5..9; i: integer;
begin i := -6;
  d := i                        ### fault "value -6 .*-5\\.\\.9"
end.
---
program t(output); var p: ^integer;
begin p := nil;
  write(p^)                     ### fault "nil"
end.
---
program t(output);
type big = record a: array[1..8690] of char; far: integer end;
var p: ^big; neighbours: array[1..100] of integer;
begin p := nil;
  p^.far := 1                   ### fault "nil"
end.
---
program t(output); var p, heap: ^integer;
begin mark(heap); new(p); release(heap);
  p^ := 1                       ### fault "no variable"
end.
---
program t(output); var i: integer;
begin i := 2;
  case i of                     ### fault "no label"
    1, 3: write('odd')
  end
end.
---
program t(output); var i: integer;
begin i := 7;
  case i of 1, 3: end           ### fault "no label for the value 7"
end.
---
program t(output); var i: integer;
begin i := 7;
  case i of 1, 30000: end       ### fault "no label"
end.
---
program t(output); var i: integer;
begin i := maxint;
  i := i + 1                    ### fault "overflow"
end.
---
program t(output); var x: real;
begin x := 1e30;
  x := x * x                    ### fault "real overflow"
end.
---
program t(output); var x: real;
begin x := 40000.0;
  write(trunc(x))               ### fault "integer overflow"
end.
---
program t(output); var x: real;
begin x := 0;
  write(x / x)                  ### fault "division by zero"
end.
---
program t(output); var s: set of 0..9; i: integer;
begin i := 10;
  s := [i]                      ### fault "member of the set"
end.
---
program t(output); var i: integer;
begin i := 64;
  write(1 in [i])               ### fault "member 64"
end.
---
program t(output); type r = array[1..500] of real; var p: ^r;
begin
  while true do new(p)          ### fault "heap has met the stack"
end.
---
program t(output);
procedure p; begin p end;       ### fault "stack has met the heap(?s:.*)more calls"
begin p end.
---
program t(input); var i: integer;
begin                           ### input "32768"
  read(i)                       ### fault "outside -32768\\.\\.32767"
end.
---
program t(data); var c: char;
begin
  read(data, c)                 ### fault "data has not been opened"
end.
---
program t(data); var c: char;
begin rewrite(data);
  read(data, c)                 ### fault "data is being written"
end.
---
program t(a, b, c, d, e, f, g); ### "8 files"
begin end.
---
program t(output); var x: real;
begin
  x := 1e39                     ### "real"
end.
