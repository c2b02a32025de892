package pentad_test

import (
	"regexp"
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
