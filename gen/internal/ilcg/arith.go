// Tangled from book/5-vector-pascal/31-arithmetic.md.

package ilcg

import "math"

// A Value is a scalar, or one lane of a vector: an integer extended to
// 64 bits according to its sign, the bits of a float in that float's
// own width, or 0 or 1 for a Bool or a lane of a mask.
type Value uint64

// Wrap returns the value of type t that has v's low bits.
func Wrap(t Type, v Value) Value {
	if t == Bool || t.IsMask() {
		return v & 1
	}
	spare := 64 - 8*t.Elem().Size()
	if t.IsSigned() {
		return Value(int64(v<<spare) >> spare)
	}
	return v << spare >> spare
}

// FloatValue returns f rounded to the floating type t.
func FloatValue(t Type, f float64) Value {
	if t.Elem() == Ieee32 {
		return Value(math.Float32bits(float32(f)))
	}
	return Value(math.Float64bits(f))
}

// Float returns the number that v stands for in the floating type t.
func (v Value) Float(t Type) float64 {
	if t.Elem() == Ieee32 {
		return float64(math.Float32frombits(uint32(v)))
	}
	return math.Float64frombits(uint64(v))
}

func truth(b bool) Value {
	if b {
		return 1
	}
	return 0
}

// Apply computes one lane of n from the same lane of its arguments,
// for the operators from Add to Cast. Missing arguments are ignored.
// Where the result is undefined it is some value of n's type.
func Apply(n *Node, a, b, c Value) Value {
	t, from := n.Type.Elem(), n.Args[0].Type.Elem()
	switch op := n.Op; {
	case op == Select:
		return choose(a != 0, b, c)
	case op == Min:
		return choose(compare(Lt, t, a, b), a, b)
	case op == Max:
		return choose(compare(Gt, t, a, b), a, b)
	case op.IsComparison():
		return truth(compare(op, from, a, b))
	case op == Convert || op == Round || op == Cast:
		return convert(op, t, from, a)
	case t.IsFloat():
		return FloatValue(t, floating(op, a.Float(t), b.Float(t), c.Float(t)))
	}
	return Wrap(t, integer(n.Op, t, a, b))
}

func choose(first bool, a, b Value) Value {
	if first {
		return a
	}
	return b
}

func compare(op Op, t Type, a, b Value) bool {
	switch {
	case t.IsFloat():
		return ordered(op, a.Float(t), b.Float(t))
	case t.IsSigned():
		return ordered(op, int64(a), int64(b))
	}
	return ordered(op, a, b)
}

func ordered[T float64 | int64 | Value](op Op, a, b T) bool {
	switch op {
	case Eq:
		return a == b
	case Ne:
		return a != b
	case Lt:
		return a < b
	case Le:
		return a <= b
	case Gt:
		return a > b
	}
	return a >= b
}

func integer(op Op, t Type, a, b Value) Value {
	switch op {
	case Add:
		return a + b
	case Sub:
		return a - b
	case Mul:
		return a * b
	case And, AndAlso:
		return a & b
	case Or, OrElse:
		return a | b
	case Xor:
		return a ^ b
	case Shl:
		return a << (b & 63)
	case Not:
		return ^a
	case Neg:
		return -a
	}
	x, y, limits := int64(a), int64(b), t.Limits()
	switch {
	case op == SatAdd:
		return Value(min(max(x+y, limits.Lo), limits.Hi))
	case op == SatSub:
		return Value(min(max(x-y, limits.Lo), limits.Hi))
	case op == MulHigh:
		return a * b >> (8 * t.Size())
	case op == Abs:
		return choose(t.IsSigned() && x < 0, -a, a)
	case op == Shr:
		return choose(t.IsSigned(), Value(x>>(b&63)), a>>(b&63))
	case b == 0:
		return 0
	case op == Div:
		return choose(t.IsSigned(), Value(x/y), a/b)
	}
	return choose(t.IsSigned(), Value(x%y), a%b)
}

// Limits returns the least and greatest Value, read as an int64, of an
// integer or Bool type.
func (t Type) Limits() Span {
	bits := 8 * t.Elem().Size()
	switch {
	case t == Bool:
		return Span{0, 1}
	case t.IsSigned() || bits == 64:
		return Span{-1 << (bits - 1), 1<<(bits-1) - 1}
	}
	return Span{0, 1<<bits - 1}
}

// Holds reports whether converting a scalar from the other type to t
// always leaves its Value as it was. With floats it never claims so.
func (t Type) Holds(other Type) bool {
	if t.IsFloat() || other.IsFloat() {
		return false
	}
	room, have := t.Limits(), other.Limits()
	return room.Lo <= have.Lo && have.Hi <= room.Hi
}

func floating(op Op, x, y, z float64) float64 {
	switch op {
	case Add:
		return x + y
	case Sub:
		return x - y
	case Mul:
		return x * y
	case Div:
		return x / y
	case Neg:
		return -x
	case Abs:
		return math.Abs(x)
	case Sqrt:
		return math.Sqrt(x)
	}
	return math.FMA(x, y, z)
}

func convert(op Op, to, from Type, a Value) Value {
	switch {
	case op == Cast || !to.IsFloat() && !from.IsFloat():
		return Wrap(to, a)
	case op == Round:
		return Wrap(to, Value(int64(math.RoundToEven(a.Float(from)))))
	case !to.IsFloat():
		return Wrap(to, Value(int64(a.Float(from))))
	case from.IsFloat():
		return FloatValue(to, a.Float(from))
	case to == Ieee32:
		return Value(math.Float32bits(float32(int64(a))))
	}
	return FloatValue(to, float64(int64(a)))
}

// Fold returns the constant that n computes, if its arguments are all
// constants, and otherwise n. Its operator must be one that Apply knows.
func Fold(n *Node) *Node {
	var v [3]Value
	for i, arg := range n.Args {
		if arg.Op != Const {
			return n
		}
		v[i] = arg.Value
	}
	return &Node{Op: Const, Type: n.Type, Value: Apply(n, v[0], v[1], v[2])}
}
