// Package draw is a small model of vector drawings: rectangles, paths and
// text, in colours that are named by their role so that each edition and theme
// can choose its own. The unit is the CSS pixel, and y grows downwards.
package draw

import "math"

// A Drawing is a list of shapes, painted in order. Once Fit has been called
// they all lie between (0, 0) and (W, H).
type Drawing struct {
	W, H   float64
	Shapes []Shape
}

// A Shape is a Rect, a Path or a Text.
type Shape interface {
	Bounds() Box
	moved(by Point) Shape
}

// A Point is a position or a displacement.
type Point struct{ X, Y float64 }

// Pt returns the point (x, y).
func Pt(x, y float64) Point { return Point{x, y} }

// Add returns p+q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns p-q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Mul returns p scaled by k.
func (p Point) Mul(k float64) Point { return Point{p.X * k, p.Y * k} }

// Dot returns the scalar product of p and q.
func (p Point) Dot(q Point) float64 { return p.X*q.X + p.Y*q.Y }

// Len returns the length of p.
func (p Point) Len() float64 { return math.Sqrt(p.Dot(p)) }

// Unit returns p scaled to length 1, or zero if p is zero.
func (p Point) Unit() Point {
	if n := p.Len(); n > 0 {
		return p.Mul(1 / n)
	}
	return p
}

// A Box is an upright rectangle, given by its top left corner and its size.
type Box struct{ X, Y, W, H float64 }

// Centre returns the middle of b.
func (b Box) Centre() Point { return Point{b.X + b.W/2, b.Y + b.H/2} }

// Grow returns b with a margin of d on every side.
func (b Box) Grow(d float64) Box { return Box{b.X - d, b.Y - d, b.W + 2*d, b.H + 2*d} }

// Holds reports whether p is strictly inside b.
func (b Box) Holds(p Point) bool {
	return b.X < p.X && p.X < b.X+b.W && b.Y < p.Y && p.Y < b.Y+b.H
}

// Overlap returns the area that b and c share.
func (b Box) Overlap(c Box) float64 {
	return max(0, min(b.X+b.W, c.X+c.W)-max(b.X, c.X)) *
		max(0, min(b.Y+b.H, c.Y+c.H)-max(b.Y, c.Y))
}

// Union returns the least box that covers b and c.
func (b Box) Union(c Box) Box {
	x, y := min(b.X, c.X), min(b.Y, c.Y)
	return Box{x, y, max(b.X+b.W, c.X+c.W) - x, max(b.Y+b.H, c.Y+c.H) - y}
}

// LineWidth is the width of every stroke.
const LineWidth = 1.2

// A Rect is a box whose corners may be rounded.
type Rect struct {
	Box
	Radius       float64
	Fill, Stroke Paint
	Dashed       bool
}

// Bounds returns the rectangle's box.
func (r Rect) Bounds() Box { return r.Box }

func (r Rect) moved(by Point) Shape {
	r.X += by.X
	r.Y += by.Y
	return r
}

// A Path is a chain of segments. A filled path is closed.
type Path struct {
	Start        Point
	Segments     []Segment
	Fill, Stroke Paint
	Dashed       bool
}

// A Segment leads to the point To: straight, or if Curved along the cubic
// Bézier curve with the control points C1 and C2.
type Segment struct {
	To, C1, C2 Point
	Curved     bool
}

// At returns the point at t, from 0 to 1, along s begun at from.
func (s Segment) At(from Point, t float64) Point {
	u := 1 - t
	if !s.Curved {
		return from.Mul(u).Add(s.To.Mul(t))
	}
	return from.Mul(u * u * u).Add(s.C1.Mul(3 * u * u * t)).
		Add(s.C2.Mul(3 * u * t * t)).Add(s.To.Mul(t * t * t))
}

// Line returns a path of straight strokes through the points.
func Line(stroke Paint, start Point, rest ...Point) Path {
	p := Path{Start: start, Stroke: stroke}
	for _, to := range rest {
		p.Segments = append(p.Segments, Segment{To: to})
	}
	return p
}

// Rounded is like Line, but turns each corner along an arc of up to radius r.
func Rounded(stroke Paint, r float64, points ...Point) Path {
	const handle = 0.45 // makes a Bézier curve close to a quarter circle
	p := Path{Start: points[0], Stroke: stroke}
	for i := 1; i < len(points)-1; i++ {
		at := points[i]
		in, out := points[i-1].Sub(at), points[i+1].Sub(at)
		k := min(r, in.Len(), out.Len())
		in, out = in.Unit().Mul(k), out.Unit().Mul(k)
		p.Segments = append(p.Segments, Segment{To: at.Add(in)},
			Segment{at.Add(out), at.Add(in.Mul(handle)), at.Add(out.Mul(handle)), true})
	}
	p.Segments = append(p.Segments, Segment{To: points[len(points)-1]})
	return p
}

// Arrowhead returns a filled head whose point is at tip, facing along dir.
func Arrowhead(fill Paint, tip, dir Point) Path {
	dir = dir.Unit()
	base, wing := tip.Sub(dir.Mul(8)), Pt(-dir.Y, dir.X).Mul(3.4)
	p := Line(None, tip, base.Add(wing), tip.Sub(dir.Mul(6.5)), base.Sub(wing))
	p.Fill = fill
	return p
}

// Bounds returns a box around the path.
func (p Path) Bounds() Box {
	b, from := Box{X: p.Start.X, Y: p.Start.Y}, p.Start
	for _, s := range p.Segments {
		for i := 1.0; i <= 16; i++ {
			at := s.At(from, i/16)
			b = b.Union(Box{X: at.X, Y: at.Y})
		}
		from = s.To
	}
	return b
}

func (p Path) moved(by Point) Shape {
	segments := make([]Segment, len(p.Segments))
	for i, s := range p.Segments {
		segments[i] = Segment{s.To.Add(by), s.C1.Add(by), s.C2.Add(by), s.Curved}
	}
	p.Start, p.Segments = p.Start.Add(by), segments
	return p
}

// Add appends shapes to the drawing.
func (d *Drawing) Add(shapes ...Shape) { d.Shapes = append(d.Shapes, shapes...) }

// Fit moves the shapes next to the origin, sets W and H, and returns d.
func (d *Drawing) Fit() *Drawing {
	if len(d.Shapes) == 0 {
		return d
	}
	all := d.Shapes[0].Bounds()
	for _, s := range d.Shapes {
		all = all.Union(s.Bounds())
	}
	all = all.Grow(3)
	for i, s := range d.Shapes {
		d.Shapes[i] = s.moved(Pt(-all.X, -all.Y))
	}
	d.W, d.H = math.Ceil(all.W), math.Ceil(all.H)
	return d
}
