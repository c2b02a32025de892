package pentad_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"pentad/gen/driver"
)

// TestKernelsArePacked checks that the benchmarks' kernels use packed
// instructions on each x86 vector unit, in registers of its full width.
func TestKernelsArePacked(t *testing.T) {
	t.Parallel()
	registers := map[string]string{"sse2": "xmm", "avx2": "ymm", "avx512": "zmm"}
	for name, instruction := range map[string]string{
		"scaled-sum":    `(addps|fmadd\d+ps)`,
		"dot-product":   `(addps|fmadd\d+ps)`,
		"saturated-sum": `paddusb`,
		"convolution":   `paddw`,
		"byte-total":    `psadbw`,
	} {
		for cpu, register := range registers {
			for _, s := range shapes[:2] {
				k := readKernel(t, benchFiles(t, "array/"+name+".txtar")[0], s)
				k.Checked = true
				view, err := driver.Show("asm", "k.pas", []byte(k.program(t, "vector")),
					driver.Options{CPU: cpu})
				if err != nil {
					t.Fatal(err)
				}
				packed, found := regexp.MustCompile(instruction+`\s.*%`+register), false
				for _, line := range view {
					found = found || line.Proc == "kernel" && packed.MatchString(line.Text)
				}
				if !found {
					t.Errorf("%s, %s, on %s: no line matches %s", name, s.name, cpu, packed)
				}
			}
		}
	}
}

// TestWidths checks the number of lanes that avx2 gives to statements whose
// width depends on a pass other than the vectoriser.
func TestWidths(t *testing.T) {
	t.Parallel()
	const heading = `program p;
var rgb: array[0..99, 0..99, 0..2] of byte; a, b: array[0..999] of byte;
  i, j: array[0..999] of integer; m, n: array[0..99, 0..99] of real; k: integer;
begin read(k);
`
	for statement, lanes := range map[string]int{
		"rgb := rgb +: 3":         32,
		"i := j mod 7":            8,
		"a := (a + b) div 3":      16,
		"a := (a * k + b) shr 8":  16,
		"k := \\+ abs(a - b)":     32,
		"n := m / trans \\+ m":    8,
		"i := i + j;\nj := j * i": 8,
	} {
		view, err := driver.Show("why", "p.pas", []byte(heading+statement+" end."),
			driver.Options{CPU: "avx2"})
		if err != nil {
			t.Fatal(err)
		}
		want := ""
		for i := range strings.Count(statement, "\n") + 1 {
			want += fmt.Sprintf("p.pas:%d: vectorised, %d lanes\n", 5+i, lanes)
		}
		if got := view.String(); got != want {
			t.Errorf("%s:\ngot  %swant %s", statement, got, want)
		}
	}
}
