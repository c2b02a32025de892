// Tangled from book/6-driver/10-driver.md.

// Package driver compiles programs in any of the book's languages for any
// of its machines. Its functions may be called concurrently.
//
// Each takes a file's name and its bytes, in any encoding that
// [source.Decode] accepts. A wrong program yields a [source.ErrorList].
package driver

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"pentad/gen/machine"
	"pentad/gen/source"
)

// Compile compiles a source file, or loads a code file, ready to be run.
func Compile(name string, data []byte,
	opt Options) (_ machine.Program, err error) {
	defer contain(name, &err)
	r, err := newRequest(name, data, opt)
	if err != nil {
		return nil, err
	}
	s, err := r.choose()
	if err != nil {
		return nil, err
	}
	p, err := r.program(s)
	if err != nil {
		return nil, r.hint(err)
	}
	return contained{p, name}, nil
}

func (r *request) program(s system) (machine.Program, error) {
	if r.code {
		return s.load(r.job)
	}
	return s.compile(r.job)
}

// Check reports the errors in a file.
func Check(name string, data []byte, opt Options) (err error) {
	defer contain(name, &err)
	r, err := newRequest(name, data, opt)
	if err != nil {
		return err
	}
	return r.hint(r.check())
}

func (r *request) check() error {
	rows, _ := r.candidates()
	if s := rows[0]; s.check != nil && !r.code {
		return s.check(r.job)
	}
	_, err := r.program(rows[0])
	return err
}

// Show returns a view of one stage of a file's compilation. In the stage
// "tree" each node has a line, and children are indented by two spaces.
func Show(stage, name string, data []byte,
	opt Options) (_ source.View, err error) {
	defer contain(name, &err)
	opt.Interpret = false // nothing is run
	r, err := newRequest(name, data, opt)
	if err != nil {
		return nil, err
	}
	rows, _ := r.candidates()
	known := map[string]bool{}
	for _, s := range slices.Concat(rows, r.rows) {
		for name, show := range r.stages(s) {
			if known[name] = true; name == stage {
				view, err := show(r.job)
				return view, r.hint(err)
			}
		}
	}
	return nil, unknown(r.lang+" stage", stage, slices.Sorted(maps.Keys(known)))
}

func (r *request) stages(s system) map[string]stage {
	all := map[string]stage{}
	if !s.native {
		all["code"] = func(*job) (source.View, error) {
			p, err := r.program(s)
			if err != nil {
				return nil, err
			}
			return p.Listing().View(), nil
		}
	}
	if !r.code {
		maps.Copy(all, s.stages)
	}
	return all
}

// Build compiles a file to an executable or a code file named out. It
// writes nothing: it returns that file, and any that belong with it.
func Build(ctx context.Context, name string, data []byte, out string,
	opt Options) (_ []Output, err error) {
	defer contain(name, &err)
	r, err := newRequest(name, data, opt)
	if err != nil {
		return nil, err
	}
	if r.code {
		return nil, errors.New(name + " is a code file already")
	}
	rows, _ := r.candidates()
	s := rows[max(0, slices.IndexFunc(rows, func(s system) bool {
		return s.loads(out) && s.build != nil
	}))]
	if s.build == nil {
		return nil, fmt.Errorf("the %s machine has no form of code file; "+
			"run the source instead", s.machine)
	}
	outputs, err := s.build(ctx, r.job, out)
	if err == nil && s.magic == "" && len(s.codeExts) > 0 && !s.loads(out) {
		fmt.Fprintf(r.notes, "note: to be run, %s will need a name that "+
			"ends in %s\n", out, s.codeExts[0])
	}
	return outputs, r.hint(err)
}
