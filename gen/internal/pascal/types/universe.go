// Tangled from book/2-pascal-p/30-scopes.md.

package types

import (
	"math"

	"pentad/gen/internal/pascal/syntax"
)

type universe struct {
	layout
	extended, strict bool
	top              *scope

	integer, boolean, char, real, text   *Type
	invalid, void, nilType, emptySet     *Type
	byte, shortint, cardinal, int64      *Type
	double, pixel, str, pointer, anyFile *Type
}

func (c *checker) newUniverse(d syntax.Dialect) *universe {
	u := &universe{layout: layout{&d}}
	u.extended, u.strict = d.Has(syntax.Extended), d.Has(syntax.Strict)
	u.top = &scope{names: map[string]object{}}
	u.standardTypes()
	u.constant("false", u.boolean, 0)
	u.constant("true", u.boolean, 1)
	u.constant("maxint", u.integer, d.MaxInt)
	u.declareBuiltins(standardFunctions(), standardProcedures(&d))
	if u.extended {
		u.extendedTypes()
		u.constant("maxchar", u.char, d.MaxChar)
		u.constant("maxstring", u.integer, maxString)
		u.declareBuiltins(arrayFunctions(), extendedRoutines())
	}
	u.standardFiles(c.prog)
	return u
}

func (u *universe) constant(name string, t *Type, n int64) {
	u.top.names[name] = value{&Const{Typed: Typed{T: t}, Int: n}}
}

func (u *universe) named(kind Kind, name string, size, lo, hi int64) *Type {
	t := u.simple(kind, name, size)
	t.Lo, t.Hi, t.Host = lo, hi, t
	u.top.names[name] = t
	return t
}

func (u *universe) standardTypes() {
	sizes := u.Sizes
	u.integer = u.named(Integer, "integer", sizes.Int, -u.MaxInt-1, u.MaxInt)
	u.boolean = u.named(Boolean, "boolean", sizes.Bool, 0, 1)
	u.boolean.Names = []string{"false", "true"}
	u.char = u.named(Char, "char", sizes.Char, 0, u.MaxChar)
	u.real = u.named(Real, "real", sizes.Real, 0, 0)
	u.text = u.named(File, "text", sizes.File, 0, 0)
	u.text.Elem, u.text.Text, u.text.HasFile = u.char, true, true
	u.invalid = u.simple(Invalid, "an invalid type", 1)
	u.invalid.Host = u.invalid
	u.void = u.simple(Void, "an untyped variable", 0)
	u.nilType = u.simple(Pointer, "nil", sizes.Pointer)
	u.emptySet = u.set(u.integer, 0, 0)
	u.emptySet.Name, u.emptySet.loose = "[]", true
}

const maxString = 511

func (u *universe) extendedTypes() {
	whole := func(name string, lo, hi int64) *Type {
		t := u.named(Integer, name, bytesFor(lo, hi), lo, hi)
		if t.Wraps = true; hi <= u.MaxInt {
			t.Host = u.integer
		}
		return t
	}
	u.integer.Wraps, u.top.names["longint"] = true, u.integer
	u.byte, u.shortint = whole("byte", 0, 255), whole("shortint", -128, 127)
	whole("word", 0, math.MaxUint16)
	u.cardinal = whole("cardinal", 0, math.MaxUint32)
	u.int64 = whole("int64", math.MinInt64, math.MaxInt64)
	u.double = u.named(Real, "double", 8, 0, 0)
	u.pixel = u.named(Pixel, "pixel", 1, -128, 127)
	u.pointer = u.named(Pointer, "pointer", u.Sizes.Pointer, 0, 0)
	u.anyFile = u.named(File, "file", u.Sizes.File, 0, 0)
	u.anyFile.HasFile = true
	u.str = u.stringType(maxString)
	u.str.Name, u.top.names["string"] = "string", u.str
}

func (u *universe) standardFiles(p *Program) {
	file := func(name string, v **Var) {
		if *v == nil {
			*v = &Var{Name: name, Type: u.text}
		}
		if !u.strict {
			u.top.names[name] = *v
		}
	}
	file("input", &p.Input)
	file("output", &p.Output)
	if u.Has(syntax.FourFiles) {
		file("prd", &p.Prd)
		file("prr", &p.Prr)
	}
}
