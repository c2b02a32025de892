// Tangled from book/0-foundations/70-text.md.

package textio

import (
	"bufio"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Pad writes s, after enough spaces to fill width. Like the other writing
// functions, it returns the first error that w has met.
func Pad(w *bufio.Writer, s string, width int) error {
	repeat(w, ' ', width-utf8.RuneCountInString(s))
	_, err := w.WriteString(s)
	return err
}

func repeat(w *bufio.Writer, c byte, n int) {
	for ; n > 0 && w.WriteByte(c) == nil; n-- {
	}
}

// Int writes n in a field of at least width characters.
func Int(w *bufio.Writer, n int64, width int) error {
	return Pad(w, strconv.FormatInt(n, 10), width)
}

// String writes s in exactly width characters, cutting it if need be.
func String(w *bufio.Writer, s string, width int) error {
	n := 0
	for i := range s {
		if n++; n > width {
			s = s[:i]
			break
		}
	}
	return Pad(w, s, width)
}

const maxPlaces = 1074

// Float writes x with an exponent, and as many digits as fill width.
func Float(w *bufio.Writer, x float64, width int) error {
	places := min(max(width-7, 1), maxPlaces)
	s := strconv.FormatFloat(x+0, 'e', places, 64) // -0 + 0 is 0
	if _, exp, _ := strings.Cut(s, "e"); len(exp) > 3 && places > 1 {
		s = strconv.FormatFloat(x, 'e', places-1, 64)
	}
	if s[0] != '-' {
		s = " " + s
	}
	return Pad(w, s, width)
}

// Fixed writes x with the given number of places after the point.
func Fixed(w *bufio.Writer, x float64, width, places int) error {
	places = max(places, 0)
	zeros := max(places-maxPlaces, 0)
	Pad(w, strconv.FormatFloat(x+0, 'f', places-zeros, 64), width-zeros)
	repeat(w, '0', zeros)
	_, err := w.Write(nil)
	return err
}
