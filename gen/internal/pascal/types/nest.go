// Tangled from book/5-vector-pascal/10-implicit-indices.md.

package types

// A Section is part of the array X. It has a Cut for each of X's first
// few dimensions; the rest are kept whole.
type Section struct {
	Typed
	X    Expr
	Cuts []Cut
}

// A Cut says what a Section keeps of a dimension. With neither field it
// keeps all, bounds included. With From alone it picks that element, and
// the dimension goes. With both it keeps From..To, renumbered from 0.
type Cut struct{ From, To Expr }

// An Axis is an implicit index. It counts from 0 through the length of
// dimension Dim of the operand From.
type Axis struct {
	ID   int   // its position in the Axes of its Nest
	Len  int64 // or -1 if that is not known until run time
	From *Operand
	Dim  int
}

// An Operand is an array that a Nest runs over. X depends on no axis; it
// is a designator, a Section, a constant or a call.
type Operand struct {
	X    Expr
	Axes []*Axis // for each dimension used; nil where an Element computes it

	// Overlaps says that the operand may share storage with the Map's
	// destination, other than element for element.
	Overlaps bool
}

// An Element is the current element of an operand. It is a designator.
type Element struct {
	Typed
	Operand *Operand
	Subs    []Expr // like Index.I, where Operand.Axes is nil; else nil
}

// An Iota is an axis's count plus the low bound of its From: an integer.
type Iota struct {
	Typed
	Axis *Axis
}

// A Nest is the preparation for some loops: do Setup, then find each
// operand and compare its lengths with those of its axes.
type Nest struct {
	Setup    []*Assign // of temporaries
	Operands []*Operand
	Axes     []*Axis // of the Map, if any, and of every Reduce inside
}

// A Map runs Body for every value of its Loops, outermost first.
type Map struct {
	Place
	Nest
	Loops []*Axis
	Body  Stmt // an Assign to an Element of Operands[0], or reads or writes
	After Stmt // if not nil, runs each time any of the loops ends

	// Buffered says that Body may read the destination by some way other
	// than an operand, so all values must be found before any is stored.
	Buffered bool
}

// A Reduce sets Acc to Init and then, for each value of Axis from the last
// to the first, to Step. Its value is the final Acc.
type Reduce struct {
	Typed
	Nest *Nest // nil if it is part of an enclosing Map's or Reduce's
	Axis *Axis
	Acc  *Var
	Init Expr
	Step Expr

	// AnyOrder says that Step is a Binary whose Y is Acc, and whose
	// operator is associative and commutative, rounding aside.
	AnyOrder bool
}
