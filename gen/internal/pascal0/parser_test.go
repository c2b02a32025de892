// Tangled from book/1-pascal0/40-parser.md.

package pascal0

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"pentad/gen/source"
)

func errorsIn(text string, opt Options) (got []string) {
	_, err := Compile(fileOf(text), opt)
	var list source.ErrorList
	errors.As(err, &list)
	for _, d := range list {
		got = append(got, fmt.Sprintf("%d: %s", d.Pos.Line(), d.Message))
	}
	return got
}

// wantErrors checks that, for both machines, text has just these errors.
func wantErrors(t *testing.T, text string, want ...string) {
	t.Helper()
	for _, m := range []string{"risc", "stack"} {
		got := errorsIn(text, Options{Machine: m})
		ok := len(got) == len(want)
		for i := 0; ok && i < len(got); i++ {
			ok = strings.Contains(got[i], want[i])
		}
		if !ok {
			t.Errorf("%s: %.200s\ngot  %q\nwant %q", m, text, got, want)
		}
	}
}

func TestRecovery(t *testing.T) {
	const head = "program p; var a: integer; begin\n"
	wantErrors(t, head+"a := 1\na := 2\na := 3 end.",
		`2: expected ";"`, `3: expected ";"`)
	wantErrors(t, head+"a := (1;\nif a < 1 write(a);\na := ] ] 1;\nend.",
		`2: expected ")"`, `3: expected "then"`, "4: expected a value")
	wantErrors(t, head+"if a = 1 then a := 2;\nelse a := 3 end.",
		`3: this "else" has no "if"`)
	wantErrors(t, head+"while a < 1 do begin\na := 1\nend.",
		`4: expected "end"`)
	wantErrors(t, head+"end", `2: expected "." before the end of the file`)
	wantErrors(t, head+"end. Notes: it's {unfinished")
	wantErrors(t, "", `expected "program"`)
	wantErrors(t, head+"a := 1;\n) a := 2 end.", "3: expected a statement")
	wantErrors(t, "program p;\nn: integer;\nprocedure q;\nn := 1 end;\nbegin end.",
		`2: expected "var"`, `4: expected "begin"`)
}

func TestNestingIsBounded(t *testing.T) {
	for _, c := range [][2]string{
		{"begin write(", "("}, {"begin if ", "not "}, {"", "begin "},
		{"var a: ", "array [1..1] of "}, {"", "procedure q; "},
	} {
		wantErrors(t, "program p; "+c[0]+strings.Repeat(c[1], 50_000),
			"nested more than 1000 deep")
	}
}

func TestTree(t *testing.T) {
	view, err := Tree(fileOf(`program p; var a: array [1..2] of integer;
		begin a[1] := -1 - 2 * a[2]; write(a[1]) end.`))
	want := `program p
  variable a: array [1..2] of integer
  begin
    :=
      [ ]
        a
        1
      -
        -
          1
        *
          2
          [ ]
            a
            2
    call write
      [ ]
        a
        1
`
	if err != nil || view.String() != want {
		t.Errorf("got %v\n%s", err, view)
	}
}
