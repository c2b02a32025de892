// Tangled from book/5-vector-pascal/59-instructions.md.

package selection

import (
	"strings"
	"testing"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/ilcg/desc"
	"pentad/gen/source"
)

const toy = `register vector(99) doubleword R assembles ["r<i>"];
pattern reg means [R] holds [int64 | bool];
pattern small means [-99..99];
pattern imm(small c) means [c] assembles [c];
pattern ri means [reg | imm];
instruction pattern Li(reg r, imm c) means [r := c] assembles ["li <c>"];
instruction pattern Ld(reg r, reg a) means [r := mem(a)] assembles ["ld"];
instruction pattern Ldo(reg r, reg a, imm c)
	means [r := mem(+(a, c))] assembles ["ldo <c>"];
instruction pattern Add(reg r, ri s) means [r := +(r, s)] assembles ["add"];
instruction pattern Sub(reg r, ri s) means [r := -(r, s)] assembles ["sub"];
instruction pattern Addm(reg r, reg a)
	means [r := +(r, mem(a))] assembles ["addm"] cost 12;
instruction pattern Inc(reg a)
	means [mem(a) := +(mem(a), 1)] assembles ["inc"];
instruction pattern Keep(reg r, reg s)
	means [r := +(r, s)] precondition [=(s, 0)] assembles ["nop"] cost 1;
identity Neg(any x) means [NEG(x)] becomes [-(0, x)];
identity Twice(any x) means [<<(x, 1)] becomes [+(x, x)];
identity Ping(any x) means [ABS(x)] becomes [NOT(NOT(x))];
identity Pong(any x) means [NOT(x)] becomes [ABS(ABS(x))];`

func TestCovers(t *testing.T) {
	file := source.NewFile("toy.ilc", []byte(toy))
	m, err := desc.Load(file, nil)
	if err != nil {
		t.Fatal(err)
	}
	p := (&ilcg.Var{Name: "p", Type: ilcg.Int64}).Get()
	q := (&ilcg.Var{Name: "q", Type: ilcg.Int64}).Get()
	k := func(i int64) *ilcg.Node { return ilcg.Int(ilcg.Int64, i) }
	mem := func(a *ilcg.Node) *ilcg.Node {
		return ilcg.Typed(ilcg.Load, ilcg.Int64, a)
	}
	op := ilcg.Make
	for _, c := range []struct {
		n    *ilcg.Node
		want string
	}{
		{op(ilcg.Add, mem(op(ilcg.Add, k(8), p)), q), "ldo 8;add;"},
		{op(ilcg.Add, mem(p), op(ilcg.Sub, p, q)), "sub;addm;"},
		{op(desc.Store, mem(p), op(ilcg.Add, k(1), mem(p))), "inc;"},
		{op(ilcg.Add, p, q), "add;"},
		{op(ilcg.Neg, p), "li 0;sub;"},
		{op(ilcg.Shl, op(ilcg.Sub, p, q), k(1)), "sub;add;"},
		{op(desc.Store, mem(p), op(ilcg.Add, k(1), mem(q))), "covers (int64)mem(p) :="},
		{op(ilcg.Add, q, op(ilcg.Abs, p)), "covers (int64)ABS(p)"},
	} {
		var out []*Inst
		s := New(m, nil)
		s.Out, s.Site = &out, &ilcg.Site{Pos: file.Pos(0)}
		if c.n.Op == desc.Store {
			s.Do(c.n)
		} else {
			s.Value(c.n)
		}
		got := ""
		for _, in := range out {
			got += in.Text(func(Reg) *desc.Register { return m.Registers[0] }) + ";"
		}
		if s.Err != nil && strings.Contains(s.Err.Error(), c.want) {
			continue
		}
		if got != c.want {
			t.Errorf("got %s (%v), want %s", got, s.Err, c.want)
		}
	}
}
