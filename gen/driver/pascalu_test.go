// Tangled from book/3-pascal-u/80-weighing.md.

package driver

import (
	"os"
	"strconv"
	"strings"
	"testing"

	"pentad/gen/machine"
)

func calculator(t *testing.T) []byte {
	text, err := os.ReadFile("../../testdata/u/calculator.p")
	if err != nil {
		t.Skip(err)
	}
	return text
}

func TestByteCodeFilesRun(t *testing.T) {
	for _, name := range []string{"c.b", "c.sc"} {
		files, err := Build(t.Context(), "c.p", calculator(t), name, Options{})
		if err != nil {
			t.Fatal(err)
		}
		p, err := Compile(name, files[0].Data, Options{})
		if err != nil {
			t.Fatal(err)
		}
		var out strings.Builder
		err = p.Run(t.Context(), machine.Config{Stdout: &out,
			Stdin: strings.NewReader("x = 6 * (7 + x)\n")})
		if err != nil || out.String() != "x = 42 in 5\n" {
			t.Errorf("%s: got %q, %v", name, &out, err)
		}
	}
}

func TestArraysDoNotTakeTheShortOffsets(t *testing.T) {
	const text = `program p; procedure q;
		var a: array[1..300] of char; i: integer; begin i := 1 end; begin end.`
	view, err := Show("code", "p.p", []byte(text), Options{})
	if err != nil || !strings.Contains(view.String(), "lstr10") {
		t.Errorf("got %v\n%s", err, view)
	}
}

func TestByteCodeIsAsDenseAsTheManuals(t *testing.T) {
	view, err := Show("size", "c.p", calculator(t), Options{})
	if err != nil {
		t.Fatal(err)
	}
	_, figure, _ := strings.Cut(view[len(view)-1].Text, "\t")
	if x, err := strconv.ParseFloat(figure, 64); err != nil || x > 1.625 {
		t.Errorf("%s bytes an instruction", figure)
	}
}
