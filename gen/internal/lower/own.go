// Tangled from book/5-vector-pascal/47-ownership.md.

package lower

import (
	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/pascal/types"
)

// An owned is a variable that must be dropped when its procedure ends.
type owned struct {
	at *node
	t  *types.Type
}

func owns(t *types.Type) bool { return t.Managed || t.HasFile }

func (r *routine) own(at *node, t *types.Type) {
	r.atEntry(func() { r.zero(at, t.Size) })
	r.owned = append(r.owned, owned{at, t})
}

// temporary returns the address of an empty variable of type t.
func (r *routine) temporary(t *types.Type) *node {
	at := r.fleeting("temp", t)
	if owns(t) {
		r.own(at, t)
		r.drop(at, t)
	}
	return at
}

const inlineBytes = 64

// pieces divides size bytes into integers.
func pieces(size int64, piece func(offset int64, t ilcg.Type)) {
	offset := int64(0)
	widths := []ilcg.Type{ilcg.Int64, ilcg.Int32, ilcg.Int16, ilcg.Int8}
	for _, t := range widths {
		for n := int64(t.Size()); offset+n <= size; offset += n {
			piece(offset, t)
		}
	}
}

func (r *routine) move(dst, src *node, size int64) {
	if size > inlineBytes {
		r.library("memmove", dst, src, num(size))
		return
	}
	dst, src = r.hold(dst), r.hold(src)
	pieces(size, func(offset int64, t ilcg.Type) {
		r.store(plus(dst, offset), load(t, plus(src, offset)))
	})
}

func (r *routine) zero(at *node, size int64) {
	if size > inlineBytes {
		r.library("memset", at, num(0), num(size))
		return
	}
	at = r.hold(at)
	pieces(size, func(offset int64, t ilcg.Type) {
		r.store(plus(at, offset), ilcg.Int(t, 0))
	})
}

// copy assigns the value at src to the variable at dst.
func (r *routine) copy(dst, src *node, t *types.Type) {
	switch {
	case scalar(t):
		r.store(dst, load(stored(t), src))
	case t.Kind == types.String:
		r.setString(dst, t, stringRun(r.hold(src)))
	case t.Managed:
		fresh, dst := r.scratch(t.Size), r.hold(dst)
		r.move(fresh, src, t.Size)
		r.clone(fresh, t)
		r.drop(dst, t)
		r.move(dst, fresh, t.Size)
	default:
		r.move(dst, src, t.Size)
	}
}

// handOver moves the value at src to dst, which must own nothing, and
// leaves src empty.
func (r *routine) handOver(dst, src *node, t *types.Type) {
	src = r.hold(src)
	r.move(dst, src, t.Size)
	r.zero(src, t.Size)
}

func (r *routine) moveView(dst, src view) {
	switch {
	case !owns(dst.elem):
		r.copyView(dst, src)
	case len(dst.dims) == 0:
		r.handOver(dst.base, src.base, dst.elem)
	default:
		r.count(dst.dims[0].len, func(i *node) {
			r.moveView(dst.at(i), src.at(i))
		})
	}
}

// A job is something to do to a value of type t at an address.
type job func(r *routine, at *node, t *types.Type)

func (r *routine) eachElement(v view, do job) {
	switch {
	case !owns(v.elem):
	case len(v.dims) == 0:
		do(r, r.hold(v.base), v.elem)
	default:
		r.count(v.dims[0].len, func(i *node) { r.eachElement(v.at(i), do) })
	}
}

func (r *routine) eachField(name string, at *node, t *types.Type, do job) {
	r.invoke(r.helper(helperKey{name, t}, 1,
		func(h *routine, params []*ilcg.Var) *node {
			for _, f := range t.Fields {
				if owns(f.Type) && f.Variant == nil {
					do(h, plus(params[0].Get(), f.Offset), f.Type)
				}
			}
			return nil
		}), at)
}

// drop frees whatever the value at the held address owns.
func (r *routine) drop(at *node, t *types.Type) {
	switch t.Kind {
	case types.Array:
		r.eachElement(static(at, t), (*routine).drop)
	case types.Record:
		r.eachField("drop", at, t, (*routine).drop)
	case types.File:
		r.library("dropfile", at)
	case types.Set:
		r.library("dropset", word(at))
		r.store(at, num(0))
	case types.Dynamic:
		p := r.hold(word(at))
		r.when(nonzero(p), r.block(func() {
			r.freeArray(p, t.Elem)
			r.store(at, num(0))
		}))
	}
}

func (r *routine) freeArray(p *node, t *types.Type) {
	r.eachElement(described(p, t), (*routine).drop)
	r.library("free", p)
}

func (r *routine) clone(at *node, t *types.Type) {
	switch t.Kind {
	case types.Array:
		r.eachElement(static(at, t), (*routine).clone)
	case types.Record:
		r.eachField("clone", at, t, (*routine).clone)
	case types.Set:
		r.library("keep", word(at))
	case types.Dynamic:
		p := r.hold(word(at))
		r.when(nonzero(p), r.block(func() {
			old := r.pin(described(p, t.Elem))
			fresh, v := r.newArray(old, t.Elem)
			r.copyView(v, old)
			r.store(at, fresh)
		}))
	}
}
