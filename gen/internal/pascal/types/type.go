// Tangled from book/2-pascal-p/24-types.md.

// Package types checks a Pascal program, and gives it back as a tree in
// which every name, type, constant and conversion has been worked out.
package types

// A Kind is a family of types.
type Kind uint8

// The kinds. Those from Integer to Enum are the ordinal ones.
const (
	Invalid Kind = iota // of an expression that has a reported error
	Integer
	Boolean
	Char
	Enum
	Real    // of 32 or 64 bits
	Pixel   // a signed byte p that stands for (p + 0.5) / 127.5
	String  // a two-byte length, then room for Hi two-byte characters
	Array   // of one dimension; the others are in Elem
	Record  // Fields at their offsets
	Set     // of Elem
	Pointer // to Elem; to anything, if Elem is nil
	Dynamic // an owning pointer to an open array, made by setlength
	File    // of Elem; untyped, if Elem is nil
	Routine // a procedure as a value: its code and its static link
	Void    // of a procedure call, or of an untyped var parameter
)

// A Type describes a set of values and how one of them is stored.
type Type struct {
	Kind        Kind
	Name        string // the first name it was given, if any
	Size, Align int64  // in the dialect's units; Size is 0 if Open

	Lo, Hi int64    // an ordinal's range; a Set's bits; a String's indices
	Host   *Type    // the type in which an ordinal's arithmetic is done
	Wraps  bool     // a store keeps the low bits, unchecked: byte, word
	Names  []string // the constants of an Enum, in its Host

	Index, Elem *Type
	Packed      bool
	Text        bool // a File that is divided into lines

	Fields   []*Field     // of a Record, those of every variant included
	Variants *VariantPart // or nil
	Params   []*Var       // of a Routine, whose result type is Elem

	byName map[string]*Field
	loose  bool // of a set constructor whose range is only a guess

	Open    bool  // an Array whose bounds are found at run time
	FixedLo bool  // though Open, it always starts at Index.Lo
	Sorted  bool  // a Set kept on the heap in order, not as bits
	Less    *Proc // orders a Sorted set, if the built-in < does not
	Managed bool  // is, or holds, a Dynamic array or a Sorted set
	HasFile bool  // is, or holds, a File

	schema *schema     // of an array that has discriminants
	powers *dimensions // of a real that measures something
}

// A Field is a component of a record.
type Field struct {
	Name    string
	Type    *Type
	Offset  int64
	Variant *Variant     // the innermost that holds it, or nil
	Selects *VariantPart // the part whose tag it is, or nil
}

// A VariantPart is the "case" at the end of a list of fields.
type VariantPart struct {
	Tag      *Field // nil if the tag has no name
	Type     *Type  // of the tag
	Variants []*Variant
	Outer    *Variant // the variant that holds this part, or nil
}

// A Variant is one of the alternatives of a variant part.
type Variant struct {
	Part   *VariantPart
	Labels []Range
	End    int64        // the offset just past it and all it holds
	Inner  *VariantPart // or nil
}

// A Range is the ordinals from Lo to Hi.
type Range struct{ Lo, Hi int64 }

// Ordinal reports whether the values of t can be counted off.
func (t *Type) Ordinal() bool { return Integer <= t.Kind && t.Kind <= Enum }

// Signed reports whether a stored value of t has a sign bit.
func (t *Type) Signed() bool { return t.Lo < 0 }

// Len returns the number of elements of an array that is not open.
func (t *Type) Len() int64 { return t.Index.Hi - t.Index.Lo + 1 }

// Rank returns the number of dimensions of t, which is 0 for all but arrays.
func (t *Type) Rank() int {
	n := 0
	for ; t.Kind == Array; t = t.Elem {
		n++
	}
	return n
}

// Dim returns the type that is left when n subscripts are applied to t.
func (t *Type) Dim(n int) *Type {
	for range n {
		t = t.Elem
	}
	return t
}

// FixedString reports whether t is a packed array [1..n] of char.
func (t *Type) FixedString() bool {
	return t.Kind == Array && t.Packed && !t.Open &&
		t.Index.Kind == Integer && t.Index.Lo == 1 &&
		t.Elem.Kind == Char && t.Elem.Host == t.Elem
}

// Select returns the variant that the tag value v chooses, or nil.
func (p *VariantPart) Select(v int64) *Variant {
	for _, variant := range p.Variants {
		for _, r := range variant.Labels {
			if r.Lo <= v && v <= r.Hi {
				return variant
			}
		}
	}
	return nil
}
