// Tangled from book/5-vector-pascal/69-nests.md.

package optimise

import "pentad/gen/internal/ilcg"

// transpose copies columns to rows a square at a time.
func (o *optimiser) transpose(p *ilcg.Proc) {
	o.eachLoop(p, func(outer *ilcg.For) ilcg.Block {
		inner := o.nested(outer)
		if inner == nil || len(inner.Body) != 1 {
			return nil
		}
		store, ok := inner.Body[0].(*ilcg.Store)
		if !ok || store.Value.Op != ilcg.Load {
			return nil
		}
		both := accessesIn(inner.Body)
		from, to, side := both[0], both[1], int64(16/store.Value.Type.Size())
		row := ilcg.Typed(ilcg.Load, from.t.Vector(int(side)), from.addr)
		if len(both) != 2 || short(outer, side) || short(inner, side) ||
			!from.along(pace(from, outer, outer)) || pace(from, inner, outer) == nil ||
			!to.along(pace(to, inner, outer)) || o.Target.VectorBytes() < 16 ||
			!o.Target.Covers(ilcg.Make(ilcg.ZipLow, row, row)) {
			return nil
		}
		o.remarks = append(o.remarks, Remark{Site: inner.Site, Lanes: int(side)})
		edge, rows := *inner, make([]*copier, side)
		for i := range rows {
			rows[i] = with(outer.Var, plus(outer.Var.Get(), int64(i)))
		}
		down, across := peel(outer, side), peel(&edge, side)
		across.Body, edge.Body = square(store, row, inner, rows), merge(edge.Body, rows)
		down.Body = ilcg.Block{across, &edge}
		o.cold[&edge], o.cold[outer] = true, true
		o.cold[inner] = true
		return ilcg.Block{down, outer}
	})
}

func square(store *ilcg.Store, load *ilcg.Node, inner *ilcg.For,
	rows []*copier) (out ilcg.Block) {
	var all []*ilcg.Node
	keep := func(n *ilcg.Node) {
		v := &ilcg.Var{Name: "row", Type: n.Type}
		out, all = append(out, assign(store.Site, v, n)), append(all, v.Get())
	}
	for i := range rows {
		keep(with(inner.Var, plus(inner.Var.Get(), int64(i))).node(load))
	}
	for n := len(rows); n > 1; n /= 2 {
		top, bottom := all[:len(rows)/2], all[len(rows)/2:]
		all = nil
		for i := range top {
			keep(ilcg.Make(ilcg.ZipLow, top[i], bottom[i]))
			keep(ilcg.Make(ilcg.ZipHigh, top[i], bottom[i]))
		}
	}
	for i, row := range rows {
		out = append(out, &ilcg.Store{Site: store.Site,
			Addr: row.node(store.Addr), Value: all[i]})
	}
	return out
}
