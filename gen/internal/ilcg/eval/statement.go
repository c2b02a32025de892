// Tangled from book/5-vector-pascal/35-evaluating-statements.md.

package eval

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"pentad/gen/internal/ilcg"
)

// A translator turns one procedure into steps.
type translator struct {
	*evaluator
	*routine
	labels  map[*ilcg.Label]*step
	current *step // the one whose expressions are being translated
}

func (e *evaluator) translator(r *routine) *translator {
	return &translator{e, r, map[*ilcg.Label]*step{}, &step{}}
}

func (t *translator) block(b ilcg.Block, next *step) *step {
	for _, s := range slices.Backward(b) {
		next = t.statement(s, next)
	}
	return next
}

func (t *translator) statement(stmt ilcg.Stmt, next *step) *step {
	e, here := t.evaluator, t.newStep(stmt)
	switch s := stmt.(type) {
	case *ilcg.Assign:
		here.run = t.assign(s, next)
	case *ilcg.Store:
		here.run = t.store(s, next)
	case *ilcg.For:
		here.run = t.forLoop(s, next)
	case *ilcg.Switch:
		here.run = t.choose(s, next)
	case *ilcg.Check:
		here.run = t.check(s, next)
	case *ilcg.Call:
		here.run = t.call(s, next)
	case *ilcg.If:
		cond := t.scalar(s.Cond)
		here.run = e.branch(cond, t.block(s.Then, next), t.block(s.Else, next))
	case *ilcg.While:
		cond := t.scalar(s.Cond)
		head := t.block(s.Head, here)
		here.run = e.branch(cond, t.block(s.Body, head), next)
		return head
	case *ilcg.Return:
		result := &operand{}
		if s.Value != nil {
			result = t.scalar(s.Value)
		}
		here.run = func() *step { return e.leave(e.get(result)) }
	case *ilcg.Goto:
		target := t.label(s.Label)
		here.run = func() *step { return target }
	case *ilcg.Label:
		here = t.label(s)
		here.run = func() *step { return next }
	}
	return here
}

func (t *translator) newStep(s ilcg.Stmt) *step {
	t.current = &step{addr: t.program.addressOf(s), site: s.Where()}
	return t.current
}

func (t *translator) label(l *ilcg.Label) *step {
	if t.labels[l] == nil {
		t.labels[l] = t.newStep(l)
	}
	return t.labels[l]
}

func (e *evaluator) branch(cond *operand, yes, no *step) func() *step {
	return func() *step {
		if e.get(cond) != 0 {
			return yes
		}
		return no
	}
}

func (t *translator) assign(s *ilcg.Assign, next *step) func() *step {
	e, slot := t.evaluator, t.slot(s.Var)
	if s.Var.Type.IsVector() {
		v := t.vector(s.Value, s.Var.Type.Lanes())
		return func() *step { copy(e.slots[slot:], v()); return next }
	}
	x := t.scalar(s.Value)
	return func() *step { e.slots[slot] = e.get(x); return next }
}

func (t *translator) store(s *ilcg.Store, next *step) func() *step {
	e, a, typ := t.evaluator, t.scalar(s.Addr), s.Value.Type
	if typ.IsVector() {
		v, elem := t.vector(s.Value, typ.Lanes()), typ.Elem()
		mask := t.vector(cmp.Or(s.Mask, ilcg.Boolean(true)), typ.Lanes())
		return func() *step {
			address, lanes := e.get(a), v()
			for i, wanted := range mask() {
				if wanted != 0 {
					e.write(elem, address+value(i*elem.Size()), lanes[i])
				}
			}
			return next
		}
	}
	x := t.scalar(s.Value)
	switch typ.Size() {
	case 4:
		return func() *step {
			little.PutUint32(e.at(e.get(a), 4), uint32(e.get(x)))
			return next
		}
	case 8:
		return func() *step {
			little.PutUint64(e.at(e.get(a), 8), uint64(e.get(x)))
			return next
		}
	}
	return func() *step { e.write(typ, e.get(a), e.get(x)); return next }
}

func (t *translator) forLoop(s *ilcg.For, next *step) func() *step {
	e, by := t.evaluator, s.Step
	first, last := t.scalar(s.Start), t.scalar(s.Stop)
	counter, limit := t.slot(s.Var), t.reserve(1)
	again := t.newStep(s)
	body := t.block(s.Body, again)
	count := func(i value) *step {
		e.slots[counter] = i
		at, end := int64(i), int64(e.slots[limit])
		if at == end || at < end == (by > 0) {
			return body
		}
		return next
	}
	again.run = func() *step { return count(e.slots[counter] + value(by)) }
	return func() *step {
		e.slots[limit] = e.get(last)
		return count(e.get(first))
	}
}

// An arm is one span of a Switch, and where it leads.
type arm struct {
	ilcg.Span
	body *step
}

func (t *translator) choose(s *ilcg.Switch, next *step) func() *step {
	e, x := t.evaluator, t.scalar(s.Value)
	var arms []arm
	for _, c := range s.Cases {
		body := t.block(c.Body, next)
		for _, span := range c.Spans {
			arms = append(arms, arm{span, body})
		}
	}
	slices.SortFunc(arms, func(a, b arm) int { return cmp.Compare(a.Hi, b.Hi) })
	otherwise := t.block(s.Default, next)
	return func() *step {
		v := int64(e.get(x))
		i, _ := slices.BinarySearchFunc(arms, v, func(a arm, v int64) int {
			return cmp.Compare(a.Hi, v)
		})
		if i < len(arms) && arms[i].Lo <= v {
			return arms[i].body
		}
		return otherwise
	}
}

func (t *translator) check(s *ilcg.Check, next *step) func() *step {
	e, cond, args := t.evaluator, t.scalar(s.Cond), t.scalars(s.Args)
	test := func() *step {
		if e.get(cond) == 0 {
			must(errors.New(e.expand(s.Message, args)))
		}
		return next
	}
	if n, span, ok := ilcg.Between(s.Cond); ok {
		x, lo, hi := t.scalar(n), value(span.Lo), value(span.Hi)
		return func() *step {
			if e.get(x)-lo <= hi-lo {
				return next
			}
			return test()
		}
	}
	return test
}

func (t *translator) scalars(nodes []*ilcg.Node) []*operand {
	operands := make([]*operand, len(nodes))
	for i, n := range nodes {
		operands[i] = t.scalar(n)
	}
	return operands
}

func (e *evaluator) expand(message string, args []*operand) string {
	var text strings.Builder
	for i := 0; i < len(message); i++ {
		switch rest := message[i:]; {
		case len(args) > 0 && strings.HasPrefix(rest, "%d"):
			text.WriteString(strconv.FormatInt(int64(e.get(args[0])), 10))
		case len(args) > 0 && strings.HasPrefix(rest, "%s"):
			text.WriteString(e.cString(e.get(args[0])))
		default:
			text.WriteByte(message[i])
			continue
		}
		args, i = args[1:], i+1
	}
	return text.String()
}
