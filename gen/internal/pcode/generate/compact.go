// Tangled from book/3-pascal-u/75-placing.md.

package generate

import (
	"cmp"
	"maps"
	"slices"

	"pentad/gen/internal/pascal/types"
	"pentad/gen/internal/pcode"
)

type census struct {
	mentions map[*types.Var]int
	hidden   []hiddenVar
	withs    int // the with statements around the one in hand
	linked   map[*types.Proc]bool
	callers  map[*types.Proc][]*types.Proc

	standIn  map[*types.Var]*types.Var // whose home a variable shares
	unlinked map[*types.Proc]bool      // never follows its static link
}

func newCensus() census {
	return census{mentions: map[*types.Var]int{},
		linked:  map[*types.Proc]bool{},
		callers: map[*types.Proc][]*types.Proc{}}
}

// Compact is like Generate, for a machine on which small operands take
// less room. It rearranges the lists of variables in tree.
func Compact(tree *types.Program, target Target) (*pcode.Program, error) {
	trial, g := newGenerator(tree, target), newGenerator(tree, target)
	trial.program()
	g.standIn, g.unlinked = trial.share(), trial.withoutLinks()
	main := tree.Main.Body
	tree.Main.Vars = append(tree.Main.Vars, main.Locals...)
	main.Locals = nil
	tree.Main.Vars = trial.arrange(main, tree.Main.Vars, g.standIn)
	for _, p := range tree.Main.Procs {
		p.Locals = trial.arrange(p, p.Locals, g.standIn)
	}
	return g.program()
}

// homeOf returns the home of v, for an instruction that will mention it.
func (g *generator) homeOf(v *types.Var) home {
	at := g.homes[cmp.Or(g.standIn[v], v)]
	if at.level == 0 || at.level == g.proc.Level {
		g.mentions[v]++
	} else {
		g.reach(g.proc, at.level)
	}
	return at
}

type hiddenVar struct {
	*types.Var
	nest
}

// A nest is a depth of with statements in one routine.
type nest struct {
	proc  *types.Proc
	depth int
}

func (g *generator) inside(s *types.With) {
	g.hidden = append(g.hidden, hiddenVar{s.Ref, nest{g.proc, g.withs}})
	g.withs++
	g.statement(s.Body)
	g.withs--
}

func (g *generator) share() map[*types.Var]*types.Var {
	first, standIn := map[nest]*types.Var{}, map[*types.Var]*types.Var{}
	for _, h := range g.hidden {
		if v := first[h.nest]; v != nil {
			standIn[h.Var] = v
			g.mentions[v] += g.mentions[h.Var]
		} else {
			first[h.nest] = h.Var
		}
	}
	return standIn
}

const (
	nearLocals  = 26 // the end of what one byte can reach
	nearGlobals = 256
)

func (g *generator) merit(v *types.Var) (word int, density float64) {
	size := max(v.Type.Size, 1)
	if v.ByRef {
		size = g.tree.Dialect.Sizes.Pointer
	}
	if g.homes[v].level > 0 && size == int64(g.Word) && g.mentions[v] > 0 {
		word = 1
	}
	return word, float64(g.mentions[v]) / float64(size)
}

// arrange returns those of p's variables that need a home, in the best order.
func (g *generator) arrange(p *types.Proc, vars []*types.Var,
	standIn map[*types.Var]*types.Var) []*types.Var {
	vars = slices.DeleteFunc(vars,
		func(v *types.Var) bool { return standIn[v] != nil })
	if size := g.segments[p].size; size <= nearLocals ||
		p.Level == 0 && size <= nearGlobals {
		return vars
	}
	slices.SortStableFunc(vars, func(a, b *types.Var) int {
		wordA, densityA := g.merit(a)
		wordB, densityB := g.merit(b)
		return cmp.Or(wordB-wordA, cmp.Compare(densityB, densityA))
	})
	return vars
}

const nearLinks = 3 // the most that one byte can follow

// linksTo returns the P of the MST for a call of callee.
func (g *generator) linksTo(callee *types.Proc) int {
	g.callers[callee] = append(g.callers[callee], g.proc)
	links := g.proc.Level - callee.Level + 1
	if links > nearLinks && g.unlinked[callee] {
		return 0
	}
	return links
}

// reach notes that p walks out to the segment at a level. It returns the
// procedures that this is the first to show need their links.
func (c *census) reach(p *types.Proc, level int) (found []*types.Proc) {
	for ; level > 0 && p != nil && p.Level > level; p = p.Parent {
		if !c.linked[p] {
			c.linked[p], found = true, append(found, p)
		}
	}
	return found
}

func (g *generator) withoutLinks() map[*types.Proc]bool {
	work := slices.Collect(maps.Keys(g.linked))
	for i := 0; i < len(work); i++ {
		for _, caller := range g.callers[work[i]] {
			work = append(work, g.reach(caller, work[i].Level-1)...)
		}
	}
	unlinked := map[*types.Proc]bool{}
	for _, p := range g.tree.Main.Procs {
		unlinked[p] = !g.linked[p]
	}
	return unlinked
}
