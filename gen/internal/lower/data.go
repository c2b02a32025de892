// Tangled from book/5-vector-pascal/41-storage.md.

package lower

import (
	"encoding/binary"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/pascal/types"
)

func image(e types.Expr, size int64) []byte {
	b := make([]byte, size)
	paint(b, e)
	return b
}

func paint(b []byte, e types.Expr) {
	switch e := e.(type) {
	case *types.Composite:
		for i, part := range e.Elems {
			paint(b[offsetOf(e.T, i):], part)
		}
	case *types.SetOf:
		if !e.T.Sorted {
			paintSet(b, e)
		}
	case *types.Const:
		switch t := e.T; {
		case scalar(t):
			paintNumber(b[:t.Size], uint64(number(e).Value))
		case t.Kind == types.String:
			paintString(b, e.Text)
		case t.Kind == types.Array:
			for i, c := range e.Text {
				paintNumber(b[offsetOf(t, i):][:t.Elem.Size], uint64(c))
			}
		}
	}
}

// offsetOf returns the place of the ith element or field of t.
func offsetOf(t *types.Type, i int) int64 {
	if t.Kind == types.Record {
		return t.Fields[i].Offset
	}
	return int64(i) * t.Elem.Size
}

func paintNumber(b []byte, bits uint64) {
	copy(b, binary.LittleEndian.AppendUint64(nil, bits))
}

func paintString(b []byte, text []rune) {
	paintNumber(b[:2], uint64(len(text)))
	for i, c := range text {
		paintNumber(b[2+2*i:][:2], uint64(c))
	}
}

// number returns the tree for a scalar constant.
func number(c *types.Const) *node {
	if c.T.Kind == types.Real {
		return ilcg.Float(stored(c.T), c.Real)
	}
	return ilcg.Int(inHand(c.T), c.Int)
}

func (l *lowerer) constantData(b []byte) *node {
	o := l.data[string(b)]
	if o == nil {
		o = &ilcg.Object{
			Name: "const" + itoa(int64(len(l.data)+1)), Init: b,
			Size: int64(max(len(b), 1)), Align: 8, Global: true, ReadOnly: true,
		}
		l.data[string(b)] = o
		l.out.Globals = append(l.out.Globals, o)
	}
	return o.Address()
}

func (l *lowerer) literal(e types.Expr) *node {
	size := e.Type().Size
	if c, ok := e.(*types.Const); ok && c.T.Kind == types.String {
		size = 2 + 2*int64(len(c.Text))
	}
	return l.constantData(image(e, size))
}

func builtAtStart(u *types.Unit) (vars []*types.Var) {
	for _, v := range u.Vars {
		if v.Init != nil && v.Type.Managed {
			vars = append(vars, v)
		}
	}
	return vars
}

func (r *routine) build(at *node, e types.Expr) {
	switch e := e.(type) {
	case *types.Composite:
		for i, part := range e.Elems {
			r.build(plus(at, offsetOf(e.T, i)), part)
		}
	case *types.SetOf:
		r.copy(at, r.address(e), e.T)
	}
}
