{ Compiles the regular expression on the first line to an automaton, and
  says which of the other lines it matches. }
program patterns(input, output);
const room = 63;
type
  state = 0..room;
  states = set of state;
  fragment = record entry, exit: integer end;
var
  ch: char; count: integer; whole: fragment;
  wanted: array[state] of char;
  first, second: array[state] of integer;

procedure advance;
begin if eoln then ch := ')' else read(ch) end;

{ A state that wants a blank moves on without reading. }
function fresh(c: char; a, b: integer): integer;
begin
  count := count + 1;
  wanted[count] := c; first[count] := a; second[count] := b;
  fresh := count
end;

procedure choice(var f: fragment);
var g: fragment;
  procedure sequence(var f: fragment);
  var g: fragment;
    procedure repetition(var f: fragment);
    var out, fork: integer;
    begin
      if ch = '(' then begin advance; choice(f) end
      else begin
        f.exit := fresh(' ', 0, 0); f.entry := fresh(ch, f.exit, 0)
      end;
      advance;
      while (ch = '*') or (ch = '+') or (ch = '?') do begin
        out := fresh(' ', 0, 0); fork := fresh(' ', f.entry, out);
        if ch = '?' then first[f.exit] := out else first[f.exit] := fork;
        if ch <> '+' then f.entry := fork;
        f.exit := out; advance
      end
    end;
  begin
    f.entry := fresh(' ', 0, 0); f.exit := f.entry;
    while (ch <> '|') and (ch <> ')') do begin
      repetition(g); first[f.exit] := g.entry; f.exit := g.exit
    end
  end;
begin
  sequence(f);
  while ch = '|' do begin
    advance; sequence(g);
    f.entry := fresh(' ', f.entry, g.entry);
    first[f.exit] := fresh(' ', 0, 0);
    f.exit := count; first[g.exit] := count
  end
end;

procedure reach(s: integer; var found: states);
begin
  if (s <> 0) and not (s in found) then begin
    found := found + [s];
    if wanted[s] = ' ' then begin
      reach(first[s], found); reach(second[s], found)
    end
  end
end;

procedure step(c: char; var now: states);
var s: integer; next: states;
begin
  next := [];
  for s := 1 to count do
    if s in now then
      if (wanted[s] = '.') or (wanted[s] = c) and (c <> ' ') then
        reach(first[s], next);
  now := next
end;

function matches: boolean;
var now: states; c: char;
begin
  now := []; reach(whole.entry, now);
  while not eoln do begin read(c); write(c); step(c, now) end;
  matches := whole.exit in now
end;

begin
  count := 0; advance; choice(whole); readln;
  while not eof do begin
    if matches then writeln(': yes') else writeln(': no');
    readln
  end
end.
