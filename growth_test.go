package pentad_test

// Ten times the program should cost about ten times as much to compile,
// whichever way it has grown.

import (
	"math"
	"path"
	"runtime"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/txtar"

	"pentad/gen/driver"
)

// A cost is what a compilation took.
type cost struct{ seconds, bytes float64 }

func growingPrograms(tb testing.TB) []txtar.File {
	return txtar.Parse([]byte(benchText(tb, benchFiles(tb, "growth.txtar")[0]))).Files
}

// costOf compiles n copies of f's repeated parts, as far as our own code goes.
func costOf(tb testing.TB, f txtar.File, n int) cost {
	text := repeatParts(strings.ReplaceAll(string(f.Data), "«N", "«"+strconv.Itoa(n)))
	stage, opt := "code", driver.Options{Lang: path.Dir(f.Name)}
	switch opt.Lang {
	case "vector":
		stage, opt.CPU = "asm", "avx2"
	case "u":
		stage = "squeezed"
	}
	var before, after runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&before)
	start := time.Now()
	if _, err := driver.Show(stage, "p", []byte(text), opt); err != nil {
		tb.Fatalf("%s: %v", f.Name, err)
	}
	seconds := time.Since(start).Seconds()
	runtime.ReadMemStats(&after)
	return cost{seconds, float64(after.TotalAlloc - before.TotalAlloc)}
}

// TestGrowth counts the bytes that are allocated, which do not depend on how
// busy the computer is. They are the whole process's, so it runs alone.
func TestGrowth(t *testing.T) {
	const usual, tolerated = 50, 16
	for _, f := range growingPrograms(t) {
		costOf(t, f, 1) // whatever is made only once
		fixed := costOf(t, f, 1).bytes
		if ratio := (costOf(t, f, 10*usual).bytes - fixed) / (costOf(t, f, usual).bytes - fixed); ratio > tolerated {
			t.Errorf("%s: ten times the program allocates %.1f times the memory", f.Name, ratio)
		}
	}
}

func BenchmarkGrowth(b *testing.B) {
	const usual = 200
	results := table{name: "growth", headings: []string{"language and shape", "time", "memory allocated"}}
	for _, f := range growingPrograms(b) {
		best := [2]cost{{seconds: math.Inf(1)}, {seconds: math.Inf(1)}}
		for range 5 {
			for i, n := range []int{usual, 10 * usual} {
				if c := costOf(b, f, n); c.seconds < best[i].seconds {
					best[i] = c
				}
			}
		}
		results.add(strings.Replace(f.Name, "/", ": ", 1), best[1].seconds/best[0].seconds, best[1].bytes/best[0].bytes)
	}
	results.report(b)
}
