package figure

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"pentad/gen/machine"
	"pentad/weave/internal/doc"
	"pentad/weave/internal/draw"
)

const (
	cellHeight = 21
	mostCells  = 20 // drawn of one frame or object
	mostBlocks = 24 // frames of one stack, or objects
)

// A block is a frame, an object or the registers: a heading over some cells.
type block struct {
	node    // cell 0 is the heading
	label   string
	values  []machine.Cell
	tint    draw.Paint
	address bool   // the cells' addresses are shown
	at      string // an object's address
}

// Snapshot draws a machine's registers, its stacks growing upwards, and its
// heap, with an arrow for each pointer. What was just written is highlighted.
func Snapshot(s machine.State) *draw.Drawing {
	d, x := new(draw.Drawing), 0.0
	var blocks []*block
	column := func(title string, list []*block, margin float64) {
		d.Add(note.Label(draw.Pt(x+margin, -12), draw.Start, title))
		x = stackUp(list, x+margin) + 40
		blocks = append(blocks, list...)
	}
	if len(s.Registers) > 0 {
		column("", []*block{newBlock("registers", s.Registers, draw.Tint(3))}, 0)
	}
	for _, stack := range s.Stacks {
		frames, margin := stackBlocks(stack)
		column(stack.Name, frames, margin)
	}
	objects, title := map[int]*block{}, "heap"
	for _, list := range heapColumns(s.Heap, blocks, objects) {
		column(title, list, 36)
		title = ""
	}
	var nodes []*node
	var links []link
	for _, b := range blocks {
		b.draw(d)
		nodes = append(nodes, &b.node)
		for i, c := range b.values {
			if to := objects[c.To]; to != nil {
				links = append(links, link{from: end{&b.node, i + 1}, to: end{&to.node, 0}, head: true})
			}
		}
	}
	drawLinks(d, nodes, links)
	return d.Fit()
}

func newBlock(label string, cells []machine.Cell, tint draw.Paint) *block {
	if n := len(cells) - mostCells; n > 1 {
		gap := machine.Cell{Addr: -1, Name: fmt.Sprintf("… %d more", n)}
		cells = slices.Concat(cells[:mostCells/2], []machine.Cell{gap}, cells[mostCells/2+n:])
	}
	return &block{label: label, values: cells, tint: tint}
}

// stackBlocks returns a stack's frames, newest first, and the room that their
// addresses need.
func stackBlocks(stack machine.Stack) (frames []*block, margin float64) {
	for _, f := range slices.Backward(stack.Frames[max(0, len(stack.Frames)-mostBlocks):]) {
		b := newBlock(f.Label, slices.Clone(f.Cells), draw.Tint(0))
		slices.Reverse(b.values)
		frames, b.address = append(frames, b), true
		for _, c := range b.values {
			margin = max(margin, small.Width(strconv.Itoa(c.Addr)))
		}
	}
	if n := len(stack.Frames) - mostBlocks; n > 0 {
		frames = append(frames, newBlock(fmt.Sprintf("… %d more frames", n), nil, draw.Panel))
	}
	return frames, margin
}

// heapColumns orders the objects as a search from the roots meets them, garbage
// last, and deals them into columns. It enters each in byAddr.
func heapColumns(heap []machine.Object, roots []*block, byAddr map[int]*block) (columns [][]*block) {
	var order []*block
	var visit func(addr int)
	visit = func(addr int) {
		i := slices.IndexFunc(heap, func(o machine.Object) bool { return o.Addr == addr })
		if i >= 0 && byAddr[addr] == nil && len(order) < mostBlocks {
			byAddr[addr] = newBlock(heap[i].Label, heap[i].Cells, draw.Tint(2))
			if at := strconv.Itoa(addr); at != heap[i].Label {
				byAddr[addr].at = at
			}
			order = append(order, byAddr[addr])
			for _, c := range heap[i].Cells {
				visit(c.To)
			}
		}
	}
	for _, b := range roots {
		for _, c := range b.values {
			visit(c.To)
		}
	}
	for _, o := range heap {
		visit(o.Addr)
	}
	if n := len(heap) - len(order); n > 0 {
		order = append(order, newBlock(fmt.Sprintf("… %d more objects", n), nil, draw.Panel))
	}
	return slices.Collect(slices.Chunk(order, max(4, (len(order)+1)/2)))
}

// stackUp places blocks one under another at x, and returns their right edge.
func stackUp(blocks []*block, x float64) float64 {
	w, y := 96.0, 0.0
	for _, b := range blocks {
		w = max(w, strong.Width(b.label)+small.Width(b.at)+14)
		for _, c := range b.values {
			w = max(w, code.Width(c.Name+doc.CellText(c))+26)
		}
	}
	for _, b := range blocks {
		b.stacked, b.cells = true, slices.Repeat([]cell{{box: draw.Box{W: w, H: cellHeight}}}, len(b.values)+1)
		b.moveTo(draw.Pt(x, y))
		if y += b.box.H + 6; !b.address {
			y += 16
		}
	}
	return x + w
}

func (b *block) draw(d *draw.Drawing) {
	heading, name := strong, code
	heading.Size, name.Paint = 13, draw.Muted
	d.Add(draw.Rect{Box: b.cells[0].box, Fill: b.tint}, heading.Label(draw.Pt(b.box.X+7, b.box.Y+cellHeight/2), draw.Start, b.label))
	if b.at != "" {
		d.Add(small.Label(draw.Pt(b.box.X+b.box.W-7, b.box.Y+cellHeight/2), draw.End, b.at))
	}
	for i, c := range b.values {
		box := b.cells[i+1].box
		y, fill := box.Centre().Y, map[bool]draw.Paint{true: draw.Highlight}[c.Written]
		d.Add(draw.Rect{Box: box, Fill: cmp.Or(fill, draw.Paper), Stroke: draw.Rule},
			name.Label(draw.Pt(box.X+7, y), draw.Start, c.Name), code.Label(draw.Pt(box.X+box.W-7, y), draw.End, doc.CellText(c)))
		if b.address && c.Addr >= 0 {
			d.Add(small.Label(draw.Pt(box.X-5, y), draw.End, strconv.Itoa(c.Addr)))
		}
	}
	d.Add(draw.Rect{Box: b.box, Stroke: draw.Muted})
}
