// Tangled from book/5-vector-pascal/57-rules.md.

package desc

import "pentad/gen/internal/ilcg"

// A Rule is one way to meet a goal.
type Rule struct {
	Name      string
	Goal      int
	Cost      int
	Chain     bool // it leads from one goal to another at the same node
	Params    []Param
	Meaning   *Tree
	Condition *Tree       // nil, or what must not be zero
	Result    int         // the parameter that is assigned, or -1
	Before    []Part      // instructions that an operand needs first
	Text      []Part      // the instructions, or the operand itself
	Spoils    []*Register // its side effects
	Becomes   *Tree       // of an identity: the tree to try instead
}

// MaxParams bounds the parameters of a rule, its where clauses included.
const MaxParams = 12

// A Param is a hole in a rule.
type Param struct {
	Name    string
	Kind    Kind
	Matched bool   // it stands in the meaning
	Class   *Class // of an InClass
	Goal    int    // of an InClass or an Operand
	Set     *Set   // of a Type or a Number
	Value   *Tree  // of a Defined
}

// A Kind says what a parameter stands for.
type Kind uint8

// The kinds of parameter.
const (
	InClass  Kind = iota // a value in a register of some class
	Operand              // a tree that meets the goal of other patterns
	Type                 // a type in a set or, after const, a constant of one
	Number               // an integer constant in a set
	Literal              // any constant, named by its place in memory
	Global               // the address of something that we define
	External             // the address of something defined elsewhere
	Label                // a place to jump to
	Any                  // any tree
	Defined              // given its value by a where clause
	operator
)

// A Tree is a piece of a rule: an operator, a parameter or a number.
type Tree struct {
	Op      ilcg.Op // Get for a parameter, Const for a number
	Args    []*Tree
	Param   int
	Int     int64
	Float   float64
	Measure string // a word such as SIZE, applied to Args[0]
	Casts   []Cast
}

// A Cast is a type that a tree must have, or is to be given.
type Cast struct {
	Param  int     // a parameter of kind Type, or -1
	Derive string  // a word to apply to that parameter's type, or ""
	Types  TypeSet // what is allowed, whether or not there is a parameter
	Vector bool    // it was written with the word vector
}

// A Part is some text, followed by a parameter unless Param is -1.
// A newline in the text begins another instruction.
type Part struct {
	Text  string
	Param int
	Bits  int  // the view to use; zero for the value's own
	Like  int  // or else a parameter whose type gives the view, or -1
	Index bool // the register's number in its row
	Named bool // a constant under its name, if it has one
}

// Operators that exist only for matching.
const (
	Store  ilcg.Op = 200 + iota // (Load or MaskedLoad, value)
	Branch                      // (Bool, Jump)
	Jump                        // (Place or address)
	Call                        // (address)
	Place                       // a label, numbered by the node's Value
	absent                      // in the manual, and in no tree of ours
)
