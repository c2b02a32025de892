// Tangled from book/2-pascal-p/22-parsing-declarations.md.

package syntax

import "pentad/gen/source"

// A File is a program, a unit or a library.
type File struct {
	Name          *Name
	Unit, Library bool    // a library is also a unit
	Params        []*Name // a program's files; a generic unit's types
	Uses          []*Use
	Interface     []Decl
	Instance      *Use   // of "in", which stands for the implementation
	PrivateUses   []*Use // those of the implementation
	Block         *Block
	Options       Options
	Libraries     []string
}

// A Use names a unit, and the types for it if it is generic.
type Use struct {
	*Name
	Args []TypeExpr
}

// Parse reads a file and adds its syntax errors to errs. It returns nil
// if they are such that checking the tree would only mislead.
func Parse(src *source.File, cfg Config, errs *source.Diagnostics) *File {
	p := &parser{scanner: newScanner(src, &cfg, errs)}
	p.declared = map[string]bool{}
	p.next()
	f := &File{}
	if !p.attempt(func() { p.wholeFile(f) }) || p.damaged || p.cutShort {
		return nil
	}
	f.Options, f.Libraries = p.options, p.libraries
	return f
}

func (p *parser) wholeFile(f *File) {
	f.Library = p.gotWord("library")
	if f.Unit = f.Library || p.gotWord("unit"); !f.Unit {
		p.want(Program)
	}
	if f.Name = p.name(); p.got(LParen) {
		f.Params = commaList(p, p.name)
		p.want(RParen)
	}
	p.semicolon()
	if f.Unit {
		p.unit(f)
	} else {
		f.Uses, f.Block = p.uses(), p.block()
	}
	if f.Instance == nil && p.tok.Kind != Dot {
		p.unbalanced(`the "." that ends the program`)
	}
	p.closeConditions()
}

func (p *parser) unit(f *File) {
	if !p.gotWord("interface") {
		p.fail(`"interface"`)
	}
	f.Uses, f.Interface = p.uses(), p.declarations(true)
	if p.got(In) {
		f.Instance = p.use()
		return
	}
	if !p.gotWord("implementation") {
		p.fail(`"implementation"`)
	}
	f.PrivateUses = p.uses()
	f.Block = &Block{Decls: p.declarations(false)}
	if at := p.tok.Pos; p.got(End) {
		f.Block.Body = &Compound{Node: Node{at}, End: at}
	} else {
		f.Block.Body = p.compound()
	}
}

func (p *parser) uses() (list []*Use) {
	for p.tok.Kind == Ident && p.tok.Key == "uses" {
		p.extension("units")
		p.next()
		list = append(list, commaList(p, p.use)...)
		p.semicolon()
	}
	return list
}

func (p *parser) use() *Use {
	u := &Use{Name: p.name()}
	if p.got(LParen) {
		u.Args = commaList(p, p.typ)
		p.want(RParen)
	}
	return u
}
