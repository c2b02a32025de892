package pentad_test

// The machinery that the benchmarks share: building our programs and their
// peers, racing them, and printing and recording the ratios.

import (
	"bytes"
	"context"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"text/tabwriter"
	"time"

	"pentad/gen/driver"
)

// A runner is a command that takes part in a race.
type runner struct {
	name string
	argv []string
}

// A race runs commands that must all print the same.
type race struct {
	// ownClock says that each prints its seconds on a last line, in place
	// of being timed from start to exit.
	ownClock bool
	// tolerance is the relative difference allowed between numbers.
	tolerance float64
	// silent says that the results are files, for the caller to compare.
	silent bool
}

// run gives the runners five turns each, in rotation so that they meet the
// same conditions, and returns the best time of each in seconds.
func (r race) run(b *testing.B, runners ...runner) []float64 {
	best := slices.Repeat([]float64{math.Inf(1)}, len(runners))
	var want []string
	for range 5 {
		for i, one := range runners {
			start := time.Now()
			words := strings.Fields(output(b, one))
			seconds := time.Since(start).Seconds()
			if last := len(words) - 1; r.ownClock {
				var err error
				if seconds, err = strconv.ParseFloat(words[last], 64); err != nil {
					b.Fatalf("%s: %v", one.name, err)
				}
				words = words[:last]
			}
			if want == nil {
				want = words
			}
			if !r.silent && (len(words) == 0 || !slices.EqualFunc(words, want, r.agree)) {
				b.Fatalf("%s printed %v, but %s printed %v",
					one.name, words, runners[0].name, want)
			}
			best[i] = min(best[i], seconds)
		}
	}
	return best
}

func (r race) agree(a, b string) bool {
	x, errX := strconv.ParseFloat(a, 64)
	y, errY := strconv.ParseFloat(b, 64)
	return a == b || errX == nil && errY == nil &&
		math.Abs(x-y) <= r.tolerance*math.Abs(y)
}

// output runs a command, within the time limit, and returns what it printed.
func output(b *testing.B, r runner) string {
	b.Helper()
	if _, err := exec.LookPath(r.argv[0]); err != nil {
		b.Skipf("%s is not installed", r.argv[0])
	}
	ctx, cancel := context.WithTimeout(b.Context(), runLimit)
	defer cancel()
	var stderr bytes.Buffer
	cmd := exec.CommandContext(ctx, r.argv[0], r.argv[1:]...)
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		b.Fatalf("%s: %v\n%s%s", strings.Join(r.argv, " "), err, out, &stderr)
	}
	return string(out)
}

// scratchFile writes a file into a folder of its own, and returns its path.
func scratchFile(b *testing.B, name string, data []byte) string {
	path := filepath.Join(b.TempDir(), name)
	if err := os.WriteFile(path, data, 0o755); err != nil {
		b.Fatal(err)
	}
	return path
}

// byPentad builds a native program, for the CPU in $PENTAD_CPU or this one.
func byPentad(b *testing.B, text string, opt driver.Options) runner {
	opt.CPU = os.Getenv("PENTAD_CPU")
	files, err := driver.Build(b.Context(), "bench.pas", []byte(text), "bench", opt)
	if err != nil {
		b.Fatal(err)
	}
	return runner{name: "pentad",
		argv: []string{scratchFile(b, "bench", files[0].Data)}}
}

func byGCC(b *testing.B, text string, flags ...string) runner {
	src := scratchFile(b, "bench.c", []byte(text))
	exe := strings.TrimSuffix(src, ".c")
	output(b, runner{argv: slices.Concat(
		[]string{"gcc", "-o", exe, src}, flags, []string{"-lm"})})
	return runner{name: "gcc", argv: []string{exe}}
}

// byFPC builds with Free Pascal, in the mode whose integer has 32 bits.
func byFPC(b *testing.B, text string) runner {
	src := scratchFile(b, "bench.pas", []byte(text))
	output(b, runner{argv: []string{"fpc", "-Mobjfpc", "-O3", src}})
	return runner{name: "fpc", argv: []string{strings.TrimSuffix(src, ".pas")}}
}

// A table is the ratios that one benchmark measured.
type table struct {
	name     string
	headings []string
	labels   []string
	rows     [][]float64
}

func (t *table) add(label string, ratios ...float64) {
	t.labels, t.rows = append(t.labels, label), append(t.rows, ratios)
}

// addMeans adds a row with the geometric mean of each column.
func (t *table) addMeans() {
	means := make([]float64, len(t.headings)-1)
	for i := range means {
		var logs float64
		for _, row := range t.rows {
			logs += math.Log(row[i])
		}
		means[i] = math.Exp(logs / float64(len(t.rows)))
	}
	t.add("geometric mean", means...)
}

// report prints the table. If $PENTAD_RECORD is set, it also replaces the
// data file from which the book draws it.
func (t *table) report(b *testing.B) {
	if b.Failed() || len(t.rows) == 0 || slices.ContainsFunc(t.rows[0], math.IsNaN) {
		return
	}
	text := strings.Join(t.headings, "\t") + "\n"
	for i, row := range t.rows {
		text += t.labels[i]
		for _, ratio := range row {
			text += fmt.Sprintf("\t%.2f", ratio)
		}
		text += "\n"
	}
	w := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
	fmt.Fprintf(w, "\n%s\n", text)
	if err := w.Flush(); err != nil {
		b.Error(err)
	}
	if os.Getenv("PENTAD_RECORD") != "" {
		path := filepath.Join("book", "manual", "figures", t.name+".tsv")
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			b.Error(err)
		}
	}
}

// measure runs f as a sub-benchmark, which has only its ratios to report.
func measure(b *testing.B, name string, f func(*testing.B)) {
	b.Run(name, func(b *testing.B) {
		f(b)
		b.ReportMetric(0, "ns/op")
	})
}

// benchFiles returns the files that match a pattern in testdata/bench.
func benchFiles(tb testing.TB, pattern string) []string {
	paths, err := filepath.Glob(filepath.Join("testdata", "bench", pattern))
	if err != nil || len(paths) == 0 {
		tb.Fatalf("no files match %s: %v", pattern, err)
	}
	return paths
}

func benchText(tb testing.TB, path string) string {
	data, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	return string(data)
}

func benchName(path string) string {
	return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
}
