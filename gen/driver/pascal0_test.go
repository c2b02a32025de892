// Tangled from book/1-pascal0/90-agreement.md.

package driver_test

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"pentad/gen/driver"
	"pentad/gen/internal/pascal0"
	"pentad/gen/internal/pascal0/object"
	"pentad/gen/machine"
	"pentad/gen/source"
)

// p0Run returns a program's output, with one blank between words.
func p0Run(t *testing.T, name, text string, opt driver.Options) (string,
	error) {
	t.Helper()
	p, err := driver.Compile(name, []byte(text), opt)
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	var out strings.Builder
	err = p.Run(t.Context(),
		machine.Config{Stdout: &out, MaxSteps: 1e8, Memory: 1 << 20})
	return strings.Join(strings.Fields(out.String()), " "), err
}

func p0Text(seed uint64) string {
	return strings.NewReplacer("«", "(", "¦", " mod ", "»",
		")").Replace(randomPascal0(seed))
}

func TestPascal0MachinesAgree(t *testing.T) {
	const programs = 120
	endings := map[string]int{}
	for seed := range uint64(programs) {
		text := p0Text(seed)
		want, wantErr := p0Run(t, "r.p0", text,
			driver.Options{Machine: "stack"})
		for _, n := range []string{"27", "3", "2"} {
			got, err := p0Run(t, "r.p0", text, driver.Options{
				Machine: "risc", Settings: map[string]string{"registers": n}})
			if got != want || fmt.Sprint(err) != fmt.Sprint(wantErr) {
				t.Fatalf("seed %d\n%s\nSTACK: %s\n%v\nRISC with %s registers: %s\n%v",
					seed, text, want, wantErr, n, got, err)
			}
		}
		ending := "normal"
		if f := new(machine.Fault); errors.As(wantErr, &f) {
			ending, _, _ = strings.Cut(f.Message, " ")
		}
		endings[ending]++
	}
	if endings["normal"] < programs/2 || endings["index"] == 0 ||
		endings["integer"] == 0 || endings["division"] == 0 {
		t.Errorf("the programs are too tame or too wild: %v", endings)
	}
	t.Log(endings)
}

func TestPascal0AgreesWithPascal(t *testing.T) {
	if !slices.Contains(driver.Machines("vector"), "ilcg") {
		t.Skip("the driver has no row for vector on ilcg")
	}
	pascal := strings.NewReplacer("«", "remainder(", "¦", ", ", "»", ")",
		"{ functions }", "function remainder(a, b: integer): integer; "+
			"begin remainder := a - a div b * b end;")
	for seed := range uint64(60) {
		want, wantErr := p0Run(t, "r.p0", p0Text(seed), driver.Options{})
		text := pascal.Replace(randomPascal0(seed))
		got, err := p0Run(t, "r.pas", text,
			driver.Options{Lang: "vector", Machine: "ilcg"})
		same := got == want && (err == nil) == (wantErr == nil)
		if strings.Contains(fmt.Sprint(wantErr), "integer overflow") {
			same = strings.HasPrefix(got, want)
		}
		if !same {
			t.Fatalf("seed %d\n%s\nPascal0: %s\n%v\nPascal: %s\n%v",
				seed, text, want, wantErr, got, err)
		}
	}
}

const p0Sample = `program sample;
type pair = record x, y: integer end;
var a: array [1..2] of pair; n: integer;
procedure count(n: integer; var total: integer);
var twice: integer;
begin
  twice := 2 * n;
  if (n > 0) and not (n = 99) then count(n - 1, total);
  total := total + twice
end;
begin
  read(n); count(n, a[2].y); write(a[2].y, 100000)
end.`

// At every step, even half-way through a call, the frames must be those of
// the main program and of count, and one of them must show total's target.
func TestPascal0Trace(t *testing.T) {
	for _, m := range driver.Machines("pascal0") {
		p, err := driver.Compile("s.p0", []byte(p0Sample),
			driver.Options{Machine: m})
		if err != nil {
			t.Fatal(err)
		}
		var depths []int
		var output string
		written := map[string]bool{}
		trace := func(s *machine.Step) error {
			frames := s.Stacks[len(s.Stacks)-1].Frames
			for i, f := range frames {
				if f.Label != []string{"sample", "count"}[min(i, 1)] {
					t.Errorf("%s, step %d: frame %d is %q", m, s.N, i, f.Label)
				}
			}
			for _, stack := range s.Stacks {
				for _, f := range stack.Frames {
					for _, c := range f.Cells {
						key := c.Name + "=" + c.Value
						written[key] = written[key] || c.Written
					}
				}
			}
			if p.Listing().Help[s.Op] == "" || s.Line < 4 {
				t.Errorf("%s, step %d: no help or no line: %+v", m, s.N, s)
			}
			depths, output = append(depths, len(frames)), output+s.Output
			return nil
		}
		err = p.Run(t.Context(),
			machine.Config{Stdin: strings.NewReader("2"), Trace: trace})
		depths = slices.Compact(depths)
		_, pointed := written["total → a[2].y="+map[string]string{"risc": "12",
			"stack": "20"}[m]]
		if err != nil || output != " 6 100000" || !pointed ||
			!written["twice=4"] || !written["a[2].y=0"] ||
			!written["a[2].y=6"] ||
			!slices.Equal(depths, []int{1, 2, 3, 4, 3, 2, 1}) {
			t.Errorf("%s: %v, output %q, depths %v, cells %v", m, err, output,
				depths, written)
		}
	}
}

