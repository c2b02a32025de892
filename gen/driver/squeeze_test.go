// Tangled from book/3-pascal-u/77-squeezing.md.

package driver

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"pentad/gen/machine"
)

func knottedStatement(r *rand.Rand, depth int) string {
	forms := []string{"say(1)", "say(300)", "a[n mod 9] := 1", "n := n + 1",
		"goto 9", "if n < 40 then begin say(2); goto 1 end", "p := nil",
		"begin a[1] := 300; a[3] := 400; a[2] := 500; c := 'x'; a[4] := 7 end",
		"begin w[2] := 'efgh'; w[1] := 'abcd'; write(w[1], w[2], c) end",
		"begin S; S end", "begin S; say(1) end", "if p <> nil then S else S",
		"if not (n mod 3 < 1) then S else S", "if n mod 2 <> 0 then goto 9",
		"case n mod 4 of 0: S; 1: S; 2, 3: S end",
		"case n mod 5 of 0: S; 1, 4: goto 9; 3: S end"}
	if depth == 0 {
		forms = forms[:9]
	}
	parts := strings.Split(forms[r.IntN(len(forms))], "S")
	text := parts[0]
	for _, part := range parts[1:] {
		text += "begin " + knottedStatement(r, depth-1) + " end" + part
	}
	return text
}

func TestSqueezedCodeDoesTheSame(t *testing.T) {
	r, saved := rand.New(rand.NewPCG(7, 7)), 0
	for range 400 {
		text := fmt.Appendf(nil, `program p(output);
var n: integer; a: array[0..7] of integer; c: char; p: ^char;
  w: array[1..2] of packed array[1..4] of char;
procedure say(k: integer); begin n := n + 1; write(k + a[n mod 8]) end;
procedure knot; label 1, 9; begin 1: %s; %s; 9: end;
begin n := 0; c := 'c';
  while n < 60 do begin if odd(n) then new(p); knot; n := n + 1 end
end.`, knottedStatement(r, 4), knottedStatement(r, 4))
		var sizes []int
		want := ending(t, "p.p", text)
		for _, level := range []Level{O0, O2} {
			files, err := Build(t.Context(), "p.p", text, "p.b", Options{Opt: level})
			if err != nil {
				t.Fatalf("%v\n%s", err, text)
			}
			if got := ending(t, "p.b", files[0].Data); got != want {
				t.Fatalf("%s\n got %s\nwant %s", text, got, want)
			}
			sizes = append(sizes, len(files[0].Data))
		}
		saved += sizes[0] - sizes[1]
	}
	if saved <= 0 {
		t.Errorf("squeezing saved %d bytes", saved)
	}
}

// ending returns a program's output, and the reason for its fault if any.
func ending(t *testing.T, name string, data []byte) string {
	p, err := Compile(name, data, Options{})
	if err != nil {
		t.Fatalf("%v\n%s", err, data)
	}
	var out strings.Builder
	err = p.Run(t.Context(), machine.Config{Stdout: &out, MaxSteps: 1e6})
	if fault, ok := errors.AsType[*machine.Fault](err); ok {
		words := strings.Split(fault.Message, " of the code: ")
		return out.String() + words[len(words)-1]
	} else if err != nil {
		t.Fatal(err)
	}
	return out.String()
}
