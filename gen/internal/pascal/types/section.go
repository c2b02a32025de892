// Tangled from book/5-vector-pascal/12-array-expressions.md.

package types

import (
	"slices"

	"pentad/gen/internal/pascal/syntax"
)

func (c *checker) plain(x Expr, s subscript) bool {
	_, inSection := x.(*Section)
	switch {
	case s.From == nil || s.To != nil:
		return false
	case !c.extended, invalid(s.From), x.Type().Kind == String, c.varies(x):
		return true
	case inSection && x.Type().Rank() > 1:
		return false // what is left is still a section
	}
	return s.From.Type().Kind != Array && !c.varies(s.From)
}

func (c *checker) section(x Expr, subs []subscript) Expr {
	at := subs[0].at
	switch {
	case !c.need(syntax.Extended, at, "ranges or empty brackets as subscripts"):
		return c.bad(at)
	case x.Type().Kind == String || c.varies(x):
		return c.errorf(at, "a range needs an array that is the same for "+
			"every implicit index, and not a string")
	}
	var cuts []Cut
	var gathers []Expr // one for each dimension that the cuts leave
	used := 0
	for i, s := range c.coordinates(x, subs) {
		cut, ok := c.cut(x.Type().Dim(i), s)
		switch {
		case !ok:
			return c.bad(at)
		case cut.From == nil || cut.To != nil:
			gathers = append(gathers, nil)
		case c.varies(cut.From):
			gathers = append(gathers, cut.From)
			cut, used = Cut{}, len(gathers)
		}
		cuts = append(cuts, cut)
	}
	if x = c.view(x, cuts); used == 0 {
		return x
	}
	typed := Typed{x.Pos(), x.Type().Dim(used)}
	return &Element{typed, &Operand{X: x}, gathers[:used]}
}

func (c *checker) cut(array *Type, s subscript) (cut Cut, ok bool) {
	if s.From == nil {
		return cut, true
	}
	if cut.From = c.indexValue(array, c.liftAll(s.From)); s.To == nil {
		return cut, !invalid(cut.From)
	}
	cut.To = c.indexValue(array, s.To)
	switch n, known := length(cut); {
	case invalid(cut.From, cut.To):
	case c.varies(cut.From) || c.varies(cut.To):
		c.errorf(s.at, "each end of a range must be a single value")
	case known && n < 0:
		c.errorf(s.at, "this range runs backwards")
	default:
		return cut, true
	}
	return cut, false
}

func (c *checker) coordinates(x Expr, subs []subscript) []subscript {
	w, n := subs[0].From, x.Type().Rank()
	if len(subs) > 1 || n < 2 || w == nil || subs[0].To != nil ||
		w.Type().Rank() < 2 || c.varies(w) {
		return subs
	}
	outer := w.Type().Rank() - 1
	last := w.Type().Dim(outer)
	if last.Open || last.Len() != int64(n) {
		return subs
	}
	var each []subscript
	for i := range last.Len() {
		pick := Cut{From: ordinal(w.Pos(), last.Index.Host, last.Index.Lo+i)}
		part := c.view(w, append(make([]Cut, outer), pick))
		each = append(each, subscript{subs[0].at, Cut{From: part}})
	}
	return each
}

func (c *checker) view(x Expr, cuts []Cut) Expr {
	for len(cuts) > 0 && cuts[len(cuts)-1].From == nil {
		cuts = cuts[:len(cuts)-1]
	}
	if len(cuts) == 0 {
		return x
	}
	t := x.Type().Dim(len(cuts))
	for i, cut := range slices.Backward(cuts) {
		whole := x.Type().Dim(i)
		switch n, known := length(cut); {
		case cut.From == nil && !whole.Open && !t.Open:
			t = c.array(whole.Index, t, false)
		case cut.From == nil:
			t = c.openArray(whole.Index, t, whole.FixedLo || !whole.Open)
		case cut.To == nil:
		case known && n > 0 && n <= c.MaxInt && !t.Open:
			t = c.array(c.subrange(c.integer, 0, n-1), t, false)
		default:
			t = c.openArray(c.subrange(c.integer, 0, c.MaxInt), t, true)
		}
	}
	return &Section{Typed{x.Pos(), t}, x, cuts}
}

// cuts returns how many of the section's dimensions may have gaps after them.
func (s *Section) cuts() int {
	if _, nested := s.X.(*Section); nested {
		return s.T.Rank()
	}
	return s.T.Rank() - s.X.Type().Dim(len(s.Cuts)).Rank()
}

func length(cut Cut) (n int64, known bool) {
	if cut.To == nil {
		return 0, false
	}
	from, lo := offset(cut.From)
	to, hi := offset(cut.To)
	return hi - lo + 1, identical(from, to)
}

// offset splits x into a base, which may be nil, plus a constant.
func offset(x Expr) (base Expr, k int64) {
	if n, ok := ordinalValue(x); ok {
		return nil, n
	}
	if b, ok := x.(*Binary); ok && (b.Op == Add || b.Op == Sub) {
		if n, ok := ordinalValue(b.Y); ok {
			if base, k = offset(b.X); b.Op == Sub {
				n = -n
			}
			return base, k + n
		}
	}
	return x, 0
}

func identical(x, y Expr) bool {
	alike := false
	switch a := x.(type) {
	case nil:
		return y == nil
	case *Const:
		b, ok := y.(*Const)
		alike = ok && a.T.Ordinal() && b.T.Ordinal() && a.Int == b.Int
	case *VarRef:
		b, ok := y.(*VarRef)
		alike = ok && a.Var == b.Var
	case *Binary:
		b, ok := y.(*Binary)
		alike = ok && a.Op == b.Op
	case *Bound:
		b, ok := y.(*Bound)
		alike = ok && a.Dim == b.Dim && a.High == b.High
	case *Convert:
		b, ok := y.(*Convert)
		alike = ok && a.T == b.T
	case *Select:
		b, ok := y.(*Select)
		alike = ok && a.Field == b.Field
	case *Index:
		_, alike = y.(*Index)
	case *Deref:
		_, alike = y.(*Deref)
	case *Section:
		b, ok := y.(*Section)
		alike = ok && slices.EqualFunc(a.Cuts, b.Cuts, func(p, q Cut) bool {
			return (p.From == nil) == (q.From == nil) &&
				(p.To == nil) == (q.To == nil)
		})
	}
	return alike && slices.EqualFunc(operands(x), operands(y),
		func(p, q *Expr) bool { return identical(*p, *q) })
}
