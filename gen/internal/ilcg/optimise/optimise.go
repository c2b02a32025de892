// Tangled from book/5-vector-pascal/60-passes.md.

// Package optimise rewrites ILCG trees into faster ones. It turns loops
// into vector code as far as a given processor allows.
package optimise

import (
	"slices"

	"pentad/gen/internal/ilcg"
)

// Options say how hard to try, and for which processor.
type Options struct {
	Level   int // 0 to 3
	Target  ilcg.Target
	Without []string // passes to leave out, by the names in Passes
	Cores   int      // the most threads that a loop may be shared among
	Grain   int64    // the least work for one of them; 0 for the usual
}

type pass struct {
	name  string
	level int
	run   func(*optimiser, *ilcg.Proc)
}

// pipeline lists the passes in stages. A stage takes each procedure in
// turn through its passes, after a fresh survey of the whole program.
func pipeline() [][]pass {
	type o = optimiser
	promote := pass{"promote", 0, (*o).promote}
	simplify := pass{"simplify", 1, (*o).simplify}
	sweep := pass{"sweep", 1, (*o).sweep}
	unroll := pass{"unroll", 2, (*o).unroll}
	return [][]pass{
		{promote, {"share", 1, (*o).shareGlobals}, simplify, sweep},
		{{"inline", 2, (*o).inline}},
		{simplify, sweep},
		{
			promote, {"cache", 1, (*o).cache},
			simplify, {"choose", 1, (*o).choose}, sweep,
			{"collapse", 2, (*o).collapse}, unroll, simplify, sweep,
			{"version", 1, (*o).version}, {"contract", 1, (*o).contract},
			{"lift", 1, (*o).lift}, {"fuse", 2, (*o).fuse},
			{"split", 1, (*o).split},
		},
		{
			{"pack", 2, (*o).pack}, {"jam", 2, (*o).jam},
			{"tile", 2, (*o).tile}, {"transpose", 2, (*o).transpose},
			simplify, {"divide", 1, (*o).divide}, sweep,
			{"vectorise", 1, (*o).vectorise}, unroll, simplify, sweep,
			{"hoist", 1, (*o).hoist}, {"stride", 2, (*o).stride},
			{"share", 1, (*o).share}, {"ranges", 1, (*o).ranges}, sweep,
		},
	}
}

type optimiser struct {
	Options
	program *ilcg.Program
	memory
	remarks []Remark
	cold    map[*ilcg.For]bool        // loops that are not worth improving
	leaves  map[*ilcg.For][]*ilcg.Var // what a loop sets for later use
	inlined map[*ilcg.Proc]bool       // true once done, false meanwhile
	tidied  map[*ilcg.Proc][]part     // as the last sweep left it
}

// Run optimises p in place, and reports what became of each loop.
func Run(p *ilcg.Program, options Options) []Remark {
	o := &optimiser{Options: options, program: p,
		cold:    map[*ilcg.For]bool{},
		leaves:  map[*ilcg.For][]*ilcg.Var{},
		inlined: map[*ilcg.Proc]bool{},
		tidied:  map[*ilcg.Proc][]part{}}
	for _, stage := range pipeline() {
		o.memory = survey(p)
		for _, proc := range p.Procs {
			for i, pass := range stage {
				if !proc.External && o.enabled(pass.name, pass.level) {
					o.apply(pass, i > 0 && stage[i-1].name == "simplify", proc)
				}
			}
		}
	}
	return o.remarks
}

// A part is a statement of a procedure, or one of its expressions.
type part struct {
	stmt ilcg.Stmt
	node *ilcg.Node
}

func partsOf(p *ilcg.Proc) (parts []part) {
	p.Body.Walk(func(s ilcg.Stmt) {
		parts = append(parts, part{stmt: s})
		for _, place := range ilcg.Operands(s) {
			parts = append(parts, part{node: *place})
		}
	})
	return parts
}

func (o *optimiser) apply(pass pass, simplified bool, p *ilcg.Proc) {
	tidying := pass.name == "simplify" || pass.name == "sweep"
	if tidying && slices.Equal(o.tidied[p], partsOf(p)) {
		return
	}
	pass.run(o, p)
	if _, again := o.tidied[p]; pass.name == "sweep" {
		if o.tidied[p] = nil; again && simplified {
			o.tidied[p] = partsOf(p)
		}
	}
}

func (o *optimiser) enabled(name string, level int) bool {
	return o.Level >= level && !slices.Contains(o.Without, name)
}

// Passes returns the names that Options.Without may hold, sorted.
func Passes() []string {
	names := []string{"narrow", "interleave", "mask"}
	for _, pass := range slices.Concat(pipeline()...) {
		names = append(names, pass.name)
	}
	slices.Sort(names)
	return slices.Compact(names)
}
