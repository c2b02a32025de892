// Tangled from book/5-vector-pascal/45-views.md.

package lower

import (
	"slices"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/pascal/types"
)

// A view says how to reach the elements of an array.
type view struct {
	base *node
	dims []dim
	elem *types.Type // never an array
}

type dim struct{ lo, len, step *node }

func (d dim) hi() *node { return plus(add(d.lo, d.len), -1) }

// at returns the ith element of v's first dimension, counting from 0.
func (v view) at(i *node) view {
	return view{add(v.base, mul(i, v.dims[0].step)), v.dims[1:], v.elem}
}

// static returns the view of a value of type t, which is not open.
func static(base *node, t *types.Type) view {
	var dims []dim
	for ; t.Kind == types.Array; t = t.Elem {
		d := dim{num(t.Index.Lo), num(t.Len()), num(t.Elem.Size)}
		dims = append(dims, d)
	}
	return view{base, dims, t}
}

func (r *routine) pin(v view) view {
	v.base, v.dims = r.hold(v.base), slices.Clone(v.dims)
	for k, d := range v.dims {
		v.dims[k] = dim{r.hold(d.lo), r.hold(d.len), r.hold(d.step)}
	}
	return v
}

func (r *routine) view(e types.Expr) view {
	t := e.Type()
	r.subscriptsFirst(e)
	switch e := e.(type) {
	case *types.Index:
		if e.X.Type().Kind == types.Array {
			return r.index(r.view(e.X), e.I)
		}
	case *types.Section:
		return r.section(e)
	case *types.Element:
		return r.element(r.operandViews[e.Operand], e)
	case *types.VarRef:
		if v, pinned := r.views[e.Var]; pinned {
			return v
		}
	}
	if t.Open {
		return described(r.reference(e), t)
	}
	return static(r.address(e), t)
}

// reference returns the address of a designator or, if it is open,
// of a descriptor for it.
func (r *routine) reference(e types.Expr) *node {
	t := e.Type()
	if !t.Open {
		return r.address(e)
	}
	switch e := e.(type) {
	case *types.VarRef:
		return r.place(e.Var)
	case *types.Deref:
		if e.X.Type().Kind == types.Pointer {
			return r.hold(r.follow(e.X))
		}
		return r.orEmpty(word(r.address(e.X)), t)
	case *types.Convert:
		return r.descriptor(r.view(e.X), t)
	}
	return r.descriptor(r.view(e), t)
}

func (r *routine) orEmpty(p *node, t *types.Type) *node {
	p = r.hold(p)
	empty := r.constantData(make([]byte, descriptorSize(t)))
	return r.hold(op(ilcg.Select, nonzero(p), p, empty))
}

func (r *routine) index(v view, subscript types.Expr) view {
	v = r.pinBefore(v, subscript)
	i, d := r.wide(subscript), v.dims[0]
	if c, known := constant(between(i, d.lo, d.hi())); !known || c == 0 {
		r.risks++
	}
	if r.checked {
		i = r.hold(i)
		r.within(i, d.lo, d.hi(), "the index")
	}
	return v.at(sub(i, d.lo))
}

func (r *routine) bound(e *types.Bound) *node {
	d := r.view(e.X).dims[e.Dim]
	if e.High {
		return d.hi()
	}
	return d.lo
}

func (r *routine) section(e *types.Section) view {
	v, t := r.view(e.X), e.T
	var kept []dim
	for _, cut := range e.Cuts {
		if cut.From != nil && cut.To == nil {
			v = r.index(v, cut.From)
			continue
		}
		v = r.pinBefore(v, cut.From, cut.To)
		d, skip := v.dims[0], num(0)
		if cut.From != nil {
			d, skip = r.subrange(d, cut)
		}
		if !t.Open {
			d.len = num(t.Len())
		}
		v, kept, t = v.at(skip), append(kept, d), t.Elem
	}
	v.dims = append(kept, v.dims...)
	return v
}

// subrange returns what cut leaves of d, and how many elements it skips.
func (r *routine) subrange(d dim, cut types.Cut) (dim, *node) {
	r.risks++
	from := r.hold(r.wide(cut.From))
	last := r.hold(r.wide(cut.To))
	n := plus(sub(last, from), 1)
	if r.checked {
		r.check(op(ilcg.Ge, n, num(0)),
			"the range %d..%d runs backwards", from, last)
		r.check(op(ilcg.Ge, from, d.lo),
			"the range %d..%d starts before %d, the first index",
			from, last, d.lo)
		r.check(op(ilcg.Le, last, d.hi()),
			"the range %d..%d ends after %d, the last index",
			from, last, d.hi())
	}
	return dim{num(0), n, d.step}, sub(from, d.lo)
}

// dissect returns what a designator starts from and the subscripts in it,
// and reports whether it passes through a dynamic array.
func dissect(e types.Expr) (root types.Expr, list []types.Expr, dynamic bool) {
	switch root = e; e := e.(type) {
	case *types.Select:
		return dissect(e.X)
	case *types.Deref:
		root, list, dynamic = dissect(e.X)
		dynamic = dynamic || e.X.Type().Kind == types.Dynamic
	case *types.Index:
		root, list, dynamic = dissect(e.X)
		list = append(list, e.I)
	case *types.Section:
		root, list, dynamic = dissect(e.X)
		for _, cut := range e.Cuts {
			list = append(list, cut.From, cut.To)
		}
	}
	return root, slices.DeleteFunc(list,
		func(x types.Expr) bool { return x == nil }), dynamic
}

// subscriptsFirst computes the subscripts of e, if they may move it.
func (r *routine) subscriptsFirst(e types.Expr) {
	if _, list, dynamic := dissect(e); dynamic {
		r.computeEarly(list)
	}
}

func (r *routine) computeEarly(list []types.Expr) {
	if len(list) == 0 || r.early[list[0]] != nil {
		return
	}
	values := r.inOrder(len(list), func(i int) *node { return r.wide(list[i]) })
	for i, subscript := range list {
		r.early[subscript] = values[i]
	}
}

func openRank(t *types.Type) (n int) {
	for ; t.Open; t = t.Elem {
		n++
	}
	return n
}

func descriptorSize(t *types.Type) int64 { return 8 + 24*int64(openRank(t)) }

// describe stores at at the descriptor of v, as an array of type t.
func (r *routine) describe(at *node, v view, t *types.Type) {
	r.store(at, v.base)
	for k, d := range v.dims[:openRank(t)] {
		for i, part := range []*node{d.lo, d.len, d.step} {
			r.store(plus(at, int64(8+24*k+8*i)), part)
		}
	}
}

func (r *routine) descriptor(v view, t *types.Type) *node {
	at := r.scratch(descriptorSize(t))
	r.describe(at, v, t)
	return at
}

// described returns the view that the descriptor at at gives.
func described(at *node, t *types.Type) view {
	var dims []dim
	for p := plus(at, 8); t.Open; t, p = t.Elem, plus(p, 24) {
		d := dim{word(p), word(plus(p, 8)), word(plus(p, 16))}
		if t.FixedLo {
			d.lo = num(t.Index.Lo)
		}
		if !t.Elem.Open {
			d.step = num(t.Elem.Size)
		}
		dims = append(dims, d)
	}
	v := static(word(at), t)
	v.dims = append(dims, v.dims...)
	return v
}
