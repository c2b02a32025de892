// Tangled from book/2-pascal-p/30-scopes.md.

package types

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/source"
)

// try checks each case as the body of a procedure that follows globals.
func try(t *testing.T, d syntax.Dialect, globals, cases string) {
	t.Helper()
	cases = strings.ReplaceAll(strings.TrimSpace(cases), "\n\t", " ")
	for line := range strings.SplitSeq(cases, "\n") {
		code, want, _ := strings.Cut(line, " ~ ")
		decls, body, ok := strings.Cut(code, "|")
		if !ok {
			decls, body = "", code
		}
		text := "program t(input, output);\n" + globals +
			"\nprocedure test;\n" + decls + "\nbegin\n" +
			strings.ReplaceAll(body, "; ", ";\n") + "\nend;\nbegin end."
		expect(t, Config{Dialect: d}, text, code, want)
	}
}

func expect(t *testing.T, cfg Config, text, title, want string) *Program {
	t.Helper()
	prog, err := Check(source.NewFile("t.pas", []byte(text)), cfg)
	tree, isTree := strings.CutPrefix(want, "= ")
	var list source.ErrorList
	errors.As(err, &list)
	switch {
	case want != "" && !isTree:
		if len(list) != 1 || !strings.Contains(list[0].Message, want) {
			t.Errorf("%s\n got %v\nwant %s", title, err, want)
		}
	case err != nil:
		t.Errorf("%s\n got %v", title, err)
	case isTree:
		var words []string
		for _, line := range prog.Tree() {
			if line.Proc == "test" && strings.HasPrefix(line.Text, " ") {
				words = append(words, strings.Fields(line.Text)...)
			}
		}
		if got := strings.Join(words, " "); got != tree {
			t.Errorf("%s\n got %s\nwant %s", title, got, tree)
		}
	}
	return prog
}

// BenchmarkCheck gives the time for a line, at two sizes of program.
func BenchmarkCheck(b *testing.B) {
	const proc = `procedure p%d(var a: row; n: integer);
		var i: integer; x: real;
		begin { the sum of the squares }
			for i := 1 to n do x := x + sqr(a[i] - 0.5);
			if x > n then writeln('large', x:8:2) else a := a * x
		end;
`
	for _, lines := range []int{6000, 60000} {
		text := []byte("program t; type row = array [1..99] of real;")
		for i := range lines / 6 {
			text = fmt.Appendf(text, proc, i)
		}
		file := source.NewFile("t.pas", append(text, "begin end."...))
		b.Run(fmt.Sprint(lines), func(b *testing.B) {
			for b.Loop() {
				_, err := Check(file, Config{Dialect: syntax.Vector()})
				if err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(b.Elapsed())/float64(b.N*lines), "ns/line")
		})
	}
}

func TestScopes(t *testing.T) {
	try(t, syntax.ISO(), "const n = 1; var total: integer;", `
const n = 2; | total := n ~ = total := 2
const true = false; var b: boolean; | b := true ~ = b := false
totl := 1; totl := totl + 1 ~ did you mean "total"?
var a, A: char; | ~ "A" is already declared in this block, as a variable
const a = n; n = 2; | ~ has already used it
const n = n; | ~ has already used it
var b: byte; | ~ Vector Pascal has it, but ISO Pascal does not
with nobody do x := y ~ "nobody" is not declared
total := integer ~ "integer" is a type`)
	try(t, syntax.P(), "const n = 1;", `const a = n; n = 2; |`)
}
