// Tangled from book/2-pascal-p/22-parsing-declarations.md.

package syntax

import "pentad/gen/source"

// A Decl is a declaration. A Literal declares a label, a Group variables.
type Decl interface{ Pos() source.Pos }

type (
	// A ConstDecl defines a constant, which is a typed one if it has a Type.
	ConstDecl struct {
		*Name
		Type  TypeExpr
		Value Expr
	}
	// A TypeSection is the definitions that follow one "type".
	TypeSection struct {
		Node
		Defs []*TypeDecl
	}
	// A TypeDecl defines a type, which is a schema if it has Params.
	TypeDecl struct {
		*Name
		Params []*Group
		Type   TypeExpr
	}
	// An OperatorDecl overloads Op or, if that is EOF, declares a cast.
	OperatorDecl struct {
		Node
		Op       Kind
		Func     *Name
		Identity Expr
	}
	// A Heading introduces a procedure or a function.
	Heading struct {
		Node
		Name           *Name
		Function, Pure bool
		Params         []*Group // a procedure parameter's Type is a Heading
		Result         TypeExpr
	}
	// A ProcDecl has no Block if it is forward, external or in an interface.
	ProcDecl struct {
		*Heading
		External string
		Block    *Block
	}
	// A Block is declarations and the statements that use them.
	Block struct {
		Decls []Decl
		Body  *Compound
	}
)

var sectionOrder = map[Kind]int{
	Label: 1, Const: 2, Type: 3, Var: 4, Procedure: 5, Function: 5,
}

func (p *parser) declarations(inInterface bool) (list []Decl) {
	for last := 0; p.atSection(); {
		order := sectionOrder[p.tok.Kind]
		if order <= last && order < sectionOrder[Procedure] && !p.extended {
			p.complain(p.tok.Pos, "in %s declarations come once each, in the "+
				"order label, const, type, var, procedures", p.Dialect.Title)
		}
		last = order
		list = append(list, p.section(inInterface)...)
	}
	return list
}

func (p *parser) atSection() bool {
	if p.atWord("pure") {
		return p.peek(1).Kind == Function || p.peek(1).Kind == Procedure
	}
	if p.atWord("operator") {
		next := p.peek(1)
		return next.Kind == Ident || precedence(next.Kind) > 0 &&
			p.peek(2).Kind == Eq
	}
	return sectionOrder[p.tok.Kind] > 0
}

func (p *parser) section(inInterface bool) (list []Decl) {
	at := Node{p.tok.Pos}
	switch {
	case p.got(Label):
		p.definition(func() {
			for _, label := range commaList(p, p.label) {
				list = append(list, label)
			}
		})
	case p.got(Const):
		p.definitions(func() { list = append(list, p.constDecl()) })
	case p.got(Type):
		s := &TypeSection{Node: at}
		p.definitions(func() { s.Defs = append(s.Defs, p.typeDecl()) })
		list = append(list, s)
	case p.got(Var):
		p.definitions(func() { list = append(list, p.varDecl()) })
	case p.gotWord("operator"):
		p.definition(func() { list = append(list, p.operatorDecl(at)) })
	default:
		list = append(list, p.procDecl(inInterface))
	}
	return list
}

func (p *parser) definitions(parse func()) {
	p.definition(parse)
	for p.tok.Kind == Ident && !p.atSection() && !p.atWord("implementation") {
		p.definition(func() {
			switch p.peek(1).Kind {
			case Eq, Colon, Comma, LParen, Becomes:
			default:
				p.misspelt(p.tok.Pos, p.tok.Text, "declaration",
					"begin const type var procedure function")
			}
			parse()
		})
	}
}

func (p *parser) definition(parse func()) {
	if p.attempt(parse) {
		ended := p.tok.Kind == Semi || p.tok.Pos.Line() != p.prevEnd.Line()
		if p.semicolon(); ended {
			return
		}
	}
	p.skipDefinition()
}

func (p *parser) skipDefinition() {
	p.damaged = true
	for p.tok.Kind != EOF && p.tok.Kind != Begin && !p.atSection() {
		wasSemi := p.tok.Kind == Semi
		p.next()
		p.quiet = quietTokens
		if wasSemi && p.tok.Kind == Ident && p.peek(1).Kind == Eq {
			return
		}
	}
}

