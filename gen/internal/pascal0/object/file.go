// Tangled from book/1-pascal0/60-object.md.

package object

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"pentad/gen/source"
)

// Magic is how every code file begins.
const Magic = "pentad pascal0 code "

const version = 1

type stored struct {
	Name   string `json:"name"`
	Source string `json:"source"`
	*Program
}

// Encode returns the program as a code file.
func (p *Program) Encode() ([]byte, error) {
	body, err := json.Marshal(stored{p.File.Name, p.File.Text, p})
	data := fmt.Appendf(nil, "%s%s %d\n%s\n", Magic, p.Machine, version, body)
	return data, err
}

// Decode reads a code file, and checks all of it except the instructions.
func Decode(data []byte) (*Program, error) {
	header, body, _ := bytes.Cut(data, []byte("\n"))
	s, v := stored{Program: new(Program)}, 0
	_, err := fmt.Sscanf(string(header), Magic+"%s %d", &s.Machine, &v)
	if err != nil {
		return nil, errors.New("this is not a Pascal0 code file")
	}
	if v != version {
		return nil, fmt.Errorf("this code file has version %d, not %d; "+
			"build it again from its source", v, version)
	}
	if json.Unmarshal(body, &s) != nil || !s.consistent() {
		return nil, errors.New("this code file is damaged")
	}
	s.File = source.NewFile(s.Name, []byte(s.Source))
	return s.Program, nil
}

func (p *Program) consistent() bool {
	ok := len(p.Procs) > 0 && len(p.Lines) > 0 && len(p.Lines) < 1<<15
	for i, t := range p.Types {
		ok = ok && within(t.Size, 4, maxMemory) && fit(t.Fields, i) &&
			(!t.Array || within(t.Elem, 0, i-1))
	}
	for i, proc := range p.Procs {
		ok = ok && within(proc.Size, 0, maxMemory) &&
			within(proc.Params, 0, proc.Size) && fit(proc.Vars, len(p.Types)) &&
			(i == 0 || p.Procs[i-1].Entry < proc.Entry)
	}
	return ok
}

// fit reports whether vars have sane offsets and use only the first n types.
func fit(vars []Var, n int) bool {
	return !slices.ContainsFunc(vars, func(v Var) bool {
		return !within(v.Type, 0, n-1) ||
			!within(v.Offset, -maxMemory, maxMemory)
	})
}

func within(n, low, high int) bool { return low <= n && n <= high }
