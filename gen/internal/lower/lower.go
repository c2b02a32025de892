// Tangled from book/5-vector-pascal/40-lowering.md.

// Package lower translates a checked Pascal program into ILCG trees,
// together with those parts of the run-time library that it needs.
package lower

import (
	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/internal/pascal/types"
	"pentad/gen/source"
)

// A lowerer holds what the procedures of one program share.
type lowerer struct {
	in      *types.Program
	out     *ilcg.Program
	errors  source.Diagnostics
	waiting []*types.Proc // called, but not yet lowered
	procs   map[*types.Proc]*ilcg.Proc
	helpers map[helperKey]*ilcg.Proc
	globals map[*types.Var]*ilcg.Object
	frames  map[*types.Proc]*frame
	data    map[string]*ilcg.Object
	quiet   map[*ilcg.Proc]bool // changes nothing that its caller can see
	jumps   farJumps
}

func (l *lowerer) has(f syntax.Feature) bool { return l.in.Dialect.Has(f) }

// Program translates p, which must have been checked with the System unit.
func Program(p *types.Program) (*ilcg.Program, error) {
	l := newLowerer(p)
	if p.Main.Library {
		l.export()
	} else {
		l.main()
	}
	l.drain()
	l.jumps.prune(l.out.Procs)
	for p, quiet := range l.quiet {
		p.Quiet = quiet
	}
	return l.out, l.errors.Err()
}

func (l *lowerer) drain() {
	for ; len(l.waiting) > 0; l.waiting = l.waiting[1:] {
		l.procedure(l.waiting[0])
	}
}

func newLowerer(p *types.Program) *lowerer {
	return &lowerer{
		in: p, out: &ilcg.Program{Link: p.Libraries},
		procs:   map[*types.Proc]*ilcg.Proc{},
		helpers: map[helperKey]*ilcg.Proc{},
		globals: map[*types.Var]*ilcg.Object{},
		frames:  map[*types.Proc]*frame{},
		data:    map[string]*ilcg.Object{},
		quiet:   map[*ilcg.Proc]bool{},
		jumps:   findFarJumps(p),
	}
}

func (l *lowerer) main() {
	body := l.in.Main.Body
	l.out.Main = l.newProc(l.in.Main.Name, body)
	l.out.Main.Result = ilcg.Int32
	l.out.Main.Params = []*ilcg.Var{
		{Name: "argc", Type: ilcg.Int32}, {Name: "argv", Type: ilcg.Int64},
	}
	r := l.begin(l.out.Main, body)
	r.bindFiles()
	r.startUnits(l.in.Units[:len(l.in.Units)-1])
	r.body()
	l.drain()
	if line := l.globals[l.in.System.Var("commandline")]; line != nil {
		r.atEntry(func() {
			r.store(line.Address(), r.proc.Params[1].Get())
			r.store(plus(line.Address(), 8), r.proc.Params[0].Get())
		})
	}
	if l.procs[l.in.System.Proc("ready")] != nil {
		r.library("flushall")
	}
	r.end(ilcg.Int(ilcg.Int32, 0))
}

func (r *routine) startUnits(units []*types.Unit) {
	for _, u := range units {
		if len(u.Body.Body.List) > 0 || len(builtAtStart(u)) > 0 {
			r.invoke(r.declare(u.Body))
		}
	}
}

func (l *lowerer) export() {
	u := l.in.Main
	for _, p := range u.Procs {
		if p.Exported && p.External == "" {
			proc := l.declare(p)
			proc.Name, proc.Exported = u.Name+"_"+p.Name, true
		}
	}
	l.starters(u)
}
