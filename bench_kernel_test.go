package pentad_test

// Array kernels: reading them, and making whole programs of them. A kernel
// is a txtar file. After a sentence and a blank line, its comment declares one
// variable a line, as name, type and dimensions. Its files are the same
// statements in "vector", "c" and perhaps "fpc". The line "inexact" allows
// for rounding when their results are compared.

import (
	"strings"
	"testing"
	"text/template"

	"github.com/rogpeppe/go-internal/txtar"
)

// An elementType says how each language declares an element, makes one from
// a number h in 0..250 or its position f, and reads one for the checksum.
type elementType struct {
	Pascal, PascalFill, PascalRead string
	C, CFill, CRead                string
}

// The reals are small multiples of a half, so sums are exact in any order.
var elementTypes = map[string]elementType{
	"real":    {"real", "(h mod 7 - 3) / 2", "", "float", "(h % 7 - 3) / 2.0", ""},
	"double":  {"double", "(h mod 7 - 3) / 2", "", "double", "(h % 7 - 3) / 2.0", ""},
	"integer": {"integer", "h - 100", "", "int", "h - 100", ""},
	"byte":    {"byte", "h", "", "unsigned char", "h", ""},
	"pixel":   {"pixel", "byte2pixel(h)", "pixel2byte", "signed char", "h - 128", " + 128"},
	"index":   {"integer", "(f * 101 + h) mod n", "", "int", "(f * 101 + h) % n", ""},
}

type variable struct {
	Name string
	Type elementType
	Dims []string
}

// Last returns the length of the variable's last dimension.
func (v variable) Last() string { return v.Dims[len(v.Dims)-1] }

// A shape gives the sizes of a kernel's arrays, and how they are declared.
type shape struct {
	name          string
	N, Rows, Cols int
	Dynamic       bool
}

type kernel struct {
	name            string
	Arrays, Scalars []variable
	Text            map[string]string
	tolerance       float64

	shape
	Checked, FPC bool
}

func readKernel(tb testing.TB, path string, s shape) kernel {
	archive := txtar.Parse([]byte(benchText(tb, path)))
	k := kernel{name: benchName(path), Text: map[string]string{}, shape: s}
	for _, f := range archive.Files {
		k.Text[f.Name] = string(f.Data)
	}
	_, declarations, _ := strings.Cut(string(archive.Comment), "\n\n")
	for line := range strings.Lines(declarations) {
		switch words := strings.Fields(line); {
		case words[0] == "inexact":
			k.tolerance = 1e-4
		case len(words) == 2:
			k.Scalars = append(k.Scalars, variable{words[0], elementTypes[words[1]], nil})
		default:
			k.Arrays = append(k.Arrays, variable{words[0], elementTypes[words[1]], words[2:]})
		}
	}
	return k
}

// program returns the whole program for the kernel in one language.
func (k kernel) program(tb testing.TB, language string) string {
	var text strings.Builder
	k.FPC = language == "fpc"
	t, err := template.ParseFiles(benchFiles(tb, "kernel.tmpl")...)
	if err == nil {
		err = t.ExecuteTemplate(&text, language, k)
	}
	if err != nil {
		tb.Fatal(err)
	}
	return text.String()
}

func (k kernel) race() race { return race{ownClock: true, tolerance: k.tolerance} }
