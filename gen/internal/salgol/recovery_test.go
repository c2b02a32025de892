// Tangled from book/4-s-algol/28-recovery.md.

package salgol

import (
	"strings"
	"testing"

	"pentad/gen/source"
)

func TestNestingIsBounded(t *testing.T) {
	for _, shape := range [][2]string{
		{"", "("}, {"", "{"}, {"", "~"}, {"", "- "}, {"", "if "},
		{"", "procedure p;"}, {"", "{procedure p;"}, {"", "vector "},
		{"forward f", "("}, {"forward f(", "*"},
		{"let v = vector ", "1::1,"},
	} {
		_, err := Compile(fileOf(shape[0] + strings.Repeat(shape[1], 50000)))
		if list, ok := err.(source.ErrorList); !ok || len(list) != 1 {
			t.Errorf("%q: %.200v", shape, err)
		}
	}
}
