// Tangled from book/5-vector-pascal/44-calls.md.

package lower

import (
	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/pascal/types"
)

func takesLink(p *types.Proc) bool {
	return p.External == "" && (p.Level > 1 || p.AsValue)
}

func byValue(v *types.Var) bool { return scalar(v.Type) && !v.ByRef }

// returned gives the ILCG type of a result of type t, which may be nil,
// and reports whether the caller must provide a place for it instead.
func returned(t *types.Type) (result ilcg.Type, inMemory bool) {
	switch {
	case t == nil || t.Kind == types.Void:
		return ilcg.Void, false
	case scalar(t):
		return widened(t), false
	}
	return ilcg.Void, true
}

func resultOf(p *types.Proc) *types.Type {
	if p.Type == nil {
		return nil
	}
	return p.Type.Elem
}

// declare returns the ILCG procedure for p, whose body will follow.
func (l *lowerer) declare(p *types.Proc) *ilcg.Proc {
	if l.procs[p] != nil {
		return l.procs[p]
	}
	proc := l.newProc(p.Name, p)
	l.procs[p] = proc
	param := func(name string, t ilcg.Type) {
		proc.Params = append(proc.Params, &ilcg.Var{Name: name, Type: t})
	}
	result, inMemory := returned(resultOf(p))
	if proc.Result = result; inMemory {
		param("result", ilcg.Int64)
	}
	for _, v := range p.Params {
		if byValue(v) {
			param(v.Name, widened(v.Type))
		} else {
			param(v.Name, ilcg.Int64)
		}
	}
	if takesLink(p) {
		param("link", ilcg.Int64)
	}
	if p.External != "" {
		proc.Name, proc.External = p.External, true
		l.checkForeign(p)
	} else {
		l.waiting = append(l.waiting, p)
	}
	return proc
}

func (l *lowerer) procedure(p *types.Proc) {
	r := l.begin(l.procs[p], p)
	params := r.proc.Params
	if takesLink(p) {
		r.link = params[len(params)-1].Get()
	}
	_, inMemory := returned(resultOf(p))
	if inMemory {
		params = params[1:]
	}
	for i, v := range p.Params {
		r.receive(v, params[i])
	}
	r.body()
	var result *node
	switch v := p.Result; {
	case v == nil:
	case !inMemory:
		result = r.hold(to(fetch(r.place(v), v.Type), r.proc.Result))
	case owns(v.Type):
		r.handOver(r.proc.Params[0].Get(), r.place(v), v.Type)
	default:
		r.copy(r.proc.Params[0].Get(), r.place(v), v.Type)
	}
	r.end(result)
}

func (r *routine) receive(v *types.Var, arrived *ilcg.Var) {
	switch {
	case indirect(v) && !v.Captured:
		r.registers[v] = arrived
	case indirect(v):
		r.bind(v, arrived.Get())
	case scalar(v.Type):
		r.put(r.slot(v), arrived.Get(), v.Type)
	default:
		r.copy(r.slot(v), arrived.Get(), v.Type)
	}
	if v.Type.Open {
		r.views[v] = r.pin(described(arrived.Get(), v.Type))
	}
}

type helperKey struct {
	job string
	t   *types.Type
}

// helper returns a procedure with n parameters, whose body fill emits.
func (l *lowerer) helper(key helperKey, n int,
	fill func(h *routine, params []*ilcg.Var) (result *node)) *ilcg.Proc {
	if l.helpers[key] == nil {
		p := l.newProc(key.job+key.t.Name, l.in.System.Body)
		l.helpers[key] = p
		for range n {
			p.Params = append(p.Params, &ilcg.Var{Name: "p", Type: ilcg.Int64})
		}
		h := l.begin(p, l.in.System.Body)
		result := fill(h, p.Params)
		if h.end(result); result != nil {
			p.Result = result.Type
		}
	}
	return l.helpers[key]
}
