// Tangled from book/2-pascal-p/26-checked-program.md.

package types

import "pentad/gen/source"

// A Stmt is a checked statement.
type Stmt interface{ Where() Place }

// Place is the part that all statements share.
type Place struct {
	At      source.Pos
	Checked bool // range, index and nil checks are on
}

// Where returns the place of the statement.
func (p Place) Where() Place { return p }

// An Assign stores Src in the designator Dst.
type Assign struct {
	Place
	Dst, Src Expr
}

// A CallStmt makes a call, and drops the result if there is one.
type CallStmt struct {
	Place
	Call *Call
}

// A Goto jumps to a label, which may belong to an enclosing procedure.
type Goto struct {
	Place
	Label *Label
}

// An Exit leaves the procedure, or the body of the unit.
type Exit struct{ Place }

// A Block is a sequence of statements.
type Block struct {
	Place
	List []Stmt
}

// A Labeled is a statement that gotos may reach.
type Labeled struct {
	Place
	Label *Label
	Body  Stmt
}

// An If chooses between two statements. Else may be nil.
type If struct {
	Place
	Cond       Expr
	Then, Else Stmt
}

// A While tests before each turn.
type While struct {
	Place
	Cond Expr
	Body Stmt
}

// A Repeat tests after each turn.
type Repeat struct {
	Place
	Body  Stmt
	Until Expr
}

// A For counts Var from From to To, which have Var's host type and are
// evaluated once. The body does not change Var.
type For struct {
	Place
	Var      *VarRef
	From, To Expr
	Down     bool
	Parallel bool // marked {$par}
	Body     Stmt
}

// A Case runs the arm that has the value of X. Else may be nil.
type Case struct {
	Place
	X    Expr
	Arms []Arm
	Else Stmt
}

// An Arm is one branch of a Case. No two labels of a Case overlap.
type Arm struct {
	Labels []Range
	Body   Stmt
}

// A With binds the ByRef temporary Ref to the designator X, for Body.
type With struct {
	Place
	Ref  *Var
	X    Expr
	Body Stmt
}

// A Read reads an ordinal, real, pixel, String or fixed string from a text
// file into the designator Dst, whose range must be checked.
type Read struct {
	Place
	File, Dst Expr
}

// A Write writes to a text file a value of a type that Read takes (for an
// ordinal, its host) or the system unit's complex.
type Write struct {
	Place
	File, X       Expr
	Width, Digits Expr // integers, or nil
	Computed      bool // X was not written as a variable
}

// A Std is a call of a standard procedure.
type Std struct {
	Place
	Proc StdProc
	Args []Expr
}

// A StdProc names a standard procedure.
type StdProc uint8

// The standard procedures.
const (
	Get       StdProc = iota // file
	Put                      // file
	Reset                    // file
	Rewrite                  // file
	Page                     // text file
	Readln                   // text file
	Writeln                  // text file
	New                      // pointer variable, then any constant tags
	NewArray                 // pointer variable, then lo, hi of each open dim
	SetLength                // Dynamic variable, then each open dim's length
	Dispose                  // pointer value, then any constant tags
	Mark                     // pointer variable
	Release                  // pointer value
	Pack                     // unpacked array, first index, packed array
	Unpack                   // the same three, in the same order
	Halt                     // exit status
)
