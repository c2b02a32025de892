package read

import (
	"strings"

	"github.com/yuin/goldmark/ast"
	marks "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/util"

	"pentad/weave/internal/doc"
)

// A prose flattens a tree of inline nodes into spans.
type prose struct {
	*chapter
	src  []byte
	line func(offset int) int
	out  doc.Text
	tags doc.Style // what <sub>, <sup> and <kbd> have turned on
}

func (c *chapter) inlines(parent ast.Node) doc.Text {
	p := &prose{chapter: c, src: c.src, line: c.lineAt}
	p.children(parent, doc.Span{})
	return p.out
}

// caption converts text that stands in the info string of a fence.
func (c *chapter) caption(s string, line int) doc.Text {
	p := &prose{chapter: c, src: []byte(s), line: func(int) int { return line }}
	first, ok := markdown(p.src).FirstChild().(*ast.Paragraph)
	if !ok || first.NextSibling() != nil {
		return doc.Styled(s, 0)
	}
	p.children(first, doc.Span{})
	return p.out
}

func (p *prose) add(look doc.Span, text string) {
	look.Style |= p.tags
	if n := len(p.out) - 1; n >= 0 && p.out[n].Style == look.Style && p.out[n].Link == look.Link && len(p.out[n].Text) < 4096 {
		p.out[n].Text += text
	} else if look.Text = text; text != "" {
		p.out = append(p.out, look)
	}
}

func (p *prose) children(parent ast.Node, look doc.Span) {
	if !p.enter(parent) {
		return
	}
	defer p.leave()
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		p.node(n, look)
	}
}

func unescape(text []byte) string {
	return string(util.UnescapePunctuations(util.ResolveEntityNames(util.ResolveNumericReferences(text))))
}

func (p *prose) node(n ast.Node, look doc.Span) {
	switch n := n.(type) {
	case *ast.Text:
		if text := n.Segment.Value(p.src); n.IsRaw() {
			p.add(look, strings.ReplaceAll(string(text), "\n", " "))
		} else {
			p.add(look, unescape(text))
		}
		if n.HardLineBreak() {
			p.add(look, "\n")
		} else if n.SoftLineBreak() {
			p.add(look, " ")
		}
	case *ast.String:
		p.add(look, string(n.Value))
	case *ast.CodeSpan:
		look.Style |= doc.Mono
	case *ast.Emphasis:
		look.Style |= []doc.Style{1: doc.Emphasis, 2: doc.Strong}[n.Level]
	case *marks.Strikethrough:
		look.Style |= doc.Struck
	case *ast.Link:
		look.Link = p.link(unescape(n.Destination), p.line(n.Pos()))
	case *ast.Image:
		look.Link = p.link(unescape(n.Destination), p.line(n.Pos()))
	case *ast.AutoLink:
		target := string(n.URL(p.src))
		if n.AutoLinkType == ast.AutoLinkEmail {
			target = "mailto:" + target
		}
		if external(target) {
			look.Link = &doc.Link{URL: target}
			p.add(look, string(n.Label(p.src)))
		} else {
			p.add(look, "<"+string(n.Label(p.src))+">")
		}
	case *ast.RawHTML:
		p.tag(string(n.Segments.Value(p.src)), look)
	}
	p.children(n, look)
}

// tag obeys the few HTML tags that every edition can. The rest are just text.
func (p *prose) tag(tag string, look doc.Span) {
	name := strings.Trim(tag, "</ >")
	style := map[string]doc.Style{"sub": doc.Subscript, "sup": doc.Superscript, "kbd": doc.Mono}[name]
	switch {
	case name == "br":
		p.add(look, "\n")
	case style != 0 && tag[1] == '/':
		p.tags &^= style
	case style != 0:
		p.tags |= style
	case !strings.HasPrefix(tag, "<!--"):
		p.add(look, tag)
	}
}
