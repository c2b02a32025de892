// Tangled from book/5-vector-pascal/56-names.md.

package desc

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"pentad/gen/internal/ilcg"
)

func (l *loader) fact(d *declaration) {
	switch d.sort {
	case "architecture":
		l.Architecture = d.name.text
	case "requires":
		l.Requires = append(l.Requires, strings.Fields(d.name.text)...)
	case "flag":
		l.flags[d.name.text] = l.integer(d.clauses["means"][0],
			math.MinInt64, math.MaxInt64)
	case "register":
		l.registers(d)
	}
}

func (l *loader) registers(d *declaration) {
	first, last := 0, 0
	count := d.clauses["count"]
	if len(count) == 1 {
		last = int(l.integer(count[0], 1, 256)) - 1
	} else if len(count) > 1 {
		first = int(l.integer(count[0], 0, 255))
		last = int(l.integer(count[1], int64(first), 255))
	}
	whole := &Set{sort: registerSet}
	for i := first; i <= last; i++ {
		r := &Register{d.name.text, len(l.Registers), i,
			d.clauses["reserved"] != nil, nil}
		if count != nil {
			r.Name += strconv.Itoa(i)
			l.sets[r.Name] = &Set{sort: registerSet, registers: []*Register{r}}
		}
		l.views(r, d, l.width(d.clauses["type"][0]))
		l.Registers = append(l.Registers, r)
		whole.registers = append(whole.registers, r)
	}
	l.sets[d.name.text] = whole
}

func (l *loader) views(r *Register, d *declaration, width int) {
	for _, t := range d.clauses["views"] {
		v := view{bits: width}
		for _, part := range t.args {
			switch index := strconv.Itoa(r.Index); {
			case part.kind == number:
				v.bits = int(l.integer(part, 1, int64(width)))
			case part.kind != name:
				v.text += strings.ReplaceAll(part.text, "<i>", index)
			case part.text == "i":
				v.text += index
			default:
				l.fail(part, "a register's spelling can use only the name i")
			}
		}
		r.views = append(r.views, v)
	}
	slices.SortStableFunc(r.views, func(a, b view) int {
		return a.bits - b.bits
	})
}

func (l *loader) width(t *term) int {
	types, size := l.types(t), 0
	if t.is("vector") && len(t.args) == 2 {
		return l.width(t.args[0]) * int(l.integer(t.args[1], 1, 64))
	}
	for member := range Types() {
		if types.Has(member) && size != 0 && size != member.Size() {
			l.fail(t, "a register needs a type of one width")
		} else if types.Has(member) {
			size = member.Size()
		}
	}
	return 8 * size
}

func (l *loader) alias(d *declaration) {
	if d.sort != "alias" {
		return
	}
	parent, bits := d.clauses["parent"][0], d.clauses["bits"]
	whole := l.set(parent)
	if whole.sort != registerSet || len(bits) != 2 {
		l.fail(parent, "an alias needs a register and its bits, as in A(0:7)")
	}
	l.sets[d.name.text] = &Set{sort: registerSet}
	for _, r := range whole.registers {
		low := l.integer(bits[0], 0, int64(r.Bits()-1))
		if high := l.integer(bits[1], low, int64(r.Bits()-1)); low == 0 {
			l.views(r, d, int(high)+1)
			l.sets[d.name.text] = whole
		}
	}
}

func (l *loader) class(d *declaration) {
	if d.sort != "set" && d.sort != "operation" {
		return
	}
	s := l.set(d.name)
	holds := d.clauses["holds"]
	if holds == nil {
		return
	}
	if s.sort != registerSet || len(s.registers) == 0 {
		l.fail(d.name, "only a set of registers can hold values")
	}
	listed := l.types(holds...)
	onlyMasks := listed == typesWhere(func(t ilcg.Type) bool {
		return listed.Has(t) && t.IsMask()
	})
	c := &Class{Name: d.name.text, Types: typesWhere(func(t ilcg.Type) bool {
		bits := 8 * t.Size()
		if onlyMasks {
			bits = t.Lanes()
		}
		return listed.Has(t) && bits <= s.registers[0].Bits() &&
			l.ClassOf(t) == nil
	})}
	for _, r := range s.registers {
		if !r.Reserved {
			c.Registers = append(c.Registers, r)
		}
	}
	l.Classes = append(l.Classes, c)
}
