package pentad_test

import (
	"context"
	"errors"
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

// FuzzPascalWords replaces and moves the whole words of a program. Far more
// of its inputs reach the back ends than if it changed bytes, as FuzzCheck
// in the checker's package does.
func FuzzPascalWords(f *testing.F) {
	programs := rightPascal(f)
	for i := 0; i < len(programs); i += 20 {
		f.Add(uint16(i), uint64(i), uint8(i))
	}
	f.Fuzz(func(t *testing.T, which uint16, seed uint64, edits uint8) {
		c := programs[int(which)%len(programs)]
		opt := driver.Options{Lang: c.opt.Lang, Opt: driver.O3 - driver.Level(edits/3%4)}
		tryPascal(t, reword(string(c.text), seed+uint64(which), 1+int(edits%3)), opt)
	})
}

// tryPascal takes text through each back end, until one finds it wrong.
func tryPascal(t *testing.T, text string, opt driver.Options) {
	const name = "f.pas"
	cpus := []string{"avx2", "avx512", "sse2", "arm64", "scalar"}
	sound := func(what string, err error) bool {
		t.Helper()
		if errors.Is(err, driver.ErrInternal) || err != nil &&
			!errors.As(err, new(source.ErrorList)) && !strings.Contains(err.Error(), "is a unit") {
			t.Fatalf("%s, as %s: %v\n%s", what, opt.Lang, err, text)
		}
		return err == nil
	}
	for _, opt.Machine = range driver.Machines(opt.Lang) {
		if opt.Machine == "native" {
			opt.CPU = cpus[len(text)%len(cpus)]
			_, err := driver.Show("asm", name, []byte(text), opt)
			if !sound("asm for "+opt.CPU, err) {
				return
			}
			opt.CPU = ""
		} else if p, err := driver.Compile(name, []byte(text), opt); sound(opt.Machine, err) {
			runBriefly(t, p, text)
		} else {
			return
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
