// Tangled from book/5-vector-pascal/47-ownership.md.

package lower

import (
	"slices"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/internal/pascal/types"
)

func (r *routine) heapOperation(p types.StdProc, x types.Expr,
	args []types.Expr) {
	switch t := x.Type().Elem; p {
	case types.New:
		r.assignScalar(x, r.newVariable(t, args))
	case types.NewArray:
		block, _ := r.newArray(r.shape(t, args, true), t)
		r.assignScalar(x, block)
	case types.SetLength:
		r.resize(x, r.shape(t, args, false))
	case types.Dispose:
		r.dispose(x, args)
	case types.Mark:
		r.assignScalar(x, r.library("heaptop"))
	case types.Release:
		r.library("heapcut", r.value(x))
	}
}

func (r *routine) newVariable(t *types.Type, tags []types.Expr) *node {
	var p *node
	switch size := num(t.Size); {
	case r.has(syntax.MarkRelease):
		return r.library("heappush", size)
	case r.has(syntax.Strict):
		p = r.library("newguarded", size, num(form(t, tags)))
		r.setTags(p, t, tags)
	case t.Size > inlineBytes:
		p = r.library("allocate", size)
	default:
		p = r.library("malloc", num(max(t.Size, 1)))
		r.check(nonzero(p), "out of memory")
		r.zero(p, t.Size)
	}
	return p
}

// shape returns a view with the dimensions of a new array of type t.
func (r *routine) shape(t *types.Type, args []types.Expr, bounds bool) view {
	values := r.inOrder(len(args), func(i int) *node { return r.wide(args[i]) })
	var dims []dim
	for ; t.Open; t = t.Elem {
		d := dim{lo: num(0), len: r.hold(values[0])}
		if values = values[1:]; bounds {
			d.lo, d.len = d.len, r.hold(plus(sub(values[0], d.len), 1))
			values = values[1:]
		}
		dims = append(dims, d)
	}
	v := static(nil, t)
	v.dims = append(dims, v.dims...)
	return v
}

func (r *routine) resize(x types.Expr, shape view) {
	at, t := r.hold(r.address(x)), x.Type()
	fresh, v := r.newArray(shape, t.Elem)
	p := r.hold(word(at))
	r.when(nonzero(p), r.block(func() {
		old := r.pin(described(p, t.Elem))
		v.dims = slices.Clone(v.dims)
		for k, d := range old.dims {
			v.dims[k].len = r.hold(op(ilcg.Min, d.len, v.dims[k].len))
		}
		r.moveView(v, old)
		r.freeArray(p, t.Elem)
	}))
	r.store(at, fresh)
}

func (r *routine) dispose(x types.Expr, tags []types.Expr) {
	p, t := r.takePointer(x), x.Type().Elem
	if r.checked {
		r.check(nonzero(p), "dispose of a nil pointer")
	}
	switch {
	case t == nil:
	case t.Open:
		r.when(nonzero(p), r.block(func() { r.freeArray(p, t) }))
		return
	case r.has(syntax.Strict):
		r.checkDisposal(p, form(t, tags))
		if owns(t) {
			r.drop(p, t)
		}
		r.library("freeguarded", p)
		return
	case owns(t):
		r.when(nonzero(p), r.block(func() { r.drop(p, t) }))
	}
	r.library("free", p)
}

// takePointer returns the value of x, and makes it nil if it is a variable.
func (r *routine) takePointer(x types.Expr) *node {
	switch x := x.(type) {
	case *types.VarRef:
		p := r.variable(r.value(x)).Get()
		if r.checked && !x.Var.ReadOnly {
			r.assignScalar(x, num(0))
		}
		return p
	case *types.Select, *types.Index, *types.Deref:
		at := r.hold(r.address(x))
		p := r.hold(word(at))
		if r.checked {
			r.store(at, num(0))
		}
		return p
	}
	return r.hold(r.value(x))
}
