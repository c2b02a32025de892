// Tangled from book/4-s-algol/48-clauses.md.

package salgol

import (
	"strings"
	"testing"
)

func TestPatterns(t *testing.T) {
	for text, want := range map[string]string{
		"while true do abort": "ldc.bool true; jumpf 5; " +
			"finish.op; jump 1",
		"repeat abort while true": "finish.op; ldc.bool true; " +
			"not.op; jumpf 1",
		"repeat {} while true do {}": "ldc.bool true; jumpf 4; jump 1",
		"for i = 2 to 99 do {}": "ldc.si 2; ldc.li 99; ldc.si 1; " +
			"for.test 6; for.step 4",
		"let x = if true then 1 else 2.5": "ldc.bool true; jumpf 5; " +
			"ldc.si 1; jump 7; ldc.real 2.5; jump 8; float.op 0; retract",
		"case 1 of 2, 3 : {}; default : {}": "ldc.si 1; ldc.si 2; " +
			"cjump int, 7; ldc.si 3; cjump int, 7; jump 8; jump 9; " +
			"erase.op int",
		"let b = true or false and true": "ldc.bool true; jumptt 6; " +
			"ldc.bool false; jumpff 6; ldc.bool true; retract",
	} {
		_, got, _ := strings.Cut(codeOf(t, text), "; ")
		if got = strings.TrimSuffix(got, " void, 8, 2"); got != want {
			t.Errorf("%s: got %s", text, got)
		}
	}
}
