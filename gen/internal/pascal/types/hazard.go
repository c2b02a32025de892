// Tangled from book/5-vector-pascal/14-ranks-and-hazards.md.

package types

import "slices"

func (b *binder) refuseHazards(m *Map) {
	dst := m.Operands[0]
	for _, o := range m.Operands[1:] {
		if b.permuted[o] && !slices.Contains(o.Axes, nil) &&
			identical(o.X, dst.X) && !slices.Equal(o.Axes, dst.Axes) {
			b.fail(o.X.Pos(), "data hazard: %s is read in a different order "+
				"while it is being assigned; assign to another array first, "+
				"and then copy that", show(o.X))
		}
	}
}

func (c *checker) markHazards() {
	for _, m := range c.maps {
		dst := m.Operands[0]
		for _, o := range m.Operands[1:] {
			inStep := identical(o.X, dst.X) && slices.Equal(o.Axes, dst.Axes)
			o.Overlaps = !inStep && mayOverlap(o.X, dst.X)
		}
		m.Buffered = readsAround(m.Body.(*Assign).Src, dst.X)
	}
}

func mayOverlap(x, y Expr) bool {
	s, t := leaf(x.Type()), leaf(y.Type())
	alike := mayHold(s, t) || mayHold(t, s) || overlaid(x) || overlaid(y)
	if !isVariable(x) || !isVariable(y) || !alike {
		return false
	}
	a, _ := root(x).(*VarRef)
	b, _ := root(y).(*VarRef)
	if a != nil && b != nil && a.Var == b.Var {
		return !apart(steps(x), steps(y))
	}
	return reaches(a, b) || reaches(b, a)
}

func (v *Var) borrowed() bool { return v.ByRef || v.ReadOnly }

// reaches reports whether a may be another name for b. Nil is the heap.
func reaches(a, b *VarRef) bool {
	switch {
	case a != nil && !a.Var.borrowed():
		return false
	case b == nil || b.Var.borrowed():
		return true
	case a == nil:
		return b.Var.pointedAt
	}
	return b.Var.Level < a.Var.Level
}

func leaf(t *Type) *Type {
	for t.Kind == Array || t.Kind == Dynamic {
		t = t.Elem
	}
	return t
}

// mayHold reports whether the storage of an s could hold a t.
func mayHold(s, t *Type) bool {
	return s.Kind == Record || s.Kind == Void ||
		s.Kind == String && t.Kind == Char ||
		s.Kind == t.Kind && s.Size == t.Size
}

// overlaid reports whether x lies in a variant of some record.
func overlaid(x Expr) bool {
	return slices.ContainsFunc(steps(x), func(step Expr) bool {
		s, ok := step.(*Select)
		return ok && s.Field.Variant != nil
	})
}

// steps lists the designators that lead from the root to x.
func steps(x Expr) (list []Expr) {
	for ; x != nil; x = parent(x) {
		if _, isRef := x.(*VarRef); !isRef {
			list = append(list, x)
		}
	}
	slices.Reverse(list)
	return list
}

func apart(p, q []Expr) bool {
	for i := range min(len(p), len(q)) {
		switch a := p[i].(type) {
		case *Select:
			if b, ok := q[i].(*Select); !ok || a.Field != b.Field {
				return ok && a.Field.Variant == nil && b.Field.Variant == nil
			}
		case *Index:
			b, ok := q[i].(*Index)
			if !ok ||
				isConstant(a.I) && isConstant(b.I) && !identical(a.I, b.I) {
				return ok
			}
		case *Section:
			return false
		}
	}
	return false
}

func readsAround(x, dst Expr) bool {
	switch x := x.(type) {
	case *Bound:
		return false
	case *VarRef:
		return x.T.Kind == Routine || mayOverlap(x, dst)
	case *ProcRef:
		return x.Proc.maySee(dst)
	case *Deref:
		if parent(x) == nil && mayOverlap(x, dst) {
			return true
		}
	case *Call:
		if x.Proc == nil || x.Proc.maySee(dst) {
			return true
		}
	}
	return slices.ContainsFunc(inputs(x), func(y Expr) bool {
		return readsAround(y, dst)
	})
}
