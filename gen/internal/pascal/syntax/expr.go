// Tangled from book/2-pascal-p/16-parser.md.

package syntax

import "pentad/gen/source"

// A Node is the part that all nodes of the tree share.
type Node struct{ At source.Pos }

// Pos returns the place of the node.
func (n Node) Pos() source.Pos { return n.At }

// An Expr is an expression.
type Expr interface{ Pos() source.Pos }

type (
	// A Literal is a number, a string or nil.
	Literal struct {
		Node
		Token Token
	}
	// A Binary is X Op Y. If X is nil, it is an operator with one operand.
	Binary struct {
		Node
		Op   Kind
		X, Y Expr
	}
	// A SetOf is a list of values and Ranges in square brackets.
	SetOf struct {
		Node
		Members []Expr
	}
	// A Range is Lo..Hi, in a set, a subscript or a case label.
	Range struct {
		Node
		Lo, Hi Expr
	}
	// A Format is an argument with a field width, for write.
	Format struct {
		Node
		X, Width, Digits Expr
	}
	// A Paren is a bracketed expression, or an array or record constant.
	Paren struct {
		Node
		Items  []Expr
		Fields []*Name // of a record constant, one for each item
	}
	// A Cond is a conditional expression.
	Cond struct {
		Node
		If, Then, Else Expr
	}
	// A Reduce is \Op X.
	Reduce struct {
		Node
		Op Kind
		X  Expr
	}
	// A Perm is perm[Order] X.
	Perm struct {
		Node
		Order []Expr
		X     Expr
	}
)

// A Path is a Name, or in Vector Pascal a Paren, and what follows it.
type Path struct {
	Node
	Head  Expr
	Steps []Step
}

// A Step is a suffix: subscripts, arguments, an arrow, or a dot.
type Step struct {
	Node
	Kind Kind   // LBrack, LParen, Caret or Dot
	Args []Expr // for a Dot with no Name, the right operand of a product
	Name *Name
}

const (
	comparing = iota + 1
	adding
	multiplying
	raising
)

func precedence(k Kind) int {
	switch k {
	case Eq, Ne, Lt, Le, Gt, Ge, In:
		return comparing
	case Plus, Minus, Or, Xor, Min, Max, PlusSat, MinusSat, SymDiff:
		return adding
	case Star, Slash, Div, Mod, And, Rem, Shl, Shr:
		return multiplying
	case Pow, StarStar:
		return raising
	}
	return 0
}

// operator returns the current token as an operator, if it can be one.
func (p *parser) operator() Kind {
	if p.extended && p.tok.Kind == Ident {
		if k, ok := operatorWords[p.tok.Key]; ok && p.peek(1).Kind != Becomes {
			return k
		}
	}
	return p.tok.Kind
}

func (p *parser) expr() Expr { return p.binary(comparing) }

func (p *parser) binary(prec int) Expr {
	if prec > raising {
		return p.unary()
	}
	defer p.restore(p.depth)
	var x Expr
	if k := p.tok.Kind; prec != adding || k != Plus && k != Minus {
		x = p.binary(prec + 1)
	}
	for op := p.operator(); precedence(op) == prec; op = p.operator() {
		at := Node{p.tok.Pos}
		p.deeper(link)
		p.next()
		x = &Binary{at, op, x, p.binary(prec + 1)}
		if prec == comparing || prec == raising {
			break
		}
	}
	if prec == comparing && precedence(p.tok.Kind) == comparing {
		p.complain(p.tok.Pos, "comparisons do not chain: "+
			"bracket each one, as in (a < b) and (b < c)")
		panic(failure{})
	}
	return x
}

func (p *parser) unary() Expr {
	defer p.restore(p.deeper(level))
	at, k := Node{p.tok.Pos}, p.tok.Kind
	switch {
	case k == Not, p.extended && precedence(k) > comparing:
		p.next()
		return &Binary{at, k, nil, p.unary()}
	case !p.extended:
	case p.got(Sum):
		return &Reduce{at, Plus, p.binary(multiplying)}
	case p.got(Product):
		return &Reduce{at, Star, p.binary(multiplying)}
	case k == Backslash, p.atWord("rdu") && !p.declared["rdu"]:
		p.next()
		return &Reduce{at, p.dyadic(adding), p.binary(multiplying)}
	case p.got(If):
		return p.conditional(at)
	case k == At, p.atPrefixWord():
		name := &Name{at, p.tok.Text, p.tok.Key}
		p.next()
		call := Step{Node: at, Kind: LParen, Args: []Expr{p.unary()}}
		return &Path{at, name, []Step{call}}
	}
	return p.primary()
}

// dyadic parses an operator whose precedence is at least prec.
func (p *parser) dyadic(prec int) Kind {
	op := p.operator()
	if precedence(op) < prec {
		p.fail("an operator such as + or max")
	}
	p.next()
	return op
}

