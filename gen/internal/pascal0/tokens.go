// Tangled from book/1-pascal0/20-scanner.md.

package pascal0

import (
	"fmt"
	"unicode/utf8"

	"pentad/gen/source"
)

// Tokens lists the tokens of a file, each with its place and its kind.
func Tokens(file *source.File) (source.View, error) {
	var view source.View
	s := scanner{file: file}
	line, col, last := 0, 0, 0
	for s.scan(); s.kind != tEOF; s.scan() {
		if pos := file.Pos(s.pos); pos.Line() != line {
			line, col = pos.Line(), pos.Col()
		} else {
			col += utf8.RuneCountInString(file.Text[last:s.pos])
		}
		last = s.pos
		family := "symbol"
		switch {
		case s.kind == tName:
			family = "name"
		case s.kind == tNumber:
			family = "number"
		case spelling[s.kind][0] >= 'a':
			family = "keyword"
		}
		place := fmt.Sprintf("%d:%d", line, col)
		view.Addf(line, "", "%-7s %-8s %s", place, family, s.text)
	}
	return view, s.errs.Err()
}
