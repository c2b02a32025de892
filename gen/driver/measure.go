// Tangled from book/4-s-algol/80-measurement.md.

package driver

import (
	"context"
	"errors"
	"maps"
	"slices"

	"pentad/gen/internal/measure"
	"pentad/gen/machine"
)

// Stats holds the flow summary and instruction counts of a run. Its JSON
// form and its String are what "pentad stats" prints.
type Stats = measure.Report

// Measure runs an interpreted program and counts what it does. The weights
// give the time of each mnemonic, 1 by default. If the run began, there are
// Stats, whatever the error.
func Measure(ctx context.Context, p machine.Program, cfg machine.Config,
	weights map[string]float64) (*Stats, error) {
	l := p.Listing()
	if l == nil {
		return nil, errors.New("native code cannot be measured")
	}
	known := map[string]string{}
	maps.Copy(known, l.Help)
	for _, in := range l.Code {
		known[in.Op] = ""
	}
	for _, op := range slices.Sorted(maps.Keys(weights)) {
		if _, ok := known[op]; !ok {
			return nil, unknown("instruction", op, slices.Sorted(maps.Keys(known)))
		}
	}
	cfg.Counts = map[int]int64{}
	err := p.Run(ctx, cfg)
	return measure.Tally(l, cfg.Counts, weights), err
}
