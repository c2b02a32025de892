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
