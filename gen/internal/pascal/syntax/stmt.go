// Tangled from book/2-pascal-p/18-parsing-statements.md.

package syntax

import "pentad/gen/source"

// A Stmt is a statement.
type Stmt struct {
	Node
	Checked bool
	Label   *Literal // or nil
	Form    Form     // nil if the statement is empty
}

// A Form is what a statement says: a Path to call, or one of the below.
type Form interface{ Pos() source.Pos }

type (
	// An Assign is Dst := Src.
	Assign struct {
		Node
		Dst *Path
		Src Expr
	}
	// A Compound is statements between begin and end.
	Compound struct {
		Node
		List []*Stmt
		End  source.Pos
	}
	// A GotoStmt jumps to a label.
	GotoStmt struct {
		Node
		Label *Literal
	}
	// A Broken statement had a syntax error, which has been reported.
	Broken struct{ Node }

	// An IfStmt has no Else if that is nil.
	IfStmt struct {
		Node
		Cond       Expr
		Then, Else *Stmt
	}
	// A WhileStmt is while Cond do Body.
	WhileStmt struct {
		Node
		Cond Expr
		Body *Stmt
	}
	// A RepeatStmt is repeat List until Cond.
	RepeatStmt struct {
		Node
		List []*Stmt
		Cond Expr
	}
	// A ForStmt counts up, or down.
	ForStmt struct {
		Node
		Var            *Name
		From, To       Expr
		Down, Parallel bool
		Body           *Stmt
	}
	// A WithStmt opens the scopes of some records.
	WithStmt struct {
		Node
		Records []*Path
		Body    *Stmt
	}
	// A CaseStmt has a default arm if Else is not nil.
	CaseStmt struct {
		Node
		X    Expr
		Arms []Arm
		Else []*Stmt
	}
	// An Arm is a statement with its case labels: constants and Ranges.
	Arm struct {
		Labels []Expr
		Body   *Stmt
	}
)

func (p *parser) statement() *Stmt { return p.nestedStatement(level) }

func (p *parser) nestedStatement(cost int) *Stmt {
	s := &Stmt{}
	ok := p.attempt(func() {
		p.deeper(cost)
		if p.tok.Kind == IntLit {
			s.Label = p.literal()
			p.want(Colon)
		}
		s.At, s.Checked = p.tok.Pos, p.tok.Checked
		s.Form = p.form(s.Node)
	})
	if !ok {
		s.Form, p.skipped = &Broken{s.Node}, true
		p.skipStatement()
	}
	return s
}

func (p *parser) skipStatement() {
	for !p.atSequenceEnd() && p.tok.Kind != Semi {
		switch p.tok.Kind {
		case Begin, Repeat, Case:
			p.statement()
		default:
			p.next()
			p.quiet = quietTokens
		}
	}
}

// atSequenceEnd reports whether no statement can possibly go on here.
func (p *parser) atSequenceEnd() bool {
	switch p.tok.Kind {
	case End, Until, EOF, Procedure, Function:
		return true
	}
	return false
}

func (p *parser) form(at Node) Form {
	parallel := p.tok.Parallel
	switch {
	case p.tok.Kind == Ident && !p.atOtherwise():
		return p.simpleStatement(at)
	case p.tok.Kind == Begin:
		return p.compound()
	case p.got(If):
		return p.ifStatement(at)
	case p.got(While):
		return &WhileStmt{at, p.expr(), p.body()}
	case p.got(Repeat):
		return &RepeatStmt{at, p.sequence(Until), p.expr()}
	case p.got(For):
		return p.forStatement(at, parallel)
	case p.got(With):
		record := func() *Path {
			p.deeper(level) // each is a with inside the one before
			return p.path(p.name())
		}
		return &WithStmt{at, commaList(p, record), p.body()}
	case p.got(Case):
		return p.caseStatement(at)
	case p.got(Goto):
		return &GotoStmt{at, p.label()}
	}
	return nil
}

func (p *parser) label() *Literal {
	if p.tok.Kind != IntLit {
		p.fail("a label, which is a number")
	}
	return p.literal()
}

func (p *parser) simpleStatement(at Node) Form {
	path := p.path(p.name())
	if p.tok.Kind == Becomes || p.tok.Kind == Eq {
		p.wantNot(Becomes, Eq)
		return &Assign{at, path, p.expr()}
	}
	if p.atArmsEnd() || p.tok.Kind == Semi {
		return path
	}
	if n := plainName(path); n != nil {
		p.misspelt(n.At, n.Text, "statement",
			"begin end while repeat until for with case else goto")
	}
	if p.tok.Pos.Line() == p.prevEnd.Line() {
		p.fail(`":=" or ";"`)
	}
	return path
}

