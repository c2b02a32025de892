package figure

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"pentad/gen/machine"
	"pentad/weave/internal/draw"
)

func mustParse(t *testing.T, kind, text string) *draw.Drawing {
	t.Helper()
	d, err := Parse(kind, text)
	if err != nil {
		t.Fatal(err)
	}
	checkLegible(t, d)
	return d
}

func shapes[S draw.Shape](d *draw.Drawing) (list []S) {
	for _, s := range d.Shapes {
		if s, ok := s.(S); ok {
			list = append(list, s)
		}
	}
	return list
}

// checkLegible fails if a shape is off the drawing or one text covers another.
func checkLegible(t *testing.T, d *draw.Drawing) {
	t.Helper()
	for _, s := range d.Shapes {
		if b := s.Bounds(); !(b.X >= 0 && b.Y >= 0 && b.X+b.W <= d.W && b.Y+b.H <= d.H) {
			t.Errorf("%+v is outside %g by %g", s, d.W, d.H)
		}
	}
	texts := shapes[draw.Text](d)
	for i, a := range texts {
		for _, b := range texts[:i] {
			if a.Bounds().Overlap(b.Bounds()) > 0 {
				t.Errorf("%q covers %q", a.Text, b.Text)
			}
		}
	}
}

// find returns the middle of the one text that reads s.
func find(t *testing.T, d *draw.Drawing, s string) draw.Point {
	t.Helper()
	var found []draw.Point
	for _, text := range shapes[draw.Text](d) {
		if text.Text == s {
			found = append(found, text.Bounds().Centre())
		}
	}
	if len(found) != 1 {
		t.Fatalf("%q is drawn %d times", s, len(found))
	}
	return found[0]
}

// around returns the first rectangle that holds the text s.
func around(t *testing.T, d *draw.Drawing, s string) draw.Rect {
	t.Helper()
	for _, r := range shapes[draw.Rect](d) {
		if r.Holds(find(t, d, s)) {
			return r
		}
	}
	t.Fatalf("%q has no box", s)
	return draw.Rect{}
}

func near(a, b float64) bool { return math.Abs(a-b) < 0.5 }

func TestPlacement(t *testing.T) {
	// Each claim is two texts with < (left of), ^ (above), - (level with)
	// or | (plumb with) between them.
	for _, c := range []struct{ kind, text, claims string }{
		{"syntax", `S = "a" [ B ] ( "c" | "d" ) E .`, "a<B B<c a^B c^d a-c a-E S^a"},
		{"syntax", `List = Item { "," Item } .`, "Item^, Item|,"},
		{"syntax", "<x> ::= 'p'+ q? r*\ny = '\"' \"0\"..\"1\" (* remark *)", `p<q q<r x<y p<"`},
		{"syntax", "S = first " + strings.Repeat("filler ", 20) + "last .", "first^last"},
		{"tree", "+\n  a\n  *\n    b\n    c", "+^a a-* a<* *^b b<c"},
		{"tree", "one\n\tkid\ntwo", "one-two one|kid"},
		{"tree", "root\n" + strings.Repeat("  a wide child\n", 20) + "  last", "root<last"},
		{"bits", "R = op:6 | a:5 | c:21\nJ = jump:6 | to:26", "R<op op<a op|jump op^jump"},
		{"bits", "long = code:8 | operand:n\nshort = k:8", "code|k n^operand"},
		{"memory", "0 | code | fixed\n | free |\nSP | stack", "0<code code<fixed code^free free^stack SP-stack"},
		{"bars", "| old | new\nsum | 1,200 | 3.5x\ndot | - | 9", "old<new old^sum sum^dot 3.5x<1,200"},
		{"boxes", "a -> b: go\na @0,0: A\nb @1,0: B\nc @0.5,1,plain: C", "A<go go<B A-B A<C C<B A^C"},
		{"boxes", "a @0,0: p | q\nb @0,1: wide | s | t\nc @1,0,v: u | v", "p|wide q|s u^v u|v"},
		{"boxes", "a @0,0,v: top | 1 | base\nb @1,0,v: 2 | base", "1-2"},
		{"boxes", "a @0,0,v: top | 1 | x\nb @1,0,v: 2 | y", "top-2"},
		{"boxes", `a @0,0: one\ntwo`, "one^two"},
	} {
		t.Run(c.kind, func(t *testing.T) {
			d := mustParse(t, c.kind, c.text)
			for claim := range strings.FieldsSeq(c.claims) {
				i := 1 + strings.IndexAny(claim[1:], "<^-|")
				a, b := find(t, d, claim[:i]), find(t, d, claim[i+1:])
				if !map[byte]bool{'<': a.X < b.X, '^': a.Y < b.Y, '-': near(a.Y, b.Y), '|': near(a.X, b.X)}[claim[i]] {
					t.Errorf("in %q, not %s: they are at %v and %v", c.text, claim, a, b)
				}
			}
			if d.W > pageWidth*1.15 {
				t.Errorf("%q is %g wide", c.text, d.W)
			}
		})
	}
}

