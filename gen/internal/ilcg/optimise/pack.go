// Tangled from book/5-vector-pascal/69-nests.md.

package optimise

import "pentad/gen/internal/ilcg"

// pack copies the operand that every row reuses into compact panels.
func (o *optimiser) pack(p *ilcg.Proc) {
	o.eachLoop(p, func(rows *ilcg.For) ilcg.Block {
		columns := o.nested(rows)
		if columns == nil || o.Target.VectorBytes() == 0 || short(rows, 48) {
			return nil
		}
		for _, s := range columns.Body {
			depth, ok := s.(*ilcg.For)
			if !ok || !innermost(depth) || short(depth, 32) {
				continue
			}
			for _, a := range accessesIn(depth.Body) {
				down := pace(a, depth, rows)
				if !a.store && reuses(pace(a, rows, rows)) && !has(a.addr, isLoad) &&
					a.along(pace(a, columns, rows)) && down != nil && !reuses(down) {
					return o.panels(rows, columns, depth, a)
				}
			}
		}
		return nil
	})
}

func (o *optimiser) panels(rows, columns, depth *ilcg.For, a access) ilcg.Block {
	at, bytes := rows.Site, int64(o.Target.VectorBytes()*o.Target.VectorRegisters()/8)
	minus := func(x, y *ilcg.Node) *ilcg.Node { return ilcg.Make(ilcg.Sub, x, y) }
	times := func(x *ilcg.Node, i int64) *ilcg.Node { return ilcg.Make(ilcg.Mul, x, long(i)) }
	length := ilcg.Make(ilcg.Max, plus(minus(depth.Stop, depth.Start), 1), long(0))
	panel, get, free := o.borrow(at, tidy(times(length, bytes)))
	over := blocks(columns, bytes/int64(a.t.Size()))
	place := tidy(ilcg.Make(ilcg.Add, ilcg.Make(ilcg.Add, panel,
		times(minus(depth.Var.Get(), depth.Start), bytes)),
		times(minus(columns.Var.Get(), columns.Start), int64(a.t.Size()))))
	load, fill, across := ilcg.Typed(ilcg.Load, a.t, a.addr), *depth, *columns
	fill.Body = ilcg.Block{&across}
	across.Body = ilcg.Block{&ilcg.Store{Site: at, Addr: place, Value: load}}
	transformAll(depth.Body, func(n *ilcg.Node) *ilcg.Node {
		if ilcg.Equal(n, load) {
			return ilcg.Typed(ilcg.Load, a.t, place)
		}
		return n
	})
	over.Body, over.Independent = ilcg.Block{&fill, rows}, false
	return append(get, over, free)
}

// borrow returns an aligned address, and the code to get and free it.
func (o *optimiser) borrow(at *ilcg.Site,
	bytes *ilcg.Node) (*ilcg.Node, ilcg.Block, ilcg.Stmt) {
	raw, panel := o.temporary("raw", bytes), o.temporary("panel", bytes)
	return panel.Get(), ilcg.Block{
			&ilcg.Call{Site: at, Result: raw, Proc: o.external(at, "malloc", ilcg.Int64),
				Args: []*ilcg.Node{tidy(plus(bytes, 64))}},
			&ilcg.Check{Site: at, Cond: ilcg.Make(ilcg.Ne, raw.Get(), long(0)),
				Message: "out of memory"},
			assign(at, panel, ilcg.Make(ilcg.And, plus(raw.Get(), 63), long(-64))),
		}, &ilcg.Call{Site: at, Proc: o.external(at, "free", ilcg.Void),
			Args: []*ilcg.Node{raw.Get()}}
}

// external returns the C function that takes one Int64, declaring it if need be.
func (o *optimiser) external(at *ilcg.Site, name string, result ilcg.Type) *ilcg.Proc {
	for _, p := range o.program.Procs {
		if p.External && p.Name == name {
			return p
		}
	}
	p := &ilcg.Proc{Site: at, Name: name, Result: result, External: true,
		Params: []*ilcg.Var{{Name: "x", Type: ilcg.Int64}}}
	o.program.Procs = append(o.program.Procs, p)
	return p
}
