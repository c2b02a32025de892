package pentad_test

import (
	"fmt"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"text/template"
)

// longProgram returns a program of about a hundred lines for each module.
func longProgram(tb testing.TB, modules int) []byte {
	module := template.Must(template.ParseFiles(benchFiles(tb, "module.tmpl")...))
	var text, calls strings.Builder
	text.WriteString("program long;\n")
	for i := range modules {
		if err := module.Execute(&text, i); err != nil {
			tb.Fatal(err)
		}
		fmt.Fprintf(&calls, "  work%d;\n", i)
	}
	return fmt.Appendf(nil, "%sbegin\n%send.\n", &text, &calls)
}

// peakMemory returns the most kilobytes that r holds, as GNU time reports them.
func peakMemory(b *testing.B, r runner) float64 {
	report := filepath.Join(b.TempDir(), "kilobytes")
	output(b, runner{argv: append([]string{"time", "-f", "%M", "-o", report}, r.argv...)})
	size, err := strconv.ParseFloat(strings.TrimSpace(benchText(b, report)), 64)
	if err != nil {
		b.Fatal(err)
	}
	return size
}

// BenchmarkCompile times check and build on 4,000 lines against all of
// fpc -O2, and on 40,000 lines against themselves.
func BenchmarkCompile(b *testing.B) {
	pentad := benchCommand(b)
	short := scratchFile(b, "long.pas", longProgram(b, 40))
	long := scratchFile(b, "long.pas", longProgram(b, 400))
	ours, theirs := filepath.Join(b.TempDir(), "long"), strings.TrimSuffix(short, ".pas")
	commands := []runner{
		{"fpc", []string{"fpc", "-Mobjfpc", "-O2", short}},
		{"check", []string{pentad, "check", long}},
		{"build", []string{pentad, "build", "-o", ours, long}},
		{"check", []string{pentad, "check", short}},
		{"build", []string{pentad, "build", "-o", ours, short}},
	}
	t := race{silent: true}.run(b, commands...)
	race{}.run(b, runner{"fpc", []string{theirs}}, runner{"pentad", []string{ours}})
	results := table{name: "compile", headings: []string{"command",
		"time against fpc -O2", "time for ten times the lines", "memory for ten times the lines"}}
	for i := 1; i <= 2; i++ {
		results.add(commands[i].name, t[i+2]/t[0], t[i]/t[i+2],
			peakMemory(b, commands[i])/peakMemory(b, commands[i+2]))
	}
	results.report(b)
}

// BenchmarkTangle times tangling the whole book beside a go build that finds
// nothing to do. Only the first turn of each has anything to write.
func BenchmarkTangle(b *testing.B) {
	tangler := filepath.Join(b.TempDir(), "tangle")
	output(b, runner{argv: []string{"go", "build", "-o", tangler, "./tangle/cmd/tangle"}})
	t := race{silent: true}.run(b,
		runner{"go", []string{"go", "build", "-o", benchCommand(b), "./gen/cmd/pentad"}},
		runner{"tangle", []string{tangler, "-o", b.TempDir(), "book"}})
	results := table{name: "tangle", headings: []string{"command", "time against go build"}}
	results.add("tangle book", t[1]/t[0])
	results.report(b)
}
