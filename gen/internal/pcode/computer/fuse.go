// Tangled from book/2-pascal-p/80-fusing.md.

package computer

import "pentad/gen/internal/pcode"

// An operand is a cell whose address is known, given MP.
type operand struct{ mask, offset int32 }

func (o operand) address(mp int) int { return mp&int(o.mask) + int(o.offset) }

func local(offset int) operand     { return operand{-1, int32(offset)} }
func absolute(address int) operand { return operand{0, int32(address)} }

// A fused instruction does the work of length SC instructions from pc.
type fused struct {
	kind       kind
	w, x, y, z operand // mostly, z := x op y
	next, jump *fused

	lo, hi, size int64 // the bounds and scale of an index
	links, q     int   // the P and Q of an instruction that needs them

	pc, length int
	depth      int // SP-MP before it; unknown if it is never reached
}

type fuser struct {
	*computer
	out     []fused // by address; only where a fused instruction begins
	above   []int64 // the constants' part of the store
	shared  map[int64]operand
	targets map[int]bool
	start   int // of the run being fused
	at      int // the next instruction to look at
}

// peek returns the next instruction, or a STP if it may not be fused.
func (f *fuser) peek() *pcode.Instr {
	code := f.code.Code
	if f.at == len(code) || f.at > f.start && f.targets[f.at] {
		return &pcode.Instr{Op: pcode.STP}
	}
	return &code[f.at]
}

func (f *fuser) accept(op pcode.Op) *pcode.Instr {
	if in := f.peek(); in.Op == op {
		f.at++
		return in
	}
	return nil
}

func (m *computer) fuse(above []int64) ([]fused, []int64) {
	code := m.code.Code
	f := &fuser{computer: m, out: make([]fused, len(code)), above: above,
		shared: map[int64]operand{}, targets: m.code.Targets()}
	for pc := range f.out {
		f.out[pc] = fused{pc: pc, depth: unknown}
	}
	all := levels(code)
	for f.start < len(code) {
		in := &f.out[f.start]
		if in.length = 1; all != nil && all[f.start].depth != unknown {
			in.depth = all[f.start].depth
			f.fuseAt(in)
		}
		f.start += in.length
	}
	for _, l := range all {
		m.slack = max(m.slack, l.depth-l.floor+markSize+1)
	}
	return f.out, f.above
}

func (f *fuser) load(depth int) (o operand, ok bool) {
	switch in := f.peek(); in.Op {
	case pcode.LDC, pcode.LCA, pcode.LAO:
		o, ok = f.constant(f.constants[f.at]), true
	case pcode.LDO, pcode.LOD:
		o, ok = f.variable(in, depth)
	}
	f.at += int(fromBool(ok))
	return o, ok
}

func (f *fuser) variable(in *pcode.Instr, depth int) (operand, bool) {
	if in.Op == pcode.LDO || in.Op == pcode.SRO {
		return absolute(in.Q), firstGlobal <= in.Q && in.Q < f.heapEnd
	}
	return local(in.Q), in.P == 0 && in.Q <= depth
}

func (f *fuser) constant(v int64) operand {
	if _, ok := f.shared[v]; !ok {
		f.shared[v] = absolute(f.heapEnd + len(f.above))
		f.above = append(f.above, v)
	}
	return f.shared[v]
}

func (f *fuser) result(depth int) operand {
	if in := f.peek(); in.Op == pcode.SRO || in.Op == pcode.STR {
		if o, ok := f.variable(in, depth-1); ok {
			f.at++
			return o
		}
	}
	return local(depth)
}

func (f *fuser) fuseAt(out *fused) {
	for loads := 2; loads >= 0; loads-- {
		f.at = f.start
		in := *out
		operands := []operand{local(in.depth - 1), local(in.depth)}
		for range loads {
			if o, ok := f.load(in.depth); ok {
				operands = append(operands, o)
			}
		}
		taken, gives := f.operation(&in, operands[len(operands)-2:])
		if in.kind == plain || len(operands) != 2+loads || taken < loads {
			continue
		}
		if gives {
			in.z = f.result(in.depth + loads - taken + 1)
		}
		if in.length = f.at - f.start; in.length > 0 {
			if in.next == nil {
				in.next = f.successor(f.at)
			}
			*out = in
			return
		}
	}
}

func (f *fuser) successor(pc int) *fused {
	for hops := 0; hops < 4 && f.code.Code[pc].Op == pcode.UJP; hops++ {
		pc = f.code.Code[pc].Q
	}
	return &f.out[pc]
}

var binaries = map[pcode.Op]kind{
	pcode.ADI: add, pcode.SBI: subtract, pcode.MPI: multiply,
	pcode.DVI: divide, pcode.MOD: remainder, pcode.AND: and, pcode.IOR: or,
	pcode.ADR: addReal, pcode.SBR: subtractReal,
	pcode.DVR: divideReal, pcode.INN: member,
}

// operation fills in what in does with top, the two newest operands.
func (f *fuser) operation(in *fused, top []operand) (taken int, gives bool) {
	in.x, in.y = top[0], top[1]
	if f.index(in) {
		return 2, in.kind != setElement
	}
	op := f.peek()
	f.at++
	switch {
	case op.Op == pcode.AND && f.branch(in):
		in.kind = ifBoth
		return 2, false
	case op.Op == pcode.MPR:
		return f.product(in), true
	case binaries[op.Op] != plain:
		in.kind = binaries[op.Op]
		return 2, true
	case op.Op.Compares():
		return 2, f.comparison(in, op)
	case op.Op == pcode.STO:
		in.kind = store
		return 2, false
	}
	in.x = top[1]
	return f.other(in, op)
}

