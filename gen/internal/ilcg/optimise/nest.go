// Tangled from book/5-vector-pascal/69-nests.md.

package optimise

import (
	"slices"

	"pentad/gen/internal/ilcg"
)

// nested returns the loop that is the whole of outer's body, if the two
// make a rectangle of turns that may be taken in any order.
func (o *optimiser) nested(outer *ilcg.For) *ilcg.For {
	if len(outer.Body) != 1 || !o.regular(outer) {
		return nil
	}
	inner, _ := outer.Body[0].(*ilcg.For)
	return inner
}

func (o *optimiser) regular(outer *ilcg.For) bool {
	all := ilcg.Block{outer}
	ok, changed := !o.cold[outer] && o.leaving(outer) == nil, o.changesIn(all)
	all.Walk(func(s ilcg.Stmt) {
		switch s := s.(type) {
		case *ilcg.Assign, *ilcg.Store:
		case *ilcg.For:
			ok = ok && trusted(s) && s.Step == 1 &&
				changed.invariant(s.Start) && changed.invariant(s.Stop)
		default:
			ok = false
		}
	})
	return ok && !slices.ContainsFunc(carried(outer.Body, map[*ilcg.Var]bool{}),
		func(v *ilcg.Var) bool { return v != outer.Var && changed.vars[v] > 0 })
}

// pace returns a's slope in the loop k, inside the loop outer, or nil.
func pace(a access, k, outer *ilcg.For) *ilcg.Node {
	assigned := map[*ilcg.Var]bool{k.Var: true}
	outer.Body.Walk(func(s ilcg.Stmt) {
		if s, ok := s.(*ilcg.Assign); ok {
			assigned[s.Var] = true
		}
	})
	return slope(a.addr, k.Var, func(n *ilcg.Node) bool {
		return !has(n, func(n *ilcg.Node) bool { return assigned[n.Var] })
	})
}

func reuses(d *ilcg.Node) bool { return d != nil && is(d, 0) }

func (a access) along(d *ilcg.Node) bool {
	return d != nil && is(d, int64(a.t.Size()))
}

// blocks confines loop to width turns, and returns a loop with no body
// that moves it along.
func blocks(loop *ilcg.For, width int64) *ilcg.For {
	v := &ilcg.Var{Name: "block", Type: ilcg.Int64}
	over := &ilcg.For{Site: loop.Site, Var: v, Start: loop.Start,
		Stop: loop.Stop, Step: width, Independent: true}
	end := plus(v.Get(), width-1)
	if n, known := turns(loop); !known || n%width != 0 {
		end = ilcg.Make(ilcg.Min, end, loop.Stop)
	}
	loop.Start, loop.Stop = v.Get(), end
	return over
}

// short reports whether loop is known to have fewer than n turns.
func short(loop *ilcg.For, n int64) bool {
	count, known := turns(loop)
	return known && count < n
}
