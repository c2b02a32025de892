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
	for i := 0; i < len(l.waiting); i++ {
		l.procedure(l.waiting[i])
	}
	l.passArguments()
	l.jumps.prune(l.out.Procs)
	return l.out, l.errors.Err()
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
	r.end(ilcg.Int(ilcg.Int32, 0))
}

func (r *routine) startUnits(units []*types.Unit) {
	for _, u := range units {
		if len(u.Body.Body.List) > 0 || len(builtAtStart(u)) > 0 {
			r.invoke(r.declare(u.Body))
		}
	}
}

func (l *lowerer) passArguments() {
	main, line := l.out.Main, l.globals[l.in.System.Var("commandline")]
	if main == nil || line == nil {
		return
	}
	r := l.begin(main, l.in.Main.Body)
	r.store(line.Address(), main.Params[1].Get())
	r.store(plus(line.Address(), 8), main.Params[0].Get())
	main.Body = append(r.code, main.Body...)
}

func (l *lowerer) export() {
	u := l.in.Main
	for _, p := range u.Procs {
		if p.Exported && p.External == "" {
			proc := l.declare(p)
			proc.Name, proc.Exported = u.Name+"_"+p.Name, true
		}
	}
	r := l.begin(l.newProc("dllinit", u.Body), u.Body)
	r.proc.Exported = true
	r.startUnits(l.in.Units)
	r.end(nil)
}
