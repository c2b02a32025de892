{ A sieve of primes, and the longest Collatz chain. }
program sieving;
const n = 2000000;
var struck: array[2..n] of boolean;
function primes: integer;
var i, j, count: integer;
begin
  count := 0;
  for i := 2 to n do struck[i] := false;
  for i := 2 to n do
    if not struck[i] then begin
      count := count + 1; j := 2 * i;
      while j <= n do begin struck[j] := true; j := j + i end
    end;
  primes := count
end;
function chain(x: integer): integer;
var steps: integer;
begin
  steps := 0;
  while x <> 1 do begin
    if odd(x) then x := 3 * x + 1 else x := x div 2;
    steps := steps + 1
  end;
  chain := steps
end;
var i, pass, count, longest: integer;
begin
  count := 0; longest := 0;
  for pass := 1 to 10 do count := count + primes;
  for pass := 1 to 4 do
    for i := 1 to 100000 do
      if chain(i) > longest then longest := chain(i);
  writeln(count:1, ' ', longest:1)
end.
