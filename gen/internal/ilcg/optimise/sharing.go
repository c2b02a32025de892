// Tangled from book/5-vector-pascal/92-separate-turns.md.

package optimise

import (
	"fmt"
	"slices"

	"pentad/gen/internal/ilcg"
)

// A sharing is what we have learnt about a loop that may be shared.
type sharing struct {
	*optimiser
	proc     *ilcg.Proc
	loop     *ilcg.For
	changed  *changes
	private  map[*ilcg.Object]bool // each thread has its own
	totals   []total
	leavings []*ilcg.Var // set by the loop, and read after it
	guard    *ilcg.Node  // what must hold for the turns to be separate
	reason   string      // why it cannot be shared
}

// objectUses counts the mentions of each object.
type objectUses map[*ilcg.Object]int

func tally(b ilcg.Block) objectUses {
	uses := objectUses{}
	nodes(b, func(n *ilcg.Node) { uses[n.Object]++ })
	delete(uses, nil)
	return uses
}

func (o *optimiser) newSharing(p *ilcg.Proc, loop *ilcg.For,
	everywhere objectUses) *sharing {
	s := &sharing{optimiser: o, proc: p, loop: loop, guard: ilcg.Boolean(true),
		private: map[*ilcg.Object]bool{}, changed: o.changesIn(nil)}
	depth := 0
	for site := loop.Caller; site != nil; site = site.Caller {
		depth++
	}
	ilcg.Block{loop}.Walk(func(stmt ilcg.Stmt) {
		if call, ok := stmt.(*ilcg.Call); ok {
			stmt = &ilcg.Assign{Var: call.Result}
		}
		s.changed.note(stmt)
	})
	for object, n := range tally(loop.Body) {
		if n == everywhere[object] && object.Depth > depth {
			s.private[object], s.changed.objects[object] = true, s.changed.now
		}
	}
	return s
}

func (s *sharing) refuse(format string, args ...any) {
	if s.reason == "" {
		s.reason = fmt.Sprintf(format, args...)
	}
}

// check finds the reason against sharing the loop, if there is one.
func (s *sharing) check() {
	body := s.loop.Body
	if escapes(body) || s.loop.Parallel && contains[*ilcg.Goto](body) {
		s.refuse("it contains a jump")
	}
	seen := s.checkCalls()
	s.checkVariables()
	if s.reason == "" {
		s.checkStores(seen)
	}
}

func (s *sharing) checkVariables() {
	var seen []*ilcg.Var
	for _, v := range readFirst(s.loop.Body) {
		if v == s.loop.Var || s.changed.vars[v] == 0 {
			continue
		}
		op, ok := totalling(s.loop.Body, v)
		if !ok || s.calledFor(v) {
			s.refuse("%s is carried from one turn to the next", describe(v))
		} else if v.Type.IsFloat() && !s.loop.Independent {
			s.refuse("regrouping %s would change its rounding; "+
				"a reduction such as \\+ allows that", describe(v))
		}
		s.totals, seen = append(s.totals, total{v, op}), append(seen, v)
	}
	for _, v := range s.leaves[s.loop] {
		if !slices.Contains(seen, v) {
			s.leavings, seen = append(s.leavings, v), append(seen, v)
		}
	}
}

func (s *sharing) calledFor(v *ilcg.Var) (found bool) {
	s.loop.Body.Walk(func(stmt ilcg.Stmt) {
		call, ok := stmt.(*ilcg.Call)
		found = found || ok && call.Result == v
	})
	return found
}

// readFirst returns the variables that b may read before it sets them.
func readFirst(b ilcg.Block) []*ilcg.Var {
	once := rewrite(new(copier).copy(b), func(s ilcg.Stmt) ilcg.Block {
		if w, ok := s.(*ilcg.While); ok {
			return append(w.Head, &ilcg.If{Cond: w.Cond, Then: w.Body})
		}
		return nil
	})
	return carried(once, map[*ilcg.Var]bool{})
}

// A reach is what the routines that a loop calls may read.
type reach struct {
	globals  objectUses
	pointers bool // whatever has escaped, and the heap
	visited  map[*ilcg.Proc]bool
}

func (s *sharing) checkCalls() *reach {
	r := &reach{globals: objectUses{}, visited: map[*ilcg.Proc]bool{}}
	s.loop.Body.Walk(func(stmt ilcg.Stmt) {
		if call, ok := stmt.(*ilcg.Call); ok && call.Proc != nil {
			stores := call.Proc.Result == ilcg.Void && len(call.Args) > 0
			if !call.Proc.Quiet || stores && !s.private[s.base(call.Args[0])] {
				s.refuse("it calls %s, which is not pure", call.Proc.Name)
			}
		}
		s.follow(stmt, r)
	})
	return r
}

var threadSafe = []string{"sin", "cos", "tan", "atan", "exp", "log", "pow",
	"malloc", "calloc", "free", "memmove", "memset", "memcmp", "madvise",
	"pentad_share"}

// follow looks for danger in stmt and in all that it calls.
func (s *sharing) follow(stmt ilcg.Stmt, r *reach) {
	if at := stmt.Where(); at.Library && at.Routine == "keep" {
		s.refuse("it copies a sorted set")
	}
	switch call, ok := stmt.(*ilcg.Call); {
	case !ok:
	case call.Proc == nil:
		s.refuse("it calls a routine through a variable")
	case !call.Proc.External:
		s.enter(call.Proc, r)
	case !slices.Contains(threadSafe, call.Proc.Name):
		s.refuse("it calls the external %s, which cannot be checked",
			call.Proc.Name)
	}
}

func (s *sharing) enter(p *ilcg.Proc, r *reach) {
	if p == nil || r.visited[p] {
		return
	}
	r.visited[p] = true
	nodes(p.Body, func(n *ilcg.Node) {
		r.globals[n.Object]++
		s.enter(n.Proc, r)
	})
	for _, a := range accessesIn(p.Body) {
		object := s.base(a.addr)
		r.pointers = r.pointers || object == nil
		if a.store && object != nil && object.Global {
			s.refuse("it calls %s, which changes %s", p.Name, object.Name)
		}
	}
	p.Body.Walk(func(stmt ilcg.Stmt) { s.follow(stmt, r) })
}
