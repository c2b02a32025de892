{ Calls and returns. }
program calls(output);
var round, last: integer;
function fib(n: integer): integer;
begin
  if n < 2 then fib := n else fib := fib(n - 1) + fib(n - 2)
end;
begin
  for round := 1 to 60 do last := fib(23);
  writeln(last:1)
end.
