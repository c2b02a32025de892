// Tangled from book/1-pascal0/90-agreement.md.

package driver_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// A p0Writer writes random Pascal0 programs.
type p0Writer struct {
	*rand.Rand
	low   int // the lower bound of a row
	procs int // that may be called
}

func (w *p0Writer) pick(choices ...string) string {
	return choices[w.IntN(len(choices))]
}

func p0Rem(a, b string) string { return "«" + a + "¦" + b + "»" }

func (w *p0Writer) constant() string {
	a, b := fmt.Sprintf("(%d)", w.IntN(41)-20), fmt.Sprint(1+w.IntN(9))
	switch w.IntN(6) {
	case 0, 1:
		return "(" + a + w.pick(" + ", " - ", " * ", " div ", " div ") + b + ")"
	case 2:
		return p0Rem(a, b)
	}
	return w.pick("0", "1", "2", "3", "7", "(-1)", "(-5)", "k")
}

func (w *p0Writer) extreme() string {
	return w.pick("maxint", "(-maxint)", "(-maxint - 1)", "32767", "32768",
		"(-32768)", "(-32769)", "65535", "65536", "2147450880")
}

// index returns an index that is nearly always from low to low+2.
func (w *p0Writer) index(low, depth int) string {
	switch {
	case w.IntN(400) == 0:
		return w.pick("g", "x", "y")
	case depth <= 0 || w.IntN(3) == 0:
		return fmt.Sprint(low + w.IntN(3))
	}
	return fmt.Sprintf("(%d) + %s", low+1, p0Rem(w.integer(depth-1), "2"))
}

func (w *p0Writer) cell(depth int) string {
	if w.IntN(3) == 0 {
		return w.pick("c", "z")
	}
	return w.pick("a", "r") + "[" + w.index(w.low, depth) + "]"
}

func (w *p0Writer) variable(depth int) string {
	switch w.IntN(4) {
	case 0:
		return w.cell(depth) + ".n"
	case 1:
		return w.cell(depth) + ".v[" + w.index(-1, depth) + "]"
	}
	return w.pick("g", "x", "y", "l")
}

func (w *p0Writer) flag(depth int) string {
	return w.pick("t", "f", "e", w.cell(depth)+".b")
}

// integer returns an integer expression that is not a constant.
func (w *p0Writer) integer(depth int) string {
	if depth <= 0 {
		return w.variable(0)
	}
	a, op := w.integer(depth-1), w.pick(" + ", " - ")
	divisor := w.pick("3", "(-7)", "65536",
		"("+p0Rem(w.variable(0), "5")+" + 6)")
	if w.IntN(30) == 0 {
		divisor = w.variable(0)
	}
	switch w.IntN(10) {
	case 0:
		return "(" + w.constant() + w.pick(op, " * ") + a + ")"
	case 1:
		return "(" + a + w.pick(op, " * ") + w.constant() + ")"
	case 2:
		return "(" + a + " div " + divisor + ")"
	case 3:
		return p0Rem(a, divisor)
	case 4:
		return "(" + w.pick("-", "+") + a + ")"
	case 5:
		return p0Rem(w.extreme(), "("+p0Rem(a, "50")+" + 51)")
	case 6:
		return w.variable(depth)
	}
	return "(" + a + op + p0Rem(w.integer(depth-1), "9") + " * " +
		w.variable(0) + ")"
}

func (w *p0Writer) boolean(depth int) string {
	rel := w.pick(" = ", " <> ", " < ", " >= ", " <= ", " > ")
	if depth <= 0 {
		return w.pick("true", "false", w.flag(0), "("+w.variable(0)+rel+"k)")
	}
	switch w.IntN(8) {
	case 0:
		return "(not " + w.boolean(depth-1) + ")"
	case 1:
		return "(" + w.boolean(depth-1) + rel + w.boolean(depth-1) + ")"
	case 2:
		return w.flag(depth)
	case 3, 4:
		side := func() string {
			return w.pick(w.integer(depth-1), w.variable(0), w.constant(),
				w.extreme(), "huge")
		}
		return "(" + side() + rel + side() + ")"
	}
	return "(" + w.boolean(depth-1) + w.pick(" and ", " or ") +
		w.boolean(depth-1) + ")"
}

