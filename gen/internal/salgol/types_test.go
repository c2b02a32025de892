// Tangled from book/4-s-algol/32-types.md.

package salgol

import "testing"

func TestTypesAreEqualByShape(t *testing.T) {
	parse := func(text string) *typ { return newCompiler(fileOf(text)).part() }
	distinct := []string{"int", "*int", "*cint", "*c*int", "**int", "()",
		"(int)", "(-> int)", "((int), real -> *bool)", "structure(int)"}
	for i, a := range distinct {
		if got := parse(a).String(); got != a {
			t.Errorf("%s is spelt %s", a, got)
		}
		for j, b := range distinct {
			if equal(parse(a), parse(b)) != (i == j) {
				t.Errorf("comparing %s with %s", a, b)
			}
		}
	}
	if !equal(parse("(c*int, cint)"), parse("(*int, int)")) {
		t.Error("the outermost c was not ignored")
	}
}
