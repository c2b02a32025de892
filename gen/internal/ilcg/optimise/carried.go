// Tangled from book/5-vector-pascal/66-vectorise.md.

package optimise

import (
	"maps"
	"slices"

	"pentad/gen/internal/ilcg"
)

// carried returns the variables that b may read before it sets them,
// and adds to set those that it is certain to set.
func carried(b ilcg.Block, set map[*ilcg.Var]bool) (early []*ilcg.Var) {
	read := func(v *ilcg.Var) {
		if v != nil && !set[v] && !slices.Contains(early, v) {
			early = append(early, v)
		}
	}
	for _, s := range b {
		for _, place := range ilcg.Operands(s) {
			(*place).Walk(func(n *ilcg.Node) { read(n.Var) })
		}
		set[ilcg.Defines(s)] = true
		var arms []map[*ilcg.Var]bool
		for _, inner := range ilcg.Blocks(s) {
			arms = append(arms, maps.Clone(set))
			for _, v := range carried(*inner, arms[len(arms)-1]) {
				read(v)
			}
		}
		if _, ok := s.(*ilcg.If); ok {
			for v := range arms[0] {
				set[v] = arms[0][v] && arms[1][v]
			}
		}
	}
	return early
}

// A total is a variable into which a loop only accumulates, by op.
type total struct {
	v  *ilcg.Var
	op ilcg.Op
}

func totalling(b ilcg.Block, v *ilcg.Var) (ilcg.Op, bool) {
	for _, op := range []ilcg.Op{ilcg.Add, ilcg.Mul, ilcg.Min, ilcg.Max,
		ilcg.And, ilcg.Or, ilcg.Xor} {
		ok := v.Type.Size() >= 4 || v.Type == ilcg.Bool && op != ilcg.Xor
		b.Walk(func(s ilcg.Stmt) {
			if a, assigns := s.(*ilcg.Assign); assigns && a.Var == v {
				ok = ok && total{v, op}.grows(a.Value)
				return
			}
			for _, place := range ilcg.Operands(s) {
				ok = ok && !mentions(*place, v)
			}
		})
		if ok {
			return op, true
		}
	}
	return 0, false
}

// grows reports whether n is t's old value combined with other things.
func (t total) grows(n *ilcg.Node) bool {
	only := func(i int) bool {
		return t.grows(n.Args[i]) && reads(n, t.v) == reads(n.Args[i], t.v)
	}
	switch {
	case n.Op == ilcg.Select:
		return !mentions(n.Args[0], t.v) && t.grows(n.Args[1]) &&
			t.grows(n.Args[2])
	case n.Op == t.op:
		return only(0) || only(1)
	case n.Op == ilcg.Sub && t.op == ilcg.Add,
		n.Op == ilcg.AndAlso && t.op == ilcg.And && harmless(n, never),
		n.Op == ilcg.OrElse && t.op == ilcg.Or && harmless(n, never):
		return only(0)
	case n.Op == ilcg.MulAdd && t.op == ilcg.Add:
		return only(2)
	}
	return n.Var == t.v
}
