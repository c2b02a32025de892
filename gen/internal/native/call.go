// Tangled from book/5-vector-pascal/79-calls.md.

package native

import (
	"slices"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/ilcg/desc"
	"pentad/gen/internal/ilcg/selection"
)

// assign gives each type a register from the named set, or nil.
func (c *CPU) assign(set string, types ...ilcg.Type) []*desc.Register {
	free := slices.Clone(c.machine.Named(set))
	given := make([]*desc.Register, len(types))
	for i, t := range types {
		class := c.machine.ClassOf(t)
		if j := slices.IndexFunc(free, func(r *desc.Register) bool {
			return class != nil && slices.Contains(class.Registers, r)
		}); j >= 0 {
			given[i] = free[j]
			free = slices.Delete(free, j, j+1)
		}
	}
	return given
}

func (f *function) call(s *ilcg.Call) {
	target := s.Target
	if s.Proc != nil {
		target = &ilcg.Node{Op: ilcg.Entry, Type: ilcg.Int64, Proc: s.Proc}
	} else {
		target = f.sel.Node(f.sel.Value(f.prepare(target)), ilcg.Int64)
	}
	values := make([]selection.Operand, len(s.Args))
	for i, arg := range s.Args {
		values[i] = selection.Operand{Reg: f.sel.Value(f.prepare(arg)),
			Type: widened(arg.Type)}
	}
	foreign := s.Proc == nil || s.Proc.External
	operands := f.pass(values, foreign && !f.isFault(s))
	in := f.sel.Do(action(desc.Call, target))
	in.Kind, in.Operands = selection.Call, append(in.Operands, operands...)
	if s.Result != nil {
		real := f.result(s.Result.Type)
		in.Operands = append(in.Operands,
			selection.Operand{Reg: real, Role: selection.Def})
		f.accept(s.Result, real, foreign)
	}
}

func widened(t ilcg.Type) ilcg.Type {
	if t.Size() < 4 && !t.IsVector() {
		return ilcg.Int32
	}
	return t
}

func (f *function) pass(values []selection.Operand, foreign bool) (
	operands []selection.Operand) {
	types, floats, stacked := typesOf(values), int64(0), int64(0)
	for i, real := range f.cpu.assign("arguments", types...) {
		t := types[i]
		if real == nil {
			place := ilcg.Typed(ilcg.Load, t, plus(f.stackPointer(), stacked))
			f.sel.Do(action(desc.Store, place, f.sel.Node(values[i].Reg, t)))
			stacked += 8
			continue
		}
		f.sel.Copy(regOf(real), values[i].Reg, t)
		operands = append(operands, selection.Operand{Reg: regOf(real), Type: t})
		if t.IsFloat() {
			floats++
		}
	}
	if count := f.cpu.machine.Named("floats"); foreign && len(count) > 0 {
		f.sel.Copy(regOf(count[0]), f.sel.Value(ilcg.Int(ilcg.Int32, floats)),
			ilcg.Int32)
		operands = append(operands, selection.Operand{Reg: regOf(count[0])})
	}
	return operands
}

func typesOf(values []selection.Operand) (types []ilcg.Type) {
	for _, v := range values {
		types = append(types, v.Type)
	}
	return types
}

func (f *function) accept(v *ilcg.Var, real selection.Reg, foreign bool) {
	t := widened(v.Type)
	if t == v.Type || !foreign {
		f.sel.Copy(f.sel.RegOf(v), real, t)
		return
	}
	r := f.sel.NewReg(t)
	f.sel.Copy(r, real, t)
	f.sel.Assign(v, f.sel.Node(r, t).To(v.Type))
}

func (f *function) receive() {
	f.locals = map[*ilcg.Object]int64{}
	f.reserveOutgoing()
	var types []ilcg.Type
	for _, v := range f.proc.Params {
		types = append(types, v.Type)
	}
	var stacked []*ilcg.Var
	for i, real := range f.cpu.assign("arguments", types...) {
		if v := f.proc.Params[i]; real != nil {
			f.accept(v, regOf(real), f.proc.Exported)
		} else {
			stacked, f.stacked = append(stacked, v), true
		}
	}
	for i, v := range stacked {
		first := f.sel.Node(regOf(f.cpu.machine.Named("incoming")[0]),
			ilcg.Int64)
		f.sel.Assign(v, ilcg.Typed(ilcg.Load, v.Type, plus(first, 8*int64(i))))
	}
}

func (f *function) reserveOutgoing() {
	f.proc.Body.Walk(func(s ilcg.Stmt) {
		if call, ok := s.(*ilcg.Call); ok {
			var types []ilcg.Type
			for _, arg := range call.Args {
				types = append(types, arg.Type)
			}
			given := f.cpu.assign("arguments", types...)
			left := slices.DeleteFunc(given, func(r *desc.Register) bool {
				return r != nil
			})
			f.size = max(f.size, 8*int64(len(left)))
		}
	})
}

func (f *function) giveBack(value *ilcg.Node) {
	if value != nil {
		real := f.result(value.Type)
		f.sel.Copy(real, f.sel.Value(f.prepare(value)), value.Type)
		f.emit(selection.Operand{Reg: real})
	}
	f.now.returns = true
	f.place(f.newBlock(), f.now.often)
}

func (f *function) result(t ilcg.Type) selection.Reg {
	if real := f.cpu.assign("results", t)[0]; real != nil {
		return regOf(real)
	}
	f.fail("the machine description has no register for a result of %s", t)
	return 0
}
