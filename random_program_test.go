package pentad_test

// Random programs: well typed, terminating, and ending with a checksum of
// every global. The variables n0, n1 and n2 are read from the input and hold
// 0, 1 and 2, which the compiler cannot know.

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
)

const randomInput = "0 1 2\n"

type dimension struct{ lo, length int }

// confine maps any integer expression into the dimension.
func (d dimension) confine(index *piece) *piece {
	return made("abs(%s) mod %s", index, text("%d + (%d)", d.length, d.lo))
}

type declared struct {
	name, typ string
	dims      []dimension
	dynamic   bool
	readOnly  bool
}

func (v *declared) holds(lengths []int) bool {
	return slices.EqualFunc(v.dims, lengths, func(d dimension, n int) bool { return n <= d.length })
}

func (v *declared) typeText() string {
	var b strings.Builder
	for _, d := range v.dims {
		if v.dynamic {
			b.WriteString("array of ")
		} else {
			fmt.Fprintf(&b, "array[%d..%d] of ", d.lo, d.lo+d.length-1)
		}
	}
	return b.String() + v.typ
}

type counter struct {
	name  string
	turns int // it runs from 0 to turns-1
}

type generator struct {
	*rand.Rand
	common   bool // only what every Pascal in the book, and Free Pascal, accepts
	long     int  // the length of every array's last dimension
	visible  []*declared
	rows     []*declared // the arrays of the type row
	counters []counter
	routines []string
	function bool // the function mix is in scope

	structured bool     // the program uses records, pointers, sets and gotos
	labels     []string // of the body being made
	exits      []string // those that end the statements being made
	labelsMade int
	mayFault   bool // one subscript is yet to run out of its range
}

func oneOf[T any](g *generator, choices ...T) T { return choices[g.IntN(len(choices))] }

func (g *generator) chance(n int) bool { return g.IntN(n) == 0 }

// length returns a length up to limit, most often all of it or nearly.
func (g *generator) length(limit int) int {
	return max(1, oneOf(g, limit, limit, limit-1, limit-2, 1+g.IntN(limit)))
}

func (g *generator) class() string {
	if g.common {
		return "int"
	}
	return oneOf(g, "int", "int", "int", "long", "real", "pixel")
}

// find returns a visible variable that passes the test, or nil.
func (g *generator) find(test func(*declared) bool) *declared {
	found := slices.DeleteFunc(slices.Clone(g.visible), func(v *declared) bool { return !test(v) })
	if len(found) == 0 {
		return nil
	}
	return oneOf(g, found...)
}

// randomProgram returns the program that a seed stands for.
func randomProgram(seed uint64, common bool) *piece {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 5)), common: common}
	g.long = oneOf(g, 2, 4, 8, 16, 32, 64, 64, 128, 256) + g.IntN(4) - 1
	if common {
		g.long = 3 + g.IntN(12)
	}
	globals := g.globals()
	head := "program random(input, output);\n"
	if !common && g.chance(2) {
		head += "{$r-}\n"
	} else {
		g.mayFault = !common && g.chance(3)
	}
	declarations := "type row = " + g.rows[0].typeText() + ";\n  " + structureTypes +
		"var n0, n1, n2, h, i1, i2, i3: integer;\n" + structureVariables
	var fill, sums []*piece
	for _, v := range globals {
		declarations += "  " + v.name + ": " + strings.Replace(v.typeText(), g.rows[0].typeText(), "row", 1) + ";\n"
		fill, sums = append(fill, g.fill(v)), append(sums, g.checksum(v))
	}
	routines := []*piece{g.mixer()}
	if g.structured = common || g.chance(3); g.structured {
		fill, sums = append(fill, text("%s", structureStart)), append(sums, text("%s", structureSum))
		for _, v := range structures() {
			g.visible, sums = append(g.visible, v), append(sums, g.checksum(v))
		}
	}
	for range g.IntN(3) {
		routines = append(routines, g.procedure(2))
	}
	body := g.statements(3+g.IntN(6), 2)
	return made("%s%s%s%s\nbegin\nread(n0, n1, n2); h := 1;\n%s;\n%s;\n%s\nend.\n",
		text("%s", head), g.takeLabels(), text("%s", declarations),
		joined("\n", routines), joined(";\n", fill), body, joined(";\n", sums))
}

// globals declares a scalar of every type, and arrays of some, up to rank 3.
func (g *generator) globals() []*declared {
	types := slices.Sorted(maps.Keys(classes))
	if g.common {
		types = []string{"boolean", "integer"}
	}
	for _, typ := range types {
		g.visible = append(g.visible, &declared{name: "s" + typ, typ: typ})
	}
	favourites := []string{oneOf(g, types...), oneOf(g, types...), oneOf(g, types...)}
	row := []dimension{{g.IntN(5) - 2, g.long}}
	for i := range 2 {
		g.rows = append(g.rows, &declared{name: fmt.Sprint("r", i), typ: favourites[0], dims: row})
	}
	g.visible = append(g.visible, g.rows...)
	middle := oneOf(g, 2, 3, 5, 9, 13, min(g.long, 34))
	for i := range 5 {
		v := &declared{name: fmt.Sprint("a", i), typ: oneOf(g, favourites...), dynamic: !g.common && g.chance(4)}
		for _, n := range []int{2, middle, g.long}[oneOf(g, 0, 1, 1, 1, 2, 2, 2):] {
			if v.dims = append(v.dims, dimension{0, n}); !v.dynamic {
				v.dims[len(v.dims)-1].lo = g.IntN(3) - 1
			}
		}
		g.visible = append(g.visible, v)
	}
	return slices.Clone(g.visible)
}

