// Tangled from book/5-vector-pascal/53-text.md.

package lower

import (
	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/internal/pascal/types"
)

type widths struct{ integer, boolean, real int64 }

func (r *routine) widths() widths {
	switch {
	case r.has(syntax.Extended):
		return widths{12, 12, 12}
	case r.has(syntax.Strict):
		return widths{11, 5, 22}
	}
	return widths{10, 5, 20}
}

// format returns the width or number of digits e, or usual if e is nil.
func (r *routine) format(e types.Expr, usual *node) *node {
	if e == nil {
		return usual
	}
	n := r.hold(r.wide(e))
	if r.has(syntax.Strict) {
		r.check(op(ilcg.Ge, n, num(1)),
			"a field width of %d: it must be at least 1", n)
	}
	return n
}

func (r *routine) writeItem(s *types.Write) {
	f, t, usual := r.hold(r.address(s.File)), s.X.Type(), r.widths()
	switch t.Kind {
	case types.Integer:
		n := r.hold(r.value(s.X))
		r.library("writeint", f, n, r.format(s.Width, num(usual.integer)))
	case types.Char:
		c := r.hold(r.value(s.X))
		r.library("writechar", f, c, r.format(s.Width, num(1)))
	case types.Real, types.Pixel:
		r.writeReal(f, s)
	case types.Boolean, types.Enum:
		x := r.hold(r.wide(s.X))
		r.inRange(x, t.Host)
		name := stringRun(r.hold(r.names(t).at(x).base))
		width := r.format(s.Width, num(usual.boolean))
		if r.has(syntax.Extended) {
			width = op(ilcg.Max, width, to(name.n, ilcg.Int64))
		}
		r.library("writerun", f, name.at, name.n, num(2), width)
	case types.Record:
		z := r.hold(r.address(r.settled(s.X, s.Width, s.Digits)))
		r.library("writecomplex",
			f, z, r.format(s.Width, num(12)), r.format(s.Digits, num(-1)))
	default:
		x := r.run(r.settled(s.X, s.Width))
		r.library("writerun", f, x.at, x.n, num(x.size), r.format(s.Width, x.n))
	}
}

func (r *routine) writeReal(f *node, s *types.Write) {
	x := r.value(s.X)
	if s.X.Type().Kind == types.Pixel {
		x = pixelToReal(x, ilcg.Ieee32)
	}
	x = r.hold(x)
	width := r.format(s.Width, num(r.widths().real))
	style, digits := 'f', r.format(s.Digits, num(5))
	switch {
	case s.Digits != nil:
	case !r.has(syntax.Extended):
		width = op(ilcg.Max, width, num(8))
		style, digits = 'e', plus(width, -7)
	case s.Computed && s.X.Type().Kind == types.Real:
		style, digits = 'g', num(6)
	}
	r.library("writereal", f, x, width, digits, num(int64(style)))
}

// names returns the view of a table of the names of t's values.
func (r *routine) names(t *types.Type) view {
	names, size := t.Host.Names, 0
	if t.Kind == types.Boolean {
		names = []string{"false", "true"}
	}
	for _, name := range names {
		size = max(size, 2+2*len(name))
	}
	b := make([]byte, size*len(names))
	for i, name := range names {
		paintString(b[i*size:], []rune(name))
	}
	d := dim{num(0), num(int64(len(names))), num(int64(size))}
	return view{base: r.constantData(b), dims: []dim{d}}
}

func (r *routine) readItem(s *types.Read) {
	f, t := r.hold(r.address(s.File)), s.Dst.Type()
	switch t.Kind {
	case types.Integer:
		r.assignScalar(s.Dst, r.inRange(r.library("readint", f), t))
	case types.Char:
		r.assignScalar(s.Dst, r.inRange(r.library("readchar", f), t))
	case types.Boolean, types.Enum:
		table := r.names(t)
		d := table.dims[0]
		value := r.library("readname", f, table.base, d.len, d.step)
		r.assignScalar(s.Dst, r.inRange(value, t))
	case types.Real:
		r.assignScalar(s.Dst, r.library("readreal", f, num(t.Size)))
	case types.Pixel:
		r.assignScalar(s.Dst, realToPixel(r.library("readreal", f, num(8))))
	case types.String:
		at := r.hold(r.address(s.Dst))
		r.setLength(at, r.library("readrun", f, plus(at, 2), num(t.Hi)))
	default:
		x := r.run(s.Dst)
		n := r.library("readrun", f, x.at, x.n)
		r.library("setpadded", x.at, x.n, x.at, n, num(x.size))
	}
}
