// Tangled from book/5-vector-pascal/70-products.md.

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

func (o *optimiser) panels(rows, columns, depth *ilcg.For,
	a access) ilcg.Block {
	at, each := rows.Site, int64(a.t.Size())
	width := int64(o.Target.VectorBytes() * o.Target.VectorRegisters() / 8)
	bytes := sum{[]term{{depth.Stop, width}, {depth.Start, -width}}, width}
	panel, get, free := o.borrow(at, tidy(bytes.node(ilcg.Int64)))
	over := blocks(columns, width/each)
	place := tidy(sum{terms: []term{{panel, 1},
		{depth.Var.Get(), width}, {depth.Start, -width},
		{columns.Var.Get(), each}, {columns.Start, -each},
	}}.node(ilcg.Int64))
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
	get := o.callC(at, "malloc", ilcg.Int64,
		ilcg.Make(ilcg.Max, plus(bytes, 64), long(64)))
	get.Result = raw
	return panel.Get(), ilcg.Block{get,
		&ilcg.Check{Site: at, Cond: ilcg.Make(ilcg.Ne, raw.Get(), long(0)),
			Message: "out of memory"},
		assign(at, panel, ilcg.Make(ilcg.And, plus(raw.Get(), 63), long(-64))),
	}, o.callC(at, "free", ilcg.Void, raw.Get())
}

func (o *optimiser) callC(at *ilcg.Site, name string, result ilcg.Type,
	arg *ilcg.Node) *ilcg.Call {
	call := &ilcg.Call{Site: at, Args: []*ilcg.Node{arg}}
	for _, call.Proc = range o.program.Procs {
		if call.Proc.External && call.Proc.Name == name {
			return call
		}
	}
	call.Proc = &ilcg.Proc{Site: at, Name: name, Result: result,
		External: true, Params: []*ilcg.Var{{Type: arg.Type}}}
	o.program.Procs = append(o.program.Procs, call.Proc)
	return call
}
