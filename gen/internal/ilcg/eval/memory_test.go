// Tangled from book/5-vector-pascal/37-evaluator-memory.md.

package eval

import (
	"math"
	"testing"

	"pentad/gen/internal/ilcg"
	"pentad/gen/machine"
)

func TestWildAddressesAreFaults(t *testing.T) {
	for _, a := range []int64{0, 8, firstAddress - 1, 1 << 40, -1, -8} {
		err := program(&ilcg.Store{Site: site(false), Addr: long(a),
			Value: long(1)}).Run(t.Context(), machine.Config{})
		wantFault(t, err, "t.pas:2: invalid memory access")
	}
}

func TestAllocator(t *testing.T) {
	m := newMemory(4096)
	a, b := m.malloc(20), m.malloc(20)
	m.free(a)
	if c := m.malloc(30); c != a || b < a+20 {
		t.Errorf("blocks at %d, %d and %d", a, b, c)
	}
	if m.malloc(4090) != 0 || m.malloc(math.MaxUint64) != 0 {
		t.Error("the limit was passed")
	}
	m.free(b)
	defer func() { wantFault(t, stopped(recover()), "freed") }()
	m.free(b)
}
