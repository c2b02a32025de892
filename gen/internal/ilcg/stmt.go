// Tangled from book/5-vector-pascal/30-trees.md.

package ilcg

import "pentad/gen/source"

// A Stmt is a pointer to an Assign, Store, If, For, While, Switch,
// Label, Goto, Call, Return or Check. It stands in one Block only.
type Stmt interface{ Where() *Site }

// A Block is a sequence of statements.
type Block []Stmt

// A Site is the origin of a statement. Every statement has one.
type Site struct {
	Pos     source.Pos
	Routine string // the routine in whose text it stands
	Library bool   // in the run-time library: faults blame the caller
	Caller  *Site  // the call that it replaced, if it was inlined
}

// Where returns s, so that a statement need only embed a Site.
func (s *Site) Where() *Site { return s }

// LineIn returns the line of file from which s came, perhaps by way of
// inlined calls, or zero if there is none. The site may be nil.
func (s *Site) LineIn(file *source.File) int {
	for ; s != nil && file != nil; s = s.Caller {
		if s.Pos.File == file {
			return s.Pos.Line()
		}
	}
	return 0
}

// Assign sets a variable to a value of the same type.
type Assign struct {
	*Site
	Var   *Var
	Value *Node
}

// Store writes Value at Addr: all of it, or only the lanes that Mask
// chooses if there is a Mask.
type Store struct {
	*Site
	Addr, Value, Mask *Node
}

// Call calls Proc or, if that is nil, the procedure whose Entry is
// Target. The arguments are scalars. Result may be nil.
type Call struct {
	*Site
	Result *Var
	Proc   *Proc
	Target *Node
	Args   []*Node
}

// For counts the Int64 variable Var from Start, by a nonzero Step,
// until it has passed Stop; afterwards Var holds the first value that
// was not used. Start and Stop are computed once. The body does not
// assign to Var, and the counting must not overflow.
type For struct {
	*Site
	Var         *Var
	Start, Stop *Node
	Step        int64
	Body        Block
	// Independent promises that no turn stores where another turn
	// loads or stores, and permits s := op(s, x) to be reordered for
	// any associative op, on floats too.
	Independent bool
	// Parallel asks for the turns to be shared among the cores.
	Parallel bool
}

// While runs Head, leaves unless Cond holds, runs Body, and repeats.
type While struct {
	*Site
	Head Block
	Cond *Node
	Body Block
}

// If runs Then if the Bool Cond holds, and otherwise Else.
type If struct {
	*Site
	Cond       *Node
	Then, Else Block
}

// Switch runs the one case whose spans hold the Int32 or Int64 Value,
// or else Default. The spans do not overlap.
type Switch struct {
	*Site
	Value   *Node
	Cases   []Case
	Default Block
}

// A Case is one arm of a Switch.
type Case struct {
	Spans []Span
	Body  Block
}

// A Span is the integers from Lo to Hi, both included.
type Span struct{ Lo, Hi int64 }

// A Label is a place to jump to. Its identity is its pointer.
type Label struct {
	*Site
	Name string
}

// Goto jumps to a label in its own block or an enclosing one.
type Goto struct {
	*Site
	Label *Label
}

// Return leaves the procedure, with a Value if it has a result.
// A procedure without a result may also run off its end.
type Return struct {
	*Site
	Value *Node
}

// Check ends the program with a fault unless the Bool Cond holds, once
// pending output is flushed. In Message, each %d stands for the next of
// at most three Int64 Args, and %s for the C string at that address.
type Check struct {
	*Site
	Cond    *Node
	Message string
	Args    []*Node
}
