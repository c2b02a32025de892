// Tangled from book/5-vector-pascal/47-sequence.md.

package lower

import "pentad/gen/internal/pascal/types"

// settled returns x, or a copy made now if the later ones may change it.
func (r *routine) settled(x types.Expr, later ...types.Expr) types.Expr {
	switch x.(type) {
	case *types.Const, *types.Composite, *types.SetOf, *types.Call,
		*types.ProcRef:
		return x
	}
	t := x.Type()
	if scalar(t) || t.Open || !types.MayWrite(later...) {
		return x
	}
	r.checkWhole(x)
	at, name := r.temporary(t), &types.Var{Type: t, ByRef: true}
	r.copy(at, r.address(x), t)
	r.bind(name, at)
	return &types.VarRef{Typed: types.Typed{At: x.Pos(), T: t}, Var: name}
}

func (r *routine) pinBefore(v view, later ...types.Expr) view {
	if types.MayWrite(later...) {
		return r.pin(v)
	}
	return v
}

// callsFirst does whatever may write in the finding of some operands.
func (r *routine) callsFirst(operands []*types.Operand) {
	for _, o := range operands {
		switch root, subscripts, _ := dissect(o.X); {
		case types.MayWrite(root):
			r.operandViews[o] = r.pin(r.view(o.X))
		case types.MayWrite(subscripts...):
			r.computeEarly(subscripts)
		}
	}
}
