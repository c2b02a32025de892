// Tangled from book/1-pascal0/45-declarations.md.

package pascal0

import (
	"fmt"
	"strconv"

	"pentad/gen/source"
)

func (s *symbol) meaning() string {
	switch {
	case s.class == constClass && s.typ == boolType:
		return " = " + strconv.FormatBool(s.value != 0)
	case s.class == constClass:
		return " = " + strconv.Itoa(s.value)
	case s.class == typeClass:
		return " = " + s.typ.structure()
	case s.byRef:
		return ": var " + s.typ.String()
	case s.class == procClass:
		return ""
	}
	return ": " + s.typ.String()
}

func (p *parser) outline(s *symbol) {
	if p.tree != nil {
		p.tree.node(p.tree.mark(), string(s.class)+" "+s.name+s.meaning(),
			s.pos)
	}
}

func (p *parser) table() (view source.View) {
	width := 0
	for _, s := range p.declared {
		width = max(width, min(len(s.name+s.meaning()), 50))
	}
	for _, s := range p.declared {
		view.Addf(p.file.Pos(s.pos).Line(), s.owner.name,
			"%-10s %-9s  %-*s  %s",
			s.owner.name, s.class, width, s.name+s.meaning(), p.whereabouts(s))
	}
	return view
}

func (p *parser) whereabouts(s *symbol) string {
	switch {
	case s.class == varClass && s.owner.main:
		return fmt.Sprintf("at G%+d", p.gen.offset(s))
	case s.class == varClass:
		return fmt.Sprintf("at FP%+d", p.gen.offset(s))
	case s.class == fieldClass:
		return fmt.Sprintf("at %+d", s.at)
	case s.class == typeClass:
		return fmt.Sprintf("%d bytes", s.typ.size)
	case s.class == procClass:
		return fmt.Sprintf("entry %d", s.proc.entry)
	}
	return ""
}
