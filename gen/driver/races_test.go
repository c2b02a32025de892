// Tangled from book/5-vector-pascal/92-separate-turns.md.

package driver

import (
	"strings"
	"testing"
)

func TestWhatIsNotShared(t *testing.T) {
	for body, want := range map[string]string{
		"a[i] := a[i - 1]":                    "an element in a that another",
		"a[k[i]] := 1":                        "an element in a that another",
		"a[i div 2] := 1":                     "an element in a that another",
		"for j := 1 to 999 do m[j, i] := 1":   "an element in m that another",
		"for j := 0 to 1 do a[i + j] := i":    "an element in a that another",
		"x := x + a[i]":                       "would change its rounding",
		"count := count * 3 + i":              "count is carried",
		"if a[i] > 0 then exit":               "a jump",
		"a[i] := noisy(1)":                    "which is not pure",
		"writeln(i)":                          "which is not pure",
		"a[i] := peek(i)":                     "may read what it stores in a",
		"a[i] := alien(i)":                    "sinh, which cannot be checked",
		"begin a[i] := sin(i); d[0] := i end": "the same place",
	} {
		got := verdicts(t, "{$par} for i := 1 to 999 do "+body)
		shared := strings.Contains(got, "shared among")
		if shared || !strings.Contains(got, want) {
			t.Errorf("%s: want %q, got\n%s", body, want, got)
		}
	}
}

// The loop has two versions, so t is not private to either.
func TestScratchSpaceIsNotRacedFor(t *testing.T) {
	view, err := Show("why", "t.pas", []byte(`program t;
var a, b: array[0..999999] of integer; k: integer;
function f(i: integer): integer;
var t: array[0..3] of integer;
begin t[i and 3] := i; f := t[i and 3] + b[i + k] end;
begin read(k); a := f(iota 0); writeln(a[k]) end.`),
		Options{CPU: "avx2", Cores: 2})
	if err != nil || !strings.Contains(view.String(), "an element in t that") {
		t.Errorf("%v\n%s", err, view)
	}
}
