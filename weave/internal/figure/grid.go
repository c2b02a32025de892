package figure

import (
	"math"
	"slices"

	"pentad/weave/internal/draw"
)

const leastGap = 14

// An axis is the columns, or the rows, of a grid.
type axis struct {
	size, gap   map[int]float64 // of each line, and after it
	first, last int
}

func newAxis() *axis {
	return &axis{map[int]float64{}, map[int]float64{}, math.MaxInt, math.MinInt}
}

// hold makes room for something of the given size at position at. What stands
// between two lines needs half of each.
func (a *axis) hold(at, size float64) {
	for _, i := range []int{int(math.Floor(at)), int(math.Ceil(at))} {
		if at == math.Floor(at) {
			a.size[i] = max(a.size[i], size)
		} else {
			a.size[i] = max(a.size[i], size/2)
		}
		a.first, a.last = min(a.first, i), max(a.last, i)
	}
}

// part widens the gaps between two positions, to size if they are neighbours.
func (a *axis) part(p, q, size, least float64) {
	lo, hi := int(math.Floor(min(p, q))), int(math.Ceil(max(p, q)))
	for i := lo; i < hi; i++ {
		if a.gap[i] = max(a.gap[i], least); hi == lo+1 {
			a.gap[i] = max(a.gap[i], size)
		}
	}
}

// spread widens the gaps between two positions until they are a distance apart.
// It is what keeps apart nodes that stand between the lines.
func (a *axis) spread(p, q, distance float64) {
	p, q = min(p, q), max(p, q)
	if lack := distance - (a.centre(q) - a.centre(p)); lack > 0 && q-p > 0.1 {
		for i := int(math.Floor(p)); i < int(math.Ceil(q)); i++ {
			a.gap[i] = max(a.gap[i], leastGap) + lack/(q-p)
		}
	}
}

// centre returns the middle of the line at position at.
func (a *axis) centre(at float64) float64 {
	if lo := math.Floor(at); lo != at {
		return a.centre(lo)*(1-(at-lo)) + a.centre(lo+1)*(at-lo)
	}
	x := a.size[int(at)] / 2
	for i := a.first; i < int(at); i++ {
		x += a.size[i] + max(a.gap[i], leastGap)
	}
	return x
}

// arrange places the nodes, with text wrapped as narrowly as the page needs.
func arrange(nodes []*node, links []link) {
	for _, n := range nodes {
		n.lone = n.isBox() && !n.linked && slices.ContainsFunc(nodes, func(m *node) bool {
			return m.col == n.col && len(m.cells) > 1 && !m.stacked
		})
	}
	for _, width := range []float64{300, 190, 140, 105, 80} {
		for _, n := range nodes {
			n.measure(width)
		}
		matchNeighbours(nodes)
		cols, rows := measureGrid(nodes, links)
		keepApart(nodes, links, cols, rows)
		for _, n := range nodes {
			n.moveTo(n.corner(nodes, cols, rows))
		}
		if cols.centre(float64(cols.last))+cols.size[cols.last]/2 <= pageWidth*1.08 {
			return
		}
	}
}

// matchNeighbours gives like nodes in one column like widths, so that lanes
// line up, and boxes in one row like heights.
func matchNeighbours(nodes []*node) {
	for _, n := range nodes {
		for _, m := range nodes {
			own, other := &n.cells[0].box, m.cells[0].box
			if n.isBox() && m.isBox() && n.row == m.row {
				own.H = max(own.H, other.H)
			}
			if n.col != m.col {
				continue
			}
			if n.isBox() && m.isBox() && other.W < 2*own.W {
				own.W = max(own.W, other.W)
			}
			for i := 0; n.isRow() && m.isRow() && i < len(n.cells); i++ {
				b, w := &n.cells[i].box, m.cells[min(i, len(m.cells)-1)].box.W
				if len(n.cells) == len(m.cells) || w <= 64 && w*float64(len(n.cells)) < pageWidth*0.8 {
					b.W = max(b.W, w)
				}
			}
		}
	}
}

func measureGrid(nodes []*node, links []link) (cols, rows *axis) {
	cols, rows = newAxis(), newAxis()
	for _, n := range nodes {
		n.moveTo(draw.Point{})
		cols.hold(n.col, n.box.W)
		rows.hold(n.row, n.box.H)
		for _, m := range nodes {
			if !n.plain && !m.plain && n.row == m.row {
				cols.part(n.col, m.col, 26, 0)
			}
		}
	}
	for _, k := range links {
		from, to := k.from.node, k.to.node
		if from.row == to.row {
			cols.part(from.col, to.col, max(38, k.label.w+20), 26)
			if math.Abs(from.col-to.col) != 1 { // it will arch over or under the row
				rows.part(from.row-1, from.row, 30+k.label.h, 0)
				rows.part(from.row, from.row+1, 30+k.label.h, 0)
			}
			continue
		}
		cols.part(from.col, to.col, 38, 26)
		if k.label.w > 0 {
			rows.part(from.row, to.row, k.label.h+34, 26)
		}
		rows.part(from.row, to.row, 38, 26)
	}
	return cols, rows
}

func keepApart(nodes []*node, links []link, cols, rows *axis) {
	part := func(n, m *node, gap draw.Point) {
		if n.col != m.col && math.Abs(n.row-m.row) < 1 && (n.row == m.row || math.Abs(n.col-m.col) >= 1) {
			cols.spread(n.col, m.col, (n.box.W+m.box.W)/2+gap.X)
		} else if n.col == m.col {
			rows.spread(n.row, m.row, (n.box.H+m.box.H)/2+gap.Y)
		}
	}
	for i, n := range nodes {
		for _, m := range nodes[:i] {
			part(n, m, draw.Pt(leastGap, leastGap))
		}
	}
	for _, k := range links {
		part(k.from.node, k.to.node, draw.Pt(max(38, k.label.w+20), 38))
	}
}

// corner returns where the node belongs. Most are centred. Rows of cells in one
// column start together, with their titles drawn up to them. Stacks in one row
// hang from one level, or stand on one if they all end alike.
func (n *node) corner(nodes []*node, cols, rows *axis) draw.Point {
	size := draw.Pt(n.box.W, n.box.H)
	room, standing, hanging, pull := size, true, true, 0.0
	for _, m := range nodes {
		if n.isRow() && m.isRow() && n.col == m.col {
			room.X = max(room.X, m.box.W)
		}
		if n.stacked && m.stacked && n.row == m.row {
			room.Y = max(room.Y, m.box.H)
			standing = standing && m.cells[len(m.cells)-1].raw == n.cells[len(n.cells)-1].raw
			hanging = hanging && m.cells[0].raw == n.cells[0].raw
		}
		if m.isRow() && m.row == n.row && math.Abs(m.col-n.col) == 1 {
			pull += m.col - n.col
		}
	}
	at := draw.Pt(cols.centre(n.col), rows.centre(n.row)).Sub(room.Mul(0.5))
	if standing && !hanging {
		at.Y += room.Y - size.Y
	}
	if n.plain && !n.linked {
		at.X += pull * (cols.size[int(n.col)] - size.X) / 2
	}
	return at
}
