// Tangled from book/1-pascal0/50-expressions.md.

package pascal0

// A mode says where the value of a phrase is to be found.
type mode uint8

const (
	value     mode = iota // it is held, on top of the others
	constant              // the compiler knows it
	variable              // it is in memory, and has not been fetched
	condition             // a comparison has been made, and not acted on
)

// An item describes a phrase for which code is not yet complete.
type item struct {
	mode mode
	typ  *typ
	pos  int
	n    int // a constant's value, or the known part of an address

	base base   // what a variable's address is counted from
	held bool   // another part of the address is held
	name string // of the variable, for listings

	rel           kind  // the relation that makes a condition true
	trues, falses chain // branches already taken on its account
}

type base uint8

const (
	global base = iota
	local
	absolute
)

func integer(n int) item { return item{mode: constant, typ: intType, n: n} }

// A generator writes the code for one machine.
type generator interface {
	valueGenerator
	jumpGenerator
	statementGenerator
}

// The operands of arith and compare are constants or values, and not both
// constants. The operation consumes those that are held.
type valueGenerator interface {
	offset(v *symbol) int     // from the variable's base
	load(x item)              // hold the constant or variable x
	index(x item)             // add the held index to the address of array x
	arith(op kind, x, y item) // hold x op y
	compare(x, y item)        // prepare for a branch
}
