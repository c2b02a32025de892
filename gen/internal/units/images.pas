{ Tangled from book/5-vector-pascal/54-pictures.md. }

unit images;
interface
type
  { Planes 0, 1 and 2 are red, green and blue. Row 0 is at the top. }
  image(maxplane, maxrow, maxcol: integer) =
    array [0..maxplane, 0..maxrow, 0..maxcol] of pixel;
  pimage = ^image;

{ Reads a BMP, PPM or PGM file into a new image of three planes.
  If it cannot, the result is false and im is nil. }
function loadimage(path: string; var im: pimage): boolean;

{ Writes a BMP file if the name ends in .bmp, and otherwise a PPM file.
  An image of fewer than three planes is grey. }
function saveimage(path: string; protected im: image): boolean;

implementation
type bytes = array of byte;

type
  bmpheader = packed record
    b, m: byte;
    filebytes, reserved, start: integer;
    infobytes, width, height: integer;
    planes, bits: word;
    compression, imagebytes, xdensity, ydensity, colours, important: integer
  end;

{ Each row is padded to a multiple of four bytes. }
function rowbytes(width, depth: int64): int64;
begin rowbytes := (width * depth + 3) div 4 * 4 end;

function frombmp(var data: bytes): pimage;
type pheader = ^bmpheader;
var h: bmpheader; rows, stride, at: int64; depth, row, palette: integer;
begin
  if high(data) < sizeof(bmpheader) then exit(nil);
  h := pheader(@data[0])^;
  depth := h.bits div 8;
  rows := h.height; rows := abs(rows);
  stride := rowbytes(h.width, depth);
  if (h.compression <> 0) or not (h.bits in [8, 24, 32]) or (h.width < 1) or
    (rows < 1) or (h.infobytes < 40) or (h.start - 14 < h.infobytes) or
    (h.start < 0) or (rows > (high(data) + 1 - h.start) div stride) then
    exit(nil);
  palette := 14 + h.infobytes;
  new(result, 2, rows - 1, h.width - 1);
  for row := 0 to rows - 1 do
  begin
    at := h.start + stride * (if h.height < 0 then row else rows - 1 - row);
    if depth > 1 then
      result^[][row] := byte2pixel(data[at + depth * iota 1 + 2 - iota 0])
    else
      result^[][row] := byte2pixel(
        data[(palette + 4 * data[at + iota 1] + 2 - iota 0) min high(data)])
  end
end;

{ The decimal number after data[at], or -1. }
function number(var data: bytes; var at: integer): integer;
var comment: boolean;
begin
  comment := false;
  while (at <= high(data)) and (comment or (data[at] in [0..32, 35])) do
  begin
    comment := (data[at] = ord('#')) or comment and not (data[at] in [10, 13]);
    inc(at)
  end;
  result := -1;
  while (at <= high(data)) and (chr(data[at]) in ['0'..'9']) do
  begin
    result := ((result max 0) min 99999999) * 10 + data[at] - ord('0');
    inc(at)
  end
end;

function fromppm(var data: bytes): pimage;
var at, width, height, top, depth, size, i: integer; count: int64;
    values: array of integer;
begin
  at := 2;
  width := number(data, at); height := number(data, at);
  top := number(data, at);
  depth := if chr(data[1]) in ['3', '6'] then 3 else 1;
  size := if (top > 255) and (chr(data[1]) >= '5') then 2 else 1;
  count := width; count := count * height * depth;
  if (width < 1) or (height < 1) or (top < 1) or (top > 65535) or
    (count * size > high(data) - at) then exit(nil);
  setlength(values, count);
  if chr(data[1]) < '5' then
    for i := 0 to count - 1 do values[i] := number(data, at)
  else if size = 1 then values := data[at + 1..at + count]
  else values := 256 * data[at + 1 + 2 * iota 0] + data[at + 2 + 2 * iota 0];
  if (\min values) < 0 then exit(nil);
  new(result, 2, height - 1, width - 1);
  values := ((values min top) * 255 + top div 2) div top;
  result^ := byte2pixel(
    values[(iota 1 * width + iota 2) * depth + iota 0 mod depth])
end;

function loadimage(path: string; var im: pimage): boolean;
var f: file; data: bytes; got: integer;
begin
  im := nil;
  assign(f, path); reset(f);
  if (ioresult <> 0) or not (filesize(f) in [3..maxint - 1]) then exit(false);
  setlength(data, filesize(f));
  blockread(f, data[0], high(data) + 1, got);
  if got <= high(data) then exit(false);
  if chr(data[0]) + chr(data[1]) = 'BM' then im := frombmp(data)
  else if (chr(data[0]) = 'P') and (chr(data[1]) in ['2', '3', '5', '6']) then
    im := fromppm(data);
  loadimage := im <> nil
end;

type line(maxcol: integer) = array [0..maxcol, 0..2] of byte;

function saveimage(path: string; protected im: image): boolean;
var f: text; bmp: boolean; buffer: ^line; row, c, got, width: integer;
  procedure header;
  const usual: bmpheader = (b: 66; m: 77; filebytes: 0; reserved: 0; start: 54;
    infobytes: 40; width: 0; height: 0; planes: 1; bits: 24; compression: 0;
    imagebytes: 0; xdensity: 2835; ydensity: 2835; colours: 0; important: 0);
  var h: bmpheader;
  begin
    h := usual;
    h.width := width; h.height := im.maxrow + 1;
    h.imagebytes := rowbytes(width, 3) * h.height;
    h.filebytes := h.start + h.imagebytes;
    blockwrite(f, h, sizeof(bmpheader), got)
  end;
  { Letters match in either case. }
  function endswith(s, tail: string): boolean;
  var i: integer;
  begin
    result := length(s) >= length(tail);
    for i := 1 to length(tail) do
      result := result and
        ((ord(s[length(s) - length(tail) + i]) or 32) = ord(tail[i]))
  end;
begin
  assign(f, path); rewrite(f);
  if ioresult <> 0 then exit(false);
  width := im.maxcol + 1;
  bmp := endswith(path, '.bmp');
  if bmp then header
  else writeln(f, 'P6 ', width:1, ' ', im.maxrow + 1:1, ' 255');
  new(buffer, width); { a column to spare, for the padding }
  result := true;
  for row := 0 to im.maxrow do
  begin
    for c := 0 to 2 do
      buffer^[0..im.maxcol, if bmp then 2 - c else c] := pixel2byte(
        im[if im.maxplane < 2 then 0 else c,
           if bmp then im.maxrow - row else row]);
    blockwrite(f, buffer^[0, 0],
      if bmp then rowbytes(width, 3) else 3 * width, got);
    result := result and (ioresult = 0)
  end;
  dispose(buffer);
  flush(f);
  result := result and (ioresult = 0)
end;

begin
end.
