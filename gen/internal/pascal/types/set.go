// Tangled from book/2-pascal-p/37-sets.md.

package types

import (
	"cmp"
	"math"
	"slices"

	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/source"
)

func (c *checker) setOf(e *syntax.SetOf) Expr {
	set := &SetOf{Typed: Typed{e.At, c.emptySet}}
	var elem *Type
	for _, m := range e.Members {
		s := c.subscript(m)
		s.From = c.lift(s.From)
		if elem = c.memberType(elem, s.From, s.To != nil); s.To != nil {
			s.To = c.lift(s.To)
			elem = c.memberType(elem, s.To, true)
		}
		set.Members = append(set.Members, Member{s.From, s.To})
	}
	if elem != nil {
		set = c.withMembers(set, elem)
		set.T = c.guessSet(set, elem)
	}
	if invalid(set) {
		return c.bad(e.At)
	}
	return set
}

// memberType returns a type for x and the members so far, which have t.
func (c *checker) memberType(t *Type, x Expr, inRange bool) *Type {
	if t == c.invalid || invalid(x) {
		return c.invalid
	}
	if !x.Type().Ordinal() && (inRange || !c.extended) {
		return c.mismatch(x, "a member of a set", anOrdinal).Type()
	}
	if both := c.common(sample(cmp.Or(t, x.Type())), x); both != nil {
		return both
	}
	return c.mismatch(x, "this member, like the others,",
		cmp.Or(t, c.integer).String()).Type()
}

func sample(t *Type) Expr { return &Composite{Typed: Typed{T: t}} }

func (c *checker) guessSet(set *SetOf, elem *Type) *Type {
	if !elem.Ordinal() {
		if elem.Kind != Invalid && !listed(set) {
			return c.badType(set.At, "a set of %s cannot hold a range", elem)
		}
		t := c.orderedSet(set.At, elem)
		t.loose = t.Kind == Set
		return t
	}
	lo, hi := knownMembers(set)
	if c.MaxSet != 0 && (lo < 0 || hi > c.MaxSet) {
		return c.badType(set.At, "a set in %s can hold only the ordinals 0..%d",
			c.Title, c.MaxSet)
	}
	if isConstant(set) && lo <= hi {
		return c.setBetween(elem, lo, hi)
	}
	t := c.set(elem, elem.Lo, elem.Hi)
	if t.Sorted && !c.extended {
		t = c.set(elem, min(lo, 0), max(hi, 255))
	}
	t.loose = true
	return t
}

// knownMembers returns the range of the constants that x is made from.
func knownMembers(x Expr) (lo, hi int64) {
	lo, hi = math.MaxInt64, math.MinInt64
	switch x := x.(type) {
	case *Binary:
		lo, hi = knownMembers(x.X)
		lo2, hi2 := knownMembers(x.Y)
		return min(lo, lo2), max(hi, hi2)
	case *SetOf:
		for _, m := range x.Members {
			first, known := ordinalValue(m.Lo)
			last, alsoKnown := ordinalValue(cmp.Or(m.Hi, m.Lo))
			if known && alsoKnown && first <= last {
				lo, hi = min(lo, first), max(hi, last)
			}
		}
	}
	return lo, hi
}

func (c *checker) setBetween(host *Type, lo, hi int64) *Type {
	return c.set(c.subrange(host, lo, hi), lo, hi)
}

// relay returns the set x laid out as t, with no check on its members.
func (c *checker) relay(x Expr, t *Type) Expr {
	switch x := x.(type) {
	case *SetOf:
		if x.all {
			return everything(x.At, t)
		}
		set := c.withMembers(x, cmp.Or(t.Elem.Host, t.Elem))
		set.T = t
		return set
	case *Binary:
		if x.T != t && (x.T.loose || cramped(x, t) ||
			!t.Elem.Ordinal() && listed(x)) {
			a, b := c.relay(x.X, t), c.relay(x.Y, t)
			return &Binary{Typed{x.At, t}, x.Op, a, b}
		}
	case *Convert:
		if !x.Check && cramped(x.X, t) {
			return c.relay(x.X, t)
		}
	}
	return cast(x, t)
}

// cramped reports whether x may have a member that only t has room for.
func cramped(x Expr, t *Type) bool {
	from := x.Type()
	return t.holds(from.Lo, from.Hi) && !from.holds(t.Lo, t.Hi) && guessed(x)
}

func guessed(x Expr) bool {
	if b, ok := x.(*Binary); ok {
		left, ok := b.X.(*SetOf)
		return !(ok && left.all) && (guessed(b.X) || guessed(b.Y))
	}
	_, literal := x.(*SetOf)
	return literal && !isConstant(x)
}

func (c *checker) withMembers(x *SetOf, elem *Type) *SetOf {
	set := &SetOf{Typed: x.Typed}
	for _, m := range x.Members {
		if m.Lo = c.convert(m.Lo, elem, "a member"); m.Hi != nil {
			m.Hi = c.convert(m.Hi, elem, "a member")
		}
		set.Members = append(set.Members, m)
	}
	return set
}

