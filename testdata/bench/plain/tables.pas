{ Dynamic programming: an edit distance and a knapsack. }
program tables;
const n = 6000; room = 50000; items = 1000;
var s, t: array[1..n] of integer;
    d: array[0..1, 0..n] of integer;
    best: array[0..room] of integer;
function distance: integer;
var i, j, this, last, cost: integer;
begin
  for j := 0 to n do d[0, j] := j;
  for i := 1 to n do begin
    this := i mod 2; last := 1 - this;
    d[this, 0] := i;
    for j := 1 to n do begin
      cost := d[last, j - 1];
      if s[i] <> t[j] then cost := cost + 1;
      if d[last, j] + 1 < cost then cost := d[last, j] + 1;
      if d[this, j - 1] + 1 < cost then cost := d[this, j - 1] + 1;
      d[this, j] := cost
    end
  end;
  distance := d[n mod 2, n]
end;
function knapsack: integer;
var i, w, weight, worth: integer;
begin
  for i := 1 to items do begin
    weight := 50 + i * 37 mod 401; worth := 10 + i * 53 mod 307;
    for w := room downto weight do
      if best[w - weight] + worth > best[w] then
        best[w] := best[w - weight] + worth
  end;
  knapsack := best[room]
end;
var i: integer;
begin
  for i := 1 to n do begin
    s[i] := i * i mod 1009 mod 4; t[i] := i * i mod 997 mod 4
  end;
  writeln(distance:1, ' ', knapsack:1)
end.
