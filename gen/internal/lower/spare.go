// Tangled from book/5-vector-pascal/45-views.md.

package lower

import (
	"slices"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/pascal/types"
)

func (r *routine) copyView(dst, src view) {
	if len(dst.dims) == 0 {
		r.copy(dst.base, src.base, dst.elem)
		return
	}
	r.count(dst.dims[0].len, func(i *node) {
		r.copyView(dst.at(i), src.at(i))
	}).Independent = scalar(dst.elem)
}

func (r *routine) checkLength(got, want *node) {
	if !ilcg.Equal(got, want) {
		r.check(op(ilcg.Eq, got, want),
			"an array has %d elements where %d are needed", got, want)
	}
}

func (r *routine) checkShape(got, want view) {
	for k, d := range want.dims {
		r.checkLength(got.dims[k].len, d.len)
	}
}

// rowByRow returns v with the steps of a new array, and that array's size.
func (r *routine) rowByRow(v view) (view, *node) {
	size := num(v.elem.Size)
	v.dims = slices.Clone(v.dims)
	for k, d := range slices.Backward(v.dims) {
		v.dims[k].step = size
		if small(d.len) && small(size) {
			size = mul(d.len, size)
		} else {
			size = r.library("arraysize", d.len, size)
		}
	}
	return v, size
}

func small(n *node) bool {
	c, known := constant(n)
	return known && 0 <= c && c < 1<<30
}

// newArray allocates an open array of type t with the pinned shape of v.
// It returns the address of its descriptor, and its view.
func (r *routine) newArray(v view, t *types.Type) (*node, view) {
	v, size := r.rowByRow(v)
	header := descriptorSize(t)
	p := r.library("allocate", plus(size, header+cacheLine))
	v.base = r.hold(op(ilcg.And, plus(p, header+cacheLine-1), num(-cacheLine)))
	r.describe(p, v, t)
	return p, v
}

// spare returns a new array of the pinned shape of v, and the
// statements that free it.
func (r *routine) spare(v view) (view, ilcg.Block) {
	t, size := v.elem, num(v.elem.Size)
	for _, d := range v.dims {
		t = &types.Type{Kind: types.Array, Open: true, Elem: t}
		if size = mul(size, d.len); !small(size) || !small(d.len) {
			size = num(1 << 30)
		}
	}
	if bytes, _ := constant(size); bytes <= 4096 && !owns(v.elem) {
		v, _ = r.rowByRow(v)
		v.base = r.scratch(bytes)
		return v, nil
	}
	t = &types.Type{Kind: types.Dynamic, Elem: t, Size: 8, Managed: true}
	owner := r.temporary(t)
	p, v := r.newArray(v, t.Elem)
	r.store(owner, p)
	return v, r.block(func() { r.drop(owner, t) })
}

func (r *routine) openArgument(param *types.Var, e types.Expr,
	after *ilcg.Block) view {
	v, open := r.pin(r.view(e)), openRank(param.Type)
	inner := static(nil, param.Type.Dim(open))
	r.checkShape(view{dims: v.dims[open:]}, inner)
	r.checkConforms(v, param.Type)
	if indirect := param.ByRef || param.ReadOnly; indirect && v.solid(open-1) {
		return v
	}
	duplicate, free := r.spare(v)
	transfer, back := r.copyView, param.ByRef && !param.ReadOnly
	if v.elem.HasFile {
		transfer, back = r.moveView, true
	}
	transfer(duplicate, v)
	if back {
		*after = append(*after, r.block(func() { transfer(v, duplicate) })...)
	}
	*after = append(*after, free...)
	return duplicate
}

func (v view) solid(from int) bool {
	size := num(v.elem.Size)
	for _, d := range slices.Backward(v.dims[from:]) {
		if !ilcg.Equal(d.step, size) {
			return false
		}
		size = mul(size, d.len)
	}
	return true
}

// dense returns the address of v's elements, laid side by side.
func (r *routine) dense(v view) *node {
	if v.solid(0) {
		return v.base
	}
	v = r.pin(v)
	duplicate, _ := r.spare(v) // freed with the frame
	r.copyView(duplicate, v)
	return duplicate.base
}

func (r *routine) pack(p types.StdProc, loose, first, packed types.Expr) {
	a := r.pin(r.view(loose))
	i := r.hold(r.wide(first))
	z := r.pin(r.view(packed))
	d, n := a.dims[0], z.dims[0].len
	if r.checked {
		r.within(i, d.lo, d.hi(), "the index")
		r.within(plus(add(i, n), -1), d.lo, d.hi(), "the last index")
	}
	a.base, a.dims[0].len = a.at(sub(i, d.lo)).base, n
	if p == types.Pack {
		r.copyView(z, a)
	} else {
		r.copyView(a, z)
	}
}
