// Tangled from book/5-vector-pascal/87-trusting-descriptions.md.

package native

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"pentad/gen/internal/ilcg"
)

type crowd struct {
	*bench
	*rand.Rand
	vars   []*ilcg.Var
	callee *ilcg.Proc
	array  *ilcg.Object
}

func (c *crowd) pick(t ilcg.Type) *ilcg.Var {
	for {
		if v := c.vars[c.IntN(len(c.vars))]; v.Type == t || t == ilcg.Void {
			return v
		}
	}
}

func (c *crowd) value(t ilcg.Type, depth int) *ilcg.Node {
	ops := []ilcg.Op{ilcg.Add, ilcg.Sub, ilcg.Max, ilcg.Mul, ilcg.Xor}
	switch n := c.IntN(10); {
	case depth == 0 || n == 0:
		return c.pick(t).Get()
	case n == 1 && t.IsVector():
		return ilcg.Typed(ilcg.Rep, t, c.value(t.Elem(), depth-1))
	case t.IsVector():
	case t.IsFloat() && n < 4:
		return ilcg.Float(t, float64(n))
	case t.IsFloat():
		sum := ilcg.Make(ops[n%3], c.value(t, depth-1), c.value(t, depth-1))
		return sum.To(ilcg.Int32).To(ilcg.Int16).To(t)
	case n == 1:
		return ilcg.Int(t, c.Int64()>>(8*c.IntN(8)))
	case n == 2 || t.Size() < 4:
		return c.value(ilcg.Int32+2*ilcg.Type(c.IntN(2)), depth-1).To(t)
	case n == 3:
		return ilcg.Make(ilcg.Mod, c.value(t, depth-1), ilcg.Int(t, 1000003))
	case n == 4:
		return ilcg.Make(ilcg.Select, c.test(), c.value(t, depth-1),
			c.value(t, 0))
	}
	return ilcg.Make(ops[c.IntN(5)], c.value(t, depth-1), c.value(t, depth-1))
}

func (c *crowd) test() *ilcg.Node {
	t := []ilcg.Type{ilcg.Int32, ilcg.Int64, ilcg.Ieee64}[c.IntN(3)]
	n := ilcg.Make(ilcg.Eq+ilcg.Op(c.IntN(6)), c.value(t, 0), c.value(t, 0))
	if c.IntN(4) == 0 {
		return ilcg.Make(ilcg.AndAlso+ilcg.Op(c.IntN(2)), n, c.test())
	}
	return n
}

func (c *crowd) local() *ilcg.Node {
	index := ilcg.Make(ilcg.And, c.value(ilcg.Int64, 0), long(7))
	return ilcg.Make(ilcg.Add, times(index, 1<<c.IntN(4)), c.array.Address())
}

func (c *crowd) block(depth int, exits []*ilcg.Label) (b ilcg.Block) {
	end := &ilcg.Label{Site: c.site}
	exits = append(exits[:len(exits):len(exits)], end)
	for range 2 + c.IntN(6) {
		b = append(b, c.statement(depth, exits)...)
	}
	return append(b, end)
}

