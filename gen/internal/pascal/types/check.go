// Tangled from book/2-pascal-p/30-scopes.md.

package types

import (
	"fmt"

	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/source"
)

// A Config is what the checker needs besides the program's text.
type Config struct {
	Dialect syntax.Dialect
	System  *source.File // the system unit, in Vector Pascal; may be nil
	Defines []string     // as in [syntax.Config]

	// Load finds the file of a unit, as "name.pas", or an included file.
	Load func(name string, from *source.File) (*source.File, error)
}

type checker struct {
	*universe // the dialect of the file in hand, and its standard types
	cfg       Config
	errs      source.Diagnostics
	tokens    int // how many have been read
	prog      *Program

	unit   *Unit
	proc   *Proc // the unit's Body, outside all procedures
	scope  *scope
	here   Place   // of the statement in hand
	region *region // the statements that a goto may reach

	unknown  map[string]bool // undeclared names that have been reported
	pointers *[]pointerTo    // those that wait for the end of a section
	lifted   bool            // this statement has implicit indices
	maps     []*Map          // the array assignments so far
	linker
}

// Check parses and checks a program, or a unit, and all that it uses.
// The error, if there is one, is a [source.ErrorList].
func Check(file *source.File, cfg Config) (*Program, error) {
	c := &checker{cfg: cfg, prog: &Program{Dialect: cfg.Dialect}}
	c.unknown, c.loaded = map[string]bool{}, map[string]*unitFile{}
	c.taken = map[string]int{}
	own := c.newUniverse(cfg.Dialect)
	if c.universe = own; cfg.System != nil {
		if !own.extended {
			c.universe = c.newUniverse(syntax.Vector())
		}
		c.systemUnit(cfg.System)
		c.universe = own
	}
	if f := c.parse(file); f != nil {
		c.prog.Options = f.Options
		c.prog.Main = c.mainFile(f)
	}
	if err := c.errs.Err(); err != nil {
		return nil, err
	}
	c.markHazards()
	return c.prog, nil
}

func (c *checker) parse(file *source.File) *syntax.File {
	return syntax.Parse(file, *c.syntaxConfig(), &c.errs)
}

func (c *checker) syntaxConfig() *syntax.Config {
	return &syntax.Config{
		Dialect: *c.Dialect, Defines: c.cfg.Defines, Load: c.cfg.Load,
		Tokens: &c.tokens,
	}
}

// errorf reports an error and returns an invalid expression.
func (c *checker) errorf(at source.Pos, format string, args ...any) Expr {
	c.errs.Errorf(at, "%s%s", fmt.Sprintf(format, args...), c.instance)
	return c.bad(at)
}

func (c *checker) bad(at source.Pos) Expr {
	return &Composite{Typed: Typed{at, c.invalid}}
}

func invalid(xs ...Expr) bool {
	for _, x := range xs {
		if x.Type().Kind == Invalid {
			return true
		}
	}
	return false
}

// need reports whether the dialect has f, and complains if it has not.
func (c *checker) need(f syntax.Feature, at source.Pos, what string) bool {
	if !c.Has(f) {
		c.errorf(at, "%s has no %s", c.Title, what)
	}
	return c.Has(f)
}

// mismatch says that x is not what was wanted.
func (c *checker) mismatch(x Expr, who, wanted string) Expr {
	if invalid(x) {
		return x
	}
	return c.errorf(x.Pos(), "%s must be %s, not %s", who, wanted, x.Type())
}
