// Tangled from book/2-pascal-p/24-types.md.

package types

import "testing"

func TestBytesFor(t *testing.T) {
	for _, c := range []struct{ lo, hi, want int64 }{
		{0, 255, 1}, {0, 256, 2}, {-128, 127, 1}, {-1, 128, 2},
		{0, 65535, 2}, {-1, 32768, 4}, {0, 1<<32 - 1, 4}, {-1, 1 << 31, 8},
	} {
		if got := bytesFor(c.lo, c.hi); got != c.want {
			t.Errorf("%d..%d takes %d, want %d", c.lo, c.hi, got, c.want)
		}
	}
}
