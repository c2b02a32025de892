// Tangled from book/5-vector-pascal/35-evaluating-statements.md.

// Package eval runs ILCG trees directly, in pure Go. It is the reference
// against which native code is judged, and runs where that cannot.
package eval

import (
	"bufio"
	"context"
	"errors"

	"pentad/gen/internal/ilcg"
	"pentad/gen/machine"
)

// A step is a translated statement, or one part of a loop.
type step struct {
	run     func() *step // does the work and says what follows
	addr    int          // in the listing, or hidden
	site    *ilcg.Site
	results []result // of its vector operators
}

const hidden = -1

type evaluator struct {
	memory
	callStack
	library
	program  *Program
	meter    *machine.Meter
	now      *step // the step being taken
	shown    *step // the last that the meter was told of
	routines map[*ilcg.Proc]*routine
	entries  []*ilcg.Proc // those whose addresses have been taken
	globals  map[*ilcg.Object]value
}

func newEvaluator(p *Program, cfg machine.Config) *evaluator {
	e := &evaluator{program: p, now: &step{}, shown: &step{},
		routines: map[*ilcg.Proc]*routine{},
		globals:  map[*ilcg.Object]value{}}
	e.memory = newMemory(value(cfg.MemoryOr(defaultMemory)))
	e.callStack = newCallStack(min(e.limit, stackLimit))
	return e
}

// Run runs the program's Main.
func (p *Program) Run(ctx context.Context, cfg machine.Config) error {
	if p.trees.Main == nil {
		return errors.New("a library has no main program to run")
	}
	e := newEvaluator(p, cfg)
	e.meter = machine.NewMeter(ctx, cfg, e)
	e.input = bufio.NewReader(e.meter.In)
	err := e.loop(ctx, cfg)
	if closing := e.closeAll(); err == nil {
		err = closing
	}
	return e.meter.Finish(err)
}

func (e *evaluator) loop(ctx context.Context, cfg machine.Config) (err error) {
	defer func() { err = stopped(recover()) }()
	meter, unseen := e.meter, int64(0)
	if cfg.Trace != nil {
		e.placeGlobals()
	}
	for s := e.start(cfg.Args); ; s = s.run() {
		e.now = s
		if s.addr == hidden {
			if unseen++; unseen%checkEvery == 0 {
				must(libraryMayGoOn(ctx, cfg, unseen))
			}
		} else if meter.Tick() {
			must(meter.Visit(s.addr))
			e.shown = s
		}
	}
}

// A stop is the panic that ends a run. Its error may be nil.
type stop struct{ err error }

func must(err error) {
	if err != nil {
		panic(stop{err})
	}
}

func stopped(reason any) error {
	switch reason := reason.(type) {
	case stop:
		return reason.err
	case badAddress:
		return reason
	}
	panic(reason)
}

const (
	checkEvery  = 1 << 14
	libraryRate = 1 << 10 // hidden steps allowed for each visible one
)

func libraryMayGoOn(ctx context.Context, cfg machine.Config,
	taken int64) error {
	if cfg.MaxSteps > 0 && taken/libraryRate-checkEvery > cfg.MaxSteps {
		return errors.New("too many steps: this statement does not finish")
	}
	return ctx.Err()
}
