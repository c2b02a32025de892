package tangle

import (
	"path"
	"regexp"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

// misspeltHeader matches what was surely meant to name a chunk. To pass over
// such a block as a mere illustration would drop its code without a word.
var misspeltHeader = regexp.MustCompile(`^(<<.*>|<.*>>)\s*(\+?\s*=|=\s*\+|\+|==)$|^<<.*>>\+?=\s`)

// parse finds the chapter's chunks and counts its prose.
func (ch *Chapter) parse(errs *ErrorList) {
	ch.Text = decode(ch.saved)
	src := []byte(ch.Text)
	// Only blocks matter here, so the inline parsers are left out.
	p := parser.NewParser(parser.WithBlockParsers(parser.DefaultBlockParsers()...))
	offset, line := 0, 1
	visit := func(n ast.Node, entering bool) (ast.WalkStatus, error) {
		if !entering || n.Type() != ast.TypeBlock || n.Lines().Len() == 0 {
			return ast.WalkContinue, nil
		}
		switch n := n.(type) {
		case *ast.FencedCodeBlock:
			start := n.Lines().At(0).Start
			line += strings.Count(ch.Text[offset:start], "\n")
			offset = start
			ch.parseFence(n, src, line, errs)
		case *ast.Paragraph, *ast.TextBlock, *ast.Heading:
			for _, seg := range n.Lines().Sliced(0, n.Lines().Len()) {
				for range strings.FieldsSeq(ch.Text[seg.Start:seg.Stop]) {
					ch.words++
				}
			}
		}
		return ast.WalkSkipChildren, nil
	}
	_ = ast.Walk(p.Parse(text.NewReader(src)), visit) // visit never fails
}

// parseFence adds the block whose contents start at line, if it is a chunk.
func (ch *Chapter) parseFence(n *ast.FencedCodeBlock, src []byte, line int, errs *ErrorList) {
	segs := n.Lines().Sliced(0, n.Lines().Len())
	first := ch.segment(segs[0])
	name, continues, ok := parseHeader(first)
	if !ok {
		if first = strings.TrimSpace(first); misspeltHeader.MatchString(first) {
			errs.add(Pos{ch.Path, line},
				"%s does not name a chunk: write <<name>>= or <<name>>+= alone on the line", first)
		}
		return
	}
	start := segs[0].Start
	c := &Chunk{
		Name: name, Lang: string(n.Language(src)), Continues: continues,
		Chapter: ch, Line: line, Lines: make([]Line, len(segs)-1),
		margin: ch.Text[strings.LastIndexByte(ch.Text[:start], '\n')+1 : start],
	}
	if file, ok := strings.CutPrefix(name, "file "); ok {
		c.File = path.Clean(file)
	}
	for i, seg := range segs[1:] {
		c.Lines[i].Text = ch.segment(seg)
	}
	ch.Chunks = append(ch.Chunks, c)
}

// segment returns one line of a fenced block.
func (ch *Chapter) segment(s text.Segment) string {
	return strings.Repeat(" ", max(s.Padding, 0)) + strings.TrimSuffix(ch.Text[s.Start:s.Stop], "\n")
}

// parseHeader reads <<name>>= or <<name>>+=.
func parseHeader(line string) (name string, continues, ok bool) {
	line, ok = strings.CutSuffix(strings.TrimRight(line, " \t"), "=")
	if !ok {
		return "", false, false
	}
	line, continues = strings.CutSuffix(line, "+")
	name, ok = parseRef(line)
	return name, continues, ok
}

// parseRef reads a <<name>> that stands alone on its line. Runs of spaces in
// the name count as one.
func parseRef(line string) (name string, ok bool) {
	line = strings.Trim(line, " \t")
	if len(line) < 5 || !strings.HasPrefix(line, "<<") || !strings.HasSuffix(line, ">>") {
		return "", false
	}
	name = strings.Join(strings.Fields(line[2:len(line)-2]), " ")
	return name, name != ""
}

// indentOf returns the blanks and tabs that open a line.
func indentOf(line string) string {
	return line[:len(line)-len(strings.TrimLeft(line, " \t"))]
}
