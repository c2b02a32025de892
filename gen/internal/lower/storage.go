// Tangled from book/5-vector-pascal/41-storage.md.

package lower

import (
	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/internal/pascal/types"
)

// storage says where one procedure's variables are.
type storage struct {
	level     int
	frame     *node // the address of its captured variables, once needed
	link      *node // that of the frame around it, from level 2 inwards
	objects   map[*types.Var]*node
	registers map[*types.Var]*ilcg.Var
}

func newStorage(level int) storage {
	return storage{
		level:     level,
		objects:   map[*types.Var]*node{},
		registers: map[*types.Var]*ilcg.Var{},
	}
}

func indirect(v *types.Var) bool {
	return v.ByRef || v.Type.Open || v.Param && v.ReadOnly && !scalar(v.Type)
}

// register returns the ILCG variable that is v's slot, or nil.
func (r *routine) register(v *types.Var) *ilcg.Var {
	simple := v.Temporary && scalar(v.Type) && !v.Addressed
	if r.registers[v] == nil && !v.Captured && (indirect(v) || simple) {
		r.registers[v] = &ilcg.Var{Name: v.Name, Type: ilcg.Int64}
		if !indirect(v) {
			r.registers[v].Type = inHand(v.Type)
		}
	}
	return r.registers[v]
}

func (r *routine) global(v *types.Var) bool {
	private := v.Unit == r.in.Main && !v.Unit.Library && !v.Captured &&
		scalar(v.Type) && v.Init == nil && v.External == ""
	return v.Owner == nil && !private && !v.Temporary
}

// slot returns the address of the slot of v, which has no register.
func (r *routine) slot(v *types.Var) *node {
	switch {
	case r.global(v):
		return r.globalObject(v).Address()
	case v.Captured:
		return plus(r.frameAt(v.Level), r.layout(v.Owner).offsets[v])
	case r.objects[v] == nil:
		r.objects[v] = r.local(v.Name, v.Type)
		r.initialise(r.objects[v], v)
	}
	return r.objects[v]
}

// place returns the address of v, or of its descriptor if it is open.
func (r *routine) place(v *types.Var) *node {
	switch register := r.register(v); {
	case register == nil && indirect(v):
		return word(r.slot(v))
	case register == nil:
		return r.slot(v)
	case indirect(v):
		return register.Get()
	default:
		return r.spill(register.Get(), v.Type)
	}
}

func (r *routine) bind(v *types.Var, at *node) {
	if register := r.register(v); register != nil {
		r.set(register, at)
	} else {
		r.store(r.slot(v), at)
	}
}

const cacheLine = 64

func object(name string, t *types.Type) *ilcg.Object {
	o := &ilcg.Object{Name: name, Size: max(t.Size, 1), Align: max(t.Align, 1)}
	if elem := t.Dim(t.Rank()); scalar(elem) {
		o.Elem = stored(elem)
	}
	if t.Kind == types.Array && t.Size >= cacheLine {
		o.Align = cacheLine
	}
	return o
}

func (r *routine) local(name string, t *types.Type) *node {
	o := object(name, t)
	r.proc.Locals = append(r.proc.Locals, o)
	return o.Address()
}

// scratch returns the address of so many bytes in the frame.
func (r *routine) scratch(size int64) *node {
	return r.fleeting("scratch", &types.Type{Size: size, Align: 8})
}

// fleeting is like local, for what is needed within one statement only.
func (r *routine) fleeting(name string, t *types.Type) *node {
	at := r.local(name, t)
	at.Object.Depth = 1
	return at
}

// spill puts a scalar in memory, and returns its address.
func (r *routine) spill(value *node, t *types.Type) *node {
	at := r.fleeting("spill", t)
	r.put(at, value, t)
	return at
}

func (r *routine) initialise(at *node, v *types.Var) {
	switch t := v.Type; {
	case indirect(v):
	case owns(t):
		r.own(at, t)
	case v.Param:
	case scalar(t):
		r.atEntry(func() { r.store(at, ilcg.Int(stored(t), 0)) })
	case t.Kind == types.String:
		r.atEntry(func() { r.setLength(at, num(0)) })
	case t.Kind == types.Routine:
		r.atEntry(func() { r.zero(at, t.Size) })
	}
}

func (l *lowerer) globalObject(v *types.Var) *ilcg.Object {
	if l.globals[v] != nil {
		return l.globals[v]
	}
	o := object(v.Name, v.Type)
	switch o.Global = true; {
	case v.External != "":
		o.Name, o.External = v.External, true
	case v.Init != nil:
		o.Init = image(v.Init, v.Type.Size)
	case v == l.in.Output:
		o.Init = []byte{2}
	case v == l.in.Input,
		v == l.in.System.Var("classic") && !l.has(syntax.Extended),
		v == l.in.System.Var("strict") && l.has(syntax.Strict):
		o.Init = []byte{1}
	}
	l.globals[v] = o
	l.out.Globals = append(l.out.Globals, o)
	return o
}

// A frame is the layout of a procedure's captured variables.
type frame struct {
	size    int64
	vars    []*types.Var
	offsets map[*types.Var]int64
}

func (l *lowerer) layout(p *types.Proc) *frame {
	if l.frames[p] != nil {
		return l.frames[p]
	}
	f := &frame{size: 8, offsets: map[*types.Var]int64{}}
	for _, vars := range [][]*types.Var{p.Params, {p.Result}, p.Locals} {
		for _, v := range vars {
			if v != nil && v.Captured && f.offsets[v] == 0 {
				size := v.Type.Size
				if indirect(v) {
					size = 8
				}
				f.vars, f.offsets[v] = append(f.vars, v), f.size
				f.size += types.RoundUp(size, 8)
			}
		}
	}
	l.frames[p] = f
	return f
}

// frameAt returns the address of the enclosing frame of this level.
func (r *routine) frameAt(level int) *node {
	switch {
	case level <= 0:
		return num(0)
	case level == r.level:
		return r.ownFrame()
	}
	at := r.link
	for range r.level - 1 - level {
		at = word(at)
	}
	return at
}

func (r *routine) ownFrame() *node {
	if r.frame == nil {
		f := r.layout(r.src)
		r.frame = r.local("frame", &types.Type{Size: f.size, Align: 8})
		if r.level > 1 {
			r.atEntry(func() { r.store(r.frame, r.link) })
		}
		for _, v := range f.vars {
			r.initialise(plus(r.frame, f.offsets[v]), v)
		}
	}
	return r.frame
}
