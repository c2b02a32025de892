package highlight

import "pentad/weave/internal/doc"

// lexOther leaves the text plain: the playground meets only the book's own
// languages, and need not carry chroma's hundreds.
func lexOther(_, text string) []doc.Token { return []doc.Token{{Text: text}} }
