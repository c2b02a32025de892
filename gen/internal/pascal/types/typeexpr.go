// Tangled from book/2-pascal-p/32-declarations.md.

package types

import (
	"cmp"
	"slices"

	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/source"
)

func (c *checker) badType(at source.Pos, format string, args ...any) *Type {
	return c.errorf(at, format, args...).Type()
}

func (c *checker) typ(e syntax.TypeExpr) *Type {
	t := c.anyType(e)
	if t.Open {
		return c.badType(e.Pos(), "%s has no fixed size: give its "+
			"discriminants, or use a pointer to it and new", t)
	}
	return t
}

func (c *checker) anyType(e syntax.TypeExpr) (t *Type) {
	switch e := e.(type) {
	case *syntax.Named:
		t = c.namedType(e)
	case *syntax.EnumType:
		t = c.enumType(e)
	case *syntax.Range:
		t = c.rangeType(c.constant(e.Lo), c.constant(e.Hi))
	case *syntax.Structured:
		t = c.structuredType(e)
	case *syntax.Fields:
		t = c.recordType(e)
	case *syntax.Heading:
		t = c.routineType(e)
	default:
		return c.badType(e.Pos(), "only a parameter can be a conformant array")
	}
	if t.Size >= tooLarge {
		return c.badType(e.Pos(), "this type is too large for any memory")
	}
	return t
}

func (c *checker) namedType(e *syntax.Named) *Type {
	obj := c.qualified(e.Unit, e.Name)
	t, ok := obj.(*Type)
	switch {
	case obj == nil:
		return c.invalid
	case !ok:
		return c.badType(e.Name.At, "%q is %s, not a type",
			e.Name.Text, obj.what())
	case t.Kind == Invalid:
	case e.Args != nil:
		return c.instantiate(t, e)
	case e.Powers != nil:
		return c.dimensioned(t, e)
	}
	return t
}

func (c *checker) enumType(e *syntax.EnumType) *Type {
	t := c.subrange(c.integer, 0, int64(len(e.Names)-1))
	t.Kind, t.Host = Enum, t
	for i, n := range e.Names {
		t.Names = append(t.Names, n.Text)
		c.declare(n, value{ordinal(n.At, t, int64(i))})
	}
	return t
}

func ordinal(at source.Pos, t *Type, n int64) *Const {
	return &Const{Typed: Typed{at, t}, Int: n}
}

func (c *checker) rangeType(from, to Expr) *Type {
	lo, ok := ordinalValue(from)
	hi, _ := ordinalValue(to)
	switch t := from.Type(); {
	case invalid(from, to):
		return c.invalid
	case !ok:
		return c.mismatch(from, "the bound of a subrange", anOrdinal).Type()
	case !related(t, to.Type()):
		return c.mismatch(to, "the upper bound", t.Host.String()).Type()
	case lo > hi:
		return c.badType(from.Pos(), "the subrange %s..%s is empty",
			t.spell(lo), t.spell(hi))
	case t.Kind == Integer:
		return c.subrange(c.hostFor(lo, hi), lo, hi)
	}
	return c.subrange(from.Type().Host, lo, hi)
}

const anOrdinal = "an integer, char, boolean or enumeration"

func (c *checker) hostFor(lo, hi int64) *Type {
	switch {
	case !c.extended, c.integer.holds(lo, hi):
		return c.integer
	case c.cardinal.holds(lo, hi):
		return c.cardinal
	}
	return c.int64
}

func (t *Type) holds(lo, hi int64) bool { return t.Lo <= lo && hi <= t.Hi }

func (c *checker) structuredType(e *syntax.Structured) *Type {
	if e.Kind == syntax.Caret {
		return c.pointerType(e.Elem)
	}
	if e.Elem == nil {
		return c.anyFile
	}
	var index *Type
	if e.Index != nil {
		index = c.indexType(e.Index)
	}
	switch elem := c.typ(e.Elem); {
	case elem.Kind == Invalid, index == c.invalid:
		return c.invalid
	case e.Kind == syntax.Set:
		return c.setType(e, elem)
	case e.Kind == syntax.FileWord:
		return c.fileType(e, elem)
	case elem.Rank() >= maxRank:
		return c.badType(e.At, "an array may have %d dimensions", maxRank)
	case index == nil:
		return c.dynamicType(elem)
	default:
		return c.array(index, elem, e.Packed)
	}
}

const maxRank = 64

func (c *checker) pointerType(target syntax.TypeExpr) *Type {
	t := c.simple(Pointer, "", c.Sizes.Pointer)
	if c.pointers != nil {
		*c.pointers = append(*c.pointers, pointerTo{t, target})
	} else {
		t.Elem = c.anyType(target)
	}
	return t
}

func (c *checker) indexType(e syntax.TypeExpr) *Type {
	t := c.typ(e)
	if !t.Ordinal() && t.Kind != Invalid {
		return c.badType(e.Pos(), "an index or tag must be %s, not %s",
			anOrdinal, t)
	}
	return t
}

