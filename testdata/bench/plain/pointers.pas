{ Builds search trees, walks them and gives them back. }
program pointers;
type tree = ^node;
     node = record key: integer; left, right: tree end;
var root: tree; pass, i, seed, sum: integer;
procedure insert(var t: tree; key: integer);
begin
  if t = nil then begin
    new(t); t^.key := key; t^.left := nil; t^.right := nil
  end
  else if key < t^.key then insert(t^.left, key)
  else if key > t^.key then insert(t^.right, key)
end;
function depths(t: tree; depth: integer): integer;
begin
  if t = nil then depths := 0
  else depths := depth + depths(t^.left, depth + 1) + depths(t^.right, depth + 1)
end;
procedure fell(t: tree);
begin
  if t <> nil then begin fell(t^.left); fell(t^.right); dispose(t) end
end;
begin
  seed := 1; sum := 0;
  for pass := 1 to 400 do begin
    root := nil;
    for i := 1 to 5000 do begin
      seed := (seed * 1021 + 24631) mod 1048573;
      insert(root, seed)
    end;
    sum := sum + depths(root, 0);
    fell(root)
  end;
  writeln(sum:1)
end.
