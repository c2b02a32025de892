// Tangled from book/5-vector-pascal/31-arithmetic.md.

package ilcg

import (
	"math"
	"testing"
)

func TestApply(t *testing.T) {
	nan := Float(Ieee32, math.NaN())
	for _, c := range []struct {
		n    *Node
		want string
	}{
		{Make(Add, Int(Int32, math.MaxInt32), Int(Int32, 1)), "-2147483648"},
		{Make(SatAdd, Int(Uint8, 200), Int(Uint8, 100)), "255"},
		{Make(SatSub, Int(Int8, -100), Int(Int8, 100)), "-128"},
		{Make(Div, Int(Int32, -7), Int(Int32, 2)), "-3"},
		{Make(Mod, Int(Int32, -7), Int(Int32, 2)), "-1"},
		{Make(Shr, Int(Int32, -8), Int(Int32, 1)), "-4"},
		{Make(Shr, Int(Uint32, -8), Int(Int32, 28)), "15"},
		{Make(Lt, Int(Uint64, -1), Int(Uint64, 1)), "false"},
		{Make(Ge, nan, nan), "false"},
		{Make(Min, nan, Float(Ieee32, 2)), "2.0"},
		{Make(MulHigh, Int(Int16, -300), Int(Int16, 1000)), "-5"},
		{Make(Not, Boolean(true)), "false"},
		{Typed(Round, Int32, Float(Ieee64, 2.5)), "2"},
		{Float(Ieee32, -2.9).To(Int32), "-2"},
		{Int(Int32, 300).To(Uint8), "44"},
		{Int(Int64, 1<<60+1<<36+1).To(Ieee32), "1.1529216e+18"},
		{Typed(Cast, Int32, Float(Ieee32, -2)), "-1073741824"},
	} {
		if got := Fold(c.n).String(); got != c.want {
			t.Errorf("%v = %s, want %s", c.n, got, c.want)
		}
	}
}
