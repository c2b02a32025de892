// Tangled from book/2-pascal-p/34-compatibility.md.

package types

import (
	"math"
	"slices"
)

func (c *checker) same(a, b *Type) bool {
	switch {
	case a == b, a.Kind == Invalid, b.Kind == Invalid, a.Text && b.Text:
		return true
	case a.Kind != b.Kind, a.Size != b.Size, a.Open != b.Open:
		return false
	case a.Kind == Routine:
		return c.congruent(a, b)
	case c.strict && !a.Open:
		return false
	}
	switch a.Kind {
	case Integer, Boolean, Char, Enum:
		return a.Host == b.Host && a.Lo == b.Lo && a.Hi == b.Hi
	case Real, String:
		return a.powers.equal(b.powers)
	case Array:
		return a.FixedLo == b.FixedLo && (a.Packed == b.Packed || !c.strict) &&
			c.same(a.Index, b.Index) && c.same(a.Elem, b.Elem)
	case Set, Dynamic, File, Pointer:
		return a.Elem == b.Elem || a.Elem != nil && b.Elem != nil &&
			a.Text == b.Text && (a.Kind != Pointer || a.Elem.Kind <= String) &&
			c.same(a.Elem, b.Elem)
	}
	return false
}

// related reports whether a and b are ordinals of one family.
func related(a, b *Type) bool {
	return a.Ordinal() && a.Kind == b.Kind &&
		(a.Kind != Enum || a.Host == b.Host)
}

func (c *checker) congruent(a, b *Type) bool {
	return c.same(a.Elem, b.Elem) &&
		slices.EqualFunc(a.Params, b.Params, func(p, q *Var) bool {
			s, t := p.Type, q.Type
			switch {
			case p.grouped && q.grouped:
				return true // like the pair before
			case p.ByRef != q.ByRef, p.ReadOnly != q.ReadOnly,
				c.strict && p.grouped != q.grouped:
				return false
			case s.Kind == Routine && s.Name != "" && t.Name != "":
				return s == t
			}
			return c.same(s, t)
		})
}

func cast(x Expr, t *Type) Expr {
	from := x.Type()
	if k, ok := x.(*Const); ok {
		if folded := castConstant(*k, t); folded != nil {
			return folded
		}
	}
	if from == t || from.Kind == Invalid ||
		from.Kind == Real && t.Kind == Real && from.Size == t.Size {
		return x
	}
	return &Convert{Typed: Typed{x.Pos(), t}, X: x}
}

// widen converts an ordinal to its host type, and leaves all else alone.
func widen(x Expr) Expr {
	if t := x.Type(); t.Ordinal() {
		return cast(x, t.Host)
	}
	return x
}

func castConstant(k Const, t *Type) *Const {
	switch from := k.T.Kind; {
	case from == Pixel && t.Kind == Real:
		k.Real = (float64(k.Int) + 0.5) / 127.5
	case from == Integer && t.Kind == Real:
		k.Real = float64(k.Int)
	case from == Real && t.Kind == Pixel:
		k.Int = int64(math.RoundToEven(max(-1, min(k.Real, 1))*127.5 - 0.5))
	case t.Kind == String || t.Kind == Array:
		if from == Char {
			k.Text = []rune{rune(k.Int)}
		}
		if t.Kind == String {
			k.Text = k.Text[:min(int64(len(k.Text)), t.Hi)]
		} else if short := int(t.Len()) - len(k.Text); short > maxBits {
			return nil // too long to pad now
		} else if short > 0 {
			k.Text = slices.Concat(k.Text, slices.Repeat([]rune{' '}, short))
		}
	case k.T.Ordinal() && t.Ordinal():
		k.Int = wrap(k.Int, t)
	case from != t.Kind:
		return nil
	}
	k.T = t
	return &k
}

// wrap returns what is left of n when it is stored in a t.
func wrap(n int64, t *Type) int64 {
	if t.holds(n, n) || t.Size >= 8 {
		return n
	}
	spare := 64 - 8*t.Size
	if t.Signed() {
		return n << spare >> spare
	}
	return int64(uint64(n<<spare) >> spare)
}

