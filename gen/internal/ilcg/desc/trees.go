// Tangled from book/5-vector-pascal/57-rules.md.

package desc

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"sync"

	"pentad/gen/internal/ilcg"
)

var operators = sync.OnceValue(func() map[string]ilcg.Op {
	ops := map[string]ilcg.Op{":=": Store, "if": Branch, "goto": Jump,
		"APPLY": Call, "FLOAT": ilcg.Convert, "EXTEND": ilcg.Convert,
		"TRUNCATE": ilcg.Convert}
	for op := ilcg.Load; op <= ilcg.SumPairs; op++ {
		ops[op.String()] = op
	}
	for _, word := range strings.Fields(`** *: SIN COS TAN LN PUSH POP
		FULL EMPTY SUBSCRIPT interrupt for loc [`) {
		ops[word] = absent
	}
	return ops
})

func isOperator(word string) bool { return operators()[word] != 0 }

func arity(op ilcg.Op) int {
	switch op {
	case ilcg.MulAdd, ilcg.Select:
		return 3
	case ilcg.Load, ilcg.Not, ilcg.Neg, ilcg.Abs, ilcg.Sqrt, ilcg.Convert,
		ilcg.Round, ilcg.Cast, ilcg.Rep, ilcg.Low, ilcg.High, ilcg.Any,
		ilcg.SumBytes, Jump, Call:
		return 1
	}
	return 2
}

func (c *compiler) tree(t *term) *Tree {
	switch {
	case t.kind == number:
		return c.number(t)
	case t.kind == name:
		return c.leaf(t)
	case (t.is("^") || t.is("const")) && len(t.args) == 1:
		return c.tree(t.args[0])
	case t.is("("):
		tree := c.tree(t.args[1])
		tree.Casts = append(tree.Casts, c.cast(t.args[0]))
		return tree
	}
	tree := &Tree{Op: absent}
	for _, arg := range t.args {
		tree.Args = append(tree.Args, c.tree(arg))
	}
	word, want := t.text, 1
	if chosen, ok := c.chosen[word]; ok {
		word = chosen.op.text
	}
	switch {
	case slices.Contains(strings.Fields("SIZE LANES BITS MASK LOG"), word):
		tree.Measure = word
		if word != "LOG" && tree.Args[0].Op != ilcg.Get {
			c.fail(t, "%s applies only to a parameter", word)
		}
	case !isOperator(word):
		c.unknown(t, slices.Collect(maps.Keys(operators()))...)
	case operators()[word] == absent:
		return tree
	case word == "APPLY":
		tree.Op, tree.Args = Call, tree.Args[:1]
	default:
		tree.Op = operators()[word]
		want = arity(tree.Op)
	}
	if len(tree.Args) != want {
		c.fail(t, "%s takes %d, not %d operands", word, want, len(tree.Args))
	}
	return tree
}

func (c *compiler) number(t *term) *Tree {
	if i, err := strconv.ParseInt(t.text, 0, 64); err == nil {
		return &Tree{Op: ilcg.Const, Int: i, Float: float64(i)}
	}
	f, err := strconv.ParseFloat(strings.TrimRight(t.text, "fFlL"), 64)
	if err != nil {
		c.fail(t, "%s is not a number", t.text)
	}
	return &Tree{Op: ilcg.Const, Int: int64(f), Float: f}
}

func (c *compiler) leaf(t *term) *Tree {
	if i := c.param(t.text); i >= 0 && c.rule.Params[i].Kind != operator {
		return &Tree{Op: ilcg.Get, Param: i}
	}
	if flag, ok := c.flags[t.text]; ok {
		return &Tree{Op: ilcg.Const, Int: flag, Float: float64(flag)}
	}
	if t.text == "IOTA" {
		return &Tree{Op: ilcg.Iota}
	}
	if s := c.sets[t.text]; t.text != "void" &&
		(s == nil || s.sort != registerSet) {
		c.fail(t, "%s is not a parameter of %s", t.text, c.rule.Name)
	}
	return &Tree{Op: absent}
}

func (c *compiler) cast(t *term) Cast {
	if t.is("ref") {
		return c.cast(t.args[0])
	}
	base := t
	if t.kind == applied && !t.is("[") && !t.is("map") {
		base = t.args[0]
	}
	i := c.param(base.text)
	if i < 0 || base.kind != name {
		return Cast{Param: -1, Types: c.types(t), Vector: t.is("vector")}
	}
	p := c.rule.Params[i]
	if p.Kind != Type {
		c.fail(base, "%s is not a type", base.text)
	}
	switch {
	case t.is("vector"):
		lanes := c.lanes(t)
		return Cast{Param: i, Types: typesWhere(func(v ilcg.Type) bool {
			return p.Set.Types.Has(v.Elem()) && v.IsVector() &&
				(lanes == 0 || v.Lanes() == lanes)
		})}
	case t != base:
		return Cast{Param: i, Derive: t.text}
	}
	return Cast{Param: i, Types: p.Set.Types}
}

// mirror returns the operator that takes op's operands the other way.
func mirror(op ilcg.Op) (ilcg.Op, bool) {
	switch op {
	case ilcg.Add, ilcg.Mul, ilcg.SatAdd, ilcg.And, ilcg.Or, ilcg.Xor,
		ilcg.Eq, ilcg.Ne, ilcg.MulAdd:
		return op, true
	case ilcg.Lt, ilcg.Le:
		return op + 2, true
	case ilcg.Gt, ilcg.Ge:
		return op - 2, true
	}
	return op, false
}

func orders(t *Tree) []*Tree {
	all := []*Tree{t}
	for i, arg := range t.Args {
		for _, other := range orders(arg)[1:] {
			for _, so := range all {
				if so.Args[i] == arg && len(all) < 64 {
					all = append(all, so.with(i, other))
				}
			}
		}
	}
	if op, ok := mirror(t.Op); ok {
		for _, so := range all[:min(len(all), 32)] {
			turned := so.with(0, so.Args[1]).with(1, so.Args[0])
			turned.Op = op
			all = append(all, turned)
		}
	}
	return all
}

func (t *Tree) with(i int, arg *Tree) *Tree {
	other := *t
	other.Args = slices.Clone(t.Args)
	other.Args[i] = arg
	return &other
}
