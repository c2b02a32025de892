// Tangled from book/2-pascal-p/20-parsing-types.md.

package syntax

import "pentad/gen/source"

// A TypeExpr is the description of a type. A Range is a subrange, and a
// Heading with no name is a procedure type.
type TypeExpr interface{ Pos() source.Pos }

type (
	// A Named type is a name, perhaps with a unit, arguments or dimensions.
	Named struct {
		Node
		Unit, Name *Name
		Args       []Expr
		Powers     []Power
	}
	// A Power is one factor of the dimensions of a real type.
	Power struct {
		Name     *Name
		Exponent Expr // or nil
	}
	// An EnumType lists its constants.
	EnumType struct {
		Node
		Names []*Name
	}
	// A Structured type is an array, set or file of Elem, or a pointer to it.
	Structured struct {
		Node
		Kind   Kind // Array, Set, FileWord or Caret
		Packed bool
		Index  TypeExpr // nil for a dynamic array
		Elem   TypeExpr // nil for an untyped file
	}
	// Bounds is the index of a conformant array: Lo..Hi: Type.
	Bounds struct {
		Node
		Lo, Hi *Name
		Type   TypeExpr
	}
	// Fields is a record type, or the inside of one of its variants.
	Fields struct {
		Node
		Packed   bool
		Fixed    []*Group
		Tag      *Name    // or nil
		TagType  TypeExpr // nil if there is no variant part
		Variants []Variant
	}
	// A Variant is some fields and the values of the tag that choose them.
	Variant struct {
		Labels []Expr
		Fields *Fields
	}
	// A Group is some fields, variables or parameters of one type.
	Group struct {
		Node
		Names          []*Name
		Type           TypeExpr // nil for an untyped parameter
		Var, Protected bool
		External       string
	}
)

func (p *parser) constant() Expr {
	x := p.binary(adding)
	bare := x
	if b, ok := x.(*Binary); ok && b.X == nil && b.Op != Not {
		bare = b.Y
	}
	literal, _ := bare.(*Literal)
	if !p.extended && plainName(bare) == nil &&
		(literal == nil || literal.Token.Kind == Nil) {
		p.complain(x.Pos(), "in %s a constant is a number, a string or a "+
			"name, not an expression", p.Dialect.Title)
	}
	return x
}

// plainName returns the name that x consists of, or nil.
func plainName(x Expr) *Name {
	if path, ok := x.(*Path); ok && len(path.Steps) == 0 {
		name, _ := path.Head.(*Name)
		return name
	}
	return nil
}

func (p *parser) typ() TypeExpr {
	defer p.restore(p.deeper(level))
	at := Node{p.tok.Pos}
	packed := p.got(Packed)
	switch kind := p.tok.Kind; {
	case p.got(Array):
		return p.arrayType(at, packed)
	case p.got(Record):
		fields := p.fields(End)
		fields.Node, fields.Packed = at, packed
		return fields
	case p.got(Set), p.got(FileWord):
		t := &Structured{Node: at, Kind: kind, Packed: packed}
		if kind == Set || !p.extended || p.tok.Kind == Of {
			p.want(Of)
			t.Elem = p.typ()
		}
		return t
	case packed:
		p.fail(`"array", "record", "set" or "file"`)
	case p.got(Caret), p.got(At):
		return &Structured{Node: at, Kind: Caret, Elem: p.typeName()}
	case p.extended && (kind == Procedure || kind == Function):
		return p.heading(false)
	}
	return p.simpleType(at)
}

func (p *parser) typeName() TypeExpr {
	t := p.typ()
	if _, ok := t.(*Named); !ok && !p.extended {
		p.complain(t.Pos(), "%s needs the name of a type here; "+
			"declare this type and use its name", p.Dialect.Title)
	}
	return t
}

