// Tangled from book/0-foundations/80-driver.md.

package driver

import (
	"context"

	"pentad/gen/machine"
	"pentad/gen/source"
)

// A system is one language on one machine.
type system struct {
	lang, machine string
	native        bool // it runs outside this process, untraced
	settings      []Setting

	compile func(*job) (machine.Program, error)

	// The rest may be left out.
	usable   func(*job) error // why this host cannot run it
	check    func(*job) error // quicker than compile
	stages   map[string]stage // "code" defaults to the listing
	build    func(ctx context.Context, j *job, out string) ([]Output, error)
	load     func(*job) (machine.Program, error)
	codeExts []string // the extensions of the files that load reads
	magic    string   // how those files begin, if they all begin alike
}

// A stage shows a program part of the way through its compilation.
type stage = func(*job) (source.View, error)

// An Output is a file that [Build] has made and the caller should write.
type Output struct {
	Name       string
	Data       []byte
	Executable bool
}

// A Setting is an option that belongs to particular systems.
type Setting struct {
	Name, Default, Help string
	Bool                bool // its values are "true" and "false"
}
