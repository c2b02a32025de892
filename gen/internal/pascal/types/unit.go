// Tangled from book/5-vector-pascal/20-units.md.

package types

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/source"
)

type linker struct {
	loaded   map[string]*unitFile
	system   *exports
	taken    map[string]int // how many units have had each name
	lostUnit bool           // one could not be read, so names are missing
	instance string         // said after each message in a generic unit
	startup  []Stmt         // that give typed constants their values
}

type unitFile struct {
	*syntax.File // nil if it could not be read
	busy         bool
	instances    []*exports
}

type exports struct {
	name  string
	args  []*Type
	names map[string]object
}

func (*exports) what() string { return "a unit" }

func (c *checker) exported(u *exports, n *syntax.Name) object {
	obj := u.names[n.Key]
	if obj == nil && u == c.system {
		obj = c.top.names[n.Key]
	}
	if obj == nil {
		c.errorf(n.At, "the unit %s exports nothing called %q%s", u.name,
			n.Text,
			source.Suggest(n.Key, slices.Collect(maps.Keys(u.names))))
	}
	return obj
}

// qualified looks up n, in the unit of that name if unit is not nil.
func (c *checker) qualified(unit, n *syntax.Name) object {
	if unit == nil {
		return c.lookup(n)
	}
	obj := c.lookup(unit)
	if u, ok := obj.(*exports); ok {
		return c.exported(u, n)
	} else if obj != nil {
		c.errorf(unit.At, "%q is %s, not a unit", unit.Text, obj.what())
	}
	return nil
}

func (c *checker) systemUnit(file *source.File) {
	if f := c.parse(file); f != nil {
		c.system = c.file(f, nil, nil)
		c.prog.System = c.prog.Units[0]
	}
}

func (c *checker) mainFile(f *syntax.File) *Unit {
	var args []*Type
	if f.Unit {
		args = slices.Repeat([]*Type{c.invalid}, len(f.Params))
		c.loaded[f.Name.Key] = &unitFile{File: f, busy: true}
	}
	if f.Library && f.Params != nil {
		c.errorf(f.Name.At, "a library cannot be generic")
	}
	c.file(f, args, nil)
	return c.prog.Units[len(c.prog.Units)-1]
}

// file checks a program or unit, whose type parameters are args.
func (c *checker) file(
	f *syntax.File, args []*Type, ops map[string]object,
) *exports {
	defer func(u *Unit, p *Proc, s *scope, startup []Stmt) {
		c.unit, c.proc, c.scope, c.startup = u, p, s, startup
	}(c.unit, c.proc, c.scope, c.startup)
	unitNames := c.startUnit(f, args, ops)
	c.useAll(f.Uses, unitNames)
	c.declarations(f.Interface)
	for _, p := range c.unit.Procs {
		p.Exported = true
	}
	out := &exports{f.Name.Text, args, maps.Clone(c.scope.names)}
	if f.Instance != nil {
		if u := c.unitFor(f.Instance, true); u != nil {
			out.names = maps.Clone(u.names)
			maps.Copy(out.names, c.scope.names)
		}
		c.body(&syntax.Compound{Node: f.Name.Node, End: f.Name.At})
	} else {
		c.useAll(f.PrivateUses, unitNames)
		c.mainBlock(f)
	}
	c.prog.Units = append(c.prog.Units, c.unit)
	c.prog.Libraries = append(c.prog.Libraries, f.Libraries...)
	return out
}

func (c *checker) mainBlock(f *syntax.File) {
	if !f.Unit {
		c.declareHeading(f.Params)
	}
	c.declarations(f.Block.Decls)
	if !f.Unit {
		c.bindHeading(f.Params)
	}
	c.body(f.Block.Body)
	c.proc.Body.List = append(c.startup, c.proc.Body.List...)
}

