package pentad_test

import (
	"strings"
	"testing"
)

// BenchmarkPascalU gives the byte-code interpreter's time, with checks on,
// as a multiple of Lua 5.4's on the same algorithms.
func BenchmarkPascalU(b *testing.B) {
	exe := benchCommand(b)
	t := table{name: "pascal-u", headings: []string{"program", "bsc"}}
	for _, path := range benchFiles(b, "pascal-u/*.p") {
		lua := runner{"lua", []string{"lua5.4", strings.TrimSuffix(path, "p") + "lua"}}
		measure(b, benchName(path), func(b *testing.B) {
			s := race{}.run(b, lua, runner{"bsc", []string{exe, "run", path}})
			t.add(benchName(path), s[1]/s[0])
		})
	}
	t.addMeans()
	t.report(b)
}
