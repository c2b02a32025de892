package pentad_test

// Random expressions. Integers may wrap in Vector Pascal, but stay within 16
// bits in the subset that all the Pascals share. Reals hold small whole
// numbers, so that no regrouping or fusing can change a result.

import (
	"fmt"
	"slices"
	"strings"
)

// classes maps each element type to the class of expression that it is.
var classes = map[string]string{
	"byte": "int", "shortint": "int", "word": "int", "integer": "int",
	"cardinal": "long", "int64": "long", "real": "real", "double": "real",
	"pixel": "pixel", "boolean": "bool",
}

var leastOf = map[string]string{"int": "1", "long": "1", "real": "1.0",
	"pixel": "byte2pixel(1)", "bool": "true"}

const (
	commonBound = 99 // of an integer variable in the shared subset
	realBound   = 20 // of a real variable
)

// A place says what an expression may refer to.
type place struct {
	lengths []int  // of the implicit indices
	shy     string // a variable that may be read only element for element
	inside  bool   // within a reduction
}

func (g *generator) expression(class string, depth int, at place) *piece {
	var p *piece
	switch {
	case depth <= 0 || g.chance(6):
		p = g.leaf(class, at)
	case g.common && class == "int":
		p = g.smallInteger(depth-1, at)
	case class == "bool":
		p = g.condition(depth-1, at)
	case g.chance(9):
		x, y := g.expression(class, depth-1, at), g.expression(class, depth-1, at)
		p = made("(if %s then %s else %s)", g.expression("bool", depth-1, at), x, y).
			upTo(max(x.bound, y.bound))
	case class == "real":
		p = g.real(depth-1, at)
	case class == "pixel":
		p = g.binary(oneOf(g, "+", "-", "*"), class, depth-1, at)
	default:
		p = g.integer(class, depth-1, at)
	}
	p.kind, p.least = class, leastOf[class]
	return p
}

func (g *generator) binary(op, class string, depth int, at place) *piece {
	return made("(%s "+op+" %s)",
		g.expression(class, depth, at), g.expression(class, depth, at))
}

func (g *generator) integer(class string, depth int, at place) *piece {
	x := func() *piece { return g.expression(class, depth, at) }
	switch g.IntN(16) {
	case 0:
		return made("(%s %s)", x(), text("%s %d", oneOf(g, "div", "mod"),
			oneOf(g, 1, 2, 3, 7, 9, 10, 16, 255, 256, 641, 100003)))
	case 1:
		return made("(%s %s)", x(), text("%s %d", oneOf(g, "shl", "shr"),
			oneOf(g, 0, 1, 2, 4, 7, 8, 15, 16, 31)))
	case 2:
		return made("(%s "+oneOf(g, "div", "mod", "shl", "shr")+" (%s and 15 + 1))",
			x(), g.expression("int", 0, at))
	case 3:
		return made(oneOf(g, "(-%s)", "abs(%s)", "(not %s)", "sqr(%s)"), x())
	case 4:
		return made("ord(%s)", g.expression("bool", depth, at))
	case 5:
		return made("(%s and %s)", x(), g.expression("bool", depth, at))
	case 6:
		return made(oneOf(g, "round(%s / 4)", "trunc(%s / 3)", "round(sqrt(abs(%s)))"),
			g.expression("real", depth, at))
	case 7:
		return made("pixel2byte(%s)", g.expression("pixel", depth, at))
	case 8:
		eight := oneOf(g, "byte", "shortint")
		return made("(%s "+oneOf(g, "+:", "-:")+" %s)",
			g.operand(eight, at), g.operand(eight, at))
	case 9:
		return g.reduction(oneOf(g, "+", "+", "*", "min", "max", "and", "or", "-"),
			class, depth, at)
	}
	return g.binary(oneOf(g, "+", "+", "-", "*", "and", "or", "min", "max"),
		class, depth, at)
}

