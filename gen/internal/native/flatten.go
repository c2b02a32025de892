// Tangled from book/5-vector-pascal/75-blocks.md.

package native

import (
	"slices"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/ilcg/desc"
	"pentad/gen/internal/ilcg/selection"
)

// branch jumps to a block if cond has the value when.
func (f *function) branch(cond *ilcg.Node, when bool, to *block) {
	both := cond.Op == ilcg.AndAlso || cond.Op == ilcg.And
	either := cond.Op == ilcg.OrElse || cond.Op == ilcg.Or
	switch {
	case cond.Op == ilcg.Not:
		f.branch(cond.Args[0], !when, to)
	case cond.Op == ilcg.Get && f.putOff[cond.Var] != nil:
		f.decide(f.putOff[cond.Var], when, to)
	case both && !when || either && when:
		f.branch(cond.Args[0], when, to)
		f.branch(cond.Args[1], when, to)
	case both || either:
		decided := f.newBlock()
		f.branch(cond.Args[0], !when, decided)
		f.branch(cond.Args[1], when, to)
		f.place(decided, f.now.often)
	case cond.Op != ilcg.Const:
		if cond = f.prepare(cond); !when {
			cond = opposite(cond)
		}
		f.sel.Do(action(desc.Branch, cond, to.jump()))
		f.now.branches = []*block{to}
		f.place(f.newBlock(), f.now.often)
	case (cond.Value != 0) == when:
		f.jump(to)
	}
}

func opposite(cond *ilcg.Node) *ilcg.Node {
	switch op := cond.Op; {
	case op == ilcg.Eq || op == ilcg.Ne:
		return ilcg.Make(ilcg.Eq+(ilcg.Ne-op), cond.Args...)
	case op.IsComparison() && !cond.Args[0].Type.IsFloat():
		return ilcg.Make(ilcg.Lt+(ilcg.Ge-op), cond.Args...)
	}
	return ilcg.Make(ilcg.Not, cond)
}

// action makes a statement in the form that the selector takes.
func action(op ilcg.Op, args ...*ilcg.Node) *ilcg.Node {
	return ilcg.Typed(op, ilcg.Void, args...)
}

func (b *block) jump() *ilcg.Node {
	return action(desc.Jump, &ilcg.Node{Op: desc.Place,
		Value: ilcg.Value(b.id)})
}

func (f *function) flatten() {
	f.now = &block{loop: &loop{}}
	f.place(f.newBlock(), 1)
	f.receive()
	f.statements(f.proc.Body)
	f.giveBack(nil)
}

func (f *function) statement(s ilcg.Stmt) {
	f.sel.Site = s.Where()
	switch s := s.(type) {
	case *ilcg.Assign:
		f.sel.Assign(s.Var, f.prepare(s.Value))
	case *ilcg.Store:
		place := ilcg.Typed(ilcg.Load, s.Value.Type, s.Addr)
		if s.Mask != nil {
			place = ilcg.Typed(ilcg.MaskedLoad, s.Value.Type, s.Addr, s.Mask)
		}
		f.sel.Do(f.prepare(action(desc.Store, place, s.Value)))
	case *ilcg.Label:
		f.place(f.label(s), f.now.often)
	case *ilcg.Goto:
		f.jump(f.label(s.Label))
	case *ilcg.Call:
		f.call(s)
		f.calls = true
	case *ilcg.Return:
		f.giveBack(s.Value)
	case *ilcg.If:
		f.ifThen(s)
	case *ilcg.Switch:
		f.choose(s)
	case *ilcg.For:
		f.count(s)
	case *ilcg.While:
		f.while(s)
	case *ilcg.Check:
		f.check(s)
	}
}

func (f *function) ifThen(s *ilcg.If) {
	if len(s.Then) == 1 {
		if g, ok := s.Then[0].(*ilcg.Goto); ok {
			f.branch(s.Cond, true, f.label(g.Label))
			f.statements(s.Else)
			return
		}
	}
	f.fork(s, f.statements)
}

func (f *function) label(l *ilcg.Label) *block {
	if f.labels[l] == nil {
		f.labels[l] = f.newBlock()
	}
	return f.labels[l]
}

func (f *function) fork(s *ilcg.If, arm func(ilcg.Block)) {
	often, other, end := f.now.often, f.newBlock(), f.newBlock()
	first, second, swapped := s.Then, s.Else, slight(s.Then) && !slight(s.Else)
	if swapped {
		first, second = second, first
	}
	f.sel.Site = s.Site
	f.branch(s.Cond, swapped, other)
	f.place(f.newBlock(), often/2)
	arm(first)
	f.jump(end)
	f.place(other, often/2)
	arm(second)
	f.place(end, often)
}

func slight(arm ilcg.Block) bool {
	if len(arm) != 1 {
		return len(arm) == 0
	}
	a, ok := arm[0].(*ilcg.Assign)
	return ok && (a.Value.Op == ilcg.Get ||
		a.Value.Op == ilcg.Const && a.Var.Type == ilcg.Bool)
}

// repeat makes a loop of what body flattens, which jumps back to top.
// It is entered at entry, if that is not nil.
func (f *function) repeat(entry *block, body func(top *block)) {
	often, parent, top := f.now.often, f.now.loop, f.newBlock()
	l := &loop{parent: parent, depth: parent.depth + 1,
		before: f.newBlock(), after: f.newBlock()}
	parent.outer = true
	if f.place(l.before, often); l.depth == 1 {
		f.sel.Keep(&l.before.insts)
		defer f.sel.Keep(nil)
	}
	f.now.next = entry
	f.place(top, 8*often)
	top.loop = l
	body(top)
	f.place(l.after, often)
	l.after.loop, top.aligned = parent, !l.outer
}

