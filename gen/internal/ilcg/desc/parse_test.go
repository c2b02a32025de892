// Tangled from book/5-vector-pascal/55-descriptions.md.

package desc

import (
	"strings"
	"testing"

	"pentad/gen/source"
)

// wholeGrammar uses every production of the manual's grammar.
const wholeGrammar = `/* a toy ** machine */
architecture 'toy';
flag wide = 1;
type int32 = whole;
register word A assembles ['a'];
register word B assembles ['b'];
reserved register word S assembles ['s'];
alias register octet AL = A(0:7) assembles ['al'];
alias register octet AH = A(8:15) assembles ['ah'];
alias register word FP = S(0:31) assembles ['s'];
register vector(8) doubleword M assembles ['m' i];
register stack(8) ieee64 F assembles [' '];
operation add means + assembles ['add'];
operation clip means +: assembles ['adds'];
pattern reg means [A|B|S];
pattern odd means [[int8, ref int16] | (int32 map ieee32) | whole vector(2)];
address pattern based(reg r, signed s)
	means [+(^(r), const s)] assembles [r '+' s];
pattern at(based b) means [mem(b)] assembles ['[' b ']'];
instruction pattern RM(operator op, reg r, at m, type t)
	means [r := (t) op(^((ref t) r), ^((ref t) m))]
	assembles [op ' ' r ',' m] sideeffect returns B
	precondition [AND(wide, NOT(FULL(F)))];
instruction pattern Jump(label l) means [goto l] assembles ['j ' l];
instruction pattern Neg(reg r, label l)
	means [if (<(^(r), -0)) goto l] assembles ['jn ' r l];
instruction pattern Trap() means [interrupt +3] assembles ['int3'];
instruction pattern Here(label l) means [loc l] assembles [l ':'];
instruction pattern Fill(reg r, reg n)
	means [for r := 0 to ^(n) step 1 do mem(^(r)) := 0] assembles ['fill'];
instruction pattern Pair(reg r) means [r := [1.5e+0f, .5, 2., void]] assembles [];
instruction pattern Sine(at m)
	means [PUSH(F, **(SIN((ieee64) POP(F)), SUBSCRIPT(M, 2)))] assembles [];
instruction pattern Call(reg r) means [APPLY(^(r), void)] assembles ['call ' r];
instructionset [RM|Jump|Neg|Trap|Here|Fill|Pair|Sine|Call]
`

func TestWholeGrammarParses(t *testing.T) {
	var errs source.Diagnostics
	all := parse(source.NewFile("toy.ilc", []byte(wholeGrammar)), &errs)
	if err := errs.Err(); err != nil || len(all) != 27 {
		t.Fatalf("%d declarations, %v", len(all), err)
	}
}

func TestSyntaxErrors(t *testing.T) {
	for text, want := range map[string]string{
		"flag x = 1":                           `1:11: expected ";", but the description ends`,
		"flag = 1;\nflag y 2;":                 `2:8: expected "=", found "2"`,
		"include 'x":                           "1:9: this string has no closing quote",
		"/* x":                                 "1:1: this comment has no closing",
		"pattern p() means [];":                `1:20: expected a value, found "]"`,
		"pattern p() means [x] cost 1 cost 2;": "1:30: this pattern already",
		"pattern p() means [" + strings.Repeat("+(", 5000): "nested more",
	} {
		var errs source.Diagnostics
		parse(source.NewFile("m.ilc", []byte(text)), &errs)
		if err := errs.Err(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40s: got %.200v, want %s", text, err, want)
		}
	}
}
