// Tangled from book/5-vector-pascal/33-printing.md.

package ilcg

import (
	"fmt"
	"strconv"
	"strings"
)

var opNames = [...]string{
	"const", "get", "@", "entry", "mem",
	"+", "-", "*", "div", "MOD", "MIN", "MAX", "+:", "-:",
	"AND", "OR", "XOR", "<<", ">>", "NOT", "NEG", "ABS", "SQRT",
	"MULADD", "MULHIGH",
	"=", "<>", "<", "<=", ">", ">=", "ANDALSO", "ORELSE", "SELECT",
	"CONVERT", "ROUND", "CAST",
	"rep", "IOTA", "GATHER", "MASKED", "LOW", "HIGH", "ANY",
	"ZIPLOW", "ZIPHIGH", "SUMBYTES", "SUMPAIRS",
}

// String returns op's name in ILCG.
func (op Op) String() string { return opNames[op] }

// A Line is one line of a printed procedure.
type Line struct {
	Text string
	Stmt Stmt // nil for the heading, declarations and final end
}

type printer struct {
	lines   []Line
	vars    map[*Var]string
	objects map[*Object]string
	marks   map[*Label]string
	taken   map[string]int // how many have asked for each name
}

func newPrinter() *printer {
	return &printer{
		vars: map[*Var]string{}, objects: map[*Object]string{},
		marks: map[*Label]string{}, taken: map[string]int{},
	}
}

func unique[K comparable](p *printer, names map[K]string, k K,
	name string) string {
	if names[k] == "" {
		if name == "" {
			name = "t"
		}
		if p.taken[name]++; p.taken[name] > 1 {
			name += "_" + strconv.Itoa(p.taken[name])
		}
		names[k] = name
	}
	return names[k]
}

func (p *printer) name(v *Var) string { return unique(p, p.vars, v, v.Name) }

func (p *printer) address(o *Object) string {
	return unique(p, p.objects, o, "@"+o.Name)
}

// Print returns the text of proc.
func Print(proc *Proc) []Line {
	p := newPrinter()
	var params []string
	for _, v := range proc.Params {
		params = append(params, v.Type.String()+" "+p.name(v))
	}
	p.line(nil, "", "procedure %s(%s): %s", proc.Name,
		strings.Join(params, ", "), proc.Result)
	for _, o := range proc.Locals {
		p.line(nil, "  ", "local %s, %d bytes", p.address(o)[1:], o.Size)
	}
	p.block(proc.Body, "  ")
	p.line(nil, "", "end")
	return p.lines
}

// String returns n in prefix notation.
func (n *Node) String() string { return newPrinter().node(n) }

// Format returns the text of v as a value of type t.
func (v Value) Format(t Type) string {
	switch t = t.Elem(); {
	case t == Bool || t.IsMask():
		return strconv.FormatBool(v != 0)
	case t == Uint64:
		return strconv.FormatUint(uint64(v), 10)
	case !t.IsFloat():
		return strconv.FormatInt(int64(v), 10)
	}
	text := strconv.FormatFloat(v.Float(t), 'g', -1, 8*t.Size())
	if !strings.ContainsAny(text, ".eIN") {
		text += ".0"
	}
	return text
}

func (p *printer) node(n *Node) string {
	switch n.Op {
	case Const:
		return n.Value.Format(n.Type)
	case Get:
		return p.name(n.Var)
	case Address:
		return p.address(n.Object)
	case Entry:
		return "@" + n.Proc.Name
	case Load, Convert, Round, Cast, Rep, Iota, Gather, MaskedLoad:
		return fmt.Sprintf("(%s)%s(%s)", n.Type, n.Op, p.list(n.Args))
	}
	return fmt.Sprintf("%s(%s)", n.Op, p.list(n.Args))
}

func (p *printer) list(nodes []*Node) string {
	texts := make([]string, len(nodes))
	for i, n := range nodes {
		texts[i] = p.node(n)
	}
	return strings.Join(texts, ", ")
}

