// Tangled from book/5-vector-pascal/87-trusting-descriptions.md.

package native

import (
	"encoding/binary"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"pentad/gen/internal/ilcg"
)

func everyNode(visit func(*ilcg.Node)) {
	for lanes := 1; lanes <= 64; lanes *= 2 {
		for elem := ilcg.Bool; elem <= ilcg.Mask64; elem++ {
			t := elem.Vector(lanes)
			if lanes == 1 && !t.IsMask() || lanes > 1 && elem != ilcg.Bool {
				nodesOn(t, visit)
				conversionsOf(t, visit)
			}
		}
	}
}

func nodesOn(t ilcg.Type, visit func(*ilcg.Node)) {
	x := variable(t).Get()
	number, narrow := t.IsInteger() || t.IsFloat(), t.Elem().Size() < 4
	wide := number && (t.IsVector() || !narrow)
	offer := func(when bool, args []*ilcg.Node, ops ...ilcg.Op) {
		for _, op := range ops {
			if when {
				visit(ilcg.Make(op, args...))
			}
		}
	}
	one, two := []*ilcg.Node{x}, []*ilcg.Node{x, x}
	offer(wide, two, ilcg.Add, ilcg.Sub, ilcg.Mul, ilcg.Div, ilcg.Min, ilcg.Max,
		ilcg.Eq, ilcg.Ne, ilcg.Lt, ilcg.Le, ilcg.Gt, ilcg.Ge)
	offer(wide, one, ilcg.Neg, ilcg.Abs)
	offer(wide && t.IsInteger(), two, ilcg.Mod)
	offer(wide && t.IsInteger(), []*ilcg.Node{x, variable(ilcg.Int32).Get()},
		ilcg.Shl, ilcg.Shr)
	offer(t.IsVector() && t.IsInteger(), two, ilcg.Shl, ilcg.Shr, ilcg.MulHigh)
	offer(t.IsInteger() && narrow, two, ilcg.SatAdd, ilcg.SatSub)
	offer(!t.IsFloat() && (wide || !number), two, ilcg.And, ilcg.Or, ilcg.Xor)
	offer(!t.IsFloat() && (wide || !number), one, ilcg.Not)
	offer(t == ilcg.Bool, two, ilcg.Eq, ilcg.Ne, ilcg.Lt, ilcg.Ge)
	offer(t.IsFloat(), one, ilcg.Sqrt)
	offer(t.IsFloat(), []*ilcg.Node{x, x, x}, ilcg.MulAdd)
	offer(true, []*ilcg.Node{variable(t.Truth()).Get(), x, x}, ilcg.Select)
	offer(t.IsVector() && (number || t.Lanes() > 2), one, ilcg.Low, ilcg.High)
	offer(t.IsMask(), one, ilcg.Any)
	offer(t.Size() == 16 && number, two, ilcg.ZipLow, ilcg.ZipHigh)
	if address := variable(ilcg.Int64).Get(); t.IsVector() && number {
		visit(ilcg.Typed(ilcg.Rep, t, variable(t.Elem()).Get()))
		visit(ilcg.Typed(ilcg.MaskedLoad, t, address, variable(t.Truth()).Get()))
		visit(ilcg.Typed(ilcg.Gather, t, address,
			variable(ilcg.Int32.Vector(t.Lanes())).Get()))
	}
	if t.IsVector() && t.IsInteger() {
		visit(ilcg.Typed(ilcg.Iota, t))
	}
	if t.Elem() == ilcg.Uint8 && t.Size() >= 16 {
		visit(ilcg.Typed(ilcg.SumBytes, ilcg.Int64.Vector(t.Size()/8), x))
	} else if t.Elem() == ilcg.Int16 && t.Size() >= 16 {
		visit(ilcg.Typed(ilcg.SumPairs, ilcg.Int32.Vector(t.Size()/4), x, x))
	}
}

