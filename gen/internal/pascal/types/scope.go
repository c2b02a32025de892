// Tangled from book/2-pascal-p/30-scopes.md.

package types

import (
	"maps"
	"slices"

	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/source"
)

type scope struct {
	outer  *scope
	names  map[string]object
	record Expr                  // of a with statement
	used   map[string]source.Pos // names found beyond this scope
}

type value struct{ Expr }

func (v value) what() string {
	if _, ok := v.Expr.(*Select); ok {
		return "a field"
	}
	return "a constant"
}

// open enters a new scope, and returns the one to go back to.
func (c *checker) open() *scope {
	c.scope = &scope{outer: c.scope, names: map[string]object{}}
	return c.scope.outer
}

func (c *checker) back(s *scope) { c.scope = s }

// lookup returns what n stands for, or reports it and returns nil.
func (c *checker) lookup(n *syntax.Name) object {
	for s := c.scope; s != nil; s = s.outer {
		if obj := s.names[n.Key]; obj != nil {
			return obj
		}
		if s.record != nil {
			if invalid(s.record) {
				return nil // it may well be a field
			}
			if f := s.record.Type().byName[n.Key]; f != nil {
				return value{&Select{Typed{n.At, f.Type}, s.record, f}}
			}
		} else if c.strict {
			if s.used == nil {
				s.used = map[string]source.Pos{}
			}
			s.used[n.Key] = n.At
		}
	}
	c.undeclared(n)
	return nil
}

func (c *checker) undeclared(n *syntax.Name) {
	if c.unknown[n.Key] || c.errs.Full() || c.lostUnit {
		return
	}
	c.unknown[n.Key] = true
	var names []string
	for s := c.scope; s != nil; s = s.outer {
		names = slices.AppendSeq(names, maps.Keys(s.names))
		if s.record != nil {
			names = slices.AppendSeq(names, maps.Keys(s.record.Type().byName))
		}
	}
	hint := source.Suggest(n.Key, names)
	if n.Key == "input" || n.Key == "output" {
		hint = "; name it in the program's heading"
	} else if c.newUniverse(syntax.Vector()).top.names[n.Key] != nil {
		hint = "; Vector Pascal has it, but " + c.Title + " does not"
	}
	c.errorf(n.At, "%q is not declared%s", n.Text, hint)
}

func (c *checker) declare(n *syntax.Name, obj object) {
	if old := c.scope.names[n.Key]; old != nil {
		c.errorf(n.At, "%q is already declared in this block, as %s",
			n.Text, old.what())
		return
	}
	if at, ok := c.scope.used[n.Key]; ok && !c.unknown[n.Key] {
		c.errorf(n.At, "%q is declared here, but this block has already "+
			"used it, on line %d", n.Text, at.Line())
	}
	c.scope.names[n.Key] = obj
}
