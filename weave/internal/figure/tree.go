package figure

import (
	"strings"

	"pentad/weave/internal/draw"
)

type treeNode struct {
	text     paragraph
	children []*treeNode
	offset   float64 // across the tree, from its parent's middle
}

func (n *treeNode) size() draw.Point { return draw.Pt(max(26, n.text.w+16), n.text.h+9) }

// parseTree draws a tree downwards if the page is wide enough, failing that to
// the right, and failing that as an outline.
func parseTree(lines []line) (*draw.Drawing, error) {
	forest := new(treeNode)
	path, indents := []*treeNode{forest}, []int{-1}
	for _, l := range lines {
		text := strings.ReplaceAll(l.text, "\t", "    ")
		indent := len(text) - len(strings.TrimLeft(text, " "))
		for indent <= indents[len(indents)-1] {
			path, indents = path[:len(path)-1], indents[:len(indents)-1]
		}
		n, parent := &treeNode{text: wrap(text[indent:], code, 260)}, path[len(path)-1]
		parent.children = append(parent.children, n)
		path, indents = append(path, n), append(indents, indent)
	}
	for _, sideways := range []bool{false, true} {
		if d := (treeLayout{sideways: sideways}).draw(forest); d.W <= pageWidth*1.15 {
			return d, nil
		}
	}
	d, y := new(draw.Drawing), 0.0
	for _, root := range forest.children {
		y = root.outline(d, 0, y)
	}
	return d.Fit(), nil
}

func (n *treeNode) draw(d *draw.Drawing, centre draw.Point) {
	size, fill := n.size(), draw.Tint(0)
	if len(n.children) == 0 {
		fill = draw.Tint(1)
	}
	d.Add(draw.Rect{Box: draw.Box{X: centre.X - size.X/2, Y: centre.Y - size.Y/2, W: size.X, H: size.Y},
		Radius: 6, Fill: fill, Stroke: draw.Muted})
	n.text.draw(d, centre, draw.Middle)
}

// outline draws n with its children indented below it, and returns its bottom.
func (n *treeNode) outline(d *draw.Drawing, x, y float64) float64 {
	size := n.size()
	n.draw(d, draw.Pt(x, y).Add(size.Mul(0.5)))
	next := y + size.Y + 6
	for _, c := range n.children {
		mid := next + c.size().Y/2
		rail(d, x+12, y+size.Y, x+12, mid, x+28, mid)
		next = c.outline(d, x+28, next)
	}
	return next
}

// A treeLayout works in coordinates across (X) and down (Y) the tree.
type treeLayout struct {
	sideways bool
	depth    []float64 // the extent of each level down the tree
}

// turn converts between the tree's coordinates and the page's.
func (t *treeLayout) turn(p draw.Point) draw.Point {
	if t.sideways {
		return draw.Pt(p.Y, p.X)
	}
	return p
}

func (t treeLayout) draw(forest *treeNode) *draw.Drawing {
	t.place(forest, 0)
	d := new(draw.Drawing)
	for _, root := range forest.children {
		t.drawNode(d, root, draw.Pt(root.offset, 0), 1)
	}
	return d.Fit()
}

// A span is the room that a subtree takes across one of its levels.
type span struct{ lo, hi float64 }

// place packs the subtrees of n as closely as their outlines allow, centres n
// over them, and returns the outline of the whole, a span for each level.
func (t *treeLayout) place(n *treeNode, level int) []span {
	size, gap := t.turn(n.size()), 12.0
	if level == 0 {
		gap = 48
	}
	if level == len(t.depth) {
		t.depth = append(t.depth, 0)
	}
	t.depth[level] = max(t.depth[level], size.Y)
	var below []span
	for _, c := range n.children {
		outline := t.place(c, level+1)
		c.offset = 0
		for i := range min(len(below), len(outline)) {
			c.offset = max(c.offset, below[i].hi+gap-outline[i].lo)
		}
		for i, s := range outline {
			if i == len(below) {
				below = append(below, span{lo: s.lo + c.offset})
			}
			below[i].hi = s.hi + c.offset
		}
	}
	if len(n.children) > 0 {
		middle := n.children[len(n.children)-1].offset / 2
		for _, c := range n.children {
			c.offset -= middle
		}
		for i, s := range below {
			below[i] = span{s.lo - middle, s.hi - middle}
		}
	}
	return append([]span{{-size.X / 2, size.X / 2}}, below...)
}

func (t *treeLayout) drawNode(d *draw.Drawing, n *treeNode, top draw.Point, level int) {
	const gap = 28
	down := draw.Pt(0, t.turn(n.size()).Y)
	for _, c := range n.children {
		to, pull := top.Add(draw.Pt(c.offset, t.depth[level]+gap)), draw.Pt(0, gap*0.6)
		from := top.Add(draw.Pt(0, t.depth[level]))
		edge := draw.Line(draw.Muted, t.turn(top.Add(down)), t.turn(from))
		edge.Segments = append(edge.Segments,
			draw.Segment{To: t.turn(to), C1: t.turn(from.Add(pull)), C2: t.turn(to.Sub(pull)), Curved: true})
		d.Add(edge)
		t.drawNode(d, c, to, level+1)
	}
	n.draw(d, t.turn(top.Add(down.Mul(0.5))))
}