func (p *parser) conditional(at Node) Expr {
	c := &Cond{Node: at, If: p.expr()}
	p.want(Then)
	c.Then = p.expr()
	p.want(Else)
	c.Else = p.expr()
	return c
}

var prefixWords = map[string]bool{
	"abs": true, "addr": true, "byte2pixel": true, "chr": true, "cos": true,
	"diag": true, "iota": true, "ln": true, "max": true, "min": true,
	"ndx": true, "ord": true, "pixel2byte": true, "pred": true,
	"round": true, "sin": true, "sqrt": true, "succ": true, "tan": true,
	"trans": true, "√": true, "⍳": true, "ι": true,
}

func (p *parser) atPrefixWord() bool {
	if p.tok.Kind != Ident || !prefixWords[p.tok.Key] {
		return false
	}
	ours := !p.declared[p.tok.Key] && operatorWords[p.tok.Key] == EOF
	switch next := p.peek(1); next.Kind {
	case IntLit, RealLit, StringLit, Not, Backslash, Sum, Product:
		return true
	case Ident:
		return next.Key != "otherwise" && p.peek(2).Kind != Becomes &&
			(ours || operatorWords[next.Key] == EOF)
	case Plus, Minus, Slash:
		return ours
	}
	return false
}

func (p *parser) primary() Expr {
	at := Node{p.tok.Pos}
	switch p.tok.Kind {
	case IntLit, RealLit, StringLit, Nil:
		return p.literal()
	case LBrack:
		return &SetOf{at, p.bracketed()}
	case LParen:
		x := p.paren()
		if p.extended && (p.tok.Kind == Dot || p.tok.Kind == LBrack) {
			return p.path(x)
		}
		return x
	case Ident:
		if p.atWord("perm") && !p.declared["perm"] && p.peek(1).Kind == LBrack {
			p.next()
			return &Perm{at, p.bracketed(), p.unary()}
		}
		return p.path(p.name())
	}
	p.fail("an expression")
	return nil
}

func (p *parser) literal() *Literal {
	x := &Literal{Node{p.tok.Pos}, p.tok}
	p.next()
	return x
}

func (p *parser) bracketed() (list []Expr) {
	p.want(LBrack)
	if p.tok.Kind != RBrack {
		list = commaList(p, func() Expr { return p.rangeOf(p.expr) })
	}
	p.want(RBrack)
	return list
}

func (p *parser) rangeOf(bound func() Expr) Expr {
	x := bound()
	if p.got(DotDot) {
		return &Range{Node{x.Pos()}, x, bound()}
	}
	return x
}

func (p *parser) paren() *Paren {
	x := &Paren{Node: Node{p.tok.Pos}}
	p.want(LParen)
	isRecord := p.extended && p.tok.Kind == Ident && p.peek(1).Kind == Colon
	for more := true; more; more = p.extended && (p.got(Comma) ||
		isRecord && p.got(Semi) && p.tok.Kind != RParen) {
		if isRecord {
			x.Fields = append(x.Fields, p.name())
			p.want(Colon)
		}
		x.Items = append(x.Items, p.expr())
	}
	p.want(RParen)
	return x
}

func (p *parser) path(head Expr) *Path {
	defer p.restore(p.depth)
	x := &Path{Node: Node{head.Pos()}, Head: head}
	for {
		step := Step{Node: Node{p.tok.Pos}, Kind: p.tok.Kind}
		switch {
		case step.Kind == LBrack:
			step.Args = p.bracketed()
		case step.Kind == LParen:
			step.Args = p.arguments()
		case p.got(Caret), p.got(At):
			step.Kind = Caret
		case !p.got(Dot):
			return x
		case p.extended && (p.tok.Kind == LParen || p.atPrefixWord() &&
			p.peek(1).Kind == Ident && operatorWords[p.peek(1).Key] == EOF):
			step.Args = []Expr{p.unary()}
		default:
			step.Name = p.name()
		}
		p.deeper(link * max(1, min(len(step.Args), level)))
		x.Steps = append(x.Steps, step)
	}
}

func (p *parser) arguments() (list []Expr) {
	p.want(LParen)
	if p.tok.Kind != RParen || p.Dialect.Has(Strict) {
		list = commaList(p, p.argument)
	}
	if !p.got(RParen) {
		p.fail(`"," or ")"`)
	}
	return list
}

func (p *parser) argument() Expr {
	switch p.tok.Kind {
	case Array, Packed, Record, Set, Caret:
		if p.extended {
			return p.typ()
		}
	}
	x := p.expr()
	if !p.got(Colon) {
		return x
	}
	f := &Format{Node: Node{x.Pos()}, X: x, Width: p.expr()}
	if p.got(Colon) {
		f.Digits = p.expr()
	}
	return f
}
