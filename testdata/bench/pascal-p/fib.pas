{ Calls and returns. }
program calls(output);
function fib(n: integer): integer;
begin
  if n < 2 then fib := n else fib := fib(n - 1) + fib(n - 2)
end;
begin
  writeln(fib(32):1)
end.
