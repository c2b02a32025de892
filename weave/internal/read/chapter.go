package read

import (
	"fmt"
	"regexp"
	"sort"
	"strconv"
	"strings"
	"unicode"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	tables "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/text"

	"pentad/tangle"
	"pentad/weave/internal/doc"
	"pentad/weave/internal/highlight"
)

// maxNesting bounds lists, quotations and emphasis inside each other.
const maxNesting = 100

// A chapter is one Markdown file on its way into the model.
type chapter struct {
	*reader
	*doc.Chapter
	from   *tangle.Chapter
	src    []byte
	starts []int // the offset of each line
	depth  int   // of the node being converted

	anchors           map[string]bool
	sections, figures int
	inTests           bool
	links             []pendingLink
	examples          []*example
	files             map[string][]byte // what its file= blocks hold
}

func (c *chapter) errorf(line int, format string, args ...any) {
	if !c.Omitted {
		c.errs = append(c.errs, tangle.Error{Pos: tangle.Pos{File: c.Source, Line: line}, Msg: fmt.Sprintf(format, args...)})
	}
}

func (c *chapter) lineAt(offset int) int { return max(1, sort.SearchInts(c.starts, offset+1)) }

func markdown(src []byte) ast.Node {
	marks := map[extension.TypographicPunctuation][]byte{
		extension.LeftSingleQuote: []byte("‘"), extension.RightSingleQuote: []byte("’"),
		extension.LeftDoubleQuote: []byte("“"), extension.RightDoubleQuote: []byte("”"),
		extension.Apostrophe: []byte("’"), extension.Ellipsis: []byte("…"),
		extension.EnDash: nil, extension.EmDash: nil, extension.LeftAngleQuote: nil, extension.RightAngleQuote: nil,
	}
	return goldmark.New(goldmark.WithExtensions(extension.Table, extension.Strikethrough,
		extension.NewTypographer(extension.WithTypographicSubstitutions(marks)))).Parser().Parse(text.NewReader(src))
}

// parse converts the chapter, and hangs its blocks under their headings.
func (c *chapter) parse() {
	c.src, c.files = []byte(c.from.Text), map[string][]byte{}
	offset := 0
	for line := range strings.Lines(c.from.Text) {
		c.starts, offset = append(c.starts, offset), offset+len(line)
	}
	top, titled := &doc.Section{}, false
	open := []*doc.Section{top}
	for n := markdown(c.src).FirstChild(); n != nil; n = n.NextSibling() {
		h, isHeading := n.(*ast.Heading)
		switch {
		case isHeading && h.Level == 1 && !titled && len(open) == 1:
			c.Title, titled = c.inlines(h), true
			c.anchor(slug(c.Title.String()))
		case isHeading:
			s := c.section(h)
			for open[len(open)-1].Level >= s.Level {
				open = open[:len(open)-1]
			}
			open[len(open)-1].Blocks = append(open[len(open)-1].Blocks, s)
			open = append(open, s)
			c.inTests = open[1].Role == doc.Tests
		default:
			open[len(open)-1].Blocks = append(open[len(open)-1].Blocks, c.block(n)...)
		}
	}
	c.Blocks = top.Blocks
}

func (c *chapter) section(h *ast.Heading) *doc.Section {
	s := &doc.Section{Level: max(2, h.Level), Title: c.inlines(h)}
	s.ID = c.anchor(slug(s.Title.String()))
	switch title := s.Title.String(); {
	case s.Level > 2:
	case title == "Tests":
		s.Role = doc.Tests
	case title == "Exercises":
		s.Role = doc.Exercises
	case c.Number != "" && c.Kind != doc.Part:
		c.sections++
		s.Number = numbered(c.Chapter, c.sections)
	}
	return s
}

// numbered returns the number of a chapter's nth section, figure or chunk.
func numbered(c *doc.Chapter, n int) string {
	return strings.TrimPrefix(c.Number+"."+strconv.Itoa(n), ".")
}

// slug makes an anchor from a heading, as GitHub does.
func slug(s string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == ' ':
			return '-'
		case r == '-' || r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r):
			return unicode.ToLower(r)
		}
		return -1
	}, s)
}

