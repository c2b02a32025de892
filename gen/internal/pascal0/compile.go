// Tangled from book/1-pascal0/58-calls.md.

// Package pascal0 is a one-pass compiler for Pascal0, a small subset of
// Pascal. It generates code for the machines of packages stack and risc.
package pascal0

import (
	"pentad/gen/internal/pascal0/object"
	"pentad/gen/source"
)

// Options choose the machine to compile for.
type Options struct {
	Machine   string // "stack", or else RISC
	Registers int    // for RISC to hold values in, from 2; 0 means MaxRegisters
}

func parse(file *source.File, opt Options, t *tree) (*parser, error) {
	p := &parser{scanner: scanner{file: file}, out: newOutput(file), tree: t}
	if opt.Machine == "stack" {
		p.gen = newStackGenerator(p.out)
	} else {
		p.gen = newRISCGenerator(p.out, opt.Registers)
	}
	p.program()
	return p, p.errs.Err()
}

// Compile translates a program. Its errors are a [source.ErrorList].
func Compile(file *source.File, opt Options) (*object.Program, error) {
	p, err := parse(file, opt, nil)
	if err != nil {
		return nil, err
	}
	return &p.out.Program, nil
}

// Symbols lists the names that a program declares, with their addresses.
func Symbols(file *source.File, opt Options) (source.View, error) {
	p, err := parse(file, opt, nil)
	if err != nil {
		return nil, err
	}
	return p.table(), nil
}

// Tree shows a program's structure: a node to a line, children indented.
func Tree(file *source.File) (source.View, error) {
	p, err := parse(file, Options{}, new(tree))
	if err != nil {
		return nil, err
	}
	return p.tree.view(file), nil
}
