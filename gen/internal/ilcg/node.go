// Tangled from book/5-vector-pascal/30-trees.md.

package ilcg

// A Node is an expression. It has no side effects, and is never
// changed once made, so trees may share it.
type Node struct {
	Op     Op
	Type   Type
	Args   []*Node
	Value  Value   // of a Const
	Var    *Var    // of a Get
	Object *Object // of an Address
	Proc   *Proc   // of an Entry
	// Steady says of a Load that, among the stores through pointers,
	// only one of an Int64 can change it: it reads an array's bounds.
	Steady bool
}

// An Op is what a Node computes from its arguments.
type Op uint8

// The operators. Unless one says otherwise, its arguments have the
// type of its result, and on vectors it works lane by lane.
const (
	Const   Op = iota // a scalar constant
	Get               // the value of a variable
	Address           // the Int64 address of an object
	Entry             // the Int64 address of a procedure
	Load              // (address): memory there, little-endian, unaligned

	// Integers wrap. A scalar of 8 or 16 bits may be loaded, stored,
	// converted, selected and saturated, but must be widened for the rest.
	Add
	Sub
	Mul
	Div    // truncates; undefined for a zero divisor, or on overflow
	Mod    // takes the dividend's sign; undefined where Div is
	Min    // a if a < b, and otherwise b
	Max    // a if a > b, and otherwise b
	SatAdd // clamps to the range of a type of 8 or 16 bits
	SatSub // likewise
	And    // on integers, Bools and masks, as are Or, Xor and Not
	Or
	Xor
	Shl // (a, count): an Int32 below a's width, or a vector like a
	Shr // likewise; it keeps the sign of a signed type
	Not
	Neg
	Abs
	Sqrt
	MulAdd  // (a, b, c): a*b + c on floats, rounded once
	MulHigh // on vectors of 16 or 32 bits: the high half of the full product

	// A comparison of two values of type t has the type t.Truth().
	// With a NaN, only Ne holds.
	Eq
	Ne
	Lt
	Le
	Gt
	Ge
	AndAlso // on Bools: the second is computed only if the first holds
	OrElse  // on Bools: the second is computed only if the first fails
	Select  // (truth, a, b): both a and b may be computed

	// Convert keeps the value where it can: between integers (keeping the
	// low bits), between floats, between masks, from Bool to integer, from
	// integer to float, and from float to Int32 or Int64 by truncation,
	// which is undefined out of range. Uint64 never meets a float.
	Convert
	Round // float to Int32 or Int64, halves to even; undefined out of range
	Cast  // the same bits, as another type of the same width

	Rep        // (scalar): that number in every lane
	Iota       // the integers 0, 1, 2 and so on, one to a lane
	Gather     // (address, Int32 vector): elements at those indices from it
	MaskedLoad // (address, mask): zero, and no access, where the mask is false
	Low        // (vector): its first half; of two lanes, a scalar
	High       // (vector): its second half; of two lanes, a scalar
	Any        // (mask): the Bool that says whether some lane is true
	ZipLow     // (a, b): a0, b0, a1, b1 and so on, from their first halves
	ZipHigh    // (a, b): the same, from their second halves
	SumBytes   // (Uint8 vector): an Int64 lane with the sum of each eight
	SumPairs   // (Int16 vectors): an Int32 lane with each two products' sum
)

// Make applies op to args, for any op whose type follows from theirs.
func Make(op Op, args ...*Node) *Node {
	t := args[0].Type
	switch {
	case op.IsComparison():
		t = t.Truth()
	case op == Select:
		t = args[1].Type
	case op == Low || op == High:
		t = t.Vector(t.Lanes() / 2)
	case op == Any:
		t = Bool
	}
	return Typed(op, t, args...)
}

// Typed applies op to args, giving a result of type t.
func Typed(op Op, t Type, args ...*Node) *Node {
	return &Node{Op: op, Type: t, Args: args}
}

// IsComparison reports whether op is one of Eq to Ge.
func (op Op) IsComparison() bool { return Eq <= op && op <= Ge }

// Int returns the constant i, wrapped to the integer type t.
func Int(t Type, i int64) *Node {
	return &Node{Op: Const, Type: t, Value: Wrap(t, Value(i))}
}

// Float returns the constant f, rounded to the floating type t.
func Float(t Type, f float64) *Node {
	return &Node{Op: Const, Type: t, Value: FloatValue(t, f)}
}

// Boolean returns the constant b.
func Boolean(b bool) *Node {
	return &Node{Op: Const, Type: Bool, Value: truth(b)}
}

// To returns n converted to type t, which it may already have.
func (n *Node) To(t Type) *Node {
	if n.Type == t {
		return n
	}
	return Typed(Convert, t, n)
}
