// Tangled from book/5-vector-pascal/58-ways-round.md.

package selection

import (
	"slices"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/ilcg/desc"
)

// A rewrite is an identity at work on a node of certain types.
type rewrite struct {
	name     string
	op       ilcg.Op
	to, from ilcg.Type
}

func (m *matcher) rewrite(n *ilcg.Node, l *label) {
	if len(m.rewriting) == 0 {
		m.budget = 500
	}
	for _, rule := range m.machine.Identities[n.Op] {
		b := binding{matcher: m, rule: rule}
		if m.machine.ClassOf(n.Type) != nil && b.fits(n) {
			b.substitute(n, l)
		}
	}
}

func (b *binding) substitute(n *ilcg.Node, l *label) {
	m, this := b.matcher, rewrite{name: b.rule.Name, op: n.Op, to: n.Type}
	lanes := n.Type.Lanes()
	if len(n.Args) > 0 {
		if this.from = n.Args[0].Type; n.Op == ilcg.Any {
			lanes = this.from.Lanes()
		}
	}
	if m.budget--; m.budget < 0 || slices.Contains(m.rewriting, this) {
		return
	}
	other := b.build(b.rule.Becomes, n.Type, lanes)
	m.rewriting = append(m.rewriting, this)
	cost := m.label(other).best[desc.InRegister].cost
	m.rewriting = m.rewriting[:len(m.rewriting)-1]
	if cost < l.best[desc.InRegister].cost && other.Type == n.Type {
		l.becomes = other
		m.improve(n, l, desc.InRegister, choice{b.rule, cost})
	}
}

func (b *binding) build(t *desc.Tree, hint ilcg.Type, lanes int) *ilcg.Node {
	if len(t.Casts) > 0 {
		hint = b.typeFor(&t.Casts[0], lanes)
	}
	switch {
	case b.numeric(t):
		return b.constant(t, hint)
	case t.Op == ilcg.Get:
		if v := b.rule.Params[t.Param].Value; b.nodes[t.Param] == nil &&
			v != nil {
			b.nodes[t.Param] = b.build(v, hint, lanes)
		}
		if b.nodes[t.Param] != nil {
			return b.nodes[t.Param]
		}
	case t.Op < desc.Store:
		args, like := make([]*ilcg.Node, len(t.Args)), hint
		for _, numbers := range []bool{false, true} {
			for i, arg := range t.Args {
				count := i == 1 && (t.Op == ilcg.Shl || t.Op == ilcg.Shr)
				switch {
				case b.numeric(arg) != numbers:
				case count:
					args[i] = b.build(arg, ilcg.Int32, lanes)
				case i == 0 && t.Op == ilcg.Select:
					args[i] = b.build(arg, hint.Truth(), lanes)
				default:
					args[i] = b.build(arg, like, lanes)
					like = args[i].Type
				}
			}
		}
		if t.Op == ilcg.Load || ilcg.Convert <= t.Op && t.Op <= ilcg.MaskedLoad {
			return ilcg.Typed(t.Op, hint, args...)
		}
		return ilcg.Make(t.Op, args...)
	}
	return ilcg.Typed(ilcg.Iota, ilcg.Void) // nothing covers this
}

func (b *binding) numeric(t *desc.Tree) bool {
	switch {
	case t.Op == ilcg.Const || t.Measure != "":
		return true
	case t.Op == ilcg.Get:
		return b.rule.Params[t.Param].Kind == desc.Number
	}
	return ilcg.Add <= t.Op && t.Op <= ilcg.Shr &&
		!slices.ContainsFunc(t.Args, func(arg *desc.Tree) bool {
			return !b.numeric(arg)
		})
}

func (b *binding) constant(t *desc.Tree, typ ilcg.Type) *ilcg.Node {
	n := ilcg.Int(typ.Elem(), b.value(t))
	if typ.IsFloat() {
		n = ilcg.Float(typ.Elem(), t.Float)
	}
	if typ.IsVector() {
		return ilcg.Typed(ilcg.Rep, typ, n)
	}
	return n
}

func (b *binding) typeFor(c *desc.Cast, lanes int) ilcg.Type {
	switch {
	case c.Derive != "":
		return desc.Derive(c.Derive, b.types[c.Param])
	case c.Param >= 0:
		return b.types[c.Param]
	}
	for t := range desc.Types() {
		if c.Types.Has(t) {
			if c.Vector && c.Types.Has(t.Vector(2*t.Lanes())) {
				return t.Vector(lanes)
			}
			return t
		}
	}
	return ilcg.Void
}

// Covers reports whether m can compute n, given in registers those of
// its arguments that are not constants.
func Covers(m *desc.Machine, n *ilcg.Node) bool {
	n = n.Map(func(arg *ilcg.Node) *ilcg.Node {
		if isLiteral(arg) {
			return arg
		}
		return (&ilcg.Var{Type: arg.Type}).Get()
	})
	matcher := newMatcher(m)
	return matcher.label(n).best[desc.InRegister].cost < never
}
