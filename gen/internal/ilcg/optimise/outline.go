// Tangled from book/5-vector-pascal/91-cores.md.

package optimise

import (
	"slices"

	"pentad/gen/internal/ilcg"
)

// outline makes a worker for the loop, and returns the code that runs it.
func (s *sharing) outline(pieces *ilcg.Node) ilcg.Block {
	at := s.loop.Site
	piece := &ilcg.Var{Name: "piece", Type: ilcg.Int64}
	each := &ilcg.Var{Name: "each", Type: ilcg.Int64}
	count := &ilcg.Var{Name: "pieces", Type: ilcg.Int64}
	round := long(1)
	if innermost(s.loop) && s.loop.Independent && s.grain() >= 1024 {
		round = long(64)
	}
	n := turnsOf(s.loop)
	code := ilcg.Block{
		assign(at, each, ilcg.Make(ilcg.Mul, over(over(n, pieces), round), round)),
		assign(at, count, over(n, each.Get())),
	}
	body, collect := s.results(s.onePiece(piece, each), piece)
	worker, inputs, send := s.enclose(body, piece)
	code = append(append(code, send...), s.handOver(worker, inputs, count))
	if len(collect) > 0 {
		gather := &ilcg.For{Site: at, Var: piece, Start: long(0),
			Stop: plus(count.Get(), -1), Step: 1, Body: collect}
		s.cold[gather], code = true, append(code, gather)
	}
	return code
}

// over divides, rounding up.
func over(a, b *ilcg.Node) *ilcg.Node {
	return ilcg.Make(ilcg.Div, plus(ilcg.Make(ilcg.Add, a, b), -1), b)
}

func (s *sharing) onePiece(piece, each *ilcg.Var) *ilcg.For {
	loop := s.copyOf(new(copier), ilcg.Block{s.loop})[0].(*ilcg.For)
	stride, sooner := ilcg.Make(ilcg.Mul, each.Get(), long(loop.Step)), ilcg.Min
	if loop.Step < 0 {
		sooner = ilcg.Max
	}
	first := ilcg.Make(ilcg.Add, loop.Start,
		ilcg.Make(ilcg.Mul, piece.Get(), stride))
	last := plus(ilcg.Make(ilcg.Add, first, stride), -loop.Step)
	known := hull(bounds(unknown).of(loop.Start), bounds(unknown).of(loop.Stop))
	loop.Start, loop.Stop = first, ilcg.Make(sooner, last, loop.Stop)
	if magnitude(known) <= 32 {
		for _, limit := range []**ilcg.Node{&loop.Start, &loop.Stop} {
			*limit = atMost(ilcg.Make(ilcg.Max, *limit, long(known.Lo)), known.Hi)
		}
	}
	return loop
}

// copyOf copies b with c. The copy of a cold loop is cold.
func (o *optimiser) copyOf(c *copier, b ilcg.Block) ilcg.Block {
	var cold []bool
	b.Walk(func(s ilcg.Stmt) {
		loop, _ := s.(*ilcg.For)
		cold = append(cold, o.cold[loop])
	})
	b = c.copy(b)
	b.Walk(func(s ilcg.Stmt) {
		if loop, ok := s.(*ilcg.For); ok && cold[0] {
			o.cold[loop] = true
		}
		cold = cold[1:]
	})
	return b
}

func (s *sharing) results(loop *ilcg.For,
	piece *ilcg.Var) (body, collect ilcg.Block) {
	at, row := loop.Site, int64(8*(len(s.totals)+2*len(s.leavings)))
	if row == 0 {
		return ilcg.Block{loop}, nil
	}
	next := ilcg.Make(ilcg.Add,
		s.local("results", row*int64(s.Cores)).Address(),
		ilcg.Make(ilcg.Mul, piece.Get(), long(row)))
	var after ilcg.Block
	report := func(v *ilcg.Var) (received *ilcg.Node) {
		after = append(after, post(at, next, v.Get()))
		received, next = receive(next, v.Type), plus(next, 8)
		return received
	}
	for _, t := range s.totals {
		switch t.op {
		case ilcg.Add, ilcg.Xor:
			body = append(body, assign(at, t.v, long(0).To(t.v.Type)))
		case ilcg.Mul:
			body = append(body, assign(at, t.v, long(1).To(t.v.Type)))
		}
		collect = append(collect,
			assign(at, t.v, ilcg.Make(t.op, t.v.Get(), report(t.v))))
	}
	for _, v := range s.leavings {
		set := &ilcg.Var{Name: v.Name + "_set", Type: ilcg.Bool}
		body = append(body, assign(at, set, ilcg.Boolean(false)))
		loop.Body = rewrite(loop.Body, func(stmt ilcg.Stmt) ilcg.Block {
			if ilcg.Defines(stmt) != v {
				return nil
			}
			return ilcg.Block{stmt, assign(at, set, ilcg.Boolean(true))}
		})
		collect = append(collect, &ilcg.If{Site: at, Cond: report(set),
			Then: ilcg.Block{assign(at, v, report(v))}})
	}
	return slices.Concat(body, ilcg.Block{loop}, after), collect
}

