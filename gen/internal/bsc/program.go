// Tangled from book/3-pascal-u/50-code-files.md.

package bsc

import (
	"encoding/binary"
	"fmt"
	"slices"

	"pentad/gen/internal/pcode"
	"pentad/gen/source"
)

// A Program is byte code that has been checked and is ready to run.
type Program struct {
	code, constants []byte

	placed  []placed // the instructions and table entries, in order
	starts  []bool   // by offset: an instruction begins here
	entries []uint16 // by offset: the length of an xjp's table

	file      *source.File
	files     []pcode.File
	routines  map[int]*pcode.Routine // by the offset of the ent
	passes    [][]jump
	assembler *assembler // that made the program, unless it was loaded
}

// A placed item has an offset, and if it jumps its q is an offset too.
type placed struct {
	item
	at, next int
	segment  int // the offset of the last ent at or before it, or -1
}

func assemble(text source.View, file *source.File) (*Program, error) {
	a := &assembler{labels: map[int]definition{}, constants: newConstants()}
	a.file = file
	if a.read(text); a.errors.Len() == 0 {
		a.resolve()
	}
	if a.errors.Len() > 0 {
		return nil, a.errors.Err()
	}
	return a.link()
}

func (a *assembler) link() (*Program, error) {
	p := &Program{file: a.file, constants: a.constants.finish(), assembler: a}
	isLong, passes := relax(a.items)
	at := addresses(a.items, isLong)
	refuse := func(offset int, problem string) (*Program, error) {
		if i, _ := slices.BinarySearch(at, offset+1); len(a.items) > 0 {
			a.line = a.items[min(max(i-1, 0), len(a.items)-1)].line
		}
		a.fail("%s", problem)
		return nil, a.errors.Err()
	}
	if size := at[len(a.items)] + len(p.constants); size > maxProgram {
		return refuse(maxProgram-len(p.constants), fmt.Sprintf(tooLarge, size))
	}
	p.code, p.passes = emit(a.items, at, isLong), passes
	if d := p.survey(); d != nil {
		return refuse(d.offset, d.problem)
	}
	for i, pl := range p.placed {
		if i == len(a.items) || pl.at != at[i] || pl.entry != a.items[i].entry {
			return refuse(pl.at, "a case table must end at a label that is "+
				"used in it or before it")
		}
	}
	for i := range p.placed {
		p.placed[i].origin = a.items[i].origin
	}
	return p, nil
}

// Assemble assembles a file of PASCAL-U's SC code.
func Assemble(file *source.File) (*Program, error) {
	var text source.View
	for n := 1; n <= file.Lines(); n++ {
		text.Addf(n, "", "%s", file.Line(n))
	}
	return assemble(text, file)
}

// Compile translates and assembles the code that was generated from file.
func Compile(code *pcode.Program, file *source.File) (*Program, error) {
	text, err := Translate(code, file)
	if err != nil {
		return nil, err
	}
	p, err := assemble(text, file)
	if err != nil {
		return nil, err
	}
	p.files, p.routines = code.Files, map[int]*pcode.Routine{}
	for _, pl := range p.placed {
		if pl.op == ent {
			p.routines[pl.at] = &code.Routines[len(p.routines)]
		}
	}
	return p, nil
}

const (
	headerSize = 4
	tooLarge   = "the code and constants take %d bytes, " +
		"which leaves no room in the store"
)

// Save returns p as a code file.
func (p *Program) Save() []byte {
	header := binary.LittleEndian.AppendUint16(nil, uint16(len(p.code)))
	header = binary.LittleEndian.AppendUint16(header, uint16(len(p.constants)))
	return slices.Concat(header, p.code, p.constants)
}

// Load reads a code file. An error gives the offset of the damage.
func Load(name string, data []byte) (*Program, error) {
	damaged := func(at int, format string, args ...any) (*Program, error) {
		return nil, fmt.Errorf("%s: damaged at offset %d of the file: %s",
			name, at, fmt.Sprintf(format, args...))
	}
	if len(data) < headerSize {
		return damaged(len(data), "it ends inside its header")
	}
	split := headerSize + int(binary.LittleEndian.Uint16(data))
	end := split + int(binary.LittleEndian.Uint16(data[2:]))
	if end != len(data) {
		return damaged(min(end, len(data)),
			"it has %d bytes, and its header says %d", len(data), end)
	} else if end-headerSize > maxProgram {
		return damaged(0, tooLarge, end-headerSize)
	}
	p := &Program{file: source.NewFile(name, nil),
		code:      slices.Clone(data[headerSize:split]),
		constants: slices.Clone(data[split:])}
	if d := p.survey(); d != nil {
		return damaged(headerSize+d.offset, "%s", d.problem)
	}
	return p, nil
}
