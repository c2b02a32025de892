// Tangled from book/2-pascal-p/82-threaded-code.md.

package computer

import (
	"io"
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
	f.Fuzz(func(t *testing.T, text string) {
		file := source.NewFile("t.pcode", []byte(text))
		code, err := pcode.Assemble(file)
		if err != nil {
			return
		}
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
	})
}
