// Tangled from book/1-pascal0/45-declarations.md.

package pascal0

import (
	"fmt"
	"slices"

	"pentad/gen/source"
)

func (p *parser) name() token {
	if p.kind != tName {
		p.missing("a name")
		return token{pos: p.pos}
	}
	return p.next()
}

func (p *parser) names() []token {
	list := []token{p.name()}
	for p.accept(tComma) {
		list = append(list, p.name())
	}
	return list
}

func (p *parser) declare(name token, sym *symbol) *symbol {
	sym.name, sym.pos, sym.owner = name.text, name.pos, p.proc
	if old := p.scope.add(sym); old != nil && name.text != "" {
		p.errorf(name.pos, "%q is already declared, on line %d",
			name.text, p.file.Pos(old.pos).Line())
	}
	p.declared = append(p.declared, sym)
	return sym
}

func (p *parser) lookup(name token) *symbol {
	if sym := p.scope.find(name.text); sym != nil {
		return sym
	}
	if name.text != "" {
		p.errorf(name.pos, "%q is not declared%s",
			name.text, source.Suggest(name.text, p.scope.visible()))
	}
	return p.declare(name, &symbol{class: unknownClass, typ: unknownType})
}

// misused reports that name, which stands for sym, is not what was wanted.
func (p *parser) misused(name token, sym *symbol, wanted string) {
	if sym.class != unknownClass {
		p.errorf(name.pos, "%q is a %s, not %s", name.text, sym.class, wanted)
	}
}

func (p *parser) block() {
	for {
		p.sync(firstDeclaration|firstStatement, `a declaration or "begin"`)
		switch {
		case p.accept(tConst):
			p.section(p.constantDeclaration)
		case p.accept(tType):
			p.section(p.typeDeclaration)
		case p.accept(tVar):
			p.variables()
		case p.accept(tProcedure):
			p.procedureDeclaration()
		case p.kind == tName && p.scope.find(p.text) == nil:
			p.syntaxError(p.pos, `"var" or "begin"`)
			p.section(p.variableDeclaration)
		default:
			p.body()
			return
		}
	}
}

func (p *parser) section(declaration func()) {
	for p.kind == tName {
		declaration()
		if p.kind != tName && p.kind != tSemicolon {
			p.missing(`";"`)
			p.skipTo(1 << tSemicolon)
		}
		p.expect(tSemicolon)
	}
}

func (p *parser) constantDeclaration() {
	name := p.name()
	p.expect(tEql)
	x := p.constant()
	sym := p.declare(name, &symbol{class: constClass, typ: x.typ, value: x.n})
	if x.typ == unknownType {
		sym.class = unknownClass
	}
	p.outline(sym)
}

func (p *parser) typeDeclaration() {
	name := p.name()
	p.expect(tEql)
	t := p.typ()
	if t.name == "" {
		t.name = name.text
	}
	p.outline(p.declare(name, &symbol{class: typeClass, typ: t}))
}

func (p *parser) variableDeclaration() {
	names := p.names()
	p.expect(tColon)
	t := p.typ()
	for _, name := range names {
		p.allocate(name, &symbol{class: varClass, typ: t})
	}
}

func (p *parser) allocate(name token, v *symbol) {
	v.at = p.proc.size
	p.proc.size = p.limit(name.pos, int64(v.at+v.size()))
	p.proc.vars = append(p.proc.vars, v)
	p.outline(p.declare(name, v))
}

func (p *parser) variables() {
	first, at := len(p.proc.vars), p.proc.size
	p.section(p.variableDeclaration)
	vars := p.proc.vars[first:]
	slices.SortStableFunc(vars, func(a, b *symbol) int {
		return a.size()/1024 - b.size()/1024
	})
	for _, v := range vars {
		v.at, at = at, at+v.size()
	}
}

const maxData = 16 << 20 // bytes in one type, or one block's variables

func (p *parser) limit(pos int, size int64) int {
	if size > maxData {
		p.errorf(pos, "this needs %d bytes; the limit is %d", size, maxData)
		return wordSize
	}
	return int(size)
}

func (p *parser) typ() *typ {
	defer p.nest()()
	p.sync(firstType|followType, "a type")
	switch p.kind {
	case tArray:
		return p.arrayType()
	case tRecord:
		return p.recordType()
	}
	return p.typeName()
}

func (p *parser) typeName() *typ {
	name := p.name()
	sym := p.lookup(name)
	if sym.class != typeClass {
		p.misused(name, sym, "a type")
		return unknownType
	}
	return sym.typ
}

func (p *parser) arrayType() *typ {
	start := p.next()
	p.expect(tLbracket)
	low := p.constant()
	p.expect(tDots)
	high := p.constant()
	p.expect(tRbracket)
	p.expect(tOf)
	t := &typ{low: low.n, high: high.n, elem: p.typ()}
	p.want(low, intType, "a bound")
	p.want(high, intType, "a bound")
	if low.typ != intType || high.typ != intType {
		return unknownType
	}
	if t.low > t.high {
		p.errorf(low.pos, "the bounds %d..%d are the wrong way round", t.low,
			t.high)
		return unknownType
	}
	length := int64(t.high) - int64(t.low) + 1
	t.size = p.limit(start.pos, length*int64(t.elem.size))
	return p.out.noteType(t)
}

func (p *parser) recordType() *typ {
	p.next()
	t := &typ{fields: newScope(nil)}
	for p.kind == tName || p.kind == tSemicolon {
		if !p.accept(tSemicolon) {
			names := p.names()
			p.expect(tColon)
			fieldType, outer := p.typ(), p.scope
			p.scope = t.fields
			for _, name := range names {
				p.declare(name, &symbol{class: fieldClass, typ: fieldType, at: t.size})
				t.size = p.limit(name.pos, int64(t.size+fieldType.size))
			}
			p.scope = outer
			if p.kind == tName {
				p.missing(`";"`)
			}
		}
	}
	p.expect(tEnd)
	t.size = max(t.size, wordSize)
	return p.out.noteType(t)
}

func (p *parser) procedureDeclaration() {
	defer p.nest()()
	first, name := p.tree.mark(), p.name()
	proc := &procedure{name: name.text, entry: -1, calls: none}
	p.declare(name, &symbol{class: procClass, proc: proc})
	outerScope, outerProc := p.scope, p.proc
	p.scope, p.proc = newScope(outerScope), proc
	if p.accept(tLparen) && !p.accept(tRparen) {
		p.parameterSection()
		for p.accept(tSemicolon) {
			p.parameterSection()
		}
		for p.kind == tComma {
			p.missing(`";"`)
			p.scan()
			p.parameterSection()
		}
		p.expect(tRparen)
	}
	const maxParams = 255
	if proc.params = proc.vars; len(proc.params) > maxParams {
		p.errorf(name.pos, "a procedure may have at most %d parameters", maxParams)
	}
	p.expect(tSemicolon)
	p.block()
	p.expect(tSemicolon)
	p.scope, p.proc = outerScope, outerProc
	p.tree.node(first, fmt.Sprint("procedure ", name.text), name.pos)
}

func (p *parser) parameterSection() {
	byRef := p.accept(tVar)
	names := p.names()
	p.expect(tColon)
	start := p.token
	t := p.typ()
	switch {
	case start.kind != tName && t != unknownType:
		p.errorf(start.pos, "a parameter's type must be a name")
		t = unknownType
	case !byRef && !t.scalar():
		p.errorf(start.pos, `a parameter of type %v must be marked "var"`, t)
	}
	for _, name := range names {
		p.allocate(name, &symbol{class: varClass, typ: t, byRef: byRef})
	}
}
