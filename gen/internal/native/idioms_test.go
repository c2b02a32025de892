// Tangled from book/5-vector-pascal/87-trusting-descriptions.md.

package native

import (
	"math/rand/v2"
	"testing"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/ilcg/desc"
)

// idioms returns trees of several operators that some pattern takes whole.
func idioms(t ilcg.Type, x, y, z *ilcg.Node) []*ilcg.Node {
	op, zero := ilcg.Make, filled(t, 0)
	less := op(ilcg.Lt, x, y)
	all := []*ilcg.Node{op(ilcg.Select, less, z, zero),
		op(ilcg.Select, less, op(ilcg.Add, x, z), x),
		op(ilcg.Select, less, op(ilcg.Sub, y, z), x),
		op(ilcg.Select, op(ilcg.Not, less), y, z),
		op(ilcg.Select, op(ilcg.And, less, op(ilcg.Ge, z, y)), x, z),
		op(ilcg.Select, op(ilcg.And, op(ilcg.Not, less), op(ilcg.Ne, z, zero)), x, z)}
	if t.IsFloat() {
		return append(all, op(ilcg.MulAdd, op(ilcg.Neg, x), y, z),
			op(ilcg.MulAdd, x, y, op(ilcg.Neg, z)),
			op(ilcg.Select, less, op(ilcg.MulAdd, x, y, z), z))
	}
	distance := op(ilcg.Sub, op(ilcg.Max, x, y), op(ilcg.Min, x, y))
	if t.Elem() == ilcg.Uint8 {
		return []*ilcg.Node{distance,
			ilcg.Typed(ilcg.SumBytes, ilcg.Int64.Vector(t.Size()/8), distance)}
	}
	if t == ilcg.Int64 {
		fits := op(ilcg.Le, plus(x, 1<<31).To(ilcg.Uint64),
			ilcg.Int(ilcg.Uint64, 1<<32-1))
		all = append(all, fits.To(ilcg.Int32), opposite(fits).To(ilcg.Int32))
	}
	bytes := ilcg.Uint8.Vector(t.Lanes())
	k := func(i int64) *ilcg.Node { return filled(t, ilcg.Int(t, i).Value) }
	clamp := func(lo, hi int64, to ilcg.Type) *ilcg.Node {
		return op(ilcg.Min, op(ilcg.Max, x, k(lo)), k(hi)).To(to.Vector(t.Lanes()))
	}
	return append(all, distance, op(ilcg.And, op(ilcg.Not, x), y),
		clamp(0, 255, ilcg.Uint8), clamp(-128, 127, ilcg.Int8),
		op(ilcg.Add, x, op(ilcg.Mul, y, z)), op(ilcg.Sub, x, op(ilcg.Mul, y, z)),
		op(ilcg.Add, op(ilcg.Add, x, op(ilcg.Mul, y, k(4))), k(-9)),
		op(ilcg.Mul, x, k(5)), op(ilcg.Add, x, op(ilcg.Select, less, z, zero)),
		op(ilcg.Max, op(ilcg.Min, x, k(255)), zero).To(bytes),
		op(ilcg.Max, op(ilcg.Min, x, k(127)), k(-128)).To(bytes),
		op(ilcg.Shr, op(ilcg.Add, op(ilcg.Add, x.To(bytes).To(t),
			y.To(bytes).To(t)), k(1)), ilcg.Int(ilcg.Int32, 1)).To(bytes),
		op(ilcg.Select, op(ilcg.Eq, op(ilcg.And, x, k(1)), zero), y, z))
}

func TestIdioms(t *testing.T) {
	eachCPU(t, func(t *testing.T, cpu *CPU) {
		s := &tester{newBench(), cpu, rand.New(rand.NewPCG(5, 6)),
			map[string]*ilcg.Object{}}
		for typ := range desc.Types() {
			number := typ.IsInteger() || typ.IsFloat()
			if number && cpu.machine.ClassOf(typ) != nil && typ.Size() >= 4 &&
				(typ.Elem().Size() > 1 || typ.Size() >= 16) {
				s.tryIdioms(typ)
			}
		}
		s.compare(t, cpu)
	})
}

func (s *tester) tryIdioms(t ilcg.Type) {
	turn, x := variable(ilcg.Int64), variable(t).Get()
	three := ilcg.Make(ilcg.MulAdd, x, x, x)
	for _, n := range idioms(t, s.operand(three, 0, turn.Get()),
		s.operand(three, 1, turn.Get()), s.operand(three, 2, turn.Get())) {
		covered := true
		n.Walk(func(n *ilcg.Node) { covered = covered && s.cpu.Covers(n) })
		size, turns := int64(n.Type.Size()), int64(samples/t.Lanes())
		if covered {
			s.add(n.String(), size*turns, s.loop(turn, long(turns-1), s.store(
				ilcg.Make(ilcg.Add, s.out.Address(), times(turn.Get(), size)), n)))
		}
	}
}
