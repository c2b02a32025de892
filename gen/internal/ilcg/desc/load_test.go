// Tangled from book/5-vector-pascal/57-tables.md.

package desc

import (
	"io/fs"
	"strings"
	"testing"

	"pentad/gen/internal/ilcg"
	"pentad/gen/source"
)

const base = `register vector(4) word R assembles ['r' i | 8 "b<i>"];
pattern reg means [R] holds [int];
pattern alu means [+ 'add' | - 'sub'];
`

func load(text string) (*Machine, error) {
	return Load(source.NewFile("m.ilc", []byte(text)),
		func(name string) (*source.File, error) {
			if name != "base" {
				return nil, fs.ErrNotExist
			}
			return source.NewFile("base.ilc", []byte(base)), nil
		})
}

func TestWholeGrammarLoads(t *testing.T) {
	m, err := load(strings.Replace(wholeGrammar, "[A|B|S]",
		"[A|B|S] holds [word]", 1))
	if err != nil {
		t.Fatal(err)
	}
	if got := m.Named("A")[0].View(8); got != "al" {
		t.Errorf("the low byte of A is %s", got)
	}
	if n := len(m.ClassOf(ilcg.Int32).Registers); n != 2 {
		t.Errorf("%d registers to allocate, want 2", n)
	}
}

func TestPatternsMultiply(t *testing.T) {
	m, err := load(`include 'base'; include 'base';
		register vector(2..9) halfword R assembles ["h<i>"];
		instruction pattern A(alu op, reg r, reg s)
		means [r := op(r, s)] assembles ["<op> <r>,<s>; nop"];`)
	if err != nil {
		t.Fatal(err)
	}
	add, sub := m.Rules[ilcg.Add], m.Rules[ilcg.Sub]
	if len(add) != 2 || len(sub) != 1 || sub[0].Cost != 20 ||
		sub[0].Text[0].Text != "sub " {
		t.Errorf("got %d and %d rules, %+v", len(add), len(sub), sub)
	}
	if m.ClassOf(ilcg.Int32) != nil || len(m.ClassOf(ilcg.Int8).Registers) != 8 {
		t.Error("the later declaration of R did not replace the earlier")
	}
}

func TestMistakes(t *testing.T) {
	const p = "instruction pattern P(reg r, reg s) means "
	for text, want := range map[string]string{
		"include 'lost';":                     `2:9: cannot include "lost"`,
		"flag a = 1; flag a = 2;":             "2:18: a is already declared",
		"pattern a means [int23];":            `2:18: int23 is not declared`,
		"pattern a means [a];":                "a is defined in terms of itself",
		"pattern a means [int8|+];":           "types cannot hold operators",
		"pattern a means [int8] holds [int];": "only a set of registers",
		"register int X assembles ['x'];":     "a type of one width",
		"instructionset [Q]":                  "Q is not declared",
		"pattern a(R0 r) means [r];":          "R0 is not a class",
		p + "[r := +(s)];":                    "+ takes 2, not 1 operands",
		p + "[r := SQRRT(s)];":                `did you mean "SQRT"`,
		p + "[r := x];":                       "x is not a parameter of P",
		p + "[+(r, s)];":                      "must assign, jump or call",
		p + "[r := 1x];":                      "1x is not a number",
		p + "[r := 0] precondition [s];":      "s does not stand in the meaning",
		p + "[r:=s] sideeffect returns int;":  "int is not a register",
		p + `[r := s] assembles ["m <q>"];`:   "2:67: q is not a parameter",
		p + `[r := s] assembles ["m <r"];`:    "no closing",
		p + `[r := s] assembles ["<r:z>"];`:   "expected a width",
		"identity I(any x) means [NEG(x)];":   `must have "becomes"`,
		p + "[r := NEG(s)];":                  `2:21: this instruction needs`,
		p + "[r := r] where n = SIZE(8);":     "SIZE applies only to a parameter",
	} {
		_, err := load("include 'base';\n" + text)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", text, err, want)
		}
	}
}

func FuzzLoad(f *testing.F) {
	f.Add(wholeGrammar)
	f.Add(base + "identity I(type t, any x) means [(t) NEG(x)] becomes [-(0, x)];")
	f.Fuzz(func(t *testing.T, text string) {
		if m, err := load(text); m == nil && err == nil {
			t.Error("neither a machine nor an error")
		}
	})
}
