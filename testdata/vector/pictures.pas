program roundtrip;
uses images;
var a, b: pimage;
procedure try(path: string);
begin
  write(saveimage(path, a^), loadimage(path, b));
  writeln(b^.maxrow, b^.maxcol, \and \and \and (a^ = b^))
end;
begin
  new(a, 2, 3, 4);
  a^ := byte2pixel(100 * iota 0 + 10 * iota 1 + iota 2);
  try('a.BMP');  ### words "true true 3 4 true"
  try('a.ppm')   ### words "true true 3 4 true"
end.
---
program foreign;
uses images;
var im: pimage;
procedure try(contents: string);
var f: text;
begin
  assign(f, 'x'); rewrite(f); write(f, contents); close(f);
  if loadimage('x', im) then write(pixel2byte(im^)) else writeln('no')
end;
begin
  try('P3 # comment' + chr(10) + '1 1 15 0 5 15');  ### words "0 85 255"
  try('P2 # old' + chr(13) + '1 1 15 5');           ### words "85 85 85"
  try('P5 2 1 255 AB');                             ### words "65 66 65 66 65 66"
  try('P6 2 1 255 short');                          ### words "no"
  try('P6 99999999999 99999999999 255 x');          ### words "no"
  try('BM' + 'x' * 60);                             ### words "no"
  writeln(loadimage('missing', im), im = nil)       ### words "false true"
end.
