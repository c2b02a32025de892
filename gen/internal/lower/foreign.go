// Tangled from book/5-vector-pascal/94-foreign.md.

package lower

import (
	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/pascal/types"
)

// checkForeign refuses a heading that C would take in another sense.
func (l *lowerer) checkForeign(p *types.Proc) {
	for _, v := range p.Params {
		if v.Type.Kind == types.Record && !v.ByRef && !v.ReadOnly {
			l.errors.Errorf(v.Pos, "a record cannot be passed to C by value; "+
				"make %q a var or protected parameter, for a pointer", v.Name)
		}
	}
	if _, inMemory := returned(resultOf(p)); inMemory {
		l.errors.Errorf(p.Pos, "the external function %q must return a number "+
			"or a pointer; use a var parameter for its result", p.Name)
	}
}

// starters makes the procedures that run the statements of the units.
func (l *lowerer) starters(u *types.Unit) {
	own := l.begin(l.newProc(u.Name+"_dllinit", u.Body), u.Body)
	own.startUnits(l.in.Units)
	plain := l.begin(l.newProc(ilcg.Starter, u.Body), u.Body)
	plain.invoke(own.proc)
	for _, r := range []*routine{own, plain} {
		r.proc.Exported = true
		r.end(nil)
	}
}
