// Tangled from book/1-pascal0/80-risc-code.md.

package pascal0

import (
	"strings"
	"testing"

	"pentad/gen/internal/pascal0/risc"
)

func TestRISCPatterns(t *testing.T) {
	for text, want := range map[string]string{
		"n := 0":             "STW R0, R0, 0",
		"n := 2 * n":         "LDW R1, R0, 0; MULI R1, R1, 2; STW R1, R0, 0",
		"write(-n)":          "LDW R1, R0, 0; SUB R1, R0, R1; WRD R1",
		"write(a[3])":        "LDW R1, R0, 16; WRD R1",
		"write(65537)":       "ADDI R1, R0, 1; LSHI R1, R1, 16; XORI R1, R1, 1; WRD R1",
		"if not b then":      "LDW R1, R0, 4; BNE R1, R0, 1",
		"b := true or false": "ADDI R1, R0, 1; STW R1, R0, 4",
		"write(n - (n - n))": "LDW R1, R0, 0; LDW R2, R0, 0; PSH R1, SP, 4; " +
			"LDW R1, R0, 0; SUB R2, R2, R1; POP R1, SP, 4; SUB R1, R1, R2; WRD R1",
	} {
		obj, err := Compile(fileOf(variables+text+" end."),
			Options{Registers: 2})
		if err != nil {
			t.Fatal(err)
		}
		p, err := risc.Load(obj)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, in := range p.Listing().Code[obj.Main().Entry:] {
			got = append(got, in.Op+" "+in.Operands)
		}
		if got := strings.Join(got, "; "); got != want+"; RET R0" {
			t.Errorf("%s:\ngot  %s\nwant %s", text, got, want)
		}
	}
}
