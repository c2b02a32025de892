// Tangled from book/5-vector-pascal/33-printing.md.

package ilcg

import "testing"

func TestNamesakesPrintApart(t *testing.T) {
	a, b := &Var{"t", Int32}, &Var{"t", Int32}
	got := Make(Any, Make(Add, a.Get(), Make(Mul, b.Get(), a.Get()))).String()
	if want := "ANY(+(t, *(t_2, t)))"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
