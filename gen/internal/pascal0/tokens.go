// Tangled from book/1-pascal0/20-scanner.md.

package pascal0

import (
	"fmt"

	"pentad/gen/source"
)

// Tokens lists the tokens of a file, each with its place and its kind.
func Tokens(file *source.File) (source.View, error) {
	var view source.View
	s := scanner{file: file}
	for s.scan(); s.kind != tEOF; s.scan() {
		family := "symbol"
		switch {
		case s.kind == tName:
			family = "name"
		case s.kind == tNumber:
			family = "number"
		case spelling[s.kind][0] >= 'a':
			family = "keyword"
		}
		pos := file.Pos(s.pos)
		place := fmt.Sprintf("%d:%d", pos.Line(), pos.Col())
		view.Addf(pos.Line(), "", "%-7s %-8s %s", place, family, s.text)
	}
	return view, s.errs.Err()
}