func post(at *ilcg.Site, slot, value *ilcg.Node) ilcg.Stmt {
	if value.Type == ilcg.Bool {
		value = value.To(ilcg.Int32)
	}
	return &ilcg.Store{Site: at, Addr: slot, Value: value}
}

func receive(slot *ilcg.Node, t ilcg.Type) *ilcg.Node {
	if t == ilcg.Bool {
		return ilcg.Make(ilcg.Ne, receive(slot, ilcg.Int32),
			ilcg.Int(ilcg.Int32, 0))
	}
	return ilcg.Typed(ilcg.Load, t, slot)
}

// local adds an object to the frame of the loop's procedure.
func (s *sharing) local(name string, bytes int64) *ilcg.Object {
	object := &ilcg.Object{Name: name, Size: max(bytes, 8), Align: 8}
	s.proc.Locals = append(s.proc.Locals, object)
	return object
}

// enclose makes body a procedure of the address of its inputs and piece.
func (s *sharing) enclose(body ilcg.Block, piece *ilcg.Var) (
	worker *ilcg.Proc, inputs *ilcg.Object, send ilcg.Block) {
	at, from := s.loop.Site, &ilcg.Var{Name: "inputs", Type: ilcg.Int64}
	c := renaming(body)
	c.vars[piece] = twin(piece).Get()
	worker = &ilcg.Proc{Site: at, Name: s.proc.Name + "_piece",
		Params: []*ilcg.Var{from, c.variable(piece)}}
	inputs = s.local("inputs", 0)
	pass := func(value *ilcg.Node, name string) *ilcg.Node {
		v, offset := &ilcg.Var{Name: name, Type: value.Type}, 8*int64(len(send))
		send = append(send, post(at, plus(inputs.Address(), offset), value))
		worker.Body = append(worker.Body,
			assign(at, v, receive(plus(from.Get(), offset), v.Type)))
		inputs.Size = offset + 8
		return v.Get()
	}
	for _, v := range readFirst(body) {
		if v != piece {
			c.vars[v] = pass(v.Get(), v.Name)
		}
	}
	moved := map[*ilcg.Object]*ilcg.Node{}
	transformAll(body, func(n *ilcg.Node) *ilcg.Node {
		switch object := n.Object; {
		case object == nil || object.Global:
			return n
		case moved[object] != nil:
		case s.private[object]:
			worker.Locals = append(worker.Locals, twin(object))
			moved[object] = worker.Locals[len(worker.Locals)-1].Address()
		default:
			moved[object] = pass(n, object.Name)
		}
		return moved[n.Object]
	})
	worker.Body = append(worker.Body, s.copyOf(c, body)...)
	s.program.Procs = append(s.program.Procs, worker)
	s.sweep(worker)
	return worker, inputs, send
}

func (s *sharing) handOver(worker *ilcg.Proc, inputs *ilcg.Object,
	count *ilcg.Var) ilcg.Stmt {
	unseen := &ilcg.Site{Pos: s.loop.Pos, Routine: s.loop.Routine,
		Library: true}
	entry := &ilcg.Node{Op: ilcg.Entry, Type: ilcg.Int64, Proc: worker}
	call := s.callC(unseen, "pentad_share", ilcg.Void, entry)
	call.Args = append(call.Args, inputs.Address(), count.Get())
	return call
}
