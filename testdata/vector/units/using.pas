program order;
uses second, first;
begin
  writeln(shared, ' ', who, ' ', second.who, ' ', first.who)
  ### words "first starts second starts 10 first second firstfirst"
end.
---
program generic;
uses wordlist, extremes(integer);
const numbers: array [1..3] of integer = (4, 9, 2);
  names: array [1..2] of string = ('pear', 'fig');
begin
  writeln(greatest(numbers), ' ', wordlist.greatest(names))  ### words "9 pear"
end.
