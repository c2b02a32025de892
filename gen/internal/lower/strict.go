// Tangled from book/5-vector-pascal/54-iso-errors.md.

package lower

import (
	"math"
	"slices"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/internal/pascal/types"
)

func (r *routine) strict() bool { return r.checked && r.has(syntax.Strict) }

func (r *routine) overflows() bool {
	return r.checked && r.has(syntax.Overflow)
}

// exactly applies o to Int32 operands, and checks that the result is one.
func (r *routine) exactly(o ilcg.Op, operands ...*node) *node {
	if operands[0].Type != ilcg.Int32 {
		return op(o, operands...)
	}
	for i, x := range operands {
		operands[i] = to(x, ilcg.Int64)
	}
	exact := r.hold(op(o, operands...))
	r.check(between(exact, num(math.MinInt32), num(math.MaxInt32)),
		"integer overflow: the result would be %d", exact)
	return to(exact, ilcg.Int32)
}

func (r *routine) checkConforms(v view, t *types.Type) {
	for k := 0; t.Open && r.strict(); k, t = k+1, t.Elem {
		lo, hi := num(t.Index.Lo), num(t.Index.Hi)
		r.within(v.dims[k].lo, lo, hi, "the bound")
		r.within(r.hold(v.dims[k].hi()), lo, hi, "the bound")
	}
}

// shadow returns the variable that says whether v has a value, or nil.
func (r *routine) shadow(v *types.Var) *ilcg.Var {
	if !r.has(syntax.Strict) || r.site.Library || !scalar(v.Type) ||
		v.Captured || v.Addressed || v.Param || v.Temporary {
		return nil
	}
	if r.defined[v] == nil {
		r.defined[v] = &ilcg.Var{Name: v.Name + "_set", Type: ilcg.Bool}
		r.atEntry(func() { r.set(r.defined[v], ilcg.Boolean(false)) })
	}
	return r.defined[v]
}

func (r *routine) define(v *types.Var, has bool) {
	if shadow := r.shadow(v); shadow != nil {
		r.set(shadow, ilcg.Boolean(has))
	}
}

func (r *routine) checkDefined(v *types.Var) {
	if shadow := r.shadow(v); shadow != nil && r.checked {
		r.check(shadow.Get(), `"`+v.Name+`" is used but has no value`)
	}
}

func (r *routine) checkResult() {
	if v := r.src.Result; v != nil && r.shadow(v) != nil && r.checked {
		r.check(r.shadow(v).Get(),
			`the function "`+r.src.Name+`" ends without a result`)
	}
}

// field returns the address of f in the record at at.
func (r *routine) field(at *node, f *types.Field) *node {
	for v := f.Variant; v != nil && r.strict(); v = v.Part.Outer {
		if tag := v.Part.Tag; tag != nil {
			at = r.hold(at)
			r.check(r.active(v, at), `the field "`+f.Name+
				`" is not in the variant that "`+tag.Name+`" selects`)
		}
	}
	return plus(at, f.Offset)
}

func (r *routine) active(v *types.Variant, at *node) *node {
	tag, found := v.Part.Tag, ilcg.Boolean(false)
	x := r.hold(to(load(stored(tag.Type), plus(at, tag.Offset)), ilcg.Int64))
	for _, label := range v.Labels {
		found = either(found, between(x, num(label.Lo), num(label.Hi)))
	}
	return found
}

// variants visits each tag of a new or dispose with its variant part.
func variants(t *types.Type, tags []types.Expr,
	visit func(part *types.VariantPart, tag *types.Const)) {
	part := t.Variants
	for _, e := range tags {
		tag := e.(*types.Const)
		visit(part, tag)
		if v := part.Select(tag.Int); v != nil {
			part = v.Inner
		}
	}
}

func (r *routine) setTags(p *node, t *types.Type, tags []types.Expr) {
	variants(t, tags, func(part *types.VariantPart, tag *types.Const) {
		if part.Tag != nil {
			r.put(plus(p, part.Tag.Offset), number(tag), part.Tag.Type)
		}
	})
}

const alive = 0x616c697665 // the system unit has the same number

// form numbers the choice of variants that tags make; 0 for no tags.
func form(t *types.Type, tags []types.Expr) (n int64) {
	variants(t, tags, func(part *types.VariantPart, tag *types.Const) {
		chosen := slices.Index(part.Variants, part.Select(tag.Int))
		n = n*int64(len(part.Variants)+2) + int64(chosen+2)
	})
	return n
}

func (r *routine) checkAlive(p *node) {
	if r.strict() {
		r.check(op(ilcg.Eq, word(plus(p, -8)), num(alive)),
			"the variable that the pointer points to has been disposed of")
	}
}

func (r *routine) checkDisposal(p *node, form int64) {
	if r.checkAlive(p); r.strict() {
		r.check(op(ilcg.Eq, word(plus(p, -16)), num(form)),
			"dispose does not name the variants that new did")
	}
}

// checkWhole is for a value that is used as a whole, or assigned to.
func (r *routine) checkWhole(e types.Expr) {
	d, ok := e.(*types.Deref)
	if ok && r.strict() && d.T.Variants != nil && !acts(d.X) {
		r.check(op(ilcg.Eq, word(plus(r.follow(d.X), -16)), num(0)),
			"a record that new made with tags cannot be used as a whole")
	}
}

// acts reports whether finding e might have an effect.
func acts(e types.Expr) bool {
	switch e := e.(type) {
	case *types.VarRef:
		return false
	case *types.Select:
		return acts(e.X)
	case *types.Deref:
		return acts(e.X)
	}
	return true
}
