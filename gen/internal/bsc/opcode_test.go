// Tangled from book/3-pascal-u/20-byte-code.md.

package bsc

import (
	"bytes"
	"testing"
)

func TestOpcodesAreTheManuals(t *testing.T) {
	for want, in := range map[string]instr{
		"\012": {ldci, 0, 10}, "\200\013": {ldci, 0, 11},
		"\300\000\001": {ldci, 0, 256}, "\033": {intersect, 0, 0},
		"\052": {neqi, 0, 0}, "\055": {ixa, 0, 2}, "\067": {lda, 0, 16},
		"\077": {stri, 0, 24}, "\100": {lodi, 0, 10}, "\117": {mst, 0, 3},
		"\122\004": {mst, 0, 4}, "\121\052": {fpp, 0, atan},
		"\125\042": {cio, 2, cwf}, "\126\026\003": {cio, 3, wri},
		"\220\022": {lda, 0, 18}, "\241\013": {lodi, 0, 11},
		"\246\005": {fjpf, 0, -5}, "\256\007": {cupf, 4, -7},
		"\257\007\006": {cupf, 6, 7}, "\371\001\002\003": {lods, 3, 513},
	} {
		if got := encode(nil, in); string(got) != want {
			t.Errorf("%v is %o, want %o", in, got, []byte(want))
		}
	}
}

func TestEveryOpcodeSurvivesTheRoundTrip(t *testing.T) {
	count := 0
	for n := range 256 {
		if !opcode(n).exists() {
			continue
		}
		count++
		code := []byte{byte(n), 77, 9, 9}
		in, next := decode(code, 0)
		if in.jumps() {
			in.q -= 2 + n/int(firstLong)
		}
		if got := encode(nil, in); !bytes.Equal(got, code[:next]) {
			t.Errorf("%v: %o came back as %o", opcode(n), code[:next], got)
		}
	}
	if count != 202 {
		t.Errorf("there are %d opcodes", count)
	}
}
