package pentad_test

import (
	"path/filepath"
	"strings"
	"testing"
)

// BenchmarkPascal0 gives the times of RISC and STACK as multiples of Lua
// 5.4's on the same algorithms.
func BenchmarkPascal0(b *testing.B) {
	exe := benchCommand(b)
	t := table{name: "pascal0", headings: []string{"program", "risc", "stack"}}
	for _, path := range benchFiles(b, "pascal0/*.p0") {
		on := func(name string) runner {
			return runner{name, []string{exe, "run", "--machine", name, path}}
		}
		lua := runner{"lua", []string{"lua5.4", strings.TrimSuffix(path, "p0") + "lua"}}
		measure(b, benchName(path), func(b *testing.B) {
			s := race{}.run(b, lua, on("risc"), on("stack"))
			t.add(benchName(path), s[1]/s[0], s[2]/s[0])
		})
	}
	t.addMeans()
	t.report(b)
}

// benchCommand builds pentad afresh, and returns its path.
func benchCommand(b *testing.B) string {
	exe := filepath.Join(b.TempDir(), "pentad")
	output(b, runner{argv: []string{"go", "build", "-o", exe, "./gen/cmd/pentad"}})
	return exe
}
