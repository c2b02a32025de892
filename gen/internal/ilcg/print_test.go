// Tangled from book/5-vector-pascal/33-printing.md.

package ilcg

import "testing"

func TestNamesakesPrintApart(t *testing.T) {
	a, b := &Var{"t", Int32}, &Var{"t", Int32}
	got := Make(Any, Make(Add, a.Get(), Make(Mul, b.Get(), a.Get()))).String()
	if want := "ANY(+(t, *(t_2, t)))"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	x, y := &Object{Name: "t"}, &Object{Name: "t"}
	got = Make(Select, a.Get(), x.Address(), y.Address()).String()
	if want := "SELECT(t, @t, @t_2)"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestHeadingsSayAll(t *testing.T) {
	one := Int(Int64, 1)
	lines := Print(&Proc{Body: Block{
		&For{Var: &Var{Name: "i"}, Start: one, Stop: one, Step: 1,
			Parallel: true},
		&Switch{Value: one, Cases: []Case{{Spans: []Span{{1, 1}, {3, 5}}}}},
	}})
	for i, want := range map[int]string{
		1: "  for i := 1 to 1 step 1 parallel do", 4: "  case 1, 3..5",
	} {
		if lines[i].Text != want {
			t.Errorf("got %q, want %q", lines[i].Text, want)
		}
	}
}
