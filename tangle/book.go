// Package tangle turns literate programs into source files.
//
// A literate program is a set of Markdown chapters. A fenced block whose first
// line is <<name>>= or <<name>>+= is a chunk, and a chunk named "file PATH" is
// the root of an output file. [Load] reads, links and expands the chapters;
// [Book.Write] brings a folder up to date with them.
package tangle

import (
	"fmt"
	"io/fs"
	"strings"
)

// A Book is a set of chapters whose chunks have been linked and expanded.
type Book struct {
	Chapters []*Chapter // in reading order
	Files    []*File    // in the order of their definitions

	folders []string // absolute paths of the folders that were searched
}

// A Chapter is one Markdown file.
type Chapter struct {
	Path   string   // as given to Load, or found under a folder given to it
	Text   string   // decoded to UTF-8, with every line ended by "\n"
	Chunks []*Chunk // in the order of the text

	abs   string // absolute path
	info  fs.FileInfo
	label string // what the headers of its files call it
	saved []byte // the bytes that Text was decoded from
	words int    // words of prose
}

// A Chunk is one fenced block: a definition, or a continuation of one.
type Chunk struct {
	Name      string   // between the brackets; "file PATH" for a root
	File      string   // the cleaned PATH of a root, otherwise empty
	Lang      string   // the first word after the opening fence
	Chapter   *Chapter // where it stands
	Line      int      // of the <<name>>= line; Lines[i] is at Line+1+i
	Continues bool     // written with +=
	Lines     []Line   // the body

	// Parts holds the definition of Name, then its continuations, this chunk
	// among them. UsedIn holds the chunks that refer to Name. Both are in
	// reading order, and are the same for all the parts.
	Parts, UsedIn []*Chunk

	margin string // what list items and block quotes put before each line
}

// A Line is one line of a chunk's body.
type Line struct {
	Text string // as written, without the line ending
	Ref  *Chunk // the definition that the line refers to, or nil for code
}

// A File is the text of one root.
type File struct {
	Path  string // relative to the output folder, with slashes
	Root  *Chunk // its definition
	Lines []FileLine
}

// A FileLine is one tangled line.
type FileLine struct {
	Text  string // without the line ending
	Chunk *Chunk // where it came from; nil in the file's header
	Index int    // in Chunk.Lines

	via *use // the expansion that Chunk was part of
}

// A Pos is a place in a file. Line counts from 1; 0 means the whole file.
type Pos struct {
	File string
	Line int
}

// String returns the position as file:line.
func (p Pos) String() string {
	if p.Line == 0 {
		return p.File
	}
	return fmt.Sprintf("%s:%d", p.File, p.Line)
}

// Pos returns the position of the line that names the chunk.
func (c *Chunk) Pos() Pos { return Pos{c.Chapter.Path, c.Line} }

func (c *Chunk) linePos(i int) Pos { return Pos{c.Chapter.Path, c.Line + 1 + i} }

// Origin returns the chapter line that l came from, or the zero Pos for a line
// of the file's header.
func (l FileLine) Origin() Pos {
	if l.Chunk == nil {
		return Pos{}
	}
	return l.Chunk.linePos(l.Index)
}

// Text returns the contents of the file.
func (f *File) Text() string { return joinLines(f.Lines) }

func joinLines(lines []FileLine) string {
	size := len(lines)
	for _, l := range lines {
		size += len(l.Text)
	}
	var b strings.Builder
	b.Grow(size)
	for _, l := range lines {
		b.WriteString(l.Text)
		b.WriteByte('\n')
	}
	return b.String()
}

// splitLines cuts text into lines, whether or not the last one is ended.
func splitLines(text string) []string {
	if text == "" {
		return nil
	}
	return strings.Split(strings.TrimSuffix(text, "\n"), "\n")
}