// smallInteger keeps every partial result within 16 bits, and gives div and
// mod no negative operand, since the dialects differ there.
func (g *generator) smallInteger(depth int, at place) *piece {
	x, y := g.expression("int", depth, at), g.expression("int", depth, at)
	switch k := g.IntN(8); {
	case k < 2 && x.bound*y.bound < 32000:
		return made("(%s * %s)", x, y).upTo(x.bound * y.bound)
	case k < 5 && x.bound+y.bound < 32000:
		return made("(%s "+oneOf(g, "+", "-")+" %s)", x, y).upTo(x.bound + y.bound)
	case k == 5:
		// Free Pascal cannot choose an abs for a bare sum of ords.
		return made("(ord(%s) * n1)", g.expression("bool", depth, at)).upTo(1)
	}
	return made("(abs(%s) "+oneOf(g, "div", "mod")+" (abs(%s) mod 9 + 1))", x, y).
		upTo(x.bound)
}

func (g *generator) real(depth int, at place) *piece {
	x, y := g.expression("real", depth, at), g.expression("real", depth, at)
	switch k := g.IntN(10); {
	case k < 3 && x.bound*y.bound < 1e4:
		return made("(%s * %s)", x, y).upTo(x.bound * y.bound)
	case k < 6 && x.bound+y.bound < 1e4:
		return made("(%s "+oneOf(g, "+", "-")+" %s)", x, y).upTo(x.bound + y.bound)
	case k == 6:
		return made(oneOf(g, "(-%s)", "abs(%s)"), x).upTo(x.bound)
	case k == 7:
		return made("(1.0 * (%s mod 11))", g.expression("int", depth, at)).upTo(10)
	case k == 8:
		return g.reduction(oneOf(g, "+", "min", "max"), "real", 0, at).
			upTo(realBound * realBound * 300)
	}
	return made("(%s "+oneOf(g, "min", "max")+" %s)", x, y).upTo(max(x.bound, y.bound))
}

func (g *generator) condition(depth int, at place) *piece {
	switch k := g.IntN(10); {
	case g.structured && len(at.lengths) == 0 && g.chance(4):
		return g.structureCondition()
	case k < 2:
		return g.binary(oneOf(g, "and", "or", "and", "or", "=", "<>"), "bool", depth, at)
	case k == 2:
		return made("(not %s)", g.expression("bool", depth, at))
	case k == 3:
		return made("odd(abs(%s))", g.expression("int", depth, at))
	case k == 4 && len(at.lengths) == 0:
		return made("((abs(%s mod 99) mod 40) in [2, 3, 5..9, 31, 33])",
			made("abs(%s)", g.expression("int", depth, at)))
	case k == 5 && !g.common:
		return g.reduction(oneOf(g, "and", "or"), "bool", depth, at)
	}
	return g.binary(oneOf(g, "<", "<=", "=", "<>", ">=", ">"), g.class(), depth, at)
}

