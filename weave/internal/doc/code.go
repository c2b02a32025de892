package doc

import "strings"

// A Class says how a token is highlighted.
type Class uint8

// The classes.
const (
	Plain Class = iota
	Keyword
	Type     // a predeclared name, or a register
	Literal  // a number
	String   // a string or character
	Comment  // or anything else that should recede
	Declared // a name where it is declared, or a label
	Wrong    // the message of a diagnostic
)

// A Token is a piece of a line of code.
type Token struct {
	Text  string
	Class Class
	Def   *Definition // what the name refers to, or declares
}

// A Line is one line of code. It may hold tabs, whose stops are four apart.
type Line []Token

// String returns the line's text.
func (l Line) String() string {
	var b strings.Builder
	for _, t := range l {
		b.WriteString(t.Text)
	}
	return b.String()
}

// A Code is a listing that is not tangled.
type Code struct {
	leaf
	Lang  string
	Name  string // of the file that it stands for, if any
	Lines []Line
}

// A Chunk is a definition of a named piece of code, or a continuation of one.
type Chunk struct {
	leaf
	Chapter   *Chapter
	ID        string // its anchor, unique in the chapter
	Number    string // "7.12"
	Name      string // for a root, the path
	File      *File  // of a root, otherwise nil
	Lang      string
	Continues bool
	InTests   bool // it stands in a Tests section
	Lines     []ChunkLine

	// Parts is the definition and then its continuations, this chunk among
	// them. UsedIn is the chunks that refer to the name.
	Parts, UsedIn []*Chunk
}

// A ChunkLine is a line of code, or a reference; then Tokens is its indentation.
type ChunkLine struct {
	Tokens Line
	Ref    *Chunk
}

// A Beside is source text set beside the code that it compiles to.
type Beside struct {
	leaf
	Rows []BesideRow
}

// A BesideRow is some source lines and their code. Either may be empty. The
// last of Source has the number Line; the code of a line can come in several
// runs, and then the line is in a row for each, with Again set after the first.
type BesideRow struct {
	Source, Code []Line
	Line         int
	Again        bool
}