func conversionsOf(from ilcg.Type, visit func(*ilcg.Node)) {
	x := variable(from).Get()
	for elem := ilcg.Int8; elem <= ilcg.Mask64; elem++ {
		to := elem.Vector(from.Lanes())
		toWhole := from.IsFloat() && (elem == ilcg.Int32 || elem == ilcg.Int64)
		if to == from || to.IsMask() != from.IsMask() {
			continue
		}
		if toWhole || to.IsMask() || to.IsInteger() && !from.IsFloat() ||
			to.IsFloat() && from.Elem() != ilcg.Uint64 && from != ilcg.Bool {
			visit(ilcg.Typed(ilcg.Convert, to, x))
		}
		if toWhole {
			visit(ilcg.Typed(ilcg.Round, to, x))
		}
		if to.Size() == from.Size() && !to.IsMask() && from != ilcg.Bool {
			visit(ilcg.Typed(ilcg.Cast, to, x))
		}
	}
}

type domain int

const (
	ordinary domain = iota
	withNaN
	positive
	divisor
	small // a count to shift by, or an index
)

func domainOf(n *ilcg.Node, i int) domain {
	switch op := n.Op; {
	case i == 1 && (op == ilcg.Div || op == ilcg.Mod):
		return divisor
	case i == 1 && (op == ilcg.Shl || op == ilcg.Shr || op == ilcg.Gather):
		return small
	case op == ilcg.Sqrt:
		return positive
	case op.IsComparison() || op == ilcg.Min || op == ilcg.Max:
		return withNaN
	}
	return ordinary
}

func awkward(r *rand.Rand, t ilcg.Type, d domain, bits int) ilcg.Value {
	if t.IsFloat() {
		f := []float64{0.5, 1.5, 2.5, 1, 7, r.Float64(), 1e6 * r.Float64(), 0,
			math.NaN()}[r.IntN([]int{8, 9, 8, 7, 7}[d])]
		if d != positive && r.IntN(2) == 0 {
			f = -f
		}
		return ilcg.FloatValue(t, f)
	}
	top := ilcg.Value(1) << (8*t.Elem().Size() - 1)
	v := ilcg.Wrap(t, []ilcg.Value{0, 1, 2, top, top - 1, ^ilcg.Value(0), 255,
		ilcg.Value(r.IntN(600) - 300), ilcg.Value(r.Uint64()),
		ilcg.Value(r.Uint64()), ilcg.Value(r.Uint64())}[r.IntN(11)])
	if d == small {
		return ilcg.Value(r.IntN(bits))
	} else if d == divisor && (v == 0 || int64(v) == -1) {
		return 3
	}
	return v
}

type tester struct {
	*bench
	cpu    *CPU
	random *rand.Rand
	tables map[string]*ilcg.Object
}

const samples = 128

// operand returns a tree for the i'th operand of n, at a turn of a loop.
func (s *tester) operand(n *ilcg.Node, i int, turn *ilcg.Node) *ilcg.Node {
	t := n.Args[i].Type
	truth := t == ilcg.Bool || t.IsMask()
	if truth {
		t = carrier(t)
	}
	if i == 0 && (n.Op == ilcg.MaskedLoad || n.Op == ilcg.Gather) {
		return plus(s.table(n.Type, ordinary, 0, 0).Address(),
			int64(n.Type.Size()))
	}
	table := s.table(t, domainOf(n, i), i, 8*n.Type.Elem().Size())
	value := ilcg.Typed(ilcg.Load, t, ilcg.Make(ilcg.Add, table.Address(),
		times(turn, int64(t.Size()))))
	if truth {
		return ilcg.Make(ilcg.Lt, value, filled(t, 0))
	}
	return value
}

// carrier returns a type whose comparison gives the truth type t.
func carrier(t ilcg.Type) ilcg.Type {
	if t == ilcg.Bool {
		return ilcg.Int32
	} else if t.Elem() == ilcg.Mask64 {
		return ilcg.Ieee64.Vector(t.Lanes())
	}
	return t.Signed()
}

func filled(t ilcg.Type, v ilcg.Value) *ilcg.Node {
	n := &ilcg.Node{Op: ilcg.Const, Type: t.Elem(), Value: v}
	if t.IsVector() {
		return ilcg.Typed(ilcg.Rep, t, n)
	}
	return n
}

