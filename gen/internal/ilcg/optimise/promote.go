// Tangled from book/5-vector-pascal/60-promotion.md.

package optimise

import (
	"cmp"
	"encoding/binary"
	"slices"

	"pentad/gen/internal/ilcg"
)

// A cell is a scalar at a fixed place in an object.
type cell struct {
	object *ilcg.Object
	offset int64
	t      ilcg.Type
}

// cellAt returns the cell that addr names, if it names just one.
func cellAt(addr *ilcg.Node, t ilcg.Type) (cell, bool) {
	s := linear(addr)
	if len(s.terms) != 1 || s.terms[0].factor != 1 || t.IsVector() {
		return cell{}, false
	}
	c := cell{s.terms[0].atom.Object, s.constant, t}
	return c, c.object != nil && c.offset >= 0 &&
		c.offset <= c.object.Size-int64(t.Size())
}

// cells lists the cells of those wanted objects that b uses only as
// cells, in an order that depends on b alone.
func (o *optimiser) cells(b ilcg.Block, wanted func(*ilcg.Object) bool) []cell {
	var found []cell
	seen, spoilt := map[cell]bool{}, map[*ilcg.Object]bool{}
	b.Walk(func(s ilcg.Stmt) {
		accesses(s, func(a access) {
			object := o.base(a.addr)
			if object == nil || !wanted(object) {
				return
			}
			if c, ok := cellAt(a.addr, a.t); !ok || !a.plain {
				spoilt[object] = true
			} else if !seen[c] {
				seen[c], found = true, append(found, c)
			}
		})
	})
	slices.SortStableFunc(found, func(a, b cell) int {
		return cmp.Compare(a.offset, b.offset)
	})
	end := map[*ilcg.Object]int64{}
	for _, c := range found {
		spoilt[c.object] = spoilt[c.object] || c.offset < end[c.object]
		end[c.object] = c.offset + int64(c.t.Size())
	}
	return slices.DeleteFunc(found, func(c cell) bool {
		return spoilt[c.object]
	})
}

// enregister rewrites b to keep the cells in new variables.
func enregister(b *ilcg.Block, cells []cell, through bool) map[cell]*ilcg.Var {
	vars := map[cell]*ilcg.Var{}
	for _, c := range cells {
		vars[c] = &ilcg.Var{Name: c.object.Name, Type: c.t}
	}
	at := func(addr *ilcg.Node, t ilcg.Type) *ilcg.Var {
		c, _ := cellAt(addr, t)
		return vars[c]
	}
	transformAll(*b, func(n *ilcg.Node) *ilcg.Node {
		if n.Op == ilcg.Load && at(n.Args[0], n.Type) != nil {
			return at(n.Args[0], n.Type).Get()
		}
		return n
	})
	*b = rewrite(*b, func(s ilcg.Stmt) ilcg.Block {
		store, ok := s.(*ilcg.Store)
		if !ok || at(store.Addr, store.Value.Type) == nil {
			return nil
		}
		v := at(store.Addr, store.Value.Type)
		out := ilcg.Block{assign(store.Site, v, store.Value)}
		if through {
			store.Value = v.Get()
			out = append(out, store)
		}
		return out
	})
	return vars
}

// promote turns the objects that only p can see into variables.
func (o *optimiser) promote(p *ilcg.Proc) {
	cells := o.cells(p.Body, func(object *ilcg.Object) bool {
		return !o.escaped[object] && !(object.Global && o.public[object])
	})
	if len(cells) == 0 {
		return
	}
	vars, gone := enregister(&p.Body, cells, false), map[*ilcg.Object]bool{}
	var start ilcg.Block
	for _, c := range cells {
		if gone[c.object] = true; c.object.Global {
			start = append(start, assign(p.Site, vars[c], c.initial()))
		}
	}
	p.Body = append(start, p.Body...)
	p.Locals = slices.DeleteFunc(p.Locals, func(l *ilcg.Object) bool {
		return gone[l]
	})
}

// initial returns the value that a global's cell starts with.
func (c cell) initial() *ilcg.Node {
	var bytes [8]byte
	copy(bytes[:], c.object.Init[min(c.offset, int64(len(c.object.Init))):])
	value := ilcg.Value(binary.LittleEndian.Uint64(bytes[:]))
	return &ilcg.Node{Op: ilcg.Const, Type: c.t, Value: ilcg.Wrap(c.t, value)}
}

func (c cell) address() *ilcg.Node { return plus(c.object.Address(), c.offset) }

// cache keeps globals in variables during loops that make no calls.
func (o *optimiser) cache(p *ilcg.Proc) { p.Body = o.cacheIn(p.Body) }

func (o *optimiser) cacheIn(b ilcg.Block) (out ilcg.Block) {
	for _, s := range b {
		if loop := (ilcg.Block{s}); isLoop(s) && !contains[*ilcg.Call](loop) {
			pointers, written := false, o.changesIn(loop)
			for _, a := range accessesIn(loop) {
				pointers = pointers || o.base(a.addr) == nil
			}
			cells := o.cells(loop, func(object *ilcg.Object) bool {
				return !object.ReadOnly && !(pointers && o.escaped[object])
			})
			at, through := s.Where(), escapes(loop)
			vars := enregister(&loop, cells, through)
			for _, c := range cells {
				out = append(out, assign(at, vars[c],
					ilcg.Typed(ilcg.Load, c.t, c.address())))
				if written.objects[c.object] > 0 && !through {
					loop = append(loop,
						&ilcg.Store{Site: at, Addr: c.address(), Value: vars[c].Get()})
				}
			}
			out = append(out, loop...)
			continue
		}
		for _, inner := range ilcg.Blocks(s) {
			*inner = o.cacheIn(*inner)
		}
		out = append(out, s)
	}
	return out
}
