package pentad_test

// Native code against gcc, OpenBLAS and Free Pascal. Every figure is our
// time divided by the peer's, so below 1 we are the faster.

import (
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"pentad/gen/driver"
)

// No size is a multiple of any vector. The small arrays fit the first-level
// cache, and the large ones, of twelve million elements, overflow the last.
var shapes = []shape{
	{"small static", 2003, 37, 123, false},
	{"small dynamic", 2003, 37, 123, true},
	{"large static", 12000007, 2999, 4001, false},
	{"large dynamic", 12000007, 2999, 4001, true},
}

var gccArrays = []string{"-O3", "-march=native", "-ffast-math"}

// BenchmarkArrays races each kernel, in each shape, against the better of two
// builds by gcc, and against itself with the run-time checks on.
func BenchmarkArrays(b *testing.B) {
	headings := []string{"kernel"}
	for _, s := range shapes {
		headings = append(headings, s.name)
	}
	peers := table{name: "arrays", headings: headings}
	checks := table{name: "checks", headings: headings}
	for _, path := range benchFiles(b, "array/*.txtar") {
		var ratios, costs []float64
		for _, s := range shapes {
			k := readKernel(b, path, s)
			measure(b, k.name+"/"+s.name, func(b *testing.B) {
				checked := k
				checked.Checked = true
				t := k.race().run(b,
					byGCC(b, k.program(b, "c"), gccArrays...),
					byGCC(b, k.program(b, "c"), slices.Concat(gccArrays,
						[]string{"-mprefer-vector-width=512"})...),
					byPentad(b, k.program(b, "vector"), driver.Options{}),
					byPentad(b, checked.program(b, "vector"), driver.Options{}))
				ratio, cost := t[2]/min(t[0], t[1]), t[3]/t[2]
				ratios, costs = append(ratios, ratio), append(costs, cost)
				b.ReportMetric(ratio, "of-gcc")
				b.ReportMetric(cost, "with-checks")
			})
		}
		if len(ratios) == len(shapes) {
			peers.add(benchName(path), ratios...)
			checks.add(benchName(path), costs...)
		}
	}
	for _, t := range []table{peers, checks} {
		t.addMeans()
		t.report(b)
	}
}

// BenchmarkLoops races the kernels that have a plain Pascal version against
// the same loops under both gcc and Free Pascal.
func BenchmarkLoops(b *testing.B) {
	results := table{name: "loops", headings: []string{"kernel", "gcc -O3", "fpc -O3"}}
	for _, path := range benchFiles(b, "array/*.txtar") {
		if k := readKernel(b, path, shapes[0]); k.Text["fpc"] != "" {
			measure(b, k.name, func(b *testing.B) {
				t := k.race().run(b,
					byGCC(b, k.program(b, "c"), gccArrays...),
					byFPC(b, k.program(b, "fpc")),
					byPentad(b, k.program(b, "vector"), driver.Options{}))
				results.add(k.name, t[2]/t[0], t[2]/t[1])
			})
		}
	}
	results.report(b)
}

// BenchmarkProduct races A.B against OpenBLAS on one thread.
func BenchmarkProduct(b *testing.B) {
	library, err := exec.CommandContext(b.Context(),
		"gcc", "-print-file-name=libopenblas.so").Output()
	if err != nil || !strings.Contains(string(library), "/") {
		b.Skip("gcc cannot find OpenBLAS")
	}
	results := table{name: "product", headings: []string{"order", "static", "dynamic"}}
	for _, n := range []int{256, 333, 512, 777, 1001, 1024} {
		measure(b, fmt.Sprint(n), func(b *testing.B) {
			path := benchFiles(b, "product.txtar")[0]
			static := readKernel(b, path, shape{N: n, Rows: n, Cols: n})
			dynamic := static
			dynamic.Dynamic = true
			blas := byGCC(b, static.program(b, "c"), "-O2", "-lopenblas")
			// OpenBLAS must choose its own kernel, the best for this CPU.
			blas.argv = append([]string{"env", "-u", "OPENBLAS_CORETYPE", "-u",
				"OPENBLAS_L2_SIZE", "OPENBLAS_NUM_THREADS=1"}, blas.argv...)
			t := static.race().run(b, blas,
				byPentad(b, static.program(b, "vector"), driver.Options{}),
				byPentad(b, dynamic.program(b, "vector"), driver.Options{}))
			results.add(fmt.Sprint(n), t[1]/t[0], t[2]/t[0])
		})
	}
	results.report(b)
}

