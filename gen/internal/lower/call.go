// Tangled from book/5-vector-pascal/44-calls.md.

package lower

import (
	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/pascal/types"
)

func (r *routine) call(c *types.Call) *node {
	if p := c.Proc; p != nil && p.Unit == r.in.System && p.External == "fault" {
		r.demand(c.Args)
		return nil
	}
	call := &ilcg.Call{Site: r.site}
	var after ilcg.Block // what to do for the arguments on return
	call.Args = r.inOrder(len(c.Args), func(i int) *node {
		return r.argument(c, i, &after)
	})
	r.aim(call, c)
	var result *node
	switch t, inMemory := returned(c.T); {
	case inMemory:
		result = r.temporary(c.T)
		call.Args = append([]*node{result}, call.Args...)
	case t != ilcg.Void:
		call.Result = &ilcg.Var{Type: t}
		result = call.Result.Get()
		if call.Proc == nil || call.Proc.External {
			result = to(result, stored(c.T))
		}
		result = as(result, c.T)
	}
	r.emit(call)
	r.emit(after...)
	r.afterCall(call.Proc)
	r.calls++
	return result
}

func (r *routine) argument(c *types.Call, i int, after *ilcg.Block) *node {
	param, e := c.Params()[i], c.Args[i]
	foreign := c.Proc != nil && c.Proc.External != ""
	switch {
	case byValue(param):
		return to(r.value(e), widened(param.Type))
	case param.Type.Open && foreign:
		return r.openArgument(param, e, after).base
	case param.Type.Open:
		return r.descriptor(r.openArgument(param, e, after), param.Type)
	case param.Type.Kind == types.Routine && foreign && !param.ByRef:
		return word(r.address(e))
	case !indirect(param):
		e = r.settled(e, c.Args[i+1:]...)
	}
	r.checkWhole(e)
	return r.address(e)
}

func (r *routine) closure(p *types.Proc) *node {
	return r.pair(r.declare(p), r.frameAt(p.Level-1))
}

func (r *routine) pair(code *ilcg.Proc, link *node) *node {
	at := r.scratch(16)
	r.store(at, &node{Op: ilcg.Entry, Type: ilcg.Int64, Proc: code})
	r.store(plus(at, 8), link)
	return at
}

// aim gives a call its target and, if it needs one, its static link.
func (r *routine) aim(call *ilcg.Call, c *types.Call) {
	if p := c.Proc; p != nil {
		call.Proc = r.declare(p)
		r.quiet[call.Proc] = r.quiet[call.Proc] || p.Harmless()
		if takesLink(p) {
			call.Args = append(call.Args, r.frameAt(p.Level-1))
		}
		return
	}
	closure := r.hold(r.address(c.Value))
	call.Target = r.hold(word(closure))
	r.check(nonzero(call.Target), "the procedure variable has no value")
	call.Args = append(call.Args, word(plus(closure, 8)))
}

// invoke calls p, and returns its result if it has one.
func (r *routine) invoke(p *ilcg.Proc, args ...*node) *node {
	call := &ilcg.Call{Site: r.site, Proc: p}
	for i, param := range p.Params {
		call.Args = append(call.Args, to(args[i], param.Type))
	}
	r.emit(call)
	if p.Result == ilcg.Void {
		return nil
	}
	call.Result = &ilcg.Var{Type: p.Result}
	return call.Result.Get()
}

// library calls a routine of the system unit.
func (r *routine) library(name string, args ...*node) *node {
	r.calls++
	return r.invoke(r.declare(r.in.System.Proc(name)), args...)
}

// math is like library, for a function that changes nothing.
func (r *routine) math(name string, args ...*node) *node {
	p := r.declare(r.in.System.Proc(name))
	r.quiet[p] = true
	return r.invoke(p, args...)
}

func (r *routine) demand(args []types.Expr) {
	var shown []*node
	cond := r.value(args[0])
	for _, e := range args[2:] {
		shown = append(shown, to(r.value(e), ilcg.Int64))
	}
	r.check(cond, string(args[1].(*types.Const).Text), shown...)
}