// forAll runs body, a format with a %[1]s for the element, on all of v.
func forAll(v *declared, body string) string {
	var loops string
	var subscripts []string
	for i, d := range v.dims {
		loops += fmt.Sprintf("for i%d := %d to %d do ", i+1, d.lo, d.lo+d.length-1)
		subscripts = append(subscripts, fmt.Sprint("i", i+1))
	}
	element := v.name
	if v.dims != nil {
		element += "[" + strings.Join(subscripts, ", ") + "]"
	}
	return loops + "begin " + fmt.Sprintf(body, element) + " end"
}

func (g *generator) fill(v *declared) *piece {
	if g.common {
		value := map[string]string{"integer": "h mod 100", "boolean": "odd(h div 4)"}[v.typ]
		return text("%s", forAll(v, "h := (h * 31 + 7) mod 997; %[1]s := "+value))
	}
	value := map[string]string{"int": "h div 256", "long": "h mod 2147483647",
		"real": "h mod 41 - 20", "pixel": "byte2pixel(h mod 251)", "bool": "h > 0"}[classes[v.typ]]
	var lengths string
	for _, d := range v.dims {
		lengths += fmt.Sprint(", ", d.length)
	}
	loops := forAll(v, "h := h * 69069 + 12345; %[1]s := "+value)
	if v.dynamic {
		return text("setlength(%s%s); %s", v.name, lengths, loops)
	}
	return text("%s", loops)
}

func (g *generator) checksum(v *declared) *piece {
	value := map[string]string{"int": "%[1]s", "long": "(%[1]s mod 1000003)", "real": "trunc(%[1]s)",
		"pixel": "pixel2byte(%[1]s)", "bool": "ord(%[1]s)"}[classes[v.typ]]
	step := "h := (h mod 1000003) * 31 + " + value
	if g.common {
		step = "h := (h * 31 + " + value + ") mod 997"
	}
	return statement(text("h := 0; %s; writeln('%s ', h:1)", forAll(v, step), v.name))
}

// mixer declares a function without side effects.
func (g *generator) mixer() *piece {
	outer := g.visible
	g.visible = append(slices.Clone(outer[:len(outer)-7]),
		&declared{name: "x", typ: "integer"}, &declared{name: "y", typ: "integer"})
	p := made("function mix(x, y: integer): integer;\nbegin if %s then mix := %s else mix := %s end;",
		g.expression("bool", 1, place{}), g.value("integer", 2, place{}), g.value("integer", 1, place{}))
	g.visible, g.function = outer, true
	return p
}

// procedure declares one with var parameters that callers may alias and an array
// passed by value. It may have more locals than there are registers, have
// another nested in it, and call itself.
func (g *generator) procedure(depth int) *piece {
	outer, rows, routines := g.visible, g.rows, g.routines
	name := fmt.Sprintf("p%d%d", depth, len(routines))
	g.visible, g.rows = slices.Clone(outer), slices.Clone(rows)
	for _, param := range []string{"u", "v", "c"} {
		v := &declared{name: name + param, typ: rows[0].typ, dims: rows[0].dims}
		g.visible, g.rows = append(g.visible, v), append(g.rows, v)
	}
	g.visible = append(g.visible, &declared{name: name + "w", typ: "integer"})
	var locals string
	var start, end []*piece
	for i := range oneOf(g, 1, 2, 4, 20) {
		v := &declared{name: fmt.Sprintf("%sv%d", name, i), typ: g.find(func(v *declared) bool {
			return v.typ == "integer" || g.chance(8)
		}).typ}
		locals += " " + v.name + ": " + v.typ + ";"
		start = append(start, made(v.name+" := %s", g.value(v.typ, 1, place{})))
		g.visible, end = append(g.visible, v), append(end, g.checksum(v))
	}
	nested := text("")
	if depth > 1 && g.chance(2) {
		nested = g.procedure(depth - 1)
	}
	body := g.statements(2+g.IntN(4), 2)
	if g.chance(4) {
		body = made("%s; if again then %s", body, statement(g.call(name, "false")))
	}
	p := made("%s\n%s%s\n%s\nbegin\n%s;\n%s;\n%s\nend;",
		text("procedure %[1]s(var %[1]su, %[1]sv: row; var %[1]sw: integer; %[1]sc: row; again: boolean);", name),
		g.takeLabels(), text("var h, i1, i2: integer;%s", locals),
		nested, joined(";\n", start), body, joined(";\n", end))
	g.visible, g.rows, g.routines = outer, rows, append(routines, name)
	return p
}

