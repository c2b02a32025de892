// Tangled from book/0-foundations/20-source.md.

// Package source turns files into clean text, names positions in that
// text, and reports errors at those positions.
package source

import (
	"fmt"
	"sort"
	"strings"
	"unicode/utf8"
)

// The limits on a source file.
const (
	MaxSize   = 16 << 20 // bytes in one file
	MaxDepth  = 1000     // constructs nested in one another
	MaxErrors = 20       // diagnostics reported in one run
)

// A File is the clean text of a source file. It never changes.
type File struct {
	Name   string // as the user gave it
	Text   string // as [Decode] returns it
	starts []int  // the offset of each line
}

// NewFile decodes data and indexes its lines.
func NewFile(name string, data []byte) *File {
	f := &File{Name: name, Text: Decode(data)}
	offset := 0
	for line := range strings.Lines(f.Text) {
		f.starts = append(f.starts, offset)
		offset += len(line)
	}
	return f
}

// Lines returns the number of lines.
func (f *File) Lines() int { return len(f.starts) }

// Line returns line n, counted from 1, without its line feed.
// It returns "" if there is no such line, or no file.
func (f *File) Line(n int) string {
	if f == nil || n < 1 || n > len(f.starts) {
		return ""
	}
	line, _, _ := strings.Cut(f.Text[f.starts[n-1]:], "\n")
	return line
}

// A Pos is a place in a file. The zero Pos is no place at all.
type Pos struct {
	File   *File
	Offset int // in bytes, within File.Text
}

// Pos returns the position of the byte at offset.
func (f *File) Pos(offset int) Pos { return Pos{f, offset} }

// Line returns the number of p's line, from 1, or 0 for the zero Pos.
func (p Pos) Line() int {
	if p.File == nil {
		return 0
	}
	return max(1, sort.SearchInts(p.File.starts, p.Offset+1))
}

// Col returns p's column, counted in characters from 1.
func (p Pos) Col() int { return utf8.RuneCountInString(p.before()) + 1 }

// before returns the part of p's line that precedes p.
func (p Pos) before() string {
	if p.File == nil || p.File.Lines() == 0 {
		return ""
	}
	n := p.Line()
	line := p.File.Line(n)
	return line[:max(0, min(p.Offset-p.File.starts[n-1], len(line)))]
}

// String returns the position as FILE:LINE:COL.
func (p Pos) String() string {
	if p.File == nil {
		return "-"
	}
	return fmt.Sprintf("%s:%d:%d", p.File.Name, p.Line(), p.Col())
}
