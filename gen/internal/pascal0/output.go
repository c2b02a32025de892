// Tangled from book/1-pascal0/60-object.md.

package pascal0

import (
	"pentad/gen/internal/pascal0/object"
	"pentad/gen/source"
)

// An output is an object program that is still being written.
type output struct {
	object.Program
	line int    // of the token last accepted
	unit string // what an address counts: "bytes" or "words"
}

func newOutput(file *source.File) *output {
	return &output{Program: object.Program{
		File:   file,
		Types:  []object.Type{{Size: wordSize}, {Size: wordSize}},
		Names:  map[int]string{},
		Bounds: map[int][2]int{},
	}}
}

func (o *output) here() int { return len(o.Lines) }

// put adds the bytes that occupy one address.
func (o *output) put(b ...byte) {
	if o.here() <= maxCode {
		o.Code, o.Lines = append(o.Code, b...), append(o.Lines, o.line)
	}
}

// retract discards the code from addr onwards.
func (o *output) retract(addr int) {
	o.Code = o.Code[:addr*(len(o.Code)/o.here())]
	o.Lines = o.Lines[:addr]
}

func (o *output) noteName(x item) {
	if x.name != "" {
		o.Names[o.here()-1] = x.name
	}
}

func (o *output) noteBounds(t *typ) {
	o.Bounds[o.here()-1] = [2]int{t.low, t.high}
}

func (o *output) noteType(t *typ) *typ {
	note := object.Type{Size: t.size, Array: t.elem != nil, Low: t.low}
	if note.Array {
		note.Elem = t.elem.id
	} else {
		for _, f := range t.fields.list {
			note.Fields = append(note.Fields, noteVar(f, f.at))
		}
	}
	t.id, o.Types = len(o.Types), append(o.Types, note)
	return t
}

func (o *output) noteProc(p *procedure, gen generator) {
	note := object.Proc{Name: p.name, Entry: p.entry, Params: p.paramSize(),
		Size: p.size}
	for _, v := range p.vars {
		note.Vars = append(note.Vars, noteVar(v, gen.offset(v)))
	}
	o.Procs = append(o.Procs, note)
}

func noteVar(v *symbol, offset int) object.Var {
	if v.byRef {
		return object.Var{Name: v.name, Offset: offset, Ref: true}
	}
	return object.Var{Name: v.name, Offset: offset, Type: v.typ.id}
}
