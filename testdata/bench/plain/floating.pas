{ Loops on doubles: the Mandelbrot set's area, and planets on records. }
program floating;
const side = 600; bodies = 6;
type body = record x, y, vx, vy: double end;
var b: array[1..bodies] of body;
function inside(cx, cy: double): boolean;
var x, y, t: double; k: integer;
begin
  x := 0; y := 0; k := 0;
  while (k < 300) and (x * x + y * y <= 4) do begin
    t := x * x - y * y + cx; y := 2 * x * y + cy; x := t; k := k + 1
  end;
  inside := k = 300
end;
procedure advance(dt: double);
var i, j: integer; dx, dy, r, pull: double;
begin
  for i := 1 to bodies do
    for j := i + 1 to bodies do begin
      dx := b[j].x - b[i].x; dy := b[j].y - b[i].y;
      r := dx * dx + dy * dy + 1;
      pull := dt / (r * sqrt(r));
      b[i].vx := b[i].vx + dx * pull; b[i].vy := b[i].vy + dy * pull;
      b[j].vx := b[j].vx - dx * pull; b[j].vy := b[j].vy - dy * pull
    end;
  for i := 1 to bodies do
    with b[i] do begin x := x + dt * vx; y := y + dt * vy end
end;
var i, j, count: integer; step: double;
begin
  count := 0; step := 1 / 256;
  for i := 0 to side do
    for j := 0 to side do
      if inside(i * step - 2, j * step - 1) then count := count + 1;
  for i := 1 to bodies do begin b[i].x := i; b[i].y := i * i mod 5 end;
  for i := 1 to 1000000 do advance(step / 256);
  writeln(count:1, ' ', b[1].x:1:4)
end.