func TestDeepWideTreeIsAnOutline(t *testing.T) {
	text := ""
	for i := range 12 {
		text += fmt.Sprintf("%*sa rather long leaf %d\n%[1]*[2]sa rather long node %[3]d\n", i, "", i)
	}
	if d := mustParse(t, "tree", text); d.W > pageWidth {
		t.Errorf("it is %g wide", d.W)
	}
}

func TestSizesAreInProportion(t *testing.T) {
	d := mustParse(t, "bits", "op:8 | a:24")
	if op, a := around(t, d, "op").W, around(t, d, "a").W; !near(3*op, a) {
		t.Errorf("8 bits are %g wide, and 24 are %g", op, a)
	}
	bars := shapes[draw.Rect](mustParse(t, "bars", "a | 10\nb | 40%\nc | 0"))
	if !near(4*bars[0].W, bars[1].W) || bars[2].W != 0 {
		t.Errorf("bars for 10, 40 and 0: %v", bars)
	}
}

func TestBoxesBetweenTheLinesKeepApart(t *testing.T) {
	d := mustParse(t, "boxes", "a @0,0: A\nb @1.3,0: B\nc @2.5,0: a much wider box than the others\nb -> c: a label")
	b, c := around(t, d, "B"), around(t, d, "a much wider box than the others")
	if gap := c.X - b.X - b.W; gap < note.Width("a label") {
		t.Errorf("the gap is %g", gap)
	}
}

func TestLongTextIsWrappedEvenly(t *testing.T) {
	got := wrap("aaa bbb ccc ddd eee fff", code, code.Width("aaa bbb ccc ddd eee")).lines
	if fmt.Sprintf("%q", got) != `["aaa bbb ccc" "ddd eee fff"]` {
		t.Errorf("got %q", got)
	}
}

func TestStars(t *testing.T) {
	d := mustParse(t, "boxes", `a @0,0: *hot | * | \*p | a \| b`)
	for text, want := range map[string]bool{"hot": true, "*": false, "*p": false, "a | b": false} {
		if got := around(t, d, text).Fill == draw.Highlight; got != want {
			t.Errorf("%q highlighted: %v", text, got)
		}
	}
}

func TestArrowsGoRoundBoxes(t *testing.T) {
	d := mustParse(t, "boxes", "a @0,0: A\nb @1,0: B\nc @2,0: C\nd @0,1: x | y | z\n"+
		"a -> c: over\nc --> a\nb -> b\nd.0 <-> d.2\nd.1 -- c")
	lines := 0
	for _, p := range shapes[draw.Path](d) {
		if p.Fill != draw.None {
			continue
		}
		lines++
		for _, at := range (route{p.Start, p.Segments[0]}).samples() {
			for _, r := range shapes[draw.Rect](d) {
				if r.Grow(-1).Holds(at) {
					t.Fatalf("arrow %d passes through %v", lines, r.Box)
				}
			}
		}
	}
	if heads := len(shapes[draw.Path](d)) - lines; lines != 5 || heads != 5 {
		t.Errorf("%d lines and %d heads, want 5 and 5", lines, heads)
	}
}

