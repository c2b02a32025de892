// Tangled from book/4-s-algol/69-reading.md.

package textio

import "bufio"

// Raw returns a Reader of the UTF-8 text in r, exactly as it stands.
// It takes from r only the characters that are taken from it.
func Raw(r *bufio.Reader) *Reader { return &Reader{r} }