func (w *p0Writer) call(depth string) string {
	return fmt.Sprintf("p%d(%s, %s, %s, %s, %s, %s)", w.IntN(w.procs), depth,
		p0Rem(w.integer(2), "1000"), w.boolean(3), w.variable(1), w.pick("a",
			"r"), w.cell(1))
}

func (w *p0Writer) statement(depth int) string {
	switch n := w.IntN(10); {
	case n < 2 && depth > 0:
		return "if " + w.boolean(4) + " then " + w.block(depth-1) +
			w.pick("", " else "+w.block(depth-1))
	case n < 3 && depth > 0:
		return fmt.Sprintf("i%[1]d := 0; while (i%[1]d < 3) and %s do "+
			"begin i%[1]d := i%[1]d + 1; %[3]s end",
			depth, w.boolean(2), w.block(depth-1))
	case n < 4:
		return "if d > 0 then " + w.call("d - 1")
	case n < 6:
		return w.flag(2) + " := " + w.boolean(4)
	case n < 7 && w.IntN(5) == 0:
		return "huge := huge " + w.pick("+", "-", "*") + " " + w.variable(0)
	case n < 7:
		return "huge := " + w.extreme() + "; write(" + w.integer(4) +
			"); writeln"
	}
	return w.variable(2) + " := " + p0Rem(w.integer(3), "1000")
}

func (w *p0Writer) block(depth int) string {
	list := make([]string, 1+w.IntN(4))
	for i := range list {
		list[i] = w.statement(depth)
	}
	return "begin\n" + strings.Join(list, ";\n") + "\nend"
}

const p0Head = `program random;
const k = %d;
type cell = record n: integer; b: boolean; v: array [-1..1] of integer end;
  row = array [%d..%d] of cell;
var pad: array [1..%d] of integer;
  g, huge, d, x, y, l, i1, i2: integer; t, f, e: boolean;
  a, r: row; c, z: cell;
{ functions }
procedure out(n: integer); begin write(n); writeln end;
procedure fill(var c: cell; n: integer);
begin c.n := n; c.b := n > 3; c.v[-1] := n + 1; c.v[0] := -n; c.v[1] := 9 end;
procedure show(var c: cell);
begin out(c.n); out(c.v[-1]); out(c.v[0]); out(c.v[1]); if c.b then out(1) end;
`

const p0Proc = `procedure p%d(d, x: integer; f: boolean; var y: integer;
  var r: row; var c: cell);
var l, i1, i2: integer; pad: array [1..%d] of integer; e: boolean; z: cell;
begin l := x - d; e := not f; fill(z, l);
%s; %s
end;
`

func randomPascal0(seed uint64) string {
	w := &p0Writer{Rand: rand.New(rand.NewPCG(seed, 0))}
	w.low = []int{0, 1, -3, 40000, -2147483647, 2147483645}[w.IntN(6)]
	pad := func() int { return []int{1, 1, 9000}[w.IntN(3)] }
	const report = "out(g); out(x); out(y); out(l); show(c); show(z); " +
		"if t then out(2); if f then out(3); if e then out(4)"
	var fill, show string
	for i := range 3 {
		fill += fmt.Sprintf("fill(a[%d], %d); fill(r[%[1]d], %[3]d);\n",
			w.low+i, i, 7-i)
		show += fmt.Sprintf("show(a[%d]); show(r[%[1]d]);\n", w.low+i)
	}
	text := fmt.Sprintf(p0Head, w.IntN(20)-10, w.low, w.low+2, pad())
	for w.procs < 2 {
		w.procs++
		text += fmt.Sprintf(p0Proc, w.procs-1, pad(), w.block(2), report)
	}
	return text +
		"begin g := 5; huge := 0; d := 1; x := -8; y := 77; l := 3;\n" +
		"t := true; f := false; e := true; fill(c, 4); fill(z, -2);\n" + fill +
		w.block(2) + ";\n" + w.call("2") + ";\n" + show + report + "\nend.\n"
}
