// Tangled from book/5-vector-pascal/30-trees.md.
// Continued in book/5-vector-pascal/94-foreign.md.

package ilcg

// A Program is everything that is to be run or linked.
type Program struct {
	Procs   []*Proc // Main and the external ones among them
	Globals []*Object
	// Main is like C's: it takes an Int32 count and the Int64 address
	// of the arguments, and returns an Int32 status. A library has none.
	Main *Proc
	Link []string // C libraries to link with, beyond libc and libm
}

// A Proc is a procedure that follows the platform's C convention.
type Proc struct {
	*Site
	Name     string // not unique, unless External or Exported
	Params   []*Var
	Result   Type
	Locals   []*Object
	Body     Block
	External bool // it is defined elsewhere, and may take further arguments
	Exported bool // C may call it by Name
	Quiet    bool // it changes nothing that its caller can see but its result
}

// A Var is a variable of one procedure that has no address. Until it is
// assigned, it holds some value of its type.
type Var struct {
	Name string
	Type Type
}

// Get returns the expression for v's value.
func (v *Var) Get() *Node { return &Node{Op: Get, Type: v.Type, Var: v} }

// An Object is a piece of memory, global or in a procedure's frame.
type Object struct {
	Name        string
	Size, Align int64
	Elem        Type   // how a trace shows the contents; Void for bytes
	Global      bool   // it lasts for the whole run, and starts as zeros
	Init        []byte // a global's first bytes, if they are not zeros
	ReadOnly    bool   // nothing stores into it
	External    bool   // it is defined elsewhere, by Name
	Depth       int    // times inlined, and one more if it is scratch space
}

// Address returns the expression for o's address.
func (o *Object) Address() *Node {
	return &Node{Op: Address, Type: Int64, Object: o}
}

// A Target is a processor, as the optimiser sees it. Every target can
// compute every scalar node except MulAdd.
type Target interface {
	// VectorBytes is the size of a vector register; zero if none.
	VectorBytes() int
	// VectorRegisters is the number of them.
	VectorRegisters() int
	// Covers reports whether n's operator can be done at n's types, if
	// those of its arguments that are not constants are in registers.
	// A Load or MaskedLoad that is covered can also be stored.
	Covers(n *Node) bool
}

// Starter is the one name that every library exports.
const Starter = "dllinit"