func TestPascal0Flow(t *testing.T) {
	const text = `program p; var n: integer; begin
		while n < 5 do
			if n < 4 then
				n := n + 1
			else
				n := 9
		end.`
	for _, name := range driver.Machines("pascal0") {
		p, err := driver.Compile("p.p0", []byte(text),
			driver.Options{Machine: name})
		if err != nil {
			t.Fatal(err)
		}
		stats, _ := driver.Measure(t.Context(), p, machine.Config{}, nil)
		n := stats.Lines
		if got := fmt.Sprint(n[2], n[3], n[4], n[5], n[6]); got != "6 5 4 0 1" {
			t.Errorf("%s: lines 2 to 6 ran %s times", name, got)
		}
	}
}

func TestPascal0LoopsDoNotAllocate(t *testing.T) {
	for _, m := range driver.Machines("pascal0") {
		p, err := driver.Compile("s.p0", []byte(p0Sample),
			driver.Options{Machine: m})
		if err != nil {
			t.Fatal(err)
		}
		allocations := func(input string) float64 {
			return testing.AllocsPerRun(3, func() {
				p.Run(t.Context(),
					machine.Config{Stdin: strings.NewReader(input)})
			})
		}
		short, long := allocations("00001"), allocations("00098")
		if long > short+2 {
			t.Errorf("%s: %v allocations in a short run, %v in a long", m,
				short, long)
		}
	}
}

func p0Build(t testing.TB, m string) []byte {
	out, err := driver.Build(t.Context(), "s.p0", []byte(p0Sample), "s."+m,
		driver.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return out[0].Data
}

// p0Exercise runs p briefly, under a trace; a fault is a proper ending.
func p0Exercise(t *testing.T, p machine.Program) {
	err := p.Run(t.Context(), machine.Config{
		Stdin: strings.NewReader("2 1"), Stdout: io.Discard,
		MaxSteps: 300, Memory: 4096,
		Trace: func(*machine.Step) error { return nil },
	})
	if err != nil && !errors.As(err, new(*machine.Fault)) {
		t.Fatal(err)
	}
}

func FuzzPascal0Source(f *testing.F) {
	f.Add(p0Sample)
	f.Add("program p; const c = 1 < 2; var b: boolean; begin b := c or (b = c) end.")
	f.Add("program p; procedure q; procedure r; begin q end; begin r end; begin q end.")
	f.Add("program p; type t = record end; var 'x' (* 99999999999")
	f.Fuzz(func(t *testing.T, text string) {
		for _, m := range driver.Machines("pascal0") {
			// The driver would try a wrong program in every other language.
			_, err := pascal0.Compile(source.NewFile("f.p0", []byte(text)),
				pascal0.Options{Machine: m, Registers: 2})
			if errors.As(err, new(source.ErrorList)) {
				continue
			}
			opt := driver.Options{Machine: m,
				Settings: map[string]string{"registers": "2"}}
			p, err := driver.Compile("f.p0", []byte(text), opt)
			if err == nil {
				p0Exercise(t, p)
				_, err = driver.Show("tree", "f.p0", []byte(text), opt)
			}
			if err != nil {
				t.Fatal(err)
			}
		}
	})
}

func FuzzPascal0CodeFile(f *testing.F) {
	f.Add(p0Build(f, "risc"))
	f.Add(p0Build(f, "stack"))
	f.Fuzz(func(t *testing.T, data []byte) {
		p, err := driver.Compile("f.risc", data, driver.Options{})
		if errors.Is(err, driver.ErrInternal) {
			t.Fatal(err)
		} else if err == nil {
			p0Exercise(t, p)
		}
	})
}

// The code in a file is in base 64, which a fuzzer is slow to make sense
// of. This target damages the instructions directly.
func FuzzPascal0Instructions(f *testing.F) {
	f.Add(false, uint(0), []byte{0x1A, 0xF0, 0xFF})
	f.Add(true, uint(4), []byte{0xFC, 0xFF, 0xDE, 0x9B})
	files := map[bool][]byte{false: p0Build(f, "stack"),
		true: p0Build(f, "risc")}
	f.Fuzz(func(t *testing.T, risc bool, at uint, patch []byte) {
		obj, _ := object.Decode(files[risc])
		copy(obj.Code[at%uint(len(obj.Code)):], patch)
		data, _ := obj.Encode()
		p, err := driver.Compile("f", data, driver.Options{})
		if errors.Is(err, driver.ErrInternal) {
			t.Fatal(err)
		} else if err == nil {
			p0Exercise(t, p)
		}
	})
}
