program slips;
var i, total: integer; v: array [1..3] of real; m: array [1..3, 1..3] of real;
begin
  total = 0;                        ### `expected ":=", found "="`
  for i := 1 to do begin            ### "expected an expression"
    writeln(i); writeln(i)
  end;
  totl := 1;                        ### `did you mean "total"`
  totl := totl + 1;
  i := 1.5;                         ### "use round or trunc"
  v := m;                           ### "rank 2"
  v := m[1, 1..2];                  ### "extents differ"
  v := m . v;                       ### "data hazard"
  if v > 0 then                     ### "a single value is needed"
end.
---
program declarations;
type pair = record a: ; b: real end;   ### "expected a type"
     row = array [1..2] pair;          ### `expected "of"`
var p: pair; r: row;
begin
  p.a := 0; r[1] := p
end.
---
program lost;
uses nowhere;                       ### "cannot find the unit"
begin
  fromthere(1)
end.
