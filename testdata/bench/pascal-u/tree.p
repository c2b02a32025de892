{ Pointers and the heap: keys put into search trees, and the last one's size. }
program tree(output);
type link = ^node;
     node = record key: integer; left, right: link end;
var root, heap: link; round, seed, i, size: integer;
function insert(t: link; key: integer): link;
begin
  if t = nil then begin
    new(t); t^.key := key; t^.left := nil; t^.right := nil; size := size + 1
  end else if key < t^.key then t^.left := insert(t^.left, key)
  else if key > t^.key then t^.right := insert(t^.right, key);
  insert := t
end;
begin
  seed := 1;
  for round := 1 to 40 do begin
    mark(heap); root := nil; size := 0;
    for i := 1 to 4000 do begin
      seed := (seed * 7 + 3) mod 4093; root := insert(root, seed)
    end;
    release(heap)
  end;
  writeln(size:1)
end.
