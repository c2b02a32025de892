package doc

import (
	"image"
	"iter"

	"pentad/weave/internal/draw"
	"pentad/weave/internal/options"
)

// A Block is a pointer to a Section, Paragraph, List, Quote, Answer, Rule,
// Table, Figure, Drawing, Picture, Code, Chunk, Example, Beside or Trace; or,
// in a handout, to an Excerpt.
type Block interface{ children() []Block }

type leaf struct{}

func (leaf) children() []Block { return nil }

// All yields the blocks and all that they hold, in reading order.
func All(blocks []Block) iter.Seq[Block] {
	return func(yield func(Block) bool) { walk(blocks, yield) }
}

func walk(blocks []Block, yield func(Block) bool) bool {
	for _, b := range blocks {
		if !yield(b) || !walk(b.children(), yield) {
			return false
		}
	}
	return true
}

// A Role marks a section that editions treat specially.
type Role uint8

// The roles.
const (
	Body      Role = iota
	Exercises      // a numbered List, with an Answer in each item
	Tests          // folded on the screen and left out of print
)

// A Section is a heading and all that stands under it.
type Section struct {
	Level  int    // 2 for ##
	ID     string // its anchor, unique in the chapter
	Number string // "7.2"; only Body sections of level 2 have one
	Role   Role
	Title  Text
	Blocks []Block
}

// A Paragraph is running text.
type Paragraph struct {
	leaf
	Text Text
}

// A List is numbered from Start if it is Ordered. A Tight list has no space
// between its items.
type List struct {
	Ordered, Tight bool
	Start          int
	Items          [][]Block
}

// A Quote is a quotation or an aside.
type Quote struct{ Blocks []Block }

// An Answer is the answer to an exercise, without its opening word.
type Answer struct{ Blocks []Block }

// Labelled returns the answer's blocks, opened again by the word in bold.
func (a *Answer) Labelled() []Block {
	first, rest := &Paragraph{Text: Styled("Answer. ", Strong)}, a.Blocks
	if len(rest) > 0 {
		if p, ok := rest[0].(*Paragraph); ok {
			first.Text, rest = append(first.Text, p.Text...), rest[1:]
		}
	}
	return append([]Block{first}, rest...)
}

// A Rule is a break in the text.
type Rule struct{ leaf }

// An Align is the alignment of a column.
type Align uint8

// The alignments.
const (
	Left Align = iota
	Centre
	Right
)

// A Table has a cell for each of its Columns in each row, and in Head unless
// that is nil.
type Table struct {
	leaf
	Columns []Align
	Head    []Text
	Rows    [][]Text
	Form    bool // its empty cells are to be filled in by hand
}

// A Figure is a numbered and captioned display.
type Figure struct {
	ID      string // "figure-3", or its name= if it has one
	Number  string // "7.3"; empty if there is no caption
	Caption Text
	Blocks  []Block
}

// A Drawing is a diagram.
type Drawing struct {
	leaf
	*draw.Drawing
}

// A Picture is a raster image.
type Picture struct {
	leaf
	Image image.Image
	Alt   string
}

// An Example is a live block: a program, and what came of compiling and
// running it.
type Example struct {
	Name    string       // its name= or of=, if any
	Fence   options.List // as written
	Program Program
	View    string // what the playground first shows of it
	Source  *Code  // nil if the program is not to be shown
	Panels  []Panel
}

// A Program is all that is needed to run an example again.
type Program struct {
	File, Text    string
	Lang, Machine string // as the pentad command names them; Machine may be empty
	CPU, Level    string // as written after cpu= and O=
	Input         string
	Options       string // those of args=, set=, memory= and the like, as written
	Settings      map[string]string
	Files         map[string][]byte // units, descriptions and data
}

// A Panel is one result of an example.
type Panel struct {
	Title string // "input", "output", "asm · avx2"...
	Block Block
}

func (s *Section) children() []Block { return s.Blocks }
func (q *Quote) children() []Block   { return q.Blocks }
func (a *Answer) children() []Block  { return a.Blocks }
func (f *Figure) children() []Block  { return f.Blocks }

func (l *List) children() (all []Block) {
	for _, item := range l.Items {
		all = append(all, item...)
	}
	return all
}

func (e *Example) children() (all []Block) {
	if e.Source != nil {
		all = append(all, e.Source)
	}
	for _, p := range e.Panels {
		all = append(all, p.Block)
	}
	return all
}
