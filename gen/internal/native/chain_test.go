// Tangled from book/5-vector-pascal/81-faults.md.

package native

import (
	"strings"
	"testing"

	"pentad/gen/internal/ilcg"
)

// failAtDepth makes a program that fails inside so many calls of p.
func failAtDepth(depth int64, library bool) *bench {
	b, n := newBench(), variable(ilcg.Int64)
	p := b.proc("p", n)
	p.Site = &ilcg.Site{Pos: b.site.Pos.File.Pos(6), Routine: "p",
		Library: library}
	p.Body = ilcg.Block{
		&ilcg.Check{Site: p.Site, Cond: ilcg.Make(ilcg.Gt, n.Get(), long(1)),
			Message: "deep"},
		&ilcg.Call{Site: p.Site, Proc: p, Args: []*ilcg.Node{plus(n.Get(), -1)}}}
	b.Main.Body = ilcg.Block{b.call(nil, p, long(depth))}
	return b
}

func TestTheHeadingIsTheMainPrograms(t *testing.T) {
	cpu, err := Load("scalar")
	if err != nil {
		t.Fatal(err)
	}
	b := failAtDepth(1, false)
	a, err := Assemble(&b.Program, cpu)
	if err != nil || a.heading() != b.Main.Site {
		t.Errorf("another procedure is blamed, or %v", err)
	}
}

func TestLongChainsOfCalls(t *testing.T) {
	const (
		from   = "  called from p at t.pas:2\n"
		gaveUp = "  ... over 65000 more calls; the outermost are not shown ...\n"
	)
	inner := "t.pas:2: deep\n    second\n  in p at t.pas:2\n" +
		strings.Repeat(from, 7)
	eachCPU(t, func(t *testing.T, cpu *CPU) {
		for want, b := range map[string]*bench{
			inner + "  ... 989 more calls ...\n" + strings.Repeat(from, 3) +
				"  called from t at t.pas:1\n": failAtDepth(1000, false),
			inner + gaveUp:                        failAtDepth(70000, false),
			"t.pas:1: deep\n    first\n" + gaveUp: failAtDepth(70000, true),
		} {
			if _, got, _ := b.run(t, cpu); got != want {
				t.Errorf("got\n%swant\n%s", got, want)
			}
		}
	})
}
