// Tangled from book/3-pascal-u/80-weighing.md.

package driver

import (
	"os"
	"strconv"
	"strings"
	"testing"

	"pentad/gen/machine"
)

func sample(t *testing.T, name string) []byte {
	text, err := os.ReadFile("../../testdata/u/" + name + ".p")
	if err != nil {
		t.Skip(err)
	}
	return text
}

func TestByteCodeFilesRun(t *testing.T) {
	for _, name := range []string{"c.b", "c.sc"} {
		text := sample(t, "calculator")
		files, err := Build(t.Context(), "c.p", text, name, Options{})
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

func TestByteCodeIsAsDenseAsTheManuals(t *testing.T) {
	for _, name := range []string{"calculator", "concordance", "patterns"} {
		view, err := Show("size", "c.p", sample(t, name), Options{})
		if err != nil {
			t.Fatal(err)
		}
		_, figure, _ := strings.Cut(view[len(view)-1].Text, "\t")
		if x, err := strconv.ParseFloat(figure, 64); err != nil || x > 1.625 {
			t.Errorf("%s takes %s bytes an instruction", name, figure)
		}
	}
}