func (p *parser) constDecl() Decl {
	d := &ConstDecl{Name: p.newName()}
	if p.tok.Kind == Colon {
		p.extension("typed constants")
		p.next()
		d.Type = p.typ()
	}
	p.wantNot(Eq, Becomes)
	if p.extended {
		d.Value = p.expr()
	} else {
		d.Value = p.constant()
	}
	return d
}

func (p *parser) typeDecl() *TypeDecl {
	d := &TypeDecl{Name: p.newName()}
	if p.extended && p.tok.Kind == LParen {
		d.Params = p.parameters()
	}
	p.wantNot(Eq, Colon)
	d.Type = p.typ()
	return d
}

func (p *parser) varDecl() Decl {
	g := p.group()
	if p.extended && p.tok.Kind == Semi && p.peek(1).Key == "external" &&
		p.peek(2).Kind != Colon && p.peek(2).Kind != Comma {
		p.next()
		g.External = p.external(g.Names[0])
	}
	return g
}

func (p *parser) external(name *Name) string {
	p.next()
	if !p.gotWord("name") {
		return name.Text
	}
	if p.tok.Kind != StringLit || p.tok.Key == "" {
		p.fail("the external name, in quotes")
	}
	return p.literal().Token.Key
}

func (p *parser) operatorDecl(at Node) Decl {
	d := &OperatorDecl{Node: at}
	if !p.gotWord("cast") {
		d.Op = p.dyadic(comparing)
	}
	p.want(Eq)
	if d.Func = p.name(); p.got(Comma) {
		d.Identity = p.expr()
	}
	return d
}

func (p *parser) procDecl(inInterface bool) Decl {
	defer p.restore(p.deeper(level))
	d := &ProcDecl{}
	if !p.attempt(func() { d.Heading = p.heading(true); p.semicolon() }) {
		d.Heading = &Heading{Name: &Name{}}
		p.skipHeading()
	}
	if p.gotWord("cdecl") {
		p.semicolon()
	}
	switch word := p.tok.Key; {
	case p.tok.Kind == Ident && (word == "external" || word == "extern"):
		p.extension("external procedures")
		d.External = p.external(d.Name)
	case inInterface:
		return d
	case p.tok.Kind == Ident && word == "forward":
		p.next()
	case !p.attempt(func() { d.Block = p.block() }):
		p.skipDefinition()
		return d
	}
	p.semicolon()
	return d
}

func (p *parser) skipHeading() {
	p.damaged = true
	for p.tok.Kind != EOF && p.tok.Kind != Begin && !p.got(RParen) {
		p.next()
	}
	for p.tok.Kind != EOF && p.tok.Kind != Begin && !p.got(Semi) {
		p.next()
	}
	p.quiet = quietTokens
}

func (p *parser) block() *Block {
	return &Block{p.declarations(false), p.compound()}
}

func (p *parser) heading(named bool) *Heading {
	defer p.restore(p.deeper(level))
	h := &Heading{Node: Node{p.tok.Pos}}
	h.Pure = p.gotWord("pure")
	if h.Function = p.got(Function); !h.Function {
		p.want(Procedure)
	}
	if named {
		h.Name = p.newName()
	}
	if p.tok.Kind == LParen {
		h.Params = p.parameters()
	}
	if h.Function && p.got(Colon) {
		h.Result = p.typeName()
	}
	return h
}

func (p *parser) parameters() (list []*Group) {
	p.want(LParen)
	if p.extended && p.got(RParen) {
		return nil
	}
	for more := true; more; more = p.got(Semi) {
		list = append(list, p.parameter())
	}
	if !p.got(RParen) {
		p.fail(`";" or ")"`)
	}
	return list
}

func (p *parser) parameter() *Group {
	g := &Group{Node: Node{p.tok.Pos}}
	if p.tok.Kind == Procedure || p.tok.Kind == Function {
		h := p.heading(true)
		g.Names, g.Type = []*Name{h.Name}, h
		return g
	}
	if p.atWord("protected") {
		next := p.peek(1).Kind
		g.Protected = (next == Ident || next == Var) && p.got(Ident)
	}
	g.Protected = g.Protected || p.extended && p.got(Const)
	g.Var = p.got(Var)
	g.Names = commaList(p, p.newName)
	if g.Var && p.extended && p.tok.Kind != Colon {
		return g
	}
	p.want(Colon)
	if p.tok.Kind == Array || p.tok.Kind == Packed {
		g.Type = p.typ() // perhaps conformant; the checker will see
	} else {
		g.Type = p.typeName()
	}
	return g
}
