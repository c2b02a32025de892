// Tangled from book/0-foundations/30-diagnostics.md.

package source

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// A Diagnostic says what is wrong at one place in the source.
type Diagnostic struct {
	Pos     Pos
	Message string
}

// String returns FILE:LINE:COL: and the message, then the line and a caret.
func (d Diagnostic) String() string {
	head := d.Pos.String() + ": " + d.Message
	if r := []rune(head); len(r) > 2000 { // it quotes an enormous name
		head = string(r[:1000]) + "..." + string(r[len(r)-200:])
	}
	line, before := d.Pos.File.Line(d.Pos.Line()), d.Pos.before()
	if strings.TrimSpace(line) == "" {
		return head
	}
	left, right := excerpt(before, line[len(before):])
	return head + "\n    " + left + right + "\n    " + blank(left) + "^"
}

// blank returns white space that is as wide as s on a terminal.
func blank(s string) string {
	var b strings.Builder
	for _, r := range s {
		switch kind := width.LookupRune(r).Kind(); {
		case r == '\t':
			b.WriteByte('\t')
		case unicode.In(r, unicode.Mn, unicode.Me):
		case kind == width.EastAsianWide, kind == width.EastAsianFullwidth:
			b.WriteString("  ")
		default:
			b.WriteByte(' ')
		}
	}
	return b.String()
}

// excerpt makes the two halves of a line short and safe to print.
func excerpt(before, after string) (left, right string) {
	const reach = 80 // characters on each side
	if r := []rune(before); len(r) > reach {
		before = "..." + string(r[len(r)-reach:])
	}
	if r := []rune(after); len(r) > reach {
		after = string(r[:reach]) + "..."
	}
	return strings.Map(visible, before), strings.Map(visible, after)
}

func visible(r rune) rune {
	if r == '\t' || unicode.IsGraphic(r) {
		return r
	}
	return ' '
}

// Quote returns line n as a message should show it: without its
// indentation, cut if it is long, and with no control characters.
func (f *File) Quote(n int) string {
	_, text := excerpt("", strings.TrimSpace(f.Line(n)))
	return text
}

// An ErrorList is the error that a compiler returns for a wrong program.
type ErrorList []Diagnostic

// Error returns the diagnostics, one after another.
func (list ErrorList) Error() string {
	parts := make([]string, len(list))
	for i, d := range list {
		parts[i] = d.String()
	}
	if len(list) >= MaxErrors {
		parts = append(parts, "too many errors; stopping here")
	}
	return strings.Join(parts, "\n")
}

// Errorf returns an [ErrorList] of one diagnostic.
func Errorf(pos Pos, format string, args ...any) error {
	return ErrorList{{pos, fmt.Sprintf(format, args...)}}
}

// Diagnostics collects the errors of one compilation. It keeps the first
// on each line, and at most [MaxErrors]. The zero value is ready for use.
type Diagnostics struct {
	list  ErrorList
	heard int // how many were offered, kept or not
}

// Errorf records an error at pos, formatted as by [fmt.Sprintf].
func (d *Diagnostics) Errorf(pos Pos, format string, args ...any) {
	sameLine := func(old Diagnostic) bool {
		return old.Pos.File == pos.File && old.Pos.Line() == pos.Line()
	}
	if !d.Full() && !slices.ContainsFunc(d.list, sameLine) {
		d.list = append(d.list, Diagnostic{pos, fmt.Sprintf(format, args...)})
	}
	d.heard++
}

// Len returns the number of errors kept.
func (d *Diagnostics) Len() int { return len(d.list) }

// Full reports whether further errors will be ignored, so that the
// compiler may as well stop.
func (d *Diagnostics) Full() bool {
	return len(d.list) >= MaxErrors || d.heard >= 10*MaxErrors
}

// Err returns the errors as a sorted [ErrorList], or nil if there are none.
func (d *Diagnostics) Err() error {
	if len(d.list) == 0 {
		return nil
	}
	rank := func(f *File) int {
		return slices.IndexFunc(d.list, func(e Diagnostic) bool {
			return e.Pos.File == f
		})
	}
	return ErrorList(slices.SortedFunc(slices.Values(d.list),
		func(a, b Diagnostic) int {
			return cmp.Or(rank(a.Pos.File)-rank(b.Pos.File),
				a.Pos.Offset-b.Pos.Offset)
		}))
}
