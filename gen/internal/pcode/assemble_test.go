// Tangled from book/2-pascal-p/66-assembly-text.md.

package pcode

import (
	"strings"
	"testing"

	"pentad/gen/source"
)

const (
	everyForm = `I MAXINT 32767
L 1
 ENT L 2
 LDCI -7
 LDCR 1.5E+30
 LDCB 1
 LDCN
 LDC( 1 200)
 LCA'it's é '
 LOD 1 4
 EQUM 8
 LESR
 CHK -1 5
 CSP WRS
 XJP L 3
L 3
 UJP L 1
 UJC
 RETC
L 2= 9
`
	ending = "\n MST 0\n CUP 0 L 1\n STP\n\n"
)

func assemble(text string) (*Program, error) {
	return Assemble(source.NewFile("t.pcode", []byte(text)))
}

func TestTextSurvivesTheRoundTrip(t *testing.T) {
	loose := strings.NewReplacer("L ", "l    ", "LDCI", "ldci  ", "\n", "\r\n")
	for _, text := range []string{everyForm + ending,
		"\n" + loose.Replace(everyForm+ending)} {
		p, err := assemble(text)
		if err != nil {
			t.Fatal(err)
		}
		if got := p.Text(false).String(); got != everyForm+ending {
			t.Errorf("got\n%s", got)
		}
	}
}

func TestDamageIsReportedWhereItIs(t *testing.T) {
	for line, want := range map[string]string{
		" ADD":           `2:2: there is no instruction "ADD"`,
		"ADI":            "2:1: a line must begin",
		" ADI 3":         "2:6: expected the end",
		" LDO -1":        "2:6: expected a number",
		" LDC( 1 256)":   "2:9: expected a number from 0 to 255",
		" LDCR x":        "2:7: expected a real",
		" LCA'open":      "2:6: expected a string",
		" LESX":          "2:5: expected a type letter",
		" CSP FOO":       "2:6: there is no standard procedure",
		" UJP L 9":       "2:8: label 9 is not defined",
		" ENT L 1":       "2:8: label 1 is of the wrong kind",
		" UJP L 2\nL 2":  "2:8: label 2 has no instruction",
		"L 1\n STP":      "2:4: label 1 is defined twice",
		" STP\n\n STP\n": "only 3 instructions",
	} {
		_, err := assemble("L 1\n" + line + "\n" + ending)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", line, err, want)
		}
	}
	if _, err := assemble(everyForm); err == nil {
		t.Error("a file without its second record was accepted")
	}
}
