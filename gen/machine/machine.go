// Tangled from book/0-foundations/40-machines.md.

// Package machine defines what all of the book's machines have in common:
// how a program is run, limited, listed and traced, and how it fails.
package machine

import (
	"context"
	"io"
	"time"
)

// A Program is compiled code. It may be run any number of times at once.
type Program interface {
	// Run runs the program to its end. The error is nil, a [*Fault],
	// an [Exit], or the reason that the run was stopped from outside.
	Run(ctx context.Context, cfg Config) error

	// Listing describes the instructions, or is nil for native code.
	Listing() *Listing
}

// A Config is all that a running program can reach. With the zero Config
// it has no input, no files and no limit on steps, and its output is lost.
type Config struct {
	Stdin          io.Reader
	Stdout, Stderr io.Writer
	Args           []string // the words after the program's name
	Files          FS
	Now            func() time.Time // the clock; nil means [time.Now]

	MaxSteps int64 // instructions to execute at most; 0 for no limit
	Memory   int64 // bytes of store; 0 for the machine's usual amount

	// Trace, if not nil, is called after each instruction, and may keep
	// the Step. An error ends the run, and is returned by Run.
	Trace func(*Step) error

	// Counts, if not nil, counts the executions of each instruction,
	// by its address.
	Counts map[int]int64
}

// MemoryOr returns c.Memory if it is set, and otherwise usual.
func (c Config) MemoryOr(usual int64) int64 {
	if c.Memory > 0 {
		return c.Memory
	}
	return usual
}