func (f *fuser) product(in *fused) (taken int) {
	start, loads := f.at, f.at-1-f.start
	in.kind, in.w = addProduct, local(in.depth+loads-2)
	if f.accept(pcode.ADR) != nil {
		return 3
	} else if f.accept(pcode.SBR) != nil {
		in.kind = subtractProduct
		return 3
	}
	var loaded bool
	if in.w, loaded = f.load(in.depth); !loaded || f.accept(pcode.ADR) == nil {
		in.kind, f.at = multiplyReal, start
	}
	return 2
}

func (f *fuser) index(in *fused) bool {
	start, shift := f.at, 0
	in.lo, in.hi = -1<<63, 1<<63-1
	if check := f.accept(pcode.CHK); check != nil {
		in.lo, in.hi = int64(check.P), int64(check.Q)
	}
	if dec := f.accept(pcode.DEC); dec != nil {
		shift = -dec.Q
	} else if inc := f.accept(pcode.INC); inc != nil {
		shift = inc.Q
	}
	scale := f.accept(pcode.IXA)
	if scale == nil {
		f.at = start
		return false
	}
	in.kind, in.size, in.q = index, int64(scale.Q), shift*scale.Q
	if fetch := f.accept(pcode.IND); fetch != nil {
		in.kind, in.q = element, in.q+fetch.Q
		return true
	}
	if field := f.accept(pcode.INC); field != nil {
		in.q += field.Q
	}
	start = f.at
	if v, ok := f.load(in.depth); ok && f.accept(pcode.STO) != nil {
		in.kind, in.z = setElement, v
	} else {
		f.at = start
	}
	return true
}

func (f *fuser) comparison(in *fused, op *pcode.Instr) (gives bool) {
	if op.Type == pcode.SetType || op.Type == pcode.Multiple {
		return false
	}
	if op.Type == pcode.Real {
		in.kind, in.q = compareReal, int(holdsFor[op.Op])
		return true
	}
	if op.Op == pcode.GRT || op.Op == pcode.LEQ {
		in.x, in.y = in.y, in.x
	}
	negated := op.Op == pcode.NEQ || op.Op == pcode.GEQ || op.Op == pcode.LEQ
	value, jump := isLess, ifLess
	if op.Op == pcode.EQU || op.Op == pcode.NEQ {
		value, jump = isEqual, ifEqual
	}
	if !f.branch(in) {
		in.kind, in.q = value, int(fromBool(negated))
		return true
	}
	if in.kind = jump; negated {
		in.next, in.jump = in.jump, in.next
	} else if in.kind == ifLess {
		f.footOfLoop(in)
	}
	return false
}

// branch takes an FJP, if one is next, and gives in its two successors.
func (f *fuser) branch(in *fused) bool {
	fjp := f.accept(pcode.FJP)
	if fjp != nil {
		in.next, in.jump = f.successor(f.at), f.successor(fjp.Q)
	}
	return fjp != nil
}

func (f *fuser) footOfLoop(in *fused) {
	start := f.at
	v, loaded := f.load(in.depth)
	if inc := f.accept(pcode.INC); loaded && inc != nil && inc.Q == 1 &&
		v == in.x && f.result(in.depth+1) == v {
		in.kind, in.z, in.next = count, v, f.successor(f.at)
	} else {
		f.at = start
	}
}

func (f *fuser) other(in *fused, op *pcode.Instr) (taken int, gives bool) {
	as := func(k kind, y operand) (int, bool) {
		in.kind, in.y = k, y
		return 1, true
	}
	switch in.links, in.q = op.P, op.Q; op.Op {
	case pcode.INC:
		return as(add, f.constant(int64(op.Q)))
	case pcode.DEC:
		return as(subtract, f.constant(int64(op.Q)))
	case pcode.NGI:
		return as(multiply, f.constant(-1))
	case pcode.SQI:
		return as(multiply, in.x)
	case pcode.SQR:
		return as(multiplyReal, in.x)
	case pcode.ODD:
		return as(and, f.constant(1))
	case pcode.NOT:
		return as(isEqual, f.constant(0))
	case pcode.IND:
		return as(fetch, in.x)
	case pcode.FLT:
		return as(float, in.x)
	case pcode.CHK:
		in.lo, in.hi = int64(op.P), int64(op.Q)
		return as(check, in.x)
	case pcode.FJP:
		in.kind, in.y = ifEqual, f.constant(0)
		in.next, in.jump = f.successor(op.Q), f.successor(f.at)
		return 1, false
	case pcode.XJP:
		in.kind, in.next = choose, &f.out[op.Q]
		return 1, false
	case pcode.UJP:
		in.kind, in.next = jump, f.successor(op.Q)
		return 0, false
	case pcode.MST:
		in.kind = mark
		return 0, false
	case pcode.CUP:
		if entry := f.code.Code[op.Q]; entry.Op == pcode.ENT {
			in.kind, in.size, in.jump = call, int64(entry.Q), &f.out[op.Q+1]
		}
		return 0, false
	case pcode.RET:
		in.kind, in.next, in.q = ret, &f.out[in.pc], min(int(op.Type), 1)
		return 0, false
	}
	switch loaded := f.at-1 > f.start; {
	case op.Op == pcode.STR && op.P > 0:
		in.kind = storeOuter
		return 1, false
	case op.Op == pcode.LOD && op.P > 0 && !loaded:
		in.kind = loadOuter
		return 0, true
	case op.Op == pcode.LDA && !loaded:
		in.kind = address
		return 0, true
	}
	f.at--
	return as(move, in.x)
}
