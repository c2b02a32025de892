{ Real arithmetic: the points of a grid that lie in a circle. The sums are
  exact in 32 bits, so every machine must count the same. }
program reals(output);
var round, row, col, inside: integer; x, y: real;
begin
  for round := 1 to 150 do begin
    inside := 0;
    for row := 0 to 127 do begin
      y := row / 128;
      for col := 0 to 127 do begin
        x := col / 128;
        if x * x + y * y <= 1 then inside := inside + 1
      end
    end
  end;
  writeln(inside:1)
end.
