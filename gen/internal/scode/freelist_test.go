// Tangled from book/4-s-algol/64-heap.md.

package scode

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestFirstFit(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var f freeList
	for i := range int32(300) {
		f.add(block{1 + 200*i, 1 + random.Int32N(150)})
	}
	f.index()
	plain := slices.Clone(f.blocks)
	for range 2000 {
		size, want := 1+random.Int32N(50), int32(0)
		fits := func(b block) bool { return b.size >= size }
		if i := slices.IndexFunc(plain, fits); i >= 0 {
			plain[i].size -= size
			want = plain[i].start + plain[i].size
		}
		if got := f.take(size); got != want {
			t.Fatalf("%d cells at %d, want %d", size, got, want)
		}
	}
}

func TestSweepCoalesces(t *testing.T) {
	var h heap
	h.begin([]Class{{Fields: []Field{{"next", Pntr}}}}, 100)
	h.open(10)
	var at [4]int32 // 9, 7, 5 and 3
	for i := range at {
		at[i] = h.free.take(2)
		h.cells[at[i]] = header(aStructure, 0)
	}
	h.cells[9+1], h.cells[7+1] = 9, 5 // a cycle, and a pointer from the dead
	h.mark([]int32{0, 9})
	live := h.sweep(false)
	if live != 2 || !slices.Equal(h.free.blocks, []block{{1, 8}}) {
		t.Errorf("%d live cells, and %v free", live, h.free.blocks)
	}
}

// BenchmarkSplinters allocates past many blocks that are too small. Its
// time should hardly depend on their number.
func BenchmarkSplinters(b *testing.B) {
	for name, n := range map[string]int32{"thousand": 1e3, "million": 1e6} {
		b.Run(name, func(b *testing.B) {
			var f freeList
			for i := range n + 1 {
				f.add(block{1 + 4*i, 2})
			}
			f.blocks[n].size = 100
			f.index()
			for b.Loop() {
				f.take(40)
				f.blocks[n].size = 100
			}
		})
	}
}
