// Tangled from book/5-vector-pascal/94-listings.md.

// Package latex sets Pascal programs in mathematical notation.
package latex

import (
	"fmt"
	"slices"
	"strings"

	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/source"
)

const preamble = `\documentclass{article}
\usepackage{amstext}
\addtolength{\textwidth}{4cm}\addtolength{\oddsidemargin}{-2cm}
\addtolength{\textheight}{4cm}\addtolength{\topmargin}{-2cm}
\setlength{\parindent}{0pt}\raggedright
\newcommand{\row}[3]{\par\hangindent=\dimexpr 4em+#2em/2\relax
  \makebox[1.5em][r]{\tiny #1}\hspace*{\dimexpr 1em+#2em/2\relax}$#3{}$\par}
\newcommand{\gap}{\allowbreak\ }
\begin{document}`

// Listing returns a LaTeX document that shows the files.
func Listing(files []*source.File, cfg syntax.Config,
	comments bool) source.View {
	s := &setter{comments: comments}
	for line := range strings.SplitSeq(preamble, "\n") {
		s.view.Addf(0, "", "%s", line)
	}
	for _, f := range files {
		s.view.Addf(0, "", `\section*{%s}`, escape(f.Name))
		tokens, at := syntax.OwnTokens(f, cfg), 0
		lowered := subscripts(tokens)
		s.line = 1
		for i, t := range tokens {
			s.gap(f.Text[at:t.Pos.Offset])
			s.token(t, lowered[i])
			at = t.Pos.Offset + len(t.Text)
		}
		s.gap(strings.TrimRight(f.Text[at:], " \t\n") + "\n")
	}
	s.view.Addf(0, "", `\end{document}`)
	return s.view
}

type setter struct {
	view         source.View
	comments     bool
	line, indent int
	row          strings.Builder
	spaced       bool // the source has a space here
	tight        bool // TeX will space what was set last
}

func (s *setter) set(text string, operator bool) {
	if s.spaced && s.row.Len() > 0 && !operator && !s.tight {
		s.row.WriteString(`\gap `)
	}
	s.row.WriteString(text)
	s.spaced, s.tight = false, operator
}

func (s *setter) gap(text string) {
	for part := range strings.Lines(text) {
		if s.row.Len() == 0 {
			blanks := part[:len(part)-len(strings.TrimLeft(part, " \t"))]
			s.indent = min(40, len(blanks)+3*strings.Count(blanks, "\t"))
		}
		for _, word := range strings.Fields(part) {
			if s.spaced = true; s.comments {
				s.tight = false
				s.set(`\mbox{\small `+escape(word)+`}`, false)
			}
		}
		if s.spaced = true; strings.HasSuffix(part, "\n") {
			s.view.Addf(s.line, "", `\row{%d}{%d}{%s}`,
				s.line, s.indent, &s.row)
			s.line, s.indent = s.line+1, 0
			s.row.Reset()
		}
	}
}

// subscripts marks the brackets that are to be set as a lowered index.
func subscripts(tokens []syntax.Token) map[int]bool {
	lowered := map[int]bool{}
	var open []int
	for i, t := range tokens {
		if t.Kind == syntax.LBrack {
			open = append(open, i)
		} else if n := len(open) - 1; t.Kind == syntax.RBrack && n >= 0 {
			j := open[n]
			open = open[:n]
			oneLine := tokens[j].Pos.Line() == t.Pos.Line()
			if j > 0 && j < i-1 && n < 2 && oneLine {
				k := tokens[j-1].Kind
				lowered[j] = k == syntax.Ident || k == syntax.Caret ||
					k == syntax.RBrack
				lowered[i] = lowered[j]
			}
		}
	}
	return lowered
}

