// Tangled from book/5-vector-pascal/57-tables.md.

package desc

import (
	"slices"

	"pentad/gen/internal/ilcg"
)

func (l *loader) pattern(d *declaration) {
	switch {
	case d.sort == "instructionset":
		for _, t := range d.clauses["means"] {
			if l.declared[t.text] == nil {
				l.unknown(t)
			}
		}
	case d.sort == "set" && l.set(d.name).sort == goalSet:
		for _, kind := range d.clauses["means"] {
			x := &term{kind.pos, name, "x", nil}
			l.expand(&declaration{"pattern", d.name, map[string][]*term{
				"params": {apply(kind, "param", kind, x)},
				"means":  {x}, "assembles": {x}}})
		}
	case d.sort == "pattern" || d.sort == "identity" ||
		d.sort == "instruction" && l.listed(d):
		l.expand(d)
	}
}

func (l *loader) listed(d *declaration) bool {
	list := l.declared["instructionset"]
	return list == nil || list.name.pos.File != d.name.pos.File ||
		slices.ContainsFunc(list.clauses["means"], func(t *term) bool {
			return t.text == d.name.text
		})
}

type compiler struct {
	*loader
	d      *declaration
	kinds  []*term           // of the parameters, in order
	chosen map[string]member // the operator that each such parameter is
	rule   *Rule
}

func (l *loader) expand(d *declaration) {
	c := &compiler{loader: l, d: d, chosen: map[string]member{}}
	params := d.clauses["params"]
	if len(params)+len(d.clauses["where"]) > MaxParams {
		l.fail(d.name, "a pattern may have at most %d parameters", MaxParams)
	}
	for _, p := range params {
		c.kinds = append(c.kinds, p.args[0])
	}
	c.choose(0, 1)
}

func (c *compiler) choose(i, ways int) {
	if ways > 1000 {
		c.fail(c.d.name, "this pattern stands for over 1000 instructions")
	}
	if i == len(c.kinds) {
		c.compile()
		return
	}
	kind, param := c.kinds[i], c.d.clauses["params"][i].args[1].text
	defer func() { c.kinds[i] = kind }()
	switch ops, places := c.operators(kind), c.places(kind, param); {
	case ops != nil:
		for _, op := range ops {
			c.chosen[param] = op
			c.choose(i+1, ways*len(ops))
		}
	case places != nil:
		for _, c.kinds[i] = range places {
			c.choose(i, ways*len(places))
		}
	default:
		c.choose(i+1, ways)
	}
}

func (c *compiler) operators(kind *term) (ops []member) {
	if kind.text == "operator" {
		for _, d := range c.order {
			if d.sort == "operation" {
				ops = append(ops, c.set(d.name).members...)
			}
		}
	} else if _, ok := builtIn(kind.text); !ok &&
		c.member(kind).sort == operatorSet {
		ops = c.member(kind).members
	}
	return ops
}

func (c *compiler) places(kind *term, param string) []*term {
	d := c.declared[kind.text]
	if meaning := c.d.clauses["means"][0]; meaning.is(":=") &&
		bare(meaning.args[0]).text == param && d != nil && d.sort == "set" &&
		c.set(kind).sort == goalSet {
		return d.clauses["means"]
	}
	return nil
}

func bare(t *term) *term {
	for t.is("(") || t.is("^") {
		t = t.args[len(t.args)-1]
	}
	return t
}

func builtIn(word string) (Kind, bool) {
	i := slices.Index([]string{"literal", "global", "external", "label",
		"any"}, word)
	return Literal + Kind(i), i >= 0
}

func (c *compiler) compile() {
	r := &Rule{Name: c.d.name.text, Goal: Done, Result: -1}
	c.rule = r
	for i, p := range c.d.clauses["params"] {
		c.declare(p.args[1], c.kind(c.kinds[i], p.args[1].text))
	}
	c.meaning(c.d.clauses["means"][0])
	for _, w := range c.d.clauses["where"] {
		c.declare(w.args[0], Param{Kind: Defined, Value: c.known(w.args[1])})
	}
	for _, t := range c.d.clauses["precondition"] {
		r.Condition = c.known(t)
	}
	for _, t := range c.d.clauses["sideeffect"] {
		if c.set(t).sort != registerSet {
			c.fail(t, "%s is not a register", t.text)
		}
		r.Spoils = append(r.Spoils, c.set(t).registers...)
	}
	becomes := c.d.clauses["becomes"]
	if (c.d.sort == "identity") != (becomes != nil) {
		c.fail(c.d.name, `an identity, and nothing else, must have "becomes"`)
	} else if becomes != nil {
		r.Becomes = c.known(becomes[0])
	}
	r.Before = c.text(c.d.clauses["emits"])
	r.Text = c.text(c.d.clauses["assembles"])
	if r.Cost = 10 * lines(r.Before); c.d.sort == "instruction" {
		r.Cost += 10 * lines(r.Text)
	}
	for _, t := range c.d.clauses["cost"] {
		r.Cost = int(c.integer(t, 0, 10000))
	}
	_, written := c.d.clauses["assembles"]
	inPlace := r.Result >= 0 && r.Params[r.Result].Matched
	if c.d.sort == "instruction" && !written && !inPlace {
		c.fail(c.d.name, `this instruction needs "assembles"`)
	}
	for _, meaning := range slices.Backward(orders(r.Meaning)) {
		turned := *r
		turned.Meaning = meaning
		c.file(&turned)
	}
}

