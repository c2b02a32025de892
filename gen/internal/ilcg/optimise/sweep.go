// Tangled from book/5-vector-pascal/62-sweeping.md.

package optimise

import (
	"math/big"
	"slices"

	"pentad/gen/internal/ilcg"
)

type sweeper struct {
	*optimiser
	bit      map[*ilcg.Var]int
	joins    map[ilcg.Stmt]*big.Int // live at each label and loop head
	jumpedTo map[*ilcg.Label]bool
	grew     bool // a set in joins has grown
	final    bool // the sets are complete: remove what is dead
}

func (w *sweeper) index(v *ilcg.Var) int {
	i, ok := w.bit[v]
	if !ok {
		i = len(w.bit)
		w.bit[v] = i
	}
	return i
}

// sweep removes assignments whose values are never read.
func (o *optimiser) sweep(p *ilcg.Proc) {
	w := &sweeper{o, map[*ilcg.Var]int{}, map[ilcg.Stmt]*big.Int{},
		map[*ilcg.Label]bool{}, true, false}
	for w.grew {
		w.grew = false
		w.block(p.Body, new(big.Int))
	}
	w.final = true
	p.Body = w.block(p.Body, new(big.Int))
}

// join adds live to the set kept for s, and the reverse.
func (w *sweeper) join(s ilcg.Stmt, live *big.Int) {
	if w.joins[s] == nil {
		w.joins[s] = new(big.Int)
	}
	if live.Or(live, w.joins[s]).Cmp(w.joins[s]) != 0 {
		w.joins[s].Set(live)
		w.grew = true
	}
}

func (w *sweeper) block(b ilcg.Block, live *big.Int) ilcg.Block {
	for i, s := range slices.Backward(b) {
		if w.needed(s, live) {
			if !isLoop(s) {
				w.read(live, ilcg.Operands(s)...)
			}
		} else if w.final {
			b[i] = nil
		}
	}
	return slices.DeleteFunc(b, func(s ilcg.Stmt) bool { return s == nil })
}

func (w *sweeper) read(live *big.Int, places ...**ilcg.Node) {
	for _, place := range places {
		(*place).Walk(func(n *ilcg.Node) {
			if n.Op == ilcg.Get {
				live.SetBit(live, w.index(n.Var), 1)
			}
		})
	}
}

// needed carries live back across s, but for s's own operands.
func (w *sweeper) needed(s ilcg.Stmt, live *big.Int) bool {
	switch s := s.(type) {
	case *ilcg.Assign:
		if live.Bit(w.index(s.Var)) == 0 || s.Value.Var == s.Var {
			return false
		}
	case *ilcg.Label:
		w.join(s, live)
		return w.jumpedTo[s]
	case *ilcg.Goto:
		w.jumpedTo[s.Label] = true
		w.join(s.Label, live.SetInt64(0))
	case *ilcg.Return:
		live.SetInt64(0)
	case *ilcg.If, *ilcg.Switch:
		after, empty := new(big.Int).Set(live), true
		live.SetInt64(0)
		for _, arm := range ilcg.Blocks(s) {
			before := new(big.Int).Set(after)
			*arm = w.block(*arm, before)
			live.Or(live, before)
			empty = empty && len(*arm) == 0
		}
		return !empty
	case *ilcg.While:
		again := new(big.Int)
		w.join(s, again)
		s.Body = w.block(s.Body, again)
		w.read(live.Or(live, again), &s.Cond)
		s.Head = w.block(s.Head, live)
		w.join(s, live)
	case *ilcg.For:
		if w.final {
			w.leaves[s] = nil
			s.Body.Walk(func(inner ilcg.Stmt) {
				if v := ilcg.Defines(inner); v != nil && live.Bit(w.index(v)) == 1 {
					w.leaves[s] = append(w.leaves[s], v)
				}
			})
		}
		w.join(s, live)
		s.Body = w.block(s.Body, live)
		w.join(s, live)
		live.SetBit(live, w.index(s.Var), 0)
		w.read(live, &s.Start, &s.Stop)
	}
	if v := ilcg.Defines(s); v != nil && !isLoop(s) {
		live.SetBit(live, w.index(v), 0)
	}
	return true
}

// leaving returns the variables that loop may set for use after it.
func (o *optimiser) leaving(loop *ilcg.For) []*ilcg.Var {
	vars, swept := o.leaves[loop]
	loop.Body.Walk(func(s ilcg.Stmt) {
		if v := ilcg.Defines(s); v != nil && !swept {
			vars = append(vars, v)
		}
	})
	return vars
}
