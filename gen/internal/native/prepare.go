// Tangled from book/5-vector-pascal/76-addresses.md.

package native

import (
	"math/bits"
	"slices"

	"pentad/gen/internal/ilcg"
)

// A preparer puts one statement's trees in the form that patterns expect.
type preparer struct {
	*function
	done map[*ilcg.Node]*ilcg.Node
}

func (f *function) prepare(n *ilcg.Node) *ilcg.Node {
	return preparer{f, map[*ilcg.Node]*ilcg.Node{}}.node(n)
}

func (p preparer) node(n *ilcg.Node) *ilcg.Node {
	if len(n.Args) == 0 && n.Op != ilcg.Address {
		return n
	}
	if p.done[n] == nil {
		p.done[n] = p.fresh(n)
	}
	return p.done[n]
}

func (p preparer) fresh(n *ilcg.Node) *ilcg.Node {
	switch n.Op {
	case ilcg.Address:
		if n = p.address(n); n == p.sp {
			return ilcg.Make(ilcg.Add, n, ilcg.Int(ilcg.Int64, 0))
		}
		return n
	case ilcg.Load, ilcg.MaskedLoad, ilcg.Gather:
		args := []*ilcg.Node{p.address(n.Args[0])}
		for _, arg := range n.Args[1:] {
			args = append(args, p.node(arg))
		}
		return ilcg.Typed(n.Op, n.Type, args...)
	case ilcg.AndAlso, ilcg.OrElse:
		v, end := &ilcg.Var{Type: ilcg.Bool}, p.newBlock()
		p.sel.Assign(v, ilcg.Boolean(false))
		p.branch(n, false, end)
		p.sel.Assign(v, ilcg.Boolean(true))
		p.place(end, p.now.often)
		return v.Get()
	}
	return simplest(n.Map(p.node))
}

func simplest(n *ilcg.Node) *ilcg.Node {
	switch {
	case (n.Op == ilcg.Convert || n.Op == ilcg.Cast) &&
		n.Type == n.Args[0].Type:
		return n.Args[0]
	case !n.Type.IsInteger():
	case n.Op == ilcg.Sub && n.Args[1].Op == ilcg.Const:
		return plus(n.Args[0], -int64(n.Args[1].Value))
	case n.Op == ilcg.Mul && !n.Type.IsVector():
		for i, arg := range n.Args {
			if arg.Op == ilcg.Const {
				return times(n.Args[1-i], int64(arg.Value))
			}
		}
	}
	return n
}

func plus(n *ilcg.Node, k int64) *ilcg.Node {
	if k == 0 {
		return n
	}
	return ilcg.Make(ilcg.Add, n, ilcg.Int(n.Type, k))
}

func times(n *ilcg.Node, k int64) *ilcg.Node {
	switch shift := int64(bits.TrailingZeros64(uint64(k))); {
	case k == 1:
		return n
	case k > 0 && k == 1<<shift:
		return ilcg.Make(ilcg.Shl, n, ilcg.Int(ilcg.Int32, shift))
	}
	return ilcg.Make(ilcg.Mul, n, ilcg.Int(n.Type, k))
}

type sum struct {
	object *ilcg.Object
	terms  []term
	offset int64
}

type term struct {
	n     *ilcg.Node
	scale int64
}

func (s *sum) add(n *ilcg.Node, scale int64) {
	constant := func(i int) bool { return n.Args[i].Op == ilcg.Const }
	switch {
	case n.Op == ilcg.Const:
		s.offset += scale * int64(n.Value)
	case n.Op == ilcg.Address && scale == 1 && s.object == nil:
		s.object = n.Object
	case n.Op == ilcg.Add && len(s.terms) < 8 &&
		(scale == 1 || constant(0) || constant(1)):
		s.add(n.Args[0], scale)
		s.add(n.Args[1], scale)
	case n.Op == ilcg.Sub && len(s.terms) < 8 && (scale == 1 || constant(1)):
		s.add(n.Args[0], scale)
		s.add(n.Args[1], -scale)
	case n.Op == ilcg.Mul && constant(1):
		s.add(n.Args[0], scale*int64(n.Args[1].Value))
	case n.Op == ilcg.Mul && constant(0):
		s.add(n.Args[1], scale*int64(n.Args[0].Value))
	case n.Op == ilcg.Shl && constant(1):
		s.add(n.Args[0], scale<<(n.Args[1].Value&63))
	default:
		s.terms = append(s.terms, term{n, scale})
	}
}

func (p preparer) address(n *ilcg.Node) *ilcg.Node {
	var s sum
	s.add(n, 1)
	slices.SortStableFunc(s.terms, func(a, b term) int {
		return indexable(a.scale) - indexable(b.scale)
	})
	total, offset := p.base(&s)
	for _, t := range s.terms {
		if t.scale < 0 && total != nil {
			total = ilcg.Make(ilcg.Sub, total, times(p.node(t.n), -t.scale))
		} else {
			total = join(total, times(p.node(t.n), t.scale))
		}
	}
	if total != nil && offset.Value == 0 && offset.Object == nil {
		return total
	}
	return join(total, offset)
}

func indexable(scale int64) int {
	return slices.Index([]int64{1, 16, 2, 4, 8}, scale)
}

func join(total, n *ilcg.Node) *ilcg.Node {
	if total == nil {
		return n
	}
	return ilcg.Make(ilcg.Add, total, n)
}

// base returns a tree for the object of s, if any, and the constant to add.
func (p preparer) base(s *sum) (base, offset *ilcg.Node) {
	o := s.object
	offset = ilcg.Int(ilcg.Int64, s.offset)
	switch {
	case o == nil:
		return nil, offset
	case !o.Global && !o.External:
		return p.stackPointer(), ilcg.Int(ilcg.Int64, p.local(o)+s.offset)
	case len(s.terms) > 0 && inArea(o) && p.cpu.sharedBase:
		offset.Value += ilcg.Value(p.offsetOf(o))
		offset.Object = o
		return p.area.Address(), offset
	case o.External || s.offset < -1<<16 || s.offset > o.Size+1<<16:
		return o.Address(), offset
	}
	base = o.Address()
	base.Value = offset.Value
	return base, ilcg.Int(ilcg.Int64, 0)
}
