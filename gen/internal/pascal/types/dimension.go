// Tangled from book/5-vector-pascal/17-strings-and-dimensions.md.

package types

import (
	"fmt"
	"slices"
	"strings"

	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/source"
)

type dimensions struct {
	basis  *Type
	powers []int64
}

func (d *dimensions) equal(e *dimensions) bool {
	return d == e || d != nil && e != nil && d.basis == e.basis &&
		slices.Equal(d.powers, e.powers)
}

// times returns the dimensions of d × eᵏ. The two have one basis.
func (d *dimensions) times(e *dimensions, k int64) *dimensions {
	if e == nil {
		return d
	}
	sum := &dimensions{e.basis, make([]int64, len(e.powers))}
	if d != nil {
		copy(sum.powers, d.powers)
	}
	for i, p := range e.powers {
		sum.powers[i] += k * p
	}
	if !slices.ContainsFunc(sum.powers, func(p int64) bool { return p != 0 }) {
		return nil
	}
	return sum
}

// of returns the real type t with the dimensions d.
func (d *dimensions) of(t *Type) *Type {
	if d == nil {
		return t.Host
	}
	with := *t.Host
	with.Name, with.powers = "", d
	return &with
}

func (d *dimensions) describe(t *Type) string {
	if d == nil {
		return t.Name
	}
	var factors []string
	for i, p := range d.powers {
		if name := d.basis.Names[i]; p == 1 {
			factors = append(factors, name)
		} else if p != 0 {
			factors = append(factors, fmt.Sprint(name, " pow ", p))
		}
	}
	return t.Host.Name + " of " + strings.Join(factors, " * ")
}

func (c *checker) dimensioned(t *Type, e *syntax.Named) *Type {
	if t.Kind != Real || !c.extended {
		return c.badType(e.At, "only Vector Pascal's reals can have dimensions")
	}
	d := t.powers
	for _, p := range e.Powers {
		x := c.constant(&syntax.Path{Node: p.Name.Node, Head: p.Name})
		n, _ := ordinalValue(x)
		basis, k, ok := x.Type().Host, int64(1), true
		if x.Type().Kind != Enum || d != nil && d.basis != basis {
			return c.mismatch(x, "each dimension",
				"a constant of one and the same enumeration").Type()
		}
		if p.Exponent != nil {
			if k, ok = c.ordinalConstant(p.Exponent, c.integer); !ok {
				return c.invalid
			}
		}
		one := &dimensions{basis, make([]int64, len(basis.Names))}
		one.powers[n] = 1
		d = d.times(one, k)
	}
	return d.of(t)
}

// dimensionsOf returns the type of x op y, which is done in the type t.
func (c *checker) dimensionsOf(at source.Pos, op Op, t *Type, x, y Expr) *Type {
	d, e := x.Type().powers, y.Type().powers
	switch {
	case d == nil && e == nil:
		return t
	case op == PowReal:
		return c.badType(at, `"**" needs plain numbers; use pow`)
	case op != Mul && op != Quo:
		if d.equal(e) || isZero(y) && e == nil {
			return d.of(t)
		} else if isZero(x) && d == nil {
			return e.of(t)
		}
	case d != nil && e != nil && d.basis != e.basis:
	case op == Mul:
		return d.times(e, 1).of(t)
	default:
		return d.times(e, -1).of(t)
	}
	return c.badType(at, "the dimensions of %s and %s do not agree",
		x.Type(), y.Type())
}

func isZero(x Expr) bool {
	k, ok := x.(*Const)
	return ok && k.Int == 0 && k.Real == 0
}

// dimensionsAfter returns the type of the function op of a t.
func (c *checker) dimensionsAfter(at source.Pos, op Op, t *Type) *Type {
	d := t.powers
	odd := func(p int64) bool { return p%2 != 0 }
	switch {
	case d == nil, op == Abs:
		return t
	case op == Sqr:
		return d.times(d, 1).of(t)
	case op == Sqrt && !slices.ContainsFunc(d.powers, odd):
		half := &dimensions{basis: d.basis}
		for _, p := range d.powers {
			half.powers = append(half.powers, p/2)
		}
		return half.of(t)
	}
	return c.badType(at, "%s has no meaning for the dimensions of %s", op, t)
}
