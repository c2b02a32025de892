// Tangled from book/5-vector-pascal/40-lowering.md.

package lower

import (
	"testing"

	"pentad/gen/internal/ilcg"
)

func TestBuildersSimplify(t *testing.T) {
	a := (&ilcg.Object{Name: "a"}).Address()
	i := (&ilcg.Var{Name: "i", Type: ilcg.Int64}).Get()
	b := load(ilcg.Uint8, a)
	for want, n := range map[string]*node{
		"+(+(@a, *(i, 4)), 12)": add(plus(a, 8), mul(plus(i, 1), num(4))),
		"-3":                    sub(plus(a, 2), plus(a, 5)),
		"-(3, i)":               sub(num(5), plus(i, 2)),
		"(uint8)mem(@a)":        to(to(b, ilcg.Int32), ilcg.Uint8),
		"<>(i, 0)":              both(nonzero(i), nonzero(num(1))),
		"true":                  either(nonzero(i), nonzero(num(1))),

		"(int32)CONVERT((uint8)CONVERT(i))": to(to(i, ilcg.Uint8), ilcg.Int32),
	} {
		if got := n.String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
