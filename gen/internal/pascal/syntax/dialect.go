// Tangled from book/2-pascal-p/10-dialects.md.

// Package syntax reads the text of a Pascal program, in any of four
// dialects, and builds its syntax tree.
package syntax

// A Dialect is all that tells one Pascal from another.
type Dialect struct {
	Name      string // as the --lang flag spells it
	Title     string // as messages spell it
	Features  Feature
	Sizes     Sizes
	MaxInt    int64 // the largest integer
	MaxChar   int64 // the ordinal of the last character
	MaxSet    int64 // if not 0, every set lies in 0..MaxSet
	MaxString int64 // if not 0, the most characters in a string constant
	MaxFiles  int   // if not 0, the most files, input and output included
}

// Has reports whether the dialect has the feature f.
func (d *Dialect) Has(f Feature) bool { return d.Features&f != 0 }

// A Feature is something that some dialects have and others lack.
type Feature uint

// The features.
const (
	ProcParams   Feature = 1 << iota // procedures as parameters
	FarGoto                          // goto out of a procedure
	Disposal                         // dispose
	MarkRelease                      // mark and release
	AnyFiles                         // files of any type, anywhere
	FourFiles                        // prd and prr are predeclared
	HeadingFiles                     // the heading declares its files
	Conformant                       // conformant array parameters
	FlooredMod                       // i mod j is never negative
	Overflow                         // integer overflow is an error
	Strict                           // every rule of ISO 7185
	Extended                         // all that Vector Pascal adds
)

// Sizes gives the room that values take, in the machine's storage units.
type Sizes struct {
	Int, Real, Char, Bool, Set, Pointer, File int64

	Align       int64 // the strictest alignment that any value needs
	StructAlign int64 // the least alignment of an array or record
	Narrow      bool  // a unit is a byte; ordinals take as few as they can
}

// Bytes returns the sizes of standard Pascal on a 64-bit machine. Any
// dialect that is compiled to native code may use them.
func Bytes() Sizes {
	return Sizes{
		Int: 4, Real: 8, Char: 1, Bool: 1, Set: 32, Pointer: 8, File: 8,
		Align: 8, StructAlign: 1, Narrow: true,
	}
}

// P returns the language of the Pascal-P compiler.
func P() Dialect {
	return Dialect{
		Name: "p", Title: "Pascal-P",
		Features: MarkRelease | FourFiles,
		Sizes: Sizes{
			Int: 1, Real: 1, Char: 1, Bool: 1, Set: 1, Pointer: 1,
			File: 1, Align: 1, StructAlign: 1,
		},
		MaxInt: 1<<31 - 1, MaxChar: 255, MaxSet: 255,
	}
}

// U returns PASCAL-U, the dialect of the PDP-11.
func U() Dialect {
	return Dialect{
		Name: "u", Title: "PASCAL-U",
		Features: MarkRelease | HeadingFiles,
		Sizes: Sizes{
			Int: 2, Real: 4, Char: 1, Bool: 1, Set: 8, Pointer: 2,
			File: 2, Align: 2, StructAlign: 2,
		},
		MaxInt: 1<<15 - 1, MaxChar: 255, MaxSet: 63, MaxFiles: 8,
	}
}

// ISO returns the language of ISO 7185, level 1.
func ISO() Dialect {
	return Dialect{
		Name: "iso", Title: "ISO Pascal",
		Features: ProcParams | FarGoto | Disposal | AnyFiles |
			Conformant | FlooredMod | Overflow | Strict,
		Sizes:  Bytes(),
		MaxInt: 1<<31 - 1, MaxChar: 255,
	}
}

// Vector returns Vector Pascal.
func Vector() Dialect {
	sizes := Bytes()
	sizes.Real, sizes.Char = 4, 2
	return Dialect{
		Name: "vector", Title: "Vector Pascal",
		Features: ProcParams | Disposal | AnyFiles | Conformant |
			FlooredMod | Extended,
		Sizes:  sizes,
		MaxInt: 1<<31 - 1, MaxChar: 1<<16 - 1,
	}
}
