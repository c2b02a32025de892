// Tangled from book/5-vector-pascal/58-selection.md.

// Package selection covers ILCG trees with the patterns of a machine
// description, at least cost, and writes the instructions that result.
package selection

import (
	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/ilcg/desc"
)

// A label holds the cheapest known way to meet each goal at one node.
type label struct {
	best    []choice   // by goal
	becomes *ilcg.Node // what an identity made of the node, if one did
}

type choice struct {
	rule *desc.Rule // nil if the value is in a register already
	cost int
}

const never = 1 << 30

type matcher struct {
	machine   *desc.Machine
	labels    map[*ilcg.Node]*label
	leaves    map[leaf]*label
	pool      []*label
	taken     int       // from the pool, for this statement
	target    *ilcg.Var // what the statement assigns to, if anything
	inLoop    bool      // constants will be waiting in registers
	rewriting []rewrite
	budget    int // for identities, at one node of the program
}

func newMatcher(m *desc.Machine) matcher {
	return matcher{machine: m, labels: map[*ilcg.Node]*label{},
		leaves: map[leaf]*label{}}
}

// A leaf is all that matters about a variable or a constant.
type leaf struct {
	op     ilcg.Op
	typ    ilcg.Type
	value  ilcg.Value
	inLoop bool
}

func (m *matcher) label(n *ilcg.Node) *label {
	if l := m.labels[n]; l != nil {
		return l
	}
	for _, arg := range n.Args {
		m.label(arg)
	}
	l, finished := m.labelFor(n)
	if m.labels[n] = l; finished {
		return l
	}
	switch {
	case m.machine.ClassOf(n.Type) == nil:
	case n.Op == ilcg.Get:
		m.improve(n, l, desc.InRegister, choice{})
	case m.inLoop && worthKeeping(n):
		m.improve(n, l, desc.InRegister, choice{cost: 1})
	}
	for _, rule := range m.machine.Rules[n.Op] {
		m.try(rule, n, l)
	}
	if l.best[desc.InRegister].cost == never {
		m.rewrite(n, l)
	}
	return l
}

func worthKeeping(n *ilcg.Node) bool {
	if n.Op == ilcg.Const && !n.Type.IsFloat() {
		return number(n) != int64(int32(n.Value))
	}
	return isLiteral(n) || n.Op == ilcg.Address || n.Op == ilcg.Entry
}

func isLiteral(n *ilcg.Node) bool {
	return n.Op == ilcg.Const || n.Op == ilcg.Iota ||
		n.Op == ilcg.Rep && n.Args[0].Op == ilcg.Const
}

func (m *matcher) labelFor(n *ilcg.Node) (l *label, finished bool) {
	key := leaf{n.Op, n.Type, n.Value, m.inLoop}
	if n.Op <= ilcg.Get && m.leaves[key] != nil {
		return m.leaves[key], true
	}
	if n.Op > ilcg.Get && m.taken < len(m.pool) {
		l = m.pool[m.taken]
	} else {
		l = &label{best: make([]choice, m.machine.Goals)}
	}
	if n.Op <= ilcg.Get {
		m.leaves[key] = l
	} else if m.taken++; m.taken > len(m.pool) {
		m.pool = append(m.pool, l)
	}
	for goal := range l.best {
		l.best[goal] = choice{cost: never}
	}
	return l, false
}

func (m *matcher) try(rule *desc.Rule, n *ilcg.Node, l *label) {
	b := binding{matcher: m, rule: rule}
	if !b.fits(n) {
		return
	}
	cost, old := min(rule.Cost+b.cost, never-1), l.best[rule.Goal]
	if cost < old.cost {
		m.improve(n, l, rule.Goal, choice{rule, cost})
	} else if cost == old.cost && old.rule != nil && !rule.Chain {
		l.best[rule.Goal].rule = rule
	}
}

func (m *matcher) improve(n *ilcg.Node, l *label, goal int, c choice) {
	l.best[goal] = c
	if goal < len(m.machine.Chains) {
		for _, rule := range m.machine.Chains[goal] {
			m.try(rule, n, l)
		}
	}
}
