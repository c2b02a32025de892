// Tangled from book/4-s-algol/74-pdp11.md.

package scode

import (
	"slices"
	"testing"
)

func TestWords(t *testing.T) {
	p := &Program{Strings: []string{"abc"}}
	for in, want := range map[Instr][]uint16{
		{Op: Newline, A: 35}:               {0xd023},
		{Op: Jump, A: 1}:                   {0x8006},
		{Op: Apply, A: 6, B: 3}:            {0x9000 | 12<<5 | 3},
		{Op: Global + OfCall, A: 9}:        {0x4000 | 11<<10 | 18},
		{Op: Retract, T: Void, A: 8, B: 2}: {0x4000 | 13<<10 | 16, 5<<10 | 4},
		{Op: Eq, T: String}:                {4<<7 | 6},
		{Op: LdcShort, A: -64}:             {26<<7 | 64},
		{Op: LdcLong, A: -300}:             {29 << 7, 0xfed4},
		{Op: Load + OfPointer, A: 3, B: 2}: {34<<7 | 2, 6},
		{Op: Enter, A: 65, B: 1}:           {39<<7 | 1, 1<<10 | 2},
		{Op: LdcString}:                    {28 << 7, 0x8003, 0x6261, 0x63},
		RealLiteral(1):                     {27 << 7, 0o040200, 0},
	} {
		got, err := p.pack(in, []int32{4, 10}, 4)
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("%v: got %06o, %v; want %06o", in, got, err, want)
		}
	}
}
