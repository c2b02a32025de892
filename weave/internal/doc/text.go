package doc

import "strings"

// A Text is a stretch of prose, cut wherever its look or its link changes.
type Text []Span

// A Span is text of one look. A "\n" in it is a forced line break.
type Span struct {
	Text  string
	Style Style
	Link  *Link // shared by all the spans of one link
}

// A Style is a set of looks.
type Style uint8

// The looks.
const (
	Emphasis Style = 1 << iota
	Strong
	Mono
	Struck
	Subscript
	Superscript
)

// A Link leads to at most one of URL, Chapter, File and Attachment. With none
// it names a file that lies outside the book, and is shown as plain text.
type Link struct {
	URL        string
	Chapter    *Chapter
	Anchor     string // the ID of a section, figure or chunk of Chapter, or empty
	File       *File
	Attachment *Attachment
}

// An Attachment is a file of the book that is not a chapter.
type Attachment struct {
	Path string // from the top of the book, with slashes
	Data []byte
}

// Styled returns s as a Text of one span.
func Styled(s string, style Style) Text { return Text{{Text: s, Style: style}} }

// String returns the text without its looks.
func (t Text) String() string {
	var b strings.Builder
	for _, s := range t {
		b.WriteString(s.Text)
	}
	return b.String()
}
