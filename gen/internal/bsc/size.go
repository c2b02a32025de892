// Tangled from book/3-pascal-u/80-weighing.md.

package bsc

import "pentad/gen/source"

// Size describes how much room p takes. It must have been assembled.
func (p *Program) Size() (v source.View) {
	var lengths [5]int
	for _, pl := range p.placed {
		lengths[pl.next-pl.at]++
	}
	v.Addf(0, "", "measure\tamount")
	v.Addf(0, "", "SC instructions\t%d", p.assembler.count)
	for n := 1; n < len(lengths); n++ {
		v.Addf(0, "", "%d-byte instructions\t%d", n, lengths[n])
	}
	v.Addf(0, "", "bytes of code\t%d", len(p.code))
	v.Addf(0, "", "bytes of constants\t%d", len(p.constants))
	v.Addf(0, "", "bytes an SC instruction\t%.3f",
		float64(p.weight())/float64(p.assembler.count))
	return v
}
