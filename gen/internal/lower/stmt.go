// Tangled from book/5-vector-pascal/43-statements.md.

package lower

import (
	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/internal/pascal/types"
)

func (r *routine) stmt(s types.Stmt) {
	if s == nil {
		return
	}
	r.at(s.Where().At)
	r.checked = s.Where().Checked
	switch s := s.(type) {
	case *types.Block:
		for _, inner := range s.List {
			r.stmt(inner)
		}
	case *types.If:
		cond := r.value(s.Cond)
		r.emit(&ilcg.If{
			Site: r.site, Cond: cond,
			Then: r.nested(s.Then), Else: r.nested(s.Else),
		})
	case *types.While:
		loop := &ilcg.While{Site: r.site}
		loop.Head = r.block(func() { loop.Cond = r.value(s.Cond) })
		loop.Body = r.nested(s.Body)
		r.emit(loop)
	case *types.Repeat:
		r.repeat(s)
	case *types.Assign:
		r.assign(s.Dst, s.Src)
	case *types.For:
		r.forLoop(s)
	case *types.Case:
		r.caseOf(s)
	case *types.With:
		r.bind(s.Ref, r.reference(s.X))
		r.stmt(s.Body)
	case *types.Labeled, *types.Goto, *types.Exit:
		r.control(s)
	case *types.CallStmt:
		r.call(s.Call)
	case *types.Map:
		r.mapping(s)
	case *types.Read:
		r.readItem(s)
	case *types.Write:
		r.writeItem(s)
	case *types.Std:
		r.standard(s)
	}
}

func (r *routine) nested(s types.Stmt) ilcg.Block {
	return r.block(func() { r.stmt(s) })
}

func (r *routine) repeat(s *types.Repeat) {
	loop := &ilcg.While{}
	loop.Head = r.block(func() {
		r.stmt(s.Body)
		r.at(s.Until.Pos())
		r.checked = s.Checked
		loop.Site, loop.Cond = r.site, op(ilcg.Not, r.value(s.Until))
	})
	r.emit(loop)
}

func (r *routine) assign(dst, src types.Expr) {
	src = r.settled(src, dst)
	switch t := dst.Type(); {
	case scalar(t):
		r.assignScalar(dst, r.value(src))
	case t.Open:
		from, into := r.pin(r.view(src)), r.pin(r.view(dst))
		r.checkShape(from, into)
		r.copyView(into, from)
	case t.Kind == types.Set && !t.Sorted:
		bits := r.words(src)
		r.putWords(r.address(dst), bits, t)
	default:
		r.checkWhole(dst)
		r.checkWhole(src)
		from := r.hold(r.address(src))
		r.copy(r.address(dst), from, t)
	}
}

func (r *routine) assignScalar(dst types.Expr, value *node) {
	t := dst.Type()
	if ref, ok := dst.(*types.VarRef); ok && !indirect(ref.Var) {
		r.define(ref.Var, true)
		if register := r.register(ref.Var); register != nil {
			r.set(register, as(value, t))
			return
		}
	}
	v := r.inOrder(2, func(i int) *node {
		if i == 0 {
			return value
		}
		return r.address(dst)
	})
	r.put(v[1], v[0], t)
}

func (r *routine) forLoop(s *types.For) {
	v, t := s.Var.Var, s.Var.T
	from, last := r.operands(s.From, s.To)
	loop := &ilcg.For{
		Site: r.site, Var: &ilcg.Var{Name: v.Name, Type: ilcg.Int64}, Step: 1,
		Start: r.hold(to(from, ilcg.Int64)), Stop: r.hold(to(last, ilcg.Int64)),
		Parallel: s.Parallel,
	}
	runs := op(ilcg.Le, loop.Start, loop.Stop)
	if s.Down {
		loop.Step, runs = -1, op(ilcg.Ge, loop.Start, loop.Stop)
	}
	if r.checked && !fits(s.From.Type(), t) {
		checks := r.block(func() {
			r.inRange(loop.Start, t)
			r.inRange(loop.Stop, t)
		})
		if len(checks) > 0 {
			r.when(runs, checks)
		}
	}
	counter := loop.Var.Get()
	if from.Type == ilcg.Int64 {
		counter = add(loop.Start, counter)
		loop.Start, loop.Stop = num(0), distance(loop)
	} else {
		runs = ilcg.Boolean(true)
	}
	loop.Body = r.block(func() {
		r.assignScalar(s.Var, as(counter, t))
		r.counters[v] = counter
		r.stmt(s.Body)
		delete(r.counters, v)
	})
	r.when(runs, ilcg.Block{loop})
	r.define(v, false)
}

// distance returns Stop - Start for a loop that runs, or else, if that
// overflows, a distance that will never be covered.
func distance(loop *ilcg.For) *node {
	gap, lower, wrapped := sub(loop.Stop, loop.Start), loop.Start, ilcg.Lt
	if loop.Step < 0 {
		lower, wrapped = loop.Stop, ilcg.Gt
	}
	if c, known := constant(lower); known && c >= 0 {
		return gap
	}
	return op(ilcg.Select, op(wrapped, gap, num(0)), num(loop.Step<<62), gap)
}

func (r *routine) caseOf(s *types.Case) {
	x := r.numeric(s.X)
	if x.Type != ilcg.Int32 {
		x = to(x, ilcg.Int64)
	}
	choice := &ilcg.Switch{Site: r.site, Value: r.hold(x)}
	if s.Else == nil && r.checked && !r.has(syntax.Extended) {
		choice.Default = r.block(func() {
			r.check(ilcg.Boolean(false), "no case label has the value %d",
				to(choice.Value, ilcg.Int64))
		})
	}
	for _, arm := range s.Arms {
		c := ilcg.Case{Body: r.nested(arm.Body)}
		for _, label := range arm.Labels {
			c.Spans = append(c.Spans, ilcg.Span(label))
		}
		choice.Cases = append(choice.Cases, c)
	}
	choice.Default = append(choice.Default, r.nested(s.Else)...)
	r.emit(choice)
}

func (r *routine) standard(s *types.Std) {
	switch s.Proc {
	case types.New, types.NewArray, types.SetLength, types.Dispose,
		types.Mark, types.Release:
		r.heapOperation(s.Proc, s.Args[0], s.Args[1:])
	case types.Pack, types.Unpack:
		r.pack(s.Proc, s.Args[0], s.Args[1], s.Args[2])
	case types.Halt:
		r.library("pascalexit", r.value(s.Args[0]))
	default:
		r.fileOperation(s.Proc, s.Args[0])
	}
}