// anchor claims id, with a number after it if it is taken.
func (c *chapter) anchor(id string) string {
	unique := id
	for n := 1; c.anchors[unique] || unique == ""; n++ {
		unique = id + "-" + strconv.Itoa(n)
	}
	c.anchors[unique] = true
	return unique
}

// enter guards a descent into n. If it says yes, the caller must leave.
func (c *chapter) enter(n ast.Node) bool {
	if c.depth == maxNesting {
		c.errorf(c.lineAt(n.Pos()), "the text is nested more than %d deep", maxNesting)
		return false
	}
	c.depth++
	return true
}

func (c *chapter) leave() { c.depth-- }

func (c *chapter) blocks(parent ast.Node) (blocks []doc.Block) {
	if !c.enter(parent) {
		return nil
	}
	defer c.leave()
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		blocks = append(blocks, c.block(n)...)
	}
	return blocks
}

var htmlComment = regexp.MustCompile(`(?s)<!--.*?-->`)

// block converts a node to the one block, or none, that it stands for.
func (c *chapter) block(n ast.Node) []doc.Block {
	var b doc.Block
	switch n := n.(type) {
	case *ast.Paragraph, *ast.TextBlock:
		if image, ok := n.FirstChild().(*ast.Image); ok && n.ChildCount() == 1 {
			b = c.picture(image)
		} else if n.HasChildren() {
			b = &doc.Paragraph{Text: c.inlines(n)}
		}
	case *ast.Heading:
		b = &doc.Section{Level: 4, ID: c.anchor(slug(c.inlines(n).String())), Title: c.inlines(n)}
	case *ast.ThematicBreak:
		b = new(doc.Rule)
	case *ast.List:
		list := &doc.List{Ordered: n.IsOrdered(), Tight: n.IsTight, Start: n.Start}
		for item := n.FirstChild(); item != nil; item = item.NextSibling() {
			list.Items = append(list.Items, c.blocks(item))
		}
		b = list
	case *ast.Blockquote:
		b = quotation(c.blocks(n))
	case *tables.Table:
		b = c.table(n)
	case *ast.FencedCodeBlock:
		b = c.fence(n)
	case *ast.CodeBlock:
		b = &doc.Code{Lines: highlight.Lines("", c.body(n))}
	case *ast.HTMLBlock:
		raw := c.body(n)
		if n.HasClosure() {
			raw += string(n.ClosureLine.Value(c.src))
		}
		if raw = strings.TrimSpace(htmlComment.ReplaceAllString(raw, "")); raw != "" {
			b = &doc.Paragraph{Text: doc.Styled(raw, 0)}
		}
	}
	if b == nil {
		return nil
	}
	return []doc.Block{b}
}

func (c *chapter) body(n ast.Node) string { return string(n.Lines().Value(c.src)) }

// quotation returns an Answer if the blocks open with that word in bold.
func quotation(blocks []doc.Block) doc.Block {
	if len(blocks) > 0 {
		p, ok := blocks[0].(*doc.Paragraph)
		if ok && len(p.Text) > 0 && p.Text[0].Style == doc.Strong && strings.TrimRight(p.Text[0].Text, ".:") == "Answer" {
			if p.Text = p.Text[1:]; len(p.Text) == 0 {
				return &doc.Answer{Blocks: blocks[1:]}
			}
			p.Text[0].Text = strings.TrimLeft(p.Text[0].Text, " ")
			return &doc.Answer{Blocks: blocks}
		}
	}
	return &doc.Quote{Blocks: blocks}
}

func (c *chapter) table(n *tables.Table) *doc.Table {
	t := new(doc.Table)
	for _, a := range n.Alignments {
		t.Columns = append(t.Columns, map[tables.Alignment]doc.Align{
			tables.AlignCenter: doc.Centre, tables.AlignRight: doc.Right}[a])
	}
	for row := n.FirstChild(); row != nil; row = row.NextSibling() {
		cells, blank := make([]doc.Text, len(t.Columns)), true
		for i, cell := 0, row.FirstChild(); cell != nil && i < len(cells); i, cell = i+1, cell.NextSibling() {
			cells[i] = c.inlines(cell)
			blank = blank && len(cells[i]) == 0
		}
		if row != n.FirstChild() {
			t.Rows = append(t.Rows, cells)
		} else if !blank {
			t.Head = cells
		}
	}
	return t
}
