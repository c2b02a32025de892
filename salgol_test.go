package pentad_test

import (
	"path/filepath"
	"strings"
	"testing"
)

// TestCollectingAlways runs the S-algol programs again with a collection
// before every allocation, and with a step limit, which turns fusing off.
func TestCollectingAlways(t *testing.T) {
	t.Parallel()
	paths, err := findPrograms(filepath.Join("testdata", "salgol"))
	if err != nil || len(paths) == 0 {
		t.Fatalf("no programs: %v", err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			if filepath.Base(path) == "million.sal" {
				t.Skip("a million collections of a million nodes would take hours")
			}
			cases, err := readCases("testdata", path)
			if err != nil {
				t.Fatal(err)
			}
			for _, c := range cases {
				c.opt.Settings["collect-always"] = "true"
				if c.cfg.MaxSteps == 0 {
					c.cfg.MaxSteps = 1e9
				}
			}
			testFile(t, cases)
		})
	}
}

// BenchmarkSAlgol gives the time of the S-code machine as a multiple of Lua
// 5.4's on the same algorithms.
func BenchmarkSAlgol(b *testing.B) {
	exe := benchCommand(b)
	t := table{name: "salgol", headings: []string{"program", "scode"}}
	for _, path := range benchFiles(b, "salgol/*.sal") {
		lua := runner{"lua", []string{"lua5.4", strings.TrimSuffix(path, "sal") + "lua"}}
		scode := runner{"scode", []string{exe, "run", path}}
		measure(b, benchName(path), func(b *testing.B) {
			s := race{}.run(b, lua, scode)
			t.add(benchName(path), s[1]/s[0])
		})
	}
	t.addMeans()
	t.report(b)
}
