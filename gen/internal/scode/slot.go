// Tangled from book/4-s-algol/44-addresses.md.

package scode

// A Slot is a value that will be on one of the stacks, and the top of a
// list of all such values in a frame. Slots are never changed.
type Slot struct {
	Name           string
	Type           Type
	Below          *Slot
	Main, Pointers int32 // the cells in use, counting this value's
}

// Push returns the list s with one more value on top.
func (s *Slot) Push(name string, t Type) *Slot {
	main, pointers := t.Cells()
	return &Slot{name, t, s, s.Main + main, s.Pointers + pointers}
}

// Displacement returns the value's place in its frame, on its own stack.
func (s *Slot) Displacement() int32 {
	if s.Type.IsPointer() {
		return s.Below.Pointers
	}
	return s.Below.Main
}

// A Note is what the compiler knew when it emitted an instruction.
type Note struct {
	Stack *Slot  // the frame, before the instruction
	Name  string // that the instruction refers to, if any
}
