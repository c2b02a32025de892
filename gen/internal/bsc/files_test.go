// Tangled from book/3-pascal-u/65-reals-and-files.md.

package bsc

import (
	"strings"
	"testing"

	"pentad/gen/machine"
)

func TestTheFirstGetOnlyFillsTheWindow(t *testing.T) {
	const get, test = "lao 10; csp get; ", "lao 10; eof; fjp l 1; l 1; "
	for body, want := range map[string]string{
		get: "65", get + get: "66", test: "65", test + get: "66",
	} {
		got, err := run(t, assembled(t, wrap(body+"ldo 1 10")), "AB")
		if got != want || err != nil {
			t.Errorf("%s: got %q, %v", body, got, err)
		}
	}
}

func TestOutputOutlivesAFault(t *testing.T) {
	fs := machine.NewMemFS(nil)
	p := assembled(t, wrap("lao 16; csp cwf; lao 16; csp pln; lao 14; csp gln"))
	cfg := machine.Config{Files: fs, Args: []string{"a", "b"}}
	err := p.Run(t.Context(), cfg)
	if got, _ := machine.ReadFile(fs, "b"); string(got) != "\n" || err == nil ||
		!strings.Contains(err.Error(), "number 2 has not been opened") {
		t.Errorf("got %q, %v", got, err)
	}
}