func (g *generator) call(name, again string) *piece {
	w := g.find(func(v *declared) bool { return v.typ == "integer" && !v.readOnly })
	return made(name+"(%s, %s, %s, %s, "+again+")", text("%s", oneOf(g, g.rows...).name),
		text("%s", oneOf(g, g.rows...).name), g.element(w), text("%s", oneOf(g, g.rows...).name))
}

func statement(p *piece) *piece {
	p.kind = "statement"
	return p
}

func (g *generator) statements(count, depth int) *piece {
	var list []*piece
	for range count {
		list = append(list, statement(g.statement(depth)))
	}
	return statement(made("begin\n%s\nend", joined(";\n", list)))
}

func (g *generator) statement(depth int) *piece {
	block := func() *piece { return g.statements(1+g.IntN(2), depth-1) }
	switch k := g.IntN(14); {
	case len(g.exits) > 0 && g.chance(6):
		return g.leave()
	case g.structured && depth > 0 && g.chance(3):
		return g.structureStatement(block)
	case k < 6 && !g.common && len(g.counters) == 0:
		return g.arrayStatement()
	case k < 7 || depth == 0:
		return g.assignment()
	case k < 10 && len(g.counters) < 2:
		return g.loop(depth)
	case k == 10 && len(g.routines) > 0 && len(g.counters) == 0:
		return g.call(oneOf(g, g.routines...), "true")
	case k == 11:
		return made("case abs(%s) mod 6 of 0, 4: %s; 1, 2, 3: %s; 5: %s end",
			g.expression("int", 1, place{}), block(), block(), block())
	case k == 12:
		return made("if %s then %s", g.expression("bool", 2, place{}), block())
	}
	return made("if %s then %s else %s", g.expression("bool", 2, place{}), block(), block())
}

func (g *generator) loop(depth int) *piece {
	c := counter{fmt.Sprint("i", len(g.counters)+1), g.length(g.long)}
	if len(g.counters) > 0 || g.chance(4) {
		c.turns = 1 + g.IntN(5)
	}
	outer := g.visible
	g.counters = append(g.counters, c)
	g.visible = append(slices.Clone(outer), &declared{name: c.name, typ: "integer", readOnly: true})
	body := g.statements(1+g.IntN(3), depth-1)
	g.counters, g.visible = g.counters[:len(g.counters)-1], outer
	form := oneOf(g, "for @ := 0 to $ do %s", "for @ := 0 to $ do %s", "for @ := n0 to n0 + $ do %s",
		"for @ := 0 to n0 + $ do %s", "for @ := $ downto n0 do %s",
		"begin @ := 0; while @ <= $ do begin %s; @ := @ + 1 end end",
		"begin @ := n0; repeat %s; @ := @ + 1 until @ > $ end")
	if g.structured && g.chance(8) {
		label := g.newLabel()
		form = "begin @ := 0; " + label + ": %s; @ := @ + 1; if @ <= $ then goto " + label + " end"
	}
	form = strings.NewReplacer("@", c.name, "$", fmt.Sprint(c.turns-1)).Replace(form)
	if !g.common && strings.HasPrefix(form, "for") {
		form = "{$par} " + form // safe or not: the compiler must find out
	}
	return made(form, body)
}

func (g *generator) assignment() *piece {
	v := g.find(func(v *declared) bool { return !v.readOnly })
	switch {
	case v.typ == "integer" && v.dims == nil && !g.common && g.chance(2):
		return made(v.name+" := "+v.name+" "+oneOf(g, "+", "-", "max", "or")+" %s",
			g.expression("int", 2, place{}))
	case v.typ == "integer" && g.function && g.chance(4):
		return made("%s := mix(%s, %s)", g.element(v),
			g.value("integer", 1, place{}), g.value("integer", 1, place{}))
	}
	return made("%s := %s", g.element(v), g.value(v.typ, 1+g.IntN(3), place{}))
}

func (g *generator) arrayStatement() *piece {
	v := g.find(func(v *declared) bool { return v.dims != nil })
	at, whole := place{shy: v.name}, g.chance(2)
	for _, d := range v.dims {
		if at.lengths = append(at.lengths, d.length); !whole {
			at.lengths[len(at.lengths)-1] = g.length(d.length)
		}
	}
	return made("%s := %s", g.section(v, at.lengths), g.value(v.typ, g.IntN(4), at))
}

// value returns an expression that a variable of the type can hold.
func (g *generator) value(typ string, depth int, at place) *piece {
	e := g.expression(classes[typ], depth, at)
	switch {
	case g.common && typ == "integer":
		return made("abs(%s) mod 100", e)
	case typ == "cardinal":
		return made("%s mod 4000000007", e)
	case classes[typ] == "real":
		return made("%s min 20 max (-20)", e)
	case typ == "pixel" && g.chance(4):
		return made("%s * 0.75 + %s / 64", e, g.expression("real", 1, at))
	}
	return e
}
