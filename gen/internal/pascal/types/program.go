// Tangled from book/2-pascal-p/26-checked-program.md.

package types

import (
	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/source"
)

// A Program is the result of checking.
type Program struct {
	Dialect       syntax.Dialect
	Units         []*Unit // in order of initialisation; Main is last
	System, Main  *Unit   // System is nil if none was given
	Input, Output *Var    // predeclared, and in no unit's Vars
	Prd, Prr      *Var    // likewise, in Pascal-P only
	Files         []*Var  // the heading's other files, in order
	Libraries     []string
	Options       syntax.Options
}

// A Unit is a program, a unit, a library or an instance of a generic unit.
type Unit struct {
	Name    string // unique in the program
	Program bool   // it is neither a unit nor a library
	Library bool
	Vars    []*Var  // its globals, and the typed constants of every level
	Procs   []*Proc // at every level, in the order of their headings
	Body    *Proc   // its statements, at level 0; not among Procs
	Types   []*Type // the types it names, for listings

	names map[string]object
}

// Proc returns the unit's outermost procedure of this lower-case name,
// exported or not, or nil.
func (u *Unit) Proc(name string) *Proc {
	p, _ := u.names[name].(*Proc)
	return p
}

// Var is like Proc, for a variable.
func (u *Unit) Var(name string) *Var {
	v, _ := u.names[name].(*Var)
	return v
}

// Type is like Proc, for a type.
func (u *Unit) Type(name string) *Type {
	t, _ := u.names[name].(*Type)
	return t
}

// An object is whatever a name can stand for.
type object interface{ what() string }

func (*Type) what() string { return "a type" }
func (*Var) what() string  { return "a variable" }
func (*Proc) what() string { return "a procedure" }

// A Proc is a procedure or a function.
type Proc struct {
	Name     string // as declared; not unique
	Pos, End source.Pos
	Unit     *Unit
	Parent   *Proc // the procedure around it; nil at levels 0 and 1
	Level    int
	Type     *Type // a Routine
	Params   []*Var
	Result   *Var   // nil for a procedure
	Locals   []*Var // declared ones, then the checker's temporaries
	Labels   []*Label
	Body     *Block // nil if External
	External string // its name in C, if it is written there
	Exported bool   // its heading stands in a unit's interface
	Pure     bool   // declared, and found, to have no side effects
	AsValue  bool   // some ProcRef names it

	procNotes
}

// A Var is a variable, a parameter or a function's result.
type Var struct {
	Name  string // as declared; not unique
	Pos   source.Pos
	Type  *Type
	Unit  *Unit
	Owner *Proc // whose frame holds it; nil for a global
	Level int

	Param     bool
	ByRef     bool // holds an address: a var parameter, or bound by With
	ReadOnly  bool // a protected parameter
	Temporary bool // made by the checker
	Captured  bool // used by a procedure other than its owner
	Addressed bool // it or a part is passed by reference, or bound

	Init     Expr   // a typed constant's Const, SetOf or Composite
	External string // its name in C, if it is defined there

	varNotes
}

// A Label is the target of goto statements.
type Label struct {
	Number int64
	Owner  *Proc
	Far    bool // some goto reaches it from an inner procedure

	labelNotes
}
