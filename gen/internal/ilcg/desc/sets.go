// Tangled from book/5-vector-pascal/56-names.md.

package desc

import (
	"math"
	"slices"

	"pentad/gen/internal/ilcg"
)

// The goals that every machine has.
const (
	InRegister = iota // a value is in a register of its class
	Done              // a statement has been carried out
	firstFreeGoal
)

// A Set is what the kind of a parameter stands for.
type Set struct {
	sort      setSort
	members   []member
	Types     TypeSet     // of a set of types: all the members together
	registers []*Register // of a set of registers
	goal      int         // of a pattern, or a choice among patterns
}

type member struct {
	types    TypeSet
	op       *term
	span     ilcg.Span
	spelling string
}

type setSort string

const (
	typesSet    setSort = "types"
	operatorSet setSort = "operators"
	numberSet   setSort = "numbers"
	registerSet setSort = "registers"
	goalSet     setSort = "patterns"
)

// Spell returns the spelling of the first member that includes t.
func (s *Set) Spell(t ilcg.Type) string {
	for i := range s.members {
		if m := &s.members[i]; m.types.Has(t) && m.spelling != "" {
			return m.spelling
		}
	}
	return t.Elem().String()
}

// Number reports whether i is in s, and gives its spelling, if any.
func (s *Set) Number(i int64) (spelling string, ok bool) {
	for _, m := range s.members {
		if m.span.Lo <= i && i <= m.span.Hi {
			return m.spelling, true
		}
	}
	return "", false
}

func (l *loader) set(n *term) *Set {
	d := l.declared[n.text]
	busy, begun := l.busy[n.text]
	switch {
	case busy:
		l.fail(n, "%s is defined in terms of itself", n.text)
	case begun || d == nil:
	case d.sort == "pattern":
		l.sets[n.text], l.busy[n.text] = l.newGoal(), false
	case d.sort == "set" || d.sort == "operation":
		l.busy[n.text], l.sets[n.text] = true, nil
		defer func() { l.busy[n.text] = false }()
		l.sets[n.text] = l.union(d.clauses["means"])
	}
	switch {
	case l.sets[n.text] != nil:
	case begun:
		panic(abandoned{})
	case d != nil:
		l.fail(n, "the %s %s cannot be used here", d.sort, n.text)
	default:
		l.unknown(n)
	}
	return l.sets[n.text]
}

func (l *loader) newGoal() *Set {
	l.Goals++
	return &Set{sort: goalSet, goal: l.Goals - 1}
}

func (l *loader) union(terms []*term) *Set {
	all := &Set{}
	parts := make([]*Set, len(terms))
	for i, t := range terms {
		if parts[i] = l.member(t); parts[i].sort == goalSet {
			return l.newGoal()
		}
	}
	for i, part := range parts {
		if all.sort = parts[0].sort; part.sort != all.sort {
			l.fail(terms[i], "a set of %s cannot hold %s", all.sort, part.sort)
		}
		all.members = append(all.members, part.members...)
		all.registers = append(all.registers, part.registers...)
		for row := range all.Types {
			all.Types[row] |= part.Types[row]
		}
		if len(all.members)+len(all.registers) > 1000 {
			l.fail(terms[i], "this set has more than 1000 members")
		}
	}
	return all
}

func (l *loader) member(t *term) *Set {
	switch {
	case t.is("spelt"):
		s := *l.member(t.args[0])
		s.members = slices.Clone(s.members)
		for i := range s.members {
			s.members[i].spelling = t.args[1].text
		}
		return &s
	case t.kind == number:
		return l.member(apply(t, "..", t, t))
	case t.is(".."):
		lo := l.integer(t.args[0], math.MinInt64, math.MaxInt64)
		span := ilcg.Span{Lo: lo, Hi: l.integer(t.args[1], lo, math.MaxInt64)}
		return &Set{sort: numberSet, members: []member{{span: span}}}
	case t.kind == symbol || t.kind == name && isOperator(t.text):
		return &Set{sort: operatorSet, members: []member{{op: t}}}
	case t.kind == name:
		return l.set(t)
	}
	return l.compound(t)
}

func (l *loader) compound(t *term) *Set {
	inner := l.types(t.args[0])
	switch t.text {
	case "ref":
		return l.member(t.args[0])
	case "vector":
		lanes := l.lanes(t)
		return typeSet(typesWhere(func(v ilcg.Type) bool {
			return inner.Has(v.Elem()) &&
				(v.Lanes() == lanes || lanes == 0 && v.IsVector())
		}))
	case "[", "map":
		l.types(t.args...)
		return typeSet(TypeSet{})
	}
	l.fail(t, "%s applies only to a parameter", t.text)
	return nil
}

// lanes returns the count in a vector type, or zero if it has none.
func (l *loader) lanes(vector *term) int {
	if len(vector.args) < 2 {
		return 0
	}
	return int(l.integer(vector.args[1], 1, 64))
}

func (l *loader) types(terms ...*term) TypeSet {
	s := l.union(terms)
	if s.sort != typesSet {
		l.fail(terms[0], "expected a type, found a set of %s", s.sort)
	}
	return s.Types
}

func typeSet(types TypeSet) *Set {
	return &Set{sort: typesSet, Types: types, members: []member{{types: types}}}
}

func predeclared() map[string]*Set {
	sets := map[string]*Set{}
	define := func(name string, belongs func(ilcg.Type) bool) {
		sets[name] = typeSet(typesWhere(belongs))
	}
	for elem := ilcg.Void; elem <= ilcg.Mask64; elem++ {
		define(elem.String(), func(t ilcg.Type) bool { return t == elem })
	}
	for i, format := range []string{"octet", "halfword", "word",
		"doubleword", "quadword"} {
		define(format, func(t ilcg.Type) bool {
			return t.Size() == 1<<i && (t.IsVector() || !t.IsMask())
		})
	}
	for i, family := range []string{"byte", "ubyte", "short", "ushort",
		"integer", "uinteger", "long", "ulong", "float", "double"} {
		sets[family] = sets[(ilcg.Int8 + ilcg.Type(i)).String()]
	}
	whole := func(t ilcg.Type) bool { return t.IsInteger() && !t.IsVector() }
	define("int", whole)
	define("signed", func(t ilcg.Type) bool { return whole(t) && t.IsSigned() })
	define("unsigned", func(t ilcg.Type) bool { return whole(t) && !t.IsSigned() })
	define("type", func(ilcg.Type) bool { return true })
	return sets
}
