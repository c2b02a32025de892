{ Arrays and counted loops: the primes below 16000, many times over. }
program sieve(output);
var prime: array[2..16000] of boolean;
    round, n, k, count: integer;
begin
  for round := 1 to 200 do begin
    count := 0;
    for n := 2 to 16000 do prime[n] := true;
    for n := 2 to 16000 do
      if prime[n] then begin
        count := count + 1;
        k := n + n;
        while k <= 16000 do begin prime[k] := false; k := k + n end
      end
  end;
  writeln(count:1)
end.