// span returns a range that holds every value of the ordinal x.
func span(x Expr) (lo, hi int64) {
	switch x := x.(type) {
	case *Const:
		return x.Int, x.Int
	case *Convert:
		if x.X.Type().Ordinal() {
			if lo, hi = span(x.X); x.T.holds(lo, hi) {
				return lo, hi
			}
		}
	case *Cond:
		lo, hi = span(x.Then)
		lo2, hi2 := span(x.Else)
		return min(lo, lo2), max(hi, hi2)
	case *Binary:
		if x.T.Kind == Integer && x.Op >= Div && x.Op <= Max {
			lo, hi = span(x.X)
			lo2, hi2 := span(x.Y)
			switch {
			case x.Op == Min:
				return min(lo, lo2), min(hi, hi2)
			case x.Op == Max:
				return max(lo, lo2), max(hi, hi2)
			case x.Op == Mod && lo2 > 0:
				return 0, hi2 - 1
			case x.Op == And && lo2 >= 0:
				return 0, hi2
			case x.Op == Div && lo >= 0 && lo2 > 0:
				return 0, hi / lo2
			case x.Op == Shr && lo >= 0 && lo2 >= 0 && hi2 < 32:
				return 0, hi >> lo2
			}
		}
	}
	return x.Type().Lo, x.Type().Hi
}

func (c *checker) fit(x Expr, t *Type) Expr {
	lo, hi := span(x)
	switch {
	case t.Wraps || t.holds(lo, hi):
		return cast(x, t)
	case isConstant(x) && c.here.Checked:
		return c.errorf(x.Pos(), "%s is outside the range %s..%s",
			x.Type().spell(lo), t.spell(t.Lo), t.spell(t.Hi))
	}
	return &Convert{Typed{x.Pos(), t}, x, true}
}

func (c *checker) coerce(x Expr, t *Type) Expr {
	x = c.liftTo(x, t)
	from := x.Type()
	_, isSection := x.(*Section)
	switch {
	case from.Kind == Invalid || t.Kind == Invalid:
		return c.bad(x.Pos())
	case from.HasFile, from.Open, isSection, from.Kind == Void:
		return nil
	case related(from, t):
		return c.fit(c.widenRounding(x, t), t)
	case t.Kind == Real || t.Kind == Pixel:
		return c.toReal(x, t)
	case t.Kind == Set && from.Kind == Set:
		return c.toSet(x, t)
	case c.same(from, t):
		return x
	case from == c.nilType && (t.Kind == Pointer || t.Kind == Routine):
		return cast(x, t)
	case from.Kind == Pointer && t.Kind == Pointer:
		if from == c.pointer || t == c.pointer {
			return cast(x, t)
		}
	case isText(from):
		return c.toText(x, t)
	}
	return nil
}

func isText(t *Type) bool {
	return t.Kind == Char || t.Kind == String || t.FixedString()
}

// isFixed is FixedString, less what the standard excludes.
func (c *checker) isFixed(t *Type) bool {
	return t.FixedString() && (t.Len() > 1 || !c.strict)
}

func (c *checker) toText(x Expr, t *Type) Expr {
	k, known := x.(*Const)
	switch from := x.Type(); {
	case t.Kind == String:
	case !c.isFixed(t):
		return nil
	case from.Kind == Array:
		if from.Len() != t.Len() {
			return nil
		}
	case !c.extended, known && int64(len(k.Text)) > t.Len():
		return nil
	}
	return cast(x, t)
}

// convert makes x fit t. The message for failure starts with who.
func (c *checker) convert(x Expr, t *Type, who string) Expr {
	if y := c.coerceOrCast(x, t); y != nil {
		return y
	}
	_, isSection := x.(*Section)
	from := c.liftTo(x, t).Type()
	hint := ""
	switch {
	case from.HasFile:
		return c.errorf(x.Pos(), "a file cannot be copied or passed by value")
	case from.Kind == Real && t.Kind == Integer:
		hint = "; use round or trunc"
	case t.Kind == Array && (isSection || from.Open || c.varies(x)):
		return c.errorf(x.Pos(), "%s must be a whole array of type %s; assign "+
			"this to a variable of that type first", who, t)
	case from.String() == t.String():
		hint = "; types that are declared separately are different"
	}
	return c.errorf(x.Pos(), "%s must be %s, not %s%s", who, t, from, hint)
}
