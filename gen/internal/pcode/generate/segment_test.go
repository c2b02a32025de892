// Tangled from book/2-pascal-p/54-data-segments.md.

package generate

import (
	"maps"
	"strings"
	"testing"

	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/internal/pascal/types"
	"pentad/gen/internal/pcode"
	"pentad/gen/source"
)

func compile(t *testing.T, d syntax.Dialect, target Target,
	text string) (*pcode.Program, error) {
	t.Helper()
	file := source.NewFile("t.pas", []byte("program t(output);"+text))
	tree, err := types.Check(file, types.Config{Dialect: d})
	if err != nil {
		t.Fatal(err)
	}
	return Generate(tree, target)
}

func TestSegments(t *testing.T) {
	wide := syntax.P()
	wide.Sizes.Real = 2
	for _, c := range []struct {
		dialect syntax.Dialect
		target  Target
		want    map[string]int
	}{
		{syntax.P(), Cells(),
			map[string]int{"c": 4, "x": 5, "v": 6, "a": 8, "b": 11, "k": 12}},
		{wide, Cells(),
			map[string]int{"c": 4, "x": 8, "v": 6, "a": 10, "b": 13, "k": 14}},
		{syntax.U(), Bytes(),
			map[string]int{"c": 10, "x": 12, "v": 16, "a": 20, "b": 26, "k": 28}},
	} {
		p, _ := compile(t, c.dialect, c.target, `
			type row = array[1..3] of integer;
			procedure p(c: char; x: real; var v: row; a: row);
			var b: boolean; k: integer; begin end;
			begin end.`)
		got := map[string]int{}
		for _, v := range p.Routines[0].Variables {
			got[v.Name] = v.Offset
		}
		if !maps.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", c.dialect.Name, got, c.want)
		}
	}
}

func TestASegmentCanBeTooLarge(t *testing.T) {
	_, err := compile(t, syntax.U(), Bytes(),
		"var a, b, c: array[1..10000] of integer; begin end.")
	if err == nil || strings.Count(err.Error(), "no room for") != 1 {
		t.Errorf("got %v", err)
	}
}