func (c *compiler) param(name string) int {
	return slices.IndexFunc(c.rule.Params, func(p Param) bool {
		return p.Name == name
	})
}

func (c *compiler) declare(name *term, p Param) {
	if p.Name = name.text; c.param(p.Name) >= 0 {
		c.fail(name, "there is already a parameter %s", p.Name)
	}
	c.rule.Params = append(c.rule.Params, p)
}

func (c *compiler) kind(t *term, param string) Param {
	if _, ok := c.chosen[param]; ok {
		return Param{Kind: operator}
	}
	if kind, ok := builtIn(t.text); ok {
		if kind == Any && c.d.sort != "identity" {
			c.fail(t, "only an identity can have a parameter of kind any")
		}
		return Param{Kind: kind}
	}
	s := c.member(t)
	switch s.sort {
	case typesSet:
		return Param{Kind: Type, Set: s}
	case numberSet:
		return Param{Kind: Number, Set: s}
	case goalSet:
		return Param{Kind: Operand, Goal: s.goal}
	}
	for _, class := range c.Classes {
		if slices.Equal(c.Named(class.Name), s.registers) {
			return Param{Kind: InClass, Class: class, Goal: InRegister}
		}
	}
	c.fail(t, `%s is not a class of registers: say what it "holds"`, t.text)
	return Param{}
}

func (c *compiler) meaning(t *term) {
	r := c.rule
	r.Meaning = c.tree(t)
	switch m := r.Meaning; {
	case c.d.sort == "pattern":
		r.Goal = c.set(c.d.name).goal
	case m.Op == Store && m.Args[0].Op == ilcg.Get &&
		r.Params[m.Args[0].Param].Kind == InClass:
		r.Goal, r.Result, r.Meaning = InRegister, m.Args[0].Param, m.Args[1]
		r.Meaning.Casts = append(r.Meaning.Casts, m.Args[0].Casts...)
	case c.d.sort == "instruction" && m.Op < Store:
		c.fail(t, "an instruction must assign, jump or call")
	}
	r.Meaning.params(func(i int) { r.Params[i].Matched = true })
}

// params visits the parameters that t mentions.
func (t *Tree) params(visit func(int)) {
	if t.Op == ilcg.Get {
		visit(t.Param)
	}
	for _, cast := range t.Casts {
		if cast.Param >= 0 && cast.Derive == "" {
			visit(cast.Param)
		}
	}
	for _, arg := range t.Args {
		arg.params(visit)
	}
}

// known compiles a term whose parameters must all have values.
func (c *compiler) known(t *term) *Tree {
	tree := c.tree(t)
	tree.params(func(i int) {
		if p := c.rule.Params[i]; !p.Matched && p.Kind != Defined {
			c.fail(t, "%s does not stand in the meaning", p.Name)
		}
	})
	return tree
}

func (c *compiler) file(r *Rule) {
	roots := []ilcg.Op{r.Meaning.Op}
	if r.Meaning.Op == ilcg.Const {
		roots = append(roots, ilcg.Rep)
	}
	if r.Meaning.Op == ilcg.Get {
		switch p := r.Params[r.Meaning.Param]; {
		case p.Kind == Any || p.Kind <= Operand && r.Becomes != nil:
			c.fail(c.d.name, "an identity's meaning needs an operator")
		case p.Kind <= Operand:
			for len(c.Chains) <= p.Goal {
				c.Chains = append(c.Chains, nil)
			}
			r.Chain = true
			c.Chains[p.Goal] = append(c.Chains[p.Goal], r)
			return
		}
		roots = []ilcg.Op{ilcg.Const, ilcg.Rep, ilcg.Iota, ilcg.Address, ilcg.Entry,
			Place}
	}
	for _, op := range roots {
		if r.Becomes != nil {
			c.Identities[op] = append(c.Identities[op], r)
		} else {
			c.Rules[op] = append(c.Rules[op], r)
		}
	}
}
