// Tangled from book/4-s-algol/64-heap.md.

package scode

import "slices"

type block struct{ start, size int32 }

type freeList struct {
	blocks []block // in order of address
	most   []int32 // a tree of bounds on their sizes
	recent [32]int // the block that each small size last came from
}

func (f *freeList) add(b block) {
	if n := len(f.blocks); n > 0 {
		if last := &f.blocks[n-1]; last.start+last.size == b.start {
			last.size += b.size
			return
		}
	}
	f.blocks = append(f.blocks, b)
}

// take returns the address of size cells, or 0 if no block is so large.
func (f *freeList) take(size int32) int32 {
	i, small := 0, int(size) < len(f.recent)
	if small {
		i = f.recent[size]
	}
	if i >= len(f.blocks) || f.blocks[i].size < size {
		if i = f.search(1, size); i < 0 {
			return 0
		} else if small {
			f.recent[size] = i
		}
	}
	b := &f.blocks[i]
	b.size -= size
	return b.start + b.size
}

func (f *freeList) index() {
	leaves := 1
	for leaves < len(f.blocks) {
		leaves *= 2
	}
	f.most = slices.Grow(f.most[:0], 2*leaves)[:2*leaves]
	clear(f.most)
	for i, b := range f.blocks {
		f.most[leaves+i] = b.size
	}
	for i := leaves - 1; i > 0; i-- {
		f.most[i] = max(f.most[2*i], f.most[2*i+1])
	}
	clear(f.recent[:])
}

// search returns the first block under a node that has size cells, or -1.
func (f *freeList) search(node int, size int32) int {
	if f.most[node] < size {
		return -1
	}
	if i := node - len(f.most)/2; i >= 0 {
		if f.most[node] = f.blocks[i].size; f.most[node] < size {
			return -1
		}
		return i
	}
	i := f.search(2*node, size)
	if i < 0 {
		i = f.search(2*node+1, size)
	}
	f.most[node] = max(f.most[2*node], f.most[2*node+1])
	return i
}
