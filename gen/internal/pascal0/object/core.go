// Tangled from book/1-pascal0/62-memory.md.

package object

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"math"

	"pentad/gen/internal/textio"
	"pentad/gen/machine"
)

// A Core is the part of a running machine that is not its processor.
type Core struct {
	*Program
	Mem    []int32
	Meter  *machine.Meter
	Frames iter.Seq[Frame] // the innermost first
	PC     int             // of the next instruction, or one that failed
	Wrote  int             // the index in Mem of the latest store, or -1
	in     *textio.Reader
}

// A Processor executes instructions on a [Core].
type Processor interface {
	machine.Inspector
	Reset()                   // set the registers for the start of a run
	Execute(fuel int64) error // that many instructions, or until an error
}

// Halt is the error with which a Processor reports a normal end.
const Halt = machine.Exit(0)

const stackSpace, maxMemory = 8 << 20, 1 << 30 // bytes

// Run runs the program on vm.
func (c *Core) Run(ctx context.Context, cfg machine.Config,
	vm Processor) error {
	c.Meter = machine.NewMeter(ctx, cfg, vm)
	c.in, c.PC, c.Wrote = textio.NewReader(c.Meter.In), c.Main().Entry, -1
	need := int64(c.Main().Size) + 16
	size := min(cfg.MemoryOr(need+stackSpace), maxMemory)
	if size < need {
		return c.Meter.Finish(fmt.Errorf("the program needs at least %d bytes "+
			"of memory and has %d; give it more with --memory", need, size))
	}
	c.Mem = make([]int32, size/4)
	vm.Reset()
	for {
		fuel, err := c.Meter.Take(c.PC)
		if err == nil {
			err = vm.Execute(fuel)
		}
		if err != nil {
			return c.Meter.Finish(err)
		}
	}
}

// Read takes the next number of the input.
func (c *Core) Read() (int32, error) {
	n, err := c.in.Int(math.MinInt32, math.MaxInt32)
	return int32(n), err
}

// Write prints a blank and a number.
func (c *Core) Write(n int32) {
	c.Meter.Out.WriteByte(' ')
	textio.Int(c.Meter.Out, int64(n), 0)
}

// Taken reports whether a and b satisfy relation number rel, counting
// from 0 in the order =, <>, <, >=, <=, >.
func Taken(rel int, a, b int32) bool {
	outcome := byte(2)
	if a < b {
		outcome = 1
	} else if a > b {
		outcome = 4
	}
	return "\x02\x05\x01\x06\x03\x04"[rel]&outcome != 0
}

// Shift returns a shifted left by n places, or right by -n.
func Shift(a, n int32, arithmetic bool) int32 {
	switch {
	case n >= 0:
		return a << n
	case arithmetic:
		return a >> -int64(n)
	}
	return int32(uint32(a) >> -int64(n))
}

// The faults that need no further detail.
var (
	ErrDivide      = errors.New("division by zero")
	ErrAddress     = errors.New("the address is outside the memory")
	ErrInstruction = errors.New("illegal instruction")
)

// StackFull returns the fault for a stack that can grow no more.
func (c *Core) StackFull() error {
	return fmt.Errorf("stack overflow: all %d bytes of memory are in use; "+
		"end the recursion sooner, or give it more with --memory", 4*len(c.Mem))
}

// OutOfRange returns the fault for an instruction that has computed or
// checked n, and found it too large or too small.
func (c *Core) OutOfRange(n int64) error {
	if b, ok := c.Bounds[c.PC]; ok {
		return fmt.Errorf("index %d is outside the bounds %d..%d",
			n+int64(b[0]), b[0], b[1])
	}
	return fmt.Errorf("integer overflow: the result would be %d", n)
}