func (c *checker) setsAgree(x Expr, t *Type) bool {
	from := x.Type()
	_, literal := x.(*SetOf)
	_, computed := x.(*Binary)
	switch {
	case from == c.emptySet || t == c.emptySet:
		return true
	case c.strict && from.Packed != t.Packed && !literal && !computed:
		return false
	case t.Elem.Ordinal():
		return related(from.Elem, t.Elem)
	case listed(x), from.loose && !from.Elem.Ordinal():
		return c.coerce(sample(from.Elem), t.Elem) != nil
	}
	return c.same(from.Elem, t.Elem)
}

// listed reports whether x is made of constructors that have no ranges.
func listed(x Expr) bool {
	switch x := x.(type) {
	case *SetOf:
		isRange := func(m Member) bool { return m.Hi != nil }
		return !slices.ContainsFunc(x.Members, isRange)
	case *Binary:
		return listed(x.X) && listed(x.Y)
	}
	return false
}

func (c *checker) toSet(x Expr, t *Type) Expr {
	from := x.Type()
	switch {
	case !c.setsAgree(x, t):
		return nil
	case from == c.emptySet, !t.Elem.Ordinal(), isComplement(x),
		t.Elem.holds(from.Elem.Lo, from.Elem.Hi):
		return c.relay(x, t)
	case from.loose, cramped(x, t):
		lo, hi := knownMembers(x)
		x = c.relay(x, c.set(t.Elem.Host, min(lo, t.Lo), max(hi, t.Hi)))
	case isConstant(x) && c.here.Checked:
		return c.errorf(x.Pos(), "this set has a member outside the range "+
			"%s..%s", t.Elem.spell(t.Elem.Lo), t.Elem.spell(t.Elem.Hi))
	}
	return &Convert{Typed{x.Pos(), t}, x, true}
}

// commonSet returns a type that holds the sets x and y, or nil.
func (c *checker) commonSet(x, y Expr) *Type {
	if yields(y, x) {
		x, y = y, x
	}
	a, b := x.Type(), y.Type()
	switch {
	case !c.setsAgree(x, b) && !(a.Elem.Ordinal() && c.setsAgree(y, a)):
		return nil
	case b == c.emptySet:
		return a
	case a == c.emptySet, a == b, !b.Elem.Ordinal(),
		isComplement(x) && !isConstant(y):
		return b
	case b.loose && (a.Sorted || b.Sorted || b.holds(a.Lo, a.Hi)):
		return b
	case b.loose:
		t := c.set(b.Elem, min(a.Lo, b.Lo), max(a.Hi, b.Hi))
		t.loose = true
		return t
	case a.loose && isConstant(y) && a.holds(b.Elem.Lo, b.Elem.Hi):
		return a
	case a.loose:
		lo, hi := knownMembers(x)
		return c.set(b.Elem.Host, min(lo, b.Lo), max(hi, b.Hi))
	}
	p, q := a.members(), b.members()
	lo, hi := min(p.Lo, q.Lo), max(p.Hi, q.Hi)
	switch {
	case q == Range{lo, hi}:
		return b
	case p == Range{lo, hi}:
		return a
	case a.Elem.Kind == Integer:
		return c.setBetween(c.hostFor(lo, hi), lo, hi)
	}
	return c.setBetween(a.Elem.Host, lo, hi)
}

// yields reports whether the set x should take the type of y if it can.
func yields(x, y Expr) bool {
	a, b := x.Type(), y.Type()
	if a.Elem.Ordinal() != b.Elem.Ordinal() {
		return a.Elem.Ordinal()
	}
	_, literal := x.(*SetOf)
	return a.loose || literal && !b.loose
}

// members returns the range of the values that the set t has room for.
func (t *Type) members() Range {
	return Range{max(t.Elem.Lo, t.Lo), min(t.Elem.Hi, t.Hi)}
}

func (c *checker) membership(at source.Pos, x, set Expr) Expr {
	t, own := set.Type(), x.Type()
	if t.Kind != Set {
		return nil
	}
	_, literal := set.(*SetOf)
	if literal || own.Kind == String && listed(set) {
		switch {
		case own.Ordinal() && t == c.emptySet:
			t = c.set(own.Host, 0, 0)
		case own.Kind == String && listed(set) &&
			(isText(t.Elem) || t == c.emptySet):
			t = c.orderedSet(at, c.str)
		case own.Kind == Integer && own.Host != c.integer &&
			related(own, t.Elem):
			t = c.set(c.int64, t.Lo, t.Hi)
		}
		set = c.relay(set, t)
	}
	if x = c.coerce(x, cmp.Or(t.Elem.Host, t.Elem)); x == nil {
		return nil
	}
	return &Binary{Typed{at, c.boolean}, In, x, set}
}
