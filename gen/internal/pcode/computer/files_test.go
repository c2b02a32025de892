// Tangled from book/2-pascal-p/74-text-files.md.

package computer

import (
	"testing"

	"pentad/gen/machine"
)

func TestFilesAreNamedByTheArguments(t *testing.T) {
	text := wrap("LAO 9; LAO 6; CSP RDI; LDO 9; LDCI 3; LAO 7; CSP WRI; " +
		"LDO 6; SRO 7; LAO 7; CSP PUT; LDCN; IND 0")
	for _, p := range machines(t, text) {
		fs := machine.NewMemFS(map[string][]byte{"a": []byte("42!")})
		err := p.Run(t.Context(), machine.Config{Files: fs, Memory: 4096,
			Args: []string{"a", "b"}})
		if got, _ := machine.ReadFile(fs, "b"); string(got) != " 42!" || err == nil {
			t.Errorf("got %q, %v", got, err)
		}
	}
}

func TestLookingDisturbsNothing(t *testing.T) {
	for body, want := range map[string]string{
		"LDO 4; LDO 4; ADI":          "390",
		"LAO 4; CSP GET; LDO 4":      "169",
		"LAO 4; CSP RLN; LDO 4":      "0",
		"LAO 7; EOF; LAO 7; CSP WLN": "1",
		"LAO 6; CSP BUF; IND 0":      "32",
	} {
		for _, p := range machines(t, wrap(body+writeInteger)) {
			if got, err := run(t, p, "é\n\x00"); got != want || err != nil {
				t.Errorf("%s: got %q, %v; want %s", body, got, err, want)
			}
		}
	}
}
