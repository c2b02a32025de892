unit extremes(t);
interface
type list(n: integer) = array [1..n] of t;
function greatest(var a: list): t;
implementation
function greatest(var a: list): t;
var i: integer;
begin
  result := a[1];
  for i := 2 to a.n do if a[i] > result then result := a[i]
end;
begin end.