// BenchmarkPlain races ordinary Pascal programs, from start to exit.
func BenchmarkPlain(b *testing.B) {
	results := table{name: "plain", headings: []string{"program", "fpc -O3", "gcc -O2"}}
	for _, path := range benchFiles(b, "plain/*.pas") {
		measure(b, benchName(path), func(b *testing.B) {
			text := "{$r-}" + benchText(b, path)
			t := race{}.run(b, byFPC(b, text),
				byGCC(b, benchText(b, strings.TrimSuffix(path, "pas")+"c"), "-O2"),
				byPentad(b, text, driver.Options{}))
			results.add(benchName(path), t[2]/t[0], t[2]/t[1])
		})
	}
	results.addMeans()
	results.report(b)
}

// A trial names a pass, and a program on which to measure what it does.
type trial struct {
	pass, file string
	shape      shape // of a kernel
	checked    bool
}

var square = shape{"order 1024", 1024, 1024, 1024, false}

var trials = []trial{
	{"promote", "plain/floating.pas", shape{}, false},
	{"cache", "plain/filtering.pas", shape{}, false},
	{"simplify", "plain/tables.pas", shape{}, true},
	{"sweep", "plain/tables.pas", shape{}, false},
	{"inline", "plain/sorting.pas", shape{}, false},
	{"choose", "plain/tables.pas", shape{}, false},
	{"version", "plain/filtering.pas", shape{}, true},
	{"hoist", "array/stencil.txtar", shapes[1], false},
	{"stride", "array/transpose.txtar", shapes[1], false},
	{"unroll", "plain/filtering.pas", shape{}, false},
	{"divide", "array/integer-map.txtar", shapes[0], false},
	{"contract", "product.txtar", square, false},
	{"ranges", "plain/backtracking.pas", shape{}, true},
	{"share", "product.txtar", square, false},
	{"vectorise", "array/scaled-sum.txtar", shapes[0], false},
	{"narrow", "array/convolution.txtar", shapes[0], false},
	{"interleave", "array/dot-product.txtar", shapes[0], false},
	{"mask", "array/convolution.txtar", shapes[0], false},
	{"lift", "array/normalise.txtar", shapes[0], false},
	{"collapse", "array/pixel-blend.txtar", shapes[0], false},
	{"fuse", "array/two-statements.txtar", shapes[0], false},
	{"tile", "array/transpose.txtar", square, false},
	{"transpose", "array/transpose.txtar", shapes[0], false},
	{"jam", "product.txtar", square, false},
	{"pack", "product.txtar", square, false},
}

// BenchmarkPasses leaves out one pass at a time, and reports how many times
// longer a program then takes.
func BenchmarkPasses(b *testing.B) {
	results := table{name: "passes", headings: []string{"pass (program)", "time without it"}}
	for _, t := range trials {
		measure(b, t.pass, func(b *testing.B) {
			path := benchFiles(b, t.file)[0]
			text, how, label := benchText(b, path), race{}, benchName(path)
			switch {
			case t.shape.name != "":
				k := readKernel(b, path, t.shape)
				text, how = k.program(b, "vector"), k.race()
				label += ", " + t.shape.name
			case t.checked:
				label += ", with checks"
			default:
				text = "{$r-}" + text
			}
			times := how.run(b, byPentad(b, text, driver.Options{}), byPentad(b, text,
				driver.Options{Settings: map[string]string{"without": t.pass}}))
			results.add(t.pass+" ("+label+")", times[1]/times[0])
		})
	}
	results.report(b)
}