func (f *function) count(s *ilcg.For) {
	stop, going, end := s.Stop, ilcg.Le, f.newBlock()
	if s.Step < 0 {
		going = ilcg.Ge
	}
	steady := stop.Op == ilcg.Const || stop.Op == ilcg.Get && stop.Var != s.Var
	if steady && stop.Op == ilcg.Get {
		s.Body.Walk(func(inner ilcg.Stmt) {
			steady = steady && ilcg.Defines(inner) != stop.Var
		})
	}
	if !steady {
		limit := &ilcg.Var{Type: stop.Type}
		f.sel.Assign(limit, f.prepare(stop))
		stop = limit.Get()
	}
	f.sel.Assign(s.Var, f.prepare(s.Start))
	more := ilcg.Make(going, s.Var.Get(), stop)
	if s.Start.Op != ilcg.Const || stop.Op != ilcg.Const ||
		ilcg.Apply(more, s.Start.Value, stop.Value, 0) == 0 {
		f.branch(more, false, end)
	}
	f.repeat(nil, func(top *block) {
		f.statements(s.Body)
		f.sel.Site = s.Site
		f.sel.Assign(s.Var, plus(s.Var.Get(), s.Step))
		f.branch(more, true, top)
	})
	f.place(end, f.now.often)
}

func (f *function) while(s *ilcg.While) {
	var entry *block
	end := f.newBlock()
	test := func(when bool, to *block) {
		f.statementsBefore(s.Head, s.Cond)
		f.sel.Site = s.Site
		f.branch(s.Cond, when, to)
	}
	if len(s.Body) > 0 && copiable(s.Head) {
		test(false, end)
	} else if len(s.Body) > 0 {
		entry = f.newBlock()
	}
	f.repeat(entry, func(top *block) {
		if f.statements(s.Body); entry != nil {
			f.place(entry, f.now.often)
		}
		test(true, top)
	})
	f.place(end, f.now.often)
}

func copiable(head ilcg.Block) bool {
	for _, s := range head {
		if _, label := s.(*ilcg.Label); label || ilcg.Blocks(s) != nil {
			return false
		}
	}
	return len(head) <= 8
}

func (f *function) check(s *ilcg.Check) {
	failed := f.newBlock()
	f.branch(s.Cond, false, failed)
	hot, now := f.blocks, f.now
	f.blocks, f.now = f.cold, &block{loop: now.loop}
	f.place(failed, 0)
	f.call(f.faultCall(s))
	f.cold, f.checks = f.blocks, true
	f.blocks, f.now, f.sel.Out = hot, now, &now.insts
}

// emit adds an instruction that has no text, only operands.
func (f *function) emit(operands ...selection.Operand) {
	f.now.insts = append(f.now.insts, &selection.Inst{
		Kind: selection.Effect, Site: f.sel.Site, Operands: operands})
}

func (f *function) statements(body ilcg.Block) { f.statementsBefore(body, nil) }

// statementsBefore flattens body, which a branch on last will follow.
func (f *function) statementsBefore(body ilcg.Block, last *ilcg.Node) {
	for i, s := range body {
		next := last
		if i+1 < len(body) {
			next = conditionOf(body[i+1])
		}
		choice, ok := s.(*ilcg.If)
		if v := testedFirst(next); ok && v != nil && endsIn(choice.Then, v) &&
			endsIn(choice.Else, v) && f.readOnce(v) {
			f.putOff[v] = choice
		} else {
			f.statement(s)
		}
	}
}

func (f *function) decide(s *ilcg.If, when bool, to *block) {
	f.fork(s, func(arm ilcg.Block) {
		last := arm[len(arm)-1].(*ilcg.Assign)
		f.statementsBefore(arm[:len(arm)-1], last.Value)
		f.sel.Site = last.Site
		f.branch(last.Value, when, to)
	})
}

func conditionOf(s ilcg.Stmt) *ilcg.Node {
	if s, ok := s.(*ilcg.If); ok {
		return s.Cond
	}
	return nil
}

func testedFirst(cond *ilcg.Node) *ilcg.Var {
	for cond != nil && slices.Contains([]ilcg.Op{ilcg.Not, ilcg.And, ilcg.Or,
		ilcg.AndAlso, ilcg.OrElse}, cond.Op) {
		cond = cond.Args[0]
	}
	if cond == nil {
		return nil
	}
	return cond.Var
}

func endsIn(arm ilcg.Block, v *ilcg.Var) bool {
	if len(arm) == 0 {
		return false
	}
	last, ok := arm[len(arm)-1].(*ilcg.Assign)
	return ok && last.Var == v
}

func (f *function) readOnce(v *ilcg.Var) bool {
	if f.reads == nil {
		f.reads, f.putOff = map[*ilcg.Var]int{}, map[*ilcg.Var]*ilcg.If{}
		f.proc.Body.Walk(func(s ilcg.Stmt) {
			for _, operand := range ilcg.Operands(s) {
				(*operand).Walk(func(n *ilcg.Node) {
					if n.Op == ilcg.Get && n.Type == ilcg.Bool {
						f.reads[n.Var]++
					}
				})
			}
		})
	}
	return f.reads[v] == 1
}
