// Tangled from book/4-s-algol/36-scopes.md.

package salgol

import (
	"maps"
	"slices"

	"pentad/gen/internal/scode"
	"pentad/gen/source"
)

type role int

const (
	stacked  role = iota // a variable, constant, procedure or class
	field                // of a class
	literal              // a standard constant
	standard             // a standard procedure
)

type symbol struct {
	name token
	role role
	location

	seg   *segment    // whose frame holds it
	slot  *scode.Slot // and where
	class *symbol     // of a field
	place int32       // of a field, within a structure

	code      scode.Instr // of a literal or standard procedure
	signature string      // of a standard procedure
	pending   bool        // declared forward, and not yet defined
}

type scope struct {
	names    map[string]*symbol
	forwards []*symbol // that may still be pending
	outer    *scope
}

func (c *compiler) openScope() {
	c.scope = &scope{names: map[string]*symbol{}, outer: c.scope}
}

func (c *compiler) closeScope() { c.scope = c.scope.outer }

func (s *scope) find(name string) *symbol {
	for ; s != nil; s = s.outer {
		if sym := s.names[name]; sym != nil {
			return sym
		}
	}
	return nil
}

func (c *compiler) declare(sym *symbol) *symbol {
	name := sym.name.text
	switch old := c.scope.names[name]; {
	case name == "":
		return sym
	case builtIn(name):
		c.notAName(sym.name)
	case old == nil || old.typ == unknownType:
	case old.name.line == 0:
		c.errorf(sym.name, "%q is a standard name, and can be declared again "+
			"only in an inner block", name)
	default:
		c.errorf(sym.name, "%q is already declared, on line %d",
			name, old.name.line)
	}
	sym.seg = c.seg
	c.scope.names[name] = sym
	c.symbols = append(c.symbols, sym)
	return sym
}

func (c *compiler) lookUp(name token) *symbol {
	if sym := c.scope.find(name.text); sym != nil {
		return sym
	}
	if name.line != c.errorLine && !c.lost {
		var visible []string
		for s := c.scope; s != nil; s = s.outer {
			visible = slices.AppendSeq(visible, maps.Keys(s.names))
		}
		slices.Sort(visible)
		c.errorf(name, "%q is not declared%s", name.text,
			source.Suggest(name.text, visible))
	}
	sym := &symbol{name: name, location: location{typ: unknownType}}
	c.scope.names[name.text] = sym
	return sym
}

func (c *compiler) checkForwards() {
	for _, sym := range c.scope.forwards {
		if sym.pending {
			c.errorf(sym.name, "%q is declared forward, and must be defined "+
				"before any \"let\" or clause, in the same sequence",
				sym.name.text)
		}
	}
	c.scope.forwards = nil
}

// Symbols lists the names that a program declares, with their types and
// addresses.
func Symbols(file *source.File) (source.View, error) {
	c := newCompiler(file)
	if err := c.compile(); err != nil {
		return nil, err
	}
	var v source.View
	for _, sym := range c.symbols {
		v.Addf(sym.name.line, sym.seg.name, "%4d  %-12s %-18s %s",
			sym.name.line, sym.name.text, sym.location, sym.address())
	}
	return v, nil
}