func (c *checker) setType(e *syntax.Structured, elem *Type) *Type {
	t := c.set(elem, elem.Lo, elem.Hi)
	t.Packed = e.Packed
	switch {
	case !elem.Ordinal() && c.extended:
		return c.orderedSet(e.Elem.Pos(), elem)
	case !elem.Ordinal():
		return c.badType(e.Elem.Pos(),
			"the members of a set must be %s, not %s", anOrdinal, elem)
	case !t.holds(elem.Lo, elem.Hi):
		return c.badType(e.Elem.Pos(), "a set in %s can hold only the "+
			"ordinals 0..%d, and %s does not fit", c.Title, c.MaxSet, elem)
	}
	return t
}

func (c *checker) fileType(e *syntax.Structured, elem *Type) *Type {
	switch {
	case elem == c.char && !c.Has(syntax.AnyFiles):
		return c.text
	case !c.need(syntax.AnyFiles, e.At, "files other than text"):
		return c.invalid
	case elem.HasFile:
		return c.badType(e.Elem.Pos(), "a file cannot hold files")
	case elem.Managed:
		return c.badType(e.Elem.Pos(),
			"a file cannot hold dynamic arrays or large sets")
	}
	t := c.simple(File, "", c.Sizes.File)
	t.Elem, t.Packed, t.HasFile = elem, e.Packed, true
	return t
}

func (c *checker) recordType(e *syntax.Fields) *Type {
	r := &Type{Kind: Record, Packed: e.Packed, byName: map[string]*Field{}}
	r.Size, r.Align = c.Sizes.StructAlign, c.Sizes.StructAlign
	r.Variants, _ = c.fields(r, e, nil, 0)
	return r
}

func (c *checker) fields(
	r *Type, e *syntax.Fields, in *Variant, at int64,
) (part *VariantPart, end int64) {
	add := func(n *syntax.Name, t *Type) *Field {
		f := &Field{Name: n.Text, Type: t, Variant: in}
		if r.byName[n.Key] != nil {
			c.errorf(n.At, "this record already has a field %q", n.Text)
		} else if t.Managed && in != nil {
			c.errorf(n.At, "a variant cannot hold a dynamic array or large set")
		}
		r.byName[n.Key], at = f, c.place(r, f, at)
		return f
	}
	for _, g := range e.Fixed {
		t := c.typ(g.Type)
		for _, n := range g.Names {
			add(n, t)
		}
	}
	if e.TagType == nil {
		return nil, at
	}
	part = &VariantPart{Type: c.indexType(e.TagType), Outer: in}
	if e.Tag != nil {
		part.Tag = add(e.Tag, part.Type)
		part.Tag.Selects = part
	}
	labels := labelSet{of: part.Type}
	for _, v := range e.Variants {
		variant := &Variant{Part: part, Labels: c.labels(&labels, v.Labels)}
		variant.Inner, variant.End = c.fields(r, v.Fields, variant, at)
		part.Variants = append(part.Variants, variant)
		end = max(end, variant.End)
	}
	if c.distinct(&labels) && c.strict {
		c.complete(&labels, e.TagType.Pos())
	}
	return part, end
}

type labelSet struct {
	of     *Type
	list   []placedRange
	broken bool
}

type placedRange struct {
	Range
	at source.Pos
}

func (c *checker) labels(set *labelSet, list []syntax.Expr) (out []Range) {
	for _, e := range list {
		from, to := e, e
		if r, ok := e.(*syntax.Range); ok {
			from, to = r.Lo, r.Hi
			c.need(syntax.Extended, r.At, "ranges as case labels")
		}
		lo, ok := c.ordinalConstant(from, set.of)
		hi := lo
		if ok && to != from {
			hi, ok = c.ordinalConstant(to, set.of)
		}
		if ok && lo > hi {
			c.errorf(e.Pos(), "this range of labels is empty")
		}
		set.broken = set.broken || !ok || lo > hi
		out = append(out, Range{lo, hi})
		set.list = append(set.list, placedRange{Range{lo, hi}, e.Pos()})
	}
	return out
}

func (c *checker) distinct(set *labelSet) bool {
	slices.SortStableFunc(set.list, func(a, b placedRange) int {
		return cmp.Compare(a.Lo, b.Lo)
	})
	for i := 1; i < len(set.list) && !set.broken; i++ {
		if a, b := set.list[i-1], set.list[i]; b.Lo <= a.Hi {
			c.errorf(b.at, "the label %s is also used on line %d",
				set.of.spell(b.Lo), a.at.Line())
			return false
		}
	}
	return !set.broken
}

func (c *checker) complete(set *labelSet, at source.Pos) {
	next := set.of.Lo
	for _, r := range set.list {
		if !set.of.holds(r.Lo, r.Hi) {
			c.errorf(r.at, "%s is not a value of the tag's type, %s",
				set.of.spell(r.Lo), set.of)
			return
		}
		if r.Lo == next {
			next = r.Hi + 1
		}
	}
	if next <= set.of.Hi {
		c.errorf(at, "every value of the tag needs a variant, and %s has none",
			set.of.spell(next))
	}
}
