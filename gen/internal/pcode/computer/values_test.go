// Tangled from book/2-pascal-p/71-values.md.

package computer

import (
	"strings"
	"testing"
)

func TestEveryRelationOnEveryOutcome(t *testing.T) {
	for operands, want := range map[string]string{
		"LDCI -1; LDCI 2; %I":      "010011",
		"LDCB 1; LDCB 1; %B":       "101010",
		"LDCR 2; LDCR 1.5; %R":     "011100",
		"LDCR NaN; LDCR 1; %R":     "010000",
		"LCA'abd'; LCA'abc'; %M 3": "011100",
		"LDC( 1); LDC( 1 200); %S": "010011",
		"LDC( 1); LDC( 2); %S":     "010000",
	} {
		var body []string
		for _, op := range strings.Fields("EQU NEQ GEQ GRT LEQ LES") {
			body = append(body, strings.Replace(operands, "%", op, 1)+writeInteger)
		}
		for _, p := range machines(t, wrap(strings.Join(body, "; "))) {
			if got, err := run(t, p, ""); got != want {
				t.Errorf("%s: got %s, %v; want %s", operands, got, err, want)
			}
		}
	}
}

func TestTheLeastIntegerHasNoOpposite(t *testing.T) {
	for _, op := range []string{"NGI", "ABI", "LDCI -1; DVI", "LDCI 1; SBI"} {
		for _, p := range machines(t, wrap("LDCI -2147483648; "+op)) {
			if _, err := run(t, p, ""); err == nil ||
				!strings.Contains(err.Error(), "overflow") {
				t.Errorf("%s: got %v", op, err)
			}
		}
	}
}
