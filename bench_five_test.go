package pentad_test

import (
	"fmt"
	"regexp"
	"testing"

	"pentad/gen/driver"
)

// closingProgram returns a live block's program from the closing chapter.
func closingProgram(b *testing.B, name string) string {
	fence := regexp.MustCompile("(?s)```\\w+ live name=" + name + " [^\n]*\n(.*?)```")
	m := fence.FindStringSubmatch(benchText(b, "book/7-five-ways.md"))
	if m == nil {
		b.Fatalf("the closing chapter has no program called %s", name)
	}
	return m[1]
}

// BenchmarkFiveWays gives the time that each machine takes for a row of the
// closing chapter's triangle, as a multiple of the time of vector code.
func BenchmarkFiveWays(b *testing.B) {
	// Native code needs more rows, to outlast its starting. By Lucas's
	// theorem, adding multiples of the prime does not change the answer.
	const few, many = 3000, 3000 + 20*9973
	var runners []runner
	var rows []float64
	enter := func(name string, n int, argv ...string) {
		input := scratchFile(b, "input", fmt.Appendf(nil, "%d 777\n", n))
		feed := []string{"sh", "-c", `exec "$@" <"$0"`, input}
		runners, rows = append(runners, runner{name, append(feed, argv...)}), append(rows, float64(n))
	}
	exe := benchCommand(b)
	for _, s := range []struct{ lang, machine, program string }{
		{"pascal0", "stack", "stack"}, {"pascal0", "risc", "stack"},
		{"p", "pcode", "pcode"}, {"p", "threaded", "pcode"},
		{"u", "bsc", "pcode"}, {"salgol", "scode", "scode"},
	} {
		file := scratchFile(b, "choose", []byte(closingProgram(b, s.program)))
		enter(s.machine, few, exe, "run", "--lang", s.lang, "--machine", s.machine, file)
	}
	enter("native, loops", many, byPentad(b, closingProgram(b, "pcode"), driver.Options{}).argv...)
	enter("native, arrays", many, byPentad(b, closingProgram(b, "arrays"), driver.Options{}).argv...)

	t := table{name: "five-ways", headings: []string{"machine", "time"}}
	seconds, last := race{}.run(b, runners...), len(runners)-1
	for i, r := range runners {
		t.add(r.name, seconds[i]/rows[i]/(seconds[last]/rows[last]))
	}
	t.report(b)
	b.ReportMetric(0, "ns/op")
}