func TestSnapshot(t *testing.T) {
	d := Snapshot(machine.State{
		Registers: []machine.Cell{{Name: "v0", Lanes: []string{"1", "2"}}},
		Stacks: []machine.Stack{{Name: "stack", Frames: []machine.Frame{
			{Label: "main", Cells: []machine.Cell{{Addr: 4, Name: "list", Value: "^", To: 70}}},
			{Label: "push", Cells: append(make([]machine.Cell, 99), machine.Cell{Addr: 9, Name: "n", Value: "5", Written: true})},
		}}},
		Heap: []machine.Object{{Addr: 60, Label: "garbage"}, {Addr: 70, Label: "node", Cells: []machine.Cell{{Name: "next", To: 70}}}},
	})
	checkLegible(t, d)
	find(t, d, "[1 2]")
	find(t, d, "… 80 more")
	if find(t, d, "push").Y > find(t, d, "main").Y || find(t, d, "node").Y > find(t, d, "garbage").Y {
		t.Error("want the newest frame, and what can be reached, on top")
	}
	if around(t, d, "n").Fill != draw.Highlight || around(t, d, "list").Fill == draw.Highlight {
		t.Error("want the written cell alone highlighted")
	}
	if n := len(shapes[draw.Path](d)); n != 4 {
		t.Errorf("%d paths, want two arrows and their heads", n)
	}
}

var mistakes = []struct{ kind, text, want string }{
	{"pie", "a", "unknown kind"},
	{"tree", "\n", "empty"},
	{"tree", strings.Repeat("a\n", 500), "line 401: figure is too large"},
	{"syntax", "A = b .\n\nB = ( c .", "line 3: want ) after c"},
	{"syntax", `A = "b .`, "line 1: terminal has no closing quote"},
	{"syntax", "A = b ] .", "line 1: want a rule"},
	{"syntax", "A = " + strings.Repeat("(", 900), "nest more than"},
	{"bits", "A = op", "has no width"},
	{"bits", "A = op:99999999999", "from 1 to 4096 bits"},
	{"bits", "A = op:0", "from 1 to 4096 bits"},
	{"bars", "a | 1\nb | many", "line 2: a bar's value must be a number"},
	{"bars", "a", "want `label | value`"},
	{"bars", "| only | headings", "rows"},
	{"boxes", "a @0,0: A\na -> b", "line 2: there is no box called b"},
	{"boxes", "a @0,0: A | B\na.2 -> a", "cells 0 to 1"},
	{"boxes", "a @0,0: A\nb @0,0: B", "box a is already at 0,0"},
	{"boxes", "a @0,0: A\na @1,0: B", "already a box called a"},
	{"boxes", "a @0,0,round: A", `unknown option "round"`},
	{"boxes", "a @99999999,0: A", "want a box"},
}

func TestMistakes(t *testing.T) {
	for _, c := range mistakes {
		if _, err := Parse(c.kind, c.text); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s %.40q: got %v, want %q", c.kind, c.text, err, c.want)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, c := range mistakes {
		f.Add(c.kind, c.text)
	}
	f.Add("memory", "SP | *a | b\nfree")
	f.Fuzz(func(t *testing.T, kind, text string) {
		if d, err := Parse(kind, text); err == nil && !(d.W >= 0 && d.W+d.H < math.Inf(1)) {
			t.Errorf("the drawing is %g by %g", d.W, d.H)
		}
	})
}

func TestShortRulesShareARow(t *testing.T) {
	const rule = "A = \"a\" | \"b\" .\n"
	one, _ := Parse("syntax", rule)
	two, _ := Parse("syntax", rule+rule)
	many, _ := Parse("syntax", strings.Repeat(rule, 20))
	if two.H != one.H || two.W < 2*one.W || many.W > pageWidth+8 || many.H < 3*one.H {
		t.Errorf("one rule is %g by %g, two are %g by %g, and twenty %g by %g", one.W, one.H, two.W, two.H, many.W, many.H)
	}
}
