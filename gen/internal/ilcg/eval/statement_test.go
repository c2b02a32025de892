// Tangled from book/5-vector-pascal/35-evaluating-statements.md.

package eval

import (
	"context"
	"strings"
	"testing"
	"time"

	"pentad/gen/internal/ilcg"
	"pentad/gen/machine"
	"pentad/gen/source"
)

func site(library bool) *ilcg.Site {
	file := source.NewFile("t.pas", []byte("one\ntwo\n"))
	return &ilcg.Site{Pos: source.Pos{File: file, Offset: 4},
		Routine: "t", Library: library}
}

func program(body ...ilcg.Stmt) *Program {
	main := &ilcg.Proc{Site: site(false), Name: "t", Body: body}
	trees := &ilcg.Program{Main: main, Procs: []*ilcg.Proc{main}}
	return New(trees, main.Pos.File)
}

func long(i int64) *ilcg.Node { return ilcg.Int(ilcg.Int64, i) }

func wantFault(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want a fault with %q", err, want)
	}
}

func TestLoopsSwitchesAndJumps(t *testing.T) {
	at, out := site(false), &ilcg.Label{Site: site(false)}
	i, sum := &ilcg.Var{Type: ilcg.Int64}, &ilcg.Var{Type: ilcg.Int64}
	add := ilcg.Block{&ilcg.Assign{Site: at, Var: sum,
		Value: ilcg.Make(ilcg.Add, sum.Get(), i.Get())}}
	choice := &ilcg.Switch{Site: at, Value: i.Get(), Cases: []ilcg.Case{
		{Spans: []ilcg.Span{{Lo: 8, Hi: 9}, {Lo: 5, Hi: 5}}, Body: add},
		{Spans: []ilcg.Span{{Lo: 3, Hi: 3}},
			Body: ilcg.Block{&ilcg.Goto{Site: at, Label: out}}},
	}}
	err := program(
		&ilcg.For{Site: at, Var: i, Start: long(10), Stop: long(1), Step: -1,
			Body: ilcg.Block{choice}},
		out,
		&ilcg.Check{Site: at, Cond: ilcg.Boolean(false), Message: "%d at %d",
			Args: []*ilcg.Node{sum.Get(), i.Get()}},
	).Run(t.Context(), machine.Config{})
	wantFault(t, err, "t.pas:2: 22 at 3")
}

func TestTheLibraryCannotRunForEver(t *testing.T) {
	p := program(&ilcg.While{Site: site(true), Cond: ilcg.Boolean(true)})
	wantFault(t, p.Run(t.Context(), machine.Config{MaxSteps: 5}), "steps")
	ctx, cancel := context.WithTimeout(t.Context(), time.Millisecond)
	defer cancel()
	if p.Run(ctx, machine.Config{}) == nil {
		t.Error("a cancelled run succeeded")
	}
}
