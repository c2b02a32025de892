{ Lists the words of a text in order, each with the lines on which it
  stands. The words are kept in a height-balanced tree. }
program concordance(input, output);
const longest = 10;
type
  spelling = packed array[1..longest] of char;
  mention = ^line;
  line = record number: integer; next: mention end;
  tree = ^node;
  node = record
    left, right: tree; height: integer;
    first, last: mention; key: spelling
  end;
var root: tree; current: spelling; lines: integer;

function depth(t: tree): integer;
begin if t = nil then depth := 0 else depth := t^.height end;

procedure measure(t: tree);
var l, r: integer;
begin
  l := depth(t^.left); r := depth(t^.right);
  if l > r then t^.height := l + 1 else t^.height := r + 1
end;

procedure turnleft(var t: tree);
var up: tree;
begin
  up := t^.right; t^.right := up^.left; up^.left := t;
  measure(t); measure(up); t := up
end;

procedure turnright(var t: tree);
var up: tree;
begin
  up := t^.left; t^.left := up^.right; up^.right := t;
  measure(t); measure(up); t := up
end;

function lean(t: tree): integer;
begin lean := depth(t^.right) - depth(t^.left) end;

procedure balance(var t: tree);
begin
  measure(t);
  if lean(t) > 1 then begin
    if lean(t^.right) < 0 then turnright(t^.right);
    turnleft(t)
  end else if lean(t) < -1 then begin
    if lean(t^.left) > 0 then turnleft(t^.left);
    turnright(t)
  end
end;

procedure note(t: tree);
var m: mention;
begin
  new(m); m^.number := lines; m^.next := nil;
  with t^ do begin
    if first = nil then first := m else last^.next := m;
    last := m
  end
end;

procedure enter(var t: tree);
begin
  if t = nil then begin
    new(t);
    with t^ do begin
      left := nil; right := nil; first := nil; key := current
    end;
    note(t)
  end else if current < t^.key then enter(t^.left)
  else if current > t^.key then enter(t^.right)
  else if t^.last^.number <> lines then note(t);
  balance(t)
end;

function letter(var c: char): boolean;
begin
  if (c >= 'A') and (c <= 'Z') then c := chr(ord(c) - ord('A') + ord('a'));
  letter := (c >= 'a') and (c <= 'z')
end;

procedure readline;
var n: integer; c: char;
  procedure finish;
  var i: integer;
  begin
    if n > 0 then begin
      for i := n + 1 to longest do current[i] := ' ';
      enter(root); n := 0
    end
  end;
begin
  n := 0; lines := lines + 1;
  while not eoln do begin
    read(c);
    if not letter(c) then finish
    else if n < longest then begin n := n + 1; current[n] := c end
  end;
  finish; readln
end;

procedure print(t: tree);
var m: mention;
begin
  if t <> nil then begin
    print(t^.left);
    write(t^.key); m := t^.first;
    while m <> nil do begin write(m^.number:3); m := m^.next end;
    writeln;
    print(t^.right)
  end
end;

begin
  root := nil; lines := 0;
  while not eof do readline;
  print(root); writeln('height', depth(root):3)
end.
