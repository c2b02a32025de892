// Tangled from book/1-pascal0/75-risc.md.

package risc

import (
	"encoding/binary"
	"fmt"
	"strings"
	"testing"

	"pentad/gen/internal/pascal0/object"
	"pentad/gen/machine"
)

// run sets R1 to 12 and R2 to -10, runs code, and then writes R3.
func run(t *testing.T, code ...Word) string {
	code = append([]Word{Pack(ADD+I, 1, 0, 12), Pack(ADD+I, 2, 0, -10)},
		code...)
	code = append(code, Pack(WRD, 0, 0, 3), Pack(RET, 0, 0, 0))
	data, _ := binary.Append(nil, binary.LittleEndian, code)
	p, err := Load(&object.Program{Code: data, Lines: make([]int, len(code)),
		Procs: []object.Proc{{Name: "main"}}})
	var out strings.Builder
	if err == nil {
		err = p.Run(t.Context(),
			machine.Config{Stdout: &out, Memory: 64, MaxSteps: 99})
	}
	if err != nil {
		fmt.Fprint(&out, err)
	}
	return strings.TrimSpace(out.String())
}

func TestOperations(t *testing.T) {
	for op, want := range map[Op]string{
		ADD: "2", SUB: "22", MUL: "-120", DIV: "-1", MOD: "2", CMP: "1",
		OR: "-2", AND: "4", BIC: "8", XOR: "-6", LSH: "0", ASH: "0",
	} {
		for _, w := range []Word{Pack(op, 3, 1, 2), Pack(op+I, 3, 1, -10)} {
			if got := run(t, w); got != want {
				t.Errorf("%08X (%s): got %s, want %s", w, manual[op], got, want)
			}
		}
	}
	if w := Pack(LDW, 2, FP, -4); w != 0x805DFFFC {
		t.Errorf("LDW R2, FP, -4 is %08X", w)
	}
}

func TestPrograms(t *testing.T) {
	for _, c := range []struct {
		want string
		code []Word
	}{
		{"0", []Word{Pack(ADD+I, 0, 0, 5), Pack(ADD, 3, 0, 0)}},
		{"246", []Word{Pack(STW, 2, 1, 4), Pack(LDB, 3, 0, 16)}},
		{"62976", []Word{Pack(STB, 2, 0, 9), Pack(LDW, 3, 0, 8)}},
		{"-10", []Word{Pack(PSH, 2, SP, 4), Pack(PSH, 1, SP, 4),
			Pack(POP, 3, SP, 4), Pack(POP, 3, SP, 4)}},
		{"12", []Word{Pack(JSR, 0, 0, 4), Pack(RET, 0, 0, 0),
			Pack(ADD, 3, 0, LNK)}},
		{"the address is outside the memory", []Word{Pack(LDW, 3, 2, 0)}},
		{"illegal instruction", []Word{Pack(RET, 0, 0, SP)}},
		{"no legal instruction at address 2", []Word{Pack(6, 0, 0, 0)}},
		{"no instruction starts at the target 9", []Word{Pack(BEQ, 0, 0, 7)}},
	} {
		if got := run(t, c.code...); got != c.want {
			t.Errorf("%08X: got %q, want %q", c.code, got, c.want)
		}
	}
}
