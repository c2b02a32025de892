// Tangled from book/5-vector-pascal/59-instructions.md.

package selection

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/ilcg/desc"
)

func (s *Selector) register(n *ilcg.Node) Reg {
	if n.Op == ilcg.Get {
		return s.RegOf(n.Var)
	}
	r, ok := s.computed[n]
	if !ok {
		l := s.label(n)
		switch rule := l.best[desc.InRegister].rule; {
		case rule == nil:
			r = s.kept(n)
		case rule.Becomes != nil:
			r = s.register(l.becomes)
		case len(rule.Text) == 0 && rule.Params[rule.Result].Matched:
			r = s.register(s.bound(rule, n).nodes[rule.Result])
		default:
			r = s.instruction(rule, n).Operands[0].Reg
		}
		s.computed[n] = r
	}
	return r
}

func (s *Selector) bound(rule *desc.Rule, n *ilcg.Node) binding {
	b := binding{matcher: &s.matcher, rule: rule}
	b.fits(n)
	return b
}

func (s *Selector) instruction(rule *desc.Rule, n *ilcg.Node) *Inst {
	in := &Inst{Kind: Effect, Site: s.Site, Pattern: rule.Name}
	if rule.Result >= 0 {
		in.Kind = Plain
		in.Operands = append(make([]Operand, 0, 4),
			Operand{s.NewReg(n.Type), n.Type, Def})
	}
	text := s.fill(in, rule, n)
	if in.pieces != nil {
		text = append(in.pieces, text...)
	}
	in.pieces = text
	in.Early = rule.Result >= 0 && in.writesEarly()
	if in.Kind == Plain && len(in.Operands) == 1 && in.Spoils == nil &&
		(isLiteral(n) || len(n.Args) == 0 && n.Op != ilcg.Get) {
		in.Kind = Constant
	}
	*s.Out = append(*s.Out, in)
	return in
}

func (s *Selector) fill(in *Inst, rule *desc.Rule, n *ilcg.Node) []piece {
	f := filling{binding: s.bound(rule, n), names: s.names, typ: n.Type}
	var room [desc.MaxParams]int
	for _, i := range f.costliestFirst(room[:0]) {
		switch p, arg := &rule.Params[i], f.nodes[i]; {
		case p.Kind == desc.Operand:
			f.text[i] = s.fill(in, s.labels[arg].best[p.Goal].rule, arg)
		case i == rule.Result && arg != nil:
			in.add(s.register(arg), arg.Type, Tied)
		case i == rule.Result:
		case arg != nil:
			f.operand[i] = in.add(s.register(arg), arg.Type, Use)
		default:
			f.types[i] = f.temporary(p.Class)
			f.operand[i] = in.add(s.NewReg(f.types[i]), f.types[i], Temp)
		}
	}
	in.Spoils = append(in.Spoils, rule.Spoils...)
	if len(rule.Before) > 0 {
		in.pieces = append(in.pieces, f.pieces(rule.Before)...)
		in.pieces = append(in.pieces, piece{"\n", -1, 0})
	}
	return f.pieces(rule.Text)
}

type filling struct {
	binding
	names   Namer
	typ     ilcg.Type // of the node
	text    [desc.MaxParams][]piece
	operand [desc.MaxParams]int
}

func (in *Inst) add(r Reg, t ilcg.Type, role Role) int {
	in.Operands = append(in.Operands, Operand{r, t, role})
	return len(in.Operands) - 1
}

func (f *filling) temporary(class *desc.Class) ilcg.Type {
	types := append([]ilcg.Type{f.typ}, f.types[:]...)
	for _, t := range slices.AppendSeq(types, desc.Types()) {
		if class.Types.Has(t) {
			return t
		}
	}
	return ilcg.Void
}

// costliestFirst lists the parameters that are registers or operands.
func (b *binding) costliestFirst(order []int) []int {
	var costs [desc.MaxParams]int
	for i := range b.rule.Params {
		p, n := &b.rule.Params[i], b.nodes[i]
		if p.Kind == desc.InClass || p.Kind == desc.Operand && n != nil {
			order = append(order, i)
			if n != nil {
				costs[i] = b.labels[n].best[p.Goal].cost
			}
		}
	}
	slices.SortStableFunc(order, func(i, j int) int {
		return cmp.Compare(costs[j], costs[i])
	})
	return order
}

func (f *filling) pieces(parts []desc.Part) []piece {
	if len(parts) == 1 && parts[0].Text == "" && f.text[parts[0].Param] != nil {
		return f.text[parts[0].Param]
	}
	out := make([]piece, 0, len(parts)+2)
	for _, part := range parts {
		next := piece{part.Text, -1, 0}
		switch i := part.Param; {
		case i < 0:
		case f.rule.Params[i].Kind == desc.Operand:
			out = append(append(out, next), f.text[i]...)
			continue
		case f.rule.Params[i].Kind == desc.InClass:
			next.operand, next.bits = int16(f.operand[i]), int16(f.view(part))
		default:
			next.text += f.spell(part)
		}
		out = append(out, next)
	}
	return out
}

func (f *filling) view(part desc.Part) int {
	switch {
	case part.Index:
		return 0
	case part.Bits > 0:
		return part.Bits
	case part.Like >= 0:
		return max(8*f.types[part.Like].Size(), 8)
	case part.Param == f.rule.Result:
		return max(8*f.typ.Size(), 32)
	}
	return max(8*f.types[part.Param].Size(), 32)
}

func (f *filling) spell(part desc.Part) string {
	p, n := &f.rule.Params[part.Param], f.nodes[part.Param]
	text := ""
	switch {
	case p.Kind == desc.Defined && len(p.Value.Casts) > 0:
		lanes := f.typ.Lanes()
		return f.names(f.constant(p.Value, f.typeFor(&p.Value.Casts[0], lanes)),
			true)
	case p.Kind == desc.Defined:
		return strconv.FormatInt(f.value(p.Value), 10)
	case n == nil:
		return p.Set.Spell(f.types[part.Param])
	case p.Kind >= desc.Literal:
		return f.names(n, p.Kind == desc.Literal)
	case part.Named:
		text = f.names(n, false)
	case p.Kind == desc.Number:
		text, _ = p.Set.Number(number(n))
	}
	return cmp.Or(text, strconv.FormatInt(number(n), 10))
}

func (in *Inst) writesEarly() bool {
	written, past := false, false
	for _, p := range in.pieces {
		past = past || written && strings.Contains(p.text, "\n")
		if p.operand == 0 {
			written = true
		} else if past && p.operand > 0 && in.Operands[p.operand].Role == Use {
			return true
		}
	}
	return false
}
