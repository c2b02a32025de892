// Tangled from book/1-pascal0/90-agreement.md.

package driver

import (
	"context"
	"fmt"
	"strconv"

	"pentad/gen/internal/pascal0"
	"pentad/gen/internal/pascal0/object"
	"pentad/gen/internal/pascal0/risc"
	"pentad/gen/internal/pascal0/stack"
	"pentad/gen/machine"
	"pentad/gen/source"
)

func pascal0Systems() []system {
	return []system{
		pascal0Target{"risc", risc.Load}.row(),
		pascal0Target{"stack", stack.Load}.row(),
	}
}

// A pascal0Target is a machine that Pascal0 can be compiled for.
type pascal0Target struct {
	name string
	load func(*object.Program) (machine.Program, error)
}

func (t pascal0Target) row() system {
	return system{
		lang: "pascal0", machine: t.name, compile: t.compile,
		build: t.build, load: t.loadFile, codeExts: []string{"." + t.name},
		magic: object.Magic + t.name + " ",
		settings: []Setting{{
			Name: "registers", Default: strconv.Itoa(pascal0.MaxRegisters),
			Help: "registers in which Pascal0's RISC code may hold values",
		}},
		stages: map[string]stage{
			"tokens": func(j *job) (source.View, error) {
				return pascal0.Tokens(j.file)
			},
			"tree": func(j *job) (source.View, error) {
				return pascal0.Tree(j.file)
			},
			"symbols": func(j *job) (source.View, error) {
				return pascal0.Symbols(j.file, pascal0.Options{Machine: t.name})
			},
		},
	}
}

func (t pascal0Target) translate(j *job) (*object.Program, error) {
	n, err := j.intSetting("registers", 2, pascal0.MaxRegisters)
	if err != nil {
		return nil, err
	}
	return pascal0.Compile(j.file,
		pascal0.Options{Machine: t.name, Registers: n})
}

func (t pascal0Target) compile(j *job) (machine.Program, error) {
	obj, err := t.translate(j)
	if err != nil {
		return nil, err
	}
	return t.load(obj)
}

func (t pascal0Target) build(_ context.Context, j *job, out string) ([]Output,
	error) {
	obj, err := t.translate(j)
	if err != nil {
		return nil, err
	}
	data, err := obj.Encode()
	return []Output{{Name: out, Data: data}}, err
}

func (t pascal0Target) loadFile(j *job) (p machine.Program, err error) {
	obj, err := object.Decode(j.data)
	if err == nil && obj.Machine != t.name {
		err = fmt.Errorf("this is code for %.20q, not for %q", obj.Machine,
			t.name)
	}
	if err == nil {
		p, err = t.load(obj)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", j.file.Name, err)
	}
	return p, nil
}
