// Tangled from book/3-pascal-u/40-relaxation.md.

package bsc

import (
	"encoding/binary"
	"fmt"
	"strings"

	"pentad/gen/source"
)

const reach = 255 // of a short jump

type jump struct {
	from, to int // the indexes of items
	address  int // when all jumps are short
	span     int // the distance, kept up to date until it is out of reach
}

// crosses reports whether the length of an item counts in j's span.
func (j *jump) crosses(item int) bool {
	return j.from < item && item < j.to || j.to <= item && item < j.from
}

func addresses(items []item, isLong []bool) []int {
	at := make([]int, len(items)+1)
	var scratch [4]byte
	for i, it := range items {
		if it.jumps() {
			it.q = 0
		}
		at[i+1] = at[i] + len(encode(scratch[:0], it.instr))
		if isLong[i] {
			at[i+1]++
		}
	}
	return at
}

// relax says which items are long jumps, and which of them each pass found.
func relax(items []item) (isLong []bool, passes [][]jump) {
	isLong = make([]bool, len(items))
	var jumps []jump
	var tooFar []int // indexes of jumps
	at := addresses(items, isLong)
	for i, it := range items {
		if it.jumps() && !it.entry {
			distance := at[it.q] - (at[i] + 2)
			j := jump{i, it.q, at[i], max(distance, -distance)}
			if j.span > reach {
				tooFar = append(tooFar, len(jumps))
			}
			jumps = append(jumps, j)
		}
	}
	for len(tooFar) > 0 {
		var pass []jump
		for _, k := range tooFar {
			isLong[jumps[k].from], pass = true, append(pass, jumps[k])
		}
		var next []int
		for _, k := range tooFar {
			next = grow(jumps, k, next)
		}
		tooFar, passes = next, append(passes, pass)
	}
	return isLong, passes
}

// grow adds a byte to the short jumps that cross jumps[k], and appends to
// tooFar those that no longer reach.
func grow(jumps []jump, k int, tooFar []int) []int {
	grown, first := jumps[k], k
	for first > 0 && grown.address-jumps[first-1].address <= reach+2 {
		first--
	}
	for n := first; n < len(jumps); n++ {
		j := &jumps[n]
		if j.address-grown.address > reach {
			break
		}
		if j.span <= reach && j.crosses(grown.from) {
			if j.span++; j.span > reach {
				tooFar = append(tooFar, n)
			}
		}
	}
	return tooFar
}

func emit(items []item, at []int, isLong []bool) (code []byte) {
	for i, it := range items {
		if it.jumps() {
			if it.q = at[it.q] - (at[i] + 2); isLong[i] {
				it.q--
			}
		}
		if it.entry {
			code = binary.LittleEndian.AppendUint16(code, uint16(it.q))
		} else {
			code = encode(code, it.instr)
		}
	}
	return code
}

// Relaxation describes the passes in which the assembler sized p's jumps.
func (p *Program) Relaxation() (v source.View) {
	size := len(p.code)
	for _, pass := range p.passes {
		size -= len(pass)
	}
	v.Addf(0, "", "pass\tbytes of code\tjumps found out of reach")
	for n, pass := range p.passes {
		var found []string
		for _, j := range pass[:min(len(pass), 4)] {
			pl := p.placed[j.from]
			found = append(found, fmt.Sprintf("%.3s of line %d, going %d bytes",
				pl.op, pl.line, j.span))
		}
		if more := len(pass) - len(found); more > 0 {
			found = append(found, fmt.Sprintf("and %d more", more))
		}
		v.Addf(0, "", "%d\t%d\t%s", n+1, size, strings.Join(found, ", "))
		size += len(pass)
	}
	v.Addf(0, "", "%d\t%d\tnone", len(p.passes)+1, size)
	return v
}
