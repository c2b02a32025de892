{ Tangled from book/5-vector-pascal/48-system-unit.md. }
{ Continued in book/5-vector-pascal/49-strings.md. }
{ Continued in book/5-vector-pascal/51-sorted-sets.md. }
{ Continued in book/5-vector-pascal/52-files.md. }
{ Continued in book/5-vector-pascal/52-unicode.md. }
{ Continued in book/5-vector-pascal/53-text.md. }
{ Continued in book/5-vector-pascal/54-iso-errors.md. }

unit system;
{$r-}
interface

const
  blank = ' ';
  nilstr = '';
  minchar = chr(0);
  pi = 3.1415926535897932385;
  maxreal = 3.4e38;
  minreal = 1.18e-38;
  epsreal = 1.1920928955078125e-7;
  maxdouble = 1.79e308;
  mindouble = 2.23e-308;
  maxint64 = 9223372036854775807;
  minint64 = -9223372036854775807;
type
  pchar = ^char;
  fileptr = file;
  vector(cols: integer) = array [1..cols] of real;
  matrix(rows, cols: integer) = array [1..rows, 1..cols] of real;

type complex = record re, im: real end;
const
  complexzero: complex = (re: 0; im: 0);
  complexone: complex = (re: 1; im: 0);
pure function cmplx(x, y: real): complex;
pure function real2cmplx(x: real): complex;
pure function re(z: complex): real;
pure function im(z: complex): real;
pure function complex_conjugate(z: complex): complex;
pure function complex_add(a, b: complex): complex;
pure function complex_subtract(a, b: complex): complex;
pure function complex_multiply(a, b: complex): complex;
pure function complex_divide(a, b: complex): complex;
pure function complex_equal(a, b: complex): boolean;
pure function complex_unequal(a, b: complex): boolean;
operator + = complex_add, complexzero;
operator - = complex_subtract, complexzero;
operator * = complex_multiply, complexone;
operator / = complex_divide, complexone;
operator = = complex_equal;
operator <> = complex_unequal;
operator cast = real2cmplx;

procedure assign(var f: file; protected path: string);
procedure append(var f: file);
procedure close(var f: file);
procedure erase(var f: file);
procedure flush(var f: file);
procedure seek(var f: file; position: int64);
function filepos(var f: file): integer;
function filesize(var f: file): integer;
procedure blockread(var f: file; var buf; count: integer; var got: integer);
procedure blockwrite(var f: file; var buf; count: integer; var got: integer);
function ioresult: integer;
function paramcount: integer;
function paramstr(i: integer): string;
procedure getmem(var p; size: int64);
procedure freemem(var p; size: int64);
procedure gettime(var hour, minute, second, hundredth: integer);
function secs: double;
function random: integer;
procedure randomize;
procedure pascalexit(code: integer);

implementation

type
  bytes = array [0..maxint] of byte;
  pbytes = ^bytes;
  strings = array [0..maxint] of pbytes;
var
  classic: boolean; { the program is not in Vector Pascal }
  strict: boolean;  { it is in ISO Pascal }
  commandline: record values: ^strings; count: integer end;

{ The compiler turns a call of these into a run-time check. }
procedure check(ok: boolean; message: string); external name 'fault';
procedure checkwith(ok: boolean; message: string; n: int64);
  external name 'fault';

function malloc(size: int64): pointer; external;
function calloc(count, size: int64): pointer; external;
procedure free(p: pointer); external;
procedure memmove(dst, src: pointer; size: int64); external;
procedure memset(dst: pointer; value: integer; size: int64); external;
procedure madvise(start, size: int64; advice: integer); external;
procedure cexit(code: integer); external name 'exit';
procedure clock_gettime(clock: integer; var time); external;
function localtime(var seconds: int64): pointer; external;

function getchar: integer; external;
function putchar(c: integer): integer; external;
function fopen(path, mode: pointer): pointer; external;
function tmpfile: pointer; external;
function fclose(stream: pointer): integer; external;
function fflush(stream: pointer): integer; external;
function fgetc(stream: pointer): integer; external;
function fputc(c: integer; stream: pointer): integer; external;
function fread(p: pointer; size, n: int64; stream: pointer): int64; external;
function fwrite(p: pointer; size, n: int64; stream: pointer): int64; external;
function fseek(stream: pointer; at: int64; whence: integer): integer; external;
function ftell(stream: pointer): int64; external;
function remove(path: pointer): integer; external;

function snprintf(buf: pointer; size: int64; format: pointer;
  digits: integer; x: double): integer; external;
function strtod(digits, rest: pointer): double; external;
function csin(x: double): double; external name 'sin';
function ccos(x: double): double; external name 'cos';
function ctan(x: double): double; external name 'tan';
function catan(x: double): double; external name 'atan';
function cexp(x: double): double; external name 'exp';
function clog(x: double): double; external name 'log';
function cpow(x, y: double): double; external name 'pow';

function allocate(size: int64): pointer;
const hugepage = 2097152; wanthugepages = 14;
var p: pointer; first: int64;
begin
  p := calloc(1, size max 1);
  checkwith(p <> nil, 'out of memory: %d bytes were asked for', size);
  if size >= 2 * hugepage then
  begin
    first := (int64(p) + hugepage - 1) and (-hugepage);
    madvise(first, (int64(p) + size - first) and (-hugepage), wanthugepages)
  end;
  allocate := p
