// Tangled from book/6-driver/10-driver.md.

package driver

import (
	"fmt"
	"strings"
	"testing"

	"pentad/gen/machine"
)

func TestBuildAndLoad(t *testing.T) {
	text := []byte("program p; begin write(7) end.")
	built, err := Build(t.Context(), "p.p0", text, "p.stack", Options{})
	if err != nil {
		t.Fatal(err)
	}
	code := built[0].Data
	for _, name := range []string{"p.stack", "P.RISC", "prog"} {
		var out strings.Builder
		p, err := Compile(name, code, Options{})
		if err == nil {
			err = p.Run(t.Context(), machine.Config{Stdout: &out})
		}
		if err != nil || out.String() != " 7" {
			t.Errorf("%s printed %q; error %v", name, &out, err)
		}
	}
	view, _ := Show("code", "prog", code, Options{})
	if !strings.Contains(view.String(), "IPUSH") {
		t.Errorf("the name p.stack did not choose STACK:\n%s", view)
	}
	if _, err := Show("tokens", "prog", code, Options{}); err == nil {
		t.Error("a code file has tokens")
	}
	if _, err := Build(t.Context(), "prog", code, "x", Options{}); err == nil {
		t.Error("a code file was built again")
	}
}

func TestMisplacedCode(t *testing.T) {
	var got strings.Builder
	text := []byte("program p; begin end.")
	Build(t.Context(), "p.p", text, "p.b", Options{Notes: &got})
	Build(t.Context(), "p.p", text, "p", Options{Notes: &got})
	built, _ := Build(t.Context(), "p.p0", text, "p", Options{Notes: &got})
	fmt.Fprintln(&got, Check("p", built[0].Data, Options{Machine: "stack"}))
	fmt.Fprintf(&got, "%.17v", Check("p", []byte("\x7fELF"), Options{}))
	want := "note: to be run, p will need a name that ends in .b\n" +
		"p is code for risc, not for stack\np is machine code"
	if got.String() != want {
		t.Errorf("got\n%s\nwant\n%s", &got, want)
	}
}

func TestEveryEncoding(t *testing.T) {
	const clean = "program p;\nbegin {é} x := 1\nend.\n"
	var wide []byte
	for _, r := range "\uFEFF" + clean {
		wide = append(wide, byte(r), byte(r>>8))
	}
	want := Check("p.p0", []byte(clean), Options{}).Error()
	for _, saved := range []string{
		string(wide), "\uFEFF" + strings.TrimSpace(clean),
		strings.NewReplacer("é", "\xE9", "\n", "\r\n").Replace(clean) + "\x1a",
		strings.ReplaceAll(clean, "\n", "\r"),
	} {
		if got := Check("p.p0", []byte(saved), Options{}).Error(); got != want {
			t.Errorf("%q gives\n%s\nwant\n%s", saved, got, want)
		}
	}
}
