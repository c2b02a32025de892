// Tangled from book/5-vector-pascal/80-assembly.md.

package native

import (
	"fmt"
	"strings"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/ilcg/desc"
	"pentad/gen/internal/ilcg/selection"
)

type line struct {
	text    string
	site    *ilcg.Site
	pattern string
	note    bool
	target  *block // of a conditional jump
}

func (f *function) line(format string, args ...any) {
	f.lines = append(f.lines, line{text: fmt.Sprintf(format, args...),
		site: f.sel.Site})
}

func (f *function) note(format string, args ...any) {
	f.line(format, args...)
	f.lines[len(f.lines)-1].note = true
}

func (f *function) write() {
	f.sel.Site = f.proc.Site
	f.cpu.convention.enter(f)
	blocks, labels := f.arrange()
	for i, b := range blocks {
		if len(b.insts) > 0 {
			f.sel.Site = b.insts[0].Site
		}
		if b.aligned {
			f.note(".p2align 5")
		}
		for _, id := range labels[b] {
			f.line("%s:", labelName(id))
		}
		for _, in := range b.insts {
			f.instruction(in)
		}
		if len(b.branches) == 1 {
			f.lines[len(f.lines)-1].target = b.branches[0]
		}
		if b.returns {
			f.note(".cfi_remember_state")
			f.cpu.convention.leave(f)
			f.note(".cfi_restore_state")
		} else if b.next != nil && (i+1 == len(blocks) || b.next != blocks[i+1]) {
			f.selected(func() { f.sel.Do(b.next.jump()) })
		}
	}
	f.relay()
	f.routines = append(f.routines, routine{f.proc, f.lines})
	f.largestFrame = max(f.largestFrame, f.size)
}

// arrange returns the blocks worth writing, and the labels that each needs.
func (f *function) arrange() (blocks []*block, labels map[*block][]int) {
	for i, b := range f.blocks {
		if end := b.destination(); end == b || i == 0 {
			blocks = append(blocks, b)
		} else {
			end.aligned = end.aligned || b.aligned
		}
	}
	labels, labelled := map[*block][]int{}, map[*block]bool{}
	label := func(b *block) {
		if end := b.destination(); !labelled[b] {
			labels[end], labelled[b] = append(labels[end], b.id), true
		}
	}
	for i, b := range blocks {
		for _, to := range b.branches {
			label(to)
		}
		if b.next != nil {
			b.next = b.next.destination()
			if i+1 == len(blocks) || b.next != blocks[i+1] {
				label(b.next)
			}
		}
	}
	return blocks, labels
}

func (b *block) destination() *block {
	if b.leadsTo == nil {
		if b.leadsTo = b; len(b.insts) == 0 && b.next != nil {
			b.leadsTo = b.next.destination()
		}
	}
	return b.leadsTo
}

func (f *function) instruction(in *selection.Inst) {
	f.sel.Site = in.Site
	from := tiedOperand(in)
	if in.Kind == selection.Copy {
		from = &in.Operands[1]
	}
	if from != nil && from.Reg != in.Operands[0].Reg {
		f.selected(func() {
			f.sel.Move(in.Operands[0].Reg, from.Reg, from.Type)
		})
	}
	if in.Kind == selection.Call && f.cpu.convention.beforeCall != nil {
		f.cpu.convention.beforeCall(f)
	}
	text := in.Text(func(r selection.Reg) *desc.Register {
		return f.lives[r].real
	})
	for text := range strings.Lines(text) {
		f.lines = append(f.lines, line{text: strings.TrimSuffix(text, "\n"),
			site: in.Site, pattern: in.Pattern})
	}
}

// selected writes the instructions that ask gets from the selector.
func (f *function) selected(ask func()) {
	var insts []*selection.Inst
	f.sel.Out = &insts
	f.alone(ask)
	for _, in := range insts {
		f.instruction(in)
	}
}
