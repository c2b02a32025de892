// Tangled from book/5-vector-pascal/90-pipeline.md.

package driver

import (
	"context"
	"sync"

	"pentad/gen/internal/ilcg/eval"
	"pentad/gen/machine"
)

func (p pipeline) compileEvaluated(j *job) (machine.Program, error) {
	watched := sync.OnceValues(func() (machine.Program, error) {
		alone := *j
		alone.cores = 1 // the evaluator has no threads
		o, err := p.optimised(&alone)
		if err != nil {
			return nil, err
		}
		return eval.New(o.trees, j.file), nil
	})
	if j.asksOptimiser() {
		return watched()
	}
	trees, err := p.lowered(j)
	if err != nil {
		return nil, err
	}
	return evaluated{eval.New(trees, j.file), watched}, nil
}

func (j *job) asksOptimiser() bool {
	return j.cpu != "host" || j.flag("why") || j.setting("without") != ""
}

type evaluated struct {
	reference machine.Program
	watched   func() (machine.Program, error)
}

func (e evaluated) Run(ctx context.Context, cfg machine.Config) error {
	if cfg.Trace == nil && cfg.Counts == nil {
		return e.reference.Run(ctx, cfg)
	}
	p, err := e.watched()
	if err != nil {
		return err
	}
	return p.Run(ctx, cfg)
}

func (e evaluated) Listing() *machine.Listing {
	if p, err := e.watched(); err == nil {
		return p.Listing()
	}
	return e.reference.Listing()
}
