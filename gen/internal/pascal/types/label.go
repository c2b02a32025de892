// Tangled from book/2-pascal-p/42-statements.md.

package types

import (
	"strconv"

	"pentad/gen/internal/pascal/syntax"
	"pentad/gen/source"
)

type region struct{ outer *region }

type labelNotes struct {
	declared source.Pos
	region   *region // nil until it is put on a statement
}

type jump struct {
	at   source.Pos
	to   *Label
	from *region // nil if it comes from an inner procedure
}

func (*Label) what() string { return "a label" }

func (c *checker) enterRegion() (leave func()) {
	c.region = &region{c.region}
	return func() { c.region = c.region.outer }
}

func labelName(l *syntax.Literal) *syntax.Name {
	key := strconv.FormatInt(l.Token.Int, 10)
	return &syntax.Name{Node: l.Node, Text: key, Key: key}
}

func (c *checker) declareLabel(l *syntax.Literal) {
	if l.Token.Int > 9999 && c.strict {
		c.errorf(l.At, "a label must be a number from 0 to 9999")
	}
	label := &Label{Number: l.Token.Int, Owner: c.proc}
	label.declared = l.At
	c.proc.Labels = append(c.proc.Labels, label)
	c.declare(labelName(l), label)
}

func (c *checker) findLabel(l *syntax.Literal) *Label {
	key := labelName(l).Key
	for s := c.scope; s != nil; s = s.outer {
		if label, ok := s.names[key].(*Label); ok {
			return label
		}
	}
	if !c.unknown[key] {
		c.unknown[key] = true
		c.errorf(l.At, "the label %s is not declared", key)
	}
	return nil
}

func (c *checker) placeLabel(l *syntax.Literal) *Label {
	label := c.findLabel(l)
	switch {
	case label == nil:
	case label.Owner != c.proc:
		c.errorf(l.At, "the label %d belongs to an outer block", label.Number)
		label.Owner.broken = true
	case label.region != nil:
		c.errorf(l.At, "the label %d is already on a statement", label.Number)
	default:
		label.region = c.region
	}
	return label
}

func (c *checker) jumpTo(l *syntax.Literal) *Label {
	label := c.findLabel(l)
	if label == nil {
		return nil
	}
	j := jump{l.At, label, c.region}
	if label.Owner != c.proc {
		c.need(syntax.FarGoto, l.At, "goto out of a procedure")
		c.writes(l.At, 0, "jump out")
		label.Far, j.from = true, nil
	}
	label.Owner.jumps = append(label.Owner.jumps, j)
	return label
}

func (c *checker) checkLabels() {
	wanted := map[*Label]bool{}
	for _, j := range c.proc.jumps {
		wanted[j.to] = true
		r := j.from
		for r != nil && r != j.to.region {
			r = r.outer
		}
		if to := j.to.region; to != nil && r == nil && to.outer != nil {
			c.errorf(j.at, "this goto jumps into a structured statement, "+
				"to the label %d", j.to.Number)
		}
	}
	for _, label := range c.proc.Labels {
		if label.region == nil && (wanted[label] || c.strict) {
			c.errorf(label.declared, "the label %d is on no statement",
				label.Number)
		}
	}
}
