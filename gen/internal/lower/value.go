// Tangled from book/5-vector-pascal/42-expressions.md.

package lower

import (
	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/pascal/types"
)

// value returns the tree for a scalar expression.
func (r *routine) value(e types.Expr) *node {
	switch e := e.(type) {
	case *types.Const:
		return number(e)
	case *types.VarRef:
		return r.read(e.Var)
	case *types.Unary:
		return r.unary(e)
	case *types.Binary:
		return r.binary(e)
	case *types.Convert:
		return r.convert(e)
	case *types.Cond:
		return r.conditional(e)
	case *types.Call:
		return r.call(e)
	case *types.Reduce:
		return r.value(r.reduce(e))
	case *types.Bound, *types.Iota:
		return as(r.wide(e), e.Type())
	}
	return fetch(r.address(e), e.Type())
}

func (r *routine) read(v *types.Var) *node {
	if counter := r.counters[v]; counter != nil {
		return as(counter, v.Type)
	}
	r.checkDefined(v)
	if register := r.register(v); register != nil && !indirect(v) {
		return register.Get()
	}
	return fetch(r.place(v), v.Type)
}

// operands returns the values of two scalars, Booleans as numbers.
func (r *routine) operands(x, y types.Expr) (*node, *node) {
	pair := [...]types.Expr{x, y}
	v := r.inOrder(2, func(i int) *node { return r.numeric(pair[i]) })
	return v[0], v[1]
}

func (r *routine) numeric(e types.Expr) *node {
	return to(r.value(e), widened(e.Type()))
}

// wide returns an ordinal expression as an Int64.
func (r *routine) wide(e types.Expr) *node {
	if n := r.early[e]; n != nil {
		delete(r.early, e)
		return n
	}
	switch e := e.(type) {
	case *types.VarRef:
		if counter := r.counters[e.Var]; counter != nil {
			return counter
		}
	case *types.Iota:
		return r.iota(e.Axis)
	case *types.Bound:
		return r.bound(e)
	case *types.Convert:
		if from := e.X.Type(); from.Ordinal() && fits(from, e.T) {
			return r.wide(e.X)
		}
	case *types.Binary:
		if e.Op <= types.Mul && e.T.Kind == types.Integer && !r.overflows() {
			pair := [...]types.Expr{e.X, e.Y}
			v := r.inOrder(2, func(i int) *node { return r.wide(pair[i]) })
			return [...]func(a, b *node) *node{add, sub, mul}[e.Op](v[0], v[1])
		}
	}
	return to(r.value(e), ilcg.Int64)
}

// fits reports whether every value of one ordinal type is in another.
func fits(from, into *types.Type) bool {
	return into.Lo <= from.Lo && from.Hi <= into.Hi
}

// An arm is an expression that may turn out not to be wanted.
type arm struct {
	code     ilcg.Block
	value    *node
	harmless bool
}

func (r *routine) arm(e types.Expr) (a arm) {
	risks := r.risks
	a.code = r.block(func() { a.value = r.value(e) })
	a.harmless = r.risks == risks
	for _, s := range a.code {
		_, sets := s.(*ilcg.Assign)
		a.harmless = a.harmless && sets
	}
	return a
}

func (r *routine) conditional(e *types.Cond) *node {
	cond, yes, no := r.value(e.If), r.arm(e.Then), r.arm(e.Else)
	if !yes.harmless || !no.harmless {
		return r.branch(cond, yes, no)
	}
	r.emit(yes.code...)
	r.emit(no.code...)
	t := widened(e.T)
	return as(op(ilcg.Select, cond, to(yes.value, t), to(no.value, t)), e.T)
}

func (r *routine) branch(cond *node, yes, no arm) *node {
	v := &ilcg.Var{Type: yes.value.Type}
	finish := func(a arm) ilcg.Block {
		return r.block(func() { r.emit(a.code...); r.set(v, a.value) })
	}
	r.emit(&ilcg.If{
		Site: r.site, Cond: cond, Then: finish(yes), Else: finish(no),
	})
	return v.Get()
}

func (r *routine) logical(e *types.Binary) *node {
	x, y, and := r.value(e.X), r.arm(e.Y), e.Op == types.And
	switch eager := y.harmless && (r.depth > 0 || len(y.code) > 0); {
	case eager:
		r.emit(y.code...)
		return op(direct[e.Op], x, y.value)
	case len(y.code) == 0 && and:
		return both(x, y.value)
	case len(y.code) == 0:
		return either(x, y.value)
	case and:
		return r.branch(x, y, arm{value: ilcg.Boolean(false)})
	}
	return r.branch(x, arm{value: ilcg.Boolean(true)}, y)
}