end;

function arraysize(count, each: int64): int64;
begin
  checkwith(count >= 0, 'an array cannot have %d elements', count);
  check(count <= (maxint64 shr 8) div (each max 1),
    'out of memory: the array is too large');
  arraysize := count * each
end;

type cell = ^pointer;

procedure getmem(var p; size: int64);
begin cell(@p)^ := allocate(arraysize(size, 1)) end;

procedure freemem(var p; size: int64);
begin
  free(cell(@p)^);
  cell(@p)^ := nil
end;

var newest: cell;

function heappush(size: int64): pointer;
var block: cell;
begin
  block := allocate(size + 8);
  block^ := newest;
  newest := block;
  heappush := pointer(int64(block) + 8)
end;

function heaptop: pointer;
begin heaptop := newest end;

procedure heapcut(top: cell);
var block: cell;
begin
  while newest <> top do
  begin
    check(newest <> nil, 'release of a pointer that mark did not give');
    block := newest;
    newest := block^;
    free(block)
  end
end;

pure function cmplx(x, y: real): complex;
begin result.re := x; result.im := y end;
pure function real2cmplx(x: real): complex;
begin result := cmplx(x, 0) end;
pure function re(z: complex): real;
begin result := z.re end;
pure function im(z: complex): real;
begin result := z.im end;
pure function complex_conjugate(z: complex): complex;
begin result := cmplx(z.re, -z.im) end;
pure function complex_add(a, b: complex): complex;
begin result := cmplx(a.re + b.re, a.im + b.im) end;
pure function complex_subtract(a, b: complex): complex;
begin result := cmplx(a.re - b.re, a.im - b.im) end;
pure function complex_multiply(a, b: complex): complex;
begin
  result := cmplx(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re)
end;
pure function complex_equal(a, b: complex): boolean;
begin result := (a.re = b.re) and (a.im = b.im) end;
pure function complex_unequal(a, b: complex): boolean;
begin result := not complex_equal(a, b) end;

pure function complex_divide(a, b: complex): complex;
var x, y, norm: double;
begin
  x := b.re; y := b.im;
  norm := x * x + y * y;
  result := cmplx((a.re * x + a.im * y) / norm, (a.im * x - a.re * y) / norm)
end;

function intpower(x, n: int64): int64;
begin
  if n < 0 then
  begin
    check(x <> 0, 'division by zero');
    if (x < -1) or (x > 1) then exit(0);
    n := n and 1
  end;
  result := 1;
  while n > 0 do
  begin
    if odd(n) then result := result * x;
    x := x * x;
    n := n shr 1
  end
end;

type instant = record seconds, nanos: int64 end;
var epoch: instant;

function secs: double;
var now: instant; whole, part: double;
begin
  clock_gettime(1, now);
  if (epoch.seconds = 0) and (epoch.nanos = 0) then epoch := now;
  whole := now.seconds - epoch.seconds;
  part := now.nanos - epoch.nanos;
  secs := whole + part / 1000000000
end;

procedure gettime(var hour, minute, second, hundredth: integer);
var now: instant; parts: ^record s, m, h: integer end;
begin
  clock_gettime(0, now);
  parts := localtime(now.seconds);
  hour := parts^.h; minute := parts^.m; second := parts^.s;
  hundredth := now.nanos div 10000000
end;

var seed: int64;

function random: integer;
begin
  seed := seed * 6364136223846793005 + 1442695040888963407;
  random := seed shr 33
end;

procedure randomize;
var now: instant;
begin
  clock_gettime(0, now);
  seed := now.seconds * 1000000000 + now.nanos
end;

procedure flushall;
begin check(fflush(nil) = 0, 'the output cannot be written') end;

procedure pascalexit(code: integer);
begin flushall; cexit(code) end;

type
  words = array [0..maxint] of word;
  pwords = ^words;

procedure setstring(s: pwords; room: integer; run: pointer; n: integer);
begin
  n := n min room;
  memmove(@s^[1], run, 2 * n);
  s^[0] := n
end;

procedure appendrun(s: pwords; room: integer; run: pointer; n: integer;
  times: int64);
var part: integer;
begin
  while (times > 0) and (n > 0) and (s^[0] < room) do
  begin
    part := n min (room - s^[0]);
    memmove(@s^[s^[0] + 1], run, 2 * part);
    s^[0] := s^[0] + part;
    times := times - 1
  end
end;

function charat(run: pointer; i, size: integer): integer;
begin
  if size = 1 then charat := pbytes(run)^[i]
  else charat := pwords(run)^[i]
end;

procedure setpadded(dst: pointer; room: integer; run: pointer;
  n, size: integer);
var i: integer;
begin
  memmove(dst, run, int64(n min room) * size);
  for i := n to room - 1 do
    if size = 1 then pbytes(dst)^[i] := ord(' ')
    else pwords(dst)^[i] := ord(' ')
end;

function compareruns(a: pointer; m: integer; b: pointer;
  n, size: integer): integer;
var i, difference: integer;
begin
  for i := 0 to (m min n) - 1 do
  begin
    difference := charat(a, i, size) - charat(b, i, size);
    if difference <> 0 then exit(difference)
  end;
  compareruns := m - n
