// Tangled from book/5-vector-pascal/41-storage.md.

package lower

import (
	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/pascal/types"
)

// address returns where e is, putting it somewhere if it is nowhere.
func (r *routine) address(e types.Expr) *node {
	t := e.Type()
	if t.Open {
		return r.view(e).base
	}
	switch e := e.(type) {
	case *types.VarRef:
		return r.place(e.Var)
	case *types.Select:
		return r.field(r.address(e.X), e.Field)
	case *types.Deref:
		return r.follow(e.X)
	case *types.Buffer:
		return r.buffer(e.File)
	case *types.Index:
		if e.X.Type().Kind == types.String {
			r.subscriptsFirst(e)
			return r.character(e)
		}
		return r.dense(r.view(e))
	case *types.Section, *types.Element:
		return r.dense(r.view(e))
	}
	if scalar(t) {
		return r.spill(r.value(e), t)
	}
	return r.compute(e)
}

func (r *routine) compute(e types.Expr) *node {
	t := e.Type()
	switch e := e.(type) {
	case *types.Const, *types.Composite:
		return r.literal(e)
	case *types.Call:
		return r.call(e)
	case *types.ProcRef:
		return r.closure(e.Proc)
	case *types.Reduce:
		return r.address(r.reduce(e))
	case *types.Cond:
		at := r.temporary(t)
		arm := func(x types.Expr) ilcg.Block {
			return r.block(func() { r.copy(at, r.address(x), t) })
		}
		cond := r.value(e.If)
		r.emit(&ilcg.If{
			Site: r.site, Cond: cond, Then: arm(e.Then), Else: arm(e.Else),
		})
		return at
	}
	switch {
	case t.Sorted:
		return r.sortedSet(e)
	case t.Kind == types.Set:
		return r.bitSet(e)
	case t.Kind == types.String, t.FixedString():
		return r.text(e)
	}
	return r.address(e.(*types.Convert).X) // only its type has changed
}

// follow returns the value of a pointer that is about to be used.
func (r *routine) follow(pointer types.Expr) *node {
	r.risks++
	p := r.value(pointer)
	if r.checked {
		p = r.hold(p)
		r.check(nonzero(p), "the pointer is nil")
		r.checkAlive(p)
	}
	return p
}
