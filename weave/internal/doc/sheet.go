package doc

// A Sheet is one version of a handout. It stands alone: it holds no Chunk, Answer
// or Excerpt, and its only links to chapters are to sheets of the same course.
type Sheet struct {
	Of      *Chapter // the handout as it was written; links lead to this
	Name    string   // of its files, without their extension
	Course  string   // the course's title, if this is not the course's own sheet
	Version string   // a warning that it has the answers, or empty
	Card    bool     // it is to be set small, in columns
	Blocks  []Block
}

// An Excerpt stands in a handout for parts of a chapter of the book.
type Excerpt struct {
	leaf
	Chapter string   // its path from the top of the book
	Line    int      // of the fence
	Lines   []string // in the fence; each selects something
}
