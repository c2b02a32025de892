{ Counts the ways to place twelve queens. }
program backtracking;
const n = 12;
var taken: array[1..n] of boolean;
    rising: array[2..24] of boolean;
    falling: array[-11..11] of boolean;
    count: integer;
procedure place(rank: integer);
var f: integer;
begin
  for f := 1 to n do
    if not taken[f] and not rising[rank + f] and not falling[rank - f] then
      if rank = n then count := count + 1
      else begin
        taken[f] := true; rising[rank + f] := true; falling[rank - f] := true;
        place(rank + 1);
        taken[f] := false; rising[rank + f] := false; falling[rank - f] := false
      end
end;
begin
  place(1);
  writeln(count:1)
end.
