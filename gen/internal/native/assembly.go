// Tangled from book/5-vector-pascal/80-assembly.md.

package native

import (
	"cmp"
	"slices"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/ilcg/selection"
)

// An Assembly is a program in the assembly language of one processor.
type Assembly struct {
	cpu        *CPU
	program    *ilcg.Program
	sel        *selection.Selector
	waiting    []*ilcg.Proc // named, and not yet compiled
	routines   []routine
	blockCount int
	symbols
	data
	faults
}

// A routine is a compiled procedure.
type routine struct {
	proc  *ilcg.Proc
	lines []line
}

// Assemble compiles the trees of p for cpu.
func Assemble(p *ilcg.Program, cpu *CPU) (*Assembly, error) {
	a := &Assembly{cpu: cpu, program: p}
	a.sel = selection.New(cpu.machine, a.name)
	a.reserveNames()
	a.startData()
	a.startFaults()
	rank := map[*ilcg.Proc]int{}
	for i, proc := range p.Procs {
		if rank[proc] = i - len(p.Procs); proc.Exported {
			a.procName(proc)
		}
		if proc.Site != nil && proc.Library {
			rank[proc] = i
		}
	}
	for i := 0; i < len(a.waiting); i++ {
		if err := a.compile(a.waiting[i]); err != nil {
			return nil, err
		}
	}
	slices.SortStableFunc(a.routines, func(r, s routine) int {
		return cmp.Compare(rank[r.proc], rank[s.proc])
	})
	return a, a.err
}
