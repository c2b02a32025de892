// Tangled from book/2-pascal-p/76-post-mortem.md.

package computer

import (
	"errors"
	"testing"

	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/internal/pascal/types"
	"pentad/gen/internal/pcode"
	"pentad/gen/internal/pcode/generate"
	"pentad/gen/machine"
	"pentad/gen/source"
)

func compile(t testing.TB, text string) (*pcode.Program, *source.File) {
	t.Helper()
	file := source.NewFile("t.pas", []byte(text))
	tree, err := types.Check(file, types.Config{Dialect: syntax.P()})
	if err != nil {
		t.Fatal(err)
	}
	code, err := generate.Generate(tree, generate.Cells())
	if err != nil {
		t.Fatal(err)
	}
	return code, file
}

func TestTheDumpSpeaksPascal(t *testing.T) {
	code, file := compile(t, `program t;
		type hue = (red, blue);
		var a: array[hue] of record x: real; p: ^hue end; s: set of char;
		procedure p(var x: real; h: hue);
		begin x := a[h].x end;
		begin s := ['a', 'z']; a[red].x := 0.5; a[red].p := nil;
			p(a[red].x, blue) end.`)
	_, err := run(t, Interpreted(code, file, true), "")
	want := `variables of p:
  x = 0.5
  h = blue
variables of t:
  a = ((x: 0.5, p: nil), (x: undefined, p: undefined))
  s = ['a', 'z']
`
	var f *machine.Fault
	if !errors.As(err, &f) || f.Dump != want || f.Line != 5 ||
		f.Message != "a[blue].x is used before it is given a value" {
		t.Errorf("got %v", err)
	}
}

func TestASnapshotFollowsPointers(t *testing.T) {
	code, file := compile(t, `program t; var p: ^char;
		begin new(p); p^ := 'x' end.`)
	var seen machine.State
	err := Interpreted(code, file, true).Run(t.Context(), machine.Config{
		Memory: 800, Trace: func(s *machine.Step) error {
			if s.Op == "STO" {
				seen = s.State
			}
			return nil
		}})
	if err != nil || seen.Stacks[0].Frames[0].Cells[0].To != 99 ||
		seen.Heap[0].Cells[0].Value != "'x'" || !seen.Heap[0].Cells[0].Written {
		t.Errorf("got %+v, %v", seen, err)
	}
}
