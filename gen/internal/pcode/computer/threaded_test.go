// Tangled from book/2-pascal-p/82-threaded-code.md.

package computer

import (
	"io"
	"math/rand/v2"
	"strings"
	"testing"
	"unsafe"

	"pentad/gen/internal/pcode"
	"pentad/gen/machine"
	"pentad/gen/source"
)

const busy = `program t;
	var s: set of char; i, n: integer; x: real; a: array[1..9] of integer;
	function f(k: integer): integer;
		procedure g; begin k := k mod 7 end;
	begin g; case k mod 2 of 0: f := k; 1: f := -k end end;
	begin read(n); s := []; x := 0;
		for i := 1 to n do begin
			s := s + [chr(i mod 200)] - ['x']; a[i mod 9 + 1] := f(i);
			if ('a' in s) or (x < 2) then x := x + a[i mod 9 + 1] / 4 end;
		write(x:1:2) end.`

func TestDispatchDoesNotAllocate(t *testing.T) {
	code, file := compile(t, busy)
	for _, p := range []*Program{Interpreted(code, file, true), Threaded(code, file)} {
		allocations := func(turns string) float64 {
			return testing.AllocsPerRun(1, func() {
				if _, err := run(t, p, turns); err != nil {
					t.Fatal(err)
				}
			})
		}
		if few, many := allocations("1000"), allocations("9000"); many > few+8 {
			t.Errorf("%v allocations grew to %v", few, many)
		}
	}
}

func TestTheListingDescribesTheRecord(t *testing.T) {
	if got := 8 * unsafe.Sizeof(fused{}); got != fusedBits {
		t.Errorf("a fused has %d bits", got)
	}
	if names := strings.Fields(kindNames); len(names) != int(ret)+1 {
		t.Errorf("%d names for %d kinds", len(names), ret+1)
	}
}

func FuzzAssembleAndRun(f *testing.F) {
	code, _ := compile(f, busy)
	f.Add(code.Text(true).String())
	f.Add(wrap("LAO 9; LDCI 2; CSP NEW; LDO 9; LCA'ab'; MOV 2; LDO 9; " +
		"LDCI 3; LDCI 2; LAO 5; CSP WRS; LDCR 2.5; CSP SIN; TRC" + writeInteger))
	f.Fuzz(survive)
}

// FuzzInstructions spends no time on text that does not assemble.
func FuzzInstructions(f *testing.F) {
	words := strings.Split("LDCI 0;LDCI -3;LDCI 9;LDCR 2;LDCN;LDC( 99);LCA'ab';"+
		"LOD 0 1;LOD 0 9;LOD 2 3;LDO 4;LDO 9;STR 0 2;STR 0 3;STR 1 1;SRO 9;"+
		"LAO 5;LAO 9;LDA 3 0;IND 1;STO;MOV 2;INC 1;DEC 7;IXA 9;CHK 0 9;ADI;"+
		"MPI;DVI;MOD;DVR;TRC;FLO;AND;SGS;UNI;INN;LESI;GEQR;LEQS;EQUM 2;"+
		"MST 0;MST 2;CUP 0 L 1;CUP 1 L 3;ENT L 2;RETI;RETP;UJP L 3;FJP L 3;"+
		"XJP L 3;UJC;EOF;CSP NEW;CSP SAV;CSP RST;CSP WRS;CSP WRF;CSP PUT;"+
		"CSP RDI;CSP BUF;CSP LOG", ";")
	random := rand.NewChaCha8([32]byte{})
	for n := range 400 {
		choices := make([]byte, 2+n%9)
		random.Read(choices)
		f.Add(choices)
	}
	f.Fuzz(func(t *testing.T, choices []byte) {
		lines := []string{"LDCI 1", "LAO 9"}
		for i, c := range choices {
			if i == len(choices)/2 {
				lines = append(lines, "L 3")
			}
			lines = append(lines, words[int(c)%len(words)])
		}
		survive(t, wrap(strings.Join(lines, "; ")))
	})
}

func survive(t *testing.T, text string) {
	file := source.NewFile("t.pcode", []byte(text))
	if code, err := pcode.Assemble(file); err == nil {
		for _, p := range []*Program{Interpreted(code, file, true),
			Interpreted(code, file, false), Threaded(code, file)} {
			cfg := machine.Config{Stdin: strings.NewReader("12"),
				Stdout: io.Discard, Memory: 1 << 12, MaxSteps: 2000}
			p.Run(t.Context(), cfg)
			cfg.MaxSteps, cfg.Trace = 60, func(*machine.Step) error { return nil }
			if status := machine.ExitStatus(p.Run(t.Context(), cfg)); status%3 != 0 {
				t.Errorf("status %d", status)
			}
		}
	}
}