func (p *parser) sequence(closer Kind) []*Stmt {
	list := []*Stmt{p.statement()}
	for ; !p.got(closer); list = append(list, p.statement()) {
		afterSemi := list[len(list)-1].Form == nil && len(list) > 1
		switch {
		case p.got(Semi):
		case p.atSequenceEnd(), p.tok.Kind == Dot:
			p.unbalanced(`"` + closer.String() + `"`)
		case p.tok.Kind == Else && afterSemi:
			p.complain(p.tok.Pos, `this "else" has no "if": `+
				`a ";" before "else" ends the if statement`)
			p.next()
		case p.tok.Kind == Else:
			p.complain(p.tok.Pos, `this "else" has no "if": `+
				`is a "begin" or an "end" missing?`)
			p.skipped = true
			p.next()
		case p.startsStatement():
			p.semicolon()
		default:
			p.complain(p.tok.Pos, `expected ";" or %q, found %s`,
				closer, p.tok.describe())
			list[len(list)-1].Form = &Broken{}
			p.skipStatement()
		}
	}
	return list
}

func (p *parser) unbalanced(expected string) {
	if p.damaged = true; p.skipped {
		p.quiet = quietTokens
	}
	p.fail(expected)
}

func (p *parser) startsStatement() bool {
	switch p.tok.Kind {
	case Begin, If, While, Repeat, For, With, Case, Goto:
		return true
	}
	return p.tok.Kind == Ident && !p.atOtherwise()
}

func (p *parser) compound() *Compound {
	c := &Compound{Node: Node{p.tok.Pos}}
	p.want(Begin)
	c.List = p.sequence(End)
	c.End = p.prevEnd
	c.End.Offset -= len("end")
	return c
}

func (p *parser) ifStatement(at Node) Form {
	s := &IfStmt{Node: at, Cond: p.expr()}
	p.wantNot(Then, Do)
	s.Then = p.statement()
	if p.got(Else) {
		s.Else = p.nestedStatement(link)
	}
	return s
}

func (p *parser) body() *Stmt {
	p.wantNot(Do, Then)
	return p.statement()
}

func (p *parser) forStatement(at Node, parallel bool) Form {
	s := &ForStmt{Node: at, Parallel: parallel, Var: p.name()}
	p.wantNot(Becomes, Eq)
	s.From = p.expr()
	if s.Down = p.got(Downto); !s.Down && !p.got(To) {
		p.fail(`"to" or "downto"`)
	}
	s.To, s.Body = p.expr(), p.body()
	return s
}

func (p *parser) caseStatement(at Node) Form {
	s := &CaseStmt{Node: at}
	whole := p.attempt(func() { s.X = p.expr(); p.want(Of) })
	for !whole && !p.atSequenceEnd() && !p.got(Of) && !p.got(Semi) {
		p.next()
	}
	for first := true; first || !p.atArmsEnd(); first = false {
		if !p.attempt(func() { s.Arms = append(s.Arms, p.arm()) }) {
			whole = false
			p.skipStatement()
		}
		if !p.atArmsEnd() {
			p.semicolon()
		}
	}
	if p.tok.Kind == Else || p.atOtherwise() {
		p.extension("default arm in a case statement")
		p.next()
		s.Else = p.sequence(End)
	} else if !p.got(End) {
		p.unbalanced(`"end"`)
	}
	if !whole {
		return &Broken{at}
	}
	return s
}

func (p *parser) atArmsEnd() bool {
	return p.atSequenceEnd() || p.tok.Kind == Else || p.atOtherwise()
}

func (p *parser) atOtherwise() bool {
	if p.tok.Kind != Ident || p.tok.Key != "otherwise" {
		return false
	}
	switch p.peek(1).Kind {
	case Colon, Comma, DotDot, Becomes, LParen, LBrack, Dot, Caret:
		return false
	}
	return !p.declared["otherwise"]
}

func (p *parser) arm() Arm {
	return Arm{p.caseLabels(), p.statement()}
}

func (p *parser) caseLabels() []Expr {
	labels := commaList(p, func() Expr { return p.rangeOf(p.constant) })
	p.want(Colon)
	return labels
}