// startUnit returns the table in which the names of units are to be put.
func (c *checker) startUnit(
	f *syntax.File, args []*Type, ops map[string]object,
) map[string]object {
	c.unit = &Unit{Name: c.uniqueName(f.Name.Key)}
	c.unit.Program, c.unit.Library = !f.Unit, f.Library
	c.proc = &Proc{Name: f.Name.Text, Pos: f.Name.At, Unit: c.unit}
	c.proc.Type = &Type{Kind: Routine, Elem: c.void}
	c.unit.Body, c.unit.names, c.startup = c.proc, map[string]object{}, nil
	units := map[string]object{}
	c.scope = &scope{outer: &scope{names: units}, names: c.top.names}
	if c.extended {
		units[f.Name.Key] = &exports{name: f.Name.Text, names: c.unit.names}
	}
	if c.extended && c.system != nil {
		units["system"] = c.system
		c.scope = &scope{outer: c.scope, names: c.system.names}
	}
	c.open()
	maps.Copy(c.scope.names, ops)
	for i, t := range args {
		c.declare(f.Params[i], t)
	}
	c.scope = &scope{outer: c.scope, names: c.unit.names}
	return units
}

func (c *checker) uniqueName(name string) string {
	for c.taken[name]++; c.taken[name] > 1; c.taken[name]++ {
		name = fmt.Sprint(name, "_", c.taken[name])
	}
	return name
}

func (c *checker) useAll(list []*syntax.Use, unitNames map[string]object) {
	for _, use := range list {
		if u := c.unitFor(use, false); u != nil {
			unitNames[use.Key] = u
			c.scope.outer = &scope{outer: c.scope.outer, names: u.names}
		} else {
			c.lostUnit = true
		}
	}
}

const maxUnits = 1000

// unitFor returns the exports of the unit that use names, or nil.
func (c *checker) unitFor(use *syntax.Use, fresh bool) *exports {
	if use.Key == "system" && c.system != nil {
		return c.system
	}
	var args []*Type
	for _, e := range use.Args {
		args = append(args, c.typ(e))
	}
	f := c.load(use.Name)
	switch {
	case f.File == nil, c.errs.Full():
	case f.busy:
		c.errorf(use.At, "the unit %q uses itself, directly or through others",
			use.Text)
	case len(args) != len(f.Params):
		c.errorf(use.At, "the unit %q takes %s, not %d",
			use.Text, count(len(f.Params), "type"), len(args))
	default:
		for _, u := range f.instances {
			if !fresh && slices.EqualFunc(u.args, args, c.same) {
				return u
			}
		}
		if len(c.taken) < maxUnits {
			return c.newInstance(f, args, fresh)
		}
		c.errorf(use.At, "a program may have %d units", maxUnits)
	}
	return nil
}

func (c *checker) newInstance(f *unitFile, args []*Type, fresh bool) *exports {
	defer func(was string) { c.instance, f.busy = was, false }(c.instance)
	ops := map[string]object{}
	if c.instance, f.busy = "", true; args != nil {
		c.instance = fmt.Sprintf(" (in %s(%s))", f.Name.Text,
			joined(args, ", ", (*Type).String))
		ops[operatorKey(syntax.EOF)] = c.operators(syntax.EOF)
		for op := range operations {
			ops[operatorKey(op)] = c.operators(op)
		}
	}
	u := c.file(f.File, args, ops)
	if !fresh {
		f.instances = append(f.instances, u)
	}
	return u
}

func (c *checker) load(n *syntax.Name) *unitFile {
	if f := c.loaded[n.Key]; f != nil {
		return f
	}
	f := &unitFile{}
	c.loaded[n.Key] = f
	name := strings.ToLower(n.Text) + ".pas"
	switch src, err := c.syntaxConfig().Find(name, n.At.File); {
	case errors.Is(err, fs.ErrNotExist):
		c.errorf(n.At, "cannot find the unit %q: there is no %s beside this "+
			"file or on the search path", n.Text, name)
	case err != nil:
		c.errorf(n.At, "cannot read the unit %q: %v", n.Text, err)
	default:
		f.File = c.parse(src)
		if f.File != nil && (!f.Unit || f.Name.Key != n.Key) {
			c.errorf(n.At, "%s does not hold a unit called %q", src.Name,
				n.Text)
			f.File = nil
		}
	}
	return f
}
