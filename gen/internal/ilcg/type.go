// Tangled from book/5-vector-pascal/30-trees.md.

// Package ilcg defines the trees between the Pascal front end and the
// machines: typed expressions without side effects, structured
// statements, and the arithmetic that gives them meaning.
package ilcg

import "fmt"

// A Type is a scalar type in its low byte and, for a vector, a count
// of lanes in its high byte.
type Type uint16

// The scalar types, and the lanes of a mask. In memory a Bool is a
// Uint8 and must be converted; a mask is never in memory.
const (
	Void Type = iota
	Bool
	Int8
	Uint8
	Int16
	Uint16
	Int32
	Uint32
	Int64
	Uint64
	Ieee32
	Ieee64
	Mask8
	Mask16
	Mask32
	Mask64
)

// Vector returns the type with the given number of lanes of t's
// element: a power of two up to 64. One lane is the scalar itself.
func (t Type) Vector(lanes int) Type {
	if lanes == 1 {
		return t.Elem()
	}
	return t.Elem() | Type(lanes)<<8
}

// Elem returns the type of one lane.
func (t Type) Elem() Type { return t & 0xff }

// Lanes returns the number of lanes, which for a scalar is one.
func (t Type) Lanes() int { return max(int(t>>8), 1) }

// IsVector reports whether t has more than one lane.
func (t Type) IsVector() bool { return t>>8 != 0 }

// IsInteger reports whether t's lanes are whole numbers.
func (t Type) IsInteger() bool { return Int8 <= t.Elem() && t.Elem() <= Uint64 }

// IsSigned reports whether t's lanes are integers with a sign.
func (t Type) IsSigned() bool { return t.IsInteger() && t&1 == Int8&1 }

// IsFloat reports whether t's lanes are floating-point numbers.
func (t Type) IsFloat() bool { return t.Elem() == Ieee32 || t.Elem() == Ieee64 }

// IsMask reports whether t is a vector of truth values.
func (t Type) IsMask() bool { return t.Elem() >= Mask8 }

// Size returns the number of bytes in all of t's lanes.
func (t Type) Size() int { return int(sizes[t.Elem()]) * t.Lanes() }

var sizes = [...]uint8{0, 1, 1, 1, 2, 2, 4, 4, 8, 8, 4, 8, 1, 2, 4, 8}

// Truth returns the type of a comparison between values of type t.
func (t Type) Truth() Type {
	if !t.IsVector() {
		return Bool
	}
	return (Mask8 + t.logWidth()).Vector(t.Lanes())
}

// Signed returns the signed integer type with t's width and lanes.
func (t Type) Signed() Type {
	return (Int8 + 2*t.logWidth()).Vector(t.Lanes())
}

// Unsigned returns the unsigned integer type with t's width and lanes.
func (t Type) Unsigned() Type { return t.Signed() + 1 }

func (t Type) logWidth() Type {
	width := t.Elem().Size()
	return Type(width/2 - width/8) // 1, 2, 4, 8 give 0, 1, 2, 3
}

var typeNames = [...]string{
	"void", "bool", "int8", "uint8", "int16", "uint16", "int32", "uint32",
	"int64", "uint64", "ieee32", "ieee64",
	"mask8", "mask16", "mask32", "mask64",
}

// String returns t's name in ILCG.
func (t Type) String() string {
	if t.IsVector() {
		return fmt.Sprintf("%s vector(%d)", t.Elem(), t.Lanes())
	}
	return typeNames[t]
}
