// Tangled from book/5-vector-pascal/60-pointers.md.

package optimise

import "pentad/gen/internal/ilcg"

// memory is what is known of how a program uses its objects.
type memory struct {
	escaped map[*ilcg.Object]bool      // a pointer may lead to it
	public  map[*ilcg.Object]bool      // more than Main mentions it
	points  map[*ilcg.Var]*ilcg.Object // the bases of our temporaries
}

// base returns the object that addr lies in, or nil if it is unknown.
func (m *memory) base(addr *ilcg.Node) *ilcg.Object {
	switch addr.Op {
	case ilcg.Add:
		if object := m.base(addr.Args[1]); object != nil {
			return object
		}
		return m.base(addr.Args[0])
	case ilcg.Sub:
		return m.base(addr.Args[0])
	case ilcg.Get:
		return m.points[addr.Var]
	}
	return addr.Object
}

type access struct {
	addr  *ilcg.Node
	t     ilcg.Type
	store bool
	plain bool // neither masked nor gathered
}

func isLoad(n *ilcg.Node) bool {
	return n.Op == ilcg.Load || n.Op == ilcg.MaskedLoad || n.Op == ilcg.Gather
}

// accesses visits those of s itself, and not of the blocks within it.
func accesses(s ilcg.Stmt, visit func(access)) {
	for _, place := range ilcg.Operands(s) {
		(*place).Walk(func(n *ilcg.Node) {
			if isLoad(n) {
				visit(access{n.Args[0], n.Type, false, n.Op == ilcg.Load})
			}
		})
	}
	if s, ok := s.(*ilcg.Store); ok {
		visit(access{s.Addr, s.Value.Type, true, s.Mask == nil})
	}
}

func accessesIn(b ilcg.Block) (all []access) {
	b.Walk(func(s ilcg.Stmt) {
		accesses(s, func(a access) { all = append(all, a) })
	})
	return all
}

func survey(p *ilcg.Program) memory {
	m := memory{map[*ilcg.Object]bool{}, map[*ilcg.Object]bool{},
		map[*ilcg.Var]*ilcg.Object{}}
	loose, stored := map[*ilcg.Object]int{}, map[*ilcg.Object]bool{}
	for _, proc := range p.Procs {
		nodes(proc.Body, func(n *ilcg.Node) {
			if n.Op == ilcg.Address {
				loose[n.Object]++
				m.public[n.Object] = m.public[n.Object] || proc != p.Main
			}
		})
		for _, a := range accessesIn(proc.Body) {
			object := m.base(a.addr)
			loose[object]--
			stored[object] = stored[object] || a.store
		}
	}
	for object, count := range loose {
		if object != nil {
			m.escaped[object] = count > 0 || object.External
			if object.Init != nil && !m.escaped[object] && !stored[object] {
				object.ReadOnly = true
			}
		}
	}
	return m
}

// meet reports whether addresses with these bases may be equal.
func (m *memory) meet(a, b *ilcg.Object) bool {
	return a == b || a == nil && m.escaped[b] || b == nil && m.escaped[a]
}

// temporary returns a new variable that is to hold n's value.
func (m *memory) temporary(name string, n *ilcg.Node) *ilcg.Var {
	v := &ilcg.Var{Name: name, Type: n.Type}
	if object := m.base(n); object != nil {
		m.points[v] = object
	}
	return v
}

// changes records when things were last written. Zero is never.
type changes struct {
	*memory
	now     int
	vars    map[*ilcg.Var]int
	objects map[*ilcg.Object]int // under nil, through a pointer
	shared  int                  // anything that a pointer can reach
	words   int                  // the same, but only by an Int64
	call    int
}

func (m *memory) changesIn(b ilcg.Block) *changes {
	c := &changes{memory: m, vars: map[*ilcg.Var]int{},
		objects: map[*ilcg.Object]int{}}
	b.Walk(c.note)
	return c
}

func (c *changes) note(s ilcg.Stmt) {
	c.now++
	if v := ilcg.Defines(s); v != nil {
		c.vars[v] = c.now
	}
	switch s := s.(type) {
	case *ilcg.Call:
		c.call, c.shared, c.words, c.objects[nil] = c.now, c.now, c.now, c.now
	case *ilcg.Store:
		object := c.base(s.Addr)
		c.objects[object] = c.now
		if c.meet(object, nil) {
			c.shared = c.now
			if s.Value.Type.Elem() == ilcg.Int64 {
				c.words = c.now
			}
		}
	}
}

// since reports whether n may have changed after the given time.
func (c *changes) since(time int, n *ilcg.Node) bool {
	return has(n, func(n *ilcg.Node) bool {
		if !isLoad(n) {
			return n.Op == ilcg.Get && c.vars[n.Var] > time
		}
		object := c.base(n.Args[0])
		if object == nil {
			return c.shared > time && (!n.Steady || c.words > time)
		}
		return !object.ReadOnly && (c.objects[object] > time ||
			c.escaped[object] && c.objects[nil] > time ||
			object.Global && c.call > time)
	})
}

func (c *changes) invariant(n *ilcg.Node) bool { return !c.since(0, n) }