// reduction folds a new, last index. One operand has every index, to fix its length.
func (g *generator) reduction(op, class string, depth int, at place) *piece {
	inner := place{append(slices.Clone(at.lengths), g.length(g.long)), at.shy, true}
	v := g.find(func(v *declared) bool {
		return classes[v.typ] == class && v.name != at.shy &&
			len(v.dims) == len(inner.lengths) && v.holds(inner.lengths)
	})
	if v == nil || at.inside {
		return g.leaf(class, at)
	}
	with := map[string]string{"real": "*", "bool": oneOf(g, "=", "or")}[class]
	if with == "" {
		with = oneOf(g, "+", "*", "-")
	}
	return made(`(\`+op+" (%s "+with+" %s))",
		g.section(v, inner.lengths), g.expression(class, depth-1, inner))
}

func (g *generator) leaf(class string, at place) *piece {
	switch k := g.IntN(12); {
	case k > 2:
	case class == "real":
		return text("%d.0", g.IntN(realBound)).upTo(realBound)
	case g.common && class == "int":
		return text("%d", g.IntN(commonBound)).upTo(commonBound)
	case class == "int" && k == 0 && len(at.lengths) > 0 && !at.inside:
		return text("(iota %d)", g.IntN(len(at.lengths)))
	case class == "int":
		return text("(%d)", oneOf(g, 0, 1, 2, 3, -1, 5, 100, 127, 255, -128, 65535,
			2147483647, g.IntN(1<<20)))
	case class == "pixel":
		return made("byte2pixel(%s)", g.operand("byte", at))
	}
	return g.operand(g.find(func(v *declared) bool { return classes[v.typ] == class }).typ, at)
}

// operand returns something of the given element type that suits the place.
func (g *generator) operand(typ string, at place) *piece {
	rank, bound := len(at.lengths), float64(realBound)
	if g.common {
		bound = commonBound
	}
	v := g.find(func(v *declared) bool { return v.typ == typ && (rank == 0 || v.dims != nil || g.chance(4)) })
	if v == nil {
		v = g.find(func(v *declared) bool { return v.typ == typ })
	}
	n := len(v.dims)
	switch {
	case n == 0:
		return text("%s", v.name).upTo(bound)
	case v.name == at.shy && (at.inside || n != rank):
		return g.operand(typ, at)
	case n == 2 && rank == 2 && v.name != at.shy && !at.inside &&
		v.holds([]int{at.lengths[1], at.lengths[0]}) && g.chance(2):
		return made("(trans %s)", g.section(v, []int{at.lengths[1], at.lengths[0]})).upTo(bound)
	case n == 1 && rank > 0 && v.name != at.shy && g.chance(8):
		index := made("%s", g.operand("integer", at))
		return made("%s[%s]", text("%s", v.name), v.dims[0].confine(index)).upTo(bound)
	case n <= rank && v.holds(at.lengths[rank-n:]):
		return g.section(v, at.lengths[rank-n:]).upTo(bound)
	case v.name == at.shy:
		return g.operand(typ, at)
	}
	return g.element(v).upTo(bound)
}

// element subscripts v, by a loop's counter if one is in range.
func (g *generator) element(v *declared) *piece {
	var subscripts []*piece
	for _, d := range v.dims {
		s := text("%d", d.lo+g.IntN(d.length))
		if len(g.counters) > 0 && !g.chance(6) {
			c := g.counters[len(g.counters)-1-g.IntN(len(g.counters))*g.IntN(2)]
			if s = d.confine(text("%s", c.name)); c.turns <= d.length {
				s = text("%s + (%d)", c.name, d.lo+min(g.IntN(3), d.length-c.turns))
			}
			if g.mayFault && g.chance(4) {
				past := 1 + g.IntN(c.turns) // so many turns are beyond the end
				s, g.mayFault = text("%s + n0 + (%d)", c.name, d.lo+d.length-c.turns+past), false
			}
		} else if g.chance(2) {
			s = d.confine(text("n%d", g.IntN(3)))
		}
		subscripts = append(subscripts, s)
	}
	if subscripts == nil {
		return text("%s", v.name)
	}
	return made(v.name+"[%s]", joined(", ", subscripts))
}

// section returns a part of v with the given lengths, at a fixed or a variable place.
func (g *generator) section(v *declared, lengths []int) *piece {
	var ranges []string
	whole := true
	for i, d := range v.dims {
		spare := d.length - lengths[i]
		from := d.lo + g.IntN(spare+1)
		r := fmt.Sprintf("%d..%d", from, from+lengths[i]-1)
		if spare >= 2 && g.chance(4) {
			n := g.IntN(3) // the variable n0 holds 0, and so on
			r = fmt.Sprintf("n%d + (%d)..n2 + (%d)", n, d.lo, d.lo+n+lengths[i]-3)
		}
		ranges, whole = append(ranges, r), whole && spare == 0
	}
	if whole {
		return text("%s", v.name)
	}
	return text("%s[%s]", v.name, strings.Join(ranges, ", "))
}
