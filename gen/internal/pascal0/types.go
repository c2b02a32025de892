// Tangled from book/1-pascal0/30-symbols.md.

package pascal0

import "fmt"

const wordSize = 4 // bytes

// A typ describes a type. Types are the same only if their pointers are.
type typ struct {
	name      string // as first declared, or ""
	size      int    // in bytes
	low, high int    // an array's bounds
	elem      *typ   // an array's elements
	fields    *scope // a record's fields
	id        int    // its number in the compiled program's notes
}

func (t *typ) scalar() bool { return t.elem == nil && t.fields == nil }

// These three are shared by all compilations, and never changed.
var (
	intType     = &typ{name: "integer", size: wordSize, id: 0}
	boolType    = &typ{name: "boolean", size: wordSize, id: 1}
	unknownType = &typ{name: "unknown", size: wordSize}
)

func agree(a, b *typ) bool {
	return a == b || a == unknownType || b == unknownType
}

func (t *typ) String() string {
	if t.name != "" {
		return t.name
	}
	return t.structure()
}

// structure describes t without using its own name.
func (t *typ) structure() string {
	switch {
	case t.elem != nil:
		return fmt.Sprintf("array [%d..%d] of %v", t.low, t.high, t.elem)
	case t.fields != nil:
		return "record"
	}
	return t.name
}