func (c *crowd) statement(depth int, exits []*ilcg.Label) ilcg.Block {
	inner := func() ilcg.Block { return c.block(depth-1, exits) }
	switch n := c.IntN(14); {
	case depth == 0:
	case n < 2:
		return ilcg.Block{c.loop(variable(ilcg.Int64),
			ilcg.Make(ilcg.And, c.value(ilcg.Int64, 0), long(3)), inner()...)}
	case n == 2:
		i, head := variable(ilcg.Int64), c.statement(depth-1, exits)
		return ilcg.Block{c.assign(i, long(0)), &ilcg.While{Site: c.site,
			Head: append(head, c.assign(i, plus(i.Get(), 1))),
			Cond: ilcg.Make(ilcg.Lt, i.Get(), long(3)), Body: inner()}}
	case n < 5:
		return ilcg.Block{&ilcg.If{Site: c.site, Cond: c.test(), Then: inner(),
			Else: inner()}}
	case n == 5:
		s := &ilcg.Switch{Site: c.site, Default: c.block(0, exits),
			Value: ilcg.Make(ilcg.Mod, c.value(ilcg.Int32, 0),
				ilcg.Int(ilcg.Int32, 9))}
		for i := range 3 + c.Int64N(8) {
			lo := i/6*500 + 2*i - 5
			s.Cases = append(s.Cases, ilcg.Case{Body: c.block(0, exits),
				Spans: []ilcg.Span{{Lo: lo, Hi: lo + c.Int64N(2)}}})
		}
		return ilcg.Block{s}
	case n == 6:
		return ilcg.Block{&ilcg.If{Site: c.site, Cond: c.test(),
			Then: ilcg.Block{
				&ilcg.Goto{Site: c.site, Label: exits[c.IntN(len(exits))]}}}}
	case n == 10:
		t := variable(ilcg.Bool)
		arm := func() ilcg.Block {
			return append(c.block(0, exits), c.assign(t, c.test()))
		}
		return ilcg.Block{&ilcg.If{Site: c.site, Cond: c.test(), Then: arm(),
			Else: ilcg.Block{c.assign(t, ilcg.Boolean(c.IntN(2) == 0))}},
			&ilcg.If{Site: c.site, Cond: t.Get(), Then: inner()}}
	case n == 8:
		return ilcg.Block{c.store(c.local(), c.value(ilcg.Int64, 2))}
	case n == 9:
		return ilcg.Block{c.assign(c.pick(ilcg.Int64),
			ilcg.Typed(ilcg.Load, ilcg.Int64, c.local()))}
	case n == 7:
		return ilcg.Block{c.callMany()}
	case n == 11:
		k, v := variable(ilcg.Ieee64), c.pick(ilcg.Ieee64)
		use := func() ilcg.Stmt {
			return c.assign(v, ilcg.Make(ilcg.Sub, k.Get(), v.Get()))
		}
		loop := c.loop(variable(ilcg.Int64), long(2),
			c.assign(k, ilcg.Float(k.Type, float64(1+c.IntN(99)))), use())
		calls := c.loop(variable(ilcg.Int64), long(1),
			c.loop(variable(ilcg.Int64), long(1), c.callMany()))
		return ilcg.Block{loop, calls, use()}
	}
	v := c.pick(ilcg.Void)
	return ilcg.Block{c.assign(v, c.value(v.Type, c.IntN(4)))}
}

func (c *crowd) callMany() ilcg.Stmt {
	var args []*ilcg.Node
	for _, p := range c.callee.Params {
		args = append(args, c.value(p.Type, c.IntN(2)))
	}
	return c.call(c.pick(ilcg.Int64), c.callee, args...)
}

func TestCrowds(t *testing.T) { eachCPU(t, tryCrowds) }

func tryCrowds(t *testing.T, cpu *CPU) {
	c := &crowd{bench: newBench(), Rand: rand.New(rand.NewPCG(3, 4))}
	types := []ilcg.Type{ilcg.Int32, ilcg.Int64, ilcg.Ieee64, ilcg.Int8}
	c.callee = c.proc("many")
	total := long(0)
	for i := range 40 {
		p := variable(types[i%len(types)])
		c.callee.Params = append(c.callee.Params, p)
		total = ilcg.Make(ilcg.Add, times(total, 3), p.Get().To(ilcg.Int64))
	}
	c.callee.Result = ilcg.Int64
	c.callee.Body = ilcg.Block{&ilcg.Return{Site: c.site, Value: total}}
	if lanes := cpu.VectorBytes() / 4; lanes > 0 {
		types = append(types, ilcg.Int32.Vector(lanes))
	}
	for trial := range 24 {
		var first, last ilcg.Block
		c.array = &ilcg.Object{Size: 64 << (trial % 2 * 11), Align: 8}
		i := variable(ilcg.Int64)
		first = append(first, c.loop(i, long(7), c.store(
			ilcg.Make(ilcg.Add, c.array.Address(), times(i.Get(), 8)), i.Get())))
		c.vars = nil
		for i := range len(types) * (1 + trial%12) {
			v := variable(types[i%len(types)])
			c.vars = append(c.vars, v)
			first = append(first, c.assign(v,
				filled(v.Type, awkward(c.Rand, v.Type, positive, 0))))
			last = append(last, c.store(plus(c.out.Address(), 64*int64(i)), v.Get()))
		}
		c.add(fmt.Sprint("crowd ", trial), 64*int64(len(c.vars)),
			append(append(first, c.block(3, nil)...), last...)...)
		c.Procs[len(c.Procs)-1].Locals = []*ilcg.Object{c.array}
	}
	c.compare(t, cpu)
}
