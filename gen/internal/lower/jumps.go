// Tangled from book/5-vector-pascal/43-statements.md.

package lower

import (
	"slices"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/pascal/types"
)

// flow holds the loops and labels of one procedure.
type flow struct {
	counters map[*types.Var]*node // of the for statements now open
	labels   map[*types.Label]*ilcg.Label
	done     *ilcg.Label // just before the cleaning up, if needed
	unwind   *ilcg.Label // where a far jump is examined, if needed
}

func newFlow() flow {
	return flow{
		counters: map[*types.Var]*node{},
		labels:   map[*types.Label]*ilcg.Label{},
	}
}

func (r *routine) label(l *types.Label) *ilcg.Label {
	if r.labels[l] == nil {
		r.labels[l] = &ilcg.Label{Site: r.site, Name: "L" + itoa(l.Number)}
	}
	return r.labels[l]
}

func (r *routine) jump(l *ilcg.Label) {
	r.emit(&ilcg.Goto{Site: r.site, Label: l})
}

// leave jumps to one of the labels at the end, making it if need be.
func (r *routine) leave(l **ilcg.Label, name string) {
	if *l == nil {
		*l = &ilcg.Label{Site: r.proc.Site, Name: name}
	}
	r.jump(*l)
}

func (r *routine) control(s types.Stmt) {
	switch s := s.(type) {
	case *types.Labeled:
		r.label(s.Label).Site = r.site
		r.emit(r.label(s.Label))
		r.stmt(s.Body)
	case *types.Exit:
		r.leave(&r.done, "done")
	case *types.Goto:
		if s.Label.Owner == r.src {
			r.jump(r.label(s.Label))
		} else {
			r.farJump(s.Label)
		}
	}
}

// farJumps is what is known about the gotos that leave procedures.
type farJumps struct {
	numbers map[*types.Label]int64
	note    *ilcg.Object              // the pending label, and its frame
	sources []*ilcg.Proc              // the procedures that start a jump
	tests   map[*ilcg.Proc][]jumpTest // by callee; nil for an unknown one
}

// A jumpTest looks for a pending jump after a call.
type jumpTest struct {
	stmt ilcg.Stmt
	in   *ilcg.Proc
}

func findFarJumps(p *types.Program) farJumps {
	j := farJumps{
		numbers: map[*types.Label]int64{},
		tests:   map[*ilcg.Proc][]jumpTest{},
	}
	for _, proc := range append(slices.Clone(p.Main.Procs), p.Main.Body) {
		for _, l := range proc.Labels {
			if l.Far {
				j.numbers[l] = int64(len(j.numbers) + 1)
			}
		}
	}
	return j
}

func (l *lowerer) note() *node {
	if l.jumps.note == nil {
		l.jumps.note = &ilcg.Object{
			Name: "jump", Size: 16, Align: 8, Elem: ilcg.Int64, Global: true,
		}
		l.out.Globals = append(l.out.Globals, l.jumps.note)
	}
	return l.jumps.note.Address()
}

func (r *routine) farJump(l *types.Label) {
	r.store(r.note(), num(r.jumps.numbers[l]))
	r.store(plus(r.note(), 8), r.frameAt(l.Owner.Level))
	r.leave(&r.done, "done")
	r.jumps.sources = append(r.jumps.sources, r.proc)
}

// afterCall passes on any jump that callee, which may be nil, left pending.
func (r *routine) afterCall(callee *ilcg.Proc) {
	if len(r.jumps.numbers) == 0 {
		return
	}
	r.when(nonzero(word(r.note())), r.block(func() {
		r.leave(&r.unwind, "unwind")
	}))
	test := jumpTest{r.code[len(r.code)-1], r.proc}
	r.jumps.tests[callee] = append(r.jumps.tests[callee], test)
}

// body lowers the statements of the procedure, up to its cleaning up.
func (r *routine) body() {
	if r.level == 0 {
		for _, v := range builtAtStart(r.src.Unit) {
			r.build(r.place(v), v.Init)
		}
	}
	r.stmt(r.src.Body)
	r.at(r.src.End)
	r.checkResult()
	if r.unwind != nil {
		r.leave(&r.done, "done")
		r.emit(r.unwind)
		r.catch()
	}
	if r.done != nil {
		r.emit(r.done)
	}
}

func (r *routine) catch() {
	for _, l := range r.src.Labels {
		if l.Far {
			mine := both(op(ilcg.Eq, word(r.note()), num(r.jumps.numbers[l])),
				op(ilcg.Eq, word(plus(r.note(), 8)), r.frameAt(r.level)))
			r.when(mine, r.block(func() {
				r.store(r.note(), num(0))
				r.jump(r.label(l))
			}))
		}
	}
}

func (j *farJumps) prune(procs []*ilcg.Proc) {
	for work := append(j.sources, nil); len(work) > 0; work = work[1:] {
		for _, test := range j.tests[work[0]] {
			work = append(work, test.in)
		}
		delete(j.tests, work[0])
	}
	useless := map[ilcg.Stmt]bool{}
	for _, tests := range j.tests {
		for _, test := range tests {
			useless[test.stmt] = true
		}
	}
	for _, p := range procs {
		remove(&p.Body, useless)
	}
}

func remove(b *ilcg.Block, useless map[ilcg.Stmt]bool) {
	*b = slices.DeleteFunc(*b, func(s ilcg.Stmt) bool { return useless[s] })
	for _, s := range *b {
		for _, inner := range ilcg.Blocks(s) {
			remove(inner, useless)
		}
	}
}
