// Tangled from book/4-s-algol/70-library.md.

package scode

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
)

const shortest, exact = -1, 770

// digitsOf returns digits and point such that |x| is 0.digits * 10^point.
func digitsOf(x float64, precision int) (digits string, point int) {
	if x == 0 {
		return "", 0
	}
	text := strconv.FormatFloat(math.Abs(x), 'e', precision, 64)
	digits, exponent, _ := strings.Cut(text, "e")
	point, _ = strconv.Atoi(exponent)
	return strings.Replace(digits, ".", "", 1), point + 1
}

// fixed lays out x * 10^shift with w places before the point and d after.
func fixed(x float64, shift, w, d int) string {
	digits, point := digitsOf(x, shortest)
	if len(digits) > point+shift+d {
		digits, point = digitsOf(x, exact)
	}
	var n big.Int
	if keep := point + shift + d; keep >= 0 {
		digits += strings.Repeat("0", keep+1)
		n.SetString("0"+digits[:keep], 10)
		n.Add(&n, big.NewInt(int64(truth(digits[keep] >= '5'))))
	}
	sign, text := " ", fmt.Sprintf("%0*d", d+1, &n)
	if x < 0 {
		sign = "-"
	}
	pad := strings.Repeat(" ", max(w-max(point+shift, 1), 0))
	return pad + sign + text[:len(text)-d] + "." + text[len(text)-d:]
}

func fformat(x float64, w, d int) string {
	if _, point := digitsOf(x, shortest); d < 0 || max(point, 0) > w {
		return " -> " + gformat(x) + " <- "
	}
	return fixed(x, 0, w, d)
}

func eformat(x float64, w, d int) string {
	if w < 0 || d < 0 {
		return fformat(x, w, -1)
	}
	shift := 0
	if _, point := digitsOf(x, shortest); x != 0 {
		shift = w - point
	}
	return fixed(x, shift, w, d) + fmt.Sprintf("e%+03d", -shift)
}

func gformat(x float64) string {
	digits, point := digitsOf(x, shortest)
	switch size := math.Abs(x); {
	case x == 0:
		return "0."
	case size < 0.1 || size > 100000:
		return eformat(x, 1, len(digits)-1)
	}
	return fixed(x, 0, min(point+1, 6), max(len(digits)-point, 0))
}
