// Tangled from book/0-foundations/70-text.md.

package textio

import (
	"bufio"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"
)

func outcome[T any](value T, err error) string {
	if err != nil {
		return err.Error()
	}
	return fmt.Sprint(value)
}

func TestNumbers(t *testing.T) {
	for _, c := range [][3]string{ // input, as an integer, as a real
		{"\r\n\f -128,", "-128", "-128"},
		{"+010.5e-1", "10", "1.05"},
		{"128", "128 in the input is outside -128..127", "128"},
		{"1e999", "1", "1e999 in the input is too large"},
		{"1.ex", "1", `an exponent in the input, found "x"`},
		{"- 1", `found " "`, `found " "`},
		{"ten 1", `an integer in the input, found "ten"`, `found "ten"`},
		{" ", "end of the input: expected an integer", "expected a number"},
	} {
		n := outcome(NewReader(strings.NewReader(c[0])).Int(-128, 127))
		x := outcome(NewReader(strings.NewReader(c[0])).Real())
		if !strings.HasSuffix(n, c[1]) || !strings.HasSuffix(x, c[2]) {
			t.Errorf("%q: got %q and %q, want %q", c[0], n, x, c[1:])
		}
	}
}

func TestLines(t *testing.T) {
	r := NewReader(strings.NewReader("one\r\ntwo"))
	got := fmt.Sprintln(r.EOLN(), r.SkipLine(), outcome(r.Line()),
		r.EOF(), r.EOLN(), r.SkipLine() == ErrEOF)
	if want := "false <nil> two true true true\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	r = NewReader(iotest.ErrReader(io.ErrClosedPipe))
	if got := outcome(r.Real()); r.EOF() || !strings.Contains(got, "closed") {
		t.Errorf("an unreadable file: %s", got)
	}
}

func TestWriting(t *testing.T) {
	var got strings.Builder
	w := bufio.NewWriter(&got)
	Int(w, -12, 5)
	Int(w, 345, 1)
	String(w, "éclair", 2)
	String(w, "é", 3)
	Float(w, -1234.5, 12)
	Float(w, 1e100, 10)
	Float(w, 2, 1)
	Fixed(w, 3.14159, 7, 2)
	Fixed(w, 0.5, 0, 2000)
	w.Flush()
	want := "  -12345éc  é-1.23450e+03 1.00e+100 2.0e+00   3.14" +
		"0.5" + strings.Repeat("0", 1999)
	if got.String() != want {
		t.Errorf("got %.60q, want %.60q", &got, want)
	}
}
