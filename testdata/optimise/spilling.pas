{ pentad: O=0,2 }
{ x is only ever given one constant, in a loop, and lives across many calls. }
program born; {$r-}
var i, j: integer; x, y: real;
begin
  y := 2;
  for i := 1 to 3 do begin x := 1.5; y := y + x end;
  write(y:3:1);
  for i := 1 to 2 do for j := 1 to 2 do write(j:2);
  writeln(trunc(x):2)
end.  ### output "6.5 1 2 1 2 1\n"
