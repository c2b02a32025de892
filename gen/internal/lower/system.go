// Tangled from book/5-vector-pascal/48-system-unit.md.

package lower

import (
	_ "embed" // for the text of the system unit

	"pentad/gen/source"
)

//go:embed system.pas
var systemText []byte

// System returns the text of the system unit. It is in Vector Pascal,
// whatever the dialect of the program that it serves.
func System() *source.File { return source.NewFile("system.pas", systemText) }
