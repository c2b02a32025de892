// Tangled from book/1-pascal0/40-parser.md.

package pascal0

import (
	"strings"

	"pentad/gen/source"
)

// A tree records phrases as they are completed. A nil tree records nothing.
type tree struct{ nodes []node }

type node struct {
	label string
	pos   int
	first int // the index of its first descendant, or its own
}

func (t *tree) mark() int {
	if t == nil {
		return 0
	}
	return len(t.nodes)
}

// node adds a node, whose descendants are all those added since mark first.
func (t *tree) node(first int, label string, pos int) {
	if t != nil {
		t.nodes = append(t.nodes, node{label, pos, first})
	}
}

func (t *tree) view(file *source.File) (view source.View) {
	type visit struct{ index, depth int }
	for todo := []visit{{len(t.nodes) - 1, 0}}; len(todo) > 0; {
		v := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		n, indent := t.nodes[v.index], strings.Repeat("  ", min(v.depth, 100))
		view.Addf(file.Pos(n.pos).Line(), "", "%s%s", indent, n.label)
		for i := v.index - 1; i >= n.first; i = t.nodes[i].first - 1 {
			todo = append(todo, visit{i, v.depth + 1})
		}
	}
	return view
}
