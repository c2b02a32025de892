// Tangled from book/0-foundations/30-diagnostics.md.

package source

import (
	"strings"
	"testing"
)

func TestCaret(t *testing.T) {
	long := strings.Repeat("x", 80)
	for line, want := range map[string]string{
		"\ta ?":      "f:1:4: m\n    \ta ?\n    \t  ^",
		"世e\u0301?":  "f:1:4: m\n    世e\u0301?\n       ^",
		"\x1b[2J?\a": "f:1:5: m\n     [2J? \n        ^",
		"y" + long + "?" + long: "f:1:82: m\n    ..." + long + "?" +
			long[1:] + "...\n" + strings.Repeat(" ", 87) + "^",
	} {
		pos := NewFile("f", []byte(line)).Pos(strings.Index(line, "?"))
		if got := Errorf(pos, "m").Error(); got != want {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
	}
}

func TestCollecting(t *testing.T) {
	f := NewFile("f", []byte(strings.Repeat("ab\n", 50)))
	var d Diagnostics
	if d.Err() != nil {
		t.Fatal("an error before any was reported")
	}
	for offset := 149; offset >= 0; offset-- {
		d.Errorf(f.Pos(offset), "bad")
	}
	list := d.Err().(ErrorList)
	if d.Len() != MaxErrors || list[0].Pos.String() != "f:31:3" ||
		!strings.HasSuffix(list.Error(), "stopping here") {
		t.Errorf("got\n%v", list)
	}
}

func TestNearest(t *testing.T) {
	known := []string{"total", "count", "cost", "cast", "y", "writeln"}
	for name, want := range map[string]string{
		"totl": "total", "cuont": "count", "cst": "cast", "x": "",
		"Y": "y", "writln": "writeln", "banana": "", "y1": "",
	} {
		if got := Nearest(name, known); got != want {
			t.Errorf("Nearest(%q) = %q, want %q", name, got, want)
		}
	}
}

func TestStray(t *testing.T) {
	for r, want := range map[rune]string{
		'’': "straight '", '“': `straight "`, '–': "hyphen", '−': "hyphen",
		0xA0: "no-break space (U+00A0)", 0x2009: "ordinary space",
		0x200B: "delete it", '$': "character '$'", 'ﬁ': "ligature",
		'…': "full stops", '∗': "type *",
	} {
		if got := Stray(r); !strings.Contains(got, want) {
			t.Errorf("Stray(%U) = %q, want %q in it", r, got, want)
		}
	}
}
