// Tangled from book/5-vector-pascal/59-instructions.md.

package selection

import (
	"fmt"
	"strings"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/ilcg/desc"
	"pentad/gen/source"
)

// A Selector turns the trees of one procedure into instructions.
type Selector struct {
	Out   *[]*Inst    // where they are appended
	Site  *ilcg.Site  // where they are said to come from
	Types []ilcg.Type // of each Reg
	Err   error       // the first tree that could not be covered

	matcher
	names     Namer
	regs      map[*ilcg.Var]Reg
	computed  map[*ilcg.Node]Reg // within the present statement
	keep      *[]*Inst
	constants map[constant]Reg
}

// A Namer gives the assembler's name for a node: an Address, an Entry or
// a Place, or a literal, which it must put in memory. Asked for the name
// of a constant as such, it returns "" unless the constant has one.
type Namer func(n *ilcg.Node, inMemory bool) string

// New returns a Selector that is ready for its first procedure.
func New(m *desc.Machine, names Namer) *Selector {
	s := &Selector{matcher: newMatcher(m), names: names}
	s.Reset()
	return s
}

// Reset forgets the virtual registers, ready for another procedure.
func (s *Selector) Reset() {
	s.Types = make([]ilcg.Type, len(s.machine.Registers))
	s.regs = map[*ilcg.Var]Reg{}
}

// NewReg returns a virtual register that has not been used.
func (s *Selector) NewReg(t ilcg.Type) Reg {
	s.Types = append(s.Types, t)
	return Reg(len(s.Types) - 1)
}

// RegOf returns the register that holds v.
func (s *Selector) RegOf(v *ilcg.Var) Reg {
	r, ok := s.regs[v]
	if !ok {
		r = s.NewReg(v.Type)
		s.regs[v] = r
	}
	return r
}

// Node returns a tree for the value of type t that is in r.
func (s *Selector) Node(r Reg, t ilcg.Type) *ilcg.Node {
	v := &ilcg.Var{Type: t}
	s.regs[v] = r
	return v.Get()
}

func (s *Selector) begin(n *ilcg.Node, goal int) bool {
	s.labels, s.computed, s.taken = emptied(s.labels), emptied(s.computed), 0
	s.inLoop = s.keep != nil && !worthKeeping(n)
	if s.label(n).best[goal].cost == never {
		s.uncovered(n)
		return false
	}
	return true
}

// emptied clears a small map. A large one would be slow to clear again.
func emptied[V *label | Reg](m map[*ilcg.Node]V) map[*ilcg.Node]V {
	if m == nil || len(m) > 50 {
		return map[*ilcg.Node]V{}
	}
	clear(m)
	return m
}

// Value computes n, and returns the register that then holds it.
func (s *Selector) Value(n *ilcg.Node) Reg {
	if !s.begin(n, desc.InRegister) {
		return s.NewReg(n.Type)
	}
	return s.register(n)
}

// Do carries out a tree whose root is a Store, Branch, Jump or Call,
// and returns the last instruction.
func (s *Selector) Do(n *ilcg.Node) *Inst {
	if !s.begin(n, desc.Done) {
		return &Inst{}
	}
	return s.instruction(s.labels[n].best[desc.Done].rule, n)
}

// Assign sets v to the value of n.
func (s *Selector) Assign(v *ilcg.Var, n *ilcg.Node) {
	s.target = v
	s.Copy(s.RegOf(v), s.Value(n), v.Type)
	s.target = nil
}

// Copy copies a value of type t from one register to another.
func (s *Selector) Copy(to, from Reg, t ilcg.Type) {
	*s.Out = append(*s.Out, &Inst{Kind: Copy, Site: s.Site,
		Operands: []Operand{{to, t, Def}, {from, t, Use}}})
}

// Move returns an instruction that does what a Copy means.
func (s *Selector) Move(to, from Reg, t ilcg.Type) *Inst {
	n := s.Node(from, t)
	if s.begin(n, desc.InRegister) && len(s.machine.Chains) > 0 {
		rules := s.machine.Chains[desc.InRegister]
		for i := len(rules) - 1; i >= 0; i-- {
			b := binding{matcher: &s.matcher, rule: rules[i]}
			if b.rule.Result >= 0 && b.fits(n) {
				in := s.instruction(b.rule, n)
				in.Operands[0].Reg = to
				return in
			}
		}
	}
	s.fail("a copy of a value of type " + t.String())
	return &Inst{}
}

type constant struct {
	op     ilcg.Op
	typ    ilcg.Type
	value  ilcg.Value
	object *ilcg.Object
	proc   *ilcg.Proc
}

// Keep has constants made at the end of place, until it is called with nil.
func (s *Selector) Keep(place *[]*Inst) {
	s.keep, s.constants = place, map[constant]Reg{}
}

func (s *Selector) kept(n *ilcg.Node) Reg {
	key := constant{n.Op, n.Type, n.Value, n.Object, n.Proc}
	if n.Op == ilcg.Rep {
		key.value = n.Args[0].Value
	}
	if _, ok := s.constants[key]; !ok {
		outside := *s
		outside.Out, outside.keep = s.keep, nil
		outside.labels, outside.computed, outside.pool = nil, nil, nil
		s.constants[key] = outside.Value(n)
		s.Types, s.Err = outside.Types, outside.Err
	}
	return s.constants[key]
}

func (s *Selector) uncovered(n *ilcg.Node) {
	for _, arg := range n.Args {
		if arg.Op < desc.Store &&
			s.labels[arg].best[desc.InRegister].cost == never {
			s.uncovered(arg)
			return
		}
	}
	s.fail(describe(n))
}

func (s *Selector) fail(what string) {
	if s.Err == nil {
		s.Err = source.Errorf(s.Site.Pos,
			"no pattern of the machine description covers %s", what)
	}
}

func describe(n *ilcg.Node) string {
	switch n.Op {
	case desc.Store:
		return fmt.Sprintf("%v := %v", n.Args[0], n.Args[1])
	case desc.Branch:
		return fmt.Sprintf("if (%v) goto a label", n.Args[0])
	case desc.Call:
		return fmt.Sprintf("APPLY(%v)", n.Args[0])
	case desc.Jump:
		return "a goto"
	}
	text := n.String()
	if !strings.HasPrefix(text, "(") {
		text = fmt.Sprintf("(%s)%s", n.Type, text)
	}
	return text
}