func (p *parser) simpleType(at Node) TypeExpr {
	switch p.tok.Kind {
	case LParen:
		after := p.peek(2).Kind
		if !p.extended || after == Comma || after == RParen {
			p.next()
			t := &EnumType{at, commaList(p, p.newName)}
			p.want(RParen)
			return t
		}
	case Ident, IntLit, RealLit, StringLit, Plus, Minus:
	default:
		p.fail("a type")
	}
	if p.tok.Kind == Ident && !p.extended && p.peek(1).Kind != DotDot {
		return &Named{Node: at, Name: p.name()}
	}
	lo := p.constant()
	if path, ok := lo.(*Path); ok && p.tok.Kind != DotDot {
		if t := namedType(path); t != nil {
			t.Powers = p.powers()
			return t
		}
	}
	p.want(DotDot)
	return &Range{at, lo, p.constant()}
}

// namedType reads a path as [unit.]name[(arguments)], or returns nil.
func namedType(path *Path) *Named {
	t, steps := &Named{Node: path.Node}, path.Steps
	t.Name, _ = path.Head.(*Name)
	if len(steps) > 0 && steps[0].Name != nil {
		t.Unit, t.Name, steps = t.Name, steps[0].Name, steps[1:]
	}
	if len(steps) > 0 && steps[0].Kind != Dot && steps[0].Args != nil {
		t.Args, steps = steps[0].Args, steps[1:]
	}
	if t.Name == nil || len(steps) > 0 {
		return nil
	}
	return t
}

func (p *parser) powers() (list []Power) {
	for more := p.got(Of); more; more = p.got(Star) {
		power := Power{Name: p.name()}
		if p.gotWord("pow") {
			power.Exponent = p.unary()
		}
		list = append(list, power)
	}
	return list
}

func (p *parser) arrayType(at Node, packed bool) TypeExpr {
	indices := []TypeExpr{nil}
	if !p.extended || p.tok.Kind != Of {
		indices = p.indices()
	}
	p.want(Of)
	t := p.typ()
	for i := len(indices) - 1; i >= 0; i-- {
		t = &Structured{at, Array, packed, indices[i], t}
	}
	return t
}

func (p *parser) indexType() TypeExpr {
	t := p.typ()
	r, ok := t.(*Range)
	if ok && plainName(r.Lo) != nil && plainName(r.Hi) != nil && p.got(Colon) {
		return &Bounds{r.Node, plainName(r.Lo), plainName(r.Hi), p.typeName()}
	}
	return t
}

func (p *parser) indices() (list []TypeExpr) {
	p.want(LBrack)
	for more := true; more; {
		p.deeper(level)
		index := p.indexType()
		_, conformant := index.(*Bounds)
		list = append(list, index)
		more = p.got(Comma) || conformant && p.got(Semi)
	}
	p.want(RBrack)
	return list
}

func (p *parser) fields(closer Kind) *Fields {
	defer p.restore(p.deeper(level))
	f := &Fields{Node: Node{p.tok.Pos}}
	for p.tok.Kind != closer && p.tok.Kind != Case {
		f.Fixed = append(f.Fixed, p.group())
		if p.tok.Kind != closer {
			p.semicolon()
		}
	}
	if p.got(Case) {
		p.variantPart(f, closer)
	}
	p.want(closer)
	return f
}

func (p *parser) group() *Group {
	g := &Group{Node: Node{p.tok.Pos}}
	g.Names = commaList(p, p.newName)
	p.wantNot(Colon, Eq)
	g.Type = p.typ()
	return g
}

func (p *parser) variantPart(f *Fields, closer Kind) {
	if p.peek(1).Kind == Colon {
		f.Tag = p.newName()
		p.next()
	}
	tagType := p.name()
	f.TagType = &Named{Node: tagType.Node, Name: tagType}
	p.want(Of)
	for more := true; more; more = p.got(Semi) && p.tok.Kind != closer {
		labels := p.caseLabels()
		p.want(LParen)
		f.Variants = append(f.Variants, Variant{labels, p.fields(RParen)})
	}
}
