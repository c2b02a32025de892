// Tangled from book/3-pascal-u/60-interpreter.md.

package bsc

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"pentad/gen/internal/textfile"
	"pentad/gen/machine"
)

const (
	stackBase  = 0o20744
	buffers    = 0o170000
	maxProgram = buffers - stackBase - markSize
)

// The parts of a mark, after the result.
const staticLink, dynamicLink, returnAddress, markSize = 4, 6, 8, 10

type store [1<<16 + 8]byte

func (s *store) word(address int) int {
	a := int(uint16(address))
	return int(uint16(s[a]) | uint16(s[a+1])<<8)
}

func (s *store) setWord(address, value int) {
	a := int(uint16(address))
	s[a], s[a+1] = byte(value), byte(value>>8)
}

func (s *store) integer(address int) int { return int(int16(s.word(address))) }

type computer struct {
	store
	*Program
	pc, sp, mp, np int

	codeBase, constantBase, heapEnd int

	cfg     machine.Config
	meter   *machine.Meter
	texts   []textfile.File
	fresh   [maxFiles]bool // a get would only fill the window
	started time.Time
	blocks  []int // the addresses given by new, if tracing
}

// Run runs p in a store of its own.
func (p *Program) Run(ctx context.Context, cfg machine.Config) error {
	m := &computer{Program: p, cfg: cfg, sp: stackBase, mp: stackBase}
	m.constantBase = buffers - len(p.constants)
	m.codeBase = m.constantBase - len(p.code)
	copy(m.store[m.constantBase:], p.constants)
	copy(m.store[m.codeBase:], p.code)
	room := min(int64(m.codeBase-stackBase), cfg.MemoryOr(buffers))
	m.heapEnd = (stackBase + int(room)) &^ 1
	m.np = m.heapEnd

	m.meter = machine.NewMeter(ctx, cfg, m)
	m.started = m.meter.Now()
	m.connect()
	err := cmp.Or(m.loop(), textfile.CloseAll(m.texts))
	return m.meter.Finish(m.locate(err))
}

func (m *computer) locate(err error) error {
	if err != nil && m.around(m.pc).line == 0 {
		return fmt.Errorf("at offset %d of the code: %w", m.pc, err)
	}
	return err
}

type trap struct{ error }

func fault(format string, args ...any) trap {
	return trap{fmt.Errorf(format, args...)}
}

func must(err error) {
	if err != nil {
		panic(trap{err})
	}
}

func (m *computer) loop() (err error) {
	defer func() {
		cause := recover()
		if t, ok := cause.(trap); ok {
			err = t.error
		} else if cause != nil {
			panic(cause)
		}
	}()
	for {
		fuel, err := m.meter.Take(m.pc)
		if err != nil {
			return err
		}
		for ; fuel > 0; fuel-- {
			if fuel > 1 {
				fuel = m.sprint(fuel-1) + 1
			}
			if stopped := m.step(); stopped {
				return nil
			}
		}
	}
}

var (
	errStack = errors.New("stack overflow: the stack has met the heap")
	errHeap  = errors.New("out of memory: the heap has met the stack")
)

// extend adds n bytes to the stack and returns them, cleared.
func (m *computer) extend(n int) []byte {
	if n > m.np-m.sp {
		panic(trap{errStack})
	}
	m.sp += n
	clear(m.store[m.sp-n : m.sp])
	return m.store[m.sp-n : m.sp]
}

// take removes n bytes from the stack and returns them.
func (m *computer) take(n int) []byte {
	if n > m.sp-stackBase {
		panic(fault("there is nothing on the stack"))
	}
	m.sp -= n
	return m.store[m.sp : m.sp+n]
}

func (m *computer) push(word int) { m.extend(2); m.setWord(m.sp-2, word) }
func (m *computer) pop() int      { m.take(2); return m.word(m.sp) }
func (m *computer) popInt() int   { return int(int16(m.pop())) }

func (m *computer) pushInt(n int) {
	if n != int(int16(n)) {
		panic(fault("integer overflow"))
	}
	m.push(n)
}

func truth(b bool) int {
	if b {
		return 1
	}
	return 0
}

func (m *computer) holds(a, n, sp int) bool {
	return a >= stackBase && a+n <= sp || a >= m.np && a+n <= m.heapEnd
}

// variable returns the n bytes at address a, to be read or written.
func (m *computer) variable(a, n int) []byte {
	if !m.holds(notNil(a), n, m.sp) {
		panic(fault("there is no variable at address %d", a))
	}
	return m.store[a : a+n]
}

func notNil(a int) int {
	if a < stackBase {
		panic(fault("a nil pointer is followed"))
	}
	return a
}

// value returns the n bytes at address a, which may be a constant's.
func (m *computer) value(a, n int) []byte {
	if a >= m.constantBase && a+n <= buffers+1 {
		return m.store[a : a+n]
	}
	return m.variable(a, n)
}
