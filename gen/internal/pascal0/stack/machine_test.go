// Tangled from book/1-pascal0/65-stack.md.

package stack

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pentad/gen/internal/pascal0/object"
	"pentad/gen/machine"
)

// run assembles and runs text, in which a bare number stands for an IPUSH.
func run(t *testing.T, text string) string {
	var code []byte
	for word := range strings.FieldsSeq(text) {
		name, arg, _ := strings.Cut(word, ":")
		op := slices.IndexFunc(manual[:], func(entry string) bool {
			return strings.HasPrefix(entry, name+" ")
		})
		if op < 0 {
			op, arg = int(IPUSH), name
		}
		code = append(code, byte(op))
		if n, err := strconv.Atoi(arg); err == nil {
			code = append(code, byte(n), byte(n>>8))
		}
	}
	p, err := Load(&object.Program{Code: code, Lines: make([]int, len(code)),
		Procs: []object.Proc{{Name: "main"}}})
	var out strings.Builder
	if err == nil {
		err = p.Run(t.Context(),
			machine.Config{Stdout: &out, Memory: 64, MaxSteps: 99})
	}
	if err != nil {
		fmt.Fprint(&out, err)
	}
	return out.String()
}

func TestInstructions(t *testing.T) {
	for text, want := range map[string]string{
		"7 DUP MUL 50 SWAP SUB WRD WRL RET":             " 1\n",
		"12 10 OR WRD 12 10 AND WRD 12 10 XOR WRD RET":  " 14 8 6",
		"-16 -28 LSH WRD -16 -2 ASH WRD RET":            " 15 -4",
		"-7 2 DIV WRD -7 2 MOD WRD RET":                 " -3 -1",
		"30000 16 LSH -30000 16 LSH CMP WRD RET":        " 1",
		"INT:4 8 5 APOPG 8 ABSADRG AAPUSH WRD RET":      " 5",
		"0 BLE:7 1 WRD 0 BLT:7 2 WRD 1 BGT:7 3 WRD RET": " 2",
		"-1 16 LSH -25536 XOR WRD RET":                  " 40000",
		"9 DUP 1 16 LSH 0 XOR CHK 4 MUL WRD RET":        " 36",
		"1 2 CMP BLT:7 1 WRD 2 2 CMP BNE:7 2 WRD RET":   " 2",
		"0 0 9 21 BLK:12 0 BEQ:4 RET 8 APUSHL WRD RET":  " 9",
	} {
		if got := run(t, text); got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestBadPrograms(t *testing.T) {
	for text, want := range map[string]string{
		"0 BEQ:-2":        "no instruction starts",
		"RET IPUSH":       "no legal instruction at address 1",
		"1":               "illegal instruction",
		"64 APUSHG":       "outside the memory",
		"-4 0 AAPOP":      "outside the memory",
		"0 BLK:400":       "outside the memory",
		"ADD ADD":         "stack",
		"1 0 BEQ:-6":      "stack overflow",
		"1 31 LSH -1 DIV": "would be 2147483648",
		"1 0 MOD":         "division by zero",

		"32767 16 LSH 1 16 LSH 0 XOR ADD":           "would be 2147483648",
		"1 16 LSH DUP 1 16 LSH 0 XOR CHK 4 MUL":     "65536",
		"9 16 LSH DUP 10 16 LSH 0 XOR CHK 8000 MUL": "would be 4718592000",
	} {
		if got := run(t, text); !strings.Contains(got, want) {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}
