// Tangled from book/5-vector-pascal/91-cores.md.

package optimise

import (
	"cmp"

	"pentad/gen/internal/ilcg"
)

// split shares p's long loops among the cores.
func (o *optimiser) split(p *ilcg.Proc) {
	if o.Cores > 1 {
		o.sweep(p) // to learn what each loop leaves behind
		p.Body = o.splitIn(p, p.Body, tally(p.Body))
	}
}

func (o *optimiser) splitIn(p *ilcg.Proc, b ilcg.Block,
	uses objectUses) (out ilcg.Block) {
	for _, s := range b {
		if loop, ok := s.(*ilcg.For); ok && o.candidate(loop) {
			out = append(out, o.pin(loop)...)
			if code := o.divideUp(o.newSharing(p, loop, uses)); code != nil {
				out = append(out, code...)
				continue
			}
		}
		for _, inner := range ilcg.Blocks(s) {
			*inner = o.splitIn(p, *inner, uses)
		}
		out = append(out, s)
	}
	return out
}

func (o *optimiser) candidate(loop *ilcg.For) bool {
	if o.cold[loop] {
		return false
	}
	return loop.Parallel || loop.Independent &&
		(innermost(loop) || !short(loop, 4*int64(o.Cores)))
}

// usualGrain is some tens of microseconds, in the units of work.
const usualGrain = 1 << 20

func (s *sharing) grain() int64 { return cmp.Or(s.Grain, usualGrain) }

// pieces returns the number of pieces that the loop deserves.
func (s *sharing) pieces() *ilcg.Node {
	n := atMost(turnsOf(s.loop), 1<<31)
	work := ilcg.Make(ilcg.Mul, n, s.work(s.loop.Body))
	grains := ilcg.Make(ilcg.Div, work, long(s.grain()))
	return tidy(atMost(ilcg.Make(ilcg.Min, n, grains), int64(s.Cores)))
}

func atMost(n *ilcg.Node, limit int64) *ilcg.Node {
	return ilcg.Make(ilcg.Min, n, long(limit))
}

// turnsOf returns the number of turns of a loop that counts by 1 or -1.
func turnsOf(loop *ilcg.For) *ilcg.Node {
	d := ilcg.Make(ilcg.Sub, loop.Stop, loop.Start)
	return ilcg.Make(ilcg.Max, plus(ilcg.Make(ilcg.Mul, d, long(loop.Step)), 1),
		long(0))
}

// divideUp returns the code that replaces s's loop, or nil to keep it.
func (o *optimiser) divideUp(s *sharing) ilcg.Block {
	loop, pieces := s.loop, s.pieces()
	worth := tidy(ilcg.Make(ilcg.Gt, pieces, long(1)))
	remark := Remark{Site: loop.Site, Cores: 1}
	if s.check(); s.reason != "" {
		remark.Reason, remark.Asked = s.reason, loop.Parallel
	} else if is(worth, 0) {
		remark.Reason = "there is too little work"
	} else {
		remark.Cores = o.Cores
	}
	if loop.Parallel || !is(worth, 0) {
		o.remarks = append(o.remarks, remark)
	}
	if remark.Cores == 1 {
		return nil
	}
	return ilcg.Block{&ilcg.If{Site: loop.Site,
		Cond: ilcg.Make(ilcg.AndAlso, worth, s.guard),
		Then: s.outline(pieces), Else: ilcg.Block{loop}}}
}

const (
	callWork     = 500 // a call, in the units of one node in one lane
	scalarWork   = 16  // a node that will not be vectorised
	guessedTurns = 64
)

// work estimates the cost of running b once.
func (s *sharing) work(b ilcg.Block) *ilcg.Node {
	all := long(0)
	for _, stmt := range b {
		own, inside := int64(1), long(0)
		for _, place := range ilcg.Operands(stmt) {
			own += int64(size(*place))
		}
		for _, inner := range ilcg.Blocks(stmt) {
			inside = ilcg.Make(ilcg.Add, inside, s.work(*inner))
		}
		switch stmt := stmt.(type) {
		case *ilcg.For:
			n := turnsOf(stmt)
			if !s.changed.invariant(n) || !harmless(n, never) {
				n = long(guessedTurns * scalarWork)
			}
			inside = ilcg.Make(ilcg.Mul, inside, atMost(n, 1<<30))
		case *ilcg.While:
			inside = ilcg.Make(ilcg.Mul, inside, long(guessedTurns*scalarWork))
		case *ilcg.Call:
			if own += callWork; stmt.Proc != nil && !brief(stmt.Proc) {
				own *= guessedTurns
			}
			if s.loop.Parallel && stmt.Proc != nil && !brief(stmt.Proc) {
				own = usualGrain // the programmer has said that it is worth it
			}
		}
		all = tidy(plus(ilcg.Make(ilcg.Add, all, inside), own))
	}
	return tidy(atMost(all, 1<<30))
}

func brief(p *ilcg.Proc) bool {
	return p.Library || !contains[*ilcg.For](p.Body) &&
		!contains[*ilcg.While](p.Body) && !contains[*ilcg.Call](p.Body)
}
