// Tangled from book/5-vector-pascal/88-arm64.md.

package native

import (
	"strings"
	"testing"

	"pentad/gen/internal/ilcg"
	"pentad/gen/source"
)

func armWith(t *testing.T, declarations string) *CPU {
	t.Parallel()
	cpu, err := LoadFile(source.NewFile("my.ilc",
		[]byte("include 'arm64';"+declarations)), nil)
	if err != nil {
		t.Fatal(err)
	}
	if err := cpu.CanRun(); err != nil {
		t.Skip(err)
	}
	return cpu
}

func TestBranchesOverAMebibyte(t *testing.T) {
	cpu, b := armWith(t, ""), newBench()
	turn, top := variable(ilcg.Int64), &ilcg.Label{Site: b.site}
	is := func(op ilcg.Op, k int64) *ilcg.Node {
		return ilcg.Make(op, turn.Get(), long(k))
	}
	var arm ilcg.Block
	for range 40_000 { // seven instructions each
		arm = append(arm, b.store(b.out.Address(), long(0x4847464544434241)))
	}
	b.Main.Body = ilcg.Block{b.assign(turn, long(0)), top,
		&ilcg.Check{Site: b.site, Cond: is(ilcg.Lt, 3), Message: "turn %d",
			Args: []*ilcg.Node{turn.Get()}},
		&ilcg.If{Site: b.site, Cond: is(ilcg.Eq, 1), Then: arm},
		b.call(nil, b.dump, long(2)), b.assign(turn, plus(turn.Get(), 1)),
		&ilcg.If{Site: b.site, Cond: is(ilcg.Lt, 9),
			Then: ilcg.Block{&ilcg.Goto{Site: b.site, Label: top}}}}
	out, errs, status := b.run(t, cpu)
	if out != "\x00\x00AB\x00\x00" || status != 3 ||
		!strings.HasPrefix(errs, "t.pas:1: turn 3") {
		t.Errorf("got %q, %q, status %d", out, errs, status)
	}
}

func TestRelaysKeepTheMeaning(t *testing.T) {
	tryCrowds(t, armWith(t, "flag reach = 8;"))
}
