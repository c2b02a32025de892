// Tangled from book/5-vector-pascal/62-facts.md.

package optimise

import "pentad/gen/internal/ilcg"

// A fact says that the tree about equals value, if that is not nil,
// and lies in span.
type fact struct {
	about, value *ilcg.Node
	span         span
	time         int
	forgotten    bool
	older        *fact // the next in the same bucket
}

// facts holds what is known at one point in a walk over a procedure.
type facts struct {
	*changes
	buckets map[bucket]*fact
	log     []*fact
	jumps   map[*ilcg.Label]int // the time of the first jump to each
	ahead   map[*ilcg.Label]int // the number of jumps not yet seen
}

func (m *memory) noFacts(p *ilcg.Proc) *facts {
	f := &facts{changes: m.changesIn(nil), buckets: map[bucket]*fact{},
		jumps: map[*ilcg.Label]int{}, ahead: map[*ilcg.Label]int{}}
	p.Body.Walk(func(s ilcg.Stmt) {
		if jump, ok := s.(*ilcg.Goto); ok {
			f.ahead[jump.Label]++
		}
	})
	return f
}

type bucket struct {
	shape  uint64
	v      *ilcg.Var
	object *ilcg.Object
}

func bucketOf(n *ilcg.Node) (b bucket) {
	n.Walk(func(n *ilcg.Node) {
		b.shape = (b.shape*31+uint64(n.Op))*1000003 + uint64(n.Value)
		if n.Var != nil {
			b.v = n.Var
		} else if n.Object != nil {
			b.object = n.Object
		}
	})
	return b
}

func (f *facts) learn(about, value *ilcg.Node, s span) {
	f.now++
	b := bucketOf(about)
	f.buckets[b] = &fact{about, value, s, f.now, false, f.buckets[b]}
	f.log = append(f.log, f.buckets[b])
}

// recall returns the newest fact about n that still holds, or nil.
func (f *facts) recall(n *ilcg.Node) *fact {
	b := bucketOf(n)
	first := f.buckets[b]
	for first != nil && (first.forgotten || f.since(first.time, first.about)) {
		first = first.older
		f.buckets[b] = first
	}
	for tries := 8; first != nil && tries > 0; tries-- {
		if !first.forgotten && ilcg.Equal(first.about, n) &&
			!f.since(first.time, n) {
			return first
		}
		first = first.older
	}
	return nil
}

// forget drops all that was learnt after the given time.
func (f *facts) forget(time int) {
	for n := len(f.log); n > 0 && f.log[n-1].time > time; n-- {
		f.log[n-1].forgotten, f.log = true, f.log[:n-1]
	}
}

// value returns another tree that is known to equal n, or nil.
func (f *facts) value(n *ilcg.Node) *ilcg.Node {
	known := f.recall(n)
	if known == nil || known.value == nil || f.since(known.time, known.value) {
		return nil
	}
	return known.value
}

func (f *facts) bounds(v *ilcg.Var) span {
	if known := f.recall(v.Get()); known != nil {
		return known.span
	}
	return unknown(v)
}

// walk replaces each statement of b by what visit makes of it, and then
// forgets what it learnt there. Visit must note the statement's effect,
// and walk its blocks.
func (f *facts) walk(b ilcg.Block,
	visit func(ilcg.Stmt) ilcg.Block) (out ilcg.Block) {
	start, looped := f.now, false
	for _, s := range b {
		switch s := s.(type) {
		case *ilcg.Goto:
			f.ahead[s.Label]--
			if f.now++; f.jumps[s.Label] == 0 {
				f.jumps[s.Label] = f.now
			}
		case *ilcg.Label:
			if looped {
				f.forget(start)
			} else if looped = f.ahead[s] > 0; looped {
				f.forget(start)
				b.Walk(f.note)
			} else if first := f.jumps[s]; first > 0 {
				f.forget(first)
			}
		}
		out = append(out, visit(s)...)
	}
	f.forget(start)
	return out
}

// enter allows for any number of turns of the loop s.
func (f *facts) enter(s ilcg.Stmt) { ilcg.Block{s}.Walk(f.note) }
