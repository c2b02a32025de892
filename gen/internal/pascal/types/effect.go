// Tangled from book/5-vector-pascal/15-effects.md.

package types

import "pentad/gen/source"

type effects struct {
	readsAt, writesAt int
	changesArguments  bool
}

func (c *checker) reads(level int) {
	c.proc.readsAt = min(c.proc.readsAt, level)
}

func (c *checker) readsVariable(v *Var) {
	if c.reads(v.Level); v.borrowed() {
		c.reads(0)
	}
}

func (c *checker) writes(at source.Pos, level int, deed string) {
	c.proc.writesAt = min(c.proc.writesAt, level)
	for p := c.proc; p != nil && level < p.Level; p = p.Parent {
		if p.Pure {
			c.errorf(at, "%q is pure, so it may not %s", p.Name, deed)
			return
		}
	}
}

// stores notes a change to the designator x.
func (c *checker) stores(x Expr) {
	ref, ok := root(x).(*VarRef)
	switch {
	case invalid(x):
	case !ok:
		c.writes(x.Pos(), 0, "change a variable on the heap")
	case !ref.Var.ByRef:
		c.writes(x.Pos(), ref.Var.Level, "change "+ref.Var.Name)
	case ref.Var.Owner == c.proc && !c.proc.Pure:
		c.proc.changesArguments = true
	default:
		ref.Var.Owner.changesArguments = true
		c.writes(x.Pos(), ref.Var.Level-1, "change "+ref.Var.Name)
	}
}

// known returns the effects of p, as far as they can be relied on.
func (p *Proc) known() effects {
	switch {
	case p == nil, !p.finished && !p.Pure:
		return effects{0, 0, true}
	case !p.finished && p.External == "":
		return effects{0, p.Level, false}
	}
	return p.effects
}

func (c *checker) calls(call *Call) {
	p, e := call.Proc, call.Proc.known()
	if p != c.proc {
		if p == nil || e.readsAt < p.Level {
			c.reads(e.readsAt)
		}
		if p == nil || e.writesAt < p.Level {
			c.writes(call.At, e.writesAt,
				"call "+calleeName(call)+", which is not")
		}
	}
	for i, param := range call.Params() {
		if param.ByRef && !param.ReadOnly && e.changesArguments {
			c.stores(call.Args[i])
		}
		if param.borrowed() && (param.pointedAt || p == nil || !p.finished) {
			pointAt(call.Args[i])
		}
	}
}

// Harmless reports whether a call of p changes nothing but its result.
func (p *Proc) Harmless() bool {
	e := p.known()
	return e.writesAt >= p.Level && !e.changesArguments
}

func (p *Proc) maySee(x Expr) bool {
	at := p.known().readsAt
	ref, declared := root(x).(*VarRef)
	switch {
	case at >= p.Level:
		return false
	case !declared || ref.Var.ByRef:
		return true
	}
	v := ref.Var
	return at == 0 && v.pointedAt ||
		at <= v.Level && v.Level < p.Level && v.Captured
}
