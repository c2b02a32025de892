// Tangled from book/4-s-algol/76-code-files.md.

package scode

import (
	"errors"
	"fmt"
	"slices"

	"pentad/gen/source"
)

func (p *Program) validate() error {
	for _, class := range p.Classes {
		for _, f := range class.Fields {
			if !f.Type.isData() {
				return fmt.Errorf("the field %q has no type", f.Name)
			}
		}
	}
	end, last := int32(len(p.Code)-1), Finish
	for _, proc := range slices.Backward(p.Procs) {
		if proc.Start < 0 || proc.Start >= end ||
			p.Code[proc.Start].Op != Enter || p.Code[end-1].Op != last {
			return fmt.Errorf("the procedure %q is not a whole segment", proc.Name)
		}
		end, last = proc.Start, Return
	}
	if end != 0 || last != Return || p.Code[len(p.Code)-1].Op != Newline {
		return errors.New("the segments do not cover the code")
	}
	for addr, in := range p.Code {
		if !p.valid(addr, in) {
			return fmt.Errorf("instruction %d is not valid", addr)
		}
	}
	return nil
}

func (t Type) isData() bool { return t <= Vector && t != Void }

func (p *Program) valid(addr int, in Instr) bool {
	if in.Op >= opCount || ops[in.Op].name == "" ||
		in.T > Vector || in.Line < 0 {
		return false
	}
	proc, last := p.procAt(addr), p.Code[len(p.Code)-1]
	inCode := func(n int32) bool { return 0 <= n && int(n) < len(p.Code)-1 }
	switch ops[in.Op].form {
	case bare, typed:
		return in.A == 0 && in.B == 0
	case branch, typedJump:
		return inCode(in.A) && p.procAt(int(in.A)) == proc
	case closure:
		return in.A >= 0 && inCode(in.B) && p.Code[in.B].Op == Enter
	case long:
		return true
	case small:
		return in.Op == LdcShort || routineOf(in) >= 0 ||
			(in.Op == LdcBool || in.Op == Float) && (in.A == 0 || in.A == 1)
	case double:
		return realOf(in.A, in.B)-realOf(in.A, in.B) == 0
	case text:
		return 0 <= in.A && int(in.A) < len(p.Strings) && p.Strings[in.A] != ""
	case line:
		return 0 <= in.A && in.A <= last.A
	case far:
		return in.A >= 0 && 0 < in.B && in.B <= source.MaxDepth
	case bounds:
		return in.T.isData() && 0 < in.A && in.A <= source.MaxDepth
	}
	return in.A >= 0 && in.B >= 0
}
