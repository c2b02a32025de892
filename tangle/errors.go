package tangle

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// An Error is a fault in a chapter or in a tangled file.
type Error struct {
	Pos Pos
	Msg string
}

// Error returns the message, led by its position.
func (e Error) Error() string { return e.Pos.String() + ": " + e.Msg }

// An ErrorList is the error returned for faults in the text, as opposed to
// failures to read or write it. It is sorted by position.
type ErrorList []Error

// Error returns the messages, one a line.
func (l ErrorList) Error() string {
	lines := make([]string, len(l))
	for i, e := range l {
		lines[i] = e.Error()
	}
	return strings.Join(lines, "\n")
}

func (l *ErrorList) add(pos Pos, format string, args ...any) {
	*l = append(*l, Error{pos, fmt.Sprintf(format, args...)})
}

// err returns the list in order and without repeats, or nil if it is empty.
func (l ErrorList) err() error {
	if len(l) == 0 {
		return nil
	}
	slices.SortStableFunc(l, func(a, b Error) int {
		return cmp.Or(
			cmp.Compare(a.Pos.File, b.Pos.File),
			cmp.Compare(a.Pos.Line, b.Pos.Line))
	})
	return slices.Compact(l)
}

func errorAt(pos Pos, format string, args ...any) error {
	return ErrorList{{pos, fmt.Sprintf(format, args...)}}
}
