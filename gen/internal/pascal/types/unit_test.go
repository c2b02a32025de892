// Tangled from book/5-vector-pascal/20-units.md.

package types

import (
	"io/fs"
	"strings"
	"testing"

	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/source"
)

func withUnits() Config {
	files := map[string]string{
		"a.pas": `unit a; interface uses c; const n = 1; type t = char;
			implementation var hidden: t; end.`,
		"b.pas": `unit b; interface const n = 2; implementation uses c; end.`,
		"c.pas": `unit c; interface var shared: real; implementation end.`,
		"g.pas": `unit g(t); interface function less(a, b: t): boolean;
			implementation function less; begin less := a < b end; end.`,
		"gi.pas":   `unit gi; interface in g(integer);`,
		"loop.pas": `unit loop; interface uses loop; implementation end.`,
		"lazy.pas": `unit lazy; interface procedure p; implementation end.`,
		"prog.pas": `program prog; begin end.`,
		"r.pas": `unit r; interface type rec = record end;
			function lt(a, b: rec): boolean; operator < = lt;
			implementation function lt; begin lt := true end; end.`,
	}
	load := func(name string, _ *source.File) (*source.File, error) {
		if text, ok := files[name]; ok {
			return source.NewFile(name, []byte(text)), nil
		}
		return nil, fs.ErrNotExist
	}
	return Config{Dialect: syntax.Vector(), Load: load}
}

func TestUnits(t *testing.T) {
	for uses, c := range map[string][2]string{
		"a, b":        {"var x: a.t; | x := chr(n + a.n)", "= x := chr(3)"},
		"gi, g(real)": {"| write(less(1.5, 2), gi.less(1, 2))", ""},
		"r, g(rec)":   {"var x: rec; | write(less(x, x))", ""},
		"a":           {"| shared := 1", `"shared" is not declared`},
		"b, a":        {"| a.hidden := 'x'", "exports nothing called"},
		"g":           {"| less(1, 2)", "takes 1 type, not 0"},
		"g(pointer)":  {"|", "to pointer and pointer (in g(pointer))"},
		"loop":        {"|", "uses itself"},
		"lazy":        {"|", "its body never comes"},
		"prog":        {"|", "does not hold a unit"},
		"nowhere":     {"| unknown := 1", "cannot find the unit"},
	} {
		decls, body, _ := strings.Cut(c[0], "|")
		text := "program t; uses " + uses + "; procedure test; " + decls +
			" begin " + body + " end; begin end."
		expect(t, withUnits(), text, uses, c[1])
	}
}

func TestOrderOfUnits(t *testing.T) {
	prog := expect(t, withUnits(),
		"program t; uses b, g(real), a, g(real), gi; begin end.", "", "")
	got := joined(prog.Units, " ", func(u *Unit) string { return u.Name })
	if want := "c b g a g_2 gi t"; got != want {
		t.Errorf("units start in the order %s, want %s", got, want)
	}
}
