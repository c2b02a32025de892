// Tangled from book/5-vector-pascal/64-loops.md.

package optimise

import "pentad/gen/internal/ilcg"

// version makes the checks of inner loops once, before they start.
func (o *optimiser) version(p *ilcg.Proc) {
	o.eachLoop(p, func(loop *ilcg.For) ilcg.Block {
		if !contains[*ilcg.Check](loop.Body) || !innermost(loop) ||
			contains[*ilcg.Call](loop.Body) || weight(loop.Body) > 1000 {
			return nil
		}
		before := o.pin(loop)
		var guard *ilcg.Node
		var rest ilcg.Block
		changed, spell, sure := o.changesIn(ilcg.Block{loop}), with(nil, nil), true
		for _, s := range loop.Body {
			if check, ok := s.(*ilcg.Check); ok && sure {
				if all := always(spell.node(check.Cond), loop, changed); all != nil {
					guard = join(ilcg.AndAlso, guard, all)
					continue
				}
			}
			rest = append(rest, s)
			spell.absorb(s, loop.Var, changed)
			sure = sure && !escapes(ilcg.Block{s})
		}
		if guard == nil {
			return append(before, loop)
		}
		length := ilcg.Make(ilcg.Sub, loop.Stop, loop.Start)
		if loop.Step < 0 {
			length = ilcg.Make(ilcg.Neg, length)
		}
		modest := ilcg.Make(ilcg.Lt, length.To(ilcg.Uint64),
			ilcg.Int(ilcg.Uint64, 1<<32))
		fast := *loop
		fast.Body, o.cold[loop] = new(copier).copy(rest), true
		return append(before, &ilcg.If{Site: loop.Site,
			Cond: ilcg.Make(ilcg.AndAlso, modest, guard),
			Then: ilcg.Block{&fast}, Else: ilcg.Block{loop}})
	})
}

// always returns an invariant that implies c on every turn, or nil.
func always(c *ilcg.Node, loop *ilcg.For, changed *changes) *ilcg.Node {
	switch {
	case changed.invariant(c):
		return c
	case c.Op == ilcg.And || c.Op == ilcg.AndAlso:
		x := always(c.Args[0], loop, changed)
		y := always(c.Args[1], loop, changed)
		if x != nil && y != nil {
			return ilcg.Make(c.Op, x, y)
		}
	case c.Op >= ilcg.Lt && c.Op <= ilcg.Ge:
		moving, still := c.Args[0], c.Args[1]
		if changed.invariant(moving) {
			moving, still = still, moving
		}
		d := slope(moving, loop.Var, changed.invariant)
		if changed.invariant(still) && d != nil &&
			magnitude(bounds(unknown).of(d)) < 30 {
			return ilcg.Make(ilcg.AndAlso,
				with(loop.Var, loop.Start).node(c), with(loop.Var, loop.Stop).node(c))
		}
	}
	return nil
}
