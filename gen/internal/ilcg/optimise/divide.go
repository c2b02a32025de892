// Tangled from book/5-vector-pascal/65-cheaper.md.

package optimise

import (
	"math/bits"

	"pentad/gen/internal/ilcg"
)

// reciprocal returns m and s such that x*m >> s is x div d, for every x
// from 0 to largest, which has at most 32 bits, as has d.
func reciprocal(d, largest uint64) (m uint64, s int) {
	for s = 16; ; s++ {
		m = 1<<s/d + 1
		if over, e := bits.Mul64(m*d-1<<s, largest); over == 0 && e < 1<<s {
			return m, s
		}
	}
}

// divide replaces integer division by a constant with multiplication.
func (o *optimiser) divide(p *ilcg.Proc) {
	found := false
	nodes(p.Body, func(n *ilcg.Node) { found = found || byConstant(n) })
	if found {
		o.propagate(p, bounds.divide)
	}
}

func byConstant(n *ilcg.Node) bool {
	return (n.Op == ilcg.Div || n.Op == ilcg.Mod) && isWhole(n.Type) &&
		n.Type != ilcg.Uint64 && n.Args[1].Op == ilcg.Const &&
		2 <= n.Args[1].Value && n.Args[1].Value < 1<<31
}

func (b bounds) divide(n *ilcg.Node) *ilcg.Node {
	if !byConstant(n) || has(n, deep(400)) {
		return b.fold(n)
	}
	x, d := n.Args[0], uint64(n.Args[1].Value)
	if n.Op == ilcg.Mod && d&(d-1) == 0 && b.of(x).Lo >= 0 {
		return ilcg.Make(ilcg.And, x, ilcg.Int(n.Type, int64(d-1)))
	}
	switch q := b.quotient(x, d); {
	case q == nil:
		return n
	case n.Op == ilcg.Mod:
		return ilcg.Make(ilcg.Sub, x, ilcg.Make(ilcg.Mul, q, n.Args[1]))
	default:
		return q
	}
}

func shiftRight(n *ilcg.Node, count int) *ilcg.Node {
	if count == 0 {
		return n
	}
	return ilcg.Make(ilcg.Shr, n, ilcg.Int(ilcg.Int32, int64(count)))
}

func (b bounds) quotient(x *ilcg.Node, d uint64) *ilcg.Node {
	t, s := x.Type, b.of(x)
	sign := shiftRight(x, 8*t.Size()-1)
	if d&(d-1) == 0 {
		if s.Lo < 0 {
			bias := ilcg.Make(ilcg.And, sign, ilcg.Int(t, int64(d-1)))
			x = ilcg.Make(ilcg.Add, x, bias)
		}
		return shiftRight(x, bits.TrailingZeros64(d))
	}
	if magnitude(s) > 32 {
		return nil
	}
	largest := uint64(max(s.Hi, -s.Lo, 1))
	m, shift := reciprocal(d, largest)
	wide := ilcg.Int64
	if over, product := bits.Mul64(m, largest); over > 0 || product >= 1<<63 {
		return nil
	} else if product < 1<<31 && shift < 32 {
		wide = ilcg.Int32
	}
	scaled := ilcg.Make(ilcg.Mul, b.fold(x.To(wide)), ilcg.Int(wide, int64(m)))
	q := shiftRight(scaled, shift).To(t)
	if s.Lo < 0 {
		return ilcg.Make(ilcg.Sub, q, sign)
	}
	return q
}
