{ Arrays and counted loops: the primes below 100000, forty times over. }
program sieve(output);
var prime: array[2..100000] of boolean;
    round, n, k, count: integer;
begin
  count := 0;
  for round := 1 to 40 do begin
    for n := 2 to 100000 do prime[n] := true;
    for n := 2 to 100000 do
      if prime[n] then begin
        count := count + 1;
        k := n + n;
        while k <= 100000 do begin
          prime[k] := false;
          k := k + n
        end
      end
  end;
  writeln(count:1)
end.
