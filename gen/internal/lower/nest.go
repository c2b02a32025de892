// Tangled from book/5-vector-pascal/46-nests.md.

package lower

import (
	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/pascal/types"
)

// nests holds the arrays and implicit indices of one procedure.
type nests struct {
	depth        int                 // of the implicit loops now open
	views        map[*types.Var]view // of the open parameters
	operandViews map[*types.Operand]view
	axes         map[*types.Axis]*node // the counter of each
	early        map[types.Expr]*node  // subscripts computed ahead of time
}

func newNests() nests {
	return nests{
		views:        map[*types.Var]view{},
		operandViews: map[*types.Operand]view{},
		axes:         map[*types.Axis]*node{},
		early:        map[types.Expr]*node{},
	}
}

// prepare does what precedes the loops of n, whose first so many
// operands are to be stored into.
func (r *routine) prepare(n *types.Nest, stored int) {
	for _, s := range n.Setup {
		r.assign(s.Dst, s.Src)
	}
	for _, o := range n.Operands {
		delete(r.operandViews, o)
	}
	r.callsFirst(n.Operands[stored:])
	r.callsFirst(n.Operands[:stored])
	for _, o := range n.Operands {
		if _, pinned := r.operandViews[o]; !pinned {
			r.operandViews[o] = r.pin(r.view(o.X))
		}
	}
	for _, o := range n.Operands {
		for k, axis := range o.Axes {
			if axis != nil {
				r.checkLength(r.operandViews[o].dims[k].len, r.extent(axis))
			}
		}
	}
}

func (r *routine) extent(a *types.Axis) *node {
	if a.Len >= 0 {
		return num(a.Len)
	}
	return r.operandViews[a.From].dims[a.Dim].len
}

// element returns the current element of v, which stands for e's operand.
func (r *routine) element(v view, e *types.Element) view {
	for k, axis := range e.Operand.Axes {
		if axis != nil {
			v = v.at(r.axes[axis])
		} else {
			v = r.index(v, e.Subs[k])
		}
	}
	return v
}

func (r *routine) iota(a *types.Axis) *node {
	return add(r.axes[a], r.operandViews[a.From].dims[a.Dim].lo)
}

// loops runs body for every value of the axes, and returns the loops.
func (r *routine) loops(axes []*types.Axis, body func(),
	after types.Stmt) (nest []*ilcg.For) {
	if len(axes) == 0 {
		body()
		return nil
	}
	r.depth++
	loop := r.count(r.extent(axes[0]), func(i *node) {
		r.axes[axes[0]] = i
		nest = r.loops(axes[1:], body, after)
	})
	r.depth--
	r.stmt(after)
	return append(nest, loop)
}

func (r *routine) mapping(m *types.Map) {
	assign, ok := m.Body.(*types.Assign)
	if !ok {
		r.prepare(&m.Nest, 0)
		r.loops(m.Loops, func() { r.stmt(m.Body) }, m.After)
		return
	}
	r.prepare(&m.Nest, 1) // the first operand is the destination
	dst := assign.Dst.(*types.Element)
	target, finish := r.target(m)
	nest := r.loops(m.Loops, func() {
		if scalar(dst.T) {
			value := r.value(assign.Src)
			r.put(r.element(target, dst).base, value, dst.T)
		} else {
			from := r.address(assign.Src)
			r.copy(r.element(target, dst).base, from, dst.T)
		}
	}, nil)
	for _, loop := range nest {
		loop.Independent = scalar(dst.T) && r.independent(nest[0].Body, 1)
	}
	r.emit(finish...)
}

// independent reports whether body's only effects are so many stores.
func (r *routine) independent(body ilcg.Block, stores int) bool {
	quiet := true
	body.Walk(func(s ilcg.Stmt) {
		switch s := s.(type) {
		case *ilcg.Store:
			stores--
		case *ilcg.Call:
			quiet = quiet && r.quiet[s.Proc]
		}
	})
	return quiet && stores == 0
}

// reduce emits the loop of e, and returns the variable with its result.
func (r *routine) reduce(e *types.Reduce) types.Expr {
	if e.Nest != nil {
		r.prepare(e.Nest, 0)
	}
	acc := &types.VarRef{Typed: types.Typed{T: e.Acc.Type}, Var: e.Acc}
	r.assign(acc, e.Init)
	step := e.Step
	b, free := step.(*types.Binary)
	if free = free && e.AnyOrder && scalar(acc.T); free {
		step = &types.Binary{Typed: b.Typed, Op: b.Op, X: b.Y, Y: b.X}
	}
	body := func() { r.assign(acc, step) }
	loop := r.loops([]*types.Axis{e.Axis}, body, nil)[0]
	if free {
		loop.Independent = r.independent(loop.Body, 0)
	} else {
		loop.Start, loop.Stop, loop.Step = loop.Stop, loop.Start, -1
	}
	return acc
}
