// Tangled from book/5-vector-pascal/34-evaluator.md.

package eval

import (
	"math"
	"slices"
	"testing"

	"pentad/gen/internal/ilcg"
	"pentad/gen/machine"
)

func testTranslator() *translator {
	e := newEvaluator(New(&ilcg.Program{}, nil), machine.Config{})
	return e.translator(e.routine(&ilcg.Proc{}))
}

func TestShortcutsAgreeWithApply(t *testing.T) {
	tr := testTranslator()
	numbers := []value{0, 1, 2, 127, 128, 255, 1<<31 - 1, 1 << 31, 1 << 63,
		math.MaxUint64, bitsOf(0.1), bitsOf(-3), bitsOf(math.Inf(1))}
	ops := []ilcg.Op{ilcg.Add, ilcg.Sub, ilcg.Mul, ilcg.Div, ilcg.Eq, ilcg.Ne,
		ilcg.Lt, ilcg.Le, ilcg.Gt, ilcg.Ge}
	for typ := ilcg.Int8; typ <= ilcg.Ieee64; typ++ {
		for _, x := range numbers {
			a := &ilcg.Node{Type: typ, Value: ilcg.Wrap(typ, x)}
			var nodes []*ilcg.Node
			for to := ilcg.Int8; to <= ilcg.Ieee64; to++ {
				nodes = append(nodes, ilcg.Typed(ilcg.Convert, to, a))
			}
			for _, y := range numbers {
				b := &ilcg.Node{Type: typ, Value: ilcg.Wrap(typ, y)}
				for _, op := range ops {
					nodes = append(nodes, ilcg.Make(op, a, b))
				}
			}
			for _, n := range nodes {
				want := ilcg.Apply(n, a.Value, n.Args[len(n.Args)-1].Value, 0)
				got := tr.get(tr.scalar(n))
				if got.Format(n.Type) != want.Format(n.Type) {
					t.Fatalf("%v %v = %#x, want %#x", n.Type, n, got, want)
				}
			}
		}
	}
}

func TestVectorOperators(t *testing.T) {
	tr := testTranslator()
	four := ilcg.Int32.Vector(4)
	table := &ilcg.Object{Global: true, Size: 8,
		Init: []byte{10, 0, 20, 0, 30, 0, 255, 255}}
	iota := ilcg.Typed(ilcg.Iota, four)
	rep := func(i int64) *ilcg.Node {
		return ilcg.Typed(ilcg.Rep, four, ilcg.Int(ilcg.Int32, i))
	}
	load := func(op ilcg.Op, guide ...*ilcg.Node) *ilcg.Node {
		args := append([]*ilcg.Node{table.Address()}, guide...)
		return ilcg.Typed(op, ilcg.Int16.Vector(4), args...)
	}
	low := ilcg.Make(ilcg.Lt, iota, rep(2))
	for _, c := range []struct {
		n    *ilcg.Node
		want []value
	}{
		{load(ilcg.Load), []value{10, 20, 30, math.MaxUint64}},
		{load(ilcg.MaskedLoad, low), []value{10, 20, 0, 0}},
		{load(ilcg.Gather, ilcg.Make(ilcg.And, iota, rep(2))),
			[]value{10, 10, 30, 30}},
		{ilcg.Make(ilcg.Shl, iota, ilcg.Int(ilcg.Int32, 2)),
			[]value{0, 4, 8, 12}},
		{ilcg.Make(ilcg.Select, low, rep(9), iota), []value{9, 9, 2, 3}},
		{ilcg.Make(ilcg.High, iota), []value{2, 3}},
		{ilcg.Make(ilcg.High, ilcg.Make(ilcg.Low, iota)), []value{1}},
		{ilcg.Make(ilcg.ZipHigh, iota, rep(9)), []value{2, 9, 3, 9}},
		{ilcg.Typed(ilcg.SumPairs, ilcg.Int32.Vector(2), load(ilcg.Load),
			load(ilcg.Load)), []value{500, 901}},
		{ilcg.Typed(ilcg.SumBytes, ilcg.Int64.Vector(2),
			ilcg.Typed(ilcg.Iota, ilcg.Uint8.Vector(16))), []value{28, 92}},
		{ilcg.Make(ilcg.Any, low), []value{1}},
		{ilcg.Make(ilcg.Any, ilcg.Make(ilcg.High, low)), []value{0}},
	} {
		if got := tr.vector(c.n, len(c.want))(); !slices.Equal(got, c.want) {
			t.Errorf("%v = %v, want %v", c.n, got, c.want)
		}
	}
}
