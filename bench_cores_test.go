package pentad_test

import (
	"runtime"
	"testing"

	"pentad/gen/driver"
)

// BenchmarkCores races kernels on two cores against themselves on one. Its
// figures are speed-ups: 2 is perfect, and below 1 is a loss.
func BenchmarkCores(b *testing.B) {
	if runtime.NumCPU() < 2 {
		b.Skip("this computer has one core")
	}
	results := table{name: "cores", headings: []string{"kernel", "static", "dynamic"}}
	small, large := shapes[0], shapes[2]
	for _, c := range []struct {
		label, file string
		shape
	}{
		{"sines", "cores/sines.txtar", shape{N: 1000003}},
		{"marked loop", "cores/marked-loop.txtar", shape{Rows: 999, Cols: 1001}},
		{"matrix product", "product.txtar", shape{Rows: 1001, Cols: 1001}},
		{"large dot product", "array/dot-product.txtar", large},
		{"large scaled sum", "array/scaled-sum.txtar", large},
		{"middling scaled sum", "array/scaled-sum.txtar", shape{N: 200003}},
		{"small scaled sum", "array/scaled-sum.txtar", small},
	} {
		measure(b, c.label, func(b *testing.B) {
			k := readKernel(b, benchFiles(b, c.file)[0], c.shape)
			var gains []float64
			for _, k.Dynamic = range []bool{false, true} {
				text := k.program(b, "vector")
				t := k.race().run(b, byPentad(b, text, driver.Options{}),
					byPentad(b, text, driver.Options{Cores: 2}))
				gains = append(gains, t[0]/t[1])
			}
			results.add(c.label, gains...)
			b.ReportMetric(min(gains[0], gains[1]), "speed-up")
		})
	}
	results.report(b)
}
