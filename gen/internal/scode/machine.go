// Tangled from book/4-s-algol/60-machine.md.

package scode

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"time"

	"pentad/gen/machine"
)

type vm struct {
	program *Program
	code    []decoded

	cp       int
	sf, sp   int
	psf, psp int

	main, pointers []int32
	heap           heap
	cells          int // of store, for all three

	files       files
	written     map[string]bool // the names of those opened for writing
	countsBytes bool            // the program seeks, or reads bytes
	meter       *machine.Meter
	ctx         context.Context
	cfg         machine.Config
	began       time.Time
}

// The cells of a control word.
const (
	codeAddress = iota
	staticLink  // SF of the frame in which the procedure was declared
	dynamicLink // SF of the caller
	pointerLink // PSF of this frame
	returnAddress
	markSize
)

// Variables returns the standard variables, in the order in which they
// stand at the base of the two stacks.
func Variables() []Field {
	return []Field{
		{"i.w", Int}, {"r.w", Int}, {"s.w", Int}, {"s.i", File}, {"s.o", File},
	}
}

const intWidth, realWidth, spaceWidth = markSize, markSize + 1, markSize + 2

// Run implements [machine.Program].
func (p *Program) Run(ctx context.Context, cfg machine.Config) error {
	return p.newVM(ctx, cfg).run()
}

func (p *Program) newVM(ctx context.Context, cfg machine.Config) *vm {
	m := &vm{program: p, ctx: ctx, cfg: cfg}
	m.meter = machine.NewMeter(ctx, cfg, m)
	m.began = m.meter.Now()
	m.cells = int(min(cfg.MemoryOr(512<<20), 1<<30) / 4)
	m.main = []int32{intWidth: 12, realWidth: 14, spaceWidth: 2}
	m.heap.begin(p.Classes, m.cells-m.cells/mainShare-m.cells/pointerShare)
	m.pointers = m.openStandardFiles()
	m.code = p.decode(&m.heap)
	if cfg.Trace == nil && cfg.Counts == nil && cfg.MaxSteps == 0 {
		fuse(m.code)
	}
	m.heap.open(cmp.Or(p.HeapCells, 1<<16))
	m.cp = int(p.Procs[len(p.Procs)-1].Start)
	m.sp, m.psp = len(m.main), len(m.pointers)
	return m
}

func (m *vm) run() error {
	err := m.guard(m.loop)
	return m.meter.Finish(cmp.Or(err, m.files.closeAll()))
}

type failure struct{ error }

func fail(format string, args ...any) {
	panic(failure{fmt.Errorf(format, args...)})
}

func check(err error) {
	if err != nil {
		panic(failure{err})
	}
}

func (m *vm) guard(f func() error) (err error) {
	defer func() {
		r := recover()
		if stop, ok := r.(failure); ok {
			err = stop.error
		} else if _, ok := r.(runtime.Error); ok && m.program.loaded {
			err = errors.New("the code file is not a valid program")
		} else if r != nil {
			panic(r)
		}
	}()
	return f()
}

// frames yields the code pointer and SF of each call, innermost first.
func (m *vm) frames(yield func(cp, sf int) bool) {
	cp, sf := m.cp, m.sf
	for 0 <= cp && cp < len(m.code) && yield(cp, sf) &&
		0 < sf && sf+markSize <= len(m.main) &&
		int(m.main[sf+dynamicLink]) < sf {
		cp, sf = int(m.main[sf+returnAddress])-1, int(m.main[sf+dynamicLink])
	}
}

func (m *vm) Calls(visit func(machine.Call)) {
	p := m.program
	for cp := range m.frames {
		visit(machine.Call{Proc: p.procAt(cp).Name, File: p.File,
			Line: int(p.Code[cp].Line)})
	}
}
