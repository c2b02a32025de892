// Tangled from book/5-vector-pascal/63-calls-and-branches.md.

package optimise

import (
	"slices"

	"pentad/gen/internal/ilcg"
)

// A copier copies statements. Its zero value changes only the labels.
type copier struct {
	vars    map[*ilcg.Var]*ilcg.Node // replacements; a Get, if assigned
	objects map[*ilcg.Object]*ilcg.Object
	labels  map[*ilcg.Label]*ilcg.Label
	site    func(*ilcg.Site) *ilcg.Site
}

// renaming returns a copier that gives b's assignments new variables.
func renaming(b ilcg.Block) *copier {
	c := &copier{vars: map[*ilcg.Var]*ilcg.Node{}}
	b.Walk(func(s ilcg.Stmt) {
		if v := ilcg.Defines(s); v != nil {
			c.vars[v] = twin(v).Get()
		}
	})
	return c
}

func twin[T ilcg.Var | ilcg.Object | ilcg.Label | ilcg.Site](p *T) *T {
	other := *p
	return &other
}

func (c *copier) node(n *ilcg.Node) *ilcg.Node {
	if replacement := c.vars[n.Var]; replacement != nil {
		return replacement
	}
	if object := c.objects[n.Object]; object != nil {
		return object.Address()
	}
	return n.Map(c.node)
}

func (c *copier) variable(v *ilcg.Var) *ilcg.Var {
	if replacement := c.vars[v]; replacement != nil {
		return replacement.Var
	}
	return v
}

// with returns a copier that puts value in the place of v.
func with(v *ilcg.Var, value *ilcg.Node) *copier {
	return &copier{vars: map[*ilcg.Var]*ilcg.Node{v: value}}
}

func (c *copier) copy(b ilcg.Block) ilcg.Block {
	c.labels = map[*ilcg.Label]*ilcg.Label{}
	b.Walk(func(s ilcg.Stmt) {
		if label, ok := s.(*ilcg.Label); ok {
			c.labels[label] = twin(label)
		}
	})
	return c.block(b)
}

func (c *copier) block(b ilcg.Block) (out ilcg.Block) {
	for _, s := range b {
		s = c.shell(s)
		for _, place := range ilcg.Operands(s) {
			*place = c.node(*place)
		}
		for _, inner := range ilcg.Blocks(s) {
			*inner = c.block(*inner)
		}
		out = append(out, s)
	}
	return out
}

func (c *copier) shell(s ilcg.Stmt) ilcg.Stmt {
	at := s.Where()
	if c.site != nil {
		at = c.site(at)
	}
	switch s := s.(type) {
	case *ilcg.Assign:
		return assign(at, c.variable(s.Var), s.Value)
	case *ilcg.Store:
		return &ilcg.Store{Site: at, Addr: s.Addr, Value: s.Value, Mask: s.Mask}
	case *ilcg.Call:
		return &ilcg.Call{Site: at, Result: c.variable(s.Result),
			Proc: s.Proc, Target: s.Target, Args: slices.Clone(s.Args)}
	case *ilcg.Check:
		return &ilcg.Check{Site: at, Cond: s.Cond, Message: s.Message,
			Args: slices.Clone(s.Args)}
	case *ilcg.Return:
		return &ilcg.Return{Site: at, Value: s.Value}
	case *ilcg.Goto:
		if label := c.labels[s.Label]; label != nil {
			return &ilcg.Goto{Site: at, Label: label}
		}
		return &ilcg.Goto{Site: at, Label: s.Label}
	case *ilcg.If:
		return &ilcg.If{Site: at, Cond: s.Cond, Then: s.Then, Else: s.Else}
	case *ilcg.While:
		return &ilcg.While{Site: at, Head: s.Head, Cond: s.Cond, Body: s.Body}
	case *ilcg.Switch:
		return &ilcg.Switch{Site: at, Value: s.Value,
			Cases: slices.Clone(s.Cases), Default: s.Default}
	case *ilcg.For:
		loop := *s
		loop.Site, loop.Var = at, c.variable(s.Var)
		return &loop
	}
	return c.labels[s.(*ilcg.Label)]
}
