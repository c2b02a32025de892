// Tangled from book/5-vector-pascal/32-walking.md.

package ilcg

import "testing"

func TestMapCopiesOnlyWhatChanges(t *testing.T) {
	y, z := (&Var{"y", Int32}).Get(), (&Var{"z", Int32}).Get()
	product := Make(Mul, z, Int(Int32, 2))
	old := Make(Add, product, y)
	if old.Map(func(n *Node) *Node { return n }) != old {
		t.Error("an unchanged node was copied")
	}
	fresh := old.Map(func(n *Node) *Node {
		if n == y {
			return z
		}
		return n
	})
	if fresh.Args[0] != product || fresh.Args[1] != z || old.Args[1] != y {
		t.Errorf("%v became %v", old, fresh)
	}
}

func TestBetween(t *testing.T) {
	test := func(x, y *Node, lo, hi int64) *Node {
		return Make(AndAlso,
			Make(Ge, x, Int(x.Type, lo)), Make(Le, y, Int(y.Type, hi)))
	}
	i, j := (&Var{"i", Int32}).Get(), (&Var{"j", Int32}).Get()
	x, span, ok := Between(test(i, i, -1, 6))
	if !ok || x != i || span != (Span{-1, 6}) {
		t.Errorf("got %v, %v, %v", x, span, ok)
	}
	for _, n := range []*Node{
		i, test(i, j, 1, 6), test(i, i, 6, 1),
		test(i.To(Uint32), i.To(Uint32), 1, 6),
		Make(AndAlso, Make(Ge, i, Int(Int32, 0)), Make(Le, i, j)),
	} {
		if _, _, ok := Between(n); ok {
			t.Errorf("%v was taken for a range", n)
		}
	}
}

func TestWalkReachesEveryBlock(t *testing.T) {
	call := func() Block { return Block{&Call{}} }
	choice := &Switch{Cases: []Case{{Body: call()}}, Default: call()}
	calls := 0
	Block{
		&While{Head: call(), Body: Block{&If{Then: call(), Else: call()}}},
		&For{Body: Block{choice}},
	}.Walk(func(s Stmt) {
		if _, ok := s.(*Call); ok {
			calls++
		}
	})
	if calls != 5 {
		t.Errorf("found %d calls, want 5", calls)
	}
}
