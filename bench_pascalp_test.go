package pentad_test

import (
	"path/filepath"
	"strings"
	"testing"

	"pentad/gen/driver"
)

// BenchmarkPascalP runs each kernel by the report's three strategies, and
// gives its time as a multiple of Lua 5.4's on the same algorithm.
func BenchmarkPascalP(b *testing.B) {
	exe := filepath.Join(b.TempDir(), "pentad")
	output(b, runner{argv: []string{"go", "build", "-o", exe, "./gen/cmd/pentad"}})
	t := table{name: "pascal-p", headings: []string{"program", "pcode", "threaded", "native"}}
	for _, path := range benchFiles(b, "pascal-p/*.pas") {
		on := func(name string) runner {
			return runner{name, []string{exe, "run", "--lang", "p", "--machine", name, path}}
		}
		lua := runner{"lua", []string{"lua5.4", strings.TrimSuffix(path, "pas") + "lua"}}
		measure(b, benchName(path), func(b *testing.B) {
			native := byPentad(b, benchText(b, path), driver.Options{Lang: "p", Machine: "native"})
			s := race{}.run(b, lua, on("pcode"), on("threaded"), native)
			t.add(benchName(path), s[1]/s[0], s[2]/s[0], s[3]/s[0])
		})
	}
	t.addMeans()
	t.report(b)
}
