{ Real arithmetic: the steps taken to draw the Mandelbrot set. }
program mandel(output);
var row, col, k, total: integer;
    cx, cy, x, y, t: real;
begin
  total := 0;
  for row := 0 to 299 do
    for col := 0 to 299 do begin
      cx := col / 128 - 1.75; cy := row / 128 - 1.125;
      x := 0; y := 0; k := 0;
      while (k < 100) and (x * x + y * y <= 4) do begin
        t := x * x - y * y + cx;
        y := 2 * x * y + cy;
        x := t;
        k := k + 1
      end;
      total := total + k
    end;
  writeln(total:1)
end.
