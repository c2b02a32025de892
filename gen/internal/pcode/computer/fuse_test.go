// Tangled from book/2-pascal-p/80-fusing.md.

package computer

import (
	"strings"
	"testing"
)

func TestFusing(t *testing.T) {
	for statement, want := range map[string]string{
		"i := j":                       "move",
		"i := i + j * 2":               "move multiply add",
		"a[i] := a[i] + j * 2":         "index element multiply add store",
		"while i >= j do i := -i":      "ifless multiply jump",
		"if odd(i) then i := 0":        "and ifequal move",
		"for i := 1 to 9 do a[i] := j": "move ifless setelement count jump",
		"writeln":                      "move CSP",
		"x := x * x + x":               "addproduct",
		"x := x - x * x":               "move subtractproduct",
		"x := x * x - x":               "multiplyreal subtractreal",
	} {
		var got []string
		code := Threaded(compile(t, `program t;
			var i, j: integer; x: real; a: array[1..9] of integer;
			begin `+statement+` end.`)).Listing().Code
		for _, in := range code[4 : len(code)-1] {
			got = append(got, in.Op)
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s became %v, want %s", statement, got, want)
		}
	}
}