end;

type
  tree = ^treenode;
  treenode = record
    left, right: tree;
    users, rank: integer;
    size: int64; { of the key, which may run past the record's end }
    key: int64
  end;
  ordering = function (a, b: pointer): boolean;

function keep(t: tree): tree;
begin
  if t <> nil then t^.users := t^.users + 1;
  keep := t
end;

procedure dropset(t: tree);
begin
  if t = nil then exit;
  t^.users := t^.users - 1;
  if t^.users > 0 then exit;
  dropset(t^.left); dropset(t^.right);
  free(t)
end;

function newnode(key: pointer; size: int64; rank: integer; l, r: tree): tree;
var t: tree;
begin
  t := allocate(sizeof(treenode) + size);
  t^.left := l; t^.right := r;
  t^.users := 1; t^.rank := rank; t^.size := size;
  memmove(@t^.key, key, size);
  newnode := t
end;

{ A node like t, with other subtrees. }
function like(t, l, r: tree): tree;
begin like := newnode(@t^.key, t^.size, t^.rank, l, r) end;

{ Splits t, and says whether it held the key. }
function split(t: tree; key: pointer; var less: ordering;
  var below, above: tree): boolean;
begin
  if t = nil then
  begin below := nil; above := nil; split := false end
  else if less(key, @t^.key) then
  begin
    split := split(t^.left, key, less, below, above);
    above := like(t, above, keep(t^.right))
  end
  else if less(@t^.key, key) then
  begin
    split := split(t^.right, key, less, below, above);
    below := like(t, keep(t^.left), below)
  end
  else
  begin below := keep(t^.left); above := keep(t^.right); split := true end
end;

function join(l, r: tree): tree;
begin
  if l = nil then exit(r);
  if r = nil then exit(l);
  if l^.rank > r^.rank then
  begin join := like(l, keep(l^.left), join(keep(l^.right), r)); dropset(l) end
  else
  begin join := like(r, join(l, keep(r^.left)), keep(r^.right)); dropset(r) end
end;

function merge(a, b: tree; onlya, shared, onlyb: boolean;
  var less: ordering): tree;
var below, above, l, r: tree; found: boolean;
begin
  if b = nil then exit(if onlya then keep(a) else nil);
  if (a = nil) or (a^.rank < b^.rank) then
    exit(merge(b, a, onlyb, shared, onlya, less));
  found := split(b, @a^.key, less, below, above);
  l := merge(a^.left, below, onlya, shared, onlyb, less);
  r := merge(a^.right, above, onlya, shared, onlyb, less);
  dropset(below); dropset(above);
  if (if found then shared else onlya) then merge := like(a, l, r)
  else merge := join(l, r)
end;

var lastrank: int64;

procedure include(var s: tree; key: pointer; size: int64; var less: ordering);
var old, one: tree;
begin
  lastrank := lastrank * 6364136223846793005 + 1442695040888963407;
  one := newnode(key, size, lastrank shr 33, nil, nil);
  old := s;
  s := merge(old, one, true, true, true, less);
  dropset(old); dropset(one)
end;

function contains(t: tree; key: pointer; var less: ordering): boolean;
begin
  while t <> nil do
    if less(key, @t^.key) then t := t^.left
    else if less(@t^.key, key) then t := t^.right
    else exit(true);
  contains := false
end;

procedure includerange(var s: tree; lo, hi: int64; var less: ordering);
var i, key: int64;
begin
  if lo > hi then exit;
  check((hi - lo >= 0) and (hi - lo < 16777216),
    'the range has too many members for a set');
  for i := 0 to hi - lo do
  begin key := lo + i; include(s, @key, 8, less) end
end;

procedure includebits(var s: tree; bits: pbytes; lo, hi: int64;
  var less: ordering);
var i: integer;
begin
  for i := 0 to hi - lo do
    if odd(bits^[i shr 3] shr (i and 7)) then
      includerange(s, lo + i, lo + i, less)
end;

procedure checkmembers(t: tree; lo, hi: int64);
const message = 'the set has a member, %d, that its type does not allow';
var least: tree;
begin
  if t = nil then exit;
  least := t;
  while least^.left <> nil do least := least^.left;
  while t^.right <> nil do t := t^.right;
  checkwith(least^.key >= lo, message, least^.key);
  checkwith(t^.key <= hi, message, t^.key)
end;

procedure setbits(t: tree; bits: pbytes; lo, hi: int64);
var i: int64;
begin
  if t = nil then exit;
  i := t^.key - lo;
  if (t^.key >= lo) and (t^.key <= hi) then
    bits^[i shr 3] := bits^[i shr 3] or (1 shl (i and 7));
  setbits(t^.left, bits, lo, hi);
  setbits(t^.right, bits, lo, hi)
end;

type
  filemode = (shut, reading, writing);
  encoding = (verbatim, unseen, narrow, little, big);
  handle = ^control;
  control = record
    mode: filemode;
    stream: pointer;   { C's FILE, or nil }
    memory: pbytes;    { a C string that is read or written instead }
    standard: boolean; { input or output, which have neither }
    heading: boolean;  { a program parameter that has not been opened }
    path: pbytes;      { its name, if it has one }
    size: int64;       { of an element; 0 for text }
    window: pointer;   { the buffer variable, unless it is ch }
    ch: integer;
    full: boolean;     { the window is up to date, or has been written }
    ended: boolean;    { the window is past the last element }
    lineend: boolean;  { it shows the end of a line }
    midline: boolean;  { the last character was not the end of a line }
    taken: int64;      { how many bytes were read to fill the window }
    coding: encoding;
    mine: boolean;     { this program wrote the file }
    half: integer;     { the rest of a character that came in parts, or 0 }
    back: integer;     { how many bytes were read too soon }
    ahead: array [1..260] of -1..255
  end;
var status: integer; { of the last operation, for ioresult }

function find(var f: file): handle;
var h: handle; number: int64;
begin
  number := int64(cell(@f)^);
  if number > 2 then exit(handle(number));
  h := allocate(sizeof(control));
  h^.standard := number > 0;
  h^.mode := filemode(number);
  h^.coding := unseen;
  cell(@f)^ := h;
  find := h
end;

function nextbyte(h: handle): integer;
var c: integer;
begin
  if h^.back > 0 then
  begin c := h^.ahead[h^.back]; h^.back := h^.back - 1 end
  else if h^.standard then c := getchar
  else if h^.memory = nil then c := fgetc(h^.stream)
  else if h^.memory^[0] = 0 then c := -1
  else begin c := h^.memory^[0]; h^.memory := @h^.memory^[1] end;
  if c >= 0 then h^.taken := h^.taken + 1;
  nextbyte := c
end;

procedure putback(h: handle; c: integer);
begin
  h^.back := h^.back + 1;
  h^.ahead[h^.back] := c;
  if c >= 0 then h^.taken := h^.taken - 1
end;

function spare(h: handle): integer;
var i: integer;
begin
  result := 0;
  for i := 1 to h^.back do result := result + ord(h^.ahead[i] >= 0)
end;

procedure putbyte(h: handle; c: integer);
begin
  if h^.standard then c := putchar(c)
  else if h^.memory = nil then c := fputc(c, h^.stream)
  else begin h^.memory^[0] := c; h^.memory := @h^.memory^[1] end;
  check(c >= 0, 'the file cannot be written to')
end;

function exists(path: pbytes): boolean;
const flags: array [0..2] of byte = (114, 98, 0); { "rb" }
var stream: pointer;
begin
  stream := fopen(path, @flags);
  exists := (stream <> nil) and (fclose(stream) = 0)
end;

{ The next character, or -1 at the end. }
function nextchar(h: handle): integer; forward;
procedure emit(h: handle; c: integer); forward;
function cstring(protected s: string): pbytes; forward;

procedure shutstream(h: handle);
begin
  status := 0;
  if h^.stream <> nil then
    check(fclose(h^.stream) = 0, 'the file cannot be written to');
  h^.stream := nil;
  h^.mode := shut
end;

procedure forget(h: handle);
begin
  h^.full := false; h^.ended := false; h^.midline := false;
  h^.back := 0; h^.half := 0
end;

procedure open(h: handle; how: char);
var flags: array [0..2] of byte; mode: filemode;
begin
  mode := if how = 'r' then reading else writing;
  if h^.standard then
  begin
    check(h^.mode = mode, 'input can only be read, and output only written');
    exit
  end;
  if (h^.path = nil) and (how <> 'w') then
  begin
    check(not h^.heading, 'no name for the file was given on the command line');
    check(h^.stream <> nil, 'the file has no name and has never been written');
    status := fseek(h^.stream, 0, 0)
  end
  else
  begin
    shutstream(h);
    flags[0] := ord(how); flags[1] := ord('b'); flags[2] := 0;
    if h^.path = nil then h^.stream := tmpfile
    else h^.stream := fopen(h^.path, @flags)
  end;
  forget(h);
  h^.heading := false;
  h^.mine := (how = 'w') or h^.mine;
  h^.coding := if h^.mine then verbatim else unseen;
  status := if h^.stream = nil then 2 else 0;
  if (status = 0) and (how = 'a') then status := fseek(h^.stream, 0, 2);
  if status = 0 then h^.mode := mode
  else if h^.path = nil then check(false, 'no scratch file can be made')
  else checkwith(not classic, 'the file "%s" cannot be opened', int64(h^.path))
end;

function sized(var f: file; size: int64): handle;
var h: handle;
begin
  h := find(f);
  if h^.size <> size then
  begin free(h^.window); h^.window := allocate(size); h^.size := size end;
  sized := h
end;

procedure resetfile(var f: file; size: int64);
begin open(sized(f, size), 'r') end;

procedure rewritefile(var f: file; size: int64);
begin open(sized(f, size), 'w') end;

procedure dropfile(var f: file);
var h: handle;
begin
  h := cell(@f)^;
  if h = nil then exit;
  if h^.stream <> nil then shutstream(h);
  free(h^.path); free(h^.window); free(h);
  cell(@f)^ := nil
end;

procedure bindfile(var f: file; size: int64; argument: integer);
var h: handle; n: integer;
begin
  h := sized(f, size);
  h^.heading := true;
  if argument >= commandline.count then exit;
  n := 0;
  while commandline.values^[argument]^[n] <> 0 do n := n + 1;
  h^.path := allocate(n + 1);
  memmove(h^.path, commandline.values^[argument], n)
end;

{ The handle of a file that is to be used in the given mode. }
function ready(var f: file; mode: filemode): handle;
var h: handle;
begin
  h := find(f);
  if h^.mode = mode then exit(h);
  if h^.heading then open(h, if mode = reading then 'r' else 'w');
  if (h^.mode = shut) and (h^.path <> nil) then
    checkwith(false, 'the file "%s" is not open', int64(h^.path));
  check(h^.mode <> shut, 'the file has not been reset or rewritten');
  check(h^.mode <= mode, 'the file is open for writing, not reading');
  check(h^.mode >= mode, 'the file is open for reading, not writing');
  ready := h
end;

procedure fill(h: handle);
var c: integer;
begin
  if h^.full then exit;
  h^.full := true;
  if h^.size > 0 then
  begin
    h^.taken := fread(h^.window, 1, h^.size, h^.stream);
    h^.ended := h^.taken < h^.size;
    exit
  end;
  h^.taken := 0;
  c := nextchar(h);
  if (c < 0) and h^.midline then c := 10;
  h^.ended := c < 0;
  h^.lineend := c = 10;
  h^.midline := (c >= 0) and (c <> 10);
  h^.ch := if h^.midline then c else ord(' ')
end;

procedure take(h: handle);
begin
  fill(h);
  check(not h^.ended, 'there is nothing more to read');
  h^.full := false
end;

procedure getfile(var f: file);
begin take(ready(f, reading)) end;

function atend(var f: file): boolean;
var h: handle;
begin
  if find(f)^.mode = writing then exit(true);
  h := ready(f, reading);
  fill(h);
  atend := h^.ended
end;

function atlineend(var f: file): boolean;
begin
  if atend(f) then
  begin check(not strict, 'eoln at the end of the file'); exit(true) end;
  atlineend := find(f)^.lineend
end;

function buffer(var f: file; size: int64): pointer;
var h: handle;
begin
  h := sized(f, size);
  if h^.heading and (h^.path <> nil) then
    if exists(h^.path) then open(h, 'r');
  if h^.mode = reading then fill(h) else h^.full := true;
  if size = 0 then buffer := @h^.ch else buffer := h^.window
end;

procedure putfile(var f: file);
var h: handle;
begin
  check(find(f)^.full or not strict or (find(f)^.mode <> writing),
    'put of a buffer variable that has no value');
  h := ready(f, writing);
  if h^.size = 0 then emit(h, h^.ch)
  else check(fwrite(h^.window, 1, h^.size, h^.stream) = h^.size,
    'the file cannot be written to');
  h^.full := false
end;

procedure assign(var f: file; protected path: string);
var h: handle;
begin
  h := find(f);
  shutstream(h);
  free(h^.path);
  h^.path := cstring(path);
  h^.standard := false; h^.heading := false; h^.mine := false
end;

procedure append(var f: file);
begin open(find(f), 'a') end;

procedure flush(var f: file);
begin status := ord(fflush(find(f)^.stream) <> 0) end;

procedure close(var f: file);
begin if find(f)^.standard then flush(f) else shutstream(find(f)) end;

procedure erase(var f: file);
begin
  check(find(f)^.path <> nil, 'the file has no name');
  close(f);
  if remove(find(f)^.path) <> 0 then status := 2
end;

function ioresult: integer;
begin ioresult := status end;

function lead(h: handle): int64;
begin
  if h^.mode <> reading then exit(0);
  lead := spare(h) + ord(h^.full) * h^.taken
end;

function direct(var f: file; mode: filemode): handle;
begin
  result := ready(f, mode);
  check(not result^.standard, 'input and output can be used only as text');
  status := 0
end;

function eitherway(var f: file): handle;
begin eitherway := direct(f, find(f)^.mode max reading) end;

function streamof(h: handle): pointer;
begin
  if h^.mode = reading then
  begin
    if lead(h) > 0 then status := fseek(h^.stream, -lead(h), 1);
    forget(h);
    if h^.coding = unseen then h^.coding := narrow
  end;
  streamof := h^.stream
end;

procedure blockread(var f: file; var buf; count: integer; var got: integer);
begin got := fread(@buf, 1, count max 0, streamof(direct(f, reading))) end;

procedure blockwrite(var f: file; var buf; count: integer; var got: integer);
begin
  got := fwrite(@buf, 1, count max 0, streamof(direct(f, writing)));
  status := ord(got < count)
end;

procedure seek(var f: file; position: int64);
begin status := ord(fseek(streamof(eitherway(f)), position, 0) <> 0) end;

function filepos(var f: file): integer;
begin filepos := (ftell(eitherway(f)^.stream) - lead(find(f))) min maxint end;

function filesize(var f: file): integer;
var stream: pointer; here: int64;
begin
  stream := eitherway(f)^.stream;
  here := ftell(stream);
  status := fseek(stream, 0, 2);
  filesize := ftell(stream) min maxint;
  status := ord(fseek(stream, here, 0) <> 0)
end;

procedure recognise(h: handle);
var a, b: integer;
begin
  h^.coding := narrow;
  a := nextbyte(h);
  if (a >= 0) and (a <> 10) then
  begin
    b := nextbyte(h);
    if (a = $ff) and (b = $fe) or (a > 0) and (b = 0) then h^.coding := little;
    if (a = $fe) and (b = $ff) or (a = 0) and (b > 0) then h^.coding := big;
    putback(h, b)
  end;
  putback(h, a)
end;

function unitin(h: handle; least, most: integer): integer;
var a, b: integer;
begin
  a := nextbyte(h); b := -1; result := a;
  if (h^.coding >= little) and (a >= 0) then
  begin
    b := nextbyte(h);
    if b < 0 then result := $fffd
    else result := if h^.coding = little then a + 256 * b else 256 * a + b
  end;
  if (result >= least) and (result <= most) then exit;
  if b >= 0 then putback(h, b);
  putback(h, a);
  result := -1
end;

function western(b: integer): integer;
const odd: array [$80..$9f] of integer = (
  $20ac, $fffd, $201a, $0192, $201e, $2026, $2020, $2021,
  $02c6, $2030, $0160, $2039, $0152, $fffd, $017d, $fffd,
  $fffd, $2018, $2019, $201c, $201d, $2022, $2013, $2014,
  $02dc, $2122, $0161, $203a, $0153, $fffd, $017e, $0178);
begin western := if b <= $9f then odd[b] else b end;

function decode(h: handle; first: integer): integer;
var more, i: integer; rest: array [1..3] of integer;
begin
  if (first < $c2) or (first > $f4) then exit(western(first));
  more := 1 + ord(first >= $e0) + ord(first >= $f0);
  result := first and ($3f shr more);
  for i := 1 to more do
  begin
    rest[i] := unitin(h, $80, $bf);
    if rest[i] < 0 then
    begin
      for more := i - 1 downto 1 do putback(h, rest[more]);
      exit(first)
    end;
    result := (result shl 6) + (rest[i] and $3f)
  end;
  if result > $10ffff then result := $fffd
end;

function onlypadding(h: handle; room: integer): boolean;
var c: integer;
begin
  c := nextbyte(h);
  result := c < 0;
  if (room > 0) and ((c = 0) or (c = 10) or (c = 13) or (c = 26)) then
    result := onlypadding(h, room - 1);
  if (c < 0) or not result then putback(h, c)
end;

function nextpoint(h: handle): integer;
var c, second: integer;
begin
  if h^.coding = unseen then recognise(h);
  c := if h^.coding < little then nextbyte(h) else unitin(h, 0, $ffff);
  if (c >= 32) and (c < 128) or (h^.coding = verbatim) and classic then exit(c);
  if (c >= 128) and (h^.coding < little) then c := decode(h, c)
  else if (c and $fc00) = $d800 then
  begin
    second := unitin(h, $dc00, $dfff);
    if second < 0 then c := $fffd
    else c := $10000 + ((c and $3ff) shl 10) + (second and $3ff)
  end;
  if h^.coding = verbatim then exit(c);
  if c = 13 then begin c := unitin(h, 10, 10); exit(10) end;
  if c = 26 then if onlypadding(h, 256) then exit(-1);
  nextpoint := c
end;

{ The UTF-8 of c, which is above 127, with its first byte lowest. }
function utf8(c: integer): int64;
var more, i: integer;
begin
  more := 1 + ord(c >= $800) + ord(c >= $10000);
  result := 0;
  for i := 1 to more do
  begin result := (result + $80 + (c and $3f)) shl 8; c := c shr 6 end;
  result := result + ((($1f80 shr more) + c) and $ff)
end;

function nextchar(h: handle): integer;
var c, bits: integer; parts: int64;
begin
  parts := h^.half;
  if parts = 0 then
  begin
    repeat c := nextpoint(h)
    until (c <> $feff) or h^.midline or (h^.coding = verbatim);
    if (c < 128) or classic and (h^.coding = verbatim) then exit(c);
    if classic then parts := utf8(c)
    else if c < $10000 then exit(c)
    else parts := $d7c0 + (c shr 10) + (int64($dc00 + (c and $3ff)) shl 16)
  end;
  bits := if classic then 8 else 16;
  h^.half := parts shr bits;
  nextchar := parts - (int64(h^.half) shl bits)
end;

procedure emit(h: handle; c: integer);
var bytes: int64;
begin
  if (h^.half <> 0) and ((c and $fc00) <> $dc00) then
  begin h^.half := 0; emit(h, $fffd) end;
  h^.midline := c <> 10;
  if (c < 128) or classic then
  begin putbyte(h, c); exit end;
  if (c and $fc00) = $d800 then
  begin h^.half := c; exit end;
  if (c and $fc00) = $dc00 then
    if h^.half = 0 then c := $fffd
    else c := $10000 + ((h^.half and $3ff) shl 10) + (c and $3ff);
  h^.half := 0;
  bytes := utf8(c);
  repeat putbyte(h, bytes and $ff); bytes := bytes shr 8 until bytes = 0
end;

function cstring(protected s: string): pbytes;
var c: control; i: integer;
begin
  memset(@c, 0, sizeof(control));
  c.memory := allocate(3 * length(s) + 1);
  cstring := c.memory;
  for i := 1 to length(s) do emit(@c, ord(s[i]))
end;

function paramcount: integer;
begin paramcount := (commandline.count - 1) max 0 end;

function paramstr(i: integer): string;
var c: control; next: integer;
begin
  result := '';
  if (i < 0) or (i >= commandline.count) then exit;
  memset(@c, 0, sizeof(control));
  c.memory := commandline.values^[i];
  repeat
    next := nextchar(@c);
    if next >= 0 then result := result + chr(next)
  until next < 0
end;

{ Readies f, and writes the blanks that fill out n characters to width. }
function field(var f: file; n, width: int64): handle;
var h: handle; i: int64;
begin
  h := ready(f, writing);
  for i := n + 1 to width do emit(h, ord(' '));
  field := h
end;

procedure writechar(var f: file; c: integer; width: int64);
begin emit(field(f, 1, width), c) end;

procedure writerun(var f: file; run: pointer; n, size: integer; width: int64);
var h: handle; i: integer;
begin
  h := field(f, n, width);
  for i := 0 to (n min (width max 0)) - 1 do emit(h, charat(run, i, size))
end;

procedure endline(var f: file);
begin emit(ready(f, writing), 10) end;

procedure newpage(var f: file);
begin
  if ready(f, writing)^.midline then endline(f);
  writechar(f, 12, 1)
end;

procedure writeint(var f: file; n, width: int64);
var digits: array [1..20] of byte; first: integer; rest: int64;
begin
  first := 21; rest := n;
  repeat
    first := first - 1;
    digits[first] := ord('0') + abs(rest rem 10);
    rest := rest div 10
  until rest = 0;
  if n < 0 then
  begin first := first - 1; digits[first] := ord('-') end;
  writerun(f, @digits[first], 21 - first, 1, width max (21 - first))
end;

{ The digits of x, in a new block, and how many there are. }
function decimal(x: double; digits: int64; style: char; var n: integer): pbytes;
var format: array [0..4] of byte;
begin
  checkwith(digits <= 100000, 'a real cannot be written to %d digits', digits);
  digits := digits max 0;
  format[0] := ord('%'); format[1] := ord('.'); format[2] := ord('*');
  format[3] := ord(style); format[4] := 0;
  result := allocate(digits + 320);
  n := snprintf(result, digits + 320, @format, digits,
    if x = x then x else abs(x))
end;

{ If s, the text of x, settled a tie towards zero, settles it away. }
procedure breaktie(s: pbytes; x: double; digits: int64; style: char);
var exact: pbytes; last, n: integer;
begin
  last := 0;
  while not (s^[last + 1] in [0, ord('e')]) do last := last + 1;
  if odd(s^[last]) or (digits > 1100) then exit;
  exact := decimal(x, digits + 800, style, n);
  if (exact^[last] = s^[last]) and (exact^[last + 1] = ord('5')) then
    s^[last] := s^[last] + 1;
  free(exact)
end;

procedure writereal(var f: file; x: double; width, digits: int64; style: char);
var s: pbytes; n, i, first: integer;
begin
  s := decimal(x, digits, style, n);
  if (style = 'e') and (digits > 1) and (n + ord(x >= 0) > width) then
  begin free(s); digits := digits - 1; s := decimal(x, digits, style, n) end;
  if strict then breaktie(s, x, digits, style);
  i := 1;
  while chr(s^[i]) in ['0', '.'] do i := i + 1;
  first := ord((s^[0] = ord('-')) and
    (strict and (i = n) or classic and (x = 0)));
  writerun(f, @s^[first], n - first, 1, width max (n - first));
  free(s)
end;

function brief(x: double; digits: int64): string;
var s: pbytes; n, e, last, i: integer;
begin
  if digits >= 0 then s := decimal(x, digits, 'f', n)
  else s := decimal(x, 5, 'e', n);
  e := 0;
  while (e < n) and (s^[e] <> ord('e')) do e := e + 1;
  last := e - 1;
  if e < n then
  begin
    while s^[last] = ord('0') do last := last - 1;
    if s^[last] = ord('.') then last := last - 1
  end;
  result := '';
  for i := 0 to last do result := result + chr(s^[i]);
  last := e + 2;
  while (last < n) and (s^[last] = ord('0')) do last := last + 1;
  if last < n then
    result := result + (if s^[e + 1] = ord('-') then 'e-' else 'e');
  for i := last to n - 1 do result := result + chr(s^[i]);
  free(s)
end;

procedure writecomplex(var f: file; var z: complex; width, digits: int64);
var s: string;
begin
  s := brief(z.re, digits) + 'j' + brief(z.im, digits);
  writerun(f, @s[1], length(s), 2, width max length(s))
end;

function readchar(var f: file): integer;
var h: handle;
begin
  h := ready(f, reading);
  take(h);
  readchar := h^.ch
end;

function readrun(var f: file; run: pwords; room: integer): integer;
begin
  result := 0;
  while (result < room) and not atlineend(f) do
  begin run^[result] := readchar(f); result := result + 1 end
end;

procedure skipline(var f: file);
var h: handle;
begin
  h := ready(f, reading);
  if classic or not atend(f) then
    repeat take(h) until h^.lineend
end;

function peek(h: handle): char;
begin fill(h); peek := chr(h^.ch) end;

{ Takes the next character if it is c. }
function accept(h: handle; c: char): boolean;
begin
  result := peek(h) = c;
  if result then take(h)
end;

function skipblanks(h: handle): handle;
begin
  while (peek(h) <= ' ') and not h^.ended do take(h);
  skipblanks := h
end;

{ The handle of f, at the start of an item that must be there. }
function item(var f: file): handle;
begin
  result := skipblanks(ready(f, reading));
  check(not result^.ended, 'there is nothing more to read')
end;

function scanint(h: handle; var n: int64): boolean;
var minus: boolean; digit: integer;
begin
  minus := not accept(h, '+') and accept(h, '-');
  n := 0; result := false;
  while peek(h) in ['0'..'9'] do
  begin
    digit := h^.ch - ord('0');
    if n < (minint64 - ord(minus) + digit) div 10 then exit(false);
    n := 10 * n - digit;
    take(h); result := true
  end;
  if not minus then n := -n
end;

function readint(var f: file): int64;
var n: int64; h: handle;
begin
  h := item(f);
  if not scanint(h, n) then
  begin
    check(n = 0, 'the integer in the input is too large');
    check(false, 'an integer was expected in the input')
  end;
  readint := n
end;

function scanreal(h: handle; var x: double): boolean;
var s: string; minus: boolean; scale, exponent: int64; digits: pbytes;
  function collect(fraction: integer): boolean;
  begin
    result := peek(h) in ['0'..'9'];
    while peek(h) in ['0'..'9'] do
    begin
      scale := scale - fraction;
      if length(s) = 400 then scale := scale + 1
      else if (length(s) > 0) or (peek(h) <> '0') then s := s + peek(h);
      take(h)
    end
  end;
  function whole(n: int64): string;
  begin
    if n < 0 then whole := '-' + whole(-n)
    else if n < 10 then whole := chr(ord('0') + n)
    else whole := whole(n div 10) + whole(n mod 10)
  end;
begin
  minus := not accept(h, '+') and accept(h, '-');
  s := ''; scale := 0; exponent := 0;
  result := collect(0);
  if (result or not strict) and accept(h, '.') then
    result := collect(1) or (result and not strict);
  if result and (accept(h, 'e') or accept(h, 'E')) then
    result := scanint(h, exponent);
  exponent := (exponent max -99999) min 99999;
  digits := cstring('0' + s + 'e' + whole(scale + exponent));
  x := strtod(digits, nil);
  if minus then x := -x;
  free(digits)
end;

function fits(x: double; size: integer): boolean;
var short: real;
begin
  if size = 4 then begin short := x; x := short end;
  fits := (x = 0) or (x / 2 <> x)
end;

function readreal(var f: file; size: integer): double;
var x: double;
begin
  check(scanreal(item(f), x), 'a number was expected in the input');
  check(fits(x, size), 'the number in the input is too large');
  readreal := x
end;

type pint64 = ^int64; pdouble = ^double;

function scanstring(protected s: string; value: pointer; int: boolean): integer;
var c: control; start: pbytes; good: boolean;
begin
  memset(@c, 0, sizeof(control));
  start := cstring(s); c.memory := start;
  if int then good := scanint(skipblanks(@c), pint64(value)^)
  else good := scanreal(skipblanks(@c), pdouble(value)^);
  fill(@c);
  result := int64(c.memory) - int64(start) - spare(@c) - c.taken + 1;
  if good and (result > length(s)) then result := 0;
  free(start)
end;

procedure valint(s: string; var n: int64; var code: integer);
begin code := scanstring(s, @n, true) end;

procedure valreal(s: string; var x: double; var code: integer);
begin
  code := scanstring(s, @x, false);
  if (code = 0) and not fits(x, 8) then code := 1
end;

procedure valshort(s: string; var x: double; var code: integer);
begin
  valreal(s, x, code);
  if (code = 0) and not fits(x, 4) then code := 1
end;

function folded(protected s: string): string;
var i: integer;
begin
  result := s;
  for i := 1 to length(s) do
    if s[i] in ['A'..'Z'] then result[i] := chr(ord(s[i]) + 32)
end;

function readname(var f: file; table, count, size: int64): integer;
type pstring = ^string;
var h: handle; s: string; i: integer;
begin
  h := item(f); s := '';
  while peek(h) in ['0'..'9', 'A'..'Z', '_', 'a'..'z', chr(128)..maxchar] do
  begin s := s + peek(h); take(h) end;
  for i := 0 to count - 1 do
    if folded(s) = folded(pstring(table + i * size)^) then exit(i);
  checkwith(false, '"%s" is not one of the names that can be read here',
    int64(cstring(s)))
end;

type guard = record form, alive: int64 end;
var quarantine: array [0..1023] of pointer; disposals: integer;

function newguarded(size, form: int64): pointer;
var g: ^guard;
begin
  g := allocate(sizeof(guard) + size);
  g^.form := form; g^.alive := $616c697665;
  newguarded := pointer(int64(g) + sizeof(guard))
end;

procedure freeguarded(p: int64);
var g: ^guard;
begin
  g := pointer(p - sizeof(guard));
  g^.alive := 0;
  disposals := (disposals + 1) mod 1024;
  free(quarantine[disposals]);
  quarantine[disposals] := g
end;

begin
end.
