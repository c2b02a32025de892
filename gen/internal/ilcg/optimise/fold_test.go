// Tangled from book/5-vector-pascal/61-algebra.md.

package optimise

import (
	"math"
	"math/rand"
	"testing"

	"pentad/gen/internal/ilcg"
)

type valuation map[*ilcg.Var]ilcg.Value

func (e valuation) of(n *ilcg.Node) ilcg.Value {
	switch n.Op {
	case ilcg.Const:
		return n.Value
	case ilcg.Get:
		return e[n.Var]
	}
	var v [3]ilcg.Value
	for i, arg := range n.Args {
		v[i] = e.of(arg)
	}
	return ilcg.Apply(n, v[0], v[1], v[2])
}

func pick[T any](r *rand.Rand, from ...T) T { return from[r.Intn(len(from))] }

func awkward(r *rand.Rand) int64 {
	return pick[int64](r, 0, 1, -1, 2, 7, 255, 256, -128, 65535, 1<<31-1,
		-1<<31, 1<<32, math.MaxInt64, math.MinInt64, r.Int63n(1000))
}

func randomTree(r *rand.Rand, t ilcg.Type, depth int,
	vars []*ilcg.Var) *ilcg.Node {
	sub := func(t ilcg.Type) *ilcg.Node {
		return randomTree(r, t, depth-1, vars)
	}
	other := pick(r, ilcg.Int32, ilcg.Uint32, ilcg.Int64, ilcg.Uint64)
	switch k := r.Intn(10); {
	case depth == 0 && k < 4:
		return ilcg.Int(t, awkward(r))
	case depth == 0:
		return pick(r, vars...).Get().To(t)
	case k == 0:
		return sub(other).To(t)
	case k == 1:
		c := ilcg.Make(ilcg.Eq+ilcg.Op(r.Intn(6)), sub(other), sub(other))
		if r.Intn(2) == 0 {
			c = ilcg.Make(ilcg.Not, c)
		}
		return ilcg.Make(ilcg.Select, c, sub(t), sub(t))
	case k == 2:
		return ilcg.Make(pick(r, ilcg.Neg, ilcg.Abs, ilcg.Not), sub(t))
	case k == 3:
		count := ilcg.Int(ilcg.Int32, r.Int63n(32))
		return ilcg.Make(pick(r, ilcg.Shl, ilcg.Shr), sub(t), count)
	case k == 4:
		divisor := ilcg.Int(t, 1+r.Int63n(pick[int64](r, 20, 1<<30)))
		return ilcg.Make(pick(r, ilcg.Div, ilcg.Mod), sub(t), divisor)
	}
	return ilcg.Make(pick(r, ilcg.Add, ilcg.Sub, ilcg.Mul, ilcg.And, ilcg.Or,
		ilcg.Xor, ilcg.Min, ilcg.Max), sub(t), sub(t))
}

// preserves checks that change keeps the value of many random trees.
func preserves(t *testing.T, change func(*ilcg.Node) *ilcg.Node) {
	r := rand.New(rand.NewSource(1))
	vars := []*ilcg.Var{{Name: "b", Type: ilcg.Uint8},
		{Name: "s", Type: ilcg.Int8}, {Name: "w", Type: ilcg.Uint16},
		{Name: "i", Type: ilcg.Int32}, {Name: "l", Type: ilcg.Int64}}
	for range 20000 {
		of := pick(r, ilcg.Int32, ilcg.Int32, ilcg.Uint32, ilcg.Int64)
		n := randomTree(r, of, 1+r.Intn(3), vars[:1+r.Intn(len(vars))])
		changed, s := change(n), bounds(unknown).of(n)
		for range 8 {
			e := valuation{}
			for _, v := range vars {
				e[v] = ilcg.Wrap(v.Type, ilcg.Value(awkward(r)))
			}
			got, want := int64(e.of(changed)), int64(e.of(n))
			if got != want || want < s.Lo || want > s.Hi {
				t.Fatalf("%v = %d in %v, but %v = %d", n, want, s, changed, got)
			}
		}
	}
}

func TestFoldingKeepsValues(t *testing.T) { preserves(t, tidy) }

func TestTermsAreCollected(t *testing.T) {
	i := (&ilcg.Var{Name: "i", Type: ilcg.Int64}).Get()
	n := ilcg.Make(ilcg.Sub, ilcg.Make(ilcg.Mul, plus(i, 3), long(5)), i)
	if got, want := tidy(n).String(), "+(*(i, 4), 15)"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
