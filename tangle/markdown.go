package tangle

import (
	"path"
	"regexp"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/text"
)

// misspeltHeader matches what was surely meant to name a chunk. To pass over
// such a block as a mere illustration would drop its code without a word.
var misspeltHeader = regexp.MustCompile(`^(<<.*>|<.*>>)\s*(\+?\s*=|=\s*\+|\+|\+?==|\+\+=|\+?≡)$|^<<.*>>\+?=[\s\p{Z}]`)

// spoiltFence matches a line of prose that was meant to open a fenced block.
var spoiltFence = regexp.MustCompile("^\\s*```+\\w[^`]*(`[^`]+)+`?$")

// parse finds the chapter's chunks and counts its prose.
func (ch *Chapter) parse(errs *ErrorList) {
	ch.Text = decode(ch.saved)
	if err := checkLength(ch.Path, ch.Text); err != nil {
		*errs = append(*errs, err...)
		return
	}
	r := chapterReader{Chapter: ch, src: []byte(ch.Text), errs: errs, line: 1}
	r.outline = parseBlocks(r.src)
	if r.refused != 0 {
		errs.add(Pos{ch.Path, r.refused}, "past the limit on nested Markdown: %d blocks deep, and %d lines in all blocks",
			maxNesting, maxBlockLines)
		return
	}
	r.block(r.root)
}

// A chapterReader walks the outline of a chapter.
type chapterReader struct {
	*Chapter
	*outline
	src          []byte
	errs         *ErrorList
	offset, line int // a place already reached, from which to count lines
}

// pos returns the position of a segment. Segments must be asked for in order.
func (r *chapterReader) pos(s text.Segment) Pos {
	r.line += strings.Count(r.Text[r.offset:s.Start], "\n")
	r.offset = s.Start
	return Pos{r.Path, r.line}
}

func (r *chapterReader) block(n ast.Node) {
	segs := n.Lines().Sliced(0, n.Lines().Len())
	switch n := n.(type) {
	case *ast.FencedCodeBlock:
		if len(segs) > 0 {
			r.fence(n, segs)
		}
	case *ast.Paragraph, *ast.TextBlock, *ast.Heading:
		r.prose(segs)
	}
	for child := n.FirstChild(); child != nil; child = child.NextSibling() {
		if child.Type() == ast.TypeBlock {
			r.block(child)
		}
	}
}

func (r *chapterReader) prose(segs []text.Segment) {
	for _, seg := range segs {
		line := r.segment(seg)
		if _, _, ok := parseHeader(line); ok {
			r.errs.add(r.pos(seg), "%s stands outside a fenced block", strings.TrimSpace(line))
		}
		if spoiltFence.MatchString(line) {
			r.errs.add(r.pos(seg), "a backquote on this line stops it from opening a fenced block: remove it, or fence with ~~~")
		}
		for range strings.FieldsSeq(line) {
			r.words++
		}
	}
}

// fence adds a fenced block to the chapter, if it is a chunk.
func (r *chapterReader) fence(n *ast.FencedCodeBlock, segs []text.Segment) {
	first, pos := strings.TrimSpace(r.segment(segs[0])), r.pos(segs[0])
	name, continues, ok := parseHeader(first)
	if !ok {
		if misspeltHeader.MatchString(first) {
			r.errs.add(pos, "%s does not name a chunk: write <<name>>= or <<name>>+= alone on the line", first)
		}
		return
	}
	if last := segs[len(segs)-1]; !r.closed[n] && last.Stop < len(r.Text) {
		r.errs.add(Pos{r.Path, pos.Line + len(segs)},
			"this line ends the list item or quotation, and so cuts <<%s>> short; indent it like the fence", name)
	}
	start := segs[0].Start
	c := &Chunk{
		Name: name, Lang: string(n.Language(r.src)), Continues: continues,
		Chapter: r.Chapter, Line: pos.Line, Lines: make([]Line, len(segs)-1),
		margin: r.Text[strings.LastIndexByte(r.Text[:start], '\n')+1 : start],
	}
	if file, ok := strings.CutPrefix(name, "file "); ok {
		c.File = path.Clean(file)
	}
	for i, seg := range segs[1:] {
		c.Lines[i].Text = r.segment(seg)
	}
	r.Chunks = append(r.Chunks, c)
}

// segment returns one line of a block.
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
