package pentad_test

// Ten times the program should cost about ten times as much to compile,
// whichever way it has grown.

import (
	"path"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"pentad/gen/driver"
)

// A growing program has parts that can be repeated any number of times.
type growing struct {
	name, lang, text string
	stage            string // the last that is the work of our own code
}

func growingPrograms(tb testing.TB) (all []growing) {
	stages := map[string]string{"pascal0": "code", "salgol": "code", "p": "code", "u": "squeezed", "vector": "asm"}
	for _, f := range txtar.Parse([]byte(benchText(tb, benchFiles(tb, "growth.txtar")[0]))).Files {
		lang := path.Dir(f.Name)
		all = append(all, growing{strings.Replace(f.Name, "/", ": ", 1), lang, string(f.Data), stages[lang]})
	}
	return all
}

func (g growing) repeated(n int) []byte {
	return []byte(repeatParts(strings.ReplaceAll(g.text, "«N", "«"+strconv.Itoa(n))))
}

// allocated returns the bytes that compiling takes, including those it drops.
func (g growing) allocated(t *testing.T, n int) float64 {
	text, opt := g.repeated(n), driver.Options{Lang: g.lang}
	if g.stage == "asm" {
		opt.CPU = "avx2"
	}
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	if _, err := driver.Show(g.stage, "p", text, opt); err != nil {
		t.Fatalf("%s: %v", g.name, err)
	}
	runtime.ReadMemStats(&after)
	return float64(after.TotalAlloc - before.TotalAlloc)
}

// TestGrowth counts the bytes that are allocated, which do not depend on how
// busy the computer is. They are the whole process's, so it runs alone.
func TestGrowth(t *testing.T) {
	// A square would give 100. Slices grow by smaller steps when they are long,
	// which alone can make 10 into 25.
	const usual, tolerated = 50, 30
	for _, g := range growingPrograms(t) {
		long, short, fixed := g.allocated(t, 10*usual), g.allocated(t, usual), g.allocated(t, 1)
		if ratio := (long - fixed) / (short - fixed); ratio <= 0 || ratio > tolerated {
			t.Errorf("%s: ten times the program allocates %.1f times the memory", g.name, ratio)
		}
	}
}

// BenchmarkGrowth compares 2,500 repetitions with 250, from start to exit.
func BenchmarkGrowth(b *testing.B) {
	pentad := benchCommand(b)
	results := table{name: "growth", headings: []string{"language and shape", "time", "memory"}}
	for _, g := range growingPrograms(b) {
		show := func(n int) runner {
			return runner{g.name, []string{pentad, "show", g.stage, "--lang", g.lang, scratchFile(b, "p", g.repeated(n))}}
		}
		short, long := show(250), show(2500)
		t := race{silent: true}.run(b, short, long)
		results.add(g.name, t[1]/t[0], peakMemory(b, long)/peakMemory(b, short))
	}
	results.report(b)
}
