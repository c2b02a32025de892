package figure

import (
	"math"

	"pentad/weave/internal/draw"
)

// A port is a place on a border where an arrow may end.
type port struct {
	at, out draw.Point // out is the border's outward normal
	cost    float64
}

// ports returns the ports of e that no neighbouring cell covers. Beside the
// middle of each side there is one that faces the other end squarely.
func (e end) ports(facing draw.Point) []port {
	b, c := e.box(), e.box().Centre()
	var ports []port
	for _, out := range []draw.Point{{X: 1}, {Y: 1}, {X: -1}, {Y: -1}} {
		middle, along := c.Add(draw.Pt(out.X*b.W/2, out.Y*b.H/2)), draw.Pt(math.Abs(out.Y), math.Abs(out.X))
		if e.node.box.Holds(middle.Add(out)) {
			continue
		}
		reach := along.Dot(draw.Pt(b.W, b.H))/2 - 5
		shift := min(reach, max(8, reach/3))
		ports = append(ports, port{middle, out, 0},
			port{middle.Add(along.Mul(shift)), out, 14}, port{middle.Sub(along.Mul(shift)), out, 14})
		if square := facing.Sub(middle).Dot(along); square != 0 && math.Abs(square) < reach {
			ports = append(ports, port{middle.Add(along.Mul(square)), out, 6})
		}
	}
	return ports
}

// A route is one curve from port to port.
type route struct {
	from draw.Point
	draw.Segment
}

// samples returns points along the route, some 6 pixels apart.
func (r route) samples() []draw.Point {
	n := min(80, 4+int((r.C1.Sub(r.from).Len()+r.C2.Sub(r.C1).Len()+r.To.Sub(r.C2).Len())/6))
	points := make([]draw.Point, n+1)
	for i := range points {
		points[i] = r.At(r.from, float64(i)/float64(n))
	}
	return points
}

// A router finds ways for arrows between obstacles, one arrow after another.
type router struct {
	obstacles []draw.Box
	inked     map[[2]int]bool // the squares through which arrows pass
	points    []draw.Point    // along all arrows so far
	ends      []draw.Point
}

func square(p draw.Point) [2]int { return [2]int{int(math.Floor(p.X / 6)), int(math.Floor(p.Y / 6))} }

func drawLinks(d *draw.Drawing, nodes []*node, links []link) {
	r := &router{inked: map[[2]int]bool{}}
	for _, n := range nodes {
		r.obstacles = append(r.obstacles, n.box)
	}
	routes := make([]route, len(links))
	for i, k := range links {
		routes[i] = r.route(k.from, k.to)
		k.draw(d, routes[i], draw.Muted)
	}
	for i, k := range links {
		if k.label.w > 0 {
			k.label.draw(d, r.placeLabel(routes[i], k.label), draw.Middle)
		}
	}
}

func (k link) draw(d *draw.Drawing, r route, paint draw.Paint) {
	if k.head {
		dir := r.To.Sub(r.C2).Unit().Add(r.To.Sub(r.At(r.from, 0.9)).Unit()).Unit()
		d.Add(draw.Arrowhead(paint, r.To, dir))
		r.To = r.To.Sub(dir.Mul(5))
	}
	if k.tail {
		dir := r.from.Sub(r.C1).Unit()
		d.Add(draw.Arrowhead(paint, r.from, dir))
		r.from = r.from.Sub(dir.Mul(5))
	}
	d.Add(draw.Path{Start: r.from, Segments: []draw.Segment{r.Segment}, Stroke: paint, Dashed: k.isDashed})
}

// route tries straight lines and curves between all the ports, and takes the
// cheapest: short, straight, and clear of boxes and of other arrows.
func (r *router) route(from, to end) route {
	var best route
	least := math.Inf(1)
	try := func(way route, cost float64) {
		if cost+way.To.Sub(way.from).Len() < least {
			if cost += r.cost(way, least-cost); cost < least {
				best, least = way, cost
			}
		}
	}
	targets := to.ports(from.box().Centre())
	for _, p := range from.ports(to.box().Centre()) {
		for _, q := range targets {
			span := q.at.Sub(p.at)
			if span.Len() < 10 {
				continue
			}
			cost := p.cost + q.cost + r.crowding(p.at) + r.crowding(q.at)
			if lean := min(span.Unit().Dot(p.out), -span.Unit().Dot(q.out)); lean > 0.6 {
				slant := 20*min(1, (1-lean)*400) + 70*(1-lean)
				try(route{p.at, draw.Segment{To: q.at, C1: p.at, C2: p.at}}.straightened(), cost+slant)
			}
			for _, pull := range []float64{min(60, max(24, span.Len()*0.35)), 34, 75, 120} {
				try(route{p.at, draw.Segment{To: q.at, C1: p.at.Add(p.out.Mul(pull)), C2: q.at.Add(q.out.Mul(pull)), Curved: true}},
					cost+38+math.Abs(pull-span.Len()*0.35)/8)
			}
		}
	}
	for _, p := range best.samples() {
		r.inked[square(p)], r.points = true, append(r.points, p)
	}
	r.ends = append(r.ends, best.from, best.To)
	return best
}

func (r route) straightened() route {
	r.C1, r.C2 = r.At(r.from, 1.0/3), r.At(r.from, 2.0/3)
	return r
}

func (r *router) crowding(p draw.Point) (cost float64) {
	for _, e := range r.ends {
		if e.Sub(p).Len() < 6 {
			cost = 30
		}
	}
	return cost
}

// cost prices a route, but gives up once it has passed limit.
func (r *router) cost(way route, limit float64) (cost float64) {
	points := way.samples()
	for i := 1; i < len(points) && cost < limit; i++ {
		p := points[i]
		cost += p.Sub(points[i-1]).Len()
		if r.inked[square(p)] {
			cost += 12
		}
		margin := min(6, p.Sub(way.from).Len()/3, p.Sub(way.To).Len()/3) - 0.5
		for _, b := range r.obstacles {
			if b.Grow(-1).Holds(p) {
				cost += 200
			} else if b.Grow(margin).Holds(p) {
				cost += 25
			}
		}
	}
	return cost
}

// placeLabel returns the centre of the clearest place for a label by a route.
func (r *router) placeLabel(way route, label paragraph) draw.Point {
	var best draw.Box
	least := math.Inf(1)
	for _, t := range []float64{0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8} {
		at, dir := way.At(way.from, t), way.At(way.from, t+0.02).Sub(way.At(way.from, t-0.02)).Unit()
		for _, normal := range []draw.Point{{X: dir.Y, Y: -dir.X}, {X: -dir.Y, Y: dir.X}} {
			c := at.Add(normal.Mul(math.Abs(normal.X)*(label.w/2+5) + math.Abs(normal.Y)*(label.h/2+2)))
			box := draw.Box{X: c.X - label.w/2, Y: c.Y - label.h/2, W: label.w, H: label.h}
			cost := math.Abs(t-0.5)*40 + normal.Y - normal.X/2
			for _, b := range r.obstacles {
				cost += box.Grow(1).Overlap(b)
			}
			for _, p := range r.points {
				if box.Holds(p) {
					cost += 30
				}
			}
			if cost < least {
				best, least = box, cost
			}
		}
	}
	r.obstacles = append(r.obstacles, best)
	return best.Centre()
}
