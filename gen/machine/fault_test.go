// Tangled from book/0-foundations/40-machines.md.

package machine

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"pentad/gen/source"
)

func chain(depth int) *Fault {
	file := source.NewFile("f.p0", []byte("  x := 1 div 0\n"))
	return NewFault(errors.New("division by zero"), func(visit func(Call)) {
		for i := 1; i <= depth; i++ {
			visit(Call{fmt.Sprint("p", i), file, i})
		}
	})
}

func TestFaultText(t *testing.T) {
	one := "f.p0:1: division by zero\n    x := 1 div 0"
	for depth, want := range []string{
		"division by zero", one,
		one + "\n  in p1 at f.p0:1\n  called from p2 at f.p0:2",
	} {
		if got := chain(depth).Error(); got != want {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
	}
	want := "p8 at f.p0:8\n  ... 988 more calls ...\n  called from p997 "
	if got := chain(1000).Error(); !strings.Contains(got, want) {
		t.Errorf("got\n%s\nwant in it\n%s", got, want)
	}
}

func TestExitStatus(t *testing.T) {
	wrong := source.Errorf(source.Pos{}, "wrong")
	for want, err := range []error{nil, wrong, io.EOF, chain(1), Exit(4)} {
		if got := ExitStatus(err); got != want {
			t.Errorf("ExitStatus(%v) = %d, want %d", err, got, want)
		}
	}
}

func TestListingView(t *testing.T) {
	l := Listing{Code: []Instruction{
		{Label: "p", Encoding: "01 07", Op: "PUSH", Operands: "7", Line: 3},
		{Addr: 2, Encoding: "02", Op: "RET", Comment: "done", Line: 4,
			File: source.NewFile("unit", nil)},
	}}
	want := "p:\n    0  01 07  PUSH 7\n    2  02     RET     ; done\n"
	v := l.View()
	if v.String() != want || v[1].Line != 3 || v[2].Line != 0 {
		t.Errorf("got\n%swant\n%s", v, want)
	}
	if l.At(1) != nil || l.At(2).Op != "RET" {
		t.Errorf("At(1) = %v, At(2) = %v", l.At(1), l.At(2))
	}
}
