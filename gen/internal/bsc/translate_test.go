// Tangled from book/3-pascal-u/10-dialect.md.

package bsc

import (
	"strings"
	"testing"

	"pentad/gen/internal/pcode"
	"pentad/gen/source"
)

func TestLevelDoesNotSpillIntoType(t *testing.T) {
	file := source.NewFile("t.p", []byte("one\n  two\n"))
	load := pcode.Instr{Op: pcode.LOD, Type: pcode.Real, P: 15, Q: 10, Line: 2}
	p := &pcode.Program{Code: []pcode.Instr{load}}
	if text, err := Translate(p, file); err != nil ||
		text.String() != " lod 47 10\n" {
		t.Errorf("got %q, %v", text, err)
	}
	p.Code[0].P++
	if _, err := Translate(p, file); err == nil ||
		!strings.HasPrefix(err.Error(), "t.p:2:3: ") {
		t.Errorf("got %v", err)
	}
}
