// Tangled from book/2-pascal-p/70-interpreter.md.

// Package computer runs SC code, in two ways: one instruction at a time
// on tagged cells, or as threaded code.
package computer

import (
	"context"
	"errors"
	"fmt"
	"math"

	"pentad/gen/internal/pcode"
	"pentad/gen/internal/textfile"
	"pentad/gen/machine"
	"pentad/gen/source"
)

// A tag says what a cell holds. Most tags are types; None is undefined.
type tag = pcode.Type

const (
	undefined = pcode.None
	link      = pcode.Multiple + 1 // part of a mark
)

func fromReal(x float64) int64 { return int64(math.Float64bits(x)) }
func toReal(v int64) float64   { return math.Float64frombits(uint64(v)) }

func fromBool(b bool) int64 {
	if b {
		return 1
	}
	return 0
}

const nilPointer = -1 << 40

func isNil(a int64) bool { return nilPointer <= a && a < nilPointer/2 }

type computer struct {
	*Program
	pc, sp, mp, np int

	store     []int64
	tags      []tag
	strict    bool    // a wrong tag is a fault
	heapEnd   int     // where the constants begin
	constants []int64 // for each LDC and LCA, the cell that it pushes
	slack     int     // cells to keep free between the stack and the heap

	sets   setTable
	files  []textfile.File
	blocks []int // where each variable in the heap begins, when tracing
	meter  *machine.Meter
	cfg    machine.Config
}

// A Program is SC code that is ready to run, any number of times at once.
type Program struct {
	code     *pcode.Program
	file     *source.File
	tagged   bool
	threaded bool
}

// Interpreted returns code as the plain interpreter runs it. If tagged,
// using an undefined value is a fault.
func Interpreted(code *pcode.Program, file *source.File, tagged bool) *Program {
	return &Program{code: code, file: file, tagged: tagged}
}

const (
	workingCells = 4 << 20
	usualMost    = 1 << 27 // a gigabyte
	mostCells    = 1 << 28
	leastCells   = 16
)

func (p *Program) cells(cfg machine.Config) int {
	cells := workingCells
	if call := p.code.Code[1]; call.Op == pcode.CUP {
		cells += max(p.code.Code[call.Q].Q, 0)
	}
	bytes := cfg.MemoryOr(8 * int64(min(cells, usualMost)))
	return min(max(int(bytes/8), leastCells), mostCells)
}

func (p *Program) load(cfg machine.Config) (m *computer, above []int64) {
	cells := p.cells(cfg)
	m = &computer{Program: p, sp: -1, np: cells, heapEnd: cells, cfg: cfg,
		strict: p.tagged, slack: markSize + 1,
		constants: make([]int64, len(p.code.Code))}
	for pc, in := range p.code.Code {
		switch m.constants[pc] = int64(in.Q); {
		case in.Op == pcode.LCA:
			m.constants[pc] = int64(cells + len(above))
			for _, c := range []byte(in.Text) {
				above = append(above, int64(c))
				above = append(above, make([]int64, p.code.CharSize-1)...)
			}
		case in.Op != pcode.LDC:
		case in.Type == pcode.Real:
			m.constants[pc] = fromReal(in.Real)
		case in.Type == pcode.Address:
			m.constants[pc] = nilPointer
		case in.Type == pcode.SetType:
			m.constants[pc] = m.sets.permanent(in.Set)
		}
	}
	return m, above
}

func (m *computer) allocate(above []int64) {
	m.store = make([]int64, m.heapEnd+len(above))
	m.tags = make([]tag, len(m.store))
	for i, v := range above {
		m.store[m.heapEnd+i], m.tags[m.heapEnd+i] = v, pcode.Char
	}
}

// Run runs the program. Its arguments name the files PRD and PRR.
func (p *Program) Run(ctx context.Context, cfg machine.Config) error {
	m, above := p.load(cfg)
	loop := m.interpret
	if p.threaded {
		loop, above = m.thread(above)
	}
	m.allocate(above)
	m.meter = machine.NewMeter(ctx, cfg, m)
	m.connect()
	err := catch(loop)
	if closing := textfile.CloseAll(m.files); err == nil {
		err = closing
	}
	err = m.meter.Finish(err)
	if f := new(machine.Fault); errors.As(err, &f) {
		f.Dump = m.dump()
	}
	return err
}

// A stop is the panic that ends a run.
type stop struct{ err error }

func fault(format string, args ...any) stop {
	return stop{fmt.Errorf(format, args...)}
}

func must(err error) {
	if err != nil {
		panic(stop{err})
	}
}

func catch(loop func()) (err error) {
	defer func() {
		reason := recover()
		s, ours := reason.(stop)
		if !ours {
			panic(reason)
		}
		err = s.err
	}()
	loop()
	return nil
}

func (m *computer) push(t tag, v int64) {
	sp := m.sp + 1
	m.sp, m.store[sp], m.tags[sp] = sp, v, t
}

func (m *computer) pop() int64 {
	m.sp--
	return m.store[m.sp+1]
}

// popAs pops a value whose bits would be nonsense as any other type.
func (m *computer) popAs(t tag) int64 {
	sp := m.sp
	if m.tags[sp] != t && m.strict {
		panic(wrongType)
	}
	m.sp = sp - 1
	return m.store[sp]
}

var wrongType = fault("a value is used as a type that it does not have")

// cellsAt returns address a as an index, if n cells there are in the store.
func (m *computer) cellsAt(a int64, n int) int {
	if a < 0 || a > int64(len(m.store)-n) {
		panic(stop{badAddress(a)})
	}
	return int(a)
}

type badAddress int64

func (a badAddress) Error() string {
	if isNil(int64(a)) {
		return "the pointer is nil"
	}
	return fmt.Sprintf("address %d is outside the store", int64(a))
}

func (m *computer) put(a int64, t tag, v int64) {
	if uint64(a) >= uint64(len(m.store)) {
		panic(stop{badAddress(a)})
	}
	m.store[a], m.tags[a] = v, t
}

func (m *computer) fetch(a int64) {
	i := m.cellsAt(a, 1)
	if m.tags[i] == undefined && m.strict && !m.onlyPassed() {
		if m.sp < i && i < m.np {
			panic(fault("cell %d is not in use: has it been released?", i))
		}
		panic(fault("%s is used before it is given a value", m.nameOf(i)))
	}
	m.push(m.tags[i], m.store[i])
}

func (m *computer) fetched(a int64) bool {
	if uint64(a) >= uint64(len(m.tags)) || m.tags[a] == undefined {
		return false
	}
	m.push(m.tags[a], m.store[a])
	return true
}

// onlyPassed reports whether the value being loaded is an argument.
func (m *computer) onlyPassed() bool {
	above := 0
	for _, in := range m.code.Code[m.pc+1:] {
		if in.Op == pcode.CUP && above < in.P {
			return true
		} else if in.Op == pcode.CUP {
			above++ // a later argument, and so a function
		}
		if above += effect(&in); above <= 0 || in.Op == pcode.UJP {
			break
		}
	}
	return false
}
