// Tangled from book/5-vector-pascal/34-evaluator.md.

package eval

import (
	"encoding/binary"
	"math"

	"pentad/gen/internal/ilcg"
)

// A value is a scalar or one lane, in the form that ilcg defines.
type value = ilcg.Value

// Every procedure's first slots have fixed uses.
const (
	zeroSlot  = iota
	frameSlot // the address of its objects
	scrapSlot // results that nobody wants
	firstVariable
)

// An operand is a translated scalar expression.
type operand struct {
	compute func() value // if nil, the value is a slot plus an offset
	slot    int
	offset  value
}

func (e *evaluator) get(o *operand) value {
	if o.compute != nil {
		return o.compute()
	}
	return e.slots[o.slot] + o.offset
}

func (t *translator) scalar(n *ilcg.Node) *operand {
	switch {
	case n.Op == ilcg.Const:
		return &operand{offset: n.Value}
	case n.Op == ilcg.Get:
		return &operand{slot: t.slot(n.Var)}
	case n.Op == ilcg.Address:
		return t.address(n.Object)
	case n.Op == ilcg.Entry:
		return &operand{offset: t.entryOf(n.Proc)}
	case n.Args[0].Type.IsVector():
		return &operand{compute: t.acrossLanes(n)}
	}
	args := [3]*operand{{}, {}, {}}
	for i, arg := range n.Args {
		args[i] = t.scalar(arg)
	}
	a, b := args[0], args[1]
	var f func() value
	switch from := n.Args[0].Type; {
	case n.Op == ilcg.Convert && n.Type.Holds(from):
		return a
	case n.Op == ilcg.Add && from == ilcg.Int64 && a.compute == nil &&
		n.Args[1].Op == ilcg.Const:
		return &operand{slot: a.slot, offset: a.offset + b.offset}
	case n.Op == ilcg.Load:
		f = t.load(n.Type, a)
	case from == ilcg.Ieee64:
		f = t.onDoubles(n.Op, a, b)
	case !from.IsFloat() && from != ilcg.Uint64:
		f = t.onIntegers(n, a, b)
	}
	if f == nil {
		f = t.general(n, a, b, args[2])
	}
	return &operand{compute: f}
}

func (e *evaluator) general(n *ilcg.Node, a, b, c *operand) func() value {
	return func() value {
		return ilcg.Apply(n, e.get(a), e.get(b), e.get(c))
	}
}

var little = binary.LittleEndian

func (e *evaluator) load(t ilcg.Type, a *operand) func() value {
	switch t {
	case ilcg.Uint8:
		return func() value { return value(e.at(e.get(a), 1)[0]) }
	case ilcg.Uint16:
		return func() value { return value(little.Uint16(e.at(e.get(a), 2))) }
	case ilcg.Int32:
		return func() value {
			return value(int32(little.Uint32(e.at(e.get(a), 4))))
		}
	case ilcg.Int64, ilcg.Ieee64:
		return func() value { return value(little.Uint64(e.at(e.get(a), 8))) }
	}
	return func() value { return e.read(t, e.get(a)) }
}

func (e *evaluator) onIntegers(n *ilcg.Node, a, b *operand) func() value {
	if !n.Type.IsSigned() {
		return e.truthOfIntegers(n.Op, a, b)
	}
	spare := uint(64 - 8*n.Type.Size())
	wrap := func(v value) value {
		return value(int64(v<<(spare&63)) >> (spare & 63))
	}
	switch n.Op {
	case ilcg.Add:
		return func() value { return wrap(e.get(a) + e.get(b)) }
	case ilcg.Sub:
		return func() value { return wrap(e.get(a) - e.get(b)) }
	case ilcg.Mul:
		return func() value { return wrap(e.get(a) * e.get(b)) }
	case ilcg.And:
		return func() value { return e.get(a) & e.get(b) }
	case ilcg.Convert, ilcg.Cast:
		return func() value { return wrap(e.get(a)) }
	}
	return nil
}

func (e *evaluator) truthOfIntegers(op ilcg.Op, a, b *operand) func() value {
	switch op {
	case ilcg.AndAlso:
		return func() value { return bit(e.get(a) != 0 && e.get(b) != 0) }
	case ilcg.OrElse:
		return func() value { return bit(e.get(a) != 0 || e.get(b) != 0) }
	case ilcg.Eq:
		return func() value { return bit(e.get(a) == e.get(b)) }
	case ilcg.Ne:
		return func() value { return bit(e.get(a) != e.get(b)) }
	case ilcg.Lt:
		return func() value { return bit(int64(e.get(a)) < int64(e.get(b))) }
	case ilcg.Le:
		return func() value { return bit(int64(e.get(a)) <= int64(e.get(b))) }
	case ilcg.Gt:
		return e.truthOfIntegers(ilcg.Lt, b, a)
	case ilcg.Ge:
		return e.truthOfIntegers(ilcg.Le, b, a)
	}
	return nil
}

func bit(b bool) value {
	if b {
		return 1
	}
	return 0
}

func (e *evaluator) onDoubles(op ilcg.Op, a, b *operand) func() value {
	switch op {
	case ilcg.Add:
		return func() value {
			return bitsOf(double(e.get(a)) + double(e.get(b)))
		}
	case ilcg.Sub:
		return func() value {
			return bitsOf(double(e.get(a)) - double(e.get(b)))
		}
	case ilcg.Mul:
		return func() value {
			return bitsOf(double(e.get(a)) * double(e.get(b)))
		}
	case ilcg.Div:
		return func() value {
			return bitsOf(double(e.get(a)) / double(e.get(b)))
		}
	}
	return nil
}

func double(v value) float64 { return math.Float64frombits(uint64(v)) }
func bitsOf(x float64) value { return value(math.Float64bits(x)) }
