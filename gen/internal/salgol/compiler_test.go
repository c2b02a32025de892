// Tangled from book/4-s-algol/20-syntax.md.

package salgol

import (
	"errors"
	"strings"
	"testing"

	"pentad/gen/internal/scode"
	"pentad/gen/machine"
	"pentad/gen/source"
)

func fileOf(text string) *source.File {
	return source.NewFile("t.sal", []byte(text))
}

func squeeze(s string) string { return strings.Join(strings.Fields(s), " ") }

func TestTree(t *testing.T) {
	v, err := Tree(fileOf("let a = 1 - 2 - 3.0"))
	want := "program\n  let a\n    - : real\n      - : int\n" +
		"        1 : int\n        2 : int\n      3.0 : real\n"
	if err != nil || v.String() != want {
		t.Errorf("got %v\n%s", err, v)
	}
}

func FuzzCompile(f *testing.F) {
	for _, seed := range []string{
		`let v = vector 1::2, 0::1 of "a"; v(1, 0) := v(2)(1) ++ "b"`,
		"structure s(real r; pntr p)\nlet a = s(1, nil); write a(r), a is s",
		"forward g(int -> real)\nprocedure g(int n -> real); n\nwrite g(1)",
		"procedure p((real -> real) f; structure c(int i)); write f(c(1)(i))" +
			"\nstructure d(int j); p(sin, d)",
		`write case 1 of 2.5, 1 : 1; 3 : 2.0; default : { let a = 1; -a }`,
		`for i = 3 to 1 by -1 do repeat write "ab"(1|i) while ~eof do abort`,
		`write @1 of cbool[1 < 2 or readb](1), fformat(pi, 1, 2) ! note`,
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		p, err := Compile(fileOf(text))
		if err != nil {
			if !errors.As(err, new(source.ErrorList)) {
				t.Fatal(err)
			}
			return
		}
		if _, err := scode.Restore(p.Save()); err != nil {
			t.Fatal(err)
		}
		p.CollectAlways = true
		cfg := machine.Config{MaxSteps: 2000, Memory: 1 << 16}
		if err := p.Run(t.Context(), cfg); machine.ExitStatus(err)%3 != 0 {
			t.Fatal(err)
		}
	})
}
