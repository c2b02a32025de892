package figure

import (
	"regexp"
	"strconv"
	"strings"

	"pentad/weave/internal/draw"
)

// A node is a box, a row or stack of cells, or a bare label, on the grid.
type node struct {
	col, row       float64
	stacked, plain bool
	lone           bool // a row of one cell, not a box
	linked         bool // an arrow starts or stops at it
	cells          []cell
	box            draw.Box
}

type cell struct {
	raw       string
	text      paragraph
	highlight bool
	box       draw.Box
}

// An end is a node, or one of its cells, at which an arrow starts or stops.
type end struct {
	node *node
	cell int // -1 for the whole node
}

func (e end) box() draw.Box {
	if e.cell < 0 {
		return e.node.box
	}
	return e.node.cells[e.cell].box
}

// A link is an arrow.
type link struct {
	from, to             end
	label                paragraph
	head, tail, isDashed bool
}

var (
	nodeLine = regexp.MustCompile(
		`^\s*([^\s@]+)\s*@\s*(-?\d{1,2}(?:\.\d+)?)\s*,\s*(-?\d{1,2}(?:\.\d+)?)((?:\s*,\s*\w+)*)\s*(?::(.*))?$`)
	linkLine = regexp.MustCompile(`^\s*([^\s:]+?)\s*(<->|-->|->|<-|--|→)\s*([^\s:]+)\s*(?::(.*))?$`)
)

func parseBoxes(lines []line) (*draw.Drawing, error) {
	var nodes []*node
	var arrows []line
	named, taken := map[string]*node{}, map[draw.Point]string{}
	for _, l := range lines {
		m := nodeLine.FindStringSubmatch(l.text)
		if m == nil {
			arrows = append(arrows, l)
			continue
		}
		n, err := parseNode(l, m)
		if err != nil {
			return nil, err
		}
		at := draw.Pt(n.col, n.row)
		if named[m[1]] != nil {
			return nil, l.errorf("there is already a box called %s", m[1])
		} else if taken[at] != "" {
			return nil, l.errorf("box %s is already at %g,%g", taken[at], n.col, n.row)
		}
		nodes, named[m[1]], taken[at] = append(nodes, n), n, m[1]
	}
	var links []link
	for _, l := range arrows {
		k, err := parseLink(l, named)
		if err != nil {
			return nil, err
		}
		links, k.from.node.linked, k.to.node.linked = append(links, k), true, true
	}
	arrange(nodes, links)
	d := new(draw.Drawing)
	for _, n := range nodes {
		n.draw(d)
	}
	drawLinks(d, nodes, links)
	return d.Fit(), nil
}

func parseNode(l line, m []string) (*node, error) {
	n := new(node)
	n.col, _ = strconv.ParseFloat(m[2], 64) // nodeLine has checked the digits
	n.row, _ = strconv.ParseFloat(m[3], 64)
	for _, option := range strings.Fields(strings.ReplaceAll(m[4], ",", " ")) {
		switch option {
		case "v":
			n.stacked = true
		case "plain":
			n.plain = true
		case "h":
		default:
			return nil, l.errorf("unknown option %q: want v or plain", option)
		}
	}
	for _, s := range cells(m[5]) {
		text, highlight := starred(s)
		n.cells = append(n.cells, cell{raw: text, highlight: highlight})
	}
	return n, nil
}

func parseLink(l line, named map[string]*node) (link, error) {
	m := linkLine.FindStringSubmatch(l.text)
	if m == nil {
		return link{}, l.errorf("want a box, `id @col,row: text`, or an arrow, `id -> id: label`")
	}
	var ends [2]end
	for i, s := range []string{m[1], m[3]} {
		ends[i] = end{named[s], -1}
		if dot := strings.LastIndex(s, "."); named[s] == nil && dot > 0 {
			n := named[s[:dot]]
			k, err := strconv.Atoi(s[dot+1:])
			if n != nil && (err != nil || k < 0 || k >= len(n.cells)) {
				return link{}, l.errorf("%s has cells 0 to %d, and no %s", s[:dot], len(n.cells)-1, s)
			}
			ends[i] = end{n, k}
		}
		if ends[i].node == nil {
			return link{}, l.errorf("there is no box called %s", s)
		}
	}
	return link{ends[0], ends[1], wrap(strings.TrimSpace(m[4]), note, 120),
		m[2] != "--" && m[2] != "<-", m[2][0] == '<', m[2] == "-->"}, nil
}

// measure sets the node's text, wrapped to width, and sizes its cells.
func (n *node) measure(width float64) {
	style, pad := code, draw.Pt(16, 12)
	if n.plain {
		style, pad, width = plain, draw.Pt(8, 6), width*1.3
	} else if n.isBox() {
		style, pad = plain, draw.Pt(22, 16)
	}
	var least, most draw.Point
	for i := range n.cells {
		c := &n.cells[i]
		c.text = wrap(c.raw, style, width)
		c.box = draw.Box{W: max(28, c.text.w+pad.X), H: c.text.h + pad.Y}
		most = draw.Pt(max(most.X, c.box.W), max(most.Y, c.box.H))
	}
	if least.Y = most.Y; n.stacked {
		least = draw.Pt(max(most.X, 44), 0)
	} else if most.X <= 64 && most.X*float64(len(n.cells)) < pageWidth*0.8 {
		least.X = most.X
	}
	for i := range n.cells {
		b := &n.cells[i].box
		b.W, b.H = max(b.W, least.X), max(b.H, least.Y)
	}
}

// moveTo puts the node's top left corner at a point and lines up its cells.
func (n *node) moveTo(at draw.Point) {
	n.box = draw.Box{X: at.X, Y: at.Y}
	for i := range n.cells {
		b := &n.cells[i].box
		b.X, b.Y = at.X, at.Y
		if n.box = n.box.Union(*b); n.stacked {
			at.Y += b.H
		} else {
			at.X += b.W
		}
	}
}

func (n *node) isRow() bool { return (len(n.cells) > 1 || n.lone) && !n.stacked }
func (n *node) isBox() bool { return len(n.cells) == 1 && !n.stacked && !n.plain && !n.lone }

func (n *node) draw(d *draw.Drawing) {
	for _, c := range n.cells {
		r := draw.Rect{Box: c.box, Fill: draw.Panel, Stroke: draw.Muted}
		if n.isBox() {
			r.Radius, r.Fill = 6, draw.Tint(0)
		}
		if c.highlight && n.plain {
			c.text.style.Paint = draw.Accent
		} else if c.highlight {
			r.Fill = draw.Highlight
		}
		if !n.plain {
			d.Add(r)
		}
		c.text.draw(d, c.box.Centre(), draw.Middle)
	}
}
