// Tangled from book/2-pascal-p/73-sets-heap-files.md.

package computer

import (
	"strings"
	"testing"
)

func TestLargeSetsOutliveCollections(t *testing.T) {
	text := wrap("LDCI 200; SGS; SRO 9; LDCI 0; SRO 10; L 3; " +
		"LDO 10; LDCI 256; MOD; SGS; LDC( 99); UNI; SRO 11; " +
		"LDO 10; INC 1; SRO 10; LDO 10; LDCI 5000; EQUI; FJP L 3; " +
		"LDO 9; LDO 11; UNI; LDC( 99); DIF; LDC( 135 200); EQUS" + writeInteger)
	for _, p := range machines(t, text) {
		if got, err := run(t, p, ""); got != "1" {
			t.Errorf("got %q, %v", got, err)
		}
	}
}

func TestStandardProceduresFault(t *testing.T) {
	for body, want := range map[string]string{
		"LAO 9; LDCI 99999; CSP NEW": "out of memory",
		"LAO 9; CSP RST":             "set by mark",
		"LDCR -1; CSP SQT":           "negative",
		"LDCR 0; CSP LOG":            "not positive",
		"LAO 5; CSP GET":             "cannot be read",
		"LAO 4; CSP WLN":             "cannot be written",
		"LAO 4; CSP GET":             "past the end",
		"LAO 6; CSP GET":             "past the end",
		"LAO 9; EOF":                 "no file at address 9",
		"LDCI 256; SGS":              "set member 256",
	} {
		for _, p := range machines(t, wrap(body)) {
			if _, err := run(t, p, ""); err == nil ||
				!strings.Contains(err.Error(), want) {
				t.Errorf("%s: got %v, want %s", body, err, want)
			}
		}
	}
}
