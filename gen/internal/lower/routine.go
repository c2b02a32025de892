// Tangled from book/5-vector-pascal/40-lowering.md.

package lower

import (
	"slices"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/pascal/types"
	"pentad/gen/source"
)

// A routine is a procedure while it is being lowered.
type routine struct {
	*lowerer
	src     *types.Proc
	proc    *ilcg.Proc
	entry   ilcg.Block // runs before the rest
	code    ilcg.Block // the block now being filled
	site    *ilcg.Site // of the statement being lowered
	checked bool       // that statement wants run-time checks
	calls   int        // how many calls so far that might change something
	risks   int        // how many loads so far that might be out of bounds

	storage
	flow
	nests
	owned   []owned
	defined map[*types.Var]*ilcg.Var
}

func (l *lowerer) newProc(name string, src *types.Proc) *ilcg.Proc {
	site := &ilcg.Site{
		Pos: src.Pos, Routine: name, Library: src.Unit == l.in.System,
	}
	p := &ilcg.Proc{Site: site, Name: name}
	l.out.Procs = append(l.out.Procs, p)
	return p
}

// at makes pos the origin of the statements that follow.
func (r *routine) at(pos source.Pos) {
	if pos.File != nil {
		site := *r.proc.Site
		site.Pos = pos
		r.site = &site
	}
}

func (l *lowerer) begin(p *ilcg.Proc, src *types.Proc) *routine {
	return &routine{
		lowerer: l, src: src, proc: p, site: p.Site,
		storage: newStorage(src.Level), flow: newFlow(), nests: newNests(),
		defined: map[*types.Var]*ilcg.Var{},
	}
}

func (r *routine) atEntry(fill func()) {
	site := r.site
	r.site = r.proc.Site
	first := r.block(fill)
	r.entry, r.site = append(r.entry, first...), site
}

// end frees what the procedure owns, and returns result, which may be nil.
func (r *routine) end(result *node) {
	for _, o := range r.owned {
		r.drop(o.at, o.t)
	}
	if result != nil {
		r.emit(&ilcg.Return{Site: r.site, Value: result})
	}
	r.proc.Body = append(r.entry, r.code...)
}

func (r *routine) emit(s ...ilcg.Stmt) { r.code = append(r.code, s...) }

// block returns the statements that fill emits.
func (r *routine) block(fill func()) ilcg.Block {
	outer, site := r.code, r.site
	r.code = nil
	fill()
	inner := r.code
	r.code, r.site = outer, site
	return inner
}

func (r *routine) set(v *ilcg.Var, value *node) {
	r.emit(&ilcg.Assign{Site: r.site, Var: v, Value: value})
}

func (r *routine) store(at, value *node) {
	r.emit(&ilcg.Store{Site: r.site, Addr: at, Value: value})
}

// when emits body, to be run if cond holds.
func (r *routine) when(cond *node, body ilcg.Block) {
	if c, known := constant(cond); !known {
		r.emit(&ilcg.If{Site: r.site, Cond: cond, Then: body})
	} else if c != 0 {
		r.emit(body...)
	}
}

// check emits a fault, to happen unless cond holds.
func (r *routine) check(cond *node, message string, args ...*node) {
	if c, known := constant(cond); !known || c == 0 {
		r.emit(&ilcg.Check{
			Site: r.site, Cond: cond, Message: message, Args: args,
		})
	}
}

// count emits a loop that runs body for i from 0 to n-1.
func (r *routine) count(n *node, body func(i *node)) *ilcg.For {
	i := &ilcg.Var{Name: "i", Type: ilcg.Int64}
	loop := &ilcg.For{
		Site: r.site, Var: i, Start: num(0), Stop: plus(n, -1), Step: 1,
	}
	loop.Body = r.block(func() { body(i.Get()) })
	r.emit(loop)
	return loop
}

// variable returns a new variable that starts as value.
func (r *routine) variable(value *node) *ilcg.Var {
	v := &ilcg.Var{Type: value.Type}
	r.set(v, value)
	return v
}

// hold returns a small tree that has n's present value, and keeps it.
func (r *routine) hold(n *node) *node {
	rest, offset := split(n)
	if rest == nil || len(rest.Args) == 0 {
		return n
	}
	return plus(r.variable(rest).Get(), offset)
}

// inOrder computes n values from left to right.
func (r *routine) inOrder(n int, value func(i int) *node) []*node {
	values := make([]*node, n)
	for i := range values {
		start, calls := len(r.code), r.calls
		values[i] = value(i)
		if r.calls != calls {
			held := r.block(func() {
				for j := range i {
					values[j] = r.hold(values[j])
				}
			})
			r.code = slices.Insert(r.code, start, held...)
		}
	}
	return values
}
