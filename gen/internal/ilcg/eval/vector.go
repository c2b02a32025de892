// Tangled from book/5-vector-pascal/34-evaluator.md.

package eval

import (
	"slices"

	"pentad/gen/internal/ilcg"
)

// A vector is a translated vector expression. The lanes that it returns
// are good until it is next called.
type vector func() []value

// vector translates n, which may be a scalar, to give so many lanes.
func (t *translator) vector(n *ilcg.Node, lanes int) vector {
	e, out := t.evaluator, make([]value, lanes)
	var fill func()
	switch {
	case !n.Type.IsVector():
		x := t.scalar(n)
		return func() []value {
			v := e.get(x)
			for i := range out {
				out[i] = v
			}
			return out
		}
	case n.Op == ilcg.Rep:
		return t.vector(n.Args[0], lanes)
	case n.Op == ilcg.Get:
		slot := t.slot(n.Var)
		return func() []value { return e.slots[slot : slot+lanes] }
	case n.Op == ilcg.Iota:
		for i := range out {
			out[i] = value(i)
		}
		fill = func() {}
	case n.Op == ilcg.Low || n.Op == ilcg.High:
		whole := t.vector(n.Args[0], 2*lanes)
		from := lanes * int(bit(n.Op == ilcg.High))
		fill = func() { copy(out, whole()[from:]) }
	case n.Op == ilcg.ZipLow || n.Op == ilcg.ZipHigh:
		a, b := t.vector(n.Args[0], lanes), t.vector(n.Args[1], lanes)
		from := lanes / 2 * int(bit(n.Op == ilcg.ZipHigh))
		fill = func() {
			sides := [2][]value{a(), b()}
			for i := range out {
				out[i] = sides[i%2][from+i/2]
			}
		}
	case n.Op == ilcg.SumBytes || n.Op == ilcg.SumPairs:
		fill = t.sumGroups(n, out)
	case n.Op == ilcg.Load || n.Op == ilcg.MaskedLoad || n.Op == ilcg.Gather:
		fill = t.loadLanes(n, out)
	default:
		fill = t.eachLane(n, out)
	}
	t.current.results = append(t.current.results, result{n, out})
	return func() []value {
		fill()
		return out
	}
}

func (t *translator) eachLane(n *ilcg.Node, out []value) func() {
	zeros := make([]value, len(out))
	none := func() []value { return zeros }
	args := [3]vector{none, none, none}
	for i, arg := range n.Args {
		args[i] = t.vector(arg, len(out))
	}
	return func() {
		a, b, c := args[0](), args[1](), args[2]()
		for i := range out {
			out[i] = ilcg.Apply(n, a[i], b[i], c[i])
		}
	}
}

func (t *translator) sumGroups(n *ilcg.Node, out []value) func() {
	lanes, factor := n.Args[0].Type.Lanes(), ilcg.Int(ilcg.Int32, 1)
	if n.Op == ilcg.SumPairs {
		factor = n.Args[1]
	}
	a, b := t.vector(n.Args[0], lanes), t.vector(factor, lanes)
	return func() {
		clear(out)
		factors := b()
		for i, x := range a() {
			sum := &out[i*len(out)/lanes]
			*sum = ilcg.Wrap(n.Type.Elem(), *sum+x*factors[i])
		}
	}
}

func (t *translator) loadLanes(n *ilcg.Node, out []value) func() {
	e, elem, base := t.evaluator, n.Type.Elem(), t.scalar(n.Args[0])
	second := func() []value { return nil }
	if n.Op != ilcg.Load {
		second = t.vector(n.Args[1], len(out))
	}
	return func() {
		address, guide := e.get(base), second()
		for i := range out {
			index := value(i)
			if n.Op == ilcg.Gather {
				index = guide[i]
			}
			out[i] = 0
			if n.Op != ilcg.MaskedLoad || guide[i] != 0 {
				out[i] = e.read(elem, address+index*value(elem.Size()))
			}
		}
	}
}

func (t *translator) acrossLanes(n *ilcg.Node) func() value {
	v := t.vector(n.Args[0], n.Args[0].Type.Lanes())
	switch n.Op {
	case ilcg.Low:
		return func() value { return v()[0] }
	case ilcg.High:
		return func() value { return v()[1] }
	}
	return func() value { return bit(slices.Contains(v(), 1)) }
}
