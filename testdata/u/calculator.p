program calculator(input, output);
const limit = 60;
type
  symbol = (number, name, plus, minus, times, over, left, right,
            becomes, finish);
  tree = ^node;
  node = record
    case kind: symbol of
      number: (value: integer);
      name: (letter: char);
      plus, minus, times, over: (a, b: tree)
  end;
  order = record op: symbol; operand: integer end;
var
  ch: char; sym: symbol; token, size: integer; wrong: boolean;
  memory: array['a'..'z'] of integer;
  code: array[1..limit] of order;

procedure advance;
begin if eoln then ch := '.' else read(ch) end;

procedure scan;
begin
  while ch = ' ' do advance;
  if (ch >= '0') and (ch <= '9') then begin
    sym := number; token := 0;
    repeat
      token := 10 * token + ord(ch) - ord('0'); advance
    until (ch < '0') or (ch > '9')
  end else begin
    if (ch >= 'a') and (ch <= 'z') then begin
      sym := name; token := ord(ch)
    end else if (ch >= '(') and (ch <= '/') then
      case ch of
        '(': sym := left;  ')': sym := right;
        '*': sym := times; '+': sym := plus;
        '-': sym := minus; '/': sym := over;
        ',', '.': sym := finish
      end
    else if ch = '=' then sym := becomes
    else wrong := true;
    advance
  end
end;

function apply(op: symbol; x, y: integer): integer;
begin
  case op of
    plus: apply := x + y;
    minus: apply := x - y;
    times: apply := x * y;
    over: if y <> 0 then apply := x div y
          else begin wrong := true; apply := 0 end
  end
end;

function constant(n: integer): tree;
var t: tree;
begin new(t); t^.kind := number; t^.value := n; constant := t end;

function join(op: symbol; x, y: tree): tree;
var t: tree;
begin
  if (x^.kind = number) and (y^.kind = number) then
    t := constant(apply(op, x^.value, y^.value))
  else begin new(t); t^.kind := op; t^.a := x; t^.b := y end;
  join := t
end;

function expression: tree;
var t: tree; op: symbol;
  function factor: tree;
  var t: tree;
  begin
    if sym = number then t := constant(token)
    else if sym = name then begin
      new(t); t^.kind := name; t^.letter := chr(token)
    end else if sym = left then begin
      scan; t := expression;
      if sym <> right then wrong := true
    end else begin wrong := true; t := constant(0) end;
    scan; factor := t
  end;
  function term: tree;
  var t: tree; op: symbol;
  begin
    t := factor;
    while (sym in [times, over]) and not wrong do begin
      op := sym; scan; t := join(op, t, factor)
    end;
    term := t
  end;
begin
  t := term;
  while (sym in [plus, minus]) and not wrong do begin
    op := sym; scan; t := join(op, t, term)
  end;
  expression := t
end;

procedure generate(t: tree);
var n: integer;
begin
  n := 0;
  with t^ do begin
    if kind = number then n := value
    else if kind = name then n := ord(letter)
    else begin generate(a); generate(b) end;
    if size = limit then wrong := true
    else begin
      size := size + 1;
      with code[size] do begin op := kind; operand := n end
    end
  end
end;

function execute: integer;
var pc, top: integer; stack: array[1..limit] of integer;
begin
  top := 0;
  for pc := 1 to size do
    with code[pc] do
      if op in [number, name] then begin
        top := top + 1;
        if op = number then stack[top] := operand
        else stack[top] := memory[chr(operand)]
      end else begin
        top := top - 1;
        stack[top] := apply(op, stack[top], stack[top + 1])
      end;
  execute := stack[1]
end;

procedure statement;
var heap, t: tree; result: integer; target: char;
begin
  mark(heap); wrong := false; size := 0; ch := ' ';
  scan;
  if sym = name then target := chr(token) else wrong := true;
  scan;
  if sym <> becomes then wrong := true;
  scan; t := expression; generate(t);
  if not wrong then result := execute;
  if wrong or (sym <> finish) then writeln('error')
  else begin
    memory[target] := result;
    writeln(target, ' = ', result:1, ' in ', size:1)
  end;
  release(heap); readln
end;

begin
  for ch := 'a' to 'z' do memory[ch] := 0;
  while not eof do statement
end.
