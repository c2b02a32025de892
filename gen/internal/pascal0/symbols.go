// Tangled from book/1-pascal0/30-symbols.md.

package pascal0

import (
	"math"
	"strings"
)

// A class says what sort of thing a name stands for.
type class string

const (
	constClass   class = "constant"
	typeClass    class = "type"
	varClass     class = "variable"
	fieldClass   class = "field"
	procClass    class = "procedure"
	builtinClass class = "built-in procedure"
	unknownClass class = "unknown"
)

// A symbol is what a declaration says about a name.
type symbol struct {
	name  string
	pos   int // of its declaration
	class class
	typ   *typ
	value int        // of a constant
	at    int        // bytes taken by earlier variables or fields
	byRef bool       // it is a var parameter
	owner *procedure // in which it was declared
	proc  *procedure // what a procedure's name stands for
}

// size returns the number of bytes that a variable or field occupies.
func (s *symbol) size() int {
	if s.byRef {
		return wordSize
	}
	return s.typ.size
}

// A procedure describes a procedure, or the main program.
type procedure struct {
	name   string
	main   bool
	params []*symbol
	vars   []*symbol // the parameters, then the local variables
	size   int       // of vars, in bytes
	entry  int       // its address, or -1 until its body is reached
	calls  chain     // the calls compiled before then
}

func (p *procedure) paramSize() int { return wordSize * len(p.params) }

// A scope holds the names declared in one procedure or record.
type scope struct {
	names map[string]*symbol // by lower-case name
	list  []*symbol          // in order of declaration
	outer *scope
}

func newScope(outer *scope) *scope {
	return &scope{names: map[string]*symbol{}, outer: outer}
}

// find returns the innermost symbol with the given name, or nil.
func (s *scope) find(name string) *symbol {
	name = strings.ToLower(name)
	for ; s != nil; s = s.outer {
		if sym := s.names[name]; sym != nil {
			return sym
		}
	}
	return nil
}

// add enters sym. If its name is taken, add returns the earlier symbol.
func (s *scope) add(sym *symbol) (earlier *symbol) {
	key := strings.ToLower(sym.name)
	if old := s.names[key]; old != nil && old.class != unknownClass {
		return old
	}
	s.names[key] = sym
	s.list = append(s.list, sym)
	return nil
}

// visible returns every name that find could find.
func (s *scope) visible() (names []string) {
	for ; s != nil; s = s.outer {
		for _, sym := range s.list {
			if sym.class != unknownClass {
				names = append(names, sym.name)
			}
		}
	}
	return names
}

func universe() *scope {
	s := newScope(nil)
	for _, sym := range []*symbol{
		{name: "integer", class: typeClass, typ: intType},
		{name: "boolean", class: typeClass, typ: boolType},
		{name: "false", class: constClass, typ: boolType, value: 0},
		{name: "true", class: constClass, typ: boolType, value: 1},
		{name: "maxint", class: constClass, typ: intType, value: math.MaxInt32},
		{name: "read", class: builtinClass},
		{name: "write", class: builtinClass},
		{name: "writeln", class: builtinClass},
	} {
		s.add(sym)
	}
	return s
}
