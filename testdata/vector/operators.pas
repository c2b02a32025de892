program complexes;
var z: complex; v: array [1..3] of complex;
begin
  z := cmplx(3, 4);
  writeln(z * z, z / z, -z, z + 1, /cmplx(0, 2));
  ### words "-7j2.4e1 1j0 -3j-4 4j4 0j-5e-1"
  v := z * iota 0;
  writeln(\+ v, v . v:14, re(v[2]), z = z, z:10:1)
  ### words "1.8e1j2.4e1 -9.8e1j3.36e2 6 true 3.0j4.0"
end.
---
program fractions;
type ratio = record n, d: integer end;
const zero: ratio = (n: 0; d: 1); one: ratio = (n: 1; d: 1);
function sum(a, b: ratio): ratio;
begin result.n := a.n * b.d + b.n * a.d; result.d := a.d * b.d end;
function product(a, b: ratio): ratio;
begin result.n := a.n * b.n; result.d := a.d * b.d end;
function whole(n: integer): ratio;
begin result.n := n; result.d := 1 end;
function reciprocal(d: integer): ratio;
begin result.n := 1; result.d := d end;
operator + = sum, zero;
operator * = product, one;
operator cast = whole;
var v: array [1..3] of ratio; r: ratio;
begin
  v := reciprocal(iota 0);
  r := \+ v; writeln(r.n, r.d);   ### words "11 6"
  r := v . v; writeln(r.n, r.d);  ### words "49 36"
  r := 2 * v[3] + 1; writeln(r.n, r.d)  ### words "5 3"
end.
