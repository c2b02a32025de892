package pentad_test

// The random programs' records, pointers, sets and gotos. The pointers always
// lead into a ring of nodes, so that none is ever nil.

import (
	"fmt"
	"slices"
	"strings"
)

const (
	structureTypes = `link = ^node;
  node = record key: integer; flag: boolean; ch: char; part: array[0..3] of integer; next: link end;
`
	structureVariables = `  rec: node; recs: array[0..2] of node; ring, ptr, spare: link;
  set0, set1: set of 0..40;
`
	structureStart = `new(ring); new(ptr); rec.ch := 'a'; rec.next := ring;
rec.key := 5; rec.flag := false; for i1 := 0 to 3 do rec.part[i1] := i1;
ring^ := rec; ptr^ := rec; ring^.next := ptr; for i1 := 0 to 2 do recs[i1] := rec;
set0 := [1, 5..9, 40]; set1 := [0, 7, 31..33]`
	structureSum = `h := ord(rec.ch) + ord(ptr^.ch) + ord(ring^.next^.ch);
for i1 := 0 to 40 do h := (h * 5 + ord(i1 in set0) + 2 * ord(i1 in set1)) mod 997;
writeln('structures ', h:1)`
)

// fields returns the fields of a node, as variables whose names begin so.
func fields(prefix string) []*declared {
	return []*declared{{name: prefix + "key", typ: "integer"}, {name: prefix + "flag", typ: "boolean"},
		{name: prefix + "part", typ: "integer", dims: []dimension{{0, 4}}}}
}

// structures returns fields that are reached in different ways, and that may
// be the same field.
func structures() []*declared {
	return slices.Concat(fields("rec."), fields("recs[n1].")[:1], fields("ptr^."),
		fields("ring^.")[:1], fields("ptr^.next^.")[:1])
}

// below returns an integer from 0 to limit-1.
func (g *generator) below(limit int) *piece {
	return made("abs((%s) mod %s)", made("abs(%s)", g.expression("int", 1, place{})), text("%d", limit))
}

func (g *generator) node() *piece {
	if g.chance(3) {
		return made("recs[%s]", g.below(3))
	}
	return text("%s", oneOf(g, "rec", "ptr^", "ring^", "ptr^.next^"))
}

func (g *generator) set(depth int) *piece {
	switch k := g.IntN(6); {
	case k == 0:
		return made("[%s]", g.below(41))
	case k == 1:
		return made("[3, %s..%s]", g.below(41), g.below(41))
	case k < 4 && depth > 0:
		return made("(%s "+oneOf(g, "+", "-", "*")+" %s)", g.set(depth-1), g.set(depth-1))
	}
	return text("set%d", g.IntN(2))
}

func (g *generator) structureCondition() *piece {
	switch g.IntN(4) {
	case 0:
		return made("(%s in %s)", g.below(41), g.set(1))
	case 1:
		return made("(set0 "+oneOf(g, "=", "<>", "<=", ">=")+" %s)", g.set(1))
	case 2:
		return made("(%s.next "+oneOf(g, "=", "<>")+" ptr)", g.node())
	}
	return made("(%s.ch "+oneOf(g, "<", "=", ">=")+" %s.ch)", g.node(), g.node())
}

func (g *generator) structureStatement(block func() *piece) *piece {
	switch g.IntN(9) {
	case 0:
		return made("%s := %s", g.node(), g.node())
	case 1:
		return made("ptr := %s.next", g.node())
	case 2:
		return made("begin new(spare); spare^ := %s; %s.next := spare end", g.node(), g.node())
	case 3:
		return made("%s.ch := chr(97 + %s)", g.node(), g.below(26))
	case 4, 5:
		return made("%s := %s", text("set%d", g.IntN(2)), g.set(2))
	case 6:
		outer, record := g.visible, g.node()
		g.visible = slices.Concat(outer, fields(""), fields(""))
		defer func() { g.visible = outer }()
		return made("with %s do %s", record, block())
	}
	label := g.newLabel()
	g.exits = append(g.exits, label)
	defer func() { g.exits = g.exits[:len(g.exits)-1] }()
	return made("begin %s; %s; %s; "+label+": end", block(), statement(g.leave()), block())
}

// leave jumps to the end of one of the statements around it.
func (g *generator) leave() *piece {
	return made("if %s then goto "+oneOf(g, g.exits...), g.expression("bool", 1, place{}))
}

func (g *generator) newLabel() string {
	g.labelsMade++
	g.labels = append(g.labels, fmt.Sprint(g.labelsMade))
	return g.labels[len(g.labels)-1]
}

// takeLabels declares the labels of the body that has just been made.
func (g *generator) takeLabels() *piece {
	if labels := g.labels; len(labels) > 0 {
		g.labels = nil
		return text("label %s;\n", strings.Join(labels, ", "))
	}
	return text("")
}
