// Tangled from book/4-s-algol/70-library.md.

package scode

import (
	"math"
	"strconv"
	"strings"
	"testing"
)

func TestFormats(t *testing.T) {
	for _, c := range [][2]string{
		{fformat(3.14159, 4, 2), "    3.14"},
		{fformat(-3.14159, 4, 2), "   -3.14"},
		{fformat(0.5, 0, 2), " 0.50"}, {fformat(2.5, 2, 0), "  3."},
		{fformat(9.999, 1, 2), " 10.00"}, {fformat(2.675, 1, 2), " 2.67"},
		{fformat(0.004, 1, 1), " 0.0"}, {fformat(0.05, 1, 1), " 0.1"},
		{fformat(0, 2, 1), "  0.0"}, {fformat(10, 1, 1), " ->   10. <- "},
		{fformat(0.1, 1, 20), " 0.10000000000000000000"},
		{eformat(1234.5, 1, 3), " 1.235e+03"}, {eformat(0, 1, 2), " 0.00e+00"},
		{eformat(1234.5, 2, 3), " 12.345e+02"}, {eformat(5, 0, 1), " 0.5e+01"},
		{eformat(-0.00125, 1, 2), "-1.25e-03"},
		{eformat(1, -1, 0), " ->   1. <- "},
		{gformat(0), "0."}, {gformat(-1), " -1."}, {gformat(0.5), " 0.5"},
		{gformat(123.456), "  123.456"}, {gformat(0.05), " 5.e-02"},
		{gformat(1e10), " 1.e+10"}, {gformat(1.0 / 3), " 0.3333333333333333"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}

func FuzzGformatReadsBack(f *testing.F) {
	for _, x := range []float64{0.1, 1e5, -1e23, 5e-324, math.MaxFloat64} {
		f.Add(x)
	}
	f.Fuzz(func(t *testing.T, x float64) {
		if x-x != 0 {
			t.Skip("S-algol has no such real")
		}
		text := strings.TrimSpace(gformat(x))
		if y, err := strconv.ParseFloat(text, 64); err != nil || x != y {
			t.Errorf("%v was written as %s", x, text)
		}
	})
}
