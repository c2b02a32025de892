package data

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"pentad/weave/internal/options"
)

func TestSheets(t *testing.T) {
	const times = "# remark\nkernel\tours\tgcc\nsum of two\t1\t2\ndot\t3\t4\n\nblur\t5\n"
	for _, c := range [][3]string{
		{times, "", `{["kernel" "ours" "gcc"] [["sum of two" "1" "2"] ["dot" "3" "4"] ["blur" "5" ""]]}`},
		{times, `columns=kernel,3 rows="^[db]" top=1`, `{["kernel" "gcc"] [["dot" "4"]]}`},
		{"   a  1\n   b 22\n", "head=x,y", `{["x" "y"] [["a" "1"] ["b" "22"]]}`},
		{"a b  1\nc  2\n", "", `{[] [["a b" "1"] ["c" "2"]]}`},
		{"a | 1", "", `{[] [["a" "1"]]}`},
		{times, "columns=fpc", `no column "fpc"`},
		{times, "rows=nothing", "rows of data"},
		{times, "head=a", "1 headings for 3 columns"},
		{times, "top=0", "want a number"},
		{"", "", "rows of data"},
	} {
		opt, _ := options.Parse(c[1])
		s, err := Parse(c[0]).selected(opt)
		if got := fmt.Sprintf("%q %v", s, err); !strings.Contains(got, c[2]) {
			t.Errorf("%q with %s:\n got %s\nwant %s", c[0], c[1], got, c[2])
		}
	}
}

func TestMatches(t *testing.T) {
	for pattern, want := range map[string]string{
		`^(?P<op>\w+) `:         "{[op count] [[mov 2] [add 1]]}",
		`(?P<op>\w+) (?P<n>\d)`: "{[op n] [[add 1] [mov 2] [mov 3]]}",
	} {
		if got := fmt.Sprint(Matches(regexp.MustCompile(pattern), "add 1\nmov 2\nend:\nmov 3")); got != want {
			t.Errorf("%s: got %s, want %s", pattern, got, want)
		}
	}
}
