// Tangled from book/4-s-algol/20-syntax.md.

package salgol

import (
	"slices"
	"strings"

	"pentad/gen/source"
)

// An outline records the phrases that the compiler recognises.
type outline struct {
	wanted bool
	trees  []node // finished, and waiting for a parent
}

type node struct {
	label    string
	line     int
	children []node
}

func (o *outline) mark() int { return len(o.trees) }

func (o *outline) gather(mark int, at token, label string, t *typ) *typ {
	if o.wanted {
		if t != voidType {
			label += " : " + t.String()
		}
		n := node{label, at.line, slices.Clone(o.trees[mark:])}
		o.trees = append(o.trees[:mark], n)
	}
	return t
}

// Tree returns the phrases of a program, each indented under its parent.
func Tree(file *source.File) (source.View, error) {
	c := newCompiler(file)
	c.outline.wanted = true
	if err := c.compile(); err != nil {
		return nil, err
	}
	var v source.View
	c.outline.trees[0].show(&v, 0, "main")
	return v, nil
}

func (n node) show(v *source.View, depth int, proc string) {
	if depth == source.MaxDepth {
		n = node{label: "...", line: n.line}
	}
	if name, ok := strings.CutPrefix(n.label, "procedure "); ok {
		proc = name
	}
	v.Addf(n.line, proc, "%*s%s", 2*depth, "", n.label)
	for _, child := range n.children {
		child.show(v, depth+1, proc)
	}
}