func (s *tester) table(t ilcg.Type, d domain, i, bits int) *ilcg.Object {
	key := fmt.Sprint(t.Elem(), d, i, bits)
	if s.tables[key] == nil {
		var data []byte
		for i := range 2 * samples {
			v := uint64(awkward(s.random, t, d, bits))
			data = binary.LittleEndian.AppendUint64(data,
				v)[:(i+1)*t.Elem().Size()]
		}
		s.tables[key] = s.global("table", data)
	}
	return s.tables[key]
}

func (s *tester) try(n *ilcg.Node, form int) {
	turn, lanes, constant := variable(ilcg.Int64), n.Type.Lanes(), form-2
	var body ilcg.Block
	args := make([]*ilcg.Node, len(n.Args))
	for i, arg := range n.Args {
		lanes, args[i] = max(lanes, arg.Type.Lanes()),
			s.operand(n, i, turn.Get())
		if i == constant && args[i].Op == ilcg.Load {
			args[i] = filled(arg.Type,
				awkward(s.random, arg.Type, domainOf(n, i),
					8*n.Type.Elem().Size()))
		} else if form == 0 {
			v := variable(arg.Type)
			body, args[i] = append(body, s.assign(v, args[i])), v.Get()
		}
	}
	if n = ilcg.Typed(n.Op, n.Type, args...); s.cpu.Covers(n) {
		value, turns := n, int64(max(samples/4/lanes, 2))
		if t := n.Type; t.IsMask() {
			value = ilcg.Make(ilcg.Select, n, filled(carrier(t), 1),
				filled(carrier(t), 2))
		} else if t == ilcg.Bool {
			value = n.To(ilcg.Int32)
		}
		size := int64(value.Type.Size())
		at := ilcg.Make(ilcg.Add, s.out.Address(), times(turn.Get(), size))
		store := s.store(at, value)
		if body = append(body, store); n.Op == ilcg.MaskedLoad && form == 1 {
			store.Value, store.Mask = ilcg.Typed(ilcg.Load, n.Type, args[0]), args[1]
		} else if n.Type == ilcg.Bool {
			mark := func(i int64) ilcg.Block {
				return ilcg.Block{s.store(plus(at, i), ilcg.Int(ilcg.Uint8, 7))}
			}
			body = append(body, &ilcg.If{Site: s.site, Cond: n, Then: mark(1)},
				&ilcg.If{Site: s.site, Cond: n, Else: mark(2)})
		}
		s.add(fmt.Sprintf("(%s) %v", n.Type, n), turns*size,
			s.loop(turn, long(turns-1), body...))
	}
}

func TestEveryCoveredNode(t *testing.T) {
	eachCPU(t, func(t *testing.T, cpu *CPU) {
		s := &tester{newBench(), cpu, rand.New(rand.NewPCG(1, 2)),
			map[string]*ilcg.Object{}}
		everyNode(func(n *ilcg.Node) {
			if !held(cpu, n) {
				return
			}
			if !cpu.Covers(n) && expected(n) {
				t.Errorf("(%s) %v of %s is not covered", n.Type, n,
					n.Args[0].Type)
			}
			for form := range 2 + len(n.Args) {
				s.try(n, form)
			}
		})
		t.Logf("%d trials", len(s.trials))
		s.compare(t, cpu)
	})
}

// held reports whether n and its operands fit in cpu's vectors.
func held(cpu *CPU, n *ilcg.Node) bool {
	fits := true
	n.Walk(func(n *ilcg.Node) {
		fits = fits && (!n.Type.IsVector() ||
			n.Type.Size() <= cpu.VectorBytes())
	})
	return fits
}

func expected(n *ilcg.Node) bool {
	switch n.Op {
	case ilcg.MulAdd, ilcg.MaskedLoad, ilcg.Gather, ilcg.Iota:
		return false
	case ilcg.Add, ilcg.Sub, ilcg.SatAdd, ilcg.SatSub, ilcg.And, ilcg.Not,
		ilcg.Neg, ilcg.Select, ilcg.Rep, ilcg.Low, ilcg.High, ilcg.Any,
		ilcg.Cast:
		return true
	case ilcg.Convert:
		return n.Type.IsFloat() == n.Args[0].Type.IsFloat() ||
			!n.Type.IsVector()
	}
	return !n.Args[0].Type.IsVector()
}
