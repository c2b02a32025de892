// Tangled from book/5-vector-pascal/58-selection.md.

package selection

import (
	"math/bits"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/ilcg/desc"
)

type binding struct {
	*matcher
	rule  *desc.Rule
	nodes [desc.MaxParams]*ilcg.Node
	types [desc.MaxParams]ilcg.Type
	cost  int  // of the operands
	moot  bool // a value was wanted of something that is not a constant
}

func (b *binding) fits(n *ilcg.Node) bool {
	r := b.rule
	if r.Result >= 0 && !r.Params[r.Result].Class.Types.Has(n.Type) {
		return false
	}
	return b.match(r.Meaning, n) &&
		(r.Condition == nil || b.value(r.Condition) != 0 && !b.moot)
}

func (b *binding) match(t *desc.Tree, n *ilcg.Node) bool {
	for i := range t.Casts {
		if !b.cast(&t.Casts[i], n.Type) {
			return false
		}
	}
	switch {
	case t.Op == ilcg.Get:
		return b.bind(t.Param, n)
	case t.Op == ilcg.Const:
		if n.Op == ilcg.Rep {
			n = n.Args[0]
		}
		if n.Op == ilcg.Const && n.Type.IsFloat() {
			return n.Value == ilcg.FloatValue(n.Type, t.Float)
		}
		return n.Op == ilcg.Const && number(n) == t.Int
	case t.Op != n.Op || len(t.Args) != len(n.Args):
		return false
	}
	for i, arg := range t.Args {
		if !b.match(arg, n.Args[i]) {
			return false
		}
	}
	return true
}

// number returns a constant as a description sees it.
func number(n *ilcg.Node) int64 {
	if n.Type.Size() == 4 {
		return int64(int32(n.Value))
	}
	return int64(n.Value)
}

func (b *binding) cast(c *desc.Cast, t ilcg.Type) bool {
	switch {
	case c.Param < 0:
		return c.Types.Has(t)
	case c.Derive != "":
		return desc.Derive(c.Derive, b.types[c.Param]) == t
	case b.types[c.Param] == ilcg.Void:
		b.types[c.Param] = t
	}
	return b.types[c.Param] == t && c.Types.Has(t)
}

func (b *binding) bind(i int, n *ilcg.Node) bool {
	if b.nodes[i] != nil {
		return ilcg.Equal(b.nodes[i], n)
	}
	b.nodes[i], b.types[i] = n, n.Type
	switch p := &b.rule.Params[i]; p.Kind {
	case desc.InClass, desc.Operand:
		cost := b.labels[n].best[p.Goal].cost
		if cost == never || p.Kind == desc.InClass && !p.Class.Types.Has(n.Type) {
			return false
		}
		b.cost += cost
		if i == b.rule.Result && len(b.rule.Text) > 0 && cost <= 1 &&
			(n.Var == nil || n.Var != b.target) {
			b.cost += 3
		}
	case desc.Type:
		return n.Op == ilcg.Const && p.Set.Types.Has(n.Type)
	case desc.Number:
		if n.Op != ilcg.Const || n.Type.IsFloat() {
			return false
		}
		_, ok := p.Set.Number(number(n))
		return ok
	case desc.Literal:
		return isLiteral(n)
	case desc.Label:
		return n.Op == desc.Place
	case desc.Global, desc.External:
		foreign := p.Kind == desc.External
		return n.Op == ilcg.Address && n.Object.External == foreign ||
			n.Op == ilcg.Entry && n.Proc.External == foreign
	}
	return true
}

func (b *binding) value(t *desc.Tree) int64 {
	switch {
	case t.Measure != "":
		return b.measure(t.Measure, t.Args[0])
	case t.Op == ilcg.Const:
		return t.Int
	case t.Op == ilcg.Get && b.rule.Params[t.Param].Kind == desc.Defined:
		return b.value(b.rule.Params[t.Param].Value)
	case t.Op == ilcg.Get && b.nodes[t.Param] != nil:
		b.moot = b.moot || b.nodes[t.Param].Op != ilcg.Const
		return number(b.nodes[t.Param])
	case t.Op == ilcg.Not && b.value(t.Args[0]) == 0:
		return 1
	case t.Op == ilcg.Not || t.Op < ilcg.Add || t.Op > ilcg.Select:
		return 0
	}
	var v [3]ilcg.Value
	for i, arg := range t.Args {
		v[i] = ilcg.Value(b.value(arg))
	}
	n := ilcg.Node{Op: t.Op, Type: ilcg.Int64, Args: []*ilcg.Node{anInt64}}
	return int64(ilcg.Apply(&n, v[0], v[1], v[2]))
}

var anInt64 = ilcg.Int(ilcg.Int64, 0)

func (b *binding) measure(what string, of *desc.Tree) int64 {
	switch t := b.types[of.Param]; what {
	case "SIZE":
		return int64(t.Size())
	case "LANES":
		return int64(t.Lanes())
	case "BITS":
		return int64(8 * t.Elem().Size())
	case "MASK":
		return int64(ilcg.Boolean(t.IsMask()).Value)
	}
	if v := uint64(b.value(of)); bits.OnesCount64(v) == 1 {
		return int64(bits.TrailingZeros64(v))
	}
	return -1
}
