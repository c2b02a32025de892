// Tangled from book/3-pascal-u/30-assembler.md.

package bsc

import (
	"bytes"
	"encoding/binary"
	"slices"
)

type constants struct {
	table  []byte
	placed map[string]int    // the values asked for so far
	pairs  map[[2]byte][]int // where each pair of bytes occurs
	ranges [][2]int          // the bounds of checks
}

func newConstants() constants {
	return constants{placed: map[string]int{}, pairs: map[[2]byte][]int{}}
}

// place returns the offset of a copy of value that op can load.
func (c *constants) place(value []byte, op opcode) int {
	align := 2
	if op == lca {
		align = 1
	}
	at, ok := c.placed[string(value)]
	if !ok || at%align != 0 {
		at = c.search(value, align)
		c.placed[string(value)] = at
	}
	return at
}

func (c *constants) search(value []byte, align int) int {
	if len(value) >= 2 {
		places := c.pairs[[2]byte(value)]
		for _, at := range places[max(0, len(places)-100):] {
			if at%align == 0 && bytes.HasPrefix(c.table[at:], value) {
				return at
			}
		}
	}
	old := len(c.table)
	at := max(0, old-min(len(value), 16))
	for at%align != 0 || at < old && !bytes.HasPrefix(value, c.table[at:]) {
		at++
	}
	if at > old {
		c.table = append(c.table, 0)
	}
	c.table = append(c.table[:at], value...)
	for i := max(0, old-1); i+1 < len(c.table); i++ {
		pair := [2]byte(c.table[i:])
		c.pairs[pair] = append(c.pairs[pair], i)
	}
	return at
}

func (a *assembler) check(lo, hi int) {
	c, bounds := &a.constants, [2]int{lo, hi}
	if !slices.Contains(c.ranges, bounds) && len(c.ranges) < maxRanges {
		c.ranges = append(c.ranges, bounds)
	}
	if n := slices.Index(c.ranges, bounds); n >= 0 {
		a.add(csp, 0, firstRange+2*n)
		return
	}
	a.add(ldci, 0, int(uint16(lo)))
	a.add(ldci, 0, int(uint16(hi)))
	a.add(csp, 0, chk)
}

// rangeBack returns how far from the table's end the bounds of csp q begin.
func rangeBack(q int) int { return 2*(q-firstRange) + 4 }

// finish returns the whole table, which is a number of words long.
func (c *constants) finish() []byte {
	table := append(c.table, make([]byte, len(c.table)%2)...)
	for _, r := range slices.Backward(c.ranges) {
		table = binary.LittleEndian.AppendUint16(table, uint16(r[0]))
		table = binary.LittleEndian.AppendUint16(table, uint16(r[1]))
	}
	return table
}
