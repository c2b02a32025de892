// Tangled from book/0-foundations/20-source.md.

package source

import (
	"fmt"
	"strings"
)

// A View shows a program at one stage of its compilation.
type View []ViewLine

// A ViewLine is a line of a [View], with its origin.
type ViewLine struct {
	Text string
	Line int    // in the main source file, or 0
	Proc string // the enclosing procedure, or ""
}

// Addf appends a line, formatted as by [fmt.Sprintf].
func (v *View) Addf(line int, proc, format string, args ...any) {
	text := strings.TrimRight(fmt.Sprintf(format, args...), " ")
	*v = append(*v, ViewLine{text, line, proc})
}

// String returns the text of all the lines.
func (v View) String() string {
	var b strings.Builder
	for _, line := range v {
		b.WriteString(line.Text)
		b.WriteByte('\n')
	}
	return b.String()
}
