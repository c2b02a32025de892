// Tangled from book/1-pascal0/70-stack-code.md.

package pascal0

import (
	"fmt"
	"math"
	"testing"
)

func TestStackEncoding(t *testing.T) {
	p, err := Compile(fileOf(`program p; var n: integer;
		begin while n > 0 do n := 300 - n end.`), Options{Machine: "stack"})
	const want = "1A 04 00 0D 08 00 0C 13 16 00 0D 08 00 0D 08 00 0C " +
		"0D 2C 01 1F 01 0E 0D 00 00 0F E9 FF 16"
	if err != nil {
		t.Fatal(err)
	}
	if got := fmt.Sprintf("% X", p.Code); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestHalves(t *testing.T) {
	for _, n := range []int{0, -1, 32767, 32768, -32769, 65535, 65536,
		math.MaxInt32, math.MinInt32, 0x7FFF8000} {
		if high, low := halves(n); high<<16^low != n || !fits16(high) ||
			!fits16(low) {
			t.Errorf("halves(%d) = %d, %d", n, high, low)
		}
	}
}
