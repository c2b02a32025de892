{ Takeuchi's function and Fibonacci's: almost nothing but calls. }
program recursion;
function tak(x, y, z: integer): integer;
begin
  if y >= x then tak := z
  else tak := tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y))
end;
function fib(n: integer): integer;
begin
  if n < 2 then fib := n else fib := fib(n - 1) + fib(n - 2)
end;
begin
  writeln(tak(32, 20, 10):1, ' ', fib(37):1)
end.
