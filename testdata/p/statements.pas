program loops(output);
var i, n: integer; d: 1..3; c: char;
begin
  for i := maxint - 1 to maxint do write(maxint - i:2);     ### output " 1 0"
  for i := -maxint downto -maxint - 1 do write('x');        ### output "xx"
  i := 2; for i := 1 to i + 1 do write(i:2);                ### output " 1 2 3"
  n := 2; for i := 1 to n do begin n := 9; write('y') end;  ### output "yy"
  for d := 7 to 0 do write('never');
  n := 0; for c := chr(0) to chr(255) do n := n + 1;
  writeln(n:4)                                              ### output " 256\n"
end.
---
program cases(output);
var i: integer;
begin
  for i := -1 to 3 do
    case i of -1, 3: write('a'); 0: ; 1, 2: write('b') end;  ### output "abba"
  i := 1000000;
  case i of -maxint: write('c'); 1000000: write('d'); maxint: write('e') end;
  case 'q' of 'a', 'z': ; 'q': writeln('f') end              ### output "df\n"
end.
---
program jumps(output);
label 1, 2;
var i, n: integer;
begin
  n := 0;
1: for i := 1 to 5 do
    repeat
      n := n + i;
      if n > 20 then goto 2;
      if i = 3 then goto 1
    until true;
2: writeln(n:1)                                              ### output "21\n"
end.
---
program withs(output);
var a: array[1..2] of record x: integer; inner: record y: char end end;
    i: integer;
begin
  i := 1; a[2].x := 0;
  with a[i], inner do begin i := 2; x := 7; y := 'k' end;
  writeln(a[1].x:1, a[1].inner.y, a[2].x:1)                  ### output "7k0\n"
end.
---
program nesting(output);
procedure outer(n: integer);
var total: integer;
  procedure middle(var sum: integer);
    procedure inner(k: integer);
    begin
      sum := sum + n;
      if k > 0 then inner(k - 1) else if n = 2 then outer(1)
    end;
  begin inner(2) end;
begin total := 0; middle(total); write(total:2) end;
begin outer(2); writeln end.                                 ### output " 3 6\n"
---
program copies(output);
type row = array[1..2] of integer;
var r: row;
function odd2(n: integer): boolean; forward;
function even2(n: integer): boolean;
begin if n = 0 then even2 := true else even2 := odd2(n - 1) end;
function odd2;
begin if n = 0 then odd2 := false else odd2 := even2(n - 1) end;
procedure change(v: row; var w: row);
begin v[1] := 5; w[2] := 6; write(v[1]:2, v[2]:2, w[1]:2) end;
begin
  r[1] := 1; r[2] := 2; change(r, r);                        ### output " 5 2 1"
  writeln(r[2]:2, ord(odd2(7)):2)                            ### output " 6 1\n"
end.
