{ Quicksort and heapsort, each on a million numbers. }
program sorting;
const n = 1000000;
var a: array[1..n] of integer;
    seed: integer;
procedure fill;
var i: integer;
begin
  for i := 1 to n do begin
    seed := (seed * 1021 + 24631) mod 1048573;
    a[i] := seed + i
  end
end;
procedure swap(var x, y: integer);
var t: integer;
begin t := x; x := y; y := t end;
procedure quick(lo, hi: integer);
var i, j, pivot: integer;
begin
  i := lo; j := hi; pivot := a[(lo + hi) div 2];
  while i <= j do begin
    while a[i] < pivot do i := i + 1;
    while a[j] > pivot do j := j - 1;
    if i <= j then begin swap(a[i], a[j]); i := i + 1; j := j - 1 end
  end;
  if lo < j then quick(lo, j);
  if i < hi then quick(i, hi)
end;
procedure sift(i, last: integer);
var child: integer;
begin
  while 2 * i <= last do begin
    child := 2 * i;
    if (child < last) and (a[child + 1] > a[child]) then child := child + 1;
    if a[i] >= a[child] then exit;
    swap(a[i], a[child]); i := child
  end
end;
procedure heap;
var i: integer;
begin
  for i := n div 2 downto 1 do sift(i, n);
  for i := n downto 2 do begin swap(a[1], a[i]); sift(1, i - 1) end
end;
begin
  fill; quick(1, n); write(a[n div 3]:1, ' ');
  fill; heap; writeln(a[n div 3]:1)
end.
