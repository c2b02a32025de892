{ pentad: args=from.txt,to.txt }
{ All eight files: two bound by position, four scratch. }
program relay(source, output, target, a, b, input, c, d);
procedure copy(var from, onto: text);
begin
  reset(from); rewrite(onto);
  while not eof(from) do begin
    if eoln(from) then writeln(onto) else begin onto^ := from^; put(onto) end;
    get(from)
  end
end;
begin
  copy(source, a); copy(a, b); copy(b, c); copy(c, d);
  writeln(d, 'and more');
  copy(d, target);
  writeln('done')
end.
