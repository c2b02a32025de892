// Tangled from book/3-pascal-u/60-interpreter.md.

package bsc

import (
	"fmt"
	"strings"
	"testing"

	"pentad/gen/machine"
)

func wrap(body string) string {
	return "mst 0; cup 0 l 99; stp; l 99; ent 40; " + body +
		"; ldc 0 1; lao 12; csp wri; ret 0"
}

func run(t *testing.T, p *Program, input string) (string, error) {
	t.Helper()
	var outs [2]strings.Builder
	var errs [2]error
	for i, counts := range []map[int]int64{nil, {}} {
		errs[i] = p.Run(t.Context(), machine.Config{Stdout: &outs[i],
			Stdin: strings.NewReader(input), Counts: counts, MaxSteps: 1e6})
	}
	if outs[0].String() != outs[1].String() ||
		fmt.Sprint(errs[0]) != fmt.Sprint(errs[1]) {
		t.Errorf("sprint gave %q, %v\nstep gave %q, %v",
			&outs[0], errs[0], &outs[1], errs[1])
	}
	return outs[0].String(), errs[0]
}

// recursion adds 4, 3, 2 and 1, and chooses by a table when to stop.
const recursion = "ujp l 2; l 1; ent 12; lod 0 10; chk 0 9; ldc 0 0; grt 1; " +
	"xjp l 3; l 3; ujp l 5; ujp l 4; l 4; lod 0 10; mst 1; lod 0 10; dec 1; " +
	"cup 2 l 1; adi; str 0 0; l 5; ret 1; l 2; mst 0; ldc 0 4; cup 2 l 1"

var computations = map[string]string{
	recursion:                                     "10",
	"ldc 0 -7; ldc 0 2; dvi":                      "-3",
	"ldc 0 -7; ldc 0 2; mod":                      "-1",
	"ldc 0 -181; sqi; ngi":                        "-32761",
	"ldc 0 -1; ldc 0 1; les 1":                    "1",
	"ldc 0 258; sro 0 20; ldo 1 21":               "1",
	"lao 21; ldc 0 259; sto 1; lod 0 20":          "768",
	"lca #ab#; lca #b #; les 5 2":                 "1",
	"lao 20; lca #ab#; inc 1; mov 2; ldo 1 20":    "98",
	"ldc 0 63; sgs; ldc 5 (1 63); leq 4":          "1",
	"ldc 0 -1; ldc 5 (63); inn":                   "0",
	"ldc 0 7; ldc 4 2; flo; dvr; sqr; trc":        "12",
	"lao 20; ldc 0 3; csp new; ldo 0 20; ind 0 2": "0",
	"csp avl; csp clk; geq 1":                     "1",
}

func TestComputations(t *testing.T) {
	for body, want := range computations {
		p, err := Load("t.b", assembled(t, wrap(body)).Save())
		if err != nil {
			t.Fatal(err)
		}
		if got, err := run(t, p, ""); got != want || err != nil {
			t.Errorf("%s: got %q, %v; want %s", body, got, err, want)
		}
	}
}

func TestFaultsHaveLinesOrOffsets(t *testing.T) {
	for body, want := range map[string]string{
		"ldc 0 32767; ldc 0 1; adi":           "overflow",
		"ldc 0 -32768; ldc 0 -1; dvi":         "overflow",
		"ldc 0 1; ldc 0 0; mod":               "by zero",
		"ldc 3; ind 0 20000":                  "nil",
		"ldc 3; ldc 0 9; ixa 2000":            "nil",
		"lca #ab#; ldc 0 1; sto 0":            "no variable",
		"ldc 0 1; sro 0 52750":                "no variable",
		"lod 0 9000":                          "no variable",
		"l 1; ldc 0 1; ujp l 1":               "stack has met",
		"l 1; fjp l 1; ujp l 1":               "nothing on the stack",
		"lao 20; ldc 0 60000; csp new":        "heap has met",
		"ldc 0 2; str 0 8; ret 0":             "overwritten",
		"cup 200 l 99":                        "no mark",
		"ldc 0 1; xjp l 1; l 1; ujp l 2; l 2": "no label",
	} {
		p := assembled(t, wrap(body))
		loaded, _ := Load("t.b", p.Save())
		both := map[string]*Program{"t.sc:": p, "t.b: at offset": loaded}
		for place, p := range both {
			if _, err := run(t, p, ""); err == nil ||
				!strings.HasPrefix(err.Error(), place) ||
				!strings.Contains(err.Error(), want) {
				t.Errorf("%s: got %v, want %s", body, err, want)
			}
		}
	}
}
