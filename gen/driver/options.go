// Tangled from book/0-foundations/80-driver.md.

package driver

import (
	"io"

	"pentad/gen/machine"
)

// Options say how to compile. The zero value chooses the language by the
// file's extension, and that language's first usable machine.
type Options struct {
	Lang      string
	Machine   string
	Interpret bool // choose no machine that runs native code

	CPU   string // a name, or the path of a description; "" is "host"
	Cores int    // 0 is 1
	Opt   Level

	Files    machine.FS        // where units are read from; nil has none
	Path     []string          // folders to search, after the source's own
	Settings map[string]string // see [Settings]
	Notes    io.Writer         // for remarks that are not errors; may be nil
}

// A Level is an amount of optimisation. The zero Level means [O2].
type Level int

// The levels, in order: O0+n is level n.
const (
	O0 Level = iota + 1
	O1
	O2
	O3
)
