{ Pointers and the heap: keys put into a search tree, and their depths. }
program tree(output);
type link = ^node;
     node = record key: integer; left, right: link end;
var root: link;
    seed, i, total: integer;
function insert(t: link; key: integer): link;
begin
  if t = nil then begin
    new(t); t^.key := key; t^.left := nil; t^.right := nil
  end else begin
    total := total + 1;
    if key < t^.key then t^.left := insert(t^.left, key)
    else if key > t^.key then t^.right := insert(t^.right, key)
  end;
  insert := t
end;
begin
  root := nil; seed := 1; total := 0;
  for i := 1 to 150000 do begin
    seed := (seed * 75 + 74) mod 65537;
    root := insert(root, seed mod 10000)
  end;
  writeln(total:1)
end.
