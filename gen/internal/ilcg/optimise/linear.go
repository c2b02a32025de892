// Tangled from book/5-vector-pascal/61-algebra.md.

package optimise

import (
	"slices"

	"pentad/gen/internal/ilcg"
)

// A sum is a constant plus multiples of distinct atoms.
type sum struct {
	terms    []term
	constant int64
}

type term struct {
	atom   *ilcg.Node
	factor int64
}

// linear multiplies out an integer expression and collects its terms.
func linear(n *ilcg.Node) (s sum) {
	s.add(n, 1, 0)
	s.terms = slices.DeleteFunc(s.terms, func(t term) bool {
		return t.factor == 0
	})
	return s
}

func (s *sum) add(n *ilcg.Node, factor int64, depth int) {
	const deepest = 12
	switch a := n.Args; {
	case n.Op == ilcg.Const:
		s.constant += factor * int64(n.Value)
	case depth > deepest:
		s.atom(n, factor)
	case n.Op == ilcg.Add:
		s.add(a[0], factor, depth+1)
		s.add(a[1], factor, depth+1)
	case n.Op == ilcg.Sub:
		s.add(a[0], factor, depth+1)
		s.add(a[1], -factor, depth+1)
	case n.Op == ilcg.Neg:
		s.add(a[0], -factor, depth+1)
	case n.Op == ilcg.Mul && a[1].Op == ilcg.Const:
		s.add(a[0], factor*int64(a[1].Value), depth+1)
	case n.Op == ilcg.Mul && a[0].Op == ilcg.Const:
		s.add(a[1], factor*int64(a[0].Value), depth+1)
	default:
		s.atom(n, factor)
	}
}

func (s *sum) atom(n *ilcg.Node, factor int64) {
	for i, t := range s.terms {
		if ilcg.Equal(t.atom, n) {
			s.terms[i].factor += factor
			return
		}
	}
	at := len(s.terms)
	if n.Op == ilcg.Address {
		at = 0
	}
	s.terms = slices.Insert(s.terms, at, term{n, factor})
}

func (s sum) node(t ilcg.Type) (n *ilcg.Node) {
	for _, term := range s.terms {
		op, part, factor := ilcg.Add, term.atom, term.factor
		if factor < 0 && n != nil {
			op, factor = ilcg.Sub, -factor
		}
		if factor != 1 {
			part = ilcg.Make(ilcg.Mul, part, ilcg.Int(t, factor))
		}
		n = join(op, n, part)
	}
	if n == nil || s.constant != 0 {
		n = join(ilcg.Add, n, ilcg.Int(t, s.constant))
	}
	return n
}

// join applies op to a and b, of which a may be missing.
func join(op ilcg.Op, a, b *ilcg.Node) *ilcg.Node {
	if a == nil {
		return b
	}
	return ilcg.Make(op, a, b)
}

// distance returns b - a, if that is a constant.
func distance(a, b *ilcg.Node) (int64, bool) {
	s := linear(ilcg.Make(ilcg.Sub, b, a))
	return s.constant, len(s.terms) == 0
}
