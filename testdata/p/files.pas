{ pentad: args=numbers.txt,doubled.txt }
program files(output, prd, prr);
var n: integer;
begin
  while not eof(prd) do begin
    readln(prd, n);
    writeln(prr, 2 * n:4)
  end;
  reset(prr);
  read(prr, n);
  writeln(n:1)
end.
