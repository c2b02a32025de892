// Tangled from book/2-pascal-p/26-checked-program.md.

package types

import "pentad/gen/source"

// An Expr is a checked expression.
type Expr interface {
	Pos() source.Pos
	Type() *Type
}

// Typed is the part that all expressions share.
type Typed struct {
	At source.Pos
	T  *Type
}

// Pos returns the place of the expression.
func (t Typed) Pos() source.Pos { return t.At }

// Type returns the type of the expression.
func (t Typed) Type() *Type { return t.T }

// A Const is a value known to the compiler. Its type says which field holds.
type Const struct {
	Typed
	Int  int64   // an ordinal; a pixel's byte; 0 for nil
	Real float64 // a real
	Text []rune  // a String or fixed string, one rune to a char
}

// A Composite is the value of a typed constant: an array's elements, or
// a record's Fields, in order. A nil element is all zeros.
type Composite struct {
	Typed
	Elems []Expr
}

// A SetOf is a set constructor. Its members have the host type of T.Elem.
// One that T has no room for is a fault, unless the answer does not need it.
type SetOf struct {
	Typed
	Members []Member

	all bool // it stands for every value of T.Elem
}

// A Member is one value, if Hi is nil, or else a range of them.
type Member struct{ Lo, Hi Expr }

// A VarRef is a variable, or what it refers to if it is ByRef.
type VarRef struct {
	Typed
	Var *Var
}

// A Select is a field of the record X.
type Select struct {
	Typed
	X     Expr
	Field *Field
}

// An Index is an element of the array or String X. I has a host type and
// has not been checked against the bounds.
type Index struct {
	Typed
	X, I Expr
}

// A Deref is what the Pointer or Dynamic array X points to.
type Deref struct {
	Typed
	X Expr
}

// A Buffer is the buffer variable of a file.
type Buffer struct {
	Typed
	File Expr
}

// A Bound is the low or high bound of dimension Dim of the open array X.
type Bound struct {
	Typed
	X    Expr
	Dim  int
	High bool
}

// A Unary is an operator or standard function applied to one operand.
type Unary struct {
	Typed
	Op Op
	X  Expr
}

// A Binary is an operator applied to two operands.
type Binary struct {
	Typed
	Op   Op
	X, Y Expr
}

// A Cond is Then or Else, as If decides. The other must not fault.
type Cond struct {
	Typed
	If, Then, Else Expr
}

// A Convert changes X to the type T. It goes from ordinal to ordinal,
// keeping the low bits; among integers, reals and pixels, but never from a
// real or pixel to an integer; among chars, fixed strings (padded with
// blanks) and Strings (cut to fit); from set to set; from pointer to
// pointer or 64-bit integer and back; and between fixed strings of one length.
type Convert struct {
	Typed
	X     Expr
	Check bool // fault unless X, or each member, is in T's range, or Elem's
}

// A Call calls Proc or, if that is nil, the Routine that Value yields.
type Call struct {
	Typed
	Proc  *Proc
	Value Expr
	Args  []Expr
}

// Params returns the parameters that the arguments are for.
func (c *Call) Params() []*Var {
	if c.Proc != nil {
		return c.Proc.Params
	}
	return c.Value.Type().Params
}

// A ProcRef is a procedure as a value.
type ProcRef struct {
	Typed
	Proc *Proc
}

// An Op is an operator or a standard function.
type Op uint8

// The operators of Binary, then those of Unary.
const (
	Add      Op = iota // numbers; pixels, saturating; union; joining Strings
	Sub                // numbers; pixels, saturating; difference of sets
	Mul                // numbers; pixels, saturating; intersection
	Quo                // reals
	Div                // integers, towards zero
	Mod                // never negative; Y must be positive
	Rem                // with the sign of X
	And                // Booleans, or the bits of integers
	Or                 // likewise
	Xor                // likewise; symmetric difference of sets
	Shl                // integers
	Shr                // integers; zeros come in from the left
	AddSat             // 8-bit integers, not widened; clamps by T.Signed
	SubSat             // likewise
	Min                // ordinals, reals, pixels, Strings
	Max                // likewise
	Pow                // an integer or real X to the integer power Y
	PowReal            // reals
	Repeated           // the String X, as many times as the integer Y
	In                 // X has the host type of the members of the set Y
	Eq                 // two Strings need not have the same capacity
	Ne
	Lt
	Le // on sets, inclusion
	Gt
	Ge

	Neg // integers and reals
	Not // Booleans, or the bits of integers
	Abs
	Sqr
	Sqrt
	Sin
	Cos
	Tan
	Arctan
	Exp
	Ln
	Round // a real to the integer T; halves go away from zero
	Trunc
	Odd
	Succ // X has a host type; leaving its range is a fault
	Pred
	Eof // X is a file
	Eoln
	Length // of a String
	Addr   // of a designator
	ByteToPixel
	PixelToByte
)
