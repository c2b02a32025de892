// Tangled from book/5-vector-pascal/32-walking.md.

package ilcg

import "slices"

// Operands returns the places of s's own expressions.
func Operands(s Stmt) []**Node { return operands(s, make([]**Node, 0, 4)) }

func operands(s Stmt, places []**Node) []**Node {
	var args []*Node
	switch s := s.(type) {
	case *Assign:
		places = append(places, &s.Value)
	case *Store:
		places = append(places, &s.Addr, &s.Value, &s.Mask)
	case *Call:
		places, args = append(places, &s.Target), s.Args
	case *For:
		places = append(places, &s.Start, &s.Stop)
	case *While:
		places = append(places, &s.Cond)
	case *If:
		places = append(places, &s.Cond)
	case *Switch:
		places = append(places, &s.Value)
	case *Return:
		places = append(places, &s.Value)
	case *Check:
		places, args = append(places, &s.Cond), s.Args
	}
	for i := range args {
		places = append(places, &args[i])
	}
	return slices.DeleteFunc(places, func(p **Node) bool { return *p == nil })
}

// Blocks returns the places of the blocks directly inside s.
func Blocks(s Stmt) []*Block { return blocks(s, make([]*Block, 0, 2)) }

func blocks(s Stmt, places []*Block) []*Block {
	switch s := s.(type) {
	case *For:
		return append(places, &s.Body)
	case *While:
		return append(places, &s.Head, &s.Body)
	case *If:
		return append(places, &s.Then, &s.Else)
	case *Switch:
		for i := range s.Cases {
			places = append(places, &s.Cases[i].Body)
		}
		return append(places, &s.Default)
	}
	return nil
}

// Defines returns the variable that s itself assigns to, or nil.
func Defines(s Stmt) *Var {
	switch s := s.(type) {
	case *Assign:
		return s.Var
	case *Call:
		return s.Result
	case *For:
		return s.Var
	}
	return nil
}

// Walk visits every statement of b at any depth, outer ones first.
func (b Block) Walk(visit func(Stmt)) {
	for _, s := range b {
		visit(s)
		for _, inner := range Blocks(s) {
			inner.Walk(visit)
		}
	}
}

// Walk visits n and every node below it, parents first.
func (n *Node) Walk(visit func(*Node)) {
	visit(n)
	for _, arg := range n.Args {
		arg.Walk(visit)
	}
}

// Map returns n with f applied to each of its arguments.
func (n *Node) Map(f func(*Node) *Node) *Node {
	result := n
	for i, arg := range n.Args {
		if changed := f(arg); changed != arg {
			if result == n {
				result = Typed(n.Op, n.Type, slices.Clone(n.Args)...)
				result.Steady = n.Steady
			}
			result.Args[i] = changed
		}
	}
	return result
}

// Equal reports whether a and b are the same tree.
func Equal(a, b *Node) bool {
	return a == b || a.Op == b.Op && a.Type == b.Type &&
		a.Value == b.Value && a.Var == b.Var && a.Object == b.Object &&
		a.Proc == b.Proc && slices.EqualFunc(a.Args, b.Args, Equal)
}

// Between reports whether n says that a signed integer x lies in a
// constant span that is not empty, as x >= Lo and also x <= Hi.
func Between(n *Node) (x *Node, span Span, ok bool) {
	if n.Op != AndAlso || n.Args[0].Op != Ge || n.Args[1].Op != Le {
		return nil, Span{}, false
	}
	above, below := n.Args[0].Args, n.Args[1].Args
	x, lo, hi := above[0], above[1], below[1]
	span = Span{int64(lo.Value), int64(hi.Value)}
	return x, span, lo.Op == Const && hi.Op == Const &&
		x.Type.IsSigned() && span.Lo <= span.Hi && Equal(x, below[0])
}
