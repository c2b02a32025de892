package tangle

import (
	"path"
	"strings"
)

// A use is one expansion of a definition. A chunk that is referred to twice
// has two.
type use struct {
	outer  *use   // the use that holds the reference; nil for the root
	chunk  *Chunk // the reference is chunk.Lines[index]
	index  int
	indent string // what this reference and those around it pass on
}

// An expander replaces references by the lines that they stand for.
type expander struct {
	root  *Chunk
	spent *budget
	isGo  bool
	state goState // at the end of the last line
	lines []FileLine
}

func expandFile(root *Chunk, spent *budget) (*File, error) {
	lines, err := expand(root, spent)
	if err != nil {
		return nil, err
	}
	return &File{Path: root.File, Root: root, Lines: addHeader(root, lines)}, nil
}

// expand returns the lines of a definition and its continuations.
func expand(def *Chunk, spent *budget) ([]FileLine, error) {
	e := expander{root: def, spent: spent}
	e.isGo = isGo(def.File) || def.File == "" && def.Lang == "go"
	err := e.chunk(def, new(use), 0)
	return e.lines, err
}

func (e *expander) chunk(def *Chunk, via *use, depth int) error {
	for _, part := range def.Parts {
		for i, line := range part.Lines {
			err := e.spent.spend(e.root.Pos(), e.root.Name, depth, len(via.indent)+len(line.Text))
			if err != nil {
				return err
			}
			if line.Ref == nil {
				e.emit(FileLine{Text: line.Text, Chunk: part, Index: i, via: via})
				continue
			}
			inner := &use{via, part, i, via.indent + indentOf(line.Text)}
			if err := e.chunk(line.Ref, inner, depth+1); err != nil {
				return err
			}
		}
	}
	return nil
}

func (e *expander) emit(l FileLine) {
	before := e.state
	if e.isGo {
		e.state = before.after(l.Text)
	}
	if l.Text != "" && before != inRawString {
		l.Text = l.via.indent + l.Text
	}
	e.lines = append(e.lines, l)
}

func isGo(file string) bool { return path.Ext(file) == ".go" }

// A goState tells which token of Go, if any, is open at the end of a line.
type goState int

const (
	inCode goState = iota
	inRawString
	inComment
)

// after returns the state at the end of a line that begins in state s.
// Backquotes in comments, strings and rune literals open nothing.
func (s goState) after(line string) goState {
	for i := 0; i < len(line); i++ {
		switch c := line[i]; {
		case s == inRawString:
			if c == '`' {
				s = inCode
			}
		case s == inComment:
			if strings.HasPrefix(line[i:], "*/") {
				s, i = inCode, i+1
			}
		case c == '`':
			s = inRawString
		case c == '"' || c == '\'':
			for i++; i < len(line) && line[i] != c; i++ {
				if line[i] == '\\' {
					i++
				}
			}
		case c == '/' && strings.HasPrefix(line[i:], "//"):
			return s
		case c == '/' && strings.HasPrefix(line[i:], "/*"):
			s, i = inComment, i+1
		}
	}
	return s
}
