// Tangled from book/2-pascal-p/62-statement-patterns.md.

package generate

import "testing"

func TestStatementPatterns(t *testing.T) {
	wantCode(t, "while odd(i) do i := 0", "LDO ODD FJP LDC SRO UJP")
	wantCode(t, "repeat i := 0 until odd(i)", "LDC SRO LDO ODD FJP")
	wantCode(t, "i := i; x := i", "LDO FLT SRO")
	wantCode(t, "a[1] := p^", "LAO LDO MOV")
	wantCode(t, "read(d)", "LAO LAO CSP LDO CHK SRO")
	wantCode(t, "case i of 1: ; 3: end", "LDO CHK DEC XJP UJP UJC UJP UJP")
	wantCode(t, "case i of 1, 5000: end",
		"LDO SRO LDO LDC NEQ FJP LDO LDC NEQ FJP UJC")
	wantCode(t, "for d := 0 to 9 do",
		"LDC SRO LDO LDC LEQ FJP LDO LDC LES FJP LDO INC SRO UJP")
}
