package pentad_test

import (
	"context"
	"errors"
	"flag"
	"math/rand/v2"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"pentad/gen/driver"
	"pentad/gen/machine"
	"pentad/gen/source"
)

// pascals are the dialects of the one front end.
func pascals() []string { return []string{"vector", "iso", "p", "u"} }

// addPascalSeeds gives f the short Pascal programs of testdata, each with
// a number that stands for its dialect. Plain "go test" has run them
// already, so it takes only a few.
func addPascalSeeds(f *testing.F) {
	paths, err := findPrograms("testdata")
	if err != nil {
		f.Fatal(err)
	}
	n := 0
	for _, path := range paths {
		cases, err := readCases("testdata", path)
		if err != nil {
			f.Fatal(err)
		}
		for _, c := range cases {
			dialect := slices.Index(pascals(), c.opt.Lang)
			text := strings.TrimSpace(string(c.text))
			if dialect < 0 || len(text) > 1500 {
				continue
			}
			if n++; fuzzing() || n%20 == 0 {
				f.Add(text, uint8(dialect))
			}
		}
	}
}

// FuzzPascal checks any text in any dialect, and runs what it accepts.
func FuzzPascal(f *testing.F) {
	addPascalSeeds(f)
	f.Fuzz(tryPascal)
}

// FuzzPascalWords replaces and moves the whole words of a program. Far more
// of its inputs pass the parser and reach the passes behind it.
func FuzzPascalWords(f *testing.F) {
	programs := rightPascal(f)
	for i := range programs {
		if fuzzing() || i%20 == 0 {
			f.Add(uint16(i), uint64(i), uint8(i))
		}
	}
	f.Fuzz(func(t *testing.T, which uint16, seed uint64, edits uint8) {
		c := programs[int(which)%len(programs)]
		text := reword(string(c.text), seed, 1+int(edits%3))
		tryPascal(t, text, uint8(slices.Index(pascals(), c.opt.Lang)))
	})
}

// tryPascal takes text through the front end and, if it is a program,
// through every back end. The other bits of choice pick a CPU and a level.
func tryPascal(t *testing.T, text string, choice uint8) {
	const name = "f.pas"
	cpus := []string{"avx2", "avx512", "sse2", "arm64", "scalar"}
	opt := driver.Options{Lang: pascals()[choice%4]}
	sound := func(what string, err error) bool {
		t.Helper()
		if errors.Is(err, driver.ErrInternal) || err != nil &&
			!errors.As(err, new(source.ErrorList)) && !strings.Contains(err.Error(), "is a unit") {
			t.Fatalf("%s, as %s: %v\n%s", what, opt.Lang, err, text)
		}
		return err == nil
	}
	if _, err := driver.Show("tree", name, []byte(text), opt); !sound("tree", err) {
		return
	}
	for _, opt.Machine = range driver.Machines(opt.Lang) {
		if opt.Machine == "native" {
			opt.CPU, opt.Opt = cpus[len(text)%len(cpus)], driver.O3-driver.Level(choice/4%4)
			_, err := driver.Show("asm", name, []byte(text), opt)
			sound("asm for "+opt.CPU, err)
		} else if p, err := driver.Compile(name, []byte(text), opt); sound(opt.Machine, err) {
			runBriefly(t, p, text)
		}
	}
}

// runBriefly runs p with files in memory and a limit on its steps.
func runBriefly(t *testing.T, p machine.Program, text string) {
	ctx, cancel := context.WithTimeout(t.Context(), runLimit)
	defer cancel()
	err := p.Run(ctx, machine.Config{
		Stdin: strings.NewReader("3 4.5\nsix\n"), Stdout: new(boundedBuffer),
		Files: machine.NewMemFS(nil), Now: func() time.Time { return time.Time{} },
		MaxSteps: 5000, Memory: 1 << 20,
	})
	if err != nil && !errors.As(err, new(*machine.Fault)) && !errors.As(err, new(machine.Exit)) {
		t.Fatalf("running: %v\n%s", err, text)
	}
}

// rightPascal returns the Pascal programs of testdata that have no errors.
func rightPascal(f *testing.F) (all []*testCase) {
	paths, _ := findPrograms("testdata")
	for _, path := range paths {
		cases, err := readCases("testdata", path)
		if err != nil {
			f.Fatal(err)
		}
		for _, c := range cases {
			c.text = []byte(strings.TrimSpace(string(c.text)))
			if len(c.errors) == 0 && len(c.text) < 2500 &&
				slices.Contains(pascals(), c.opt.Lang) && filepath.Ext(path) != ".pcode" {
				all = append(all, c)
			}
		}
	}
	return all
}

// fuzzing reports whether this is a run of the fuzzer.
func fuzzing() bool { return flag.Lookup("test.fuzz").Value.String() != "" }

var pascalWord = regexp.MustCompile(`'[^'\n]*'|\w+(\.\d+)?|:=|\.\.|[<>]=|<>|\*\*|[-+]:|\s+|.`)

// reword replaces some words of text by others of their kind.
func reword(text string, seed uint64, edits int) string {
	kinds := [][]string{
		strings.Fields("0 1 2 3 7 16 33 64 255 256 65536 maxint 2147483648 " +
			"9223372036854775807 (-1) 0.0 1.5 1e308 'a' '' 'ab' nil true [] [1..3] (iota 0)"),
		strings.Fields("+ - * / div mod and or shl shr min max pow ** +: -: = <> < >= in ."),
		strings.Fields("integer real char boolean byte pixel double int64 shortint word string text"),
		strings.Fields("abs sqr sqrt ord chr succ pred round trunc odd length sin low high"),
	}
	random := rand.New(rand.NewPCG(seed, 0))
	words := pascalWord.FindAllString(text, -1)
	names := regexp.MustCompile(`\b[a-z][a-z0-9]?\b`).FindAllString(text, -1)
	names = slices.DeleteFunc(names, func(w string) bool {
		return slices.Contains([]string{"do", "if", "in", "of", "or", "to"}, w)
	})
	for range 1000 {
		w := &words[random.IntN(len(words))]
		kind := slices.IndexFunc(kinds, func(k []string) bool { return slices.Contains(k, *w) })
		var choices []string
		switch {
		case kind >= 0:
			choices = kinds[kind]
		case strings.ContainsAny((*w)[:1], "0123456789'"):
			choices = kinds[0]
		case slices.Contains(names, *w):
			choices = names
		default:
			continue
		}
		*w = " " + choices[random.IntN(len(choices))] + " "
		if edits--; edits == 0 {
			break
		}
	}
	return strings.Join(words, "")
}
