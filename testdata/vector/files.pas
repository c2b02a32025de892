program formats;
type colour = (red, green);
var x: real; c: colour;
begin
  x := 0.5; c := green;
  writeln(7, true, c, 'a', 'bc');  ### output "           7        true       greenabc\n"
  writeln(x, x / 3);               ### output "     0.50000    0.166667\n"
  writeln(x:8, x:5:1, 123:1, c:1, true:1, 'a':2)  ### output " 0.50000  0.5123greentrue a\n"
end.
---
program reading;
type colour = (red, green);
var n: integer; x, y: double; c: colour; t: boolean; s: string; ch: char;
begin
  readln(n, x, y);  ### input " -12\n1.5e2 .25 ignored\r\n"
  read(c, t, ch);   ### input "GREEN true"
  readln(s);        ### input " naïve 😀\r\n"
  writeln(n, x, y, c, t, length(s), ' ', s);  ### words "-12 150 0.25 green true 8 naïve 😀"
  read(s); writeln(s, eof); readln; writeln(eof);  ### input "end"  ### words "end false true"
  read(n)           ### fault "nothing more"
end.
---
program unreadable;
var n: integer;
begin read(n) end.  ### input "x"  ### fault "integer was expected"
---
program toolarge;
var n: int64;
begin
  read(n); writeln(n);  ### input "-9223372036854775808 "  ### words "-9223372036854775808"
  read(n)               ### input "9223372036854775808"  ### fault "too large"
end.
---
program named;
var f: text; s: string;
begin
  assign(f, 'ñotes.txt'); reset(f); writeln(ioresult <> 0);  ### words "true"
  rewrite(f); writeln(f, 'one'); close(f);
  append(f); writeln(f, 'twö'); close(f);
  reset(f); writeln(ioresult, filesize(f));                  ### words "0 9"
  while not eof(f) do begin readln(f, s); writeln(s) end;    ### words "one twö"
  erase(f); reset(f);
  readln(f, s)  ### fault "ñotes.txt\" is not open"
end.
---
program blocks;
type header = packed record mark: byte; size: integer end;
var f: file; g: file of integer; h: header; got, n: integer;
begin
  h.mark := 1; h.size := 258;
  assign(f, 'data'); rewrite(f); blockwrite(f, h, sizeof(header), got); close(f);
  reset(f); writeln(got, eof(f), filepos(f));  ### words "5 false 0"
  seek(f, 1); blockread(f, n, 4, got); writeln(n, got, eof(f));  ### words "258 4 true"
  blockread(f, n, 4, got); writeln(got);       ### words "0"
  assign(g, 'numbers'); rewrite(g); write(g, 5, 6); reset(g);
  read(g, n); writeln(n, g^, filesize(g))      ### words "5 6 8"
end.
---
{ pentad: args=first,zwölf }
program surroundings;
var h, m, s, c, a: integer;
begin
  writeln(paramcount, ' ', paramstr(2), length(paramstr(2)), length(paramstr(3)));
  ### words "2 zwölf 5 0"
  gettime(h, m, s, c);
  writeln((h in [0..23]) and (m in [0..59]) and (c in [0..99]));  ### words "true"
  a := random; randomize;
  writeln(a >= 0, a <> random, secs <= secs)  ### words "true true true"
end.
---
{ Asking for a position or a size does not change what is read. }
program asking;
var f: text; b: file of byte; c: char; s: string;
begin
  assign(b, 'wide'); rewrite(b); write(b, 104, 0, 105, 0); close(b);
  assign(f, 'wide'); reset(f); write(filesize(f));
  read(f, s); writeln(length(s), filepos(f));    ### words "4 2 4"
  reset(f); read(f, c, c);
  writeln(filepos(f), eof(f), eoln(f));          ### words "4 false true"
  append(b); writeln(filepos(b));                ### words "4"
  writeln(chr($d83d), 'x', chr($de00))           ### words "\ufffdx\ufffd"
end.
---
program vast;
var x: real; d: double; code: integer; least: int64;
begin
  least := minint64 - 1; writeln(least pow (-1));  ### words "0"
  val('1e999', d, code); writeln(code);            ### words "1"
  val('1e50', x, code); writeln(code);             ### words "1"
  read(d, x); writeln(d > maxdouble, x > maxreal); ### input "1.797e308 3.4028235e38 "  ### words "true true"
  read(x)  ### input "1e50"  ### fault "too large"
end.
