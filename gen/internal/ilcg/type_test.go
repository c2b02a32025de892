// Tangled from book/5-vector-pascal/30-trees.md.

package ilcg

import "testing"

func TestDerivedTypes(t *testing.T) {
	for _, c := range []struct{ got, want Type }{
		{Ieee32.Truth(), Bool},
		{Ieee32.Vector(8).Truth(), Mask32.Vector(8)},
		{Uint8.Vector(64).Truth(), Mask8.Vector(64)},
		{Ieee64.Vector(2).Signed(), Int64.Vector(2)},
		{Mask16.Vector(4).Unsigned(), Uint16.Vector(4)},
		{Make(High, Typed(Iota, Int32.Vector(2))).Type, Int32},
	} {
		if c.got != c.want {
			t.Errorf("got %v, want %v", c.got, c.want)
		}
	}
	if v := Int16.Vector(8); v.Size() != 16 || !v.IsSigned() {
		t.Errorf("%v: size %d, signed %v", v, v.Size(), v.IsSigned())
	}
}
