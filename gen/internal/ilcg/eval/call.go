// Tangled from book/5-vector-pascal/36-evaluating-calls.md.

package eval

import (
	"errors"
	"fmt"
	"slices"

	"pentad/gen/internal/ilcg"
)

// A routine is a procedure as the evaluator has laid it out.
type routine struct {
	proc      *ilcg.Proc
	first     *step // nil until it is translated
	variables []*ilcg.Var
	slotOf    map[*ilcg.Var]int
	width     int // slots in all
	offsets   map[*ilcg.Object]value
	frameSize value
}

func (e *evaluator) routine(p *ilcg.Proc) *routine {
	if e.routines[p] == nil {
		e.routines[p] = &routine{proc: p, width: firstVariable,
			slotOf:  map[*ilcg.Var]int{},
			offsets: map[*ilcg.Object]value{}}
	}
	return e.routines[p]
}

func (e *evaluator) translate(r *routine) {
	t := e.translator(r)
	for _, v := range r.proc.Params {
		t.slot(v)
	}
	end := &step{addr: hidden, site: r.proc.Site}
	end.run = func() *step { return e.leave(0) }
	r.first = t.block(r.proc.Body, end)
}

func (r *routine) reserve(slots int) int {
	r.width += slots
	return r.width - slots
}

func (r *routine) slot(v *ilcg.Var) int {
	if r.slotOf[v] == 0 {
		r.slotOf[v] = r.reserve(v.Type.Lanes())
		r.variables = append(r.variables, v)
	}
	return r.slotOf[v]
}

func (t *translator) address(o *ilcg.Object) *operand {
	switch _, placed := t.offsets[o]; {
	case o.External:
		return &operand{compute: func() value { panic(refusal(o.Name)) }}
	case o.Global:
		return &operand{offset: t.global(o)}
	case !placed:
		t.offsets[o] = t.frameSize
		t.frameSize += roundUp(min(value(o.Size), 2*stackLimit), alignment)
	}
	return &operand{slot: frameSlot, offset: t.offsets[o]}
}

func (e *evaluator) global(o *ilcg.Object) value {
	if e.globals[o] == 0 {
		a := e.calloc(value(o.Size))
		if a == 0 {
			must(fmt.Errorf("out of memory: %s needs %d bytes", o.Name, o.Size))
		}
		copy(e.at(a, value(o.Size)), o.Init)
		e.globals[o] = a
	}
	return e.globals[o]
}

const (
	stackLimit     = 256 << 20
	activationSize = 80 // what the record below is charged, in bytes
	stackChunk     = 64 << 10
)

// An activation is a call in progress, and the means to undo it.
type activation struct {
	routine    *routine
	call, next *step // the step that made it, and the one to return to
	result     int   // the caller's slot for the result
	base       int   // of its slots
	before     space // the frame space that the caller had
	chunk      value // memory to be freed on return, if not zero
}

type space struct{ next, end value }

type callStack struct {
	slots    []value // the newest activation's
	allSlots []value
	calls    []activation
	frames   space
	room     value // bytes that further calls may take
}

func newCallStack(room value) callStack {
	slots := make([]value, firstVariable)
	root := activation{routine: &routine{width: firstVariable}}
	return callStack{slots, slots, []activation{root}, space{}, room}
}

func (r *routine) cost() value {
	return activationSize + 8*value(r.width) + r.frameSize
}

var errStack = errors.New("stack overflow: calls are nested too deeply")

func (e *evaluator) enter(r *routine, args []*operand, a activation) *step {
	if r.first == nil {
		e.translate(r)
	}
	if r.cost() > e.room {
		must(errStack)
	}
	a.routine, a.call = r, e.now
	a.base = e.calls[len(e.calls)-1].base + len(e.slots)
	if a.base+r.width > len(e.allSlots) {
		e.allSlots = append(e.allSlots, make([]value, a.base+r.width)...)
	}
	if len(e.calls) == cap(e.calls) {
		e.calls = slices.Grow(e.calls, len(e.calls))
	}
	window := e.allSlots[a.base:][:r.width]
	clear(window)
	for i, arg := range args[:min(len(args), len(r.proc.Params))] {
		window[firstVariable+i] = e.get(arg)
	}
	a.before = e.frames
	if r.frameSize > e.frames.end-e.frames.next {
		size := max(r.frameSize, min(stackChunk, e.limit/16))
		if a.chunk = e.malloc(size); a.chunk == 0 {
			must(errStack)
		}
		e.frames = space{a.chunk, a.chunk + size}
	}
	window[frameSlot] = e.frames.next
	e.frames.next += r.frameSize
	e.slots, e.calls, e.room = window, append(e.calls, a), e.room-r.cost()
	return r.first
}

func (e *evaluator) leave(result value) *step {
	a, caller := &e.calls[len(e.calls)-1], &e.calls[len(e.calls)-2]
	if a.chunk != 0 {
		e.free(a.chunk)
	}
	e.calls = e.calls[:len(e.calls)-1]
	e.frames, e.room = a.before, e.room+a.routine.cost()
	e.slots = e.allSlots[caller.base:a.base]
	e.slots[a.result] = result
	return a.next
}

func (t *translator) call(s *ilcg.Call, next *step) func() *step {
	e, args := t.evaluator, t.scalars(s.Args)
	a := activation{next: next, result: scrapSlot}
	if s.Result != nil {
		a.result = t.slot(s.Result)
	}
	if s.Proc != nil {
		return e.caller(s.Proc, args, a)
	}
	target := t.scalar(s.Target)
	return func() *step { return e.caller(e.procAt(e.get(target)), args, a)() }
}

func (e *evaluator) caller(p *ilcg.Proc, args []*operand,
	a activation) func() *step {
	if p.External {
		f := e.foreign(p, args)
		return func() *step { e.slots[a.result] = f(); return a.next }
	}
	r := e.routine(p)
	return func() *step { return e.enter(r, args, a) }
}

const firstEntry = 1 << 60

func (e *evaluator) entryOf(p *ilcg.Proc) value {
	if !slices.Contains(e.entries, p) {
		e.entries = append(e.entries, p)
	}
	return firstEntry + value(slices.Index(e.entries, p))
}

func (e *evaluator) procAt(entry value) *ilcg.Proc {
	if entry-firstEntry >= value(len(e.entries)) {
		must(errors.New("call through a variable that holds no procedure"))
	}
	return e.entries[entry-firstEntry]
}

func (e *evaluator) start(args []string) *step {
	args = append([]string{e.program.name()}, args...)
	argv := e.calloc(8 * value(len(args)+1))
	for i, arg := range args {
		text := e.calloc(value(len(arg) + 1))
		if argv == 0 || text == 0 {
			must(errors.New("out of memory"))
		}
		copy(e.at(text, value(len(arg))), arg)
		e.write(ilcg.Int64, argv+8*value(i), text)
	}
	end := &step{addr: hidden}
	end.run = func() *step { panic(exit(e.slots[scrapSlot])) }
	return e.enter(e.routine(e.program.trees.Main),
		[]*operand{{offset: value(len(args))}, {offset: argv}},
		activation{next: end, result: scrapSlot})
}
