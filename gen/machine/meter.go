// Tangled from book/0-foundations/50-meter.md.

package machine

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"
)

// An Inspector is a running machine, as a [Meter] sees it.
type Inspector interface {
	Listing() *Listing

	// Snapshot returns a new picture of the machine's state.
	Snapshot() State

	// Calls visits the chain of calls, innermost first.
	Calls(visit func(Call))
}

// A Meter limits, counts and traces one run of an interpreter.
type Meter struct {
	fuel   int64 // instructions that may begin before the next Visit
	issued int64 // all the fuel handed out so far

	In    io.Reader        // the program's input, not decoded
	Out   *bufio.Writer    // its output; the meter flushes it and checks it
	Files FS               // never nil
	Now   func() time.Time // nor is this

	ctx context.Context
	cfg Config
	vm  Inspector
	out recorder

	listing *Listing
	step    *Step // begun, and not yet reported
	cells   map[location]Cell
	stopped error // by the Trace function
}

// NewMeter returns a meter for one run of vm.
func NewMeter(ctx context.Context, cfg Config, vm Inspector) *Meter {
	m := &Meter{ctx: ctx, cfg: cfg, vm: vm, Files: cfg.Files, Now: cfg.Now}
	if m.Now == nil {
		m.Now = time.Now
	}
	if m.Files == nil {
		m.Files = NewMemFS(nil)
	}
	m.out = recorder{w: cmp.Or(cfg.Stdout, io.Discard), keep: cfg.Trace != nil}
	m.Out = bufio.NewWriterSize(&m.out, 32<<10)
	m.In = prompter{cfg.Stdin, m.Out}
	return m
}

// Tick must be called before each instruction. If it returns true,
// [Meter.Visit] must be called too.
func (m *Meter) Tick() bool {
	m.fuel--
	return m.fuel < 0
}

// ErrSteps is the cause of the fault that ends a run at its MaxSteps.
var ErrSteps = errors.New("step limit reached")

// Visit attends to whatever is due before the instruction at addr.
// If it returns an error, the machine must stop with that error.
func (m *Meter) Visit(addr int) error {
	if err := m.report(); err != nil {
		return err
	}
	if m.cfg.MaxSteps > 0 && m.issued >= m.cfg.MaxSteps {
		return fmt.Errorf("%w after %d steps", ErrSteps, m.issued)
	}
	const tank = 1 << 18
	if m.issued%tank == 0 || m.cfg.Trace != nil {
		if err := cmp.Or(m.ctx.Err(), m.flush()); err != nil {
			return err
		}
	}
	grant := int64(tank)
	if m.cfg.MaxSteps > 0 {
		grant = min(grant, m.cfg.MaxSteps-m.issued)
	}
	if m.cfg.Counts != nil {
		m.cfg.Counts[addr]++
		grant = 1
	}
	if m.cfg.Trace != nil {
		m.begin(addr)
		grant = 1
	}
	m.issued += grant
	m.fuel = grant - 1 // this instruction burns the first unit
	return nil
}

// Take is Tick and Visit for a machine that counts its own fuel. It returns
// how many instructions, at least one, must be executed before the next
// Take, unless the run ends first.
func (m *Meter) Take(addr int) (int64, error) {
	err := m.Visit(addr)
	return m.fuel + 1, err
}

func (m *Meter) begin(addr int) {
	if m.listing == nil {
		m.listing = m.vm.Listing()
		first := m.vm.Snapshot()
		m.cells = first.mark(nil)
	}
	s := &Step{N: m.issued + 1, Addr: addr, Op: "?"}
	if in := m.listing.At(addr); in != nil {
		s.Op, s.Operands = in.Op, in.Operands
		s.Line, s.Proc = in.Line, in.Proc
		s.File = Call{File: m.listing.FileOf(in)}.fileName()
	}
	m.step = s
}

// report completes the step that was begun, if any, and delivers it.
func (m *Meter) report() error {
	s := m.step
	if s == nil {
		return nil
	}
	m.step = nil
	s.State = m.vm.Snapshot()
	m.cells = s.mark(m.cells)
	m.Out.Flush() // an error will be seen again by flush
	s.Output = m.out.text.String()
	m.out.text.Reset()
	m.stopped = m.cfg.Trace(s)
	return m.stopped
}

// Finish ends a run that stopped with err, and returns what Run should.
// Any error of the program's own making becomes a [*Fault].
func (m *Meter) Finish(err error) error {
	m.report()
	unwritten := m.flush()
	if err == nil || errors.As(err, new(Exit)) {
		err = cmp.Or(unwritten, m.stopped, err)
	}
	switch {
	case err == nil, errors.Is(err, Exit(0)):
		return nil
	case errors.As(err, new(Exit)), errors.As(err, new(*Fault)),
		errors.Is(err, m.stopped):
		return err
	case m.ctx.Err() != nil:
		return m.ctx.Err()
	}
	return NewFault(err, m.vm.Calls)
}

func (m *Meter) flush() error {
	if err := m.Out.Flush(); err != nil {
		return fmt.Errorf("cannot write the output: %w", err)
	}
	return nil
}

type recorder struct {
	w    io.Writer
	keep bool
	text strings.Builder
}

func (r *recorder) Write(p []byte) (int, error) {
	if r.keep {
		r.text.Write(p)
	}
	return r.w.Write(p)
}

// A prompter flushes the output before it waits for input.
type prompter struct {
	in  io.Reader
	out *bufio.Writer
}

func (p prompter) Read(buf []byte) (int, error) {
	if p.in == nil {
		return 0, io.EOF
	}
	p.out.Flush()
	return p.in.Read(buf)
}