var operators = map[syntax.Kind]string{
	syntax.Becomes: `\leftarrow `, syntax.Plus: "+", syntax.Minus: "-",
	syntax.Star: `\times `, syntax.Slash: "/", syntax.Div: `\div `,
	syntax.Eq: "=", syntax.Ne: `\neq `, syntax.Lt: "<", syntax.Gt: ">",
	syntax.Le: `\leq `, syntax.Ge: `\geq `, syntax.In: `\in `,
	syntax.And: `\wedge `, syntax.Or: `\vee `, syntax.Colon: `\colon `,
	syntax.PlusSat: `\oplus `, syntax.MinusSat: `\ominus `,
	syntax.StarStar: `\mathbin{\uparrow}`, syntax.SymDiff: `\bigtriangleup `,
	syntax.Sum: `\sum `, syntax.Product: `\prod `, syntax.Comma: ",",
}

var signs = map[syntax.Kind]string{
	syntax.Not: `\neg `, syntax.Backslash: `\backslash `,
	syntax.Caret: `{\uparrow}`, syntax.LParen: "(", syntax.RParen: ")",
	syntax.LBrack: "[", syntax.RBrack: "]", syntax.Semi: "{;}",
	syntax.Dot: ".", syntax.DotDot: "..", syntax.At: "@",
}

var symbols = map[string]string{
	"iota": `\iota `, "sqrt": `\surd `, "pi": `\pi `,
}

// unreserved holds the words that are names to the scanner, but not to us.
var unreserved = strings.Fields(`unit library uses interface implementation
	operator pure protected external forward otherwise min max xor shl shr
	rem pow trans diag perm rdu`)

func (s *setter) token(t syntax.Token, lowered bool) {
	backslash := signs[syntax.Backslash]
	before, reduces := strings.CutSuffix(s.row.String(), backslash)
	if reduces && (t.Kind == syntax.Plus || t.Kind == syntax.Star) {
		s.row.Reset()
		s.row.WriteString(before)
		t.Kind = map[syntax.Kind]syntax.Kind{
			syntax.Plus: syntax.Sum, syntax.Star: syntax.Product}[t.Kind]
	}
	switch {
	case lowered && t.Kind == syntax.LBrack:
		s.row.WriteString("{}_{")
	case lowered:
		s.row.WriteString("}")
	case operators[t.Kind] != "":
		s.set(operators[t.Kind], true)
	default:
		s.set(operand(t), false)
	}
}

func operand(t syntax.Token) string {
	switch {
	case signs[t.Kind] != "":
		return signs[t.Kind]
	case t.Kind == syntax.Ident && symbols[t.Key] != "":
		return symbols[t.Key]
	case t.Kind == syntax.Ident && slices.Contains(unreserved, t.Key):
		return `\textbf{` + t.Key + `}`
	case t.Kind == syntax.Ident:
		return `\textit{` + escape(t.Text) + `}`
	case t.Kind == syntax.StringLit:
		return `\texttt{` + escape(t.Text) + `}`
	case t.Kind >= syntax.And:
		return `\textbf{` + t.Kind.String() + `}`
	}
	return `\textrm{` + escape(t.Text) + `}`
}

var greek = strings.Fields(`\alpha \beta \gamma \delta \epsilon \zeta \eta
	\theta \iota \kappa \lambda \mu \nu \xi o \pi \rho \varsigma \sigma \tau
	\upsilon \phi \chi \psi \omega`)

func escape(text string) string {
	var b strings.Builder
	for _, r := range text {
		switch {
		case 'a' <= r|0x20 && r|0x20 <= 'z', '0' <= r && r <= '9',
			strings.ContainsRune(".,:;()[]+*/=@", r),
			'À' <= r && r <= 'ÿ' && !strings.ContainsRune("ÐÞðþ×÷", r):
			b.WriteRune(r)
		case r == ' ' || r == '\t':
			b.WriteString(`\ `)
		case strings.ContainsRune("-'!?", r):
			b.WriteString(string(r) + `{}`) // or two might join in one sign
		case ' ' < r && r <= '~':
			fmt.Fprintf(&b, `{\upshape\mdseries\ttfamily\symbol{%d}}`, r)
		case 'α' <= r && r <= 'ω':
			b.WriteString(`\ensuremath{` + greek[r-'α'] + `}`)
		default:
			fmt.Fprintf(&b, `{\tiny U+%04X}`, r)
		}
	}
	return b.String()
}
