// Package doc is the model of a woven book: what each edition has to show, with
// nothing about how. By the time an edition sees it, everything is numbered,
// every link is resolved, code is highlighted and live blocks have been run.
package doc

// A Book is a whole woven book.
type Book struct {
	Title       string
	Chapters    []*Chapter    // in reading order; the first is the TitlePage
	Files       []*File       // what the chunks tangle to, by path
	Definitions []*Definition // the Go names that the chunks declare, by name

	Engine []byte // the playground's script; with none, there is no playground
}

// A Kind says what a chapter is to its book.
type Kind uint8

// The kinds of chapter.
const (
	TitlePage Kind = iota // the README.md at the top of the book
	Part                  // the README.md of a folder
	Ordinary
	Appendix
)

// A Chapter is one Markdown file. A book or folder that has no README.md is
// given an empty one.
type Chapter struct {
	Path   string // from the top of the book, with slashes
	Source string // the file, as errors name it
	Kind   Kind
	Number string   // "7", "IV" for a part, "B" for an appendix, or empty
	Part   *Chapter // the opening of the part that it is in, or nil
	Title  Text
	Blocks []Block

	// Card marks a handout that is a reference card.
	Card bool

	// Omitted marks a chapter that was not asked for. It can be linked to,
	// but its figures and live blocks are empty.
	Omitted bool
}

// Label returns "Chapter 7", "Part IV" or "Appendix B", or else "".
func (c *Chapter) Label() string {
	if c.Number == "" {
		return ""
	}
	return []string{Part: "Part ", Ordinary: "Chapter ", Appendix: "Appendix "}[c.Kind] + c.Number
}

// A File is the text that a root chunk tangles to.
type File struct {
	Path  string
	Root  *Chunk
	Lines []FileLine
}

// A FileLine is line Index of a chunk, indented. In the header Chunk is nil.
type FileLine struct {
	Indent string
	Tokens Line
	Chunk  *Chunk
	Index  int
}

// A Definition is the declaration of a Go constant, variable, type, function,
// method or field outside any function.
type Definition struct {
	Name    string // a method's is Type.Name
	Package string
	Kind    string // "const", "var", "type", "func", "method" or "field"
	Chunk   *Chunk
	Index   int // in Chunk.Lines
}
