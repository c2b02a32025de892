// Tangled from book/2-pascal-p/70-interpreter.md.

package computer

import (
	"strings"
	"testing"

	"pentad/gen/internal/pcode"
	"pentad/gen/machine"
	"pentad/gen/source"
)

// wrap makes a main program of instructions separated by semicolons.
// The first of them is on line 3.
func wrap(body string) string {
	body = strings.ReplaceAll(" "+body, "; ", "\n ")
	return "L 1\n ENT L 2\n" + strings.ReplaceAll(body, "\n L ", "\nL ") +
		"\n RETP\nL 2= 20\n\n MST 0\n CUP 0 L 1\n STP\n"
}

func machines(t testing.TB, text string) []*Program {
	t.Helper()
	file := source.NewFile("t.pcode", []byte(text))
	code, err := pcode.Assemble(file)
	if err != nil {
		t.Fatal(err)
	}
	return []*Program{Interpreted(code, file, true), Threaded(code, file)}
}

func run(t testing.TB, p *Program, input string) (string, error) {
	var out strings.Builder
	err := p.Run(t.Context(), machine.Config{Stdin: strings.NewReader(input),
		Stdout: &out, Memory: 1 << 16, MaxSteps: 1 << 20})
	return out.String(), err
}

const writeInteger = "; LDCI 1; LAO 5; CSP WRI"

func TestInstructions(t *testing.T) {
	for body, want := range map[string]string{
		"LDCI 2; LDCI 9; SBI; ABI; SQI; NGI":               "-49",
		"LDCI -7; LDCI 2; DVI; LDCI -7; LDCI 2; MOD; MPI":  "3",
		"LDCI 7; LDCR 2; FLO; DVR; NGR; ABR; SQR; TRC":     "12",
		"LDCI 3; ODD; LDCB 0; NOT; AND; LDCB 0; IOR":       "1",
		"LCA'ab'; LCA'b '; LESM 2":                         "1",
		"LDCR NaN; LDCR NaN; GEQR":                         "0",
		"LAO 9; LDCI 2; IXA 3; LDCI 8; STO; LDO 15":        "8",
		"LAO 9; LCA'xy'; MOV 2; LDA 0 9; IND 1":            "121",
		"LDCR 16; SRO 9; LAO 9; CSP SQT; TRC":              "4",
		"LDCI 1; XJP L 3; L 3; UJC; UJP L 4; L 4; LDCI 6":  "6",
		"LDCI 5; STR 0 9; LOD 1 9; CHK 5 5; DEC 2; INC 10": "13",
	} {
		for _, p := range machines(t, wrap(body+writeInteger)) {
			if got, err := run(t, p, ""); got != want || err != nil {
				t.Errorf("%s: got %q, %v; want %s", body, got, err, want)
			}
		}
	}
}

func TestFaults(t *testing.T) {
	for body, want := range map[string]string{
		"LDCI 1; LDCI 0; MOD":                ":5: division by zero",
		"LDCI 65536; SQI":                    ":4: integer overflow",
		"LDCR 1E300; TRC":                    ":4: integer overflow",
		"LDCN; IND 3":                        ":4: the pointer is nil",
		"LDO 99999999":                       ":3: address 99999999 is outside",
		"LAO 9; LDCI 4; CHK 1 3; IXA 1":      ":5: index 4 is out of range 1..3",
		"LDCI 1; XJP L 3; L 3; UJC":          ":4: the case statement has no",
		"LDCI 1; L 3; FJP L 4; L 4; UJP L 3": "nothing on the stack",
		"LDCI 0; L 3; LDCI 1; UJP L 3":       "stack overflow",
		"MST 0; CUP 0 L 1":                   "stack overflow",
		"LDCI -1; SRO 3":                     ":5: the mark has been overwritten",
		"LDCI 0; L 3; UJP L 3":               "step limit",
	} {
		for _, p := range machines(t, wrap(body)) {
			if _, err := run(t, p, ""); err == nil ||
				!strings.Contains(err.Error(), want) {
				t.Errorf("%s: got %v, want %s", body, err, want)
			}
		}
	}
}

func TestAReleasedVariableIsCalledSo(t *testing.T) {
	p := machines(t, wrap("LAO 8; CSP SAV; LAO 9; LDCI 1; CSP NEW; "+
		"LDO 9; LDCI 7; STO; LDO 8; CSP RST; LDO 9; IND 0"))[0]
	if _, err := run(t, p, ""); err == nil ||
		!strings.Contains(err.Error(), "released") {
		t.Errorf("got %v", err)
	}
}

func TestTagsCanBeTurnedOff(t *testing.T) {
	p := machines(t, wrap("LDO 9"+writeInteger))[0]
	if _, err := run(t, p, ""); err == nil {
		t.Error("an undefined cell was loaded")
	}
	if got, err := run(t, Interpreted(p.code, p.file, false), ""); got != "0" {
		t.Errorf("got %q, %v", got, err)
	}
}
