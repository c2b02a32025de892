package tangle

import (
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

// An outline is the block structure of a Markdown text.
type outline struct {
	root    ast.Node
	closed  map[ast.Node]bool // the fenced blocks that have a closing fence
	work    int               // lines, counted once for each block that they lie in
	refused int               // the first line on which a limit was passed, or 0
}

// parseBlocks runs goldmark's block parsers, and none of its inline ones.
func parseBlocks(src []byte) *outline {
	o := &outline{closed: map[ast.Node]bool{}}
	parsers := parser.DefaultBlockParsers()
	for i, p := range parsers {
		parsers[i].Value = watched{p.Value.(parser.BlockParser), o}
	}
	o.root = parser.NewParser(parser.WithBlockParsers(parsers...)).Parse(text.NewReader(src))
	return o
}

// allow reports whether parsing is still within the limits.
func (o *outline) allow(r text.Reader, pc parser.Context) bool {
	if o.refused == 0 && (len(pc.OpenedBlocks()) > maxNesting || o.work > maxBlockLines) {
		line, _ := r.Position()
		o.refused = line + 1
	}
	return o.refused == 0
}

// watched wraps a block parser, to bound its work and to learn what the tree
// does not keep: whether a block was closed or merely ran out.
type watched struct {
	parser.BlockParser
	*outline
}

func (w watched) Open(parent ast.Node, r text.Reader, pc parser.Context) (ast.Node, parser.State) {
	if !w.allow(r, pc) {
		return nil, parser.NoChildren
	}
	node, state := w.BlockParser.Open(parent, r, pc)
	if node != nil {
		w.work++
	}
	return node, state
}

func (w watched) Continue(node ast.Node, r text.Reader, pc parser.Context) parser.State {
	if !w.allow(r, pc) {
		return parser.Close
	}
	w.work++
	state := w.BlockParser.Continue(node, r, pc)
	if state&parser.Continue == 0 && node.Kind() == ast.KindFencedCodeBlock {
		w.closed[node] = true
	}
	return state
}