// simple returns the text of a statement that has no blocks.
func (p *printer) simple(s Stmt) string {
	switch s := s.(type) {
	case *Assign:
		return p.name(s.Var) + " := " + p.node(s.Value)
	case *Store:
		place := Typed(Load, s.Value.Type, s.Addr)
		if s.Mask != nil {
			place = Typed(MaskedLoad, s.Value.Type, s.Addr, s.Mask)
		}
		return p.node(place) + " := " + p.node(s.Value)
	case *Check:
		return fmt.Sprintf("check %s else %q", p.node(s.Cond), s.Message)
	case *Label:
		return unique(p, p.marks, s, s.Name) + ":"
	case *Goto:
		return "goto " + unique(p, p.marks, s.Label, s.Label.Name)
	case *Call:
		text := ""
		if s.Result != nil {
			text = p.name(s.Result) + " := "
		}
		if s.Proc == nil {
			return text + "call " + p.node(s.Target) + "(" + p.list(s.Args) + ")"
		}
		return text + "call " + s.Proc.Name + "(" + p.list(s.Args) + ")"
	case *Return:
		if s.Value != nil {
			return "return " + p.node(s.Value)
		}
	}
	return "return"
}

func (p *printer) block(b Block, in string) {
	for _, s := range b {
		part := func(body Block, heading string) {
			p.line(s, in, "%s", heading)
			p.block(body, in+"  ")
		}
		switch s := s.(type) {
		case *If:
			part(s.Then, "if "+p.node(s.Cond)+" then")
			if len(s.Else) > 0 {
				part(s.Else, "else")
			}
		case *While:
			if len(s.Head) > 0 {
				part(s.Head, "repeat")
			}
			part(s.Body, "while "+p.node(s.Cond)+" do")
		case *For:
			heading := fmt.Sprintf("for %s := %s to %s step %d", p.name(s.Var),
				p.node(s.Start), p.node(s.Stop), s.Step)
			if s.Independent {
				heading += " independent"
			}
			if s.Parallel {
				heading += " parallel"
			}
			part(s.Body, heading+" do")
		case *Switch:
			part(nil, "switch "+p.node(s.Value))
			for _, c := range s.Cases {
				part(c.Body, "case "+labels(c.Spans))
			}
			part(s.Default, "default")
		default:
			p.line(s, in, "%s", p.simple(s))
			continue
		}
		p.line(s, in, "end")
	}
}

func labels(spans []Span) string {
	texts := make([]string, len(spans))
	for i, s := range spans {
		if texts[i] = fmt.Sprint(s.Lo); s.Hi != s.Lo {
			texts[i] += fmt.Sprint("..", s.Hi)
		}
	}
	return strings.Join(texts, ", ")
}

const pageWidth = 76

func (p *printer) line(s Stmt, in, format string, args ...any) {
	text, hang := fmt.Sprintf(format, args...), in+"    "
	for {
		cut := gap(text, max(pageWidth-len(in), pageWidth/2))
		p.lines = append(p.lines, Line{in + text[:cut], s})
		if cut == len(text) {
			return
		}
		text, in = text[cut+1:], hang
	}
}

// gap returns where to end a line of text that should fit in width.
func gap(text string, width int) int {
	cut, depth, least := len(text), 0, len(text)
	for i := 1; i < len(text) && len(text) > width; i++ {
		if i > width && cut < len(text) {
			break
		}
		switch c := text[i-1]; {
		case c == '(':
			depth++
		case c == ')':
			depth--
		}
		pause := text[i-1] == ',' || strings.HasPrefix(text[i:], " else ")
		if text[i] == ' ' && depth <= least && (pause && i > width/3 ||
			strings.HasSuffix(text[:i], ":=") && i > width/6) {
			cut, least = i, depth
		}
	}
	return cut
}
