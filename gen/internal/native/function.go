// Tangled from book/5-vector-pascal/75-blocks.md.

// Package native turns ILCG trees into assembly language for a described
// processor, and has the system's C compiler make a program of that.
package native

import (
	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/ilcg/selection"
)

// A function is a procedure on its way through the back end.
type function struct {
	*Assembly
	frame
	proc   *ilcg.Proc
	blocks []*block // in the order in which they will be written
	cold   []*block // those that report faults, to go at the end
	now    *block   // the one being filled
	labels map[*ilcg.Label]*block
	putOff map[*ilcg.Var]*ilcg.If
	reads  map[*ilcg.Var]int // of each Bool
	lives  []life            // of each register
	lines  []line            // the finished text
}

func (a *Assembly) compile(proc *ilcg.Proc) error {
	f := &function{Assembly: a, proc: proc, labels: map[*ilcg.Label]*block{}}
	f.sel.Reset()
	f.sel.Site = proc.Site
	for _, step := range []func(){f.flatten, f.connect, f.coalesce,
		f.allocate, f.write} {
		if step(); f.sel.Err != nil {
			return f.sel.Err
		}
	}
	return nil
}

type block struct {
	id       int // makes its label
	insts    []*selection.Inst
	branches []*block // where its last instruction may jump
	next     *block   // where it goes otherwise, if anywhere
	returns  bool
	aligned  bool
	often    float64
	loop     *loop  // the innermost that holds it
	leadsTo  *block // itself, unless it turns out to be empty

	preds      []*block
	index      int             // among the blocks that can be reached
	arriving   []selection.Reg // live at its start, and not just before
	leaving    []selection.Reg // live at its end, and not just after
	start, end int             // positions, for liveness
}

type loop struct {
	parent        *loop
	depth         int // the procedure itself is a loop of depth 0
	before, after *block
	outer         bool // there is a loop inside it
	leaky         bool // a goto leaves it
}

// within returns the loop of the given depth that holds l, or l itself.
func (l *loop) within(depth int) *loop {
	for l.depth > depth {
		l = l.parent
	}
	return l
}

func (f *function) newBlock() *block {
	f.blockCount++
	return &block{id: f.blockCount}
}

// place continues the code in b.
func (f *function) place(b *block, often float64) {
	b.often, b.loop = min(often, 1e30), f.now.loop
	if f.now.next == nil && !f.now.returns {
		f.now.next = b
	}
	f.blocks = append(f.blocks, b)
	f.now, f.sel.Out = b, &b.insts
}

// jump ends the present block. What follows cannot be reached from it.
func (f *function) jump(to *block) {
	f.now.next = to
	f.place(f.newBlock(), f.now.often)
}

func (f *function) connect() {
	for work := []*block{f.blocks[0]}; len(work) > 0; {
		b := work[len(work)-1]
		work = work[:len(work)-1]
		for _, to := range append(b.branches, b.next) {
			if to == nil {
				continue
			}
			if to.preds = append(to.preds, b); len(to.preds) == 1 {
				work = append(work, to)
			}
			for l := b.loop; l != to.loop.within(l.depth); l = l.parent {
				l.leaky = l.leaky || to != l.after
			}
		}
	}
	all := append(f.blocks[1:], f.cold...)
	f.blocks = f.blocks[:1:1]
	for _, b := range all {
		if len(b.preds) > 0 {
			f.blocks = append(f.blocks, b)
		}
	}
}
